import {
  createModel,
  type Input,
  type Model,
  mergeTypes,
  quote,
  type Reporter,
  type TableOptions,
} from '@geo/core/plugin';
import type { GeoPackageDescriptor, GeoPackageModel, GeoPackageOptions } from '../open.js';
import { Database } from '../sqlite/read/database.js';
import { usedKeys } from '../used-keys.js';
import { Catalog, type Listing } from './catalog.js';
import { openLayer, type Package } from './layer.js';
import { LayerTree } from './layer-tree.js';

/** Schema entries that saving doesn't lose: the writer makes them anew, or they are empty in a file without rasters. */
const REWRITTEN =
  /^(sqlite_|rtree_|trigger_\w+_feature_count_|gpkg_(contents|spatial_ref_sys|geometry_columns|extensions|ogr_contents)$|gpkg_tile_matrix)/i;

/** The layer that the caller asks for, or the only one, or a model of all. */
export async function openPackage(input: Input, options: GeoPackageOptions): Promise<GeoPackageModel> {
  const { reporter, origin, close } = input;
  const database = await Database.open(input, options.signal);
  const catalog = await Catalog.read(database, options.signal);
  const chosen = input.pickLayer((name) => catalog.choose(name));
  const listings = chosen ? [chosen] : readable(catalog, reporter);
  const readOnly = origin.readOnly ?? lossOnSaving(database, listings, options);
  if (!readOnly) {
    const highest = await highestKeyOf(listings[0], database, options.signal);
    origin.annotations.add(usedKeys, { highest, given: new WeakMap() });
  }
  const descriptor: Package['descriptor'] = {
    format: 'GPKG',
    ...origin,
    readOnly,
    encoding: database.charset.name,
    version: versionOf(database),
  };
  const shared: Package = { database, catalog, descriptor, input };
  if (listings.length === 1) return openLayer(shared, listings[0], options);
  const openAt = (place: number): Promise<GeoPackageModel> =>
    openLayer(shared, listings[place], optionsFor(listings[place], database, options), place);
  // Another thread that shares the work on one of the layers is told its place.
  if (typeof input.known === 'number') return openAt(input.known);

  const layers: Model[] = [];
  for (const place of listings.keys()) layers.push(await openAt(place));
  const known = (name: string): boolean => layers.some((layer) => layer.descriptor.dataType.hasProperty(name));
  const unknown = options.attributes === false ? undefined : options.fields?.find((name) => !known(name));
  if (unknown !== undefined) throw reporter.error('invalid-argument', `no layer has a property "${unknown}"`);
  const placed = layers.filter((_, k) => listings[k].geometry);
  if (placed.every(({ crs }) => (crs ? crs.equals(placed[0].crs) : !placed[0].crs)))
    return new LayerTree(layers, descriptor, input);
  const types = layers.map((layer) => layer.descriptor.dataType);
  return createModel<GeoPackageDescriptor>({
    descriptor: { ...descriptor, dataType: mergeTypes(origin.displayName, types) },
    layers,
    get count() {
      const total = layers.reduce((sum, { count = Number.NaN }) => sum + count, 0);
      return Number.isNaN(total) ? undefined : total;
    },
    repeatable: true,
    scan() {
      const names = listings.map(({ name }) => name).join(', ');
      throw reporter.error('ambiguous', `its layers are in different CRSs; pick one with layer (--layer): ${names}`);
    },
    close,
  });
}

function readable({ listings, refusals }: Catalog, reporter: Reporter): readonly Listing[] {
  const reasons = [...refusals].map(([name, refusal]) => `${quote(name)} ${refusal}`);
  if (!listings.length && reasons.length) throw reporter.error('unsupported', reasons.join('; '));
  for (const reason of reasons) reporter.warn('skipped-layer', `${reason}; it is left out`);
  return listings;
}

/** Among several layers, each takes those of the named fields that it has. */
function optionsFor({ entry }: Listing, database: Database, options: GeoPackageOptions): GeoPackageOptions {
  const { columns } = database.describe(entry);
  const has = (name: string | undefined): boolean => columns.some((column) => column.name === name);
  const { fields, displayProperty } = options;
  return {
    ...options,
    fields: Array.isArray(fields) ? fields.filter(has) : fields,
    displayProperty: has(displayProperty) ? displayProperty : undefined,
  };
}

function lossOnSaving(database: Database, listings: readonly Listing[], options: TableOptions): string | undefined {
  if (listings.length !== 1) return 'it has several layers';
  if (options.attributes === false || options.fields) return 'only some of its fields were read';
  const [{ entry, geometry }] = listings;
  if (/CURVE|CIRCULAR|SURFACE/i.test(String(geometry?.geometry_type_name))) return 'its curves were read as lines';
  if (database.describe(entry).hasRules) return 'its table has defaults, constraints or computed columns';
  const other = database.entries.find((some) => some !== entry && !REWRITTEN.test(some.name));
  return other && `its file also holds the ${other.type} ${other.name}`;
}

/** Only saving needs it, so a damaged list of keys is no reason to refuse the file. */
async function highestKeyOf({ entry }: Listing, database: Database, signal: AbortSignal | undefined): Promise<number> {
  const rows = await database.readTable('sqlite_sequence', { signal }).catch(() => []);
  const key = rows.find(({ name }) => name === entry.name)?.seq;
  return Number.isSafeInteger(key) ? Number(key) : 0;
}

/** Up to 1.1 the version is part of the application's id. */
function versionOf({ applicationId, userVersion }: Database): string | undefined {
  if (/^GP1[01]$/.test(applicationId)) return `1.${applicationId[3]}`;
  return userVersion >= 10_000
    ? `${Math.floor(userVersion / 10_000)}.${Math.floor(userVersion / 100) % 100}`
    : undefined;
}
