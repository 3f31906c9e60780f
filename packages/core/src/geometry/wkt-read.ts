import { ByteBuffer } from '../bytes/byte-buffer.js';
import { latin1 } from '../bytes/bytes.js';
import { type GeoError, quote } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { scanNumber } from '../text/parse-number.js';
import type { Shape } from './shape.js';
import { WkbReader } from './wkb-read.js';
import { HAS_M, HAS_Z, WkbType } from './wkb-type.js';
import { PlainWktReader } from './wkt-plain.js';

const SPACE = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const LOWER_S = 0x73;
/** Dimensions that no tag has stated, and that the first vertex decides. */
const UNTAGGED = -1;
/** Indexed by the bits for Z and M. */
const TAGS = ['', 'Z', 'M', 'ZM'];
const parsed = /* @__PURE__ */ new Float64Array(2);

/** The type of those members of a geometry that have no keyword. Undefined if it holds vertices or rings. */
function memberTypeOf(type: number): number | undefined {
  switch (type) {
    case WkbType.Point:
    case WkbType.LineString:
    case WkbType.CircularString:
    case WkbType.Polygon:
    case WkbType.Triangle:
      return undefined;
    case WkbType.MultiPoint:
      return WkbType.Point;
    case WkbType.GeometryCollection:
      return WkbType.Geometry;
    case WkbType.MultiPolygon:
    case WkbType.MultiSurface:
    case WkbType.PolyhedralSurface:
    case WkbType.TIN:
      return WkbType.Polygon;
    default:
      return WkbType.LineString;
  }
}

/**
 * Reads geometry as well-known text, also with PostGIS's `SRID=n;`. It gives just the shapes that a `WkbReader` gives,
 * since all but the plainest text is turned into WKB first. Use one reader for many shapes.
 */
