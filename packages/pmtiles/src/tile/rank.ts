import { boxOf } from '../mvt/geometry.js';
import { EXTENT, GeometryType } from '../mvt/tags.js';
import { PieceFlag } from './piece.js';
import { everyNth, type PieceList } from './piece-list.js';
import { scratch } from './scratch.js';

/** The tile is halved this often into squares, each of which keeps a feature before any keeps more. */
const GRID_DEPTH = 6;
/** Scores are whole numbers below this. */
const SCORES = 1 << 16;

/**
 * The pieces of a tile, the one to keep longest first. After the priority, large shapes and lone ones come first; the
 * rest follow by lot, so that what is denser stays denser. Those that are only cover come last.
 */
export function rankPieces(pieces: PieceList, hasPriority: boolean): Uint32Array {
  const { count } = pieces;
  const cells = scratch(Uint16Array, count);
  // The depth of the largest square that a piece fills, or is the first in.
  const depths = scratch(Uint16Array, count);
  const scores = scratch(Uint16Array, count);
  for (let piece = 0; piece < count; piece++) {
    const { minX, minY, maxX, maxY } = boxOf(pieces.paths(piece));
    const size = pieces.type(piece) === GeometryType.point ? 0 : Math.max(maxX - minX, maxY - minY);
    cells[piece] = (cellOf(minY + maxY) << GRID_DEPTH) | cellOf(minX + maxX);
    depths[piece] = Math.max(0, Math.clz32(size) - Math.clz32(EXTENT));
    scores[piece] = (lotOf(pieces.number(piece)) * SCORES) / (1 + size / 8);
  }
  const byLot = sortedBy(scores, SCORES, everyNth(count, 1));
  const grids: Uint8Array[] = [];
  let covers = 0;
  for (let k = 0; k < count; k++) {
    const piece = byLot[k];
    const layer = pieces.layer(piece);
    const flags = pieces.flags(piece);
    grids[layer] ??= new Uint8Array(2 << (2 * GRID_DEPTH));
    if (flags & PieceFlag.cover) {
      depths[piece] = GRID_DEPTH + 2;
      covers++;
    } else {
      const loneDepth = flags & PieceFlag.margin ? GRID_DEPTH + 1 : claim(grids[layer], cells[piece]);
      depths[piece] = Math.min(depths[piece], loneDepth);
    }
  }
  const order = sortedBy(depths, GRID_DEPTH + 3, byLot);
  if (hasPriority) {
    const priorities = scratch(Float64Array, count);
    for (let piece = 0; piece < count; piece++) priorities[piece] = pieces.priority(piece);
    order.subarray(0, count - covers).sort((a, b) => priorities[b] - priorities[a] || 0);
  }
  return order;
}

/** Pieces by rising key, and otherwise as they were. Keys are whole numbers below `limit`. */
function sortedBy(keys: Uint16Array, limit: number, pieces: Uint32Array): Uint32Array {
  const starts = scratch(Uint32Array, limit + 1).fill(0);
  for (let k = 0; k < keys.length; k++) starts[keys[k] + 1]++;
  for (let key = 1; key < limit; key++) starts[key] += starts[key - 1];
  const sorted = scratch(Uint32Array, pieces.length);
  for (let k = 0; k < pieces.length; k++) sorted[starts[keys[pieces[k]]]++] = pieces[k];
  return sorted;
}

/** The column or row of the grid for twice a coordinate. */
function cellOf(doubled: number): number {
  return Math.max(0, Math.min(2 * EXTENT - 1, doubled)) >> (13 - GRID_DEPTH);
}

/** Marks a cell and the squares around it as taken, and gives the depth of the largest that was free. */
function claim(grid: Uint8Array, cell: number): number {
  let depth = GRID_DEPTH;
  for (let x = cell & ((1 << GRID_DEPTH) - 1), y = cell >> GRID_DEPTH; depth >= 0; depth--, x >>= 1, y >>= 1) {
    const square = (1 << (2 * depth)) | (y << depth) | x;
    if (grid[square]) break;
    grid[square] = 1;
  }
  return depth + 1;
}

/** A number from 0 up to 1 that a feature has in every tile and at every zoom, so that those agree on what they keep. */
function lotOf(number: number): number {
  let hash = Math.imul(number ^ (number >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return ((hash ^ (hash >>> 16)) >>> 0) / 2 ** 32;
}
