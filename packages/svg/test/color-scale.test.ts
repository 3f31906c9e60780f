import { expect, test } from 'vitest';
import { fc } from '#testing';
import { colorScale } from '../src/index.js';

const labels = (values) => colorScale(values).legend.map(({ label }) => label);
const times = (count, make) => Array.from({ length: count }, (_, k) => make(k));

test('a few values are listed: numbers in order, others by how common they are', () => {
  expect(labels([10, 2, 2n, 0.1 + 0.2, Number.NaN])).toEqual(['0.3', '2', '10', 'no value']);
  expect(labels(['b', 'c', 'c', 'a', true, [1], ''])).toEqual(['c', '[1]', 'a', 'b', 'true', 'no value']);
  expect(labels([null])).toEqual(['no value']);
});

test('many numbers fall into classes of about equal count, with round ends', () => {
  const values = times(70_000, (k) => 0.123456 + (k / 700) ** 2);
  const { colorOf, legend } = colorScale(values);
  expect(legend).toHaveLength(7);
  for (const { label, color } of legend) {
    expect(label).toMatch(/^\d{1,3}0* – \d{1,3}0*$/);
    expect(Math.abs(values.filter((value) => colorOf(value) === color).length - 10_000)).toBeLessThan(2500);
  }
});

test('a value that most share leaves classes for the rest', () => {
  expect(labels([...times(1000, () => 0), ...times(60, (k) => k + 1)])).toHaveLength(7);
});

test('a rare value is listed, however many others there are', () => {
  expect(labels([...times(200_000, () => 'common'), 'rare'])).toEqual(['common', 'rare']);
});

test('past twelve values the rare ones are "other", and names have no legend', () => {
  expect(labels([...times(100, () => 'road'), ...times(30, String)]).slice(-2)).toEqual(['17', 'other']);
  const names = times(100, (k) => `place ${k}`);
  const { legend, colorOf } = colorScale(names);
  expect(legend).toEqual([]);
  expect(new Set(names.map(colorOf)).size).toBeGreaterThan(8);
});

test('every number lies within the label of its colour', () => {
  const number = fc.oneof(fc.integer({ min: -5, max: 5 }), fc.double({ min: -1e9, max: 1e9, noNaN: true }));
  fc.assert(
    fc.property(fc.array(number, { maxLength: 200, size: 'max' }), (values) => {
      const { legend, colorOf } = colorScale(values);
      for (const value of values) {
        const [from, to = from] = legend
          .find(({ color }) => color === colorOf(value))
          .label.split(' – ')
          .map((text) => Number(text.replaceAll(',', '').replace(' million', 'e6').replace(' billion', 'e9')));
        const slack = Math.abs(value) * 1e-12;
        expect(value >= from - slack && value <= to + slack).toBe(true);
      }
      expect(colorOf('unseen')).toMatch(/^#[\da-f]{6}$/);
    }),
  );
});

test('large numbers are written to be read', () => {
  expect(labels([2024, 192_453, -1_234_567.5, 19_245_344, 25e6, 1.397e9, 3e21])).toEqual([
    '-1,234,567.5',
    '2024',
    '192,453',
    '19,245,344',
    '25 million',
    '1.397 billion',
    '3e+21',
  ]);
  const populations = Array.from({ length: 177 }, (_, k) => Math.round(140 * 1.0959 ** k));
  expect(labels(populations).at(-1)).toMatch(/^\d{3} million – 1\.\d billion$/);
});
