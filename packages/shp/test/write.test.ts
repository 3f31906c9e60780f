import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { MemoryStorage, partEnds, ringArea } from '@geo/core';
import { openShp, writeShp } from '@geo/shp';
import { describe, expect, test } from 'vitest';
import {
  all,
  failure,
  fc,
  gdal,
  gdalTest,
  line,
  modelOf,
  point,
  polygon,
  readWithGdal,
  scratch,
  square,
} from '#testing';
import { nullRecord, open, pathRecord, pointRecord, shapes, table } from './build.js';

async function roundTrip(features, options = {}) {
  const storage = new MemoryStorage();
  const report = await writeShp(Array.isArray(features) ? await modelOf(features) : features, 'b.shp', {
    storage,
    ...options,
  });
  const model = await openShp(report.files[0], { storage, strict: true });
  const bytes = async (extension) => Buffer.from(await storage.blob(`b.${extension}`).arrayBuffer());
  return { storage, report, model, bytes, features: await all(model), codes: report.warnings.map(({ code }) => code) };
}
const rows = (...records) => records.map((properties) => ({ shape: point(0, 0), properties }));
const clockwise = (x, y, size) => [x, y, x, y + size, x + size, y + size, x + size, y, x, y];

describe('shapefile to shapefile', () => {
  const ring = clockwise(0.1, 1 / 3, Math.PI);
  const [z, m] = [
    [1, 2, 3, 4, 1],
    [5, 6, 7, 8, 5],
  ];
  const quad = [0, 0, 1, 0, 0, 1, 1, 1];
  test.each([
    [1, pointRecord(0.1, -0)],
    [11, pointRecord(1, 2, 11, 3, 4)],
    [21, pointRecord(1, 2, 21, 4)],
    ...[3, 5, 8].flatMap((type) => [
      [type, pathRecord(type, [ring])],
      [type + 10, pathRecord(type + 10, [ring], { z })],
      [type + 10, pathRecord(type + 10, [ring], { z, m })],
      [type + 20, pathRecord(type + 20, [ring], { m })],
    ]),
    [31, pathRecord(31, [quad, quad, ring, ring], { kinds: [0, 1, 2, 3], z: [1, 2, 3, 4, 5, 6, 7, 8, ...z, ...z] })],
  ])('keeps every byte of records of type %i', async (type, record) => {
    const source = shapes(type, [nullRecord, record, record]);
    const { bytes } = await roundTrip(await open(source));
    expect((await bytes('shp')).readInt32LE(32)).toBe(type);
    expect((await bytes('shp')).subarray(100)).toEqual(source.shp.subarray(100));
    expect((await bytes('shx')).subarray(100)).toEqual(source.shx.subarray(100));
  });

  test.each([{}, { cpg: 'UTF-8' }])('keeps field definitions, also without rows, with %j', async (more) => {
    const fields = [
      ['name', 'C', 80],
      ['n', 'N', 9],
      ['x', 'N', 5, 3],
      ['f', 'F', 19, 11],
      ['d', 'D', 8],
      ['l', 'L', 1],
    ];
    for (const cells of [
      [],
      [
        ['a', '1', '12345', '1.5', '20200102', 'T'],
        ['', '', '0.5', '', '', ''],
      ],
    ]) {
      const source = await open({
        ...shapes(
          3,
          cells.map(() => nullRecord),
        ),
        dbf: table(fields, cells),
        ...more,
      });
      const { model, features, codes } = await roundTrip(source);
      expect(model.descriptor).toMatchObject({ shapeType: 'PolyLine', fields: source.descriptor.fields });
      expect(features.map((feature) => feature.properties)).toEqual(
        (await all(source)).map((feature) => feature.properties),
      );
      expect(codes).toEqual([]);
    }
  });
});

test('copied rows stay with their shapes, past deleted and missing ones and into several files', async () => {
  const records = [pointRecord(1, 1), pointRecord(2, 2), pathRecord(3, [[3, 3, 4, 4]]), pointRecord(4, 4)];
  const dbf = table([['n', 'N', 1]], [['1'], ['2'], ['3']], { deleted: [1] });
  const { storage } = await roundTrip(await open({ ...shapes(1, records), dbf, cpg: 'UTF-8' }));
  const pairs = async (kind) =>
    (await all(openShp(`b_${kind}.shp`, { storage, strict: true }))).map((feature) => [
      feature.get('n'),
      feature.bounds.minX,
    ]);
  expect([await pairs('point'), await pairs('line')]).toEqual([
    [
      [1, 1],
      [null, 4],
    ],
    [[3, 3]],
  ]);
});

