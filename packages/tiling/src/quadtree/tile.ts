import {
  type Bounds,
  boundsIntersect,
  type Destination,
  emptyBounds,
  extendBounds,
  GeoError,
  type Model,
  type OptionKinds,
  type Output,
  openInput,
  type ReadOptions,
  select,
  splitPath,
  validBounds,
  type WriteOptions,
  type WriteReport,
  writeModel,
} from '@geo/core/plugin';
import { rawRecords } from '@geo/shp';
import { Folder } from '../manifest/folder.js';
import type { Tile } from '../read/tile-store.js';
import { Cell, type SplitRule, split } from '../write/cells.js';
import { manifestName, nameInFolder, supersedeTiles } from '../write/destination.js';
import { distribute } from '../write/distribute.js';
import { Measures, SIZE, STRIDE } from '../write/measures.js';
import { PassProgress } from '../write/progress.js';
import { Scratch } from '../write/scratch.js';
import { type Layer, stage } from './stage.js';
import { readSummary, writeSummary } from './summary.js';

/** Options of `tile`. */
export interface TileOptions extends WriteOptions {
  /** A tile is split while its .shp would be larger than this; 4,000,000 by default. */
  readonly maxBytes?: number;
  /** The last level, whose tiles are not split; 24 by default and 48 at most. */
  readonly maxDepth?: number;
  /** Keeps only the features whose boxes touch this one, which is in the source's CRS. */
  readonly bounds?: Bounds;
  /** Of the tables. By default a shapefile keeps its own and any other source gets UTF-8. */
  readonly encoding?: string;
}

export const TILE_OPTIONS: OptionKinds<TileOptions, WriteOptions> = {
  bounds: 'object',
  encoding: 'text',
  maxBytes: 'number',
  maxDepth: 'number',
};

const MAX_BYTES = 4_000_000;
const MAX_DEPTH = 24;
/** Rows and columns stay exact, and a double can hardly be halved more often. */
const DEEPEST = 48;
const SHP_HEADER_BYTES = 100;
/** What may lie beside a tile: its own files, and the indexes that other programs add. */
const TILE_FILES = ['shp', 'shx', 'dbf', 'prj', 'cpg', 'qpj', 'qix', 'sbn', 'sbx'];
const NOWHERE = { minX: 0, minY: 0, maxX: 0, maxY: 0 };

/**
 * Splits a model into a quadtree of shapefiles. For the destination `out/roads.shp` these are
 * `out/roads_LEVEL_ROW_COLUMN.shp`, listed in `out/roads.summary`, which `openTiles` opens.
 * Each feature is stored once and whole, in the smallest tile that contains it.
 */
export async function tile(model: Model, destination: Destination, options: TileOptions = {}): Promise<WriteReport> {
  const { bounds, crs = 'keep', encoding, signal } = options;
  const rule = splitRule(options);
  const name = manifestName(destination, ['summary', 'shp']);
  const selected = bounds ? select(model, { bounds }) : model;
  const records = crs === 'keep' && encoding === undefined ? rawRecords(model) : undefined;
  const report = await writeModel(selected, name, options, { extension: 'summary' }, (output) =>
    Scratch.use(signal, async (scratch) => {
      output.reporter.checkOptions(options, TILE_OPTIONS);
      await supersedeTiles(output, options, listTiles, TILE_FILES);
      const progress = new PassProgress(records ? 3 : 4, records ? model.count : selected.count, options);
      const layers = records
        ? [{ suffix: '', records }]
        : await stage(output, { ...options, onProgress: stepsOf(progress) }, scratch);
      const job = { output, rule, progress, scratch };
      const measured: Measures[] = [];
      for (const layer of layers) measured.push(await measure(layer, records && bounds, job));
      progress.total = measured.reduce((sum, { count }) => sum + count, 0);
      const extent = validBounds(measured.reduce((all, { bounds }) => extendBounds(all, bounds), emptyBounds()));
      let tiles: Tile[] = [];
      for (const [k, layer] of layers.entries())
        tiles = tiles.concat(await writeLayer(layer, measured[k], extent, job));
      output.supersede(sidecarsOf(tiles, splitPath(output.name).stem));
      await writeSummary(await output.create(), tiles);
      return tiles.reduce((sum, { count = 0 }) => sum + count, 0);
    }),
  );
  const [summary] = report.files;
  const isBefore = (a: string, b: string): boolean => a === summary || (b !== summary && a < b);
  return { ...report, files: report.files.toSorted((a, b) => (isBefore(a, b) ? -1 : 1)) };
}

