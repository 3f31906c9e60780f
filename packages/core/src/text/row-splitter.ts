import { findByte, viewOf } from '../bytes/bytes.js';
import type { Position } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { utf8 } from './charset.js';

/** Rows of delimited text, split but not decoded. */
export interface SplitRows {
  readonly bytes: Uint8Array;
  /** Where each field starts and ends, with its quotes, row by row. One that a row lacks is empty. */
  readonly bounds: Uint32Array;
  readonly count: number;
  /** The record number of the first. */
  readonly firstRecord: number;
}

/** A row that doesn't fit its table. What to do about it is up to the format. */
export interface OddRow {
  readonly fields: number;
  /** Whether a field beyond the last column holds anything. */
  readonly hasSurplus: boolean;
  /** Whether a quote inside a quoted field is not doubled. */
  readonly hasStrayQuote: boolean;
  /** The line breaks within its fields. */
  readonly breaks: number;
  /** Whether each of its several lines would be a full row if quotes meant nothing. */
  readonly seemsJoined: boolean;
  readonly where: Position;
}

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const INCOMPLETE = -1;
/** Beyond this, a quoted field is searched natively, which for a column of WKT saves a third of the splitting. */
const SHORT_TEXT_BYTES = 24;
const MAX_BLOCK_FIELDS = 1 << 18;
const ANY_NUMBER = 2 ** 30 - 1;

/** Splits delimited text in UTF-8, such as CSV, into rows and fields. Any line end will do, and blank lines are passed over. */
export class RowSplitter {
  /** Where the last call of `split` stopped in its bytes. */
  used = 0;
  /** The number of the line that comes next. */
  line = 1;
  /** False takes a quote for a character like any other. */
  hasQuotes = true;
  /** A row with more fields is odd even if those beyond the last column are blank. */
  mostFields = ANY_NUMBER;
  /** True makes a row odd if it `seemsJoined`. */
  findsJoinedRows = false;
  /** What the error for a quote that is never closed tells the user to do. */
  quoteAdvice = '';
  readonly #delimiter: Uint8Array;
  readonly #columns: number;
  readonly #reporter: Reporter;
  readonly #onOddRow: (row: OddRow) => void;
  /** Of the bytes that are being split. */
  #view: DataView = new DataView(new ArrayBuffer(0));
  // Where the last search for each of these ended, so that no byte is searched twice.
  #nextLf = -1;
  #nextCr = -1;
  #nextQuote = -1;
  #record = 1;
  // What was noticed in the row at hand.
  #fields = 0;
  #breaks = 0;
  #hasSurplus = false;
  #hasStrayQuote = false;

  constructor(delimiter: string, columns: number, reporter: Reporter, onOddRow: (row: OddRow) => void) {
    this.#onOddRow = onOddRow;
    this.#delimiter = utf8.encode(delimiter);
    this.#columns = columns;
    this.#reporter = reporter;
  }

  /** Up to `wanted` whole rows, from `start` on. */
  split(bytes: Uint8Array, start: number, isLast: boolean, wanted: number): SplitRows {
    const columns = this.#columns;
    const most = Math.min(wanted, Math.ceil(MAX_BLOCK_FIELDS / columns));
    const bounds = new Uint32Array(2 * columns * most);
    const firstRecord = this.#record;
    this.#view = viewOf(bytes);
    this.#nextLf = this.#nextCr = this.#nextQuote = -1;
    let at = start;
    let count = 0;
    while (count < most && at < bytes.length) {
      const first = 2 * columns * count;
      let end = this.#splitRow(bytes, at, isLast, bounds, first);
      if (end === INCOMPLETE || (!isLast && end + 1 >= bytes.length && bytes[end] !== LF)) break;
      // Only with one column can a blank line be a row.
      if (columns === 1 || this.#fields > 1 || !isBlank(bytes, at, end)) {
        this.#check(end - at, this.#breaks > 0 && this.findsJoinedRows && this.#hasOnlyFullLines(bytes, at, end));
        this.#record++;
        count++;
      }
      if (bytes[end] === CR && bytes[end + 1] === LF) end++;
      this.line += 1 + this.#breaks;
      at = Math.min(end + 1, bytes.length);
    }
    this.used = at;
    return { bytes, bounds, count, firstRecord };
  }

