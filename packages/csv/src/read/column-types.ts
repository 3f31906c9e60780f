import { type DataType, isoDate, quote, type Reporter, types } from '@geo/core/plugin';
import type { DecimalMark } from '../marks.js';
import type { Cell } from './cell.js';
import { DECIMAL_ADVICE, markOf, type NumberStyle, warnOfGuess } from './decimal-marks.js';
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
  NOT_NUMBERS,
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

const STRING: ColumnType = { type: types.string };

/** The narrowest type that holds all values of a column. */
export function inferType(name: string, column: ColumnSurvey, style: NumberStyle, reporter: Reporter): ColumnType {
  const spellings = column.spellings & ~MISSING;
  if (spellings === BOOLEAN) return { type: types.boolean, read: readBoolean };
  if (spellings === DATE) return { type: types.date, read: readDate };
  if (spellings === DATE_TIME) return { type: types.dateTime, read: readDateTime };
  if (spellings & TEXT && spellings & ~NOT_NUMBERS) warnOfStrayText(name, column, reporter);
  if (!spellings || spellings & NOT_NUMBERS || (spellings & ~INTEGER) === BARE_EXPONENT) return STRING;
  const { mark, isGuess } = markOf(column, style);
  if (!mark) {
    const { text, record } = column.doubtful ?? {};
    const doubt = text
      ? `${quote(text)} may have decimals or thousands`
      : 'commas may mark decimals or separate the items of lists';
    reporter.warn('ambiguous-number', `${doubt}, so column ${name} is kept as text; ${DECIMAL_ADVICE}`, { record });
    return STRING;
  }
  if (spellings & (mark === '.' ? WITH_COMMA | POINT_GROUPS : WITH_POINT | COMMA_GROUPS)) {
    if (spellings & WITH_COMMA && spellings & (WITH_POINT | POINT_OR_THOUSANDS))
      reporter.warn('ambiguous-number', `column ${name} has both decimal points and commas, so it is kept as text`);
    return STRING;
  }
  if (isGuess) warnOfGuess(column, mark, `column ${name}`, reporter);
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

export function warnOfRounding(name: string, { tooLong }: ColumnSurvey, reporter: Reporter): void {
  if (!tooLong) return;
  const reason = `${quote(tooLong.text)} in column ${name} has more digits than a double holds`;
  reporter.warn('rounded-value', `${reason}; the type String in a .csvt keeps them`, { record: tooLong.record });
}

/** The type that a .csvt gives a column; undefined for one that says nothing of its values. */
export function statedType(stated: string, column: ColumnSurvey, style: NumberStyle): ColumnType | undefined {
  const mark = markOf(column, style).mark ?? style.found ?? '.';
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
