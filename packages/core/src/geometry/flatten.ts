import { outline, type Piece, pointAt } from './outline.js';
import type { Shape, SimpleShape } from './shape.js';

/** Keeps a chord within 0.02% of the radius of its arc. */
const STEP_DEGREES = 2;

/**
 * A shape as points, lines and polygons, for formats that lack curves. Arcs become lines, closed curves polygons
 * and text its anchor point; a collection gives all its members, at any depth.
 */
export function flatten(shape: Shape): SimpleShape[] {
  switch (shape.kind) {
    case 'point':
    case 'multipoint':
    case 'line':
    case 'polygon':
      return [shape];
    case 'collection':
      return shape.shapes.flatMap(flatten);
    case 'text':
      return [{ kind: 'point', x: shape.x, y: shape.y }];
    case 'arc':
      return [{ kind: 'line', coords: Float64Array.from(trace(outline(shape)[0])) }];
    default: {
      const rings = outline(shape).map((path) => close(trace(path)));
      const coords = Float64Array.from(rings.flat());
      if (rings.length === 1) return [{ kind: 'polygon', coords }];
      return [{ kind: 'polygon', coords, ends: [rings[0].length / 2, coords.length / 2] }];
    }
  }
}

function trace(path: readonly Piece[]): number[] {
  const coords: number[] = [];
  for (const piece of path) {
    const steps = piece.radiusX || piece.radiusY ? Math.ceil(Math.abs(piece.sweepAngle) / STEP_DEGREES) : 0;
    for (let step = 0; step <= steps; step++) {
      const [x, y] = pointAt(piece, piece.startAngle + (steps && (piece.sweepAngle * step) / steps));
      if (x !== coords.at(-2) || y !== coords.at(-1)) coords.push(x, y);
    }
  }
  return coords.length === 2 ? [...coords, ...coords] : coords;
}

function close(ring: number[]): number[] {
  return ring[0] === ring.at(-2) && ring[1] === ring.at(-1) ? ring : [...ring, ring[0], ring[1]];
}
