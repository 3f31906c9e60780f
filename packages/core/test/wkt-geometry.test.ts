import { ByteBuffer, Reporter, toWkbShape, utf8, viewOf, WktReader, writeWktShape } from '@geo/core/plugin';
import { expect, test } from 'vitest';
import { failure, fc, line } from '#testing';

const reporter = new Reporter('a.csv');
const reader = new WktReader(reporter);
const read = (text) => reader.read(viewOf(utf8.encode(text)));

function write(shape) {
  const out = new ByteBuffer();
  writeWktShape(out, toWkbShape(shape, reporter));
  return utf8.decode(out.content);
}

test.each([
  'POINT (1 -2.5)',
  'POINT M (1 2 3)',
  'LINESTRING ZM (1 2 3 4,5 6 NaN 8)',
  'LINESTRING EMPTY',
  'MULTIPOINT Z ((1 2 3),(4 5 6))',
  'MULTILINESTRING ((1 2,3 4))',
  'POLYGON ((0 0,9 0,9 9,0 0),(5 1,6 1,6 2,5 1))',
  'MULTIPOLYGON (((0 0,1 0,1 1,0 0)),((5 5,9 5,9 9,5 5),(7 6,8 6,8 7,7 6)))',
  'GEOMETRYCOLLECTION (POINT (1 2),GEOMETRYCOLLECTION (POLYGON EMPTY))',
])('%s comes back as it was', (text) => expect(write(read(text))).toBe(text));

test.each([
  [' point( 1e0\t+2 ) ', 'POINT (1 2)'],
  ['POINT(1 2 3)', 'POINT Z (1 2 3)'],
  ['POINTM(1 2 3)', 'POINT M (1 2 3)'],
  ['POINT EMPTY', 'MULTIPOINT EMPTY'],
  ['LINESTRING(1 2, 3  4 ,5 6,\n7 8)', 'LINESTRING (1 2,3 4,5 6,7 8)'],
  ['MULTIPOINT (1 2, EMPTY, (3 4))', 'MULTIPOINT ((1 2),(3 4))'],
  ['POLYGON ((0 0,1 0,1 1))', 'POLYGON ((0 0,1 0,1 1,0 0))'],
  ['COMPOUNDCURVE ((0 0,1 1),CIRCULARSTRING (1 1,2 2,3 3))', 'LINESTRING (0 0,1 1,2 2,3 3)'],
  ['TIN Z (((0 0 1,1 0 1,1 1 1,0 0 1)))', 'MULTIPOLYGON Z (((0 0 1,1 0 1,1 1 1,0 0 1)))'],
])('%j is read as %s', (text, plain) => expect(write(read(text))).toBe(plain));

test('an SRID belongs to one shape', () => {
  read('SRID=28992;POINT(1 2)');
  expect(reader.srid).toBe(28992);
  read('POINT(1 2)');
  expect(reader.srid).toBeUndefined();
});

test.each([
  '',
  'POINT',
  'POINT (1)',
  'POINT (1.2.3)',
  'POINT (1 2) x',
  'LINESTRING (1 2,3 4 5)',
  'LINESTRING (1 2,)',
  'BOX (1 2)',
])('%j is refused', async (text) =>
  expect((await failure(() => read(text))).message).toMatch(/^a.csv: the geometry is not WKT: expected/),
);

test('nesting is limited', async () => {
  expect((await failure(() => read('GEOMETRYCOLLECTION('.repeat(5000)))).code).toBe('limit');
});

test('every digit is kept', () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  fc.assert(
    fc.property(fc.tuple(number, number, number, number), (coords) => {
      expect(read(write(line(coords)))).toEqual(line(coords));
    }),
  );
});

test('plain text gives what the same in lower case gives, which is read the long way', () => {
  const number = fc.oneof(
    fc.stringMatching(/^-?\d{1,3}\.\d{1,12}$/),
    fc.stringMatching(/^[89]\d{7}\.\d{7,9}$/),
    fc.stringMatching(/^-?\d{1,20}(\.\d{0,20})?$/),
    fc.double({ noNaN: true, noDefaultInfinity: true }).map(String),
  );
  const listOf = (items) => fc.tuple(items, fc.constantFrom(',', ', ')).map(([all, comma]) => `(${all.join(comma)})`);
  const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const vertices = some(fc.tuple(number, number).map((pair) => pair.join(' ')));
  const ring = listOf(vertices.map((all) => [...all, all[0]]));
  const shape = fc.oneof(
    ...Object.entries({
      'POINT ': listOf(vertices),
      LINESTRING: listOf(vertices),
      'MULTILINESTRING ': listOf(some(listOf(vertices))),
      'POLYGON ': listOf(some(fc.oneof(ring, listOf(vertices)))),
      MULTIPOLYGON: listOf(some(listOf(some(ring)))),
    }).map(([keyword, body]) => body.map((text) => keyword + text)),
  );
  const outcome = (text, after) => {
    try {
      return reader.read(viewOf(utf8.encode(text + after)), 0, text.length);
    } catch (error) {
      return error.code;
    }
  };
  const damage = fc.option(fc.tuple(fc.nat(), fc.constantFrom(...'(), .-e7', '')));
  fc.assert(
    fc.property(shape, damage, fc.constantFrom('', '1'.repeat(40)), (whole, change, after) => {
      const text = change ? [...whole].with(change[0] % whole.length, change[1]).join('') : whole;
      expect(outcome(text, after)).toEqual(outcome(text.toLowerCase(), after));
    }),
    { numRuns: 2000 },
  );
});

test('shapes keep their coordinates while later ones are read, small or large', () => {
  const texts = [3, 5000, 900, 4000, ...Array(30).fill(400)].map(
    (count, n) => `LINESTRING (${Array.from({ length: count }, (_, k) => `${k} ${n}.5`)})`,
  );
  expect(texts.map(read).map(write)).toEqual(texts);
});
