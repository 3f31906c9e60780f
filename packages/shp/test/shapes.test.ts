import { writeFileSync } from 'node:fs';
import { openShp } from '@geo/shp';
import { describe, expect, test } from 'vitest';
import { all, box, failure, line, point, polygon, scratch, square, warningLog } from '#testing';
import { bigEndian, ints, nullRecord, open, pathRecord, pointRecord, shapes, table } from './build.js';

const f64 = (...values) => Float64Array.from(values);
const read = async (files, options) => (await all(open(files, options))).map((feature) => feature.shape);
const one = async (type, record, options) => (await read(shapes(type, [record]), options))[0];
const threePoints = (options) => shapes(1, [pointRecord(1, 1), pointRecord(2, 2), pointRecord(3, 3)], options);
const NO_DATA = -1e39;

describe('shape types', () => {
  test.each([
    ['Null', 0, nullRecord, null],
    ['Point', 1, pointRecord(1, 2), point(1, 2)],
    ['PointZ', 11, pointRecord(1, 2, 11, 3, 4), point(1, 2, { z: 3, m: 4 })],
    ['PointZ', 11, pointRecord(1, 2, 11, 3), point(1, 2, { z: 3 })],
    ['PointM', 21, pointRecord(1, 2, 21, 4), point(1, 2, { m: 4 })],
    ['PointM', 21, pointRecord(1, 2, 21, NO_DATA), point(1, 2)],
  ])('%s', async (name, type, record, shape) => {
    expect((await open(shapes(type, [record]))).descriptor.shapeType).toBe(name);
    expect(await one(type, record)).toEqual(shape);
  });

  const ring = square(0, 0, 1);
  const [z, m] = [
    [1, 2, 3, 4, 1],
    [5, 6, 7, 8, 5],
  ];
  describe.each([
    ['PolyLine', 3, 'line'],
    ['Polygon', 5, 'polygon'],
    ['MultiPoint', 8, 'multipoint'],
  ])('%s', (name, type, kind) => {
    test.each([
      ['', 0, {}],
      ['Z', 10, { z }],
      ['Z', 10, { z, m }],
      ['M', 20, { m }],
      ['M', 20, {}],
    ])('%s %#', async (suffix, plus, axes) => {
      const files = shapes(type + plus, [pathRecord(type + plus, [ring], axes)]);
      expect((await open(files)).descriptor.shapeType).toBe(name + suffix);
      expect(await read(files)).toEqual([
        { kind, coords: f64(...ring), z: axes.z && f64(...z), m: axes.m && f64(...m) },
      ]);
    });
  });

  test('measures without data are NaN, or absent if all are', async () => {
    expect((await one(23, pathRecord(23, [[0, 0, 1, 1]], { m: [NO_DATA, 2] }))).m).toEqual(f64(Number.NaN, 2));
    expect((await one(23, pathRecord(23, [[0, 0, 1, 1]], { m: [NO_DATA, NO_DATA] }))).m).toBeUndefined();
  });

  test('a MultiPatch gives the faces of its strips, fans and rings', async () => {
    const quad = [0, 0, 1, 0, 0, 1, 1, 1];
    const parts = [quad, quad, square(0, 0, 9), square(1, 1, 1), square(20, 0, 1)];
    const shape = await one(
      31,
      pathRecord(31, parts, { kinds: [0, 1, 2, 3, 5], z: Array.from({ length: 23 }, (_, i) => i) }),
    );
    expect(shape).toMatchObject({
      kind: 'polygon',
      surface: true,
      ends: [4, 8, 12, 16, 21, 26, 31],
      polygonEnds: [1, 2, 3, 4, 6, 7],
    });
    expect([...shape.z.subarray(0, 16)]).toEqual([0, 1, 2, 0, 1, 2, 3, 1, 4, 5, 6, 4, 4, 6, 7, 4]);
  });
});