  /** Returns where the row ends. */
  #splitRow(bytes: Uint8Array, start: number, isLast: boolean, bounds: Uint32Array, first: number): number {
    const { length } = bytes;
    const view = this.#view;
    const initial = this.#delimiter[0];
    this.#fields = 0;
    this.#breaks = 0;
    this.#hasSurplus = false;
    this.#hasStrayQuote = false;
    for (let at = start; ; at += this.#delimiter.length) {
      let from = at;
      while (at < length && bytes[at] === SPACE && initial !== SPACE) at++;
      let to: number;
      if (at < length && bytes[at] === QUOTE && this.hasQuotes) {
        from = at;
        to = this.#quotedEnd(bytes, at + 1, isLast);
        if (to === INCOMPLETE) return to;
        at = this.#skipPadding(bytes, to);
      } else {
        for (at = skipPlainText(view, at, length, initial); at < length; at++) {
          const byte = bytes[at];
          if (byte === LF || byte === CR || (byte === initial && this.#isDelimiter(bytes, at))) break;
        }
        to = at;
      }
      if (this.#fields < this.#columns) {
        bounds[first + 2 * this.#fields] = from;
        bounds[first + 2 * this.#fields + 1] = to;
      } else if (!isBlank(bytes, from, to)) {
        this.#hasSurplus = true;
      }
      this.#fields++;
      if (at >= length || bytes[at] === LF || bytes[at] === CR) return at;
    }
  }

  /** Where a quoted field ends, after its closing quote: one that is not doubled and that the field's end follows. */
  #quotedEnd(bytes: Uint8Array, start: number, isLast: boolean): number {
    const { length } = bytes;
    for (let at = this.#nextMark(bytes, start); at < length; at = this.#nextMark(bytes, at + 1)) {
      if (bytes[at] === QUOTE) {
        const next = this.#skipPadding(bytes, at + 1);
        if (next === length || bytes[next] === LF || bytes[next] === CR || this.#isDelimiter(bytes, next))
          return at + 1;
        if (bytes[at + 1] === QUOTE) at++;
        else this.#hasStrayQuote = true;
      } else if (bytes[at] === LF || bytes[at + 1] !== LF) {
        this.#breaks++;
      }
    }
    if (!isLast) return INCOMPLETE;
    const reason = `a quote is opened but never closed${this.quoteAdvice && `; ${this.quoteAdvice}`}`;
    const error = this.#reporter.error('truncated', reason, this.#position());
    this.#reporter.recover(error, 'the rest of the file is taken for one value');
    return length;
  }

  /** The next quote or line break, or else the end of the bytes. */
  #nextMark(bytes: Uint8Array, start: number): number {
    const shortEnd = Math.min(start + SHORT_TEXT_BYTES, bytes.length);
    for (let at = skipPlainText(this.#view, start, shortEnd, QUOTE); at < shortEnd; at++) {
      const byte = bytes[at];
      if (byte === QUOTE || byte === LF || byte === CR) return at;
    }
    if (this.#nextLf < shortEnd) this.#nextLf = placeOf(bytes, LF, shortEnd);
    if (this.#nextCr < shortEnd) this.#nextCr = placeOf(bytes, CR, shortEnd);
    if (this.#nextQuote < shortEnd) this.#nextQuote = placeOf(bytes, QUOTE, shortEnd);
    return Math.min(this.#nextLf, this.#nextCr, this.#nextQuote);
  }

  #skipPadding(bytes: Uint8Array, start: number): number {
    let at = start;
    while (
      at < bytes.length &&
      bytes[at] <= SPACE &&
      bytes[at] !== LF &&
      bytes[at] !== CR &&
      bytes[at] !== this.#delimiter[0]
    )
      at++;
    return at;
  }

  #isDelimiter(bytes: Uint8Array, at: number): boolean {
    const delimiter = this.#delimiter;
    if (bytes[at] !== delimiter[0]) return false;
    for (let k = 1; k < delimiter.length; k++) if (bytes[at + k] !== delimiter[k]) return false;
    return true;
  }

  #hasOnlyFullLines(bytes: Uint8Array, start: number, end: number): boolean {
    if (this.#columns === 1) return false;
    for (let at = start; at < end; at++) {
      const from = at;
      let fields = 1;
      for (; at < end && bytes[at] !== LF && bytes[at] !== CR; at++) if (this.#isDelimiter(bytes, at)) fields++;
      if (at > from && (fields < this.#columns || fields > this.mostFields)) return false;
    }
    return true;
  }

  #check(rowBytes: number, seemsJoined: boolean): void {
    const reporter = this.#reporter;
    if (rowBytes > reporter.limits.recordBytes) reporter.checkLimit('recordBytes', rowBytes, this.#position());
    const fits = this.#fields >= this.#columns && this.#fields <= this.mostFields;
    if (fits && !seemsJoined && !this.#hasSurplus && !this.#hasStrayQuote) return;
    this.#onOddRow({
      fields: this.#fields,
      hasSurplus: this.#hasSurplus,
      hasStrayQuote: this.#hasStrayQuote,
      breaks: this.#breaks,
      seemsJoined,
      where: this.#position(),
    });
  }

  #position(): Position {
    return { record: this.#record, line: this.line };
  }
}

/** Goes on to the next byte that is `mark` or at most CR, four at a time. Within the last four it stays where it is. */
function skipPlainText(view: DataView, start: number, end: number, mark: number): number {
  const marks = Math.imul(mark, 0x01010101);
  let at = start;
  for (; at + 4 <= end; at += 4) {
    const word = view.getInt32(at, true);
    const others = word ^ marks;
    // A subtraction sets the top bit of each byte that is too small for it.
    const found = (((word - 0x0e0e0e0e) & ~word) | ((others - 0x01010101) & ~others)) & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & (0 - found))) >> 3);
  }
  return at;
}

function placeOf(bytes: Uint8Array, byte: number, start: number): number {
  const at = findByte(bytes, byte, start);
  return at < 0 ? bytes.length : at;
}

/** Whether a range holds nothing but spaces and control characters. */
export function isBlank(bytes: Uint8Array, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (bytes[at] > SPACE) return false;
  return true;
}
