import { type Bounds, type GeometryInfo, quote, type Reporter, type Shape, validBounds } from '@geo/core/plugin';
import type { SchemaTree } from 'hyparquet';
import { GEOMETRY_TYPES, geometryTypeName } from '../geometry-types.js';
import { type Footer, keyOf, leafPaths } from './footer.js';

/** A column of shapes, as the `geo` key or the column's own type describes it. */
export interface GeometryColumn {
  readonly field: SchemaTree;
  /** `wkb`, or the name of a GeoArrow layout, such as `multipolygon`. */
  readonly encoding: string;
  /** As `parseCrs` takes it; undefined if the file says that it is unknown. */
  readonly crs: string | undefined;
  /** The year that the coordinates hold for, in a CRS that moves with the plates. */
  readonly epoch: number | undefined;
  readonly isPlanar: boolean;
  readonly info: GeometryInfo | undefined;
  readonly bounds: Bounds | undefined;
  /** The keys of the columns whose statistics give a row group's minX, minY, maxX and maxY. */
  readonly boxKeys: readonly string[] | undefined;
  /** The field that holds each shape's box, and is no property. */
  readonly covering: string | undefined;
}

export interface GeoMetadata {
  readonly version: string | undefined;
  /** The primary one first. */
  readonly columns: readonly GeometryColumn[];
}

type Json = Readonly<Record<string, unknown>>;

const LONGITUDE_LATITUDE = 'OGC:CRS84';
const KINDS: readonly Shape['kind'][] = ['point', 'line', 'polygon', 'multipoint', 'line', 'polygon', 'collection'];

const asObject = (value: unknown): Json => (typeof value === 'object' && value !== null ? (value as Json) : {});

function parseJson(text: string | undefined): unknown {
  try {
    return JSON.parse(text ?? '');
  } catch {
    return undefined;
  }
}

export function readGeoMetadata(footer: Footer, reporter: Reporter): GeoMetadata {
  const text = footer.keyValues.get('geo');
  const geo = asObject(parseJson(text));
  if (text !== undefined && !geo.columns)
    reporter.recover(
      reporter.error('malformed', `the geo metadata ${quote(text)} describes no columns`),
      'it is not used',
    );
  const described = asObject(geo.columns);
  const columns = footer.schema.children.flatMap((field) => {
    const { name, logical_type } = field.element;
    const isNative = logical_type?.type === 'GEOMETRY' || logical_type?.type === 'GEOGRAPHY';
    const own = Object.hasOwn(described, name) ? asObject(described[name]) : undefined;
    return own || isNative ? [describe(field, own ?? {}, footer)] : [];
  });
  const primary = columns.filter(({ field }) => field.element.name === geo.primary_column);
  if (geo.primary_column && !primary.length)
    reporter.warn(
      'missing-geometry',
      `the geo metadata names the column ${quote(String(geo.primary_column))}, which the file lacks`,
    );
  const version = geo.version ?? geo.schema_version;
  // GeoPandas names the box of the primary column as the covering of every column.
  const ordered = [...new Set([...primary, ...columns])].map((column, k, all) =>
    all.slice(0, k).some(({ boxKeys }) => String(boxKeys) === String(column.boxKeys))
      ? { ...column, boxKeys: undefined }
      : column,
  );
  return { version: typeof version === 'string' ? version : undefined, columns: ordered };
}

/** Whether Arrow's own schema, which is kept in base 64 and not read here, marks a column as geometry. */
export function hasArrowGeometry({ keyValues }: Footer): boolean {
  try {
    return atob(keyValues.get('ARROW:schema') ?? '').includes('geoarrow.');
  } catch {
    return false;
  }
}

/** A column of bytes that nothing declares, but that the caller says is WKB. */
export function undeclaredColumn(field: SchemaTree, footer: Footer): GeometryColumn {
  return describe(field, { crs: null }, footer);
}

