import type { CoordinatePool } from './coordinate-pool.js';
import { ringArea } from './ring.js';
import {
  type LineShape,
  type PolygonShape,
  partEnds,
  pickVertices,
  polygonEnds,
  type Shape,
  type Vertices,
} from './shape.js';

/**
 * Drops vertices of lines and rings while staying within `tolerance` (model units) of them, by Douglas and Peucker's
 * method. Lines keep their ends. Rings that collapse go, with their holes, but the largest stays as a triangle.
 * With a `pool`, many small shapes go faster.
 */
export function simplify(shape: Shape, tolerance: number, pool?: CoordinatePool): Shape {
  if (shape.kind === 'collection')
    return { ...shape, shapes: shape.shapes.map((part) => simplify(part, tolerance, pool)) };
  if (!(tolerance > 0)) return shape;
  if (shape.kind === 'line') return simplifyLine(shape, tolerance, pool);
  return shape.kind === 'polygon' && shape.coords.length ? simplifyPolygon(shape, tolerance, pool) : shape;
}

function simplifyLine(shape: LineShape, tolerance: number, pool?: CoordinatePool): LineShape {
  const order: number[] = [];
  const ends = partEnds(shape).map((end, k, all) => {
    keepVertices(shape.coords, k ? all[k - 1] : 0, end - 1, tolerance, order);
    return order.length;
  });
  return 2 * order.length === shape.coords.length ? shape : changed(shape, pickVertices(shape, order, pool), { ends });
}

/** A spread that adds members takes V8 longer than simplifying a small ring does. */
function changed<S extends Shape>(shape: S, vertices: Vertices, parts: Partial<S>): S {
  return Object.assign({}, shape, vertices, parts);
}

function simplifyPolygon(shape: PolygonShape, tolerance: number, pool?: CoordinatePool): PolygonShape {
  const rings = partEnds(shape);
  const order: number[] = [];
  const ends: number[] = [];
  const polygons: number[] = [];
  let shell = 0;
  for (const last of polygonEnds(shape)) {
    const shellAt = order.length;
    for (let ring = shell; ring < last && (ring === shell || order.length > shellAt); ring++) {
      const before = order.length;
      keepVertices(shape.coords, ring ? rings[ring - 1] : 0, rings[ring] - 1, tolerance, order);
      if (order.length - before >= 4) ends.push(order.length);
      else order.length = before;
    }
    if (order.length > shellAt) polygons.push(ends.length);
    shell = last;
  }
  if (2 * order.length === shape.coords.length) return shape;
  if (order.length) return changed(shape, pickVertices(shape, order, pool), { ends, polygonEnds: polygons });
  return changed(shape, pickVertices(shape, largestTriangle(shape.coords, rings), pool), {
    ends: [4],
    polygonEnds: [1],
  });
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
    const share = (px * dx + py * dy) * perLength;
    const along = share > 0 && share < 1 ? share : Number(share > 0);
    const distance = (px - along * dx) * (px - along * dx) + (py - along * dy) * (py - along * dy);
    if (distance > worst) {
      worst = distance;
      found = i;
    }
  }
  return found;
}
