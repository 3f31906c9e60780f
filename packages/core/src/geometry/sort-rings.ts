import { type Bounds, boundsContain, boundsIntersect, boundsOfCoords } from './bounds.js';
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
const FEW_RINGS = 8;

/**
 * Sorts the rings of each polygon into shells and holes by what contains what, whatever their order and winding.
 * A ring in a hole is a shell again. Returns the shape itself if nothing changes.
 */
export function sortRings(shape: PolygonShape): PolygonShape {
  if (!shape.ends || shape.ends.length < 2 || shape.surface) return shape;
  const { coords, ends } = shape;
  const groups = polygonEnds(shape);
  if (groups.length === ends.length || (groups.length === 1 && isShellWithHoles(coords, ends))) return shape;
  return regrouped(shape, ends, groups);
}

/** The usual case, told without sorting: a few holes that lie side by side in the first ring. */
function isShellWithHoles(coords: Float64Array, ends: readonly number[]): boolean {
  if (ends.length > FEW_RINGS) return false;
  const shell = new RingLocator(coords, 0, ends[0]);
  const boxes = [boundsOfCoords(coords, 0, ends[0])];
  for (let k = 1; k < ends.length; k++) {
    const box = boundsOfCoords(coords, ends[k - 1], ends[k]);
    for (let other = 1; other < k; other++) if (boundsIntersect(box, boxes[other])) return false;
    if (!boundsContain(boxes[0], box) || !holds(coords, shell, ends[k - 1], ends[k])) return false;
    boxes.push(box);
  }
  return true;
}

function regrouped(shape: PolygonShape, ends: readonly number[], groups: readonly number[]): PolygonShape {
  const { coords } = shape;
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
      if (closer && boundsContain(other.box, ring.box) && holds(coords, other.locator, ring.start, ring.end))
        ring.parent = other;
    }
    ring.isHole = ring.parent !== undefined && !ring.parent.isHole;
    open.push(ring);
  }
  for (const ring of rings) if (ring.isHole) ring.parent?.holes.push(ring);
  return rings.filter((ring) => !ring.isHole);
}

function holds(coords: Float64Array, outer: RingLocator, start: number, end: number): boolean {
  const count = end - start - 1;
  const stride = Math.max(1, Math.floor(count / VOTES));
  let lead = 0;
  // Vertices on the outer ring don't vote; if all are, the midpoints of the edges do.
  for (let along = 0; along <= 0.5 && !lead; along += 0.5) {
    for (let k = 0, votes = 0; k < count && votes < VOTES && Math.abs(lead) <= VOTES / 2; k++) {
      const i = 2 * (start + (k < VOTES ? k * stride : k));
      const x = coords[i] + along * (coords[i + 2] - coords[i]);
      const y = coords[i + 1] + along * (coords[i + 3] - coords[i + 1]);
      const side = outer.side(x, y);
      if (side === 'edge') continue;
      lead += side === 'inside' ? 1 : -1;
      votes++;
    }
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
