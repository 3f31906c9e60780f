import type { Bounds } from './bounds.js';

const BOX_ORDER = 16;
const LAST_CELL = 2 ** BOX_ORDER - 1;

let steps: Uint16Array | undefined;

/**
 * How far along the Hilbert curve a cell lies, in a square of `2 ** order` cells a side. The curve runs from 0, 0 to
 * the last column of row 0, as in PMTiles. `order` is at most 26, so that the key is exact.
 */
export function hilbertKey(column: number, row: number, order: number): number {
  steps ??= Uint16Array.from({ length: 1 << 10 }, (_, index) => stepOf(index >> 8, (index >> 4) & 15, index & 15));
  // The table takes four levels a step, so the order is padded with levels of zeros. Each of those mirrors the curve,
  // and starting mirrored undoes an odd number of them.
  let turn = order & 1;
  let key = 0;
  for (let shift = (order - 1) & ~3; shift >= 0; shift -= 4) {
    const step = steps[(turn << 8) | (((column >> shift) & 15) << 4) | ((row >> shift) & 15)];
    key = key * 256 + (step & 255);
    turn = step >> 8;
  }
  return key;
}

/**
 * Four levels of the curve: their eight bits of the key, and above those how the last quadrant is turned. The low bit
 * of a turn says that a quadrant is mirrored on its diagonal, and the high bit that it is turned by half.
 */
function stepOf(turn: number, column: number, row: number): number {
  let [swap, flip, key] = [turn & 1, turn >> 1, 0];
  for (let bit = 3; bit >= 0; bit--) {
    const differs = ((column ^ row) >> bit) & 1;
    const x = ((column >> bit) & 1) ^ flip ^ (swap & differs);
    const isLow = x ^ differs ^ 1;
    key = (key << 2) | (x << 1) | differs;
    swap ^= isLow;
    flip ^= isLow & x;
  }
  return (flip << 9) | (swap << 8) | key;
}

/** A key below 2^32 by which boxes that are near each other sort together. A middle outside `extent` counts as on its edge. */
export function hilbertKeyOfBox(box: Bounds, extent: Bounds): number {
  return hilbertKey(
    cellOf(box.minX / 2 + box.maxX / 2, extent.minX, extent.maxX),
    cellOf(box.minY / 2 + box.maxY / 2, extent.minY, extent.maxY),
    BOX_ORDER,
  );
}

function cellOf(value: number, min: number, max: number): number {
  const cell = Math.floor((LAST_CELL * (value - min)) / (max - min));
  return cell > 0 ? Math.min(cell, LAST_CELL) : 0;
}
