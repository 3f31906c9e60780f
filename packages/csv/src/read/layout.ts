import { ByteWindow, quote, Reporter, RowSplitter, type TextFile, uniqueNames, utf8 } from '@geo/core/plugin';
import { CR, checkedDelimiter, LF, nameOfDelimiter } from '../marks.js';
import { findPairs, isGeometryName } from '../names.js';
import { Cell } from './cell.js';
import type { CsvOptions } from './options.js';
import { looksLikeShape } from './shape-cells.js';

/** How a file's text is laid out as a table. */
export interface Layout {
  readonly delimiter: string;
  /** False if a quote is a character like any other. */
  readonly hasQuotes: boolean;
  readonly names: readonly string[];
  /** Whether any name is without quotes. */
  readonly hasBareNames: boolean;
  /** How many fields a row may have: more than there are names if most rows end in spare delimiters. */
  readonly mostFields: number;
  /** Where the rows below the header start in the text, and on which line. */
  readonly start: number;
  readonly line: number;
  /** Whether lines end in a carriage return, with a line feed or without. */
  readonly endsInCr: boolean;
}

interface SampleRow {
  readonly cells: readonly string[];
  readonly line: number;
  readonly end: number;
  readonly nextLine: number;
  readonly hasStrayQuote: boolean;
  readonly hasBareCells: boolean;
}

/** The start of the file as one delimiter would split it. */
interface Reading {
  readonly delimiter: string;
  readonly rows: readonly SampleRow[];
  /** The index of the row with the names. */
  readonly header: number;
}

const DELIMITERS = [',', ';', '\t', '|'];
/** The unit separator, which splits nothing in a file of one column. */
const NO_DELIMITER = '\x1f';
const SAMPLE_BYTES = 1 << 18;
const SAMPLE_ROWS = 60;
/** Room for the most columns is made only when a row needs it, as it takes 800 kB a row. */
const USUAL_COLUMNS = 500;
const MOST_COLUMNS = 100_000;
const MOST_TITLE_ROWS = 50;
const LARGEST_SAMPLE_BYTES = 1 << 24;

const isNumber = (cell: string): boolean => /^[+-]?\d+([.,]\d+)?$/.test(cell);
const isYear = (cell: string): boolean => /^(1[89]|2[01])\d\d$/.test(cell);
const filledIn = ({ cells }: SampleRow): number => cells.filter(Boolean).length;
const extentOf = ({ cells }: SampleRow): number => cells.findLastIndex(Boolean) + 1;
const holdsValues = ({ cells }: SampleRow): boolean =>
  cells.some((cell) => (isNumber(cell) && !isYear(cell)) || looksLikeShape(cell));