describe('round trips', () => {
  const number = fc.double({ noNaN: true, min: -1e9, max: 1e9 });
  const path = fc.array(fc.tuple(number, number), { minLength: 2, maxLength: 9 }).map((pairs) => pairs.flat());
  const record = fc.record({
    text: fc.option(
      fc
        .string({ unit: 'grapheme', minLength: 1, maxLength: 20 })
        .filter((text) => text.trim() === text && !text.includes('\0')),
    ),
    whole: fc.option(fc.oneof(fc.maxSafeInteger(), fc.bigInt({ min: 2n ** 53n, max: 2n ** 70n }))),
    real: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
    flag: fc.option(fc.boolean()),
  });

  test('keep any values and lines', () => {
    const feature = fc.record({
      properties: record,
      shape: fc.option(fc.array(path, { minLength: 1, maxLength: 3 }).map((parts) => line(...parts))),
    });
    return fc.assert(
      fc.asyncProperty(fc.array(feature, { minLength: 1 }), async (given) => {
        const { features, codes } = await roundTrip(given);
        expect(features.map(({ shape, properties }) => ({ shape, properties }))).toEqual(given);
        expect(codes).toEqual([]);
      }),
    );
  });

  test('wind shells clockwise and holes the other way, with their heights', async () => {
    const shape = { ...polygon(clockwise(2, 2, 1), square(0, 0, 9)), z: Float64Array.of(1, 2, 3, 4, 1, 5, 6, 7, 8, 5) };
    const [{ shape: read }] = (await roundTrip([{ shape }])).features;
    expect(partEnds(read).map((end) => ringArea(read.coords, end - 5, end))).toEqual([-81, 1]);
    expect([...read.z]).toEqual([5, 8, 7, 6, 5, 1, 4, 3, 2, 1]);
  });

  test('give earlier records the type that a later one needs', async () => {
    const { model, features, storage, codes } = await roundTrip([
      { shape: point(1, 2) },
      { shape: null },
      { shape: { kind: 'multipoint', coords: Float64Array.of(3, 4), z: Float64Array.of(5) } },
    ]);
    expect(model.descriptor.shapeType).toBe('MultiPointZ');
    expect(features.map(({ shape }) => shape && [...shape.coords, ...shape.z])).toEqual([[1, 2, 0], null, [3, 4, 5]]);
    expect([storage.names.sort(), codes]).toEqual([['b.cpg', 'b.dbf', 'b.shp', 'b.shx'], ['missing-height']]);
  });

  test('take properties and ids that only later features have', async () => {
    const { features } = await roundTrip([...rows({ id: 'own' }), { id: 7, properties: { b: 2 } }]);
    expect(features.map((feature) => feature.properties)).toEqual([
      { id: 'own', b: null, fid: null },
      { id: null, b: 2, fid: 7 },
    ]);
  });

  test('number the rows of a table without fields', async () => {
    const { features } = await roundTrip(rows(...Array(11).fill({})));
    expect(features.map((feature) => feature.get('FID'))).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test('go through one zip', async () => {
    const storage = new MemoryStorage();
    expect((await writeShp(await modelOf(rows({ a: 'é' }), 2154), 'x.zip', { storage })).files).toEqual(['x.zip']);
    const model = await openShp(storage.blob('x.zip'));
    expect([storage.names, model.crs.epsg, (await all(model))[0].get('a')]).toEqual([['x.zip'], 2154, 'é']);
  });

  test('keep a legacy encoding, and refuse text that it lacks', async () => {
    const { model, features } = await roundTrip(rows({ имя: 'Ж'.repeat(254) }), { encoding: 'cp1251', strict: true });
    expect([model.descriptor.encoding, features[0].properties]).toEqual(['windows-1251', { имя: 'Ж'.repeat(254) }]);
    expect((await failure(roundTrip(rows({ a: '東' }), { encoding: 'cp1251' }))).message).toMatch(
      /can't hold "東" in a/,
    );
  });
});

describe('losses are reported', () => {
  test('names that are long or clash', async () => {
    const { features, report } = await roundTrip(
      rows({ population_2020: 1, population_2021: 2, population: 3, NAME: 4, name: 5, größenmaß: 6 }),
    );
    expect(features[0].properties).toEqual({
      populati_2: 1,
      populati_3: 2,
      population: 3,
      NAME: 4,
      name_2: 5,
      größenma: 6,
    });
    expect(report.warnings).toMatchObject([
      { code: 'renamed-field', count: 4, message: expect.stringContaining('population_2021 to populati_3') },
    ]);
  });

  test.each([
    [[`a${'é'.repeat(200)}`], [`a${'é'.repeat(126)}`], 'cut-text'],
    [[`abc${'😀'.repeat(200)}`], [`abc${'😀'.repeat(62)}`], 'cut-text'],
    [[{ a: [1, 2n ** 60n] }], ['{"a":[1,1152921504606846976]}'], 'nested-as-json'],
    [[1.5, 'x', true], ['1.5', 'x', 'true'], 'mixed-types'],
    [[Number.NaN, 1], [null, 1], 'not-finite'],
  ])('values %#', async (values, expected, code) => {
    const { features, codes } = await roundTrip(rows(...values.map((v) => ({ v }))));
    expect([features.map((feature) => feature.get('v')), codes]).toEqual([expected, [code]]);
  });

  test('mixed geometry goes to a file for each kind', async () => {
    const both = { kind: 'collection', shapes: [point(5, 5), { kind: 'circle', x: 0, y: 0, radius: 1 }] };
    const { storage, report, codes } = await roundTrip(
      [point(1, 1), line([0, 0, 1, 1]), both].map((shape, n) => ({ shape, properties: { n } })),
    );
    const numbers = async (kind) =>
      (await all(openShp(`b_${kind}.shp`, { storage }))).map((feature) => feature.get('n'));
    expect([await numbers('point'), await numbers('line'), await numbers('polygon')]).toEqual([[0, 2], [1], [2]]);
    expect(report.files.toSorted()).toEqual(storage.names.sort());
    expect([report.count, codes]).toEqual([3, ['approximated', 'split-feature', 'mixed-geometry']]);
  });

  test('a file past the size limit, or a coordinate that is no number, is an error that leaves nothing', async () => {
    const storage = new MemoryStorage();
    expect((await failure(roundTrip(rows({}, {}), { storage, maxFileBytes: 150 }))).message).toContain('geo tile');
    expect(await failure(roundTrip([{ shape: line([0, 0, Number.NaN, 1]) }], { storage }))).toMatchObject({
      record: 1,
    });
    expect(storage.names).toEqual([]);
  });
});

test('replacing a set removes its stale sidecars, and only those', async () => {
  const path = scratch();
  await writeShp(await modelOf(rows({ a: 1 }), 4326), path('a.shp'));
  for (const name of ['a.QIX', 'a.sbn', 'a.txt', 'ab.prj']) writeFileSync(path(name), 'old');
  const plain = await modelOf(rows({ a: 2 }));
  const before = readFileSync(path('a.dbf'));
  expect((await failure(writeShp(plain, path('a.shp')))).code).toBe('exists');
  expect(readFileSync(path('a.dbf'))).toEqual(before);
  await writeShp(plain, path('a.shp'), { overwrite: true });
  expect(readdirSync(path()).sort()).toEqual(['a.cpg', 'a.dbf', 'a.shp', 'a.shx', 'a.txt', 'ab.prj']);
});

gdalTest('GDAL reads what is written', async () => {
  const path = scratch();
  const properties = { name: 'Zürich 東京', n: -5, big: 2 ** 40, x: 0.000123456789, flag: true, none: null };
  await writeShp(
    await modelOf([{ shape: polygon(square(0, 0, 9), square(1, 1, 1), square(20, 0, 1)), properties }], 28992),
    path('a.shp'),
  );
  const [feature] = readWithGdal(path('a.shp')).features;
  expect(feature.properties).toEqual({ ...properties, flag: expect.toBeOneOf(['T', true]) });
  expect(feature.geometry.coordinates.map((rings) => rings.length)).toEqual([2, 1]);
  expect(gdal('gdalsrsinfo', ['-e', path('a.prj')])).toContain('EPSG:28992');
});

test('the index of a MapInfo table of the same name is left alone', async () => {
  const storage = new MemoryStorage({ 'a.tab': 'table', 'a.ind': 'index' });
  await writeShp(await modelOf([{ shape: point(1, 2) }]), 'a.shp', { storage, overwrite: true });
  expect(storage.names).toContain('a.ind');
});
