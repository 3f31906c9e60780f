import { type SplitRows, utf8, viewOf } from '@geo/core/plugin';
import { QUOTE, SPACE } from '../marks.js';

/** Points at one field of split rows at a time. */
export class Cell {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** The content, without quotes and padding. */
  start = 0;
  end = 0;
  isQuoted = false;
  readonly #bounds: Uint32Array;
  readonly #columns: number;
  readonly #hasQuotes: boolean;

  constructor({ bytes, bounds }: SplitRows, columns: number, hasQuotes: boolean) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.#bounds = bounds;
    this.#columns = columns;
    this.#hasQuotes = hasQuotes;
  }

  /** Goes to a field, and tells whether it holds anything. Spaces within quotes are kept only for text. */
  moveTo(row: number, column: number, isText = false): boolean {
    const { bytes } = this;
    const k = 2 * (row * this.#columns + column);
    let start = this.#bounds[k];
    let end = this.#bounds[k + 1];
    this.isQuoted = start < end && bytes[start] === QUOTE && this.#hasQuotes;
    if (this.isQuoted) start++;
    if (this.isQuoted && end > start && bytes[end - 1] === QUOTE) end--;
    if (!(isText && this.isQuoted)) {
      while (start < end && bytes[start] <= SPACE) start++;
      while (end > start && bytes[end - 1] <= SPACE) end--;
    }
    this.start = start;
    this.end = end;
    return start < end;
  }

  /** How many fields a row has. */
  widthOf(row: number): number {
    let width = 1;
    while (width < this.#columns && this.#bounds[2 * (row * this.#columns + width)]) width++;
    return width;
  }

  /** Whether a row is only delimiters, or only empty quotes. One with a lone `""` stands for a row of nulls. */
  isEmptyRow(row: number): boolean {
    let quoted = 0;
    for (let column = 0; column < this.#columns; column++) {
      if (this.moveTo(row, column)) return false;
      if (this.isQuoted) quoted++;
    }
    return quoted !== 1;
  }

  get text(): string {
    const text = utf8.decode(this.bytes.subarray(this.start, this.end));
    return this.isQuoted ? text.replaceAll('""', '"') : text;
  }
}
