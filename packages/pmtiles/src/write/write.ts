import { type Destination, type Model, type Output, parseCrs, writeModel } from '@geo/core/plugin';
import { firstIdOf } from '../archive/tile-id.js';
import { TileStore } from '../archive/tile-store.js';
import { writeArchive } from '../archive/write-archive.js';
import { gzip } from '../gzip/gzip.js';
import { WEB_MERCATOR } from '../mercator.js';
import { StagedSource } from '../stage/staged-source.js';
import { Crew } from './crew.js';
import { sourceLayers } from './layers.js';
import { checkWriteOptions, DEFAULT_MARGIN, DEFAULT_TILE_BYTES, type PmtilesWriteOptions } from './options.js';
import { type PmtilesReport, warnOfLosses, type ZoomReport } from './report.js';
import { Standings } from './standings.js';
import { type MadeZoom, makeZoom, type Tiling, type Workspace } from './zoom.js';

/** The share of the progress that reading the source stands for. */
const READING_SHARE = 0.2;
/** For a source of this size, the workers start while it is still being read. */
const LARGE_SOURCE_BYTES = 8 << 20;
/** A piece names its layer in 16 bits. */
const MOST_LAYERS = 2 ** 16;

/**
 * Writes a model in any CRS as vector tiles in a PMTiles archive, which web maps show from a static host. The last
 * zoom has every feature, and the report says what each lower one leaves out.
 */
export async function writePmtiles(
  model: Model,
  destination: Destination,
  options: PmtilesWriteOptions = {},
): Promise<PmtilesReport> {
  let zooms: ZoomReport[] = [];
  // Each layer is reprojected on its own, straight from its CRS.
  const report = await writeModel(
    model,
    destination,
    { ...options, crs: 'keep' },
    { extension: 'pmtiles' },
    async (output) => {
      await checkRequest(output, options);
      const source = new StagedSource(options, output.reporter);
      const crew = new Crew(options.threads);
      const store = new TileStore();
      try {
        zooms = await writeTiles(output, options, { source, crew, store });
        return source.placed;
      } finally {
        await Promise.all([crew, source, store].map((scratch) => scratch.close()));
      }
    },
  );
  return { ...report, zooms };
}

async function checkRequest({ reporter }: Output, options: PmtilesWriteOptions): Promise<void> {
  checkWriteOptions(options, reporter);
  const { crs = 'keep' } = options;
  if (crs !== 'keep' && !(await parseCrs(crs)).equals(await parseCrs(WEB_MERCATOR)))
    throw reporter.error('crs', 'tiles are always in Web Mercator (EPSG:3857); leave out the crs option (--crs)');
}

async function writeTiles(output: Output, options: PmtilesWriteOptions, workspace: Workspace): Promise<ZoomReport[]> {
  const { source, crew, store } = workspace;
  const { model, reporter } = output;
  const { minZoom = 0, margin = DEFAULT_MARGIN, maxTileBytes = DEFAULT_TILE_BYTES, priority, signal } = options;
  const file = await output.create();
  let done = 0;
  const advance = (to: number, total: number | undefined): void => {
    done = Math.max(done, Math.floor(to));
    options.onProgress?.({ done, total });
  };

  const layers = sourceLayers(model, options.layer);
  if (layers.length > MOST_LAYERS) throw reporter.error('unsupported', `tiles can have at most ${MOST_LAYERS} layers`);
  const { dataType } = model.descriptor;
  const declared = dataType.properties.map(({ sourceName }) => sourceName);
  if (!dataType.isOpen) checkPriority(output, priority, declared);
  const afterBatch = (): void => {
    if (source.size > LARGE_SOURCE_BYTES) crew.start();
    advance(READING_SHARE * source.read, model.count);
  };
  for (const layer of layers) await source.addLayer(layer, afterBatch);
  const found = source.layers.flatMap(({ keys }) => keys);
  if (source.placed) checkPriority(output, priority, found);

  const tiling = { ...workspace, margin, maxTileBytes, hasPriority: priority !== undefined, signal };
  const { read: total, survey } = source;
  const made = await makeZooms(tiling, options, (share) =>
    advance(total * (READING_SHARE + (1 - READING_SHARE) * share), total),
  );
  await crew.close();
  const zooms = made.map(({ report }) => report);
  const blocks = made.flatMap((zoom) => zoom.blocks);
  if (!source.placed) {
    // An archive must have a tile, if only one without layers.
    reporter.warn('empty', 'no feature has a place on the map, so the archive shows nothing');
    store.add(firstIdOf(minZoom), gzip(new Uint8Array(0)));
    blocks.push(...(await store.endZoom()));
  }
  warnOfLosses(zooms, source.records, maxTileBytes, reporter);

  const maxZoom = minZoom + made.length - 1;
  const view = { minZoom, maxZoom, bounds: survey.bounds, center: survey.center(minZoom, maxZoom) };
  const { minX, minY, maxX, maxY } = view.bounds;
  const zoomRange = { minzoom: minZoom, maxzoom: maxZoom };
  await writeArchive(file, store, blocks, view, {
    name: options.layer ?? layers.map(({ name }) => name).join(', '),
    format: 'pbf',
    type: 'overlay',
    attribution: options.attribution,
    ...zoomRange,
    bounds: [minX, minY, maxX, maxY],
    center: view.center,
    vector_layers: source.layers.map(({ name, fields }) => ({ id: name, ...zoomRange, fields })),
  });
  advance(total, total);
  return zooms;
}

function checkPriority({ reporter }: Output, priority: string | undefined, known: readonly string[]): void {
  if (priority === undefined || known.includes(priority)) return;
  const choice = known.length ? `the properties are ${[...new Set(known)].join(', ')}` : 'there are none';
  throw reporter.error('invalid-argument', `no property "${priority}" to take the priority from; ${choice}`);
}

/** Gives the zooms in rising order. They are made the other way round, so that each learns from a deeper one what can't fit. */
async function makeZooms(
  tiling: Tiling,
  { minZoom = 0, maxZoom }: PmtilesWriteOptions,
  onProgress: (share: number) => void,
): Promise<MadeZoom[]> {
  const { survey, records } = tiling.source;
  const standings = new Standings(records);
  const made: MadeZoom[] = [];
  let last = maxZoom ?? Math.max(minZoom, survey.detailZoom);
  for (let zoom = last; zoom >= minZoom; ) {
    const isLast = zoom === last;
    const report = (share: number): void => onProgress((made.length + share) / (last - minZoom + 1));
    const result = await makeZoom(tiling, { zoom, isLast, standings, onProgress: report });
    const goesDeeper = isLast && maxZoom === undefined && result.report.oversizedTiles > 0 && survey.affords(zoom + 1);
    if (goesDeeper) zoom = ++last;
    else if (result.hasSpareRoom) standings.reinstate(zoom);
    else {
      made.unshift(result);
      zoom--;
    }
  }
  return made;
}
