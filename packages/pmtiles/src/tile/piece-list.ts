import { appendRange, ByteBuffer, viewOf } from '@geo/core/plugin';
import { addGeometry, type Path, readGeometry } from '../mvt/geometry.js';
import { GeometryType } from '../mvt/tags.js';
import { VarintReader } from '../mvt/varint.js';
import { validRings } from '../polygon/repair.js';
import { snapped } from '../polygon/snap.js';
import { PieceAt, PieceFlag } from './piece.js';
import { drawable, smallestShape } from './round.js';
import { scratch, scratchBuffer } from './scratch.js';

/** The pieces of one tile, in the order of their records. Each is named by its index. */
export class PieceList {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly count: number;
  readonly hasPolygons: boolean = false;
  /** The drawing commands of the polygons that have been repaired. */
  readonly repaired: ByteBuffer = new ByteBuffer(0);
  readonly #starts: Uint32Array;
  /** For each piece, where it starts and ends in `repaired`. */
  readonly #repairs: Uint32Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    let count = 0;
    for (let at = 0; at < bytes.length; at += this.view.getUint32(at + PieceAt.length, true)) count++;
    const starts = scratch(Uint32Array, count + 1);
    starts[0] = 0;
    for (let piece = 0, at = 0; piece < count; starts[++piece] = at) {
      this.hasPolygons ||= (bytes[at + PieceAt.flags] & PieceFlag.type) === GeometryType.polygon;
      at += this.view.getUint32(at + PieceAt.length, true);
    }
    this.count = count;
    this.#starts = starts;
    this.#repairs = scratch(Uint32Array, this.hasPolygons ? 2 * count : 0).fill(0);
  }

  number(piece: number): number {
    return this.view.getUint32(this.#starts[piece] + PieceAt.number, true);
  }

  layer(piece: number): number {
    return this.view.getUint16(this.#starts[piece] + PieceAt.layer, true);
  }

  flags(piece: number): number {
    return this.bytes[this.#starts[piece] + PieceAt.flags];
  }

  type(piece: number): number {
    return this.flags(piece) & PieceFlag.type;
  }

  isInMargin(piece: number): boolean {
    return (this.flags(piece) & PieceFlag.margin) !== 0;
  }

  /** Only where a priority is named. */
  priority(piece: number): number {
    return this.view.getFloat64(this.attributesAt(piece), true);
  }

  attributesAt(piece: number): number {
    return this.#starts[piece] + PieceAt.attributes;
  }

  geometryAt(piece: number): number {
    return this.attributesAt(piece) + this.view.getUint32(this.#starts[piece] + PieceAt.attributeBytes, true);
  }

  endOf(piece: number): number {
    return this.#starts[piece + 1];
  }

  sizeOf(piece: number): number {
    return this.#starts[piece + 1] - this.#starts[piece];
  }

  sizeOfAll(chosen: Uint32Array): number {
    let sum = 0;
    for (let k = 0; k < chosen.length; k++) sum += this.sizeOf(chosen[k]);
    return sum;
  }

  paths(piece: number): Path[] {
    return readGeometry(new VarintReader(this.bytes, this.geometryAt(piece), this.endOf(piece)), this.type(piece));
  }

  /** Where a polygon lies in `repaired`. It is repaired when it is first asked for, as most of a dense tile's never are. */
  repair(piece: number): [start: number, end: number] {
    const repairs = this.#repairs;
    if (!repairs[2 * piece + 1]) {
      const given = this.paths(piece);
      const rings = validRings(given);
      const [x, y] = given[0];
      const paths = rings.length ? rings : smallestShape(GeometryType.polygon, x, y, this.isInMargin(piece));
      repairs[2 * piece] = this.repaired.length;
      addGeometry(this.repaired, GeometryType.polygon, paths);
      repairs[2 * piece + 1] = this.repaired.length;
    }
    return [repairs[2 * piece], repairs[2 * piece + 1]];
  }

  /** The size of all drawing commands. */
  get geometryBytes(): number {
    let sum = 0;
    for (let piece = 0; piece < this.count; piece++) sum += this.endOf(piece) - this.geometryAt(piece);
    return sum;
  }

  /** The same pieces with their vertices on a coarser grid. */
  coarsened(step: number): PieceList {
    const out = scratchBuffer(this.bytes.length);
    for (let piece = 0; piece < this.count; piece++) {
      const [start, from, to] = [out.length, this.#starts[piece], this.geometryAt(piece)];
      appendRange(out, this, from, to);
      const type = this.type(piece);
      const paths = this.paths(piece).map((path) =>
        type === GeometryType.point ? oneInEachCell(path, step) : snapped(path, step),
      );
      addGeometry(out, type, drawable(type, paths, this.isInMargin(piece)));
      out.view.setUint32(start + PieceAt.length, out.length - start, true);
    }
    return new PieceList(out.content);
  }
}

/** The indexes 0, `stride`, twice that and so on, below `count`. */
export function everyNth(count: number, stride: number): Uint32Array {
  const chosen = scratch(Uint32Array, Math.ceil(count / stride));
  for (let k = 0; k < chosen.length; k++) chosen[k] = k * stride;
  return chosen;
}

function oneInEachCell(points: Path, step: number): Path {
  const cells = new Set<number>();
  const kept: Path = [];
  for (let i = 0; i < points.length; i += 2) {
    const cell = (Math.floor(points[i] / step) << 14) + Math.floor(points[i + 1] / step);
    if (cells.size < cells.add(cell).size) kept.push(points[i], points[i + 1]);
  }
  return kept;
}
