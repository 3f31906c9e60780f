import type { Position } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { POWERS_OF_TEN } from '../text/decimal.js';
import { ringArea } from './ring.js';
import { type PolygonShape, partEnds, pickVertices, polygonEnds } from './shape.js';
import { sortRings } from './sort-rings.js';

/**
 * A polygon without the rings that rounding to `decimals` leaves no area or turns inside out, with a warning if
 * there are any. Holes go with their shell, so the result may be empty. Its coordinates are not rounded yet.
 */
export function withoutCollapsedRings(
  given: PolygonShape,
  decimals: number | undefined,
  reporter: Reporter,
  where?: Position,
): PolygonShape {
  if (decimals === undefined) return given;
  const scale = POWERS_OF_TEN[decimals];
  const mayCollapse = (end: number, k: number, ends: readonly number[]): boolean =>
    isThin(given.coords, k ? ends[k - 1] : 0, end, scale) && collapses(given, k ? ends[k - 1] : 0, end, scale);
  if (!partEnds(given).some(mayCollapse)) return given;
  const shape = sortRings(given);
  const rings = partEnds(shape);
  const order: number[] = [];
  const ends: number[] = [];
  const polygons: number[] = [];
  let shell = 0;
  for (const last of polygonEnds(shape)) {
    for (let ring = shell; ring < last; ring++) {
      const start = ring ? rings[ring - 1] : 0;
      if (collapses(shape, start, rings[ring], scale)) {
        if (ring === shell) break;
        continue;
      }
      for (let i = start; i < rings[ring]; i++) order.push(i);
      ends.push(order.length);
    }
    if (ends.length > (polygons.at(-1) ?? 0)) polygons.push(ends.length);
    shell = last;
  }
  const reason = `a ring has no area with ${decimals} decimals, so it is left out`;
  reporter.warn('collapsed-ring', reason, where, rings.length - ends.length);
  const multi = shape.multi || polygonEnds(shape).length > 1;
  return { ...shape, ...pickVertices(shape, order), ends, polygonEnds: polygons, multi };
}

/** Rounding moves each edge by less than a step, so it can't take more area than that times the ring's length. */
function isThin(coords: Float64Array, start: number, end: number, scale: number): boolean {
  let length = 0;
  for (let i = 2 * start + 2; i < 2 * end; i++) length += Math.abs(coords[i] - coords[i - 2]);
  return !(Math.abs(ringArea(coords, start, end)) * scale * scale > 2 * length * scale + 2 * (end - start));
}

function collapses({ coords, z }: PolygonShape, start: number, end: number, scale: number): boolean {
  // In whole steps of the grid, the area is exact.
  const steps = (values: Float64Array, at: number): number =>
    Math.sign(values[at]) * Math.floor(Math.abs(values[at]) * scale + 0.5);
  const [x0, y0] = [steps(coords, 2 * start), steps(coords, 2 * start + 1)];
  let [area, lastX, lastY] = [0, 0, 0];
  let [hasLength, hasHeight] = [false, false];
  for (let i = start + 1; i < end; i++) {
    const x = steps(coords, 2 * i) - x0;
    const y = steps(coords, 2 * i + 1) - y0;
    area += lastX * y - x * lastY;
    lastX = x;
    lastY = y;
    hasLength ||= x !== 0 || y !== 0;
    hasHeight ||= z !== undefined && Math.abs(steps(z, i) - steps(z, start)) > 0;
  }
  const before = ringArea(coords, start, end);
  // A wall has no area from above, before or after.
  const isWall = hasLength && hasHeight && Math.abs(before) * scale * scale < 1;
  return !isWall && (area === 0 || area * before < 0);
}
