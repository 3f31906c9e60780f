import {
  ByteBuffer,
  type GeoError,
  quote,
  type Reporter,
  type Shape,
  utf8,
  viewOf,
  WkbReader,
  WktReader,
} from '@geo/core/plugin';
import { BACKSLASH, ZERO } from '../marks.js';
import type { Cell } from './cell.js';
import { isMissing } from './spelling.js';

const OPEN_BRACE = 0x7b;
const WKT =
  /^(SRID=\d+;\s*)?((MULTI)?(POINT|LINESTRING|POLYGON|CURVE|SURFACE)|GEOMETRYCOLLECTION|CIRCULARSTRING|COMPOUNDCURVE|CURVEPOLYGON|POLYHEDRALSURFACE|TIN|TRIANGLE)\s*Z?M?\s*(EMPTY$|\([\s(]*([-+.\d]+(e[-+]?\d+)?\s+[-+.\d]|[A-Z]+[\sZM]*(\(|EMPTY|[,)])))/i;
/** A byte order and a type, then a count of 0 or at least one vertex. */
const HEX_WKB =
  /^(\\x|0x)?(01[01EFDBC][\dA-F]0[037B]00[02468ACE]0|00[02468ACE]0000[037B][\dA-F]{2})(0{8}|([\dA-F]{2}){16,})$/i;
const GEOJSON =
  /^\{.*"(type"\s*:\s*"((Multi)?(Point|LineString|Polygon)|GeometryCollection)"|coordinates"\s*:\s*\[\s*\[)/s;
/** The EPSG codes of OGC's CRS84, CRS83 and CRS27. */
const OGC_CODES = new Map<string | undefined, number>([
  ['84', 4326],
  ['83', 4269],
  ['27', 4267],
]);
const NESTING: Record<string, number> = {
  Point: 0,
  MultiPoint: 1,
  LineString: 1,
  MultiLineString: 2,
  Polygon: 2,
  MultiPolygon: 3,
};

/** Whether a text starts as geometry does, in any of its notations. */
export function looksLikeShape(text: string): boolean {
  const start = text.slice(0, 400);
  return WKT.test(start) || HEX_WKB.test(start) || GEOJSON.test(start);
}

/** Reads cells of WKT, hex WKB or GeoJSON, each in its own notation. */
export class ShapeCellReader {
  /** The SRID of the last shape, if it had one. */
  srid: number | undefined;
  readonly #reporter: Reporter;
  readonly #wkt: WktReader;
  readonly #wkb: WkbReader;
  readonly #buffer = new ByteBuffer();
  #record = 0;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
    this.#wkt = new WktReader(reporter);
    this.#wkb = new WkbReader(reporter);
  }

  read(cell: Cell, record: number): Shape | null {
    const first = cell.bytes[cell.start];
    this.#record = record;
    this.srid = undefined;
    if (cell.end - cell.start <= 4 && isMissing(cell.text)) return null;
    if (first === OPEN_BRACE) return this.#geoJson(cell.text);
    const isHex = first === ZERO || first === BACKSLASH;
    const shape = isHex ? this.#hex(cell) : this.#wkt.read(cell.view, cell.start, cell.end, record);
    this.srid = (isHex ? this.#wkb : this.#wkt).srid || undefined;
    return shape;
  }

  #hex({ bytes, start, end }: Cell): Shape {
    const buffer = this.#buffer;
    const first = (bytes[start + 1] | 32) === 0x78 ? start + 2 : start;
    buffer.length = 0;
    buffer.reserve(end - first);
    for (let at = first; at < end; at += 2) {
      const byte = at + 1 < end ? (hexDigit(bytes[at]) << 4) | hexDigit(bytes[at + 1]) : -1;
      if (byte < 0) throw this.#error('the geometry is not WKB in pairs of hexadecimal digits');
      buffer.bytes[buffer.length++] = byte;
    }
    return this.#wkb.read(buffer.view, 0, buffer.length, this.#record);
  }

  /** GeoJSON has the structure of WKT, so it is spelled as that for the one reader. */
  #geoJson(text: string): Shape | null {
    let json: GeoJsonObject;
    try {
      json = JSON.parse(text);
    } catch {
      throw this.#error(`the geometry ${quote(text)} is not JSON`);
    }
    const geometry = json.type === 'Feature' ? json.geometry : json;
    if (!geometry) return null;
    const crs = geometry.crs ?? json.crs;
    if (crs) this.srid = this.#sridOf(crs);
    const wkt = utf8.encode(this.#asWkt(geometry, 0));
    return this.#wkt.read(viewOf(wkt), 0, wkt.length, this.#record);
  }

  /** The `crs` member is from GeoJSON's first edition. PostGIS still writes it. */
  #sridOf({ properties }: CrsMember): number | undefined {
    const given = properties?.name ?? properties?.code;
    const name = typeof given === 'number' ? `EPSG:${given}` : typeof given === 'string' ? given : '';
    const code = /\bEPSG[:/](?:[\d.]*[:/])?(\d+)$/i.exec(name)?.[1];
    const srid = code ? Number(code) : OGC_CODES.get(/\bCRS:?(\d\d)$/i.exec(name)?.[1]);
    if (!srid)
      this.#reporter.warnOnce(
        'unknown-crs',
        "the geometry's crs member has no EPSG code and is ignored; name the CRS (--source-crs)",
        { record: this.#record },
      );
    return srid || undefined;
  }

  #asWkt(geometry: GeoJsonObject | null, depth: number): string {
    this.#reporter.checkLimit('depth', depth, { record: this.#record });
    const { type = '', coordinates, geometries } = geometry ?? {};
    if (type === 'GeometryCollection' && Array.isArray(geometries))
      return `${type} ${listOf(geometries.map((member) => this.#asWkt(member, depth + 1)))}`;
    if (typeof type !== 'string' || !Object.hasOwn(NESTING, type))
      throw this.#error('the geometry is not GeoJSON: it has no known type');
    const spell = (list: unknown, nesting: number): string => {
      if (!Array.isArray(list) || (!nesting && !list.every((value) => typeof value === 'number')))
        throw this.#error(`the geometry is not GeoJSON: its coordinates don't suit a ${type}`);
      return nesting ? listOf(list.map((item) => spell(item, nesting - 1))) : list.slice(0, 4).join(' ');
    };
    const body = spell(coordinates, NESTING[type]);
    return `${type} ${type === 'Point' ? listOf(body ? [body] : []) : body}`;
  }

  #error(reason: string): GeoError {
    return this.#reporter.error('malformed', reason, { record: this.#record });
  }
}

interface GeoJsonObject {
  readonly type?: unknown;
  readonly geometry?: GeoJsonObject | null;
  readonly coordinates?: unknown;
  readonly geometries?: unknown;
  readonly crs?: CrsMember | null;
}

interface CrsMember {
  readonly properties?: { readonly name?: unknown; readonly code?: unknown } | null;
}

function listOf(items: readonly string[]): string {
  return items.length ? `(${items.join(',')})` : 'EMPTY';
}

/** -1 for a byte that is none. */
function hexDigit(byte: number): number {
  if ((byte - ZERO) >>> 0 < 10) return byte - ZERO;
  const letter = (byte | 32) - 0x61;
  return letter >>> 0 < 6 ? letter + 10 : -1;
}
