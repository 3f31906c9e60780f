import { RecordSorter, readAhead } from '@geo/core/plugin';
import { firstIdOf, type TileRange } from '../archive/tile-id.js';
import type { TileBlock, TileStore } from '../archive/tile-store.js';
import { release } from '../memory.js';
import type { StagedChunk, StagedSource } from '../stage/staged-source.js';
import { type CutJob, type CutPieces, halves } from '../tile/cut.js';
import type { Crew } from './crew.js';
import type { ZoomReport } from './report.js';
import type { Standings } from './standings.js';
import { tileJobs } from './tile-jobs.js';

/** The temporary files and the threads of one write. */
export interface Workspace {
  readonly source: StagedSource;
  readonly store: TileStore;
  readonly crew: Crew;
}

/** What is the same for all zooms. */
export interface Tiling extends Workspace {
  readonly margin: number;
  readonly maxTileBytes: number;
  readonly hasPriority: boolean;
  readonly signal: AbortSignal | undefined;
}

/** One zoom to make. */
export interface ZoomPlan {
  readonly zoom: number;
  readonly isLast: boolean;
  readonly standings: Standings;
  /** Is told the share of the zoom that is done. */
  readonly onProgress: (share: number) => void;
}

/** The tiles of one zoom. */
export interface MadeZoom {
  readonly blocks: readonly TileBlock[];
  readonly report: ZoomReport;
  /** Whether a tile has room for features that weren't cut because of their standing. */
  readonly hasSpareRoom: boolean;
}

/** What is sorted in memory at a time, and the room for that and for the pieces of one more job. */
const SORTED_BYTES = 4 << 20;
const SORTER_ROOM = 6 << 20;
const CUTTING_SHARE = 1 / 3;

/** Cuts all records into pieces, sorts those by tile, and makes the tiles. */
export async function makeZoom(tiling: Tiling, plan: ZoomPlan): Promise<MadeZoom> {
  const { source, store, maxTileBytes, hasPriority, signal } = tiling;
  const { zoom, isLast, standings } = plan;
  const sorter = new RecordSorter({ signal, runBytes: SORTED_BYTES });
  // Growing step by step would leave as much garbage again.
  sorter.buffer.reserve(Math.min(SORTER_ROOM, source.size));
  const room = sorter.buffer.bytes;
  try {
    const { lacking, pieceBytes } = await cutAll(tiling, plan, sorter);
    const report = { zoom, tiles: 0, largestTileBytes: 0, oversizedTiles: 0, coarsenedTiles: 0, leftOut: 0 };
    const layers = source.layers.map(({ name, keys }) => ({ name, keys }));
    const limit = isLast ? Infinity : maxTileBytes;
    const jobs = tileJobs(sorter, pieceBytes, { layers, hasPriority, hasPolygons: source.survey.hasPolygons, limit });
    for await (const [{ places, sorted }, { bytes, tiles, demoted }] of tiling.crew.run('make', jobs)) {
      // Unless all pieces fitted into it, the sorter is done with its first buffer by now.
      if (sorter.buffer.bytes !== room) release(room);
      for (const [k, { end, isFull, isCoarsened }] of tiles.entries()) {
        const tile = bytes.subarray(k ? tiles[k - 1].end : 0, end);
        store.add(firstIdOf(zoom) + places[k], tile);
        if (isFull) lacking.delete(places[k]);
        report.tiles++;
        report.largestTileBytes = Math.max(report.largestTileBytes, tile.length);
        report.oversizedTiles += Number(tile.length > maxTileBytes);
        report.coarsenedTiles += Number(isCoarsened);
      }
      standings.demote(demoted, zoom);
      release(bytes);
      release(demoted);
      await store.drain();
      plan.onProgress(CUTTING_SHARE + ((1 - CUTTING_SHARE) * sorted) / sorter.count);
    }
    report.leftOut = standings.endZoom(zoom);
    return { blocks: await store.endZoom(), report, hasSpareRoom: lacking.size > 0 };
  } finally {
    await sorter.close();
    release(room);
  }
}

interface CutZoom {
  /** The tiles that lack a feature because of its standing. */
  readonly lacking: Set<number>;
  readonly pieceBytes: number;
}

/** Puts all pieces into the sorter. */
async function cutAll({ source, margin, crew }: Tiling, plan: ZoomPlan, sorter: RecordSorter): Promise<CutZoom> {
  const { zoom, isLast } = plan;
  const lacking = new Set<number>();
  let pieceBytes = 0;
  const jobFor = async (chunk: StagedChunk, window: TileRange): Promise<CutJob> => {
    const { layer, firstNumber, count } = chunk;
    const standings = plan.standings.of(firstNumber, count);
    return { records: await source.bytesOf(chunk), standings, firstNumber, layer, zoom, isLast, margin, window };
  };
  const take = async (chunk: StagedChunk, window: TileRange, pieces: CutPieces | undefined): Promise<void> => {
    if (!pieces) {
      for (const half of halves(window)) await take(chunk, half, await crew.do('cut', await jobFor(chunk, half)));
      return;
    }
    const { bytes, tiles, ends } = pieces;
    const start = sorter.buffer.length;
    sorter.buffer.append(bytes);
    pieceBytes += bytes.length;
    release(bytes);
    for (let k = 0; k < tiles.length; k++) sorter.add(tiles[k], start + ends[k]);
    for (const tile of pieces.lacking) lacking.add(tile);
    await sorter.drain();
  };
  const world: TileRange = { minX: -1, minY: 0, maxX: 2 ** zoom, maxY: 2 ** zoom - 1 };
  async function* jobs(): AsyncGenerator<[StagedChunk, CutJob]> {
    for (const chunk of source.chunks) yield [chunk, await jobFor(chunk, world)];
  }
  for await (const [chunk, pieces] of crew.run('cut', readAhead(jobs()))) {
    await take(chunk, world, pieces);
    plan.onProgress((CUTTING_SHARE * (chunk.firstNumber + chunk.count)) / source.records);
  }
  return { lacking, pieceBytes };
}
