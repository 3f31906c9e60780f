import { type DataType, isoDate, quote, type Reporter, types } from '@geo/core/plugin';
import type { DecimalMark } from '../marks.js';
import type { Cell } from './cell.js';
import {
  BARE_EXPONENT,
  BOOLEAN,
  COMMA_GROUPS,
  COMMA_OR_THOUSANDS,
  DATE,
  DATE_TIME,
  EXPONENT,
  INTEGER,
  MISSING,
  POINT_GROUPS,
  POINT_OR_THOUSANDS,
  readNumber,
  TEXT,
  WITH_COMMA,
  WITH_POINT,
} from './spelling.js';
import type { ColumnSurvey } from './survey.js';

/** A column's type, and its reader unless it is text. The reader gives undefined for a cell that makes no sense. */
export interface ColumnType {
  readonly type: DataType;
  readonly read?: (cell: Cell) => unknown;
  /** Only for a column of numbers. */
  readonly mark?: DecimalMark;
}

/** What is known of the whole file's way to write numbers. */
export interface NumberStyle {
  /** The `decimalMark` option. */
  readonly given: DecimalMark | undefined;
  /** What the columns that leave no doubt agree on. */
  readonly found: DecimalMark | undefined;
  readonly delimiter: string;
}

const NOT_NUMBERS = TEXT | BOOLEAN | DATE | DATE_TIME;
const STRING: ColumnType = { type: types.string };
export const DECIMAL_ADVICE = 'name the decimal mark with the decimalMark option (--read decimalMark=, or =.)';

export function numberStyleOf(
  columns: readonly ColumnSurvey[],
  delimiter: string,
  given: DecimalMark | undefined,
): NumberStyle {
  const all = columns.reduce((bits, { spellings }) => (spellings & NOT_NUMBERS ? bits : bits | spellings), 0);
  // In a comma-separated file that has decimal points, a quoted `1,2` is a list, not a number.
  return { given, delimiter, found: sureMarkOf(delimiter === ',' && all & WITH_POINT ? WITH_POINT : all) };
}

function sureMarkOf(spellings: number): DecimalMark | undefined {
  const sure = spellings & (WITH_POINT | WITH_COMMA);
  return sure === WITH_POINT ? '.' : sure === WITH_COMMA ? ',' : undefined;
}

/** The decimal mark of a column's numbers; undefined if they read differently with each, and nothing says which. */
export function markOf({ spellings }: ColumnSurvey, { given, found, delimiter }: NumberStyle): DecimalMark | undefined {
  const known = given ?? (delimiter === ',' ? found : (sureMarkOf(spellings) ?? found));
  if (known) return known;
  const isDoubtful = spellings & COMMA_OR_THOUSANDS || (spellings & POINT_OR_THOUSANDS && delimiter === ';');
  return isDoubtful ? undefined : '.';
}

/** The narrowest type that holds all values of a column. */
export function inferType(name: string, column: ColumnSurvey, style: NumberStyle, reporter: Reporter): ColumnType {
  const spellings = column.spellings & ~MISSING;
  if (spellings === BOOLEAN) return { type: types.boolean, read: readBoolean };
  if (spellings === DATE) return { type: types.date, read: readDate };
  if (spellings === DATE_TIME) return { type: types.dateTime, read: readDateTime };
  if (spellings & TEXT && spellings & ~NOT_NUMBERS) warnOfStrayText(name, column, reporter);
  if (!spellings || spellings & NOT_NUMBERS || (spellings & ~INTEGER) === BARE_EXPONENT) return STRING;
  const mark = markOf(column, style);
  if (!mark) {
    const { text = '', record } = column.doubtful ?? {};
    const doubt = `${quote(text)} may have decimals or thousands, so column ${name} is kept as text`;
    reporter.warn('ambiguous-number', `${doubt}; ${DECIMAL_ADVICE}`, { record });
    return STRING;
  }
  if (spellings & (mark === '.' ? WITH_COMMA | POINT_GROUPS : WITH_POINT | COMMA_GROUPS)) {
    if (!sureMarkOf(spellings) && spellings & WITH_POINT)
      reporter.warn('ambiguous-number', `column ${name} has both decimal points and commas, so it is kept as text`);
    return STRING;
  }
  const fractions = mark === '.' ? WITH_POINT | POINT_OR_THOUSANDS : WITH_COMMA | COMMA_OR_THOUSANDS;
  const type = spellings & (fractions | EXPONENT | BARE_EXPONENT) ? types.number : types.integer;
  return { type, mark, read: (cell) => readNumber(cell, mark) };
}

/** One or two words among numbers are usually a row of units, a note or a spreadsheet's error. Codes of digits are not. */
function warnOfStrayText(name: string, { texts, values, firstText }: ColumnSurvey, reporter: Reporter): void {
  if (!firstText || texts > 2 || values < 3 * texts || /^\+?[\d ]+$/.test(firstText.text)) return;
  const reason = `column ${name} has ${quote(firstText.text)} among its numbers, so it is read as text`;
  reporter.warn('mixed-types', reason, { record: firstText.record });
}

/** The type that a .csvt gives a column; undefined for one that says nothing of its values. */
export function statedType(stated: string, column: ColumnSurvey, style: NumberStyle): ColumnType | undefined {
  const mark = markOf(column, style) ?? '.';
  if (/boolean/.test(stated)) return { type: types.boolean, read: readBoolean };
  switch (stated.replace(/\s*\(.*/, '')) {
    case 'string':
      return STRING;
    case 'integer':
    case 'integer64':
      return { type: types.integer, read: (cell) => wholeOnly(readNumber(cell, mark)) };
    case 'real':
      return { type: types.number, mark, read: (cell) => readNumber(cell, mark) };
    case 'date':
      return { type: types.date, read: readDate };
    case 'datetime':
      return { type: types.dateTime, read: readDateTime };
    case 'time':
      return {
        type: types.time,
        read: ({ text }) => (/^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?$/.test(text) ? text : undefined),
      };
    default:
      return undefined;
  }
}

function wholeOnly(value: number | bigint | undefined): number | bigint | undefined {
  return typeof value === 'number' && !Number.isInteger(value) ? undefined : value;
}

function readBoolean({ text }: Cell): boolean | undefined {
  return /^(true|t|yes|1)$/i.test(text) ? true : /^(false|f|no|0)$/i.test(text) ? false : undefined;
}

/** GDAL writes slashes, which are met only where a .csvt has declared the column. */
function dayOf(text: string): string | undefined {
  const [, year, month, day] = /^(\d{4})[-/](\d\d)[-/](\d\d)$/.exec(text) ?? [];
  return isoDate(Number(year), Number(month), Number(day));
}

function readDate({ text }: Cell): string | undefined {
  return dayOf(text);
}

function readDateTime({ text }: Cell): string | undefined {
  const day = dayOf(text.slice(0, 10));
  const clock = text.slice(11) || '00:00:00';
  if (!day || !/^\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?$/.test(clock)) return undefined;
  return `${day}T${clock.replace(/([+-]\d\d)(\d\d)?$/, (_, hours, minutes = '00') => `${hours}:${minutes}`)}`;
}
