import { ringArea, sortRingsByWinding } from '@geo/core/plugin';
import { expect, test } from 'vitest';
import { fc, polygon, square } from '#testing';

const clockwise = (ring) => ring.map((_, i) => ring[ring.length - 2 - i + 2 * (i % 2)]);

/** A mainland with a bay and 70 lakes; an island with a lake in the bay; and one with a pond in the first lake. */
const MAINLAND = clockwise([0, 0, 1000, 0, 1000, 500, 500, 500, 500, 1000, 0, 1000, 0, 0]);
const LAKES = Array.from({ length: 70 }, (_, k) => square(10 + 14 * k, 10, 12));
const COUNTRY = [
  [MAINLAND, ...LAKES],
  [clockwise(square(600, 600, 100)), square(610, 610, 10)],
  [clockwise(square(12, 12, 8)), square(14, 14, 2)],
];

/** The areas of the rings of each polygon, from the largest down. */
function areasOf({ coords, ends, polygonEnds }) {
  const areas = ends.map((end, k) => Math.abs(ringArea(coords, k ? ends[k - 1] : 0, end)));
  return polygonEnds.map((end, k) => areas.slice(k ? polygonEnds[k - 1] : 0, end)).sort((a, b) => b[0] - a[0]);
}
const EXPECTED = [
  [750_000, ...LAKES.map(() => 144)],
  [10_000, 100],
  [64, 4],
];

test('many rings that are wound rightly find their shells in any order', () => {
  const rings = COUNTRY.flat();
  fc.assert(
    fc.property(fc.shuffledSubarray(rings, { minLength: rings.length }), (shuffled) => {
      expect(areasOf(sortRingsByWinding(polygon(...shuffled)))).toEqual(EXPECTED);
    }),
  );
});

test.each([
  ['all one way', (ring) => (ringArea(ring, 0, ring.length / 2) > 0 ? clockwise(ring) : ring)],
  ['the other way round', clockwise],
  ['by chance', (ring, k) => (k > 0 && k < 71 && k % 3 ? clockwise(ring) : ring)],
])('many rings that are wound %s are sorted by what contains what', (_, wind) => {
  expect(areasOf(sortRingsByWinding(polygon(...COUNTRY.flat().map(wind))))).toEqual(EXPECTED);
});
