import { type Bounds, boundsContain, GeoError, Reporter, shapeBounds, type TextFile, utf8 } from '@geo/core/plugin';
import { type Block, type Pause, readBlocks } from './blocks.js';
import type { Cell } from './cell.js';
import type { Layout } from './layout.js';
import { looksLikeShape, ShapeCellReader } from './shape-cells.js';
import {
  COMMA_OR_THOUSANDS,
  DOUBLE_DIGITS,
  EXPONENT,
  exceedsDouble,
  MISSING,
  POINT_OR_THOUSANDS,
  readCoordinate,
  spellingOf,
  TEXT,
  WITH_COMMA,
  WITH_POINT,
} from './spelling.js';

/** A value to name in a message. */
interface Sample {
  readonly text: string;
  readonly record: number;
}

/** What all rows show of one column. It is plain data, which other threads are given. */
export class ColumnSurvey {
  /** The bits of the spellings that were met. */
  spellings = 0;
  /** How many cells hold a value. Counting stops when the column is known to be plain text. */
  values = 0;
  /** How many of them are text, and the first. */
  texts = 0;
  firstText: Sample | undefined;
  /** How many of the first values are geometry. */
  shapes = 0;
  /** What those show of their CRS. */
  srid: number | undefined;
  fitsDegrees = true;
  /** For a column that may hold coordinates: how many cells do, and how many of them are too large for degrees. */
  coordinates = 0;
  beyondLatitude = 0;
  beyondLongitude = 0;
  hasNegatives = false;
  /** The first decimal with more digits than a double holds. */
  tooLong: Sample | undefined;
  /** A number that reads differently with each decimal mark. */
  doubtful: (Sample & { readonly isQuoted: boolean }) | undefined;
}

export function holdsShapes({ shapes, values }: ColumnSurvey): boolean {
  return shapes > 0 && 2 * shapes >= Math.min(values, PROBED_VALUES);
}

/** What a pass over all rows has found. */
export interface Survey {
  readonly columns: readonly ColumnSurvey[];
  readonly count: number;
  /** Whether any value is without quotes. If none is, `""` is the file's way to write null. */
  readonly hasBareValues: boolean;
  /** Where the table can be cut into parts. */
  readonly pauses: readonly Pause[];
}

const TOTAL = /^((grand )?total[es]?|totaal|sum(me|a|ma)?|(ins)?gesamt|razem|итого|всего|合計|合计|总计|합계):?$/i;
const PROBED_VALUES = 16;
const PROBED_BYTES = 400;
const PART_BYTES = 1 << 20;
/** With room for longitudes from 0 to 360, and for rounding at the poles. */
export const DEGREES: Bounds = { minX: -181, minY: -90.01, maxX: 361, maxY: 90.01 };

/** Looks at every cell. `axes` are the columns that may hold coordinates. */
export async function surveyTable(
  text: TextFile,
  layout: Layout,
  axes: readonly number[],
  reporter: Reporter,
  signal: AbortSignal | undefined,
): Promise<Survey> {
  const columns = layout.names.map(() => new ColumnSurvey());
  const pauses: Pause[] = [];
  let count = 0;
  let last: Block | undefined;
  let hasBareValues = false;
  for await (const block of readBlocks(text, layout, reporter, signal)) {
    if (last && last.next.offset - (pauses.at(-1)?.offset ?? 0) > PART_BYTES) pauses.push(last.next);
    last = block;
    count += block.rows.length;
    for (const [index, column] of columns.entries()) {
      if (axes.includes(index)) surveyCoordinates(block, index, column);
      surveySpellings(block, index, column);
      hasBareValues ||= block.rows.some((row) => block.cell.moveTo(row, index) && !block.cell.isQuoted);
    }
  }
  if (last && count > 1) warnOfTotals(last, columns.length, reporter);
  return { columns, count, hasBareValues, pauses };
}

function warnOfTotals({ cell, rows, firstRecord }: Block, width: number, reporter: Reporter): void {
  const row = rows[rows.length - 1];
  let column = 0;
  while (column < width - 1 && !cell.moveTo(row, column)) column++;
  if (cell.moveTo(row, column) && TOTAL.test(cell.text))
    reporter.warn('totals-row', 'the last row seems to hold totals, but is read as a feature', {
      record: firstRecord + row,
    });
}

function surveySpellings(block: Block, index: number, column: ColumnSurvey): void {
  const { cell, rows, firstRecord } = block;
  for (const row of rows) {
    if (column.texts >= PROBED_VALUES) return;
    if (!cell.moveTo(row, index)) continue;
    const spelling = spellingOf(cell);
    column.spellings |= spelling;
    if (spelling === MISSING) continue;
    if (column.values++ < PROBED_VALUES && startsAsShape(cell)) noteShape(cell, column);
    if (spelling === TEXT && !column.texts++) column.firstText = { text: cell.text, record: firstRecord + row };
    if (
      cell.end - cell.start > DOUBLE_DIGITS + 1 &&
      spelling & (WITH_POINT | WITH_COMMA | EXPONENT) &&
      !column.tooLong &&
      exceedsDouble(cell)
    )
      column.tooLong = { text: cell.text, record: firstRecord + row };
    if (spelling & (POINT_OR_THOUSANDS | COMMA_OR_THOUSANDS))
      column.doubtful ??= { text: cell.text, record: firstRecord + row, isQuoted: cell.isQuoted };
  }
}

function startsAsShape({ bytes, start, end }: Cell): boolean {
  const text = utf8.decode(bytes.subarray(start, Math.min(end, start + 2 * PROBED_BYTES)));
  return looksLikeShape(text.replaceAll('""', '"'));
}

function noteShape(cell: Cell, column: ColumnSurvey): void {
  const reader = new ShapeCellReader(new Reporter());
  column.shapes++;
  try {
    const box = shapeBounds(reader.read(cell, 0));
    column.srid ??= reader.srid;
    column.fitsDegrees &&= !box || boundsContain(DEGREES, box);
  } catch (error) {
    // A broken shape is reported when its row is read.
    if (!(error instanceof GeoError)) throw error;
  }
}

function surveyCoordinates({ cell, rows }: Block, index: number, column: ColumnSurvey): void {
  for (const row of rows) {
    const value = cell.moveTo(row, index) ? readCoordinate(cell, undefined) : Number.NaN;
    const size = Math.abs(value);
    if (value < 0) column.hasNegatives = true;
    if (size < Infinity) column.coordinates++;
    if (size > 90) column.beyondLatitude++;
    if (size > 360) column.beyondLongitude++;
  }
}
