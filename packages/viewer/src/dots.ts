import type { View } from './figures.js';
import type { Dots } from './protocol.js';

const MAX_CELLS = 600_000;

/** The dots of a view, at most one for each pixel or so: the highest, as seen from above. */
export class DotGrid {
  readonly #view: View;
  readonly #cellSize: number;
  readonly #columns: number;
  /** For each cell, 1 more than the number of its dot. */
  readonly #cells: Uint32Array;
  readonly #offsets: number[] = [];
  readonly #heights: number[] = [];
  readonly #colors: number[] = [];

  constructor(view: View) {
    const { minX, minY, maxX, maxY } = view.bounds;
    const [width, height] = [maxX - minX, maxY - minY];
    this.#view = view;
    this.#cellSize = Math.max(view.precision, Math.sqrt((width * height) / MAX_CELLS), (width + height) / MAX_CELLS);
    this.#columns = Math.floor(width / this.#cellSize) + 1;
    this.#cells = new Uint32Array(this.#columns * (Math.floor(height / this.#cellSize) + 1));
  }

  add(x: number, y: number, color: number, z = 0): void {
    const { minX, minY, maxX, maxY } = this.#view.bounds;
    if (!(x >= minX && x <= maxX && y >= minY && y <= maxY)) return;
    const cell = Math.floor((y - minY) / this.#cellSize) * this.#columns + Math.floor((x - minX) / this.#cellSize);
    this.#cells[cell] ||= this.#colors.length + 1;
    const dot = this.#cells[cell] - 1;
    if (z < this.#heights[dot]) return;
    this.#offsets[2 * dot] = x - minX;
    this.#offsets[2 * dot + 1] = y - minY;
    this.#heights[dot] = z;
    this.#colors[dot] = color;
  }

  encode(hasColors: boolean): Dots | undefined {
    const base64 = (values: Float32Array | Uint32Array): string => Buffer.from(values.buffer).toString('base64');
    if (!this.#colors.length) return undefined;
    return {
      offsets: base64(new Float32Array(this.#offsets)),
      colors: hasColors ? base64(new Uint32Array(this.#colors)) : undefined,
    };
  }
}

export function packColor(color: string | undefined): number {
  return color ? Number.parseInt(color.slice(1), 16) : 0;
}
