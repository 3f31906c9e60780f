import { type CrsInput, codeOrText, didYouMean, quote } from '@geo/core/plugin';
import { isSystemTable } from '../layout.js';
import { foldName, type SqlValue } from '../sqlite/layout.js';
import type { Database, NamedRow, SchemaEntry } from '../sqlite/read/database.js';

/** The kinds in `gpkg_contents` that are tables of rows. GDAL used `aspatial` before the standard had `attributes`. */
const TABLE_KINDS = ['features', 'attributes', 'aspatial'];

/** A table of data, with what the system tables say of it. */
export interface Listing {
  readonly name: string;
  readonly entry: SchemaEntry;
  readonly contents: NamedRow;
  /** Its row of `gpkg_geometry_columns`. */
  readonly geometry: NamedRow | undefined;
  readonly count: number | undefined;
}

/** What a GeoPackage holds. */
export class Catalog {
  readonly listings: Listing[] = [];
  /** By name, why something can't be read. */
  readonly refusals: Map<string, string> = new Map();
  readonly #database: Database;
  readonly #signal: AbortSignal | undefined;
  readonly #systems = new Map<number, Promise<CrsInput | undefined>>();

  private constructor(database: Database, signal: AbortSignal | undefined) {
    this.#database = database;
    this.#signal = signal;
  }

  static async read(database: Database, signal: AbortSignal | undefined): Promise<Catalog> {
    const { reporter, entries } = database;
    if (!database.find('gpkg_contents'))
      throw reporter.error('wrong-format', 'this is a SQLite database without gpkg_contents, not a GeoPackage');
    const [contents, geometries, counts] = await Promise.all(
      ['gpkg_contents', 'gpkg_geometry_columns', 'gpkg_ogr_contents'].map(async (name) => {
        const rows = await database.readTable(name, { signal, recovers: true });
        return new Map(rows.map((row) => [foldName(String(row.table_name)), row]));
      }),
    );
    const triggers = new Set(entries.filter(({ type }) => type === 'trigger').map(({ name }) => foldName(name)));
    const catalog = new Catalog(database, signal);
    for (const [key, row] of contents) {
      const kind = String(row.data_type).toLowerCase();
      const geometry = geometries.get(key);
      if (isSystemTable(key) && !geometry) continue;
      // GDAL's count is right only while its triggers keep it so.
      const isCounted = ['insert', 'delete'].every((edit) => triggers.has(`trigger_${edit}_feature_count_${key}`));
      const stated = isCounted ? counts.get(key)?.feature_count : undefined;
      const count = Number.isSafeInteger(stated) && Number(stated) >= 0 ? Number(stated) : undefined;
      const name = String(row.table_name);
      const entry = database.find(name);
      const refusal = TABLE_KINDS.includes(kind) ? catalog.#refusalOf(entry) : refusalOfKind(kind);
      if (refusal) catalog.refusals.set(name, refusal);
      else if (kind === 'features' && !geometry) catalog.refusals.set(name, 'is missing from gpkg_geometry_columns');
      else if (entry) catalog.listings.push({ name, entry, contents: row, geometry, count });
    }
    return catalog;
  }

  /** The table with a name, in any letter case. One that `gpkg_contents` doesn't list opens too. */
  choose(name: string): Listing {
    const { reporter } = this.#database;
    const isWanted = (other: string): boolean => foldName(other) === foldName(name);
    const listing = this.listings.find((other) => isWanted(other.name));
    if (listing) return listing;
    const entry = isSystemTable(name) ? undefined : this.#database.find(name);
    const refusal = [...this.refusals].find(([other]) => isWanted(other))?.[1] ?? (entry && this.#refusalOf(entry));
    if (refusal) throw reporter.error('unsupported', `${quote(name)} ${refusal}`);
    if (entry) return { name: entry.name, entry, contents: {}, geometry: undefined, count: undefined };
    const names = this.listings.map((other) => other.name);
    throw reporter.error(
      'not-found',
      `there is no layer "${name}"${didYouMean(name, names)}; ${names.length ? `the layers are ${names.join(', ')}` : 'there are none'}`,
    );
  }

  /** What `gpkg_spatial_ref_sys` says of an id. */
  crsOf(id: number): Promise<CrsInput | undefined> {
    const known = this.#systems.get(id) ?? this.#readCrs(id);
    this.#systems.set(id, known);
    return known;
  }

  async #readCrs(id: number): Promise<CrsInput | undefined> {
    const options = { keys: Float64Array.of(id), signal: this.#signal, recovers: true };
    const row = (await this.#database.readTable('gpkg_spatial_ref_sys', options)).find(({ srs_id }) => srs_id === id);
    if (!row && id > 0) this.#database.reporter.warn('unknown-crs', `the CRS ${id} is not in gpkg_spatial_ref_sys`);
    if (!row || /^undefined\b.* (srs|system)$/i.test(String(row.srs_name))) return undefined;
    if (typeof row.epoch === 'number')
      this.#database.reporter.warn('lost-epoch', `the coordinates are of the epoch ${row.epoch}, which is not kept`);
    const isDefined = (text: SqlValue | undefined): text is string =>
      typeof text === 'string' && !/^\s*(undefined)?\s*$/i.test(text);
    const code = /^epsg$/i.test(String(row.organization)) ? Number(row.organization_coordsys_id) : 0;
    return codeOrText(code > 0 ? code : undefined, [row.definition, row.definition_12_063].find(isDefined));
  }

  #refusalOf(entry: SchemaEntry | undefined): string | undefined {
    if (entry?.type === 'view') return 'is a view, which only SQL can read';
    if (entry?.type !== 'table') return 'is listed, but there is no such table';
    if (!entry.root) return 'is a virtual table, which only SQL can read';
    return this.#database.describe(entry).isWithoutRowid
      ? "is a table WITHOUT ROWID, which the standard doesn't allow"
      : undefined;
  }
}

function refusalOfKind(kind: string): string {
  if (kind === 'tiles' || kind.includes('coverage')) return 'is a raster, and only features and attributes are read';
  return `is of the kind ${quote(kind)}, and only features and attributes are read`;
}
