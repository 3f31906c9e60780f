import { ringArea } from './ring.js';
import { type LineShape, type PolygonShape, partEnds, pickVertices, polygonEnds, type Shape } from './shape.js';

/**
 * Drops vertices of lines and rings while staying within `tolerance` (model units) of them, by Douglas and Peucker's
 * method. Lines keep their ends. Rings that collapse go, with their holes, but the largest stays as a triangle.
 */
export function simplify(shape: Shape, tolerance: number): Shape {
  if (shape.kind === 'collection') return { ...shape, shapes: shape.shapes.map((part) => simplify(part, tolerance)) };
  if (!(tolerance > 0)) return shape;
  if (shape.kind === 'line') return simplifyLine(shape, tolerance);
  return shape.kind === 'polygon' && shape.coords.length ? simplifyPolygon(shape, tolerance) : shape;
}

function simplifyLine(shape: LineShape, tolerance: number): LineShape {
  const order: number[] = [];
  const ends = partEnds(shape).map((end, k, all) => {
    keepVertices(shape.coords, k ? all[k - 1] : 0, end - 1, tolerance, order);
    return order.length;
  });
  return 2 * order.length === shape.coords.length ? shape : { ...shape, ...pickVertices(shape, order), ends };
}

function simplifyPolygon(shape: PolygonShape, tolerance: number): PolygonShape {
  const rings = partEnds(shape);
  const order: number[] = [];
  const ends: number[] = [];
  const polygons: number[] = [];
  polygonEnds(shape).forEach((last, k, all) => {
    const shell = k ? all[k - 1] : 0;
    for (let ring = shell; ring < last; ring++) {
      const before = order.length;
      keepVertices(shape.coords, ring ? rings[ring - 1] : 0, rings[ring] - 1, tolerance, order);
      if (order.length - before >= 4) ends.push(order.length);
      else order.length = before;
      if (ring === shell && order.length === before) return;
    }
    polygons.push(ends.length);
  });
  if (2 * order.length === shape.coords.length) return shape;
  if (order.length) return { ...shape, ...pickVertices(shape, order), ends, polygonEnds: polygons };
  return { ...shape, ...pickVertices(shape, largestTriangle(shape.coords, rings)), ends: [4], polygonEnds: [1] };
}

function largestTriangle(coords: Float64Array, ends: readonly number[]): number[] {
  const areas = ends.map((end, k) => Math.abs(ringArea(coords, k ? ends[k - 1] : 0, end)));
  const ring = areas.reduce((best, area, k) => (area > areas[best] ? k : best), 0);
  const [first, last] = [ring ? ends[ring - 1] : 0, ends[ring] - 1];
  const far = farthest(coords, first, last, 0) ?? first;
  const third = farthest(coords, first, far, 0) ?? farthest(coords, far, last, 0) ?? far;
  return [first, Math.min(far, third), Math.max(far, third), first];
}

function keepVertices(coords: Float64Array, first: number, last: number, tolerance: number, kept: number[]): void {
  if (last < first) return;
  kept.push(first);
  const pending = last > first ? [last] : [];
  for (let from = first; pending.length; ) {
    const to = pending[pending.length - 1];
    const split = farthest(coords, from, to, tolerance);
    if (split !== undefined) {
      pending.push(split);
    } else {
      kept.push(to);
      from = to;
      pending.pop();
    }
  }
}

/** The vertex between two others that is farthest from their segment, if it is beyond the tolerance. */
function farthest(coords: Float64Array, from: number, to: number, tolerance: number): number | undefined {
  const ax = coords[2 * from];
  const ay = coords[2 * from + 1];
  const dx = coords[2 * to] - ax;
  const dy = coords[2 * to + 1] - ay;
  const perLength = 1 / (dx * dx + dy * dy || 1);
  let worst = tolerance * tolerance;
  let found: number | undefined;
  for (let i = from + 1; i < to; i++) {
    const px = coords[2 * i] - ax;
    const py = coords[2 * i + 1] - ay;
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) * perLength));
    const distance = (px - along * dx) ** 2 + (py - along * dy) ** 2;
    if (distance > worst) {
      worst = distance;
      found = i;
    }
  }
  return found;
}
