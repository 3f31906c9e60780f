import { appendRange } from '../../bytes/append-range.js';
import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import { type Bounds, emptyBounds } from '../../geometry/bounds.js';
import type { SortedRecords } from '../../io/sort/batch.js';

// A row is the shape's box as four doubles, the length of its WKB, the WKB, and a cell for each column that the table
// had so far. A cell is one of these tags, and then eight bytes for a number, or a length and bytes.
export const NULL = 0;
export const FALSE = 1;
export const TRUE = 2;
export const NUMBER = 3;
export const BIGINT = 4;
export const TEXT = 5;
export const BYTES = 6;
export const WKB_AT = 36;
/** A byte order, a type and a count of 0. */
export const EMPTY_WKB_BYTES = 9;

/** Reads the rows that a `TableStage` wrote: the shape, and then one cell after another. */
export class StagedRow {
  /** The box of the shape. For a missing or empty shape it is inverted, as `emptyBounds` is. */
  readonly box: Bounds = emptyBounds();
  /** Where the shape lies in the records, as little-endian WKB. Without a shape, they are equal. */
  wkbStart = 0;
  wkbEnd = 0;
  #records!: Pick<SortedRecords, 'bytes' | 'view' | 'starts'>;
  #end = 0;
  #tag = NULL;
  #cellStart = 0;
  #cellEnd = 0;

  /** Goes to a row, before its first cell. */
  load(records: Pick<SortedRecords, 'bytes' | 'view' | 'starts'>, index: number): void {
    const { view, starts } = records;
    const start = starts[index];
    this.#records = records;
    this.#end = starts[index + 1];
    this.box.minX = view.getFloat64(start, true);
    this.box.minY = view.getFloat64(start + 8, true);
    this.box.maxX = view.getFloat64(start + 16, true);
    this.box.maxY = view.getFloat64(start + 24, true);
    this.wkbStart = start + WKB_AT;
    this.#cellEnd = this.wkbEnd = this.wkbStart + view.getUint32(start + 32, true);
  }

  /** Whether there is a shape, but it has no parts. Its type then needn't be that of the table. */
  get isEmpty(): boolean {
    return this.wkbEnd - this.wkbStart === EMPTY_WKB_BYTES;
  }

  /** Goes to the next cell, and tells whether it has a value. */
  nextCell(): boolean {
    const at = this.#cellEnd;
    if (at === this.#end) return false;
    const { bytes, view } = this.#records;
    const tag = bytes[at];
    this.#tag = tag;
    this.#cellStart = at + (tag < TEXT ? 1 : 5);
    this.#cellEnd = this.#cellStart + (tag < NUMBER ? 0 : tag < TEXT ? 8 : view.getUint32(at + 1, true));
    return tag !== NULL;
  }

  /** The cell of a column of numbers, or of booleans as 0 and 1. Only an `int64` column has bigints. */
  number(): number | bigint {
    const { view } = this.#records;
    if (this.#tag === NUMBER) return view.getFloat64(this.#cellStart, true);
    return this.#tag === BIGINT ? view.getBigInt64(this.#cellStart, true) : this.#tag - FALSE;
  }

  /** Adds the cell of a column of bytes. */
  copyBytes(out: ByteBuffer): void {
    appendRange(out, this.#records, this.#cellStart, this.#cellEnd);
  }

  /** Adds any cell as UTF-8; bytes in hexadecimal. */
  copyText(out: ByteBuffer): void {
    if (this.#tag === TEXT) this.copyBytes(out);
    else if (this.#tag !== BYTES) out.text(String(this.#tag < NUMBER ? this.#tag === TRUE : this.number()));
    else
      for (const byte of this.#records.bytes.subarray(this.#cellStart, this.#cellEnd))
        out.text(byte.toString(16).padStart(2, '0'));
  }
}
