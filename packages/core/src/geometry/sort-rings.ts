import { boundsContain, boundsIntersect, boundsOfCoords } from './bounds.js';
import { RingLocator, ringArea } from './ring.js';
import { type PolygonShape, polygonEnds } from './shape.js';

/** A few vertices vote, so that a hole that rounding has pushed across its shell's edge stays a hole. */
const VOTES = 5;
const FEW_RINGS = 8;
const NONE = -1;

/** By their `ends`, the `polygonEnds` of shapes that are sorted, so that a writer doesn't repeat a reader's work. */
const sorted = /* @__PURE__ */ new WeakMap<readonly number[], readonly number[] | undefined>();

/**
 * Sorts the rings of each polygon into shells and holes by what contains what, whatever their order and winding.
 * A ring in a hole is a shell again. Returns the shape itself if nothing changes.
 */
export function sortRings(shape: PolygonShape): PolygonShape {
  const { coords, ends } = shape;
  if (!ends || ends.length < 2 || shape.surface) return shape;
  const groups = polygonEnds(shape);
  if (groups.length === ends.length || (groups.length === 1 && isShellWithHoles(coords, ends))) return shape;
  if (sorted.has(ends) && sorted.get(ends) === shape.polygonEnds) return shape;
  const result = regrouped(shape, ends, groups);
  if (result.ends && result.ends.length > FEW_RINGS) sorted.set(result.ends, result.polygonEnds);
  return result;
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
  const shells = new Int32Array(ends.length).fill(NONE);
  groups.forEach((end, k) => {
    const first = k ? groups[k - 1] : 0;
    if (end - first > 1) findShells(shape.coords, ends, first, shells.subarray(first, end));
  });
  const shellOf = (ring: number): number => (shells[ring] === NONE ? ring : shells[ring]);
  const order = Array.from(shells.keys()).sort((a, b) => shellOf(a) - shellOf(b) || shells[a] - shells[b]);
  const found: number[] = [];
  for (let k = 1; k <= order.length; k++) if (k === order.length || shells[order[k]] === NONE) found.push(k);
  if (order.some((ring, k) => ring !== k)) return { ...reordered(shape, ends, order), polygonEnds: found };
  const isSame = found.length === groups.length && found.every((end, k) => end === groups[k]);
  return isSame ? shape : { ...shape, polygonEnds: found };
}

/** For each ring from `first` on that is a hole, fills in the number of its shell. A coast can have a million rings. */
function findShells(coords: Float64Array, ends: readonly number[], first: number, shells: Int32Array): void {
  const count = shells.length;
  const startOf = (k: number): number => (first + k ? ends[first + k - 1] : 0);
  const [west, south, east, north, area, turn] = Array.from({ length: 6 }, () => new Float64Array(count));
  for (let k = 0; k < count; k++) {
    ({
      minX: west[k],
      minY: south[k],
      maxX: east[k],
      maxY: north[k],
    } = boundsOfCoords(coords, startOf(k), startOf(k + 1)));
    const signed = ringArea(coords, startOf(k), startOf(k + 1));
    area[k] = Math.abs(signed);
    turn[k] = Math.sign(signed);
  }
  // A sweep from west to east through horizontal bands, so that a ring is tested only against its neighbours.
  const bottom = south.reduce((a, b) => Math.min(a, b));
  const bands = Array.from({ length: Math.ceil(Math.sqrt(count) / 2) }, (): number[] => []);
  const perUnit = bands.length / (north.reduce((a, b) => Math.max(a, b)) - bottom);
  const bandOf = (y: number): number =>
    Math.max(0, Math.min(bands.length - 1, Math.floor((y - bottom) * perUnit) || 0));
  const locators = new Map<number, RingLocator>();
  for (const ring of Array.from(shells.keys()).sort((a, b) => west[a] - west[b] || area[b] - area[a])) {
    const open = bands[bandOf(south[ring])];
    let parent = NONE;
    let kept = 0;
    for (const other of open) {
      if (east[other] < west[ring]) continue;
      open[kept++] = other;
      const isAround = east[other] >= east[ring] && south[other] <= south[ring] && north[other] >= north[ring];
      if (!isAround || !(area[other] > area[ring]) || (parent !== NONE && area[other] >= area[parent])) continue;
      const locator = locators.get(other) ?? new RingLocator(coords, startOf(other), startOf(other + 1));
      locators.set(other, locator);
      if (holds(coords, locator, startOf(ring), startOf(ring + 1), -turn[ring] * turn[other])) parent = other;
    }
    open.length = kept;
    if (parent !== NONE && shells[parent] === NONE) shells[ring] = first + parent;
    for (let band = bandOf(south[ring]); band <= bandOf(north[ring]); band++) bands[band].push(ring);
  }
}

/** Where the winding says what to expect (1 for a hole, -1 for a shell), one vote that agrees is enough. */
function holds(coords: Float64Array, outer: RingLocator, start: number, end: number, expected = 0): boolean {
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
      if (votes++ === 0 && lead === expected) return lead > 0;
    }
  }
  return lead > 0;
}

function reordered(shape: PolygonShape, ends: readonly number[], order: readonly number[]): PolygonShape {
  const startOf = (ring: number): number => (ring ? ends[ring - 1] : 0);
  const moved = (values: Float64Array, width: number): Float64Array => {
    const copy = new Float64Array(values.length);
    let at = 0;
    for (const ring of order) for (let i = width * startOf(ring); i < width * ends[ring]; i++) copy[at++] = values[i];
    return copy;
  };
  let end = 0;
  const newEnds = order.map((ring) => {
    end += ends[ring] - startOf(ring);
    return end;
  });
  const { coords, z, m } = shape;
  return {
    ...shape,
    coords: moved(coords, 2),
    ...(z && { z: moved(z, 1) }),
    ...(m && { m: moved(m, 1) }),
    ends: newEnds,
  };
}
