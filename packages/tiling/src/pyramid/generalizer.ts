import {
  appendRange,
  type ByteBuffer,
  CoordinatePool,
  emptyBounds,
  type MultiPointShape,
  pickVertices,
  Reporter,
  type Shape,
  simplify,
} from '@geo/core/plugin';
import { LATTICE_DEPTH, type Lattice, partingDepth, zOrder } from './lattice.js';
import { Form, SHAPE_AT } from './layout.js';
import { ValueReader } from './read-value.js';
import { boxBytes, readBox, readShape } from './stored-shape.js';
import { writeWithShape } from './write-record.js';

/** In place of a depth, the level that changes nothing. */
export const EXACT = Infinity;
/** The coarsest level is true to a pixel where all of the data is 256 pixels wide. */
export const COARSEST_DEPTH = 8;
/** A small polygon is crowded if another came before it in its cell of this depth. */
const CROWD_DEPTH = 6;
const FILLED_KINDS: readonly unknown[] = ['polygon', 'rect', 'circle', 'ellipse'];

/** The last of some records in Z-order, and so the cells that one of them lies in already. */
class Trail {
  #column = -1;
  #row = -1;

  /** Moves to a place, and gives the least depth at which it is the first in its cell. */
  moveTo(column: number, row: number): number {
    const depth = this.#row < 0 ? 0 : partingDepth(column ^ this.#column, row ^ this.#row);
    this.#column = column;
    this.#row = row;
    return depth;
  }
}

/**
 * Goes through records in Z-order, and gives each as it is at any depth: simplified to within the size of a cell,
 * left out if it is smaller than one, or, if it is a point, left out unless it is the first in its cell.
 * Of small polygons that lie close together, the first in each cell stays too, as the whole cell, to show as cover.
 */
export class Generalizer {
  /** The place of the present record in the lattice. */
  column = 0;
  row = 0;
  /** Its length in bytes. */
  length = 0;
  /** The least depth that has it. Beyond the lattice's if only the exact level does. */
  firstDepth = 0;
  readonly #lattice: Lattice;
  readonly #box = emptyBounds();
  readonly #pool = new CoordinatePool();
  readonly #square = new Float64Array(10);
  readonly #reporter = new Reporter(undefined, { limits: { depth: Infinity } });
  #reader = new ValueReader(new Uint8Array(0), this.#reporter);
  #start = 0;
  #form: number = Form.none;
  #shape: Shape | undefined;
  /** The least depth at which the present record has its own shape. */
  #ownDepth = 0;
  readonly #points = new Trail();
  readonly #polygons = new Trail();
  readonly #crowdedPolygons = new Trail();

  constructor(lattice: Lattice) {
    this.#lattice = lattice;
  }

  /** Whether all depths that have the record have it unchanged. */
  get isFixed(): boolean {
    return this.#form < Form.figure;
  }

  /** Moves to the next record, which lies at `start`. */
  next(bytes: Uint8Array, start: number): void {
    if (bytes !== this.#reader.bytes) this.#reader = new ValueReader(bytes, this.#reporter);
    const { view } = this.#reader;
    const { minX, minY, maxX, maxY } = readBox(view, start + SHAPE_AT, this.#box);
    const size = Math.max(maxX - minX, maxY - minY);
    const isPlaced = Number.isFinite(size);
    this.#start = start;
    this.#form = bytes[start + SHAPE_AT];
    this.#shape = undefined;
    this.length = view.getUint32(start, true);
    this.column = this.#lattice.column(minX, maxX);
    this.row = this.#lattice.row(minY, maxY);
    this.firstDepth = size > 0 && isPlaced ? this.#depthOfSize(size) : LATTICE_DEPTH + 1;
    this.#ownDepth = this.#form === Form.figure ? this.firstDepth : 0;
    if (!isPlaced) return;
    if (this.#form !== Form.figure)
      this.firstDepth = Math.min(this.firstDepth, this.#points.moveTo(this.column, this.row));
    else if (this.firstDepth > COARSEST_DEPTH && this.#isFilled() && this.#isCrowded())
      this.firstDepth = Math.min(this.firstDepth, this.#crowdedPolygons.moveTo(this.column, this.row));
  }

  /** Writes the record as it is at a depth that has it. */
  write(out: ByteBuffer, depth: number): void {
    const shape = depth === EXACT || this.isFixed ? undefined : this.#shapeAt(depth);
    if (!shape || shape === this.#shape) appendRange(out, this.#reader, this.#start, this.#start + this.length);
    else writeWithShape(out, this.#reader, this.#start, shape);
  }

  #isCrowded(): boolean {
    return this.#polygons.moveTo(this.column, this.row) > CROWD_DEPTH;
  }

  /** Whether the present figure has an area. Nearly all shapes start with their kind, and then needn't be decoded. */
  #isFilled(): boolean {
    const reader = this.#reader;
    // The shape is an object, whose tag and count of members take a byte each.
    reader.at = this.#start + SHAPE_AT + boxBytes(this.#form) + 2;
    return FILLED_KINDS.includes(reader.value() === 'kind' ? reader.value() : this.#exactShape().kind);
  }

  #shapeAt(depth: number): Shape {
    if (depth >= this.#ownDepth) return this.#generalized(this.#exactShape(), depth);
    const { minX, minY } = this.#lattice;
    const size = this.#lattice.cellSize(depth);
    const column = this.column >> (LATTICE_DEPTH - depth);
    const row = this.row >> (LATTICE_DEPTH - depth);
    const coords = this.#square;
    coords[0] = coords[6] = coords[8] = minX + column * size;
    coords[2] = coords[4] = minX + (column + 1) * size;
    coords[1] = coords[3] = coords[9] = minY + row * size;
    coords[5] = coords[7] = minY + (row + 1) * size;
    return { kind: 'polygon', coords };
  }

  #depthOfSize(size: number): number {
    const { side } = this.#lattice;
    let depth = 0;
    for (let cell = side; cell > size && depth <= LATTICE_DEPTH; cell /= 2) depth++;
    return depth;
  }

  #exactShape(): Shape {
    this.#reader.at = this.#start + SHAPE_AT;
    this.#shape ??= readShape(this.#reader) as Shape;
    return this.#shape;
  }

  #generalized(shape: Shape, depth: number): Shape {
    if (shape.kind === 'multipoint') return this.#thinned(shape, depth);
    if (shape.kind !== 'collection') return simplify(shape, this.#lattice.cellSize(depth), this.#pool);
    return { ...shape, shapes: shape.shapes.map((member) => this.#generalized(member, depth)) };
  }

  #thinned(shape: MultiPointShape, depth: number): MultiPointShape {
    const { coords } = shape;
    const lattice = this.#lattice;
    const shift = LATTICE_DEPTH - depth;
    const firsts = new Map<number, number>();
    for (let i = 0; i < coords.length; i += 2) {
      const [x, y] = [coords[i], coords[i + 1]];
      const cell = zOrder(lattice.column(x, x) >> shift, lattice.row(y, y) >> shift);
      if (!firsts.has(cell)) firsts.set(cell, i / 2);
    }
    return 2 * firsts.size === coords.length ? shape : { ...shape, ...pickVertices(shape, [...firsts.values()]) };
  }
}
