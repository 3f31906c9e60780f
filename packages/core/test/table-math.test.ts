import { expect, test } from 'vitest';
import { fc } from '#testing';
import { angleOf, fillTables, sinesOf } from '../src/crs/table-math.js';

const value = fc.oneof(
  fc.double({ min: -6, max: 6, noNaN: true }),
  fc.integer({ min: -6e6, max: 6e6 }).map((n) => n / 1e6),
);
const errorOf = (found, exact) => Math.abs(found - exact) / Math.max(1, Math.abs(exact));

test("sines and angles from tables agree with the engine's to the last digits", () => {
  fillTables();
  fc.assert(
    fc.property(value, value, (x, y) => {
      const found = [...sinesOf(Float64Array.of(x, y)).subarray(0, 4), angleOf(y, x)];
      const exact = [Math.sinh(x), Math.cosh(x), Math.sin(y), Math.cos(y), Math.atan2(y, x)];
      for (const [k, one] of found.entries()) expect(errorOf(one, exact[k])).toBeLessThan(7e-16);
    }),
    { numRuns: 2000 },
  );
  expect([sinesOf(Float64Array.of(Number.NaN, 0))[0], angleOf(Number.NaN, 1)]).toEqual([Number.NaN, Number.NaN]);
});
