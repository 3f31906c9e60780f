import { type PolygonShape, partEnds, pickVertices } from './shape.js';

/** Repeats the first vertex of each ring that doesn't end on it. Returns the shape itself if all are closed. */
export function closeRings(shape: PolygonShape): PolygonShape {
  const { coords, ends } = shape;
  if (!ends) return isOpen(coords, 0, coords.length / 2) ? closed(shape) : shape;
  for (let k = 0; k < ends.length; k++) if (isOpen(coords, k ? ends[k - 1] : 0, ends[k])) return closed(shape);
  return shape;
}

function isOpen(coords: Float64Array, start: number, end: number): boolean {
  return end > start && (coords[2 * start] !== coords[2 * end - 2] || coords[2 * start + 1] !== coords[2 * end - 1]);
}

function closed(shape: PolygonShape): PolygonShape {
  const order: number[] = [];
  const ends = partEnds(shape).map((end, k, all) => {
    const start = k ? all[k - 1] : 0;
    for (let i = start; i < end; i++) order.push(i);
    if (isOpen(shape.coords, start, end)) order.push(start);
    return order.length;
  });
  return { ...shape, ...pickVertices(shape, order), ...(shape.ends && { ends }) };
}
