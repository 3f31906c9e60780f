import {
  CoordinatePool,
  closeRings,
  type GeoError,
  IS_LITTLE_ENDIAN,
  type LineShape,
  type PathShape,
  type PointShape,
  type PolygonShape,
  type Position,
  type Reporter,
  type Shape,
  sortRingsByWinding,
} from '@geo/core/plugin';
import {
  familyOf,
  hasZ,
  MULTIPATCH,
  MULTIPOINT,
  NO_DATA_LIMIT,
  NULL,
  POINT,
  POLYGON,
  POLYLINE,
  typeName,
  WITH_Z,
} from './header.js';
import { patchesToPolygons } from './multipatch.js';
import type { RecordBlock } from './records.js';

/** Type, box, counts and the start of the only part. */
const ONE_PART_BYTES = 48;

/** Turns records into shapes. It never changes a record, which may yet be copied as it is. */
export class ShapeDecoder {
  readonly #reporter: Reporter;
  readonly #block: RecordBlock;
  #k = 0;
  readonly #pool = new CoordinatePool();
  /** Coordinates from here on may stay where they lie in the block. */
  #freeFrom: number;

  constructor(block: RecordBlock, reporter: Reporter) {
    this.#block = block;
    this.#reporter = reporter;
    this.#freeFrom = block.isCopy && IS_LITTLE_ENDIAN ? 0 : Infinity;
  }

  decode(k: number): Shape | null {
    const { view, starts, lengths, offsets } = this.#block;
    const start = starts[k];
    const length = lengths[k];
    this.#k = k;
    // An index entry of zeros is how some programs mark a record without a shape.
    if (length < 4) return offsets[k] === 0 ? null : this.#need(4);
    const type = view.getInt32(start, true);
    if (type === POINT) return this.#point(start, length, type);
    if (type === NULL) return null;
    const plain = (type === POLYLINE || type === POLYGON) && this.#onePart(start, length, type);
    if (plain) return plain;
    if (type !== POLYLINE && type !== POLYGON && !typeName(type)) throw this.#error(`${type} is no shape type`);
    return familyOf(type) === POINT ? this.#point(start, length, type) : this.#path(start, length, type);
  }

