import {
  appendRange,
  ByteBuffer,
  clipShape,
  hilbertKey,
  type PathShape,
  type ViewedBytes,
  viewOf,
} from '@geo/core/plugin';
import type { TileRange } from '../archive/tile-id.js';
import { addGeometry, boxOf, type Path } from '../mvt/geometry.js';
import { EXTENT, GeometryType } from '../mvt/tags.js';
import { END_MASK, forEachPart, STEP_ZOOM, Word, wordsOf } from '../stage/record.js';
import { groupByTile, type PieceGroups } from './group.js';
import { PieceAt, PieceFlag, Standing } from './piece.js';
import { areaOfWords, asRing, drawable, roundedShape, smallestShape, withExtent } from './round.js';

/** Staged records to be cut into the tiles of one zoom. */
export interface CutJob {
  readonly records: Uint8Array;
  /** A byte for each record. */
  readonly standings: Uint8Array;
  readonly firstNumber: number;
  readonly layer: number;
  readonly zoom: number;
  /** The last zoom is simplified only half as much. */
  readonly isLast: boolean;
  readonly margin: number;
  /** The tiles to cut for. Columns -1 and 2^zoom stand for those across the antimeridian. */
  readonly window: TileRange;
}

/** The pieces of a job. */
export interface CutPieces extends PieceGroups {
  /** The tiles that lack a feature, or its shape, because of its standing. */
  readonly lacking: readonly number[];
}

/** The most that one job may give, since a single large polygon can fill millions of tiles. */
const MOST_BYTES = 8 << 20;

/** Pieces as they are cut. Cutting never waits, so all jobs can share it. */
const out = /* @__PURE__ */ new ByteBuffer();

/** Cuts records into pieces. Undefined if those are too many, and the window must be halved. */
export function cutRecords(job: CutJob): CutPieces | undefined {
  return new Cutter(job).cut();
}

/** The two halves of a range of more than one tile. */
export function halves(range: TileRange): [TileRange, TileRange] {
  const { minX, minY, maxX, maxY } = range;
  const [x, y] = [(minX + maxX) >> 1, (minY + maxY) >> 1];
  return maxX - minX >= maxY - minY
    ? [
        { minX, minY, maxX: x, maxY },
        { minX: x + 1, minY, maxX, maxY },
      ]
    : [
        { minX, minY, maxX, maxY: y },
        { minX, minY: y + 1, maxX, maxY },
      ];
}

const isOneTile = ({ minX, minY, maxX, maxY }: TileRange): boolean => minX === maxX && minY === maxY;

/** Works in the units of the zoom's tiles, counted from the map's top left corner. */
class Cutter {
  readonly #job: CutJob;
  readonly #words: Uint32Array;
  readonly #records: ViewedBytes;
  readonly #scale: number;
  readonly #lastTile: number;
  readonly #mostBytes: number;
  /** For each piece, its tile as counted row by row, and where it ends. */
  readonly #tiles: number[] = [];
  readonly #ends: number[] = [];
  readonly #lacking = new Set<number>();
  /** The tile that was added to those last. */
  #lackingColumn = -1;
  #lackingRow = -1;
  /** The record that is being cut: its first word, its place in the job, and its type. */
  #record = 0;
  #index = 0;
  #type = 0;
  /** Whether it has a piece that lies in more than a margin. */
  #isShown = false;

  constructor(job: CutJob) {
    this.#job = job;
    this.#words = wordsOf(job.records);
    this.#scale = 2 ** (job.zoom - STEP_ZOOM);
    this.#lastTile = 2 ** job.zoom - 1;
    this.#mostBytes = isOneTile(job.window) ? Infinity : MOST_BYTES + job.records.length;
    this.#records = { bytes: job.records, view: viewOf(job.records) };
    out.length = 0;
  }