describe('rings', () => {
  test('holes are found by containment, in any order and winding', async () => {
    const [island, hole, shell, other] = [square(4, 4, 1), square(2, 2, 6), square(0, 0, 10), square(20, 0, 1)];
    const shape = await one(5, pathRecord(5, [island, hole, other, shell]));
    expect(shape).toEqual({ ...polygon(island, other, shell, hole), polygonEnds: [1, 2, 4] });
  });

  test('an open ring is closed, with a warning', async () => {
    const log = warningLog();
    const shape = await one(15, pathRecord(15, [[0, 0, 0, 1, 1, 1]], { z: [7, 8, 9] }), log);
    expect([[...shape.coords], [...shape.z]]).toEqual([
      [0, 0, 0, 1, 1, 1, 0, 0],
      [7, 8, 9, 7],
    ]);
    expect(log.warnings).toMatchObject([{ code: 'open-ring', file: 'a.shp', record: 1 }]);
    expect((await failure(one(5, pathRecord(5, [[0, 0, 0, 1, 1, 1]]), { strict: true }))).code).toBe('strict');
  });

  test('empty parts are dropped', async () => {
    expect(await one(3, pathRecord(3, [[0, 0, 1, 1], [], [2, 2, 3, 3]]))).toEqual(line([0, 0, 1, 1], [2, 2, 3, 3]));
  });
});

describe('the index', () => {
  const points = [point(1, 1), point(2, 2), point(3, 3)];

  test('is optional', async () => {
    const model = await open({ shp: threePoints().shp });
    expect(model.count).toBeUndefined();
    expect((await all(model, { bounds: box(2, 2, 9, 9) })).map((feature) => feature.shape)).toEqual(points.slice(1));
    expect(model.count).toBe(3);
  });

  test('leads past unused bytes, which are an error without it', async () => {
    expect(await read(threePoints({ gap: 12 }))).toEqual(points);
    expect(await failure(read({ shp: threePoints({ gap: 12 }).shp }))).toMatchObject({
      code: 'malformed',
      offset: 100,
    });
  });

  test('gives the order of records that an edit has moved', async () => {
    const { shp, shx } = threePoints();
    const swapped = Buffer.concat([
      shx.subarray(0, 100),
      shx.subarray(116),
      shx.subarray(108, 116),
      shx.subarray(100, 108),
    ]);
    expect(await read({ shp, shx: swapped })).toEqual(points.toReversed());
  });

  test('may count the record header in its lengths', async () => {
    const { shp, shx } = threePoints();
    for (const at of [104, 112, 120]) shx.writeInt32BE(14, at);
    expect(await read({ shp, shx })).toEqual(points);
  });

  test.each([
    ['cut off', (shx) => shx.subarray(0, 112)],
    ['stating too few records', (shx) => Buffer.concat([shx.subarray(0, 24), bigEndian(54), shx.subarray(28)])],
    ['empty', () => Buffer.alloc(0)],
  ])('%s is not used', async (_, damage) => {
    const { shp, shx } = threePoints();
    const log = warningLog();
    expect(await read({ shp, shx: damage(shx) }, log)).toEqual(points);
    expect(log.codes()).toEqual(['bad-index']);
  });

  test('may have stale entries after its stated end', async () => {
    const { shp, shx } = threePoints();
    expect(await read({ shp, shx: Buffer.concat([shx, shx.subarray(100)]) }, { strict: true })).toEqual(points);
  });

  test('of fewer shapes than the file has is an error, not a shorter result', async () => {
    const { shx } = shapes(1, [pointRecord(1, 1)]);
    expect((await failure(read({ shp: threePoints().shp, shx }))).message).toMatch(
      /^a\.shx, record 2: the index lists 1 shapes/,
    );
  });

  test('entry that points at no record gives a null shape and a warning', async () => {
    const { shp, shx } = threePoints();
    shx.writeInt32BE(57, 108);
    const log = warningLog();
    expect(await read({ shp, shx }, log)).toEqual([points[0], null, points[2]]);
    expect(log.warnings).toMatchObject([{ code: 'bad-index', record: 2 }]);
  });
});

