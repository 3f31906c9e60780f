import {
  ByteBuffer,
  exactNumber,
  isoDate,
  Literal,
  roundTo,
  scanDate,
  scanNumber,
  toJson,
  utf8,
  viewOf,
} from '@geo/core';
import { expect, test } from 'vitest';
import { failure, fc } from '#testing';

function print(value) {
  const out = new ByteBuffer(1);
  out.number(value);
  return utf8.decode(out.content);
}

function parse(text) {
  const into = new Float64Array(1);
  const end = scanNumber(viewOf(utf8.encode(text)), 0, text.length, into, 0);
  const alone = into[0];
  // With bytes to spare the fast path is taken, which must not look past the end that it is given.
  for (const rest of [' ', '7', '.', 'e', 'é']) {
    if (
      scanNumber(viewOf(utf8.encode(text + rest.repeat(40))), 0, text.length, into, 0) !== end ||
      !Object.is(into[0], alone)
    )
      return [];
  }
  return [alone, end];
}

// fast-check spreads doubles over all exponents; coordinates are spread over few, with all bits in use.
const coordinate = fc
  .tuple(
    fc.noBias(fc.nat(2 ** 26)),
    fc.noBias(fc.nat(2 ** 27)),
    fc.integer({ min: -7, max: 10 }),
    fc.integer({ min: 1, max: 17 }),
    fc.boolean(),
  )
  .map(
    ([high, low, power, digits, negative]) =>
      Number((((high * 2 ** 27 + low) / 2 ** 53) * 10 ** power).toPrecision(digits)) * (negative ? -1 : 1),
  );
const double = fc.oneof(
  { weight: 9, arbitrary: coordinate },
  { weight: 1, arbitrary: fc.double({ noNaN: true, noDefaultInfinity: true }) },
);

test('a printed number reads back as the same double, and is as short as can be', () => {
  fc.assert(
    fc.property(
      double,
      (value) =>
        Object.is(Number(print(value)), value) && (value === 0 || print(value).length === String(value).length),
    ),
    { numRuns: 50_000 },
  );
});

test.each([
  0,
  1,
  -1,
  9999,
  10_000,
  0.5,
  1e-6,
  1e-7,
  1e21,
  67_108_863.999_999_99,
  67_108_864,
  0.1 + 0.2,
  1.000_000_000_000_000_2,
  9.999_999_999_999_998,
])('prints %d as JavaScript does', (value) => {
  expect(print(value)).toBe(String(value));
});

test('a parsed number is the nearest double', () => {
  const spelled = fc
    .tuple(double, fc.integer({ min: 1, max: 32 }))
    .chain(([value, digits]) => fc.constantFrom(String(value), value.toPrecision(digits), value.toFixed(digits)));
  fc.assert(
    fc.property(spelled, (text) => Object.is(parse(text)[0], Number(text)) && parse(text)[1] === text.length),
    { numRuns: 50_000 },
  );
});

test.each([
  ['+1.5,', 1.5, 4],
  ['.5', 0.5, 2],
  ['5.', 5, 2],
  ['1e', 1, 1],
  ['1E+2x', 100, 4],
  ['1.2.3', 1.2, 3],
  ['-', 0, 0],
  ['e5', 0, 0],
  ['9007199254740993', 9_007_199_254_740_992, 16],
  ['9007199254740993.0000001', 9_007_199_254_740_994, 24],
])('parses %s', (text, value, end) => {
  expect(parse(text)).toEqual([value, end]);
});

test('whole numbers beyond 2^53 stay exact', () => {
  const exact = (text) => exactNumber(Number(text), utf8.encode(text), 0, text.length);
  expect(['9007199254740991', '-9007199254740993', '1e30'].map(exact)).toEqual([
    9_007_199_254_740_991,
    -9_007_199_254_740_993n,
    1e30,
  ]);
});

test('rounding is symmetric and never gives minus zero', () => {
  expect([roundTo(1.25, 1), roundTo(-1.25, 1), roundTo(-0.004, 2), roundTo(1e300, 7)]).toEqual([1.3, -1.3, 0, 1e300]);
});

test('a buffer takes any text', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      const out = new ByteBuffer(1);
      out.text(text);
      out.literal(new Literal(text));
      expect(utf8.decode(out.content)).toBe(text + text);
    }),
  );
});

test('dates follow the calendar', () => {
  expect([isoDate(2000, 2, 29), isoDate(1900, 2, 29), isoDate(999, 8, 31), isoDate(2001, 9, 31)]).toEqual([
    '2000-02-29',
    undefined,
    '0999-08-31',
    undefined,
  ]);
});

test('JSON of values that JSON.stringify loses', async () => {
  expect(toJson({ a: 2n ** 64n, b: new Set([1]), c: new Map([[1, Uint8Array.of(2)]]), d: undefined })).toBe(
    '{"a":18446744073709551616,"b":[1],"c":{"1":[2]}}',
  );
  const loop = [];
  loop.push(loop);
  expect((await failure(() => toJson(loop))).code).toBe('unsupported');
});

test('compact dates are read, also those that share a place in the cache', () => {
  const texts = ['20240229', '19240229', '20240229', '20230229', '2024022I', '\0'.repeat(8)];
  expect(texts.map((text) => scanDate(viewOf(utf8.encode(` ${text}`)), 1))).toEqual([
    '2024-02-29',
    '1924-02-29',
    '2024-02-29',
    undefined,
    undefined,
    undefined,
  ]);
});
