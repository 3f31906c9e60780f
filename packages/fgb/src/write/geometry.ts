import { type Reporter, WkbType } from '@geo/core/plugin';
import { GeometryField } from '../layout.js';
import type { FlatWriter } from './flat-writer.js';
import type { HeaderPlan } from './header.js';

const TYPE = 1 << GeometryField.type;
const ENDS = 1 << GeometryField.ends;
const Z = 1 << GeometryField.z;
const M = 1 << GeometryField.m;
/** The bits for Z and M in the thousands of a WKB type. */
const WKB_Z = 1;
const WKB_M = 2;
const XY_BYTES = 16;
/** A byte order and a type. */
const WKB_HEADER_BYTES = 5;

/**
 * Turns the WKB of staged rows into Geometry tables. Both formats hold vertices as little-endian doubles, so those are
 * copied without making a shape. Empty parts are left out, since GDAL takes a geometry without vertices for damage.
 */
export class GeometryEncoder {
  readonly #flat: FlatWriter;
  readonly #reporter: Reporter;
  /** The fields that hold vertices. Readers expect the header's dimensions in every geometry. */
  readonly #axes: number;
  #wkb: DataView = new DataView(new ArrayBuffer(0));
  #at = 0;
  /** Of the shape at hand. All its parts have the same. */
  #dimensions = 0;
  #vertexBytes = XY_BYTES;
  /** For each path of the table that is written next: where its vertices start in the WKB, and its entry in `ends`. */
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];
  #pathCount = 0;

  constructor(flat: FlatWriter, { hasZ, hasM }: HeaderPlan, reporter: Reporter) {
    this.#flat = flat;
    this.#reporter = reporter;
    this.#axes = (1 << GeometryField.xy) | (hasZ ? Z : 0) | (hasM ? M : 0);
  }

  /**
   * Adds the shape that starts at `start`, and tells whether it has vertices. If not, nothing is added.
   * It states its type unless the header does, as `common`.
   */
  write(slot: number, wkb: DataView, start: number, common: number): boolean {
    const dimensions = (wkb.getUint32(start + 1, true) / 1000) | 0;
    this.#wkb = wkb;
    this.#at = start;
    this.#dimensions = dimensions;
    this.#vertexBytes = XY_BYTES + (dimensions & WKB_Z ? 8 : 0) + (dimensions & WKB_M ? 8 : 0);
    if (!this.#geometry(slot, common)) return false;
    if (this.#axes & Z && !(dimensions & WKB_Z)) this.#reporter.warn('missing-z', 'a missing height is written as 0');
    return true;
  }

  #geometry(slot: number, common: number): boolean {
    const own = this.#wkb.getUint32(this.#at + 1, true) % 1000;
    const stated = common ? 0 : own;
    // A polygon among multipolygons becomes the one part of such a shape.
    if (own === WkbType.Polygon && common === WkbType.MultiPolygon) return this.#parts(slot, stated, 1);
    this.#at += WKB_HEADER_BYTES;
    if (own >= WkbType.MultiPolygon) return this.#parts(slot, stated, this.#count());
    this.#pathCount = 0;
    for (let left = own >= WkbType.Polygon ? this.#count() : 1; left > 0; left--) {
      if (own >= WkbType.MultiPoint) this.#at += WKB_HEADER_BYTES;
      if (own === WkbType.Point || own === WkbType.MultiPoint) this.#notePoint();
      else this.#notePath(this.#count());
    }
    if (!this.#pathCount) return false;
    // The schema lets a single part go without its end, but GDAL insists on it in a MultiLineString.
    const hasEnds = (common || own) === WkbType.MultiLineString || (own === WkbType.Polygon && this.#pathCount > 1);
    this.#paths(this.#table(slot, stated, hasEnds ? this.#axes | ENDS : this.#axes), hasEnds);
    return true;
  }

  #table(slot: number, stated: number, fields: number): number {
    const table = this.#flat.table(slot, stated ? fields | TYPE : fields);
    if (stated) this.#flat.integer(table, GeometryField.type, stated);
    return table;
  }

  #parts(slot: number, stated: number, count: number): boolean {
    const flat = this.#flat;
    const { out } = flat;
    const start = out.length;
    const first = flat.vector(this.#table(slot, stated, 1 << GeometryField.parts), GeometryField.parts, count, 4);
    let kept = 0;
    for (let k = 0; k < count; k++) if (this.#geometry(first + 4 * kept, WkbType.Geometry)) kept++;
    out.view.setUint32(first - 4, kept, true);
    if (kept < count) out.bytes.fill(0, first + 4 * kept, first + 4 * count);
    if (!kept) out.length = start;
    return kept > 0;
  }

  /** WKB spells an empty point as one of NaNs. */
  #notePoint(): void {
    if (Number.isNaN(this.#wkb.getFloat64(this.#at, true))) this.#at += this.#vertexBytes;
    else this.#notePath(1);
  }

  #notePath(vertexCount: number): void {
    if (!vertexCount) return;
    const k = this.#pathCount++;
    this.#starts[k] = this.#at;
    this.#ends[k] = (k && this.#ends[k - 1]) + vertexCount;
    this.#at += vertexCount * this.#vertexBytes;
  }

  #paths(table: number, hasEnds: boolean): void {
    const flat = this.#flat;
    const { out } = flat;
    const ends = this.#ends;
    const count = this.#pathCount;
    if (hasEnds) {
      const at = flat.vector(table, GeometryField.ends, count, 4);
      for (let k = 0; k < count; k++) out.view.setUint32(at + 4 * k, ends[k], true);
    }
    this.#axis(table, GeometryField.xy, 0, 2);
    if (this.#axes & Z) {
      if (this.#dimensions & WKB_Z) this.#axis(table, GeometryField.z, XY_BYTES, 1);
      else flat.doubles(table, GeometryField.z, new Float64Array(ends[count - 1]));
    }
    if (this.#axes & M) {
      if (this.#dimensions & WKB_M) this.#axis(table, GeometryField.m, this.#vertexBytes - 8, 1);
      else flat.doubles(table, GeometryField.m, new Float64Array(ends[count - 1]).fill(Number.NaN));
    }
  }

  /** Adds a vector with one or two doubles of each vertex, from `offset` within it on. */
  #axis(table: number, field: number, offset: number, size: 1 | 2): void {
    const ends = this.#ends;
    const stride = this.#vertexBytes;
    let to = this.#flat.vector(table, field, size * ends[this.#pathCount - 1], 8);
    const source = this.#wkb;
    const target = this.#flat.out.view;
    for (let k = 0; k < this.#pathCount; k++) {
      const start = this.#starts[k] + offset;
      const end = start + stride * (ends[k] - (k && ends[k - 1]));
      for (let at = start; at < end; at += stride, to += 8 * size) {
        target.setFloat64(to, source.getFloat64(at, true), true);
        if (size > 1) target.setFloat64(to + 8, source.getFloat64(at + 8, true), true);
      }
    }
  }

  #count(): number {
    this.#at += 4;
    return this.#wkb.getUint32(this.#at - 4, true);
  }
}
