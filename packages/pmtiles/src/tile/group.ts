import { appendRange, ByteBuffer, hilbertKey } from '@geo/core/plugin';

/** Pieces end to end, with those of each tile together. Tiles are named by their place along the zoom's curve. */
export interface PieceGroups {
  readonly bytes: Uint8Array;
  readonly tiles: Float64Array;
  /** Where the pieces of each tile end. */
  readonly ends: Uint32Array;
}

/** Groups pieces, given each one's tile, as counted row by row, and its end. That leaves far fewer records to sort. */
export function groupByTile(
  pieces: ByteBuffer,
  tiles: readonly number[],
  ends: readonly number[],
  zoom: number,
): PieceGroups {
  const groupsByTile = new Map<number, number>();
  const groups = new Uint32Array(tiles.length);
  const sizes: number[] = [];
  for (let k = 0, start = 0; k < tiles.length; start = ends[k++]) {
    let group = k && tiles[k] === tiles[k - 1] ? groups[k - 1] : groupsByTile.get(tiles[k]);
    if (group === undefined) {
      group = sizes.push(0) - 1;
      groupsByTile.set(tiles[k], group);
    }
    groups[k] = group;
    sizes[group] += ends[k] - start;
  }
  // Each group's start moves on to its end as it is filled.
  const filled = new Uint32Array(sizes.length);
  for (let group = 1; group < sizes.length; group++) filled[group] = filled[group - 1] + sizes[group - 1];
  const out = new ByteBuffer(pieces.length);
  for (let k = 0, start = 0; k < tiles.length; start = ends[k++]) {
    out.length = filled[groups[k]];
    appendRange(out, pieces, start, ends[k]);
    filled[groups[k]] = out.length;
  }
  const side = 2 ** zoom;
  const places = new Float64Array(sizes.length);
  for (const [tile, group] of groupsByTile) places[group] = hilbertKey(tile % side, Math.floor(tile / side), zoom);
  return { bytes: out.bytes, tiles: places, ends: filled };
}