/** Finds the delimiter and the header from the first rows. */
export async function findLayout(text: TextFile, options: CsvOptions, reporter: Reporter): Promise<Layout> {
  const { headerLine, quotes: hasQuotes = true } = options;
  if (headerLine !== undefined && !(Number.isInteger(headerLine) && headerLine >= 0))
    throw reporter.error('invalid-argument', `headerLine must be a whole number from 0 up, not ${headerLine}`);
  const window = new ByteWindow(text.chunks(options.signal), reporter);
  for (;;) {
    await window.advance(0);
    const { bytes, isLast } = window;
    if (!isLast && bytes.length < SAMPLE_BYTES) continue;
    const stated = /^"?sep=(.)"?[,;\t|]*(\r\n?|\n|$)/i.exec(utf8.decode(bytes.subarray(0, 1024)));
    const start = headerLine ? lineStart(bytes, headerLine) : (stated?.[0].length ?? 0);
    const line = headerLine || (stated ? 2 : 1);
    const given = options.delimiter ?? stated?.[1];
    const read = (delimiter: string): Reading => {
      const rows = sampleRows(window, { start, line, delimiter, hasQuotes }, reporter);
      return { delimiter, rows, header: headerLine === undefined ? findHeader(rows) : 0 };
    };
    const reading = given === undefined ? choose(read, bytes, reporter) : read(checkedDelimiter(given));
    const below = reading.rows.length - reading.header;
    if (!isLast && below < (bytes.length < LARGEST_SAMPLE_BYTES ? 4 : 1)) continue;
    if (!below) throw reporter.error('truncated', 'the file has no header');
    const header = reading.rows[reading.header];
    const endsInCr = bytes[header.end - 1] === CR || bytes[header.end - 2] === CR;
    const { delimiter } = reading;
    if (headerLine === 0) {
      const names = Array.from({ length: Math.max(...reading.rows.map(extentOf)) }, (_, k) => `field_${k + 1}`);
      const mostFields = Math.max(names.length, usualWidth(reading.rows));
      return { delimiter, hasQuotes, names, hasBareNames: false, mostFields, start, line, endsInCr };
    }
    if (headerLine === undefined) checkHeader(reading, reporter);
    return {
      delimiter,
      hasQuotes,
      names: namesOf(reading, reporter),
      hasBareNames: header.hasBareCells,
      mostFields: Math.max(header.cells.length, usualWidth(reading.rows.slice(reading.header + 1))),
      start: header.end,
      line: header.nextLine,
      endsInCr,
    };
  }
}

/** The median number of fields. Of two in the middle it is the lower, so that the longer row is reported. */
function usualWidth(rows: readonly SampleRow[]): number {
  const widths = rows.map(({ cells }) => cells.length).sort((a, b) => a - b);
  return widths[(widths.length - 1) >> 1] ?? 0;
}

function lineStart(bytes: Uint8Array, line: number): number {
  let at = 0;
  for (let left = line - 1; left > 0 && at < bytes.length; at++)
    if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) left--;
  return at;
}

/** The first rows that hold anything. Their faults are left for the pass over all rows to report. */
function sampleRows(
  window: ByteWindow,
  layout: Pick<Layout, 'start' | 'line' | 'delimiter' | 'hasQuotes'>,
  reporter: Reporter,
  widest = USUAL_COLUMNS,
): SampleRow[] {
  const { bytes, isLast } = window;
  const { start, line, delimiter, hasQuotes } = layout;
  const columns = Math.min(reporter.limits.fields, bytes.length, widest) + 1;
  let hasStrayQuote = false;
  const quiet = new Reporter(reporter.file, { salvage: true, limits: reporter.limits });
  const splitter = new RowSplitter(delimiter, columns, quiet, (odd) => {
    hasStrayQuote = odd.hasStrayQuote;
  });
  splitter.line = line;
  splitter.hasQuotes = hasQuotes;
  const rows: SampleRow[] = [];
  for (let at = start; rows.length < SAMPLE_ROWS; at = splitter.used) {
    hasStrayQuote = false;
    const split = splitter.split(bytes, at, isLast, 1);
    if (!split.count) break;
    const cell = new Cell(split, columns, hasQuotes);
    if (cell.widthOf(0) > widest && widest < MOST_COLUMNS) return sampleRows(window, layout, reporter, MOST_COLUMNS);
    const cells = Array.from({ length: cell.widthOf(0) }, (_, k) => (cell.moveTo(0, k) ? cell.text.trim() : ''));
    const hasBareCells = cells.some((_, k) => cell.moveTo(0, k) && !cell.isQuoted);
    if (cells.some(Boolean))
      rows.push({
        cells,
        line: splitter.line - 1,
        end: splitter.used,
        nextLine: splitter.line,
        hasStrayQuote,
        hasBareCells,
      });
  }
  return rows;
}

