import {
  type Bounds,
  createModel,
  didYouMean,
  type Feature,
  type Input,
  type Model,
  type ModelDescriptor,
  mergeTypes,
  type OptionKinds,
  openInput,
  type Query,
  quote,
  type ReadOptions,
  resolveCrs,
  type Source,
  type TableOptions,
  type Typed,
} from '@geo/core/plugin';
import type { Header } from '../archive/header.js';
import { eastingOf, northingOf, WEB_MERCATOR } from '../mercator.js';
import { Archive } from './archive.js';
import { LayerTable } from './layer-table.js';
import { type ListedLayer, listedLayers, parseMetadata } from './metadata.js';
import { levelsOfZooms, scanTiles } from './scan.js';

/** Options of `openPmtiles`. */
export interface PmtilesReadOptions extends ReadOptions, Pick<TableOptions, 'fields' | 'attributes'> {}

/** What an archive says of itself. */
export interface PmtilesDescriptor extends ModelDescriptor {
  readonly minZoom: number;
  readonly maxZoom: number;
  /** Where a map of it should start. */
  readonly center: readonly [longitude: number, latitude: number, zoom: number];
  /** The tiles of all zooms, if the header counts them. */
  readonly tileCount: number | undefined;
  /** The archive's JSON metadata, such as `attribution`, without `vector_layers` and `tilestats`. */
  readonly metadata: Readonly<Record<string, unknown>>;
}

/** The features of an archive, or of one of its layers, in Web Mercator. */
export interface PmtilesModel extends Model {
  readonly descriptor: PmtilesDescriptor;
  /** For each zoom from `minZoom` on, the coarsest precision that it serves. */
  readonly levels: readonly number[];
}

export const PMTILES_FILES = { extensions: ['pmtiles'], hasLayers: true } as const;
export const READ_OPTIONS: OptionKinds<PmtilesReadOptions, ReadOptions> = { fields: 'list', attributes: 'switch' };

/**
 * Opens a PMTiles archive of vector tiles. A query's `precision` picks the zoom, by default the last, and its `bounds`
 * the tiles. Each piece that a tile stores is one feature.
 */
export function openPmtiles(source: Source, options?: PmtilesReadOptions): Promise<PmtilesModel>;
/** The same, with the types of the properties as the caller says. */
export function openPmtiles<Properties>(
  source: Source,
  options?: PmtilesReadOptions,
): Promise<Typed<PmtilesModel, Properties>>;
export function openPmtiles(source: Source, options: PmtilesReadOptions = {}): Promise<unknown> {
  return openInput(source, options, PMTILES_FILES, async (input) => {
    const { reporter, origin, close } = input;
    reporter.checkOptions(options, READ_OPTIONS);
    const archive = new Archive(input.file, reporter);
    const { header } = archive;
    const { vector_layers, tilestats: _, ...metadata } = await readMetadata(archive, options.signal);
    const listed = listedLayers({ vector_layers });
    const picked = pickLayer(input, listed);
    checkFields(options, picked ? [picked] : listed, input);
    const { minZoom, maxZoom, center, addressedTiles } = header;
    const about = { format: 'PMTiles', ...origin, minZoom, maxZoom, center, tileCount: addressedTiles || undefined };
    const shared = {
      crs: await resolveCrs(WEB_MERCATOR, options, reporter),
      levels: levelsOfZooms(header),
      repeatable: true,
    };
    const bounds = boundsOf(header);
    const known = new Set(listed.map(({ name }) => name));

    /** Without a name, it takes the features of all layers. */
    const layerModel = ({ name, columns }: Partial<ListedLayer>, isWhole: boolean): Model => {
      const displayName = name ?? origin.displayName;
      const { fields, attributes } = options;
      const table = new LayerTable(displayName, columns ?? [], { fields, attributes }, reporter);
      const tableFor = (found: string): LayerTable | undefined => {
        if (name === undefined || found === name) return table;
        if (picked || known.has(found)) return undefined;
        known.add(found);
        reporter.warn('unlisted-layer', `the layer ${quote(found)} is left out, as the metadata lacks it`);
        return undefined;
      };
      return createModel({
        ...shared,
        descriptor: { ...about, metadata, displayName, dataType: table.listedType },
        bounds,
        scan: (query) => scanTiles(archive, query, tableFor),
        ...(isWhole && { close }),
      });
    };
    if (picked || !listed.length) return layerModel(picked ?? {}, true);
    const layers = listed.map((layer) => layerModel(layer, false));
    const dataType = mergeTypes(
      origin.displayName,
      layers.map(({ descriptor }) => descriptor.dataType),
    );
    return createModel({
      ...shared,
      descriptor: { ...about, metadata, dataType },
      bounds,
      layers,
      async *scan({ bounds: window, precision, signal }: Query): AsyncGenerator<readonly Feature[]> {
        for (const layer of layers) yield* layer.batches({ bounds: window, precision, signal });
      },
      close,
    });
  });
}

async function readMetadata(archive: Archive, signal?: AbortSignal): Promise<Record<string, unknown>> {
  const { metadata } = archive.header;
  try {
    return metadata.length ? await archive.readPart('the metadata', metadata, parseMetadata, signal) : {};
  } catch (error) {
    archive.reporter.recover(error, 'all layers are read as one');
    return {};
  }
}

/** Where the metadata lists no layers, any name may be that of one. */
function pickLayer(input: Input, listed: readonly ListedLayer[]): ListedLayer | undefined {
  return input.pickLayer((name) => {
    const layer = listed.length ? listed.find((some) => some.name === name) : { name, columns: [] };
    if (layer) return layer;
    const names = listed.map((some) => some.name);
    throw input.reporter.error(
      'not-found',
      `there is no layer "${name}"${didYouMean(name, names)}; the layers are ${names.join(', ')}`,
    );
  });
}

function checkFields({ fields }: PmtilesReadOptions, layers: readonly ListedLayer[], { reporter }: Input): void {
  const names = [...new Set(layers.flatMap(({ columns }) => columns.map(({ name }) => name)))];
  const unknown = Array.isArray(fields) && names.length ? fields.find((name) => !names.includes(name)) : undefined;
  if (unknown !== undefined)
    throw reporter.error('invalid-argument', `no property "${unknown}"; the properties are ${names.join(', ')}`);
}

/** Bounds that cross the antimeridian take the whole width of the map. */
function boundsOf({ bounds: { minX, minY, maxX, maxY } }: Header): Bounds | undefined {
  if (minY > maxY || (minX === maxX && minY === maxY)) return undefined;
  const [west, east] = minX <= maxX ? [minX, maxX] : [-180, 180];
  return { minX: eastingOf(west), minY: northingOf(minY), maxX: eastingOf(east), maxY: northingOf(maxY) };
}
