import { type Bounds, splitWindow } from './bounds.js';

/** A packed, read-only index of boxes, at about 22 bytes each. */
export interface BoxIndex {
  /** Adds the next item; one without a box is never found. Add all before the first search. */
  add(box: Bounds | undefined): void;
  /** The numbers, ascending, of the items that touch a window, and perhaps of a few that only come very near. */
  search(window: Bounds): Uint32Array;
}

const FLOAT_MAX = 3.4e38;

/** Boxes are held as 32-bit floats, so each edge moves outward by more than the rounding can take back. */
function outward(value: number, direction: 1 | -1): number {
  return Math.max(-FLOAT_MAX, Math.min(FLOAT_MAX, value + direction * (Math.abs(value) * 2 ** -23 + 1e-37)));
}

/** Makes an index for exactly `count` items. */
export async function createBoxIndex(count: number): Promise<BoxIndex> {
  if (!count) return { add: () => undefined, search: () => new Uint32Array(0) };
  const { default: Flatbush } = await import('flatbush');
  const tree = new Flatbush(count, 16, Float32Array);
  const boxless = new Uint8Array(Math.ceil(count / 8));
  let [lastX, lastY] = [0, 0];
  let finished = false;
  return {
    add(box) {
      if (box && box.minX <= box.maxX && box.minY <= box.maxY) {
        lastX = outward(box.minX, -1);
        lastY = outward(box.minY, -1);
        tree.add(lastX, lastY, outward(box.maxX, 1), outward(box.maxY, 1));
      } else {
        const item = tree.add(lastX, lastY);
        boxless[item >>> 3] |= 1 << (item & 7);
      }
    },
    search(window) {
      if (!finished) tree.finish();
      finished = true;
      const hasBox = (item: number): boolean => !(boxless[item >>> 3] & (1 << (item & 7)));
      const [found, more] = splitWindow(window).map(({ minX, minY, maxX, maxY }) =>
        tree.search(
          Math.min(minX, FLOAT_MAX),
          Math.min(minY, FLOAT_MAX),
          Math.max(maxX, -FLOAT_MAX),
          Math.max(maxY, -FLOAT_MAX),
          hasBox,
        ),
      );
      return Uint32Array.from(more ? new Set([...found, ...more]) : found).sort();
    },
  };
}
