import type { Path } from '../mvt/geometry.js';
import { findContacts } from './contacts.js';
import { nested } from './nesting.js';
import { Outline } from './outline.js';
import { corners, snapped } from './snap.js';

/** Rounding the points where edges cross can make others cross, so the repair is repeated. Twice is usually enough. */
const ROUNDS_ON_A_GRID = 8;
/** Clipper2 discards triangles with a side of one unit, however long they are, so it gets finer units. */
const FINENESS = 16;

let clipper: typeof import('clipper2-ts') | undefined;

/** Await this before `validRings`. */
export async function loadRepair(): Promise<void> {
  clipper ??= await import('clipper2-ts');
}

/** Rounded rings as valid polygons, each shell before its holes; none if they have no area. */
export function validRings(given: readonly Path[]): Path[] {
  let rings = withArea(given);
  for (let round = 1; rings.length; round++) {
    const valid = untangled(rings);
    if (valid) return valid;
    // An ever coarser grid ends any tangle, if only by leaving nothing of it.
    const step = 2 ** Math.floor(round / ROUNDS_ON_A_GRID);
    rings = withArea(united(round % ROUNDS_ON_A_GRID ? rings : withArea(rings.map((ring) => snapped(ring, step)))));
  }
  return [];
}

function withArea(rings: readonly Path[]): Path[] {
  return rings.map(corners).filter((ring) => ring.length);
}

/** Rings that are valid, or that only touch, as valid polygons. No edge moves. Undefined if they cross or overlap. */
function untangled(rings: readonly Path[]): Path[] | undefined {
  let touches: Map<number, [x: number, y: number][]> | undefined;
  const isPlanar = findContacts(rings, (edge, x, y) => {
    touches ??= new Map();
    if (!touches.get(edge)?.push([x, y])) touches.set(edge, [[x, y]]);
  });
  if (!isPlanar) return undefined;
  if (!touches) return nested(rings);
  const outline = new Outline();
  let edge = 0;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      let [x, y] = [ring[i], ring[i + 1]];
      const distance = (stop: readonly number[]): number => Math.abs(stop[0] - x) + Math.abs(stop[1] - y);
      for (const stop of touches.get(edge++)?.sort((a, b) => distance(a) - distance(b)) ?? []) {
        outline.add(x, y, stop[0], stop[1]);
        [x, y] = stop;
      }
      outline.add(x, y, ring[(i + 2) % ring.length], ring[(i + 3) % ring.length]);
    }
  }
  const apart = outline.rings();
  return apart && nested(apart);
}

/**
 * Under the non-zero rule, both loops of a figure of eight stay, and what rounding has turned over leaves no gap.
 * The rings must have only corners: Clipper2 can loop for ever on one that runs straight back along a level line.
 */
function united(rings: readonly Path[]): Path[] {
  if (!clipper) throw new Error('loadRepair() must be awaited first');
  const paths = rings.map((ring) => {
    const points: { x: number; y: number }[] = [];
    for (let i = 0; i < ring.length; i += 2) points.push({ x: FINENESS * ring[i], y: FINENESS * ring[i + 1] });
    return points;
  });
  return clipper.union(paths, clipper.FillRule.NonZero).map((points) => {
    const ring: Path = [];
    for (const { x, y } of points) ring.push(x / FINENESS, y / FINENESS);
    return snapped(ring, 1);
  });
}
