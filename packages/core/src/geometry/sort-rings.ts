import { type Bounds, boundsContain, boundsIntersect, boundsOfCoords } from './bounds.js';
import { RingLocator } from './ring.js';
import { RingTable } from './ring-table.js';
import { type PolygonShape, polygonEnds } from './shape.js';
import { findShellsByWinding } from './trust-winding.js';

const FEW_RINGS = 8;
const NONE = -1;

/** By their `ends`, the `polygonEnds` of shapes that are sorted, so that a writer doesn't repeat a reader's work. */
const sorted = /* @__PURE__ */ new WeakMap<readonly number[], readonly number[] | undefined>();

/** Whether the source says that a ring is a hole in another. `first` is the first ring of their polygon. */
type Claim = (rings: RingTable, outer: number, ring: number, first: number) => boolean;

const byOrder: Claim = (_rings, outer, _ring, first) => outer === first;
const byWinding: Claim = ({ areas }, outer, ring) => areas[outer] < 0 && areas[ring] > 0;

/**
 * Sorts the rings of each polygon into shells and holes. Its first ring stays the shell of the others unless that is
 * plainly impossible; then what contains what decides, and a ring in a hole is a shell again.
 * Returns the shape itself if nothing changes.
 */
export function sortRings(shape: PolygonShape): PolygonShape {
  return sort(shape, byOrder);
}

/** Like `sortRings`, for a format in which shells run clockwise and holes the other way, in any order. */
export function sortRingsByWinding(shape: PolygonShape): PolygonShape {
  return sort(shape, byWinding);
}

/** If a shape's rings are sorted, has `sortRings` leave its copies alone, wherever their vertices are moved. */
export function fixStructure(shape: PolygonShape): void {
  if (shape.ends && shape.ends.length > 1 && sortRings(shape) === shape) sorted.set(shape.ends, shape.polygonEnds);
}

function sort(shape: PolygonShape, claim: Claim): PolygonShape {
  const { coords, ends } = shape;
  if (!ends || ends.length < 2 || shape.surface) return shape;
  const groups = polygonEnds(shape);
  if (groups.length === ends.length || (sorted.has(ends) && sorted.get(ends) === shape.polygonEnds)) return shape;
  if (groups.length === 1 && (claim === byOrder || !shape.z) && isShellWithHoles(coords, ends)) return shape;
  const result = regrouped(shape, ends, groups, claim);
  if (result.ends && result.ends.length > FEW_RINGS) sorted.set(result.ends, result.polygonEnds);
  return result;
}

/** The usual case, told without sorting: a few holes that lie side by side, well within the first ring. */
function isShellWithHoles(coords: Float64Array, ends: readonly number[]): boolean {
  if (ends.length > FEW_RINGS) return false;
  const shell = new RingLocator(coords, 0, ends[0]);
  const isInside = (vertex: number): boolean => shell.side(coords[2 * vertex], coords[2 * vertex + 1]) === 'inside';
  const boxes: Bounds[] = [boundsOfCoords(coords, 0, ends[0])];
  for (let k = 1; k < ends.length; k++) {
    const box = boundsOfCoords(coords, ends[k - 1], ends[k]);
    for (let other = 1; other < k; other++) if (boundsIntersect(box, boxes[other])) return false;
    if (!boundsContain(boxes[0], box) || !isInside(ends[k - 1]) || !isInside((ends[k - 1] + ends[k] - 1) >> 1))
      return false;
    boxes.push(box);
  }
  return true;
}

function regrouped(
  shape: PolygonShape,
  ends: readonly number[],
  groups: readonly number[],
  claim: Claim,
): PolygonShape {
  const rings = new RingTable(shape, ends);
  const shells = new Int32Array(ends.length).fill(NONE);
  if (!(claim === byWinding && groups.length === 1 && !shape.z && findShellsByWinding(rings, shells)))
    findShells(rings, groups, claim, shells.fill(NONE));
  const order = shellsFirst(shells);
  const found: number[] = [];
  for (let k = 1; k <= order.length; k++) if (k === order.length || shells[order[k]] === NONE) found.push(k);
  if (order.some((ring, k) => ring !== k)) return { ...reordered(shape, ends, order), polygonEnds: found };
  const isSame = found.length === groups.length && found.every((end, k) => end === groups[k]);
  return isSame ? shape : { ...shape, polygonEnds: found };
}

