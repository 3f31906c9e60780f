import {
  CoordinatePool,
  closeRings,
  IS_LITTLE_ENDIAN,
  joinWkbMembers,
  type LineShape,
  type PathShape,
  type PointShape,
  type PolygonShape,
  type Shape,
  traceCircularString,
  WkbType,
} from '@geo/core/plugin';
import { GeometryField } from '../layout.js';
import type { FlatReader } from './flat-reader.js';

export const CURVES_LOST = 'its curves or surfaces would be lost';

/** The type of a part that states none, by the type of its parent. */
const PART_TYPES: Readonly<Record<number, number>> = {
  [WkbType.MultiLineString]: WkbType.LineString,
  [WkbType.MultiPolygon]: WkbType.Polygon,
  [WkbType.PolyhedralSurface]: WkbType.Polygon,
  [WkbType.TIN]: WkbType.Triangle,
};

/** Makes shapes of Geometry tables. */
export class GeometryDecoder {
  /** Whether shapes may keep the bytes that they are read from, which nobody else then holds. */
  consumes = false;
  readonly #flat: FlatReader;
  readonly #pool = new CoordinatePool();

  constructor(flat: FlatReader) {
    this.#flat = flat;
  }

  /** `usual` is the type of a geometry that doesn't state its own. */
  read(table: number, usual: number, depth = 0): Shape {
    const flat = this.#flat;
    const type = flat.byte(table, GeometryField.type) || usual;
    if (type === WkbType.Point) return this.#point(table);
    if (type > WkbType.GeometryCollection) flat.reporter.forbidSaving(CURVES_LOST);
    if (type > WkbType.MultiPoint && flat.vector(table, GeometryField.parts, 4) && flat.count)
      return this.#joined(table, type, depth);
    switch (type) {
      case WkbType.MultiPoint:
        return this.#withAxes(table, { kind: 'multipoint', coords: this.#coords(table) });
      case WkbType.LineString:
        return this.#line(table);
      case WkbType.MultiLineString: {
        const coords = this.#coords(table);
        return this.#withAxes(table, { kind: 'line', coords, ends: this.#ends(table, coords), multi: true });
      }
      case WkbType.Polygon:
      case WkbType.Triangle:
        return this.#polygon(table);
      case WkbType.MultiPolygon:
        return { ...this.#polygon(table), multi: true };
      case WkbType.TIN: {
        const faces = this.#polygon(table);
        return { ...faces, polygonEnds: faces.ends?.map((_, k) => k + 1), multi: true, surface: true };
      }
      case WkbType.CircularString:
        flat.reporter.warn('approximated', 'circular arcs are read as straight lines', { record: flat.record });
        return traceCircularString(this.#line(table));
      default:
        if (this.#coords(table).length) throw flat.damage(`a geometry of type ${type} can't have vertices`);
        return this.#joined(table, type || WkbType.GeometryCollection, depth);
    }
  }

  #joined(table: number, type: number, depth: number): Shape {
    const flat = this.#flat;
    flat.reporter.checkLimit('depth', depth + 1, { record: flat.record });
    const parts = flat.tables(table, GeometryField.parts);
    const shape = joinWkbMembers(
      type,
      parts.map((part) => this.read(part, PART_TYPES[type] ?? WkbType.Geometry, depth + 1)),
    );
    if (!shape) throw flat.damage(`a geometry of type ${type} can't have such parts`);
    return shape;
  }

  #point(table: number): Shape {
    const flat = this.#flat;
    const at = flat.vector(table, GeometryField.xy, 8);
    if (flat.count && flat.count !== 2) throw flat.damage(`a point has ${flat.count} coordinates`);
    const x = flat.count ? flat.view.getFloat64(at, true) : Number.NaN;
    if (Number.isNaN(x)) return { kind: 'multipoint', coords: new Float64Array(0) };
    const point: PointShape = { kind: 'point', x, y: flat.view.getFloat64(at + 8, true) };
    const z = this.#axis(table, GeometryField.z, 1);
    const m = this.#axis(table, GeometryField.m, 1);
    if (z && !Number.isNaN(z[0])) point.z = z[0];
    if (m && !Number.isNaN(m[0])) point.m = m[0];
    return point;
  }

  #line(table: number): LineShape {
    return this.#withAxes(table, { kind: 'line', coords: this.#coords(table) });
  }

  #polygon(table: number): PolygonShape {
    const coords = this.#coords(table);
    const ends = this.#ends(table, coords);
    const shape: PolygonShape = ends.length > 1 ? { kind: 'polygon', coords, ends } : { kind: 'polygon', coords };
    const closed = closeRings(this.#withAxes(table, shape));
    const { reporter, record } = this.#flat;
    if (closed !== shape) reporter.warn('open-ring', 'an open ring was closed', { record });
    return closed;
  }

  #coords(table: number): Float64Array {
    const at = this.#flat.vector(table, GeometryField.xy, 8);
    if (this.#flat.count % 2) throw this.#flat.damage('it has an x without a y');
    return this.#doubles(at, this.#flat.count);
  }

  /** The ends of the parts that have vertices. */
  #ends(table: number, coords: Float64Array): number[] {
    const flat = this.#flat;
    const at = flat.vector(table, GeometryField.ends, 4);
    const total = coords.length / 2;
    // The reference readers ignore a single end, and take all vertices for one part.
    if (flat.count < 2) return total ? [total] : [];
    const ends: number[] = [];
    let last = 0;
    for (let k = 0; k < flat.count; k++) {
      const end = flat.view.getUint32(at + 4 * k, true);
      if (end < last) throw flat.damage('the ends of its parts are out of order');
      if (end > last) ends.push(end);
      last = end;
    }
    if (last !== total) throw flat.damage(`its parts have ${last} vertices, but it has ${total}`);
    return ends;
  }

  #withAxes<T extends PathShape>(table: number, shape: T): T {
    const z = this.#axis(table, GeometryField.z, shape.coords.length / 2);
    const m = this.#axis(table, GeometryField.m, shape.coords.length / 2);
    if (z) shape.z = z;
    if (m) shape.m = m;
    return shape;
  }

  #axis(table: number, field: number, vertexCount: number): Float64Array | undefined {
    const flat = this.#flat;
    const at = flat.vector(table, field, 8);
    if (!flat.count) return undefined;
    if (flat.count !== vertexCount)
      throw flat.damage(`it has ${flat.count} values of z or m for ${vertexCount} vertices`);
    return this.#doubles(at, vertexCount);
  }

  /** The doubles where they lie, if that is allowed and they are aligned. Otherwise a copy. */
  #doubles(at: number, count: number): Float64Array {
    const { view } = this.#flat;
    const offset = view.byteOffset + at;
    if (this.consumes && IS_LITTLE_ENDIAN && offset % 8 === 0) return new Float64Array(view.buffer, offset, count);
    const values = this.#pool.take(count);
    for (let i = 0; i < count; i++) values[i] = view.getFloat64(at + 8 * i, true);
    return values;
  }
}