  cut(): CutPieces | undefined {
    if (!this.#cutAll()) return undefined;
    return { ...groupByTile(out, this.#tiles, this.#ends, this.#job.zoom), lacking: [...this.#lacking] };
  }

  /** False if the pieces are too many. */
  #cutAll(): boolean {
    const words = this.#words;
    const { standings } = this.#job;
    for (let at = 0, index = 0; at < words.length; at += words[at + Word.length], index++) {
      if (standings[index]) this.#noteLack(at);
      if (standings[index] & Standing.setAside) continue;
      this.#record = at;
      this.#index = index;
      this.#type = words[at + Word.type];
      if (words[at + Word.parts]) this.#cutPaths();
      else this.#cutPoint();
      if (out.length > this.#mostBytes) return false;
    }
    return true;
  }

  /** Notes the tile of a demoted record, unless rounding may have put it into the next: that would redo the zoom in vain. */
  #noteLack(record: number): void {
    const x = this.#words[record + Word.minX] * this.#scale;
    const y = this.#words[record + Word.minY] * this.#scale;
    const column = (x / EXTENT) | 0;
    const row = (y / EXTENT) | 0;
    if (column === this.#lackingColumn && row === this.#lackingRow) return;
    if (x + 1 >= (column + 1) * EXTENT || y + 1 >= (row + 1) * EXTENT) return;
    this.#lacking.add(hilbertKey(column, row, this.#job.zoom));
    this.#lackingColumn = column;
    this.#lackingRow = row;
  }

  #cutPoint(): void {
    const x = Math.floor(this.#words[this.#record + Word.minX] * this.#scale + 0.5);
    const rounded = Math.floor(this.#words[this.#record + Word.minY] * this.#scale + 0.5);
    const y = Math.min(rounded, (this.#lastTile + 1) * EXTENT - 1);
    const { minX, minY, maxX, maxY } = this.#tilesOf(x, y, x, y);
    for (let row = minY; row <= maxY; row++) {
      for (let column = minX; column <= maxX; column++) {
        const left = (x - column * EXTENT) | 0;
        const top = (y - row * EXTENT) | 0;
        const isInside = left >= 0 && left < EXTENT && top >= 0 && top < EXTENT;
        this.#add(column, row, isInside ? PieceFlag.whole : PieceFlag.margin, [[left, top]]);
      }
    }
  }

  #cutPaths(): void {
    const words = this.#words;
    const at = this.#record;
    const scale = this.#scale;
    const minX = words[at + Word.minX] * scale;
    const minY = words[at + Word.minY] * scale;
    const maxX = words[at + Word.maxX] * scale;
    const maxY = words[at + Word.maxY] * scale;
    const range = this.#tilesOf(minX, minY, maxX, maxY);
    if (range.minX > range.maxX || range.minY > range.maxY) return;
    const column = Math.floor(minX / EXTENT) | 0;
    const row = Math.floor(minY / EXTENT) | 0;
    const isWhole = maxX < (column + 1) * EXTENT && maxY < (row + 1) * EXTENT;
    if (isWhole && isOneTile(range) && range.minX === column && range.minY === row) {
      this.#add(column, row, PieceFlag.whole, this.#roundedRecord(column, row));
      return;
    }
    this.#isShown = false;
    this.#divide(this.#shape(), range, isWhole ? PieceFlag.whole : 0);
    if (this.#isShown) return;
    // Clipping leaves nothing of a shape without length or area, but it has a place all the same.
    const first = at + Word.firstEnd + words[at + Word.parts];
    const [x, y] = [words[first] * scale, words[first + 1] * scale];
    const [ownColumn, ownRow] = [Math.floor(x / EXTENT), Math.floor(y / EXTENT)];
    if (ownColumn >= range.minX && ownColumn <= range.maxX && ownRow >= range.minY && ownRow <= range.maxY)
      this.#add(ownColumn, ownRow, 0, smallestShape(this.#type, Math.floor(x % EXTENT), Math.floor(y % EXTENT)));
  }

  /** The tiles of the window that reach a box with their margins. */
  #tilesOf(minX: number, minY: number, maxX: number, maxY: number): TileRange {
    const { margin, window } = this.#job;
    return {
      minX: Math.max(window.minX, Math.floor((minX - margin) / EXTENT) | 0),
      minY: Math.max(window.minY, Math.floor((minY - margin) / EXTENT) | 0),
      maxX: Math.min(window.maxX, Math.floor((maxX + margin) / EXTENT) | 0),
      maxY: Math.min(window.maxY, Math.floor((maxY + margin) / EXTENT) | 0),
    };
  }

  /** The byte at which the present line's detail starts. */
  #detailOffset(): number {
    const first = this.#record + Word.firstEnd + this.#words[this.#record + Word.parts];
    return 4 * (first + 2 * (this.#words[first - 1] & END_MASK));
  }

  /** A line's vertices are kept if their byte of detail is at most this; -1 for the shapes that have no such bytes. */
  #finestDetail(): number {
    return this.#type === GeometryType.line ? this.#job.zoom + Number(this.#job.isLast) : -1;
  }

  /** The paths of a record that needs no clipping, as is the case for most. */
  #roundedRecord(column: number, row: number): Path[] {
    const words = this.#words;
    const scale = this.#scale;
    const type = this.#type;
    const { records } = this.#job;
    const left = column * EXTENT - 0.5;
    const top = row * EXTENT - 0.5;
    const finest = this.#finestDetail();
    const paths: Path[] = [];
    let detail = this.#detailOffset();
    forEachPart(words, this.#record, (from, to, isHole) => {
      const path: Path = [];
      let lastX = -1;
      let lastY = -1;
      for (let at = from; at < to; at += 2) {
        if (finest >= 0 && records[detail++] > finest) continue;
        const x = (words[at] * scale - left) | 0;
        const y = (words[at + 1] * scale - top) | 0;
        if (x !== lastX || y !== lastY || type === GeometryType.point) path.push(x, y);
        lastX = x;
        lastY = y;
      }
      paths.push(type === GeometryType.polygon ? asRing(path, areaOfWords(words, from, to), isHole) : path);
    });
    return drawable(type, paths);
  }

  /** The present record, simplified if it is a line. */
  #shape(): PathShape {
    const words = this.#words;
    const scale = this.#scale;
    const type = this.#type;
    const { records } = this.#job;
    const finest = this.#finestDetail();
    const values: number[] = [];
    const ends: number[] = [];
    const shells: number[] = [];
    let detail = this.#detailOffset();
    forEachPart(words, this.#record, (from, to, isHole) => {
      for (let at = from; at < to; at += 2)
        if (finest < 0 || records[detail++] <= finest) values.push(words[at] * scale, words[at + 1] * scale);
      if (!isHole && ends.length) shells.push(ends.length);
      ends.push(values.length / 2);
    });
    const coords = new Float64Array(values);
    if (type === GeometryType.point) return { kind: 'multipoint', coords };
    if (type === GeometryType.line) return { kind: 'line', coords, ends };
    return { kind: 'polygon', coords, ends, polygonEnds: [...shells, ends.length] };
  }

  /** Halving the range again and again keeps a shape from being clipped whole for each of its tiles. */
  #divide(shape: PathShape, range: TileRange, wholeFlag: number): void {
    const { margin } = this.#job;
    const part = clipShape(shape, {
      minX: range.minX * EXTENT - margin,
      minY: range.minY * EXTENT - margin,
      maxX: (range.maxX + 1) * EXTENT + margin,
      maxY: (range.maxY + 1) * EXTENT + margin,
    }) as PathShape | null;
    if (!part || out.length > this.#mostBytes) return;
    if (!isOneTile(range)) {
      for (const half of halves(range)) this.#divide(part, half, wholeFlag);
      return;
    }
    const paths = roundedShape(part, range.minX * EXTENT, range.minY * EXTENT);
    const box = boxOf(paths);
    const least = this.#type === GeometryType.polygon ? 1 : 0;
    const isShown = box.maxX >= least && box.maxY >= least && box.minX < EXTENT && box.minY < EXTENT;
    this.#isShown ||= isShown;
    if (isShown) this.#add(range.minX, range.minY, wholeFlag, drawable(this.#type, paths));
    else this.#add(range.minX, range.minY, PieceFlag.margin, withExtent(this.#type, paths));
  }

  #add(column: number, row: number, flags: number, paths: readonly Path[]): void {
    const { standings, firstNumber, layer } = this.#job;
    const isCover = standings[this.#index] & Standing.cover;
    if (!paths.length || (isCover && flags & PieceFlag.margin)) return;
    const words = this.#words;
    const attributeBytes = words[this.#record + Word.attributeBytes];
    const from = 4 * (this.#record + words[this.#record + Word.length]) - ((attributeBytes + 3) & ~3);
    const start = out.length;
    out.reserve(PieceAt.attributes + attributeBytes);
    out.view.setUint32(start + PieceAt.number, firstNumber + this.#index, true);
    out.view.setUint16(start + PieceAt.layer, layer, true);
    out.view.setUint8(start + PieceAt.flags, this.#type | flags | (isCover && PieceFlag.cover));
    out.view.setUint32(start + PieceAt.attributeBytes, attributeBytes, true);
    out.length += PieceAt.attributes;
    appendRange(out, this.#records, from, from + attributeBytes);
    addGeometry(out, this.#type, paths);
    out.view.setUint32(start + PieceAt.length, out.length - start, true);
    this.#tiles.push(row * (this.#lastTile + 1) + (column & this.#lastTile));
    this.#ends.push(out.length);
  }
}