/** Fills in the shell of each ring that is a hole, by what contains what within each group of rings. */
function findShells(rings: RingTable, groups: readonly number[], claim: Claim, shells: Int32Array): void {
  groups.forEach((end, k) => {
    const first = k ? groups[k - 1] : 0;
    const isStated = (outer: number, ring: number): boolean => claim(rings, outer, ring, first);
    if (end - first < 2) return;
    const members = Array.from({ length: end - first }, (_, index) => first + index);
    findParents(rings, members, isStated, shells);
    // From the outside in, so that it is known whether a parent is a hole itself.
    const nested = members.filter((ring) => shells[ring] !== NONE);
    for (const ring of nested.sort((a, b) => Math.abs(rings.areas[b]) - Math.abs(rings.areas[a]))) {
      const parent = shells[ring];
      if (shells[parent] !== NONE || (!isStated(parent, ring) && rings.isInOtherPlane(parent, ring)))
        shells[ring] = NONE;
    }
  });
}

/** The numbers of all rings: each shell followed by its holes, and otherwise in the order in which they came. */
function shellsFirst(shells: Int32Array): number[] {
  const nextHole = new Int32Array(shells.length).fill(NONE);
  for (let ring = shells.length - 1; ring >= 0; ring--) {
    if (shells[ring] === NONE) continue;
    nextHole[ring] = nextHole[shells[ring]];
    nextHole[shells[ring]] = ring;
  }
  const order: number[] = [];
  for (let shell = 0; shell < shells.length; shell++)
    if (shells[shell] === NONE) for (let ring = shell; ring !== NONE; ring = nextHole[ring]) order.push(ring);
  return order;
}

/** Fills in the smallest ring around each. A coast can have a million rings, so each is tested only against its neighbours. */
function findParents(
  rings: RingTable,
  members: readonly number[],
  isStated: (outer: number, ring: number) => boolean,
  parents: Int32Array,
): void {
  const { boxes, areas } = rings;
  const bottom = members.reduce((least, ring) => Math.min(least, boxes[4 * ring + 1]), Infinity);
  const top = members.reduce((most, ring) => Math.max(most, boxes[4 * ring + 3]), -Infinity);
  const bands = Array.from({ length: Math.ceil(Math.sqrt(members.length) / 2) }, (): number[] => []);
  const bandOf = (y: number): number =>
    Math.max(0, Math.min(bands.length - 1, Math.floor(((y - bottom) * bands.length) / (top - bottom)) || 0));
  const middleOf = (ring: number, axis: number): number => (boxes[4 * ring + axis] + boxes[4 * ring + axis + 2]) / 2;
  // A sweep from west to east through horizontal bands, which hold the rings whose boxes it has entered.
  const waiting = members.toSorted((a, b) => boxes[4 * b] - boxes[4 * a]);
  for (const ring of members.toSorted((a, b) => middleOf(a, 0) - middleOf(b, 0))) {
    const [x, y] = [middleOf(ring, 0), middleOf(ring, 1)];
    while (waiting.length && !(boxes[4 * waiting[waiting.length - 1]] > x)) {
      const entered = waiting.pop() as number;
      const last = bandOf(boxes[4 * entered + 3]);
      for (let band = bandOf(boxes[4 * entered + 1]); band <= last; band++) bands[band].push(entered);
    }
    const open = bands[bandOf(y)];
    const around: number[] = [];
    let kept = 0;
    for (const other of open) {
      if (boxes[4 * other + 2] < x) continue;
      open[kept++] = other;
      if (boxes[4 * other + 1] <= y && boxes[4 * other + 3] >= y && Math.abs(areas[other]) > Math.abs(areas[ring]))
        around.push(other);
    }
    open.length = kept;
    around.sort((a, b) => Math.abs(areas[a]) - Math.abs(areas[b]));
    const holds = (outer: number): boolean => rings.holds(outer, ring, isStated(outer, ring));
    const nearest = around.find(holds) ?? NONE;
    // In a building of several storeys, a courtyard belongs to the floor at its own height.
    const isLevel = (outer: number): boolean => isStated(outer, ring) && !rings.isInOtherPlane(outer, ring);
    const isAloft = nearest !== NONE && rings.isInOtherPlane(nearest, ring);
    parents[ring] = (isAloft ? around.find((outer) => isLevel(outer) && holds(outer)) : undefined) ?? nearest;
  }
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
