import type { RingTable } from './ring-table.js';

/** Fewer rings are cheap to test one by one, and too few to tell a careful writer from a lucky one. */
const MANY_RINGS = 64;
const SPOT_CHECKS = 8;
/** A grid with more entries than this for each ring would cost more than it saves. */
const ENTRIES_PER_RING = 16;

/**
 * For a shape of many rings whose winding holds up to spot checks: fills in the shell of each counter-clockwise ring.
 * Points are tested only where a hole lies in the boxes of several shells. False if the winding can't be trusted.
 */
export function findShellsByWinding(rings: RingTable, shellOf: Int32Array): boolean {
  const { areas, boxes } = rings;
  if (areas.length < MANY_RINGS) return false;
  const shells: number[] = [];
  for (let ring = 0; ring < areas.length; ring++) if (!(areas[ring] > 0)) shells.push(ring);
  if (!shells.length || shells.length === areas.length || !passesSpotChecks(rings)) return false;
  const shellsNear = gridOf(
    boxes,
    shells.sort((a, b) => areas[b] - areas[a]),
  );
  if (!shellsNear) return false;
  for (let hole = 0; hole < areas.length; hole++) {
    if (!(areas[hole] > 0)) continue;
    let shell = -1;
    for (const larger of shellsNear(hole)) {
      if (-areas[larger] <= areas[hole] || !rings.boxHolds(larger, hole)) continue;
      if (shell >= 0 && rings.holds(shell, hole, true)) break;
      shell = larger;
    }
    if (shell < 0) return false;
    shellOf[hole] = shell;
  }
  return true;
}

/** A hole lies in an odd number of other rings, and a shell in an even number. */
function passesSpotChecks(rings: RingTable): boolean {
  const { areas } = rings;
  for (let k = 0; k < SPOT_CHECKS; k++) {
    const ring = Math.floor(((k + 0.5) * areas.length) / SPOT_CHECKS);
    let isHole = false;
    for (let outer = 0; outer < areas.length; outer++)
      if (Math.abs(areas[outer]) > Math.abs(areas[ring]) && rings.holds(outer, ring, false)) isHole = !isHole;
    if (isHole !== areas[ring] > 0) return false;
  }
  return true;
}

/** Gives the shells whose boxes come near the middle of a ring's box, in the order in which they are listed here. */
function gridOf(boxes: Float64Array, shells: readonly number[]): ((ring: number) => readonly number[]) | undefined {
  const side = Math.ceil(Math.sqrt(shells.length));
  const [columnOf, rowOf] = [0, 1].map((axis) => {
    const least = shells.reduce((edge, shell) => Math.min(edge, boxes[4 * shell + axis]), Infinity);
    const most = shells.reduce((edge, shell) => Math.max(edge, boxes[4 * shell + axis + 2]), -Infinity);
    return (value: number): number => Math.max(0, Math.min(side - 1, ((value - least) * side) / (most - least))) | 0;
  });
  const cells = Array.from({ length: side * side }, (): number[] => []);
  let room = (ENTRIES_PER_RING * boxes.length) / 4;
  for (const shell of shells) {
    const at = 4 * shell;
    const [first, last] = [columnOf(boxes[at]), columnOf(boxes[at + 2])];
    for (let row = rowOf(boxes[at + 1]); row <= rowOf(boxes[at + 3]); row++) {
      for (let column = first; column <= last; column++) cells[row * side + column].push(shell);
      room -= last - first + 1;
    }
    if (room < 0) return undefined;
  }
  const middle = (at: number): number => (boxes[at] + boxes[at + 2]) / 2;
  return (ring) => cells[rowOf(middle(4 * ring + 1)) * side + columnOf(middle(4 * ring))];
}
