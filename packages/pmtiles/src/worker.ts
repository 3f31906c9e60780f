// What worker threads are told to call.
import { release } from './memory.js';
import { type CutJob, type CutPieces, cutRecords } from './tile/cut.js';
import { type MadeTiles, makeTiles, type TileJob } from './tile/make-tiles.js';

/** `cutRecords`, which also frees the job's records. */
export function cut(job: CutJob): CutPieces | undefined {
  const pieces = cutRecords(job);
  release(job.records);
  return pieces;
}

/** `makeTiles`, which also frees the job's pieces. */
export async function make(job: TileJob): Promise<MadeTiles> {
  const tiles = await makeTiles(job);
  release(job.pieces);
  return tiles;
}