  #point(start: number, length: number, type: number): PointShape | null {
    const { view } = this.#block;
    const measureAt = hasZ(type) ? 28 : 20;
    if (length < measureAt) this.#need(measureAt);
    const x = view.getFloat64(start + 4, true);
    const y = view.getFloat64(start + 12, true);
    // ESRI writes an empty point as the lowest double, others as NaN.
    if (!(x > NO_DATA_LIMIT && y > NO_DATA_LIMIT)) return null;
    const point: PointShape = { kind: 'point', x, y };
    if (type === POINT) return point;
    if (hasZ(type)) point.z = view.getFloat64(start + 20, true);
    const m = length >= measureAt + 8 ? view.getFloat64(start + measureAt, true) : Number.NaN;
    if (m >= NO_DATA_LIMIT) point.m = m;
    return point;
  }

  /** The commonest record, kept apart so that it is compiled early: one flat line, or one closed ring. */
  #onePart(start: number, length: number, type: number): Shape | undefined {
    const { view } = this.#block;
    if (length < ONE_PART_BYTES || view.getInt32(start + 36, true) !== 1) return undefined;
    const count = view.getInt32(start + 40, true);
    if (count < 1 || length < ONE_PART_BYTES + 16 * count) return undefined;
    const coords = this.#doubles(start + ONE_PART_BYTES, 2 * count);
    if (type === POLYLINE) return { kind: 'line', coords };
    const isClosed = coords[0] === coords[2 * count - 2] && coords[1] === coords[2 * count - 1];
    return isClosed ? { kind: 'polygon', coords } : undefined;
  }

  #path(start: number, length: number, type: number): Shape | null {
    const { view } = this.#block;
    const family = familyOf(type);
    const partsAt = family === MULTIPOINT ? 40 : 44;
    if (length < partsAt) this.#need(partsAt);
    const parts = family === MULTIPOINT ? 0 : view.getUint32(start + 36, true);
    const count = view.getUint32(start + partsAt - 4, true);
    const pointsAt = partsAt + (family === MULTIPATCH ? 8 : 4) * parts;
    const heightsAt = pointsAt + 16 * count;
    const measuresAt = hasZ(type) ? heightsAt + 16 + 8 * count : heightsAt;
    if (count === 0) return null;
    if (length < measuresAt) this.#need(measuresAt);
    const coords = this.#doubles(start + pointsAt, 2 * count);
    const shape: PathShape = {
      kind: family === POLYLINE ? 'line' : family === MULTIPOINT ? 'multipoint' : 'polygon',
      coords,
    };
    if (hasZ(type)) shape.z = this.#doubles(start + heightsAt + 16, count);
    if (type > WITH_Z && length >= measuresAt + 16 + 8 * count) {
      const m = this.#copied(start + measuresAt + 16, count);
      let known = 0;
      for (let i = 0; i < count; i++) {
        if (m[i] >= NO_DATA_LIMIT) known++;
        else m[i] = Number.NaN;
      }
      if (known) shape.m = m;
    }
    if (shape.kind === 'multipoint') return shape;
    if (family === MULTIPATCH) {
      const kinds = Array.from({ length: parts }, (_, k) => view.getUint32(start + partsAt + 4 * (parts + k), true));
      const surface = patchesToPolygons(shape, this.#ends(start + partsAt, parts, count), kinds);
      if (!surface) throw this.#error('a part of the MultiPatch is of no known kind');
      return this.#closed(surface);
    }
    if (parts > 1) this.#divide(shape, this.#ends(start + partsAt, parts, count));
    return shape.kind === 'line' ? shape : sortRingsByWinding(this.#closed(shape));
  }

  #divide(shape: LineShape | PolygonShape, ends: number[]): void {
    const filled = ends.filter((end, k) => end > (k ? ends[k - 1] : 0));
    if (filled.length > 1) shape.ends = filled;
  }

  #closed(shape: PolygonShape): PolygonShape {
    const closed = closeRings(shape);
    if (closed !== shape) this.#reporter.warn('open-ring', 'an open ring was closed', this.#position());
    return closed;
  }

  #ends(at: number, parts: number, count: number): number[] {
    const ends: number[] = [];
    for (let part = 1, previous = 0; part <= parts; part++) {
      const end = part < parts ? this.#block.view.getUint32(at + 4 * part, true) : count;
      if (end < previous || end > count)
        throw this.#error(`part ${part + 1} starts at vertex ${end} of ${count}, out of order`);
      ends.push(end);
      previous = end;
    }
    return ends;
  }

  #doubles(start: number, count: number): Float64Array {
    const { buffer, byteOffset } = this.#block.view;
    if (start >= this.#freeFrom && (byteOffset + start) % 8 === 0) {
      // A damaged index can make records overlap, and no two shapes may share their numbers.
      this.#freeFrom = start + 8 * count;
      return new Float64Array(buffer, byteOffset + start, count);
    }
    return this.#copied(start, count);
  }

  #copied(start: number, count: number): Float64Array {
    const { view } = this.#block;
    const values = this.#pool.take(count);
    for (let i = 0; i < count; i++) values[i] = view.getFloat64(start + 8 * i, true);
    return values;
  }

  #need(bytes: number): never {
    throw this.#error(
      `the record is cut off or damaged: it has ${this.#block.lengths[this.#k]} bytes and needs ${bytes}`,
    );
  }

  #error(reason: string): GeoError {
    return this.#reporter.error('malformed', reason, this.#position());
  }

  #position(): Position {
    return { record: this.#block.numbers[this.#k] + 1, offset: this.#block.offsets[this.#k] };
  }
}