export class WktReader {
  /** The SRID of the last shape, if it had one. */
  srid: number | undefined;
  readonly #reporter: Reporter;
  readonly #wkbReader: WkbReader;
  readonly #plain = new PlainWktReader();
  readonly #wkb = new ByteBuffer();
  /** Each keyword, also with a tag joined to it, with its type and dimensions. */
  readonly #keywords = new Map<string, readonly [type: number, dimensions: number]>();
  #view: DataView = new DataView(new ArrayBuffer(0));
  #at = 0;
  #end = 0;
  #record: number | undefined;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
    this.#wkbReader = new WkbReader(reporter);
    for (const [name, type] of Object.entries(WkbType))
      for (const [bits, tag] of TAGS.entries()) this.#keywords.set(name.toUpperCase() + tag, [type, bits || UNTAGGED]);
  }

  /** The shape whose text lies from `start` up to `end`. `record` is named in errors and warnings. */
  read(view: DataView, start = 0, end: number = view.byteLength, record?: number): Shape {
    this.#view = view;
    this.#at = start;
    this.#end = end;
    this.#record = record;
    this.srid = (this.#peek() | 32) === LOWER_S ? this.#srid() : undefined;
    const plain = this.#plain.read(view, this.#at, end);
    if (plain) return plain;
    this.#wkb.length = 0;
    this.#geometry(WkbType.Geometry, UNTAGGED, 0);
    if (this.#peek() >= 0) throw this.#error('its end');
    return this.#wkbReader.read(this.#wkb.view, 0, this.#wkb.length, record);
  }

  #srid(): number {
    if (this.#word() !== 'SRID' || !this.#skip(EQUALS) || !this.#number()) throw this.#error('a type of geometry');
    if (!this.#skip(SEMICOLON)) throw this.#error('";"');
    return parsed[0];
  }

  /** `implied` is the type that it has if no keyword comes first. */
  #geometry(implied: number, inherited: number, depth: number): void {
    if (depth) this.#reporter.checkLimit('depth', depth, { record: this.#record });
    const start = this.#at;
    const keyword = this.#keywords.get(this.#word());
    if (!keyword) this.#at = start;
    const type = keyword?.[0] ?? implied;
    if (!type) throw this.#error('a type of geometry');
    const tagged = keyword && keyword[1] === UNTAGGED ? this.#tag() : keyword?.[1];
    const stated = tagged === undefined || tagged === UNTAGGED ? inherited : tagged;
    const memberType = memberTypeOf(type);
    const dimensions = stated === UNTAGGED && memberType === undefined ? this.#dimensionsAhead() : stated;
    this.#wkb.byte(1);
    this.#count(type + 1000 * Math.max(0, dimensions));
    const size = 2 + (dimensions & HAS_Z) + ((dimensions & HAS_M) >> 1);
    if (memberType !== undefined) this.#list(() => this.#geometry(memberType, dimensions, depth + 1));
    else if (type === WkbType.Point) this.#point(size, keyword !== undefined);
    else if (type === WkbType.Polygon || type === WkbType.Triangle) this.#list(() => this.#path(size));
    else this.#path(size);
  }

  #tag(): number {
    const start = this.#at;
    const bits = TAGS.indexOf(this.#word());
    if (bits > 0) return bits;
    this.#at = start;
    return UNTAGGED;
  }

  /** Three numbers in the first vertex mean Z, and four mean Z and M. */
  #dimensionsAhead(): number {
    const start = this.#at;
    let count = 0;
    while (this.#skip(OPEN));
    while (count < 4 && this.#number()) count++;
    this.#at = start;
    return count < 3 ? 0 : count === 3 ? HAS_Z : HAS_Z | HAS_M;
  }

  #point(size: number, needsBrackets: boolean): void {
    if (this.#skip(OPEN)) {
      this.#vertex(size);
      if (!this.#skip(CLOSE)) throw this.#error('")"');
    } else if (this.#skipWord('EMPTY')) {
      for (let k = 0; k < size; k++) this.#double(Number.NaN);
    } else if (needsBrackets) {
      throw this.#error('"(" or EMPTY');
    } else {
      this.#vertex(size);
    }
  }

  #path(size: number): void {
    this.#list(() => this.#vertex(size));
  }

  /** Items in brackets, or EMPTY. In WKB their count comes first. */
  #list(readItem: () => void): void {
    const countAt = this.#wkb.length;
    this.#count(0);
    if (!this.#skip(OPEN)) {
      if (this.#skipWord('EMPTY')) return;
      throw this.#error('"(" or EMPTY');
    }
    let count = 0;
    do {
      readItem();
      count++;
    } while (this.#skip(COMMA));
    if (!this.#skip(CLOSE)) throw this.#error('"," or ")"');
    this.#wkb.view.setUint32(countAt, count, true);
  }

  #vertex(size: number): void {
    const wkb = this.#wkb;
    wkb.reserve(32);
    for (let k = 0; k < size; k++) {
      if (!this.#number()) throw this.#error('a number');
      wkb.view.setFloat64(wkb.length, parsed[0], true);
      wkb.length += 8;
    }
  }

  /** Reads a number into `parsed`, if one comes next. */
  #number(): boolean {
    this.#peek();
    const end = scanNumber(this.#view, this.#at, this.#end, parsed, 0);
    if (end === this.#at) {
      parsed[0] = Number.NaN;
      return this.#skipWord('NAN');
    }
    // Otherwise `1.2.3` or `1-2` would pass for two numbers.
    const next = end < this.#end ? this.#view.getUint8(end) : SPACE;
    if (next > SPACE && next !== COMMA && next !== CLOSE && next !== SEMICOLON) return false;
    this.#at = end;
    return true;
  }

  /** The next byte that is no space; -1 at the end. */
  #peek(): number {
    for (; this.#at < this.#end; this.#at++) {
      const byte = this.#view.getUint8(this.#at);
      if (byte > SPACE) return byte;
    }
    return -1;
  }

  #skip(byte: number): boolean {
    if (this.#peek() !== byte) return false;
    this.#at++;
    return true;
  }

  #skipWord(word: string): boolean {
    const start = this.#at;
    if (this.#word() === word) return true;
    this.#at = start;
    return false;
  }

  /** The next letters, in capitals. */
  #word(): string {
    this.#peek();
    let word = '';
    for (; this.#at < this.#end && word.length < 32; this.#at++) {
      const capital = this.#view.getUint8(this.#at) & ~32;
      if (capital < 0x41 || capital > 0x5a) break;
      word += String.fromCharCode(capital);
    }
    return word;
  }

  #count(value: number): void {
    const wkb = this.#wkb;
    wkb.reserve(4);
    wkb.view.setUint32(wkb.length, value, true);
    wkb.length += 4;
  }

  #double(value: number): void {
    const wkb = this.#wkb;
    wkb.reserve(8);
    wkb.view.setFloat64(wkb.length, value, true);
    wkb.length += 8;
  }

  #error(expected: string): GeoError {
    const { buffer, byteOffset } = this.#view;
    const rest = latin1(new Uint8Array(buffer, byteOffset + this.#at, Math.min(20, this.#end - this.#at))).trim();
    const reason = `the geometry is not WKT: expected ${expected}, but found ${rest ? quote(rest) : 'its end'}`;
    return this.#reporter.error('malformed', reason, { record: this.#record });
  }
}
