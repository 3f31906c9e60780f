import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { viewOf } from '../bytes/bytes.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { utf8 } from '../text/charset.js';
import { copyPlainText } from '../text/copy-cell.js';
import { TextBatch } from '../text/text-batch.js';
import { isUtf8, repairUtf8 } from '../text/utf8.js';
import type { Rows } from './data-object.js';
import type { DataType } from './data-type.js';
import { types } from './types.js';

const NULL = 0;
const TEXT = 1;
const FIRST_OWN = 2;

const batch = /* @__PURE__ */ new TextBatch();

/**
 * `Rows` for binary formats. The reader notes where each value lies; it is decoded when it is asked for, and text a
 * column at a time, which is several times faster. A cell that isn't noted is null.
 */
export abstract class CellRows implements Rows {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly #type: DataType;
  readonly #width: number;
  readonly #reporter: Reporter;
  readonly #kinds: Uint8Array;
  /** The start and end of each cell. */
  readonly #ranges: Uint32Array;
  readonly #texts: (string[] | undefined)[];

  constructor(bytes: Uint8Array, rowCount: number, type: DataType, reporter: Reporter) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.#type = type;
    this.#width = type.properties.length;
    this.#reporter = reporter;
    this.#kinds = new Uint8Array(rowCount * this.#width);
    this.#ranges = new Uint32Array(2 * this.#kinds.length);
    this.#texts = new Array(this.#width).fill(undefined);
  }

  /** The value of a cell that was noted with `setCell`. It must not fail. */
  protected abstract decode(kind: number, start: number, end: number, index: number): unknown;

  /** Notes a cell of UTF-8 text. */
  setText(row: number, index: number, start: number, end: number): void {
    this.setCell(row, index, TEXT - FIRST_OWN, start, end);
  }

  /** Notes a cell for `decode`, with a kind of the reader's own from 0 to 250. */
  setCell(row: number, index: number, kind: number, start: number, end: number): void {
    const cell = row * this.#width + index;
    this.#kinds[cell] = kind + FIRST_OWN;
    this.#ranges[2 * cell] = start;
    this.#ranges[2 * cell + 1] = end;
  }

  value(row: number, index: number): unknown {
    const cell = row * this.#width + index;
    const kind = this.#kinds[cell];
    if (kind === NULL) return null;
    if (kind !== TEXT) return this.decode(kind - FIRST_OWN, this.#ranges[2 * cell], this.#ranges[2 * cell + 1], index);
    this.#texts[index] ??= this.#decodeTexts(index);
    return (this.#texts[index] as string[])[row];
  }

  print(row: number, index: number, out: ByteBuffer): boolean | null {
    const cell = row * this.#width + index;
    if (this.#kinds[cell] === NULL) return null;
    if (this.#kinds[cell] !== TEXT) return false;
    const { bytes } = this;
    const start = this.#ranges[2 * cell];
    const end = this.#ranges[2 * cell + 1];
    const { type } = this.#type.properties[index];
    if (type !== types.string && !isIsoMoment(type, bytes, start, end)) return false;
    const before = out.length;
    const copied = copyPlainText(out, this, start, end);
    if (copied === 'ascii' || (copied && isShortUtf8(bytes, start, end))) return true;
    out.length = before;
    return false;
  }

  #decodeTexts(index: number): string[] {
    const { type, sourceName } = this.#type.properties[index];
    const ranges = this.#ranges;
    let length = 0;
    for (let cell = index; cell < this.#kinds.length; cell += this.#width) {
      const start = ranges[2 * cell];
      const end = this.#kinds[cell] === TEXT ? ranges[2 * cell + 1] : start;
      batch.add(this.view, start, end);
      length += end - start + 1;
    }
    const isValid = isUtf8(batch.bytes);
    // A batch ends a text at its first zero byte.
    const isWhole = batch.bytes.length === length;
    let texts = batch.take();
    if (!isValid)
      this.#reporter.warnOnce('not-utf8', `text in ${sourceName} is not UTF-8, and is read as windows-1252`);
    if (!isValid || !isWhole) texts = texts.map((_, row) => this.#decodeText(row * this.#width + index));
    // SQL has a space between day and time, where ISO 8601 has a T.
    return type === types.dateTime ? texts.map((text) => text.replace(/^(\d{4}-\d\d-\d\d) /, '$1T')) : texts;
  }

  #decodeText(cell: number): string {
    if (this.#kinds[cell] !== TEXT) return '';
    return utf8.decode(repairUtf8(this.bytes.subarray(this.#ranges[2 * cell], this.#ranges[2 * cell + 1])));
  }
}

/** Whether text is UTF-8 in characters of at most two bytes, which most of Europe's are, and which are quick to check. */
function isShortUtf8(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0x80 && (byte < 0xc2 || byte > 0xdf || ++at === end || bytes[at] >> 6 !== 2)) return false;
  }
  return true;
}

/** Whether a date starts as in ISO 8601, with a T before any time. */
function isIsoMoment(type: DataType, bytes: Uint8Array, start: number, end: number): boolean {
  const isWhole = type === types.date ? end - start === 10 : type === types.dateTime && end - start >= 10;
  if (!isWhole || (end - start > 10 && bytes[start + 10] !== 0x54)) return false;
  for (let k = 0; k < 10; k++)
    if (k === 4 || k === 7 ? bytes[start + k] !== 0x2d : (bytes[start + k] - 0x30) >>> 0 > 9) return false;
  return true;
}