function describe(field: SchemaTree, own: Json, footer: Footer): GeometryColumn {
  const native = field.element.logical_type;
  const nativeCrs = native?.type === 'GEOMETRY' || native?.type === 'GEOGRAPHY' ? native.crs : undefined;
  const encoding = String(own.encoding ?? 'wkb').toLowerCase();
  const covering = coveringOf(own, footer);
  const [x, y] = leafPaths([field]).map((path) => keyOf(path[path.length - 1].path));
  return {
    field,
    encoding,
    crs: own.crs === undefined ? spellCrs(nativeCrs, footer) : own.crs === null ? undefined : spellCrs(own.crs, footer),
    epoch: typeof own.epoch === 'number' ? own.epoch : undefined,
    isPlanar: (own.edges ?? 'planar') === 'planar' && native?.type !== 'GEOGRAPHY',
    info: infoOf(own.geometry_types ?? own.geometry_type ?? nativeTypes(field, footer)),
    bounds: boundsOf(own.bbox),
    boxKeys: covering?.map(keyOf) ?? (x?.endsWith('\0x') && y?.endsWith('\0y') ? [x, y, x, y] : undefined),
    covering: covering?.every((path) => path.length > 1 && path[0] === covering[0][0]) ? covering[0][0] : undefined,
  };
}

/** PROJJSON as an object or as text, WKT, a code, `srid:n`, or `projjson:key` for a key of the file's metadata. */
function spellCrs(crs: unknown, footer: Footer): string | undefined {
  if (crs === undefined || crs === '') return LONGITUDE_LATITUDE;
  if (typeof crs !== 'string') return JSON.stringify(crs);
  const [, scheme, rest] = /^(srid|projjson):(.*)$/is.exec(crs) ?? [];
  if (scheme?.toLowerCase() === 'srid') return Number(rest) ? `EPSG:${rest}` : undefined;
  // Some writers quote the text as JSON once more.
  const text = scheme ? (footer.keyValues.get(rest) ?? crs) : crs;
  return text.startsWith('"') ? String(parseJson(text)) : text;
}

function coveringOf(own: Json, { groups }: Footer): string[][] | undefined {
  const box = asObject(asObject(own.covering).bbox);
  const paths = [box.xmin, box.ymin, box.xmax, box.ymax].map((path) => (Array.isArray(path) ? path.map(String) : []));
  return paths.every((path) => path.length && (groups[0]?.chunks.has(keyOf(path)) ?? true)) ? paths : undefined;
}

/** The types that the statistics list, if those of every row group do. */
function nativeTypes(field: SchemaTree, { groups }: Footer): string[] {
  const lists = groups.map(({ chunks }) => chunks.get(keyOf(field.path))?.geospatial_statistics?.geospatial_types);
  return lists.every((codes) => Array.isArray(codes) && codes.length)
    ? (lists.flat() as number[]).map(Number).map(geometryTypeName)
    : [];
}

function infoOf(stated: unknown): GeometryInfo | undefined {
  const names = [stated].flat().map((name) => /^(\w+?) ?(Z?)(M?)$/.exec(String(name)) ?? []);
  const kinds = names.map(([, base]) => KINDS[GEOMETRY_TYPES.indexOf(base ?? '')]);
  if (!kinds.length || !kinds.every(Boolean)) return undefined;
  return { kinds: [...new Set(kinds)], hasZ: names.some((name) => name[2]), hasM: names.some((name) => name[3]) };
}

/** Four numbers, or six or eight with Z and M: all minima, and then all maxima. */
function boundsOf(box: unknown): Bounds | undefined {
  if (!Array.isArray(box) || ![4, 6, 8].includes(box.length) || !box.every((edge) => typeof edge === 'number'))
    return undefined;
  const half = box.length / 2;
  return validBounds({ minX: box[0], minY: box[1], maxX: box[half], maxY: box[half + 1] });
}
