import type { Fields } from '../records/fields.js';

/** How the whole numbers in a file become coordinates: `stored * scale + offset`. */
export interface GdfCoordinates {
  /** Degrees in one stored unit of X and Y. */
  readonly scale: number;
  /** In degrees. */
  readonly offsetX: number;
  /** In degrees. */
  readonly offsetY: number;
  readonly scaleZ: number;
  readonly offsetZ: number;
  /** Whether X is the latitude and Y the longitude. They are swapped last. */
  readonly swapAxes: boolean;
}

/** For a section without a border record. */
export const MICRODEGREES: GdfCoordinates = {
  scale: 1e-6,
  offsetX: 0,
  offsetY: 0,
  scaleZ: 1,
  offsetZ: 0,
  swapAxes: false,
};

/** Unlike `10 ** exponent`, this is the nearest double. */
const powerOfTen = (exponent: number): number => Number(`1e${exponent}`);

/**
 * What a section border record (1607) says. No source gives its unit, but only degrees make sense of a factor of -3
 * or less, and only microdegrees of any other. An offset too large for degrees must be in stored units.
 */
export function statedCoordinates(fields: Fields): GdfCoordinates & { readonly isGuess: boolean } {
  const factor = fields.XY_FACTOR.first || 0;
  const [x, y] = [fields.X_OFFSET.first || 0, fields.Y_OFFSET.first || 0];
  const inDegrees = factor <= -3;
  const isGuess = inDegrees && Math.max(Math.abs(x), Math.abs(y)) > 360;
  const perDegree = isGuess ? powerOfTen(-factor) : inDegrees ? 1 : 1e6;
  return {
    scale: powerOfTen(inDegrees ? factor : factor - 6),
    offsetX: x / perDegree,
    offsetY: y / perDegree,
    scaleZ: powerOfTen(fields.Z_FACTOR.first || 0),
    offsetZ: fields.Z_OFFSET.first || 0,
    swapAxes: false,
    isGuess,
  };
}

export function overridden(stated: GdfCoordinates, given: Partial<GdfCoordinates>): GdfCoordinates {
  return {
    scale: given.scale ?? stated.scale,
    offsetX: given.offsetX ?? stated.offsetX,
    offsetY: given.offsetY ?? stated.offsetY,
    scaleZ: given.scaleZ ?? stated.scaleZ,
    offsetZ: given.offsetZ ?? stated.offsetZ,
    swapAxes: given.swapAxes ?? stated.swapAxes,
  };
}

/** Scales values in place. Dividing whole numbers gives 5.12345 where multiplying would give 5.123450000000001. */
export function rescale(values: Float64Array, scale: number, offset: number): void {
  const divisor = Math.round(1 / scale);
  if (Math.abs(divisor * scale - 1) < 1e-15) {
    const exact = offset * divisor;
    const shift = Math.abs(exact - Math.round(exact)) < 1e-6 ? Math.round(exact) : exact;
    for (let i = 0; i < values.length; i++) values[i] = (values[i] + shift) / divisor;
  } else {
    for (let i = 0; i < values.length; i++) values[i] = values[i] * scale + offset;
  }
}
