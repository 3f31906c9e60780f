import type { Ellipsoid } from './definition.js';

/** A position that steps of a transformation change in place: degrees, radians or map units as the step says. */
export interface Point {
  x: number;
  y: number;
}

export interface Frame {
  readonly ellipsoid: Ellipsoid;
  /** To WGS 84, as in `Datum.toWgs84`. */
  readonly shift: readonly number[];
}

const ARC_SECOND = 4.84813681109536e-6;

function shape({ semiMajor: a, inverseFlattening }: Ellipsoid): { a: number; b: number; e2: number } {
  const f = inverseFlattening && 1 / inverseFlattening;
  return { a, b: a * (1 - f), e2: f * (2 - f) };
}

function helmert([dx, dy, dz, rx = 0, ry = 0, rz = 0, ppm = 0]: readonly number[]): number[] {
  return [dx, dy, dz, rx * ARC_SECOND, ry * ARC_SECOND, rz * ARC_SECOND, 1 + ppm / 1e6];
}

/** Moves longitude and latitude, in radians, from one datum to another by way of WGS 84's geocentric axes. */
export function datumShift(from: Frame, to: Frame): (point: Point) => void {
  const source = shape(from.ellipsoid);
  const { a, b, e2 } = shape(to.ellipsoid);
  const [dx, dy, dz, rx, ry, rz, scale] = helmert(from.shift);
  const [ex, ey, ez, sx, sy, sz, backScale] = helmert(to.shift);
  return (point) => {
    const sin = Math.sin(point.y);
    const normal = source.a / Math.sqrt(1 - source.e2 * sin * sin);
    const radius = normal * Math.cos(point.y);
    const x0 = radius * Math.cos(point.x);
    const y0 = radius * Math.sin(point.x);
    const z0 = normal * (1 - source.e2) * sin;
    const x1 = (scale * (x0 - rz * y0 + ry * z0) + dx - ex) / backScale;
    const y1 = (scale * (rz * x0 + y0 - rx * z0) + dy - ey) / backScale;
    const z1 = (scale * (rx * y0 - ry * x0 + z0) + dz - ez) / backScale;
    const x = x1 + sz * y1 - sy * z1;
    const y = y1 - sz * x1 + sx * z1;
    const z = z1 + sy * x1 - sx * y1;
    // Bowring's formula, which near the surface is right to well under a millimetre in one step.
    const p = Math.sqrt(x * x + y * y);
    const hypotenuse = Math.sqrt(z * z * a * a + p * p * b * b);
    const s = (z * a) / hypotenuse;
    const c = (p * b) / hypotenuse;
    const longitude = Math.atan2(y, x);
    // Stay on the same side of the antimeridian, and in the same convention, as the input.
    point.x = longitude + 2 * Math.PI * Math.round((point.x - longitude) / (2 * Math.PI));
    point.y = Math.atan2(z + ((e2 * a * a) / b) * s * s * s, p - e2 * a * c * c * c);
  };
}
