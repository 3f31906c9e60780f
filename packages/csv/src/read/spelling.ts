import { exactNumber, isoDate, scanNumber } from '@geo/core/plugin';
import { COMMA, type DecimalMark, MINUS, POINT, ZERO } from '../marks.js';
import type { Cell } from './cell.js';

// How a value is spelled. A column's spellings, joined as bits, decide its type.
export const TEXT = 1;
export const INTEGER = 2;
/** A number whose decimal mark can only be a point: `1.5`, `0.125`, `1,234.5`. */
export const WITH_POINT = 4;
export const WITH_COMMA = 8;
/** `1.234`, whose point may as well mark thousands. */
export const POINT_OR_THOUSANDS = 16;
export const COMMA_OR_THOUSANDS = 32;
/** `1.234.567` or `1.234,5`, which is a number only where the decimal mark is a comma. */
export const POINT_GROUPS = 64;
export const COMMA_GROUPS = 128;
/** `1e-05`. */
export const EXPONENT = 256;
/** `12E3`, which may as well be a code. */
export const BARE_EXPONENT = 512;
export const BOOLEAN = 1024;
export const DATE = 2048;
export const DATE_TIME = 4096;
/** `NA` or `NULL`: null among numbers or dates, but text among text. */
export const MISSING = 8192;
export const NOT_NUMBERS = TEXT | BOOLEAN | DATE | DATE_TIME;