interface Job {
  readonly output: Output;
  readonly rule: SplitRule;
  readonly progress: PassProgress;
  readonly scratch: Scratch;
}

function splitRule({ maxBytes = MAX_BYTES, maxDepth = MAX_DEPTH }: TileOptions): SplitRule {
  if (!(maxBytes > SHP_HEADER_BYTES)) {
    const reason = `maxBytes (--max-bytes) must be above the ${SHP_HEADER_BYTES} bytes of an empty .shp, not ${maxBytes}`;
    throw new GeoError('invalid-argument', reason);
  }
  if (!(Number.isInteger(maxDepth) && maxDepth >= 0 && maxDepth <= DEEPEST)) {
    throw new GeoError('invalid-argument', `maxDepth must be a whole number from 0 to ${DEEPEST}, not ${maxDepth}`);
  }
  return { maxBytes: maxBytes - SHP_HEADER_BYTES, maxDepth };
}

function listTiles(name: string, options: ReadOptions): Promise<string[]> {
  return openInput(name, options, ['summary'], async (input) => {
    const tiles = await readSummary(input, Folder.of(name, options, input));
    await input.close();
    return tiles.map((old) => old.name);
  });
}

/** The suffixes of the files that may lie beside the tiles, and that not every tile is written with. */
function* sidecarsOf(tiles: readonly Tile[], stem: string): Generator<string> {
  for (const { name } of tiles)
    for (const extension of TILE_FILES.slice(3)) yield `${splitPath(name).stem.slice(stem.length)}.${extension}`;
}

function stepsOf(progress: PassProgress): WriteOptions['onProgress'] {
  let before = 0;
  return ({ done }) => {
    progress.step(done - before);
    before = done;
  };
}

async function measure({ records }: Layer, window: Bounds | undefined, { progress, scratch }: Job): Promise<Measures> {
  const measures = new Measures(scratch);
  for await (const chunk of records.measure(scratch.signal)) {
    for (let at = 0; window && at < chunk.length; at += STRIDE) {
      const box = { minX: chunk[at], minY: chunk[at + 1], maxX: chunk[at + 2], maxY: chunk[at + 3] };
      if (!boundsIntersect(window, box)) chunk[at + SIZE] = 0;
    }
    await measures.add(chunk);
    progress.step(chunk.length / STRIDE);
  }
  return measures;
}

async function writeLayer(layer: Layer, measures: Measures, extent: Bounds | undefined, job: Job): Promise<Tile[]> {
  const { output, rule, progress, scratch } = job;
  const root = new Cell(extent ?? NOWHERE);
  root.bytes = measures.bytes;
  await split(root, () => measures.chunks(), rule);
  const load = { entries: layer.records.entries(scratch.signal), measures: measures.chunks(), onStep: progress.step };
  const buckets = await distribute(root, load, scratch);
  const cells = root.takeApart().filter((cell) => cell.count);
  output.reporter.checkLimit('tiles', cells.length);
  progress.step(cells.reduce((leftOut, { count }) => leftOut - count, measures.count));
  const entriesOf = buckets.reader();
  const tiles: Tile[] = [];
  // Each cell is let go once it is written, which makes room for the names of its files.
  for (cells.reverse(); cells.length; ) {
    const { level, row, column, bounds, count, bytes, key, extent: own } = cells.pop() as Cell;
    const suffix = `_${level}_${row}_${column}${layer.suffix}`;
    const part = output.part(`${suffix}.shp`);
    if (level === rule.maxDepth && bytes > rule.maxBytes) {
      const reason = `the tile is larger than maxBytes, but is not split at level ${level}: its features lie too close together`;
      output.reporter.warn('depth-limit', reason, { file: part.name });
    }
    await layer.records.write(part, entriesOf(key), validBounds(own));
    tiles.push({ name: nameInFolder(part.name), bounds, count });
    progress.step(count);
  }
  await buckets.close();
  return tiles;
}
