import { type ByteBuffer, copyPlainNumber, copyPlainText, isUtf8, scanDate, viewOf } from '@geo/core/plugin';
import { SPACE, type StoredField } from './header.js';
import { isDate, isNumeric, MINUS, type StoredRows, skipSpaces, textEnd } from './plain-cells.js';

/** How the cells of a column can go to a writer as they lie. */
export interface PrintPlan extends Pick<StoredField, 'offset' | 'width'> {
  readonly kind: 'number' | 'date' | 'ascii' | 'utf-8' | undefined;
}

/** `charset` is given for a column of trimmed text; where none is stated, only `ascii` is sure. */
export function planPrinting(field: StoredField, charset: string | undefined): PrintPlan {
  const text = charset === 'utf-8' ? charset : /^(ascii|windows-|iso-8859-)/.test(charset ?? '') ? 'ascii' : undefined;
  return {
    offset: field.offset,
    width: field.width,
    kind: isNumeric(field) ? 'number' : isDate(field) ? 'date' : text,
  };
}

/** Copies cells to a writer's buffer without making values of them, as `Rows.print` describes. */
export class CellPrinter {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  readonly #starts: Uint32Array;
  #isUtf8: boolean | undefined;

  constructor({ bytes, starts }: StoredRows) {
    this.bytes = bytes;
    this.view = viewOf(bytes);
    this.#starts = starts;
  }

  print(row: number, { kind, offset, width }: PrintPlan, out: ByteBuffer): boolean | null {
    if (kind === undefined || row >= this.#starts.length) return false;
    const start = this.#starts[row] + offset;
    if (kind === 'number') return this.#number(start, start + width, out);
    return kind === 'date' ? this.#date(start, out) : this.#text(start, start + width, kind === 'utf-8', out);
  }

  #number(start: number, end: number, out: ByteBuffer): boolean | null {
    const first = skipSpaces(this.view, start, end);
    return first === end ? null : copyPlainNumber(out, this.bytes, first, end);
  }

  #date(start: number, out: ByteBuffer): boolean {
    const { view } = this;
    if (scanDate(view, start) === undefined) return false;
    out.reserve(10);
    const { view: target, length: at } = out;
    target.setInt32(at, view.getInt32(start, true), true);
    target.setInt32(at + 4, MINUS | (view.getUint16(start + 4, true) << 8) | (MINUS << 24), true);
    target.setUint16(at + 8, view.getUint16(start + 6, true), true);
    out.length = at + 10;
    return true;
  }

  #text(start: number, cellEnd: number, mayBeUtf8: boolean, out: ByteBuffer): boolean | null {
    const end = textEnd(this.view, start, cellEnd);
    if (end === start) return null;
    const before = out.length;
    const copied = this.bytes[start] !== SPACE && copyPlainText(out, this, start, end);
    if (copied === 'ascii' || (copied && mayBeUtf8 && this.#isWholeUtf8(start, end))) return true;
    out.length = before;
    return false;
  }

  #isWholeUtf8(start: number, end: number): boolean {
    const { bytes } = this;
    this.#isUtf8 ??= isUtf8(bytes);
    return this.#isUtf8 && bytes[start] >> 6 !== 2 && bytes[end] >> 6 !== 2;
  }
}
