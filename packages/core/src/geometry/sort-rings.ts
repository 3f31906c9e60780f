import { type Bounds, boundsContain, boundsOfCoords } from './bounds.js';
import { RingLocator, ringArea } from './ring.js';
import { type PolygonShape, partEnds, pickVertices, polygonEnds } from './shape.js';

interface Ring {
  readonly start: number;
  readonly end: number;
  readonly area: number;
  readonly box: Bounds;
  readonly locator: RingLocator;
  readonly holes: Ring[];
  /** The smallest ring found so far that holds this one. */
  parent?: Ring;
  isHole?: boolean;
}

/** A few vertices vote, so that a hole that rounding has pushed across its shell's edge stays a hole. */
const VOTES = 5;

/**
 * Sorts the rings of each polygon into shells and holes by what contains what, whatever their order and winding.
 * A ring in a hole is a shell again. Returns the shape itself if nothing changes.
 */
export function sortRings(shape: PolygonShape): PolygonShape {
  if (!shape.ends || shape.ends.length < 2 || shape.surface) return shape;
  const { coords, ends } = shape;
  const groups = polygonEnds(shape);
  if (groups.length === ends.length) return shape;
  const rings = ends.map((end, k): Ring => {
    const start = k ? ends[k - 1] : 0;
    const area = Math.abs(ringArea(coords, start, end));
    const locator = new RingLocator(coords, start, end);
    return { start, end, area, box: boundsOfCoords(coords, start, end), locator, holes: [] };
  });
  const sorted: Ring[] = [];
  const found: number[] = [];
  groups.forEach((end, k) => {
    for (const shell of nest(coords, rings.slice(k ? groups[k - 1] : 0, end))) {
      sorted.push(shell);
      for (const hole of shell.holes) sorted.push(hole);
      found.push(sorted.length);
    }
  });
  if (sorted.some((ring, k) => ring !== rings[k])) return { ...shape, ...gather(shape, sorted), polygonEnds: found };
  return found.length === groups.length ? shape : { ...shape, polygonEnds: found };
}

/** The shells among the rings, in their order, with their holes filled in. */
function nest(coords: Float64Array, rings: Ring[]): Ring[] {
  // A sweep from west to east, so that thousands of islands are not each tested against all the others.
  let open: Ring[] = [];
  const byWestEdge = rings.toSorted((a, b) => a.box.minX - b.box.minX || b.area - a.area);
  for (const ring of byWestEdge) {
    open = open.filter((other) => other.box.maxX >= ring.box.minX);
    for (const other of open) {
      const closer = other.area > ring.area && other.area < (ring.parent?.area ?? Infinity);
      if (closer && boundsContain(other.box, ring.box) && holds(coords, other, ring)) ring.parent = other;
    }
    ring.isHole = ring.parent !== undefined && !ring.parent.isHole;
    open.push(ring);
  }
  for (const ring of rings) if (ring.isHole) ring.parent?.holes.push(ring);
  return rings.filter((ring) => !ring.isHole);
}

function holds(coords: Float64Array, outer: Ring, inner: Ring): boolean {
  const count = inner.end - inner.start - 1;
  const stride = Math.max(1, Math.floor(count / VOTES));
  let lead = 0;
  // Vertices on the outer ring don't vote; if all are, the midpoints of the edges do.
  for (const along of [0, 0.5]) {
    for (let k = 0, votes = 0; k < count && votes < VOTES && Math.abs(lead) <= VOTES / 2; k++) {
      const i = 2 * (inner.start + (k < VOTES ? k * stride : k));
      const x = coords[i] + along * (coords[i + 2] - coords[i]);
      const y = coords[i + 1] + along * (coords[i + 3] - coords[i + 1]);
      const side = outer.locator.side(x, y);
      if (side === 'edge') continue;
      lead += side === 'inside' ? 1 : -1;
      votes++;
    }
    if (lead) break;
  }
  return lead > 0;
}

function gather(shape: PolygonShape, rings: readonly Ring[]): Omit<PolygonShape, 'kind'> {
  const order = new Uint32Array(shape.coords.length / 2);
  let count = 0;
  const ends = rings.map(({ start, end }) => {
    for (let i = start; i < end; i++) order[count++] = i;
    return count;
  });
  return { ...pickVertices(shape, order.subarray(0, count)), ends };
}

/** Repeats the first vertex of each ring that doesn't end on it. Returns the shape itself if all are closed. */
export function closeRings(shape: PolygonShape): PolygonShape {
  const { coords } = shape;
  const isOpen = (start: number, end: number): boolean =>
    end > start && (coords[2 * start] !== coords[2 * end - 2] || coords[2 * start + 1] !== coords[2 * end - 1]);
  const anyOpen = shape.ends
    ? shape.ends.some((end, k, all) => isOpen(k ? all[k - 1] : 0, end))
    : isOpen(0, coords.length / 2);
  if (!anyOpen) return shape;
  const order: number[] = [];
  const ends = partEnds(shape).map((end, k, all) => {
    const start = k ? all[k - 1] : 0;
    for (let i = start; i < end; i++) order.push(i);
    if (isOpen(start, end)) order.push(start);
    return order.length;
  });
  return { ...shape, ...pickVertices(shape, order), ...(shape.ends && { ends }) };
}
