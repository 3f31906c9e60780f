// Polygons that are thinned out still show as cover: the cells of a grid that they touch. In each block of cells, the
// first polygon stands in for the others, and has all of those cells as its shape.

import { boxOf, type Path } from '../mvt/geometry.js';
import { EXTENT, GeometryType } from '../mvt/tags.js';
import { nested } from '../polygon/nesting.js';
import { Outline } from '../polygon/outline.js';
import { corners } from '../polygon/snap.js';
import type { PieceList } from './piece-list.js';
import { scratch } from './scratch.js';

/** In cells. Blocks are wider where the attributes of the stand-ins would take more than half of the tile. */
const LEAST_BLOCK = 4;
/** Two pixels. */
const LEAST_CELL = 16;
/** With this much of a tile's room for each cell, even a patchy cover leaves most of it for features. */
const BYTES_FOR_A_CELL = 7;

/** The cover of one tile. */
export class Cover {
  readonly #pieces: PieceList;
  readonly #cell: number;
  readonly #side: number;
  readonly #room: number;
  #block = LEAST_BLOCK;
  /** The cells of each polygon, kept for the next attempt: the only one, or a list. */
  readonly #cellsByPiece: (number | number[] | undefined)[];

  constructor(pieces: PieceList, maxTileBytes: number) {
    const side = 2 ** Math.floor(Math.log2(maxTileBytes / BYTES_FOR_A_CELL) / 2);
    this.#pieces = pieces;
    this.#room = maxTileBytes / 2;
    this.#side = Math.min(side, EXTENT / LEAST_CELL);
    this.#cell = EXTENT / this.#side;
    this.#cellsByPiece = new Array(pieces.hasPolygons ? pieces.count : 0);
  }

  /** The stand-ins for the polygons among some pieces, and their rings. */
  standIns(dropped: Uint32Array): Map<number, Path[]> {
    const side = this.#side;
    const shapes = new Map<number, Path[]>();
    const newGrid = (): Int32Array => scratch(Int32Array, side * side).fill(0);
    let attributeBytes = 0;
    const layers = new Map<number, { owners: Int32Array; blocks: Int32Array }>();
    this.#forEachCell(dropped, (piece, cell) => {
      const layer = this.#pieces.layer(piece);
      const grids = layers.get(layer) ?? { owners: newGrid(), blocks: newGrid() };
      if (!layers.has(layer)) layers.set(layer, grids);
      const block = cell & ~((this.#block - 1) * (side + 1));
      if (!grids.blocks[block]) attributeBytes += this.#pieces.geometryAt(piece) - this.#pieces.attributesAt(piece);
      grids.blocks[block] ||= piece + 1;
      grids.owners[cell] = grids.blocks[block];
    });
    if (attributeBytes > this.#room && this.#block < side) {
      this.#block *= 2;
      return this.standIns(dropped);
    }
    for (const { owners } of layers.values())
      for (const [owner, outline] of this.#outlines(owners))
        shapes.set(owner - 1, nested((outline.rings() as Path[]).map(corners)) as Path[]);
    return shapes;
  }

  /** Of the pieces that count, those that are the first to touch a cell. The cover is the same without the others. */
  needed(dropped: Uint32Array, counts: (piece: number) => boolean): Set<number> {
    const taken = new Set<number>();
    const needed = new Set<number>();
    this.#forEachCell(dropped, (piece, cell) => {
      if (counts(piece) && taken.size < taken.add((this.#pieces.layer(piece) << 16) | cell).size) needed.add(piece);
    });
    return needed;
  }

  #forEachCell(pieces: Uint32Array, visit: (piece: number, cell: number) => void): void {
    for (let k = 0; this.#pieces.hasPolygons && k < pieces.length; k++) {
      const piece = pieces[k];
      if (this.#pieces.type(piece) !== GeometryType.polygon) continue;
      this.#cellsByPiece[piece] ??= this.#cellsOf(this.#pieces.paths(piece));
      const cells = this.#cellsByPiece[piece];
      if (typeof cells === 'number') visit(piece, cells);
      else for (const cell of cells) visit(piece, cell);
    }
  }

  /** In each row of cells, all from the polygon's leftmost point there to its rightmost, ring by ring. */
  #cellsOf(rings: readonly Path[]): number | number[] {
    const [size, side] = [this.#cell, this.#side];
    const cells: number[] = [];
    for (const ring of rings) {
      const { minY, maxY } = boxOf([ring]);
      const lastRow = Math.min(side - 1, Math.floor(Math.max(minY, maxY - 1) / size));
      for (let row = Math.max(0, Math.floor(minY / size)); row <= lastRow; row++) {
        const [minX, maxX] = spanOf(ring, row * size, (row + 1) * size);
        const lastColumn = Math.min(side - 1, Math.floor(Math.max(minX, maxX - 1) / size));
        for (let column = Math.max(0, Math.floor(minX / size)); column <= lastColumn; column++)
          cells.push(row * side + column);
      }
    }
    return cells.length === 1 ? cells[0] : cells;
  }

  #outlines(owners: Int32Array): Map<number, Outline> {
    const [size, side] = [this.#cell, this.#side];
    const outlines = new Map<number, Outline>();
    for (let cell = 0; cell < owners.length; cell++) {
      const owner = owners[cell];
      if (!owner) continue;
      const outline = outlines.get(owner) ?? new Outline();
      outlines.set(owner, outline);
      const column = cell % side;
      const [left, top] = [column * size, ((cell - column) / side) * size];
      const [right, bottom] = [left + size, top + size];
      if (cell < side || owners[cell - side] !== owner) outline.add(left, top, right, top);
      if (column === side - 1 || owners[cell + 1] !== owner) outline.add(right, top, right, bottom);
      if (bottom === EXTENT || owners[cell + side] !== owner) outline.add(right, bottom, left, bottom);
      if (column === 0 || owners[cell - 1] !== owner) outline.add(left, bottom, left, top);
    }
    return outlines;
  }
}

/** The least and the greatest x that a ring has between two heights. */
function spanOf(ring: Path, top: number, bottom: number): [number, number] {
  let [minX, maxX] = [Infinity, -Infinity];
  for (let i = 0, before = ring.length - 2; i < ring.length; before = i, i += 2) {
    const [fromY, toY] = [ring[before + 1], ring[i + 1]];
    if (Math.max(fromY, toY) < top || Math.min(fromY, toY) > bottom) continue;
    const slope = fromY === toY ? 0 : (ring[i] - ring[before]) / (toY - fromY);
    const fromX = ring[before] + slope * (Math.max(top, Math.min(bottom, fromY)) - fromY);
    const toX = ring[i] + slope * (Math.max(top, Math.min(bottom, toY)) - toY);
    minX = Math.min(minX, fromX, toX);
    maxX = Math.max(maxX, fromX, toX);
  }
  return [minX, maxX];
}
