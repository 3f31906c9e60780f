import { ByteBuffer } from '@geo/core/plugin';
import { withTemporaries } from '../memory.js';
import { loadRepair } from '../polygon/repair.js';
import { sameBytes } from '../same-bytes.js';
import type { TileSchema } from './encode.js';
import { type FittedTile, fitTile } from './fit.js';
import { PieceList } from './piece-list.js';

/** The pieces of some tiles, end to end. */
export interface TileJob extends TileSchema {
  readonly pieces: Uint8Array;
  /** Where those of each tile end. */
  readonly ends: readonly number[];
  readonly hasPolygons: boolean;
  /** The size to thin tiles to; Infinity to keep all. */
  readonly limit: number;
}

/** Packed tiles, end to end. */
export interface MadeTiles {
  readonly bytes: Uint8Array;
  readonly tiles: readonly (Pick<FittedTile, 'isFull' | 'isCoarsened'> & { readonly end: number })[];
  /** Pairs of a record's number and its new standing. */
  readonly demoted: Uint32Array;
}

/** Repairs, thins, encodes and packs tiles. */
export async function makeTiles(job: TileJob): Promise<MadeTiles> {
  if (job.hasPolygons) await loadRepair();
  return withTemporaries(() => {
    const out = new ByteBuffer(Math.min(job.pieces.length, 1 << 19));
    const tiles: MadeTiles['tiles'][number][] = [];
    const demoted: Uint32Array[] = [];
    let last: { bytes: Uint8Array; tile: FittedTile } | undefined;
    for (const [k, end] of job.ends.entries()) {
      const bytes = job.pieces.subarray(k ? job.ends[k - 1] : 0, end);
      // Inside a large polygon, tile after tile is the same.
      if (!last || !sameBytes(last.bytes, bytes)) last = { bytes, tile: fitTile(new PieceList(bytes), job, job.limit) };
      const { packed, isFull, isCoarsened } = last.tile;
      out.append(packed);
      tiles.push({ end: out.length, isFull, isCoarsened });
      if (last.tile.demoted) demoted.push(last.tile.demoted);
    }
    return { bytes: out.content, tiles, demoted: joined(demoted) };
  });
}

function joined(lists: readonly Uint32Array[]): Uint32Array {
  const all = new Uint32Array(lists.reduce((sum, list) => sum + list.length, 0));
  for (let k = 0, at = 0; k < lists.length; at += lists[k++].length) all.set(lists[k], at);
  return all;
}
