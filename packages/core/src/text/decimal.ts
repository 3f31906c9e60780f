import { GeoError } from '../diagnostics/error.js';

/** A double holds any whole number of this many digits, and any such decimal prints back the same. */
export const EXACT_DIGITS = 15;

/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: Float64Array = /* @__PURE__ */ Float64Array.of(
  1,
  1e1,
  1e2,
  1e3,
  1e4,
  1e5,
  1e6,
  1e7,
  1e8,
  1e9,
  1e10,
  1e11,
  1e12,
  1e13,
  1e14,
  1e15,
  1e16,
  1e17,
  1e18,
  1e19,
  1e20,
  1e21,
  1e22,
);

/** Rounds to a number of decimals from 0 to 22, halves away from zero. */
export function roundTo(value: number, decimals: number): number {
  const scale = POWERS_OF_TEN[decimals];
  const scaled = Math.abs(value) * scale;
  if (!(scaled < 2 ** 52)) return value;
  const rounded = Math.floor(scaled + 0.5) / scale;
  return value < 0 ? 0 - rounded : rounded;
}

/** Throws unless a writer's `decimals` option is left out or is one that `roundTo` takes. */
export function checkDecimals(decimals: number | undefined): void {
  if (decimals === undefined || (Number.isInteger(decimals) && decimals >= 0 && decimals < POWERS_OF_TEN.length))
    return;
  throw new GeoError('invalid-argument', `decimals must be a whole number from 0 to 22, not ${decimals}`);
}
