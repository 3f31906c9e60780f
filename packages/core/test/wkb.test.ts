import { ByteBuffer, Reporter, toWkbShape, viewOf, WkbReader, wkbTypeOf, writeWkb } from '@geo/core/plugin';
import { expect, test } from 'vitest';

const f = (...values) => Float64Array.from(values);
/** Numbers are counts, arrays are doubles, and buffers are members. */
function wkb(little, type, ...items) {
  const word = (value) => Buffer.from(Uint32Array.of(value).buffer);
  const ordered = (bytes) => (little ? bytes : bytes.reverse());
  const parts = [type, ...items].flatMap((item) => {
    if (Array.isArray(item)) return item.map((value) => ordered(Buffer.from(f(value).buffer)));
    return typeof item === 'number' ? ordered(word(item)) : item;
  });
  return Buffer.concat([Buffer.of(Number(little)), ...parts]);
}
const read = (bytes, reporter = new Reporter('a')) => new WkbReader(reporter).read(viewOf(bytes));
function written(shape, type?) {
  const out = new ByteBuffer(1);
  writeWkb(out, shape, type);
  return Buffer.from(out.content);
}
const ring = [0, 0, 4, 0, 0, 4, 0, 0];

const CASES = [
  [{ kind: 'point', x: 1, y: 2 }, (e) => wkb(e, 1, [1, 2])],
  [{ kind: 'point', x: 1, y: 2, m: 3 }, (e) => wkb(e, 2001, [1, 2, 3])],
  [{ kind: 'line', coords: f(1, 2, 5, 6), z: f(3, 7), m: f(4, 8) }, (e) => wkb(e, 3002, 2, [1, 2, 3, 4, 5, 6, 7, 8])],
  [{ kind: 'line', coords: f() }, (e) => wkb(e, 2, 0)],
  [{ kind: 'polygon', coords: f() }, (e) => wkb(e, 3, 0)],
  [{ kind: 'polygon', coords: f(...ring, ...ring), ends: [4, 8] }, (e) => wkb(e, 3, 2, 4, ring, 4, ring)],
  [{ kind: 'multipoint', coords: f(1, 2), z: f(3) }, (e) => wkb(e, 1004, 1, wkb(true, 1001, [1, 2, 3]))],
  [{ kind: 'line', coords: f(...ring), ends: [4], multi: true }, (e) => wkb(e, 5, 1, wkb(e, 2, 4, ring))],
  [
    { kind: 'polygon', coords: f(...ring, ...ring), ends: [4, 8], polygonEnds: [1, 2], multi: true },
    (e) => wkb(e, 6, 2, wkb(true, 3, 1, 4, ring), wkb(e, 3, 1, 4, ring)),
  ],
  [
    { kind: 'collection', shapes: [{ kind: 'point', x: 1, y: 2, z: 3 }], distinct: true },
    (e) => wkb(e, 1007, 1, wkb(e, 1001, [1, 2, 3])),
  ],
];

test.each(CASES)('reads and writes case %#, and refuses every cut of it', (shape, build) => {
  expect(read(build(true))).toEqual(shape);
  expect(read(build(false))).toEqual(shape);
  expect(written(shape)).toEqual(build(true));
  for (let end = 0; end < build(true).length; end++)
    expect(() => read(build(true).subarray(0, end))).toThrow('a: the geometry is shorter');
});

test('reads EWKB with its SRID', () => {
  const reader = new WkbReader(new Reporter());
  expect(reader.read(viewOf(wkb(false, 0xe0000001, 4326, [1, 2, 3, 4])))).toMatchObject({ x: 1, y: 2, z: 3, m: 4 });
  expect(reader.srid).toBe(4326);
});

