import type { GeoError } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { traceCircularString } from './circular-string.js';
import { closeRings } from './close-rings.js';
import { CoordinatePool } from './coordinate-pool.js';
import type { LineShape, MultiPointShape, PointShape, PolygonShape, Shape, Vertices } from './shape.js';
import { joinWkbMembers } from './wkb-members.js';
import { HAS_M, HAS_Z, WkbType } from './wkb-type.js';

const EWKB_Z = 0x80000000;
const EWKB_M = 0x40000000;
const EWKB_SRID = 0x20000000;
/** A layout is `HAS_Z`, `HAS_M` and this bit. */
const LITTLE_ENDIAN = 4;
/** Indexed by the bits for Z and M. */
const VERTEX_BYTES = [16, 24, 24, 32];

/**
 * Reads ISO WKB and PostGIS's EWKB, in either byte order. Curves become lines, open rings are closed, empty parts are
 * left out, and an empty point becomes a multipoint without vertices. Use one reader for many shapes.
 */
export class WkbReader {
  /** The SRID of the last shape, if it was EWKB and had one. */
  srid: number | undefined;
  /**
   * Lets a shape keep its coordinates in the bytes that it is read from, which is faster, but leaves no WKB there.
   * Set it only for bytes that nothing else uses; see `InputFile.isCopy`.
   */
  consumes = false;
  readonly #reporter: Reporter;
  readonly #pool = new CoordinatePool();
  #view: DataView = new DataView(new ArrayBuffer(0));
  #at = 0;
  #end = 0;
  #record: number | undefined;
  /** The byte order and dimensions of the geometry whose header was read last. */
  #layout = 0;
  /** The offset, vertex count and layout of each path of a shape. They are noted first, to be copied into one array. */
  readonly #paths: number[] = [];
  #pathsEnd = 0;
  #vertexCount = 0;
  #dimensions = 0;

  constructor(reporter: Reporter) {
    this.#reporter = reporter;
  }

  /** The shape that starts at `start` and may reach up to `end`. `record` is named in errors and warnings. */
  read(view: DataView, start = 0, end: number = view.byteLength, record?: number): Shape {
    this.#view = view;
    this.#at = start;
    this.#end = end;
    this.#record = record;
    this.srid = undefined;
    return this.#shape(0);
  }

  #shape(depth: number): Shape {
    const type = this.#header();
    if (type === WkbType.Point) return this.#point();
    this.#pathsEnd = this.#vertexCount = 0;
    this.#dimensions = this.#layout;
    const start = this.#at;
    const layout = this.#layout;
    switch (type) {
      case WkbType.LineString:
        return this.#line();
      case WkbType.Polygon:
      case WkbType.Triangle:
        return this.#polygon();
      case WkbType.MultiPoint:
        return this.#multiPoint();
      case WkbType.MultiLineString:
        return this.#multiLine() ?? this.#again(type, start, layout, depth);
      case WkbType.MultiPolygon:
      case WkbType.PolyhedralSurface:
      case WkbType.TIN:
        return this.#multiPolygon(type !== WkbType.MultiPolygon) ?? this.#again(type, start, layout, depth);
      case WkbType.CircularString:
        this.#reporter.warn('approximated', 'circular arcs are read as straight lines', { record: this.#record });
        return traceCircularString(this.#line());
      default:
        return this.#nested(type, depth);
    }
  }

