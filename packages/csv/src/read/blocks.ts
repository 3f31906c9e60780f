import { ByteWindow, type OddRow, type Reporter, RowSplitter, type TextFile } from '@geo/core/plugin';
import { LF } from '../marks.js';
import { Cell } from './cell.js';
import type { Layout } from './layout.js';

/** Some rows of the table. */
export interface Block {
  readonly cell: Cell;
  /** The indexes of those that hold anything. */
  readonly rows: readonly number[];
  /** The record number of row 0. */
  readonly firstRecord: number;
  /** Where the rows after it start. */
  readonly next: Pause;
}

/** A place between two rows. */
export interface Pause {
  readonly offset: number;
  /** How many records come before it. */
  readonly records: number;
}

/** The rows from one pause to another. Without them it starts below the header, or runs to the end. */
export interface Stretch {
  readonly from?: Pause;
  readonly to?: Pause;
}

const MOST_ROWS = 4096;
const QUOTE_ADVICE = 'if quotes are part of the values, set the quotes option to false (--read quotes=false)';

/** One pass over the rows below the header. Odd ones are reported to `reporter`. */
export async function* readBlocks(
  text: TextFile,
  { delimiter, hasQuotes, names, mostFields, start, line }: Layout,
  reporter: Reporter,
  signal: AbortSignal | undefined,
  { from, to }: Stretch = {},
): AsyncGenerator<Block> {
  const window = new ByteWindow(cutAtLineEnds(text.chunks(signal, from?.offset ?? 0, to?.offset)), reporter);
  window.offset = from?.offset ?? 0;
  const first = from ? 0 : start;
  const oddRows: OddRow[] = [];
  const splitter = new RowSplitter(delimiter, names.length, reporter, (odd) => oddRows.push(odd));
  splitter.line = line;
  splitter.hasQuotes = hasQuotes;
  splitter.mostFields = mostFields;
  splitter.findsJoinedRows = true;
  splitter.quoteAdvice = QUOTE_ADVICE;
  while (window.bytes.length < first && !window.isLast) await window.advance(0);
  for (let at = first, wanted = MOST_ROWS; ; ) {
    // The splitter allocates for all rows that are wanted, and a full row has at least a byte for each column.
    const fitting = Math.ceil((window.bytes.length - at + 1) / names.length);
    const split = splitter.split(window.bytes, at, window.isLast, Math.min(wanted, fitting));
    const { count } = split;
    const firstRecord = split.firstRecord + (from?.records ?? 0);
    const cell = new Cell(split, names.length, hasQuotes);
    for (const odd of oddRows.splice(0))
      if (odd.hasSurplus || !cell.isEmptyRow(Number(odd.where.record) - split.firstRecord))
        report(odd, names.length, mostFields, reporter);
    const rows: number[] = [];
    for (let row = 0; row < count; row++) if (!cell.isEmptyRow(row)) rows.push(row);
    at = splitter.used;
    const next = { offset: window.offset + at, records: firstRecord + count - 1 };
    if (rows.length) yield { cell, rows, firstRecord, next };
    if (window.isLast && at >= window.bytes.length) return;
    if (count) wanted = Math.min(MOST_ROWS, Math.max(2 * count + 16, wanted >> 1));
    // Split again if more than an average row is left. Less is most likely the start of a row that needs more bytes.
    if (window.isLast || (count && window.bytes.length - at > at / count)) continue;
    await window.advance(at);
    at = 0;
  }
}

/**
 * The same bytes, cut at line ends. Only the line that spans two chunks is copied; a window would otherwise copy
 * each whole chunk to join it to the start of that line.
 */
async function* cutAtLineEnds(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let tail: Uint8Array = new Uint8Array(0);
  for await (const chunk of chunks) {
    const [first, last] = [chunk.indexOf(LF) + 1, chunk.lastIndexOf(LF) + 1];
    const joined = new Uint8Array(tail.length + first);
    joined.set(tail);
    joined.set(chunk.subarray(0, first), tail.length);
    if (joined.length) yield joined;
    if (last > first) yield chunk.subarray(first, last);
    tail = chunk.subarray(last);
  }
  if (tail.length) yield tail;
}

/** An odd row is an error if values would land in the wrong column or row, and else a warning. */
function report(
  { fields, hasSurplus, hasStrayQuote, breaks, seemsJoined, where }: OddRow,
  columns: number,
  mostFields: number,
  reporter: Reporter,
): void {
  const length = `the row has ${fields} fields for ${columns} columns`;
  if (hasStrayQuote && breaks) {
    const reason = `a quote is neither closed nor doubled, so rows would run together; ${QUOTE_ADVICE}`;
    reporter.recover(reporter.error('malformed', reason, where), 'they are read as one');
  } else if (hasSurplus) {
    const advice = 'a value may lack its quotes, or the delimiter or headerLine option may be needed';
    reporter.recover(reporter.error('malformed', `${length}; ${advice}`, where), 'the last are left out');
  } else {
    if (seemsJoined)
      reporter.warn(
        'joined-rows',
        `quotes make one row of ${breaks + 1} lines that each look like a row; ${QUOTE_ADVICE}`,
        where,
      );
    if (hasStrayQuote) reporter.warn('stray-quote', 'a quote inside a value is not doubled, and is kept', where);
    if (fields < columns) reporter.warn('row-length', `${length}; the rest are null`, where);
    if (fields > mostFields) {
      const cause =
        'the last are empty, but if a value with the delimiter lacks its quotes, those after it are shifted';
      reporter.warn('row-length', `${length}; ${cause}`, where);
    }
  }
}
