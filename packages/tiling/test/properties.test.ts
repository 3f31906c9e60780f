import { Reporter } from '@geo/core';
import { expect, test } from 'vitest';
import { failure, fc } from '#testing';
import { sizeToReach } from '../src/manifest/manifest.ts';
import { parseProperties, printProperties } from '../src/manifest/properties.ts';

const parse = (text) =>
  Object.fromEntries(Array.from(parseProperties(text, new Reporter('a.mlm')), ({ key, value }) => [key, value]));

test.each([
  ['a=1\nb:2\nc 3\nd\t = \f4\ne', { a: '1', b: '2', c: '3', d: '4', e: '' }],
  ['a = = 1 \nb :=2', { a: '= 1 ', b: '=2' }],
  ['# a=1\n  ! b=2\n\n \t\nc=#3', { c: '#3' }],
  ['# not continued \\\na=1', { a: '1' }],
  ['a=1, \\\r\n   2,\\\r #3\rb=4', { a: '1, 2,#3', b: '4' }],
  ['a=1\\\\\nb=2\\\\\\\n3', { a: '1\\', b: '2\\3' }],
  ['a=1\\\n\nb=2\\', { a: '1', b: '2' }],
  ['lo\\\n  ng=1', { long: '1' }],
  ['a\\ b\\=\\:c=\\t\\n\\r\\f\\q\\u00e9\\u20AC\\\\u', { 'a b=:c': '\t\n\r\fqé€\\u' }],
  ['a=1\na=2', { a: '2' }],
])('%j is read as Java reads it', (text, expected) => {
  expect(parse(text)).toEqual(expected);
});

test('a broken escape is an error at its line', async () => {
  expect(await failure(() => parse('a=1\\\n2\nb=C:\\users'))).toMatchObject({ code: 'malformed', line: 3 });
});

test('any value is written in ASCII and read back', () =>
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...' \\\n=:#u') })),
      (value) => {
        const text = printProperties([['key', value]]);
        expect(text).toMatch(/^[ -~]*\n$/);
        expect(parse(text)).toEqual({ key: value });
      },
    ),
  ));

test('a stored size reaches the far edge', () => {
  const edge = fc.double({ min: -1e9, max: 1e9, noNaN: true });
  fc.assert(
    fc.property(edge, edge, (a, b) => Math.min(a, b) + sizeToReach(Math.min(a, b), Math.max(a, b)) >= Math.max(a, b)),
  );
});
