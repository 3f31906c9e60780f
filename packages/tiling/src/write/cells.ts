import { type Bounds, emptyBounds } from '@geo/core/plugin';
import { SIZE, STRIDE } from './measures.js';

/** Each pass over the measures deepens the tree by up to this many levels, and by at least one. */
const LEVELS_PER_PASS = 6;
/** A pass makes at most about this many cells on trial. */
const TRIAL_CELLS = 32_768;

/** A node of a quadtree. Rows are counted from the bottom. */
export class Cell {
  readonly level: number;
  readonly row: number;
  readonly column: number;
  readonly bounds: Bounds;
  /** The box of its own features. */
  readonly extent = emptyBounds();
  /** Of its own features. */
  count = 0;
  /** Of the features in it and below it. */
  bytes = 0;
  /** Its place in `Cell.walk`, once the tree is complete. */
  key = 0;
  /** Lower left, lower right, upper left, upper right; undefined unless it is split. */
  children: (Cell | undefined)[] | undefined;
  readonly #midX: number;
  readonly #midY: number;

  constructor(bounds: Bounds, level = 0, row = 0, column = 0) {
    this.level = level;
    this.row = row;
    this.column = column;
    this.bounds = bounds;
    this.#midX = bounds.minX + (bounds.maxX - bounds.minX) / 2;
    this.#midY = bounds.minY + (bounds.maxY - bounds.minY) / 2;
  }

  /** The quarter that holds all of a feature, made if need be. What lies on a middle line goes up or right. */
  quarterFor(measures: Float64Array, at: number): Cell | undefined {
    const right = measures[at] >= this.#midX ? 1 : measures[at + 2] <= this.#midX ? 0 : -1;
    const up = measures[at + 1] >= this.#midY ? 1 : measures[at + 3] <= this.#midY ? 0 : -1;
    if (right < 0 || up < 0) return undefined;
    this.children ??= [undefined, undefined, undefined, undefined];
    this.children[2 * up + right] ??= this.#quarter(up, right);
    return this.children[2 * up + right];
  }

  /** The cell, this one or one below it, that a feature is stored in. */
  find(measures: Float64Array, at: number): Cell {
    let cell: Cell = this;
    while (cell.children) {
      const quarter = cell.quarterFor(measures, at);
      if (!quarter) break;
      cell = quarter;
    }
    return cell;
  }

  /** This cell and all below it, each before its quarters. */
  walk(cells: Cell[] = []): Cell[] {
    cells.push(this);
    for (const child of this.children ?? []) child?.walk(cells);
    return cells;
  }

  /** Like `walk`, after which no cell holds on to another. */
  takeApart(): Cell[] {
    const cells = this.walk();
    for (const cell of cells) cell.children = undefined;
    return cells;
  }

  #quarter(up: number, right: number): Cell {
    const bounds = { ...this.bounds };
    bounds[right ? 'minX' : 'maxX'] = this.#midX;
    bounds[up ? 'minY' : 'maxY'] = this.#midY;
    return new Cell(bounds, this.level + 1, 2 * this.row + up, 2 * this.column + right);
  }
}

/** When a cell is split. */
export interface SplitRule {
  readonly maxBytes: number;
  readonly maxDepth: number;
}

/** Splits a cell, whose `bytes` are known, for as long as the rule asks. Only the tree is held in memory. */
export async function split(
  root: Cell,
  measures: () => AsyncIterable<Float64Array>,
  { maxBytes, maxDepth }: SplitRule,
): Promise<void> {
  const isTooLarge = (cell: Cell): boolean => cell.bytes > maxBytes && cell.level < maxDepth;
  for (let open = [root].filter(isTooLarge); open.length; ) {
    const affordable = Math.floor(Math.log2(TRIAL_CELLS / open.length) / 2);
    const step = Math.max(1, Math.min(LEVELS_PER_PASS, affordable));
    // All open cells are of one level. A trial goes on from there, and what proves too deep is cut off again.
    const from = open[0].level;
    const to = Math.min(maxDepth, from + step);
    const tried = new Set(open);
    for await (const chunk of measures()) weigh(root, chunk, tried, from, to);
    const next: Cell[] = [];
    const settle = (cell: Cell | undefined): void => {
      if (!cell) return;
      if (!isTooLarge(cell)) cell.children = undefined;
      else if (cell.level === to) next.push(cell);
      else cell.children?.forEach(settle);
    };
    open.forEach(settle);
    open = next;
  }
}

/** Adds the size of each feature in a tried cell to the cells below that hold it, down to a level. */
function weigh(root: Cell, measures: Float64Array, tried: ReadonlySet<Cell>, from: number, to: number): void {
  for (let at = 0; at < measures.length; at += STRIDE) {
    const bytes = measures[at + SIZE];
    let cell = bytes ? root : undefined;
    while (cell && cell.level < from) cell = cell.children && cell.quarterFor(measures, at);
    if (!cell || !tried.has(cell)) continue;
    while (cell && cell.level < to) {
      cell = cell.quarterFor(measures, at);
      if (cell) cell.bytes += bytes;
    }
  }
}