  #header(): number {
    const order = this.#view.getUint8(this.#take(1));
    if (order > 1) throw this.#error(`the geometry is not WKB: its byte order is ${order}, not 0 or 1`);
    this.#layout = order * LITTLE_ENDIAN;
    const code = this.#count();
    const iso = code & 0x1fffffff;
    const type = iso % 1000;
    if (iso >= 4000 || !type || type > WkbType.Triangle || type === WkbType.Curve || type === WkbType.Surface)
      throw this.#error(`the geometry has the unknown WKB type ${code}`);
    this.#layout |= ((iso - type) / 1000) | (code & EWKB_Z ? HAS_Z : 0) | (code & EWKB_M ? HAS_M : 0);
    if (type > WkbType.GeometryCollection) this.#reporter.forbidSaving('its curves or surfaces would be lost');
    if (code & EWKB_SRID) this.srid = this.#count() | 0;
    return type;
  }

  #point(): PointShape | MultiPointShape {
    const view = this.#view;
    const layout = this.#layout;
    const little = layout >= LITTLE_ENDIAN;
    const at = this.#take(VERTEX_BYTES[layout & 3]);
    const point: PointShape = { kind: 'point', x: view.getFloat64(at, little), y: view.getFloat64(at + 8, little) };
    if (Number.isNaN(point.x) && Number.isNaN(point.y)) return { kind: 'multipoint', coords: new Float64Array(0) };
    const z = layout & HAS_Z ? view.getFloat64(at + 16, little) : Number.NaN;
    const m = layout & HAS_M ? view.getFloat64(this.#at - 8, little) : Number.NaN;
    if (!Number.isNaN(z)) point.z = z;
    if (!Number.isNaN(m)) point.m = m;
    return point;
  }

  #line(): LineShape {
    this.#notePath(this.#count());
    return this.#filled({ kind: 'line', coords: this.#coords() });
  }

  #polygon(): PolygonShape {
    const ends: number[] = [];
    this.#noteRings(ends);
    const coords = this.#coords();
    return this.#closed(ends.length > 1 ? { kind: 'polygon', coords, ends } : { kind: 'polygon', coords });
  }

  #multiPoint(): MultiPointShape {
    for (let left = this.#count(); left > 0; left--) {
      if (this.#header() !== WkbType.Point) throw this.#error('a MultiPoint has a part that is no point');
      const at = this.#take(VERTEX_BYTES[this.#layout & 3]);
      if (Number.isNaN(this.#view.getFloat64(at, this.#layout >= LITTLE_ENDIAN))) continue;
      this.#at = at;
      this.#notePath(1);
    }
    return this.#filled({ kind: 'multipoint', coords: this.#coords() });
  }

  #multiLine(): LineShape | undefined {
    const ends: number[] = [];
    for (let left = this.#count(); left > 0; left--) {
      if (this.#header() !== WkbType.LineString) return undefined;
      if (this.#notePath(this.#count())) ends.push(this.#vertexCount);
    }
    return this.#filled({ kind: 'line', coords: this.#coords(), ends, multi: true });
  }

  #multiPolygon(isSurface: boolean): PolygonShape | undefined {
    const ends: number[] = [];
    const polygonEnds: number[] = [];
    for (let left = this.#count(); left > 0; left--) {
      const type = this.#header();
      if (type !== WkbType.Polygon && type !== WkbType.Triangle) return undefined;
      const before = ends.length;
      this.#noteRings(ends);
      if (ends.length > before) polygonEnds.push(ends.length);
    }
    const shape: PolygonShape = { kind: 'polygon', coords: this.#coords(), ends, polygonEnds, multi: true };
    if (isSurface) shape.surface = true;
    return this.#closed(shape);
  }

  /** Some programs put curves into a MultiLineString or MultiPolygon. That is then read again, part by part. */
  #again(type: number, start: number, layout: number, depth: number): Shape {
    this.#at = start;
    this.#layout = layout;
    return this.#nested(type, depth);
  }

  #nested(type: number, depth: number): Shape {
    this.#reporter.checkLimit('depth', depth + 1, { record: this.#record });
    const members: Shape[] = [];
    for (let left = this.#count(); left > 0; left--) members.push(this.#shape(depth + 1));
    const shape = joinWkbMembers(type, members);
    if (!shape) throw this.#error(`a geometry of the WKB type ${type} has a part of a type that it can't hold`);
    return shape;
  }

  #noteRings(ends: number[]): void {
    for (let left = this.#count(); left > 0; left--) if (this.#notePath(this.#count())) ends.push(this.#vertexCount);
  }

  /** Passes over that many vertices, and tells whether there were any. */
  #notePath(count: number): boolean {
    const paths = this.#paths;
    paths[this.#pathsEnd++] = this.#take(count * VERTEX_BYTES[this.#layout & 3]);
    paths[this.#pathsEnd++] = count;
    paths[this.#pathsEnd++] = this.#layout;
    this.#vertexCount += count;
    this.#dimensions |= this.#layout;
    return count > 0;
  }

  #coords(): Float64Array {
    const view = this.#view;
    const paths = this.#paths;
    const staysInPlace = this.consumes && this.#pathsEnd === 3 && !(paths[2] & (HAS_Z | HAS_M));
    // An array must start at a multiple of 8, so the numbers move back over the header, which has at least 9 bytes.
    const offset = view.byteOffset + paths[0];
    const coords = staysInPlace
      ? new Float64Array(view.buffer, offset - (offset % 8), 2 * this.#vertexCount)
      : this.#pool.take(2 * this.#vertexCount);
    for (let k = 0, i = 0; k < this.#pathsEnd; k += 3) {
      const little = paths[k + 2] >= LITTLE_ENDIAN;
      const stride = VERTEX_BYTES[paths[k + 2] & 3];
      for (let at = paths[k], end = i + 2 * paths[k + 1]; i < end; i += 2, at += stride) {
        coords[i] = view.getFloat64(at, little);
        coords[i + 1] = view.getFloat64(at + 8, little);
      }
    }
    return coords;
  }

  #filled<T extends Vertices>(shape: T): T {
    if (this.#dimensions & HAS_Z) shape.z = this.#axis(HAS_Z);
    if (this.#dimensions & HAS_M) shape.m = this.#axis(HAS_M);
    return shape;
  }

  #axis(axis: number): Float64Array {
    const values = this.#pool.take(this.#vertexCount);
    const view = this.#view;
    const paths = this.#paths;
    for (let k = 0, i = 0; k < this.#pathsEnd; k += 3) {
      const layout = paths[k + 2];
      const stride = VERTEX_BYTES[layout & 3];
      let at = paths[k] + (axis === HAS_Z ? 16 : stride - 8);
      for (const end = i + paths[k + 1]; i < end; i++, at += stride)
        values[i] = layout & axis ? view.getFloat64(at, layout >= LITTLE_ENDIAN) : Number.NaN;
    }
    return values;
  }

  #closed(shape: PolygonShape): PolygonShape {
    const closed = closeRings(this.#filled(shape));
    if (closed !== shape) this.#reporter.warn('open-ring', 'an open ring was closed', { record: this.#record });
    return closed;
  }

  #count(): number {
    return this.#view.getUint32(this.#take(4), this.#layout >= LITTLE_ENDIAN);
  }

  /** Where the next bytes start, once it is sure that there are that many. */
  #take(length: number): number {
    const at = this.#at;
    if (at + length > this.#end) throw this.#error('the geometry is shorter than its counts say');
    this.#at = at + length;
    return at;
  }

  #error(reason: string): GeoError {
    return this.#reporter.error('malformed', reason, { record: this.#record });
  }
}