describe('broken files', () => {
  test('every cut of a .shp is an error', async () => {
    const { shp, shx } = threePoints();
    for (let size = 0; size < shp.length; size++) {
      for (const index of [{ shx }, {}]) {
        expect(await failure(read({ shp: shp.subarray(0, size), ...index }))).toMatchObject({
          code: 'truncated',
          file: 'a.shp',
        });
      }
    }
  });

  test('salvage keeps the whole records and every row', async () => {
    const { shp, shx } = threePoints();
    const dbf = table([['n', 'N', 1]], [['1'], ['2'], ['3']]);
    for (const index of [{ shx }, {}]) {
      const log = warningLog();
      const features = await all(
        open({ shp: shp.subarray(0, shp.length - 5), dbf, ...index }, { salvage: true, ...log }),
      );
      expect(features.map((feature) => [feature.get('n'), feature.shape])).toEqual([
        [1, point(1, 1)],
        [2, point(2, 2)],
        [3, null],
      ]);
      expect(log.codes()).toContain('salvaged');
    }
  });

  test.each([
    ['a count that the record cannot back', (record) => record.set(ints(2 ** 31 - 1), 40), /needs 34359738\d+/],
    ['parts out of order', (record) => record.set(ints(9), 48), /part 2 starts at vertex 9 of 4/],
    ['an unknown type', (record) => record.set(ints(77), 0), /77 is no shape type/],
  ])('%s is an error with its position', async (_, damage, message) => {
    const record = pathRecord(3, [
      [0, 0, 1, 1],
      [2, 2, 3, 3],
    ]);
    damage(record);
    const error = await failure(read(shapes(3, [nullRecord, record])));
    expect(error).toMatchObject({ code: 'malformed', file: 'a.shp', record: 2, offset: 112 });
    expect(error.message).toMatch(message);
  });

  test('a record past the limit is refused', async () => {
    const error = await failure(one(5, pathRecord(5, [square(0, 0, 1)]), { limits: { recordBytes: 64 } }));
    expect(error).toMatchObject({ code: 'limit', record: 1 });
  });
});

test.each([0, 2, 4, 6])('shapes share no numbers with each other or the file, %i bytes out of line', async (gap) => {
  const files = shapes(
    3,
    [1, 2, 3].map((n) => pathRecord(3, [[n, n, 9, 9]])),
    { gap },
  );
  // The last entry of the index points at the record before it.
  files.shx.copy(files.shx, 116, 108, 116);
  const model = await open(files);
  for (let pass = 0; pass < 2; pass++) {
    const lines = (await all(model)).map(({ shape }) => shape.coords);
    lines[1].fill(0);
    expect(lines.map((coords) => [...coords])).toEqual([
      [1, 1, 9, 9],
      [0, 0, 0, 0],
      [2, 2, 9, 9],
    ]);
  }
});

describe('changing a shape changes neither its source nor another shape', () => {
  const coordsOf = (k) => [k, 0, k, 1];
  async function check(model, wanted) {
    for (let pass = 0; pass < 2; pass++) {
      const found = (await all(model)).map(({ shape }) => [[...shape.coords], shape.coords.fill(-1)][0]);
      expect(found).toEqual(wanted);
    }
    await model.close();
  }

  test.each([2, 200])('with %i records, of which the index lists one twice', async (count) => {
    const wanted = Array.from({ length: count }, (_, k) => coordsOf(k));
    const records = wanted.map((coords) => pathRecord(3, [coords]));
    const files = shapes(3, records);
    files.shx.copy(files.shx, files.shx.length - 16, files.shx.length - 8);
    wanted[count - 2] = wanted[count - 1];
    const path = scratch();
    for (const [extension, bytes] of Object.entries(files)) writeFileSync(path(`a.${extension}`), bytes);
    await check(await openShp(path('a.shp')), wanted);
    await check(await open(files), wanted);
  });
});
