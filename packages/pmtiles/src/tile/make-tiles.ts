import { ByteBuffer } from '@geo/core/plugin';
import { reserveAmply } from '../memory.js';
import { loadRepair } from '../polygon/repair.js';
import { sameBytes } from '../same-bytes.js';
import { wordsOf } from '../stage/record.js';
import type { TileSchema } from './encode.js';
import { type FittedTile, fitTile } from './fit.js';
import { PieceList } from './piece-list.js';
import { withScratch } from './scratch.js';

/** The pieces of some tiles, end to end. */
export interface TileJob extends TileSchema {
  readonly pieces: Uint8Array;
  /** Where those of each tile end. */
  readonly ends: readonly number[];
  readonly hasPolygons: boolean;
  /** The size to thin tiles to; Infinity to keep all. */
  readonly limit: number;
}

interface MadeTile extends Pick<FittedTile, 'isFull' | 'isCoarsened'> {
  /** Where its bytes end. */
  readonly end: number;
}

/** Packed tiles, end to end. */
export interface MadeTiles {
  readonly bytes: Uint8Array;
  readonly tiles: readonly MadeTile[];
  /** Pairs of a record's number and its new standing. */
  readonly demoted: Uint32Array;
}

/** Repairs, thins, encodes and packs tiles. */
export async function makeTiles(job: TileJob): Promise<MadeTiles> {
  if (job.hasPolygons) await loadRepair();
  const out = new ByteBuffer(Math.min(job.pieces.length, 1 << 19));
  const demoted = new ByteBuffer(0);
  const tiles: MadeTile[] = [];
  let before: Uint8Array | undefined;
  for (const [k, end] of job.ends.entries()) {
    const pieces = job.pieces.subarray(k ? job.ends[k - 1] : 0, end);
    // Inside a large polygon, tile after tile is the same.
    if (before && sameBytes(before, pieces)) {
      out.append(out.content.subarray(k > 1 ? tiles[k - 2].end : 0));
      tiles.push({ ...tiles[k - 1], end: out.length });
    } else tiles.push(withScratch(() => addTile(pieces, job, out, demoted)));
    before = pieces;
  }
  return { bytes: out.content, tiles, demoted: wordsOf(demoted.content) };
}

function addTile(pieces: Uint8Array, job: TileJob, out: ByteBuffer, demoted: ByteBuffer): MadeTile {
  const { packed, isFull, isCoarsened, demoted: pairs } = fitTile(new PieceList(pieces), job, job.limit);
  reserveAmply(out, packed.length);
  out.append(packed);
  if (pairs) demoted.append(new Uint8Array(pairs.buffer, pairs.byteOffset, pairs.byteLength));
  return { end: out.length, isFull, isCoarsened };
}