test('leaves out empty points and closes rings', () => {
  const empty = wkb(true, 1, [Number.NaN, Number.NaN]);
  expect(read(empty)).toEqual({ kind: 'multipoint', coords: f() });
  expect(read(wkb(true, 4, 2, empty, wkb(true, 1, [1, 2]))).coords).toEqual(f(1, 2));
  const reporter = new Reporter();
  expect(read(wkb(true, 3, 1, 3, ring.slice(0, 6)), reporter).coords).toEqual(f(...ring));
  expect(reporter.warnings).toMatchObject([{ code: 'open-ring' }]);
});

test.each([1, -1])('follows an arc to the side %d, with its heights', (side) => {
  const { coords, z } = read(wkb(true, 1008, 3, [-1, 0, 0, 0, side, 5, 1, 0, 10]));
  expect(z.length).toBeGreaterThan(90);
  for (let i = 0; i < z.length; i++) {
    expect(Math.hypot(coords[2 * i], coords[2 * i + 1])).toBeCloseTo(1, 12);
    expect(Math.atan2(side * coords[2 * i + 1] + 0, -coords[2 * i])).toBeCloseTo((z[i] / 10) * Math.PI, 9);
  }
});

test('joins curves into rings and surfaces', () => {
  const compound = wkb(true, 9, 2, wkb(true, 8, 3, [0, 0, 1, 0, 2, 0]), wkb(true, 2, 3, [2, 0, 1, 1, 0, 0]));
  expect(read(wkb(true, 12, 1, wkb(true, 10, 1, compound)))).toEqual({
    kind: 'polygon',
    coords: f(0, 0, 1, 0, 2, 0, 1, 1, 0, 0),
    multi: true,
  });
  expect(Math.min(...read(wkb(true, 8, 3, [0, 0, 2, 0, 0, 0])).coords)).toBeCloseTo(-1, 3);
  expect(read(wkb(false, 5, 2, wkb(true, 2, 4, ring), compound)).ends).toEqual([4, 9]);
  expect(read(wkb(true, 16, 1, wkb(true, 17, 1, 4, ring))).surface).toBe(true);
});

test('refuses false counts, wrong members and endless nesting', () => {
  expect(() => read(wkb(true, 2, 0xffffffff))).toThrow(/shorter/);
  expect(() => read(wkb(true, 99))).toThrow(/unknown WKB type 99/);
  expect(() => read(wkb(true, 6, 1, wkb(true, 1, [1, 2])))).toThrow(/can't hold/);
  expect(() => read(wkb(true, 10, 1, wkb(true, 1, [1, 2])))).toThrow(/can't hold/);
  expect(() => read(Buffer.concat(Array(200).fill(wkb(true, 7, 1))))).toThrow(/depth limit/);
});

test('writes a shape as the type of its column, and any shape as plain WKB', () => {
  const point = { kind: 'point', x: 1, y: 2 };
  expect(written(point, 1004)).toEqual(wkb(true, 1004, 1, wkb(true, 1001, [1, 2, Number.NaN])));
  const reporter = new Reporter();
  const shapes = [
    { kind: 'circle', x: 0, y: 0, radius: 1 },
    { kind: 'collection', shapes: [point, point] },
    { kind: 'collection', shapes: [point, point], distinct: true },
  ];
  expect(shapes.map((shape) => wkbTypeOf(toWkbShape(shape, reporter)))).toEqual([3, 4, 7]);
  expect(reporter.warnings).toMatchObject([{ code: 'approximated' }]);
});

test('a reader that consumes its bytes gives the same shapes wherever they start, and spares their neighbours', () => {
  const reader = new WkbReader(new Reporter('a'));
  reader.consumes = true;
  for (const [shape, bytesOf] of CASES)
    for (let start = 1; start <= 16; start++) {
      const bytes = Uint8Array.from([...Buffer.alloc(start, 7), ...bytesOf(start > 8), 7]);
      expect(reader.read(viewOf(bytes), start, bytes.length - 1)).toEqual(shape);
      expect([bytes[start - 1], bytes.at(-1)]).toEqual([7, 7]);
    }
});