/** No double needs more digits. */
export const DOUBLE_DIGITS = 17;
/** No number or date is longer. */
const MAX_BYTES = 300;
const GROUP_SIGNS = /[ '’\u00a0\u202f\u2009]/g;
const GROUPED = /^[+\-−]?[1-9]\d{0,2}([.,])\d{3}(\1\d{3})+$/;
const MISSING_WORDS = /^(#?n\/?a|null|none|nan|\\N)$/i;
const ISO_DATE = /^(\d{4})-(\d\d)-(\d\d)([T ]([01]\d|2[0-3]):[0-5]\d(:[0-5]\d(\.\d+)?)?(Z|[+-]\d\d(:?\d\d)?)?)?$/;
const parsed = new Float64Array(1);

export const isMissing = (text: string): boolean => MISSING_WORDS.test(text);

/** East Asian keyboards type digits and signs in a wide form. */
function narrowText({ text }: Cell): string {
  return text.replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'));
}

function digitsEnd(bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && (bytes[at] - ZERO) >>> 0 < 10) at++;
  return at;
}

/** The spelling of a cell that is not empty. Plain numbers, which most cells are, are told without making a string. */
export function spellingOf(cell: Cell): number {
  const { bytes, start, end } = cell;
  if (end - start > MAX_BYTES) return TEXT;
  const first = bytes[start] === MINUS ? start + 1 : start;
  const markAt = digitsEnd(bytes, first, end);
  const whole = markAt - first;
  if (whole && markAt === end) return bytes[first] === ZERO && whole > 1 ? TEXT : INTEGER;
  const mark = bytes[markAt];
  if (!whole || (mark !== POINT && mark !== COMMA) || markAt + 1 === end || digitsEnd(bytes, markAt + 1, end) < end)
    return spellingOfText(narrowText(cell));
  if (bytes[first] === ZERO && whole > 1) return TEXT;
  if (end - markAt === 4 && whole <= 3 && bytes[first] !== ZERO)
    return mark === POINT ? POINT_OR_THOUSANDS : COMMA_OR_THOUSANDS;
  return mark === POINT ? WITH_POINT : WITH_COMMA;
}

function spellingOfText(given: string): number {
  const date = ISO_DATE.exec(given);
  if (date) return !isoDate(Number(date[1]), Number(date[2]), Number(date[3])) ? TEXT : date[4] ? DATE_TIME : DATE;
  if (/^(true|false)$/i.test(given)) return BOOLEAN;
  if (isMissing(given)) return MISSING;
  // Digits after a plus, or in groups with plain spaces, are usually a telephone number.
  if (/^(\+\d+|\d+( \d+)+)$/.test(given)) return TEXT;
  const text = given.replace(/^[+\-−]/, '');
  const plain = /^(?:0|[1-9]\d*)?(?:([.,])\d+)?(e[+-]?\d{1,3})?$/i.exec(text);
  if (plain && /^[.,]?\d/.test(text)) {
    if (!Number.isFinite(Number(text.replace(',', '.')))) return TEXT;
    if (plain[1]) return plain[1] === '.' ? WITH_POINT : WITH_COMMA;
    return !plain[2] ? INTEGER : /[+-]/.test(plain[2]) ? EXPONENT : BARE_EXPONENT;
  }
  const grouped = /^[1-9]\d{0,2}([., '’\u00a0\u202f\u2009])\d{3}(?:\1\d{3})*(?:(?!\1)([.,])\d+)?$/.exec(text);
  if (!grouped) return TEXT;
  const groups = grouped[1] === '.' ? POINT_GROUPS : grouped[1] === ',' ? COMMA_GROUPS : 0;
  return grouped[2] ? groups | (grouped[2] === '.' ? WITH_POINT : WITH_COMMA) : groups || INTEGER;
}

/** Whether a number has more significant digits than are needed to print any double. */
export function exceedsDouble(cell: Cell): boolean {
  const { bytes, end } = cell;
  let first = cell.start;
  let longest = DOUBLE_DIGITS + 1;
  // Doubles printed in full are common, and are passed over without making a string.
  for (; first < end && bytes[first] <= ZERO; first++)
    if (bytes[first] === POINT || bytes[first] === COMMA) longest = DOUBLE_DIGITS;
  if (end - first <= longest) return false;
  const text = narrowText(cell);
  // This is read as a bigint.
  if (/^[+-]?\d+\.0+$/.test(text)) return false;
  return text.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '').length > DOUBLE_DIGITS;
}

/** The number in a cell, as a `bigint` if it is a whole one beyond 2^53. Undefined if it holds none. */
export function readNumber(cell: Cell, mark: DecimalMark): number | bigint | undefined {
  const { bytes, view, start, end } = cell;
  if (mark === '.' && scanNumber(view, start, end, parsed, 0) === end) return exactNumber(parsed[0], bytes, start, end);
  const bare = narrowText(cell).replace(GROUP_SIGNS, '').replace('−', '-');
  const text =
    mark === '.' ? bare.replace(/,(?=\d{3}(\D|$))/g, '') : bare.replace(/\.(?=\d{3}(\D|$))/g, '').replace(',', '.');
  if (!/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text)) return undefined;
  const value = Number(text);
  return Number.isSafeInteger(value) || !/^[+-]?\d+$/.test(text) ? value : BigInt(text);
}

const DEGREES =
  /^([NSEW])?\s*([+-])?(\d+(?:\.\d+)?)(?:[°º:\s]\s*(?:(\d+(?:\.\d+)?)(?:['′’:\s]\s*(?:(\d+(?:\.\d+)?)(?:["″”]|'')?)?)?)?)?\s*([NSEW])?$/i;

/** A sign that comes twice stands between thousands. Otherwise the last one is the decimal mark. */
function markWithin(text: string): DecimalMark {
  const sign = text[text.length - 4];
  if (text.length > 8 && sign === text[text.length - 8] && GROUPED.test(text)) return sign === '.' ? ',' : '.';
  return /,\d*(e[+-]?\d+)?$/i.test(text) ? ',' : '.';
}

/**
 * A coordinate; NaN if the cell holds none. Without a `mark`, a lone point or comma is the decimal mark.
 * It may be in degrees, minutes and seconds, and have a letter for its hemisphere.
 */
export function readCoordinate(cell: Cell, mark: DecimalMark | undefined): number {
  if (mark !== ',' && scanNumber(cell.view, cell.start, cell.end, parsed, 0) === cell.end) return parsed[0];
  if (cell.end - cell.start > MAX_BYTES) return Number.NaN;
  const text = narrowText(cell);
  const angle =
    /[°º:NSEW]|^\S{1,4} \d\d?([ .,]|$)/i.test(text) && DEGREES.exec(text.replaceAll(',', '.').replace('−', '-'));
  if (!angle) return Number(readNumber(cell, mark ?? markWithin(text)));
  const [, before, sign, degrees, minutes = 0, seconds = 0, after] = angle;
  if (Number(minutes) >= 60 || Number(seconds) > 60) return Number.NaN;
  const size = Number(degrees) + Number(minutes) / 60 + Number(seconds) / 3600;
  return sign === '-' || /[SW]/i.test(before ?? after ?? '') ? -size : size;
}