/** The row that names coordinates, or else the first that fills most columns. Those above it are a title. */
function findHeader(rows: readonly SampleRow[]): number {
  const firstValues = rows.findIndex(holdsValues);
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const naming = top.findLastIndex((row, k) => (firstValues < 0 ? !k : k < firstValues) && namesGeometry(row));
  if (naming >= 0) return naming;
  const lower = top.findIndex((row, k) => findPairs(row.cells).length && rows[k + 1]?.cells.some(isNumber));
  if (lower >= 0) return lower;
  const widths = rows.map(extentOf).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1];
  const full = top.findIndex((row) => extentOf(row) >= usual || 2 * filledIn(row) > usual + 1);
  // A header that names only some columns looks like a title, but the row below it then holds values.
  return full > 0 && !holdsValues(rows[full]) ? full : 0;
}

function namesGeometry({ cells }: SampleRow): boolean {
  return findPairs(cells).length > 0 || (cells.length > 1 && cells.some(isGeometryName));
}

/** The delimiter that gives the most rows as many fields as the header has. */
function choose(read: (delimiter: string) => Reading, bytes: Uint8Array, reporter: Reporter): Reading {
  const ranked = DELIMITERS.filter((delimiter) => bytes.includes(delimiter.charCodeAt(0)))
    .map(read)
    .filter(({ rows, header }) => rows[header]?.cells.length > 1)
    .map((reading) => ({ reading, rank: rankOf(reading) }))
    .sort((a, b) => b.rank - a.rank);
  const [best, second] = ranked;
  if (second?.rank === best?.rank && second) {
    const both = [best, second].map(({ reading }) => nameOfDelimiter(reading.delimiter)).join(' or ');
    throw reporter.error(
      'ambiguous',
      `the delimiter may be ${both}; name it with the delimiter option (--read delimiter=...)`,
    );
  }
  if (best) return best.reading;
  const whole = read(NO_DELIMITER);
  const words = whole.rows[0]?.cells[0].split(/ +/) ?? [];
  if (findPairs(words).length && whole.rows[1]?.cells[0].split(/ +/).length >= words.length)
    throw reporter.error(
      'ambiguous',
      'spaces seem to separate the columns; if so, set the delimiter option (--read delimiter=space)',
    );
  return whole;
}

/** Names of geometry count most, then the rows that fit, then the number of columns. */
function rankOf({ rows, header }: Reading): number {
  const width = rows[header].cells.length;
  const fitting = rows
    .slice(header)
    .filter((row) => !row.hasStrayQuote && row.cells.length >= extentOf(rows[header]) && extentOf(row) <= width);
  return (namesGeometry(rows[header]) ? 2 * SAMPLE_ROWS : 0) + fitting.length + width / (width + 1);
}

function checkHeader({ rows, header }: Reading, reporter: Reporter): void {
  const { cells, line } = rows[header];
  const value = cells.find((cell) => /^[+-]?\d+[.,]\d+$/.test(cell) || looksLikeShape(cell));
  const isAllNumbers = cells.every((cell) => !cell || (isNumber(cell) && !isYear(cell)));
  if ((value || isAllNumbers) && !namesGeometry(rows[header])) {
    const advice = `set the headerLine option to 0 if there is no header (--read headerLine=0), or to ${line} if this is it`;
    throw reporter.error('ambiguous', `${quote(value ?? cells[0])} looks like a value, not a name; ${advice}`, {
      line,
    });
  }
  if (header) {
    const advice = 'the headerLine option (--read headerLine=N) says where the names are';
    reporter.warn('skipped-title', `what is above this line is taken for a title and left out; ${advice}`, { line });
  }
}

/** A column without a name gets one by its number. */
function namesOf({ rows, header }: Reading, reporter: Reporter): string[] {
  const { cells, line } = rows[header];
  reporter.checkLimit('fields', cells.length, { line });
  const given = cells.map((cell, k) => cell.replace(/\r\n?/g, '\n') || `field_${k + 1}`);
  const names = uniqueNames(given);
  const renamed = names.filter((name, k) => name !== given[k]);
  if (renamed.length)
    reporter.warn('renamed-field', `repeated column names became ${renamed.join(', ')}`, { line }, renamed.length);
  return names;
}
