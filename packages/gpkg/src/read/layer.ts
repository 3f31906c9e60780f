import {
  type Bounds,
  boundsContain,
  createDataType,
  createModel,
  type Feature,
  type GeometryInfo,
  type Input,
  type Model,
  quote,
  type ReadOptions,
  readAhead,
  resolveCrs,
  type ScanQuery,
  shapeKindsOf,
  type TableOptions,
  validBounds,
} from '@geo/core/plugin';
import { GEOMETRY_TYPE_NAMES, ID_COMMENT, rtreeName } from '../layout.js';
import type { GeoPackageDescriptor } from '../open.js';
import { ORIGIN } from '../origin.js';
import { foldName } from '../sqlite/layout.js';
import type { Database, NamedRow } from '../sqlite/read/database.js';
import { type KeyRange, keyRanges, walkTable } from '../sqlite/read/table-walk.js';
import type { Catalog, Listing } from './catalog.js';
import { propertyOf } from './columns.js';
import { FeatureDecoder, type TableLayout } from './features.js';
import { RTree } from './rtree.js';

/** What the layers of one file share. */
export interface Package {
  readonly database: Database;
  readonly catalog: Catalog;
  readonly descriptor: Omit<GeoPackageDescriptor, 'dataType'>;
  readonly input: Input;
}

/** One table as a model. `place` is its index if it is one of several layers; closing it then leaves the file open. */
export async function openLayer(
  { database, catalog, descriptor, input }: Package,
  listing: Listing,
  options: ReadOptions & TableOptions,
  place?: number,
): Promise<Model & { readonly descriptor: GeoPackageDescriptor }> {
  const { reporter, pager } = database;
  const { name, entry, contents, geometry } = listing;
  const layout = layOut(database, listing, options);
  const { columns, keyIndex } = layout.table;
  const geometryColumn = columns[layout.geometryIndex]?.name;
  const nodes = geometry && database.find(`${rtreeName(name, geometryColumn)}_node`);
  const tree = nodes && new RTree(database, nodes);
  const withoutIndex = (error: unknown): undefined => void reporter.recover(error, 'the table is read without it');
  const indexed = await tree?.bounds(options.signal).catch(withoutIndex);
  let count = reporter.salvage ? undefined : listing.count;

  /** The parts of one scan all ask for the same window. */
  let lastSearch: { readonly window: string; readonly keys: Float64Array | undefined } | undefined;

  async function keysIn(bounds: Bounds, { signal, part }: ScanQuery): Promise<Float64Array | undefined> {
    if (indexed && boundsContain(bounds, indexed)) return undefined;
    const window = String([bounds.minX, bounds.minY, bounds.maxX, bounds.maxY]);
    if (lastSearch?.window === window) return lastSearch.keys;
    const keys = await tree?.search(bounds, signal).catch(withoutIndex);
    if (part) lastSearch = { window, keys };
    return keys;
  }

  async function* scan(query: ScanQuery): AsyncGenerator<Feature[]> {
    const { bounds, signal, part } = query;
    if (bounds && !geometry) return;
    const keys = bounds && (await keysIn(bounds, query));
    if (keys?.length === 0) return;
    const range = part && { ...(part.range as KeyRange), ...(part.isRest && { high: Infinity }) };
    const decoder = new FeatureDecoder(layout);
    let met = 0;
    for await (const block of readAhead(walkTable(pager, entry.root, { keys, range, signal, recovers: true }))) {
      met += block.keys.length;
      yield* decoder.batches(block);
    }
    if (!keys && !part && !reporter.salvage) count = met;
  }

  return createModel<GeoPackageDescriptor>({
    descriptor: {
      ...descriptor,
      displayName: name,
      dataType: layout.dataType,
      geometry: geometryOf(geometry),
      geometryType: geometry && String(geometry.geometry_type_name).toUpperCase(),
      geometryColumn,
      keyColumn: columns[keyIndex]?.name,
      title: contents.identifier && contents.identifier !== name ? String(contents.identifier) : undefined,
      description: contents.description ? String(contents.description) : undefined,
      indexed: tree !== undefined,
    },
    crs: geometry && (await resolveCrs(await catalog.crsOf(Number(geometry.srs_id)), options, reporter)),
    bounds: geometry && (tree ? closerOf(statedBounds(contents), indexed) : statedBounds(contents)),
    get count() {
      return count;
    },
    repeatable: true,
    split: input.split({ ...ORIGIN, ranges: () => keyRanges(pager, entry.root), known: place }),
    scan,
    close: place === undefined || input.known !== undefined ? input.close : undefined,
  });
}

function layOut(database: Database, { name, entry, geometry }: Listing, options: TableOptions): TableLayout {
  const { reporter } = database;
  const table = database.describe(entry);
  const { columns, keyIndex, computed } = table;
  const wanted = geometry && foldName(String(geometry.column_name));
  const geometryIndex = columns.findIndex((column) => foldName(column.name) === wanted);
  if (geometry && geometryIndex < 0)
    throw reporter.error(
      'malformed',
      `${quote(name)} lacks its geometry column ${quote(String(geometry.column_name))}`,
    );
  if (new Set(columns.map((column) => column.name)).size < columns.length)
    throw reporter.error('malformed', `${quote(name)} has two columns of one name`);
  if (computed.length)
    reporter.warn('skipped-column', `only SQL can compute ${computed.join(', ')} of ${quote(name)}, so it is left out`);
  const idIndex = columns.findIndex(
    ({ comment }, k) => comment === ID_COMMENT && k !== keyIndex && k !== geometryIndex,
  );
  const own = columns.filter((_, k) => k !== keyIndex && k !== geometryIndex && k !== idIndex);
  const dataType = createDataType(name, own.map(propertyOf), { ...options, file: reporter.file });
  const indexes = new Map(dataType.properties.map(({ sourceName, index }) => [sourceName, index]));
  const properties = columns.map((column) => indexes.get(column.name) ?? -1);
  return { database, table, dataType, properties, geometryIndex, idIndex };
}

function geometryOf(geometry: NamedRow | undefined): GeometryInfo | undefined {
  if (!geometry) return { kinds: [], hasZ: false, hasM: false };
  const kinds = shapeKindsOf(GEOMETRY_TYPE_NAMES.indexOf(String(geometry.geometry_type_name).toUpperCase()));
  return kinds && { kinds, hasZ: Boolean(geometry.z), hasM: Boolean(geometry.m) };
}

function statedBounds({ min_x, min_y, max_x, max_y }: NamedRow): Bounds | undefined {
  const [minX, minY, maxX, maxY] = [min_x, min_y, max_x, max_y].map((edge) => Number(edge ?? Number.NaN));
  return validBounds({ minX, minY, maxX, maxY });
}

/** The stated box is exact but may be out of date; that of the index is rounded but current. */
function closerOf(stated: Bounds | undefined, indexed: Bounds | undefined): Bounds | undefined {
  if (!stated || !indexed) return indexed;
  const edges = ['minX', 'minY', 'maxX', 'maxY'] as const;
  return edges.every((edge) => Math.abs(stated[edge] - indexed[edge]) <= 1e-6 * Math.abs(stated[edge]))
    ? stated
    : indexed;
}
