import { type DataType, quote, type Reporter, TextBatch, types, utf8, viewOf } from '@geo/core/plugin';
import type { SchemaElement } from 'hyparquet';
import { DEFAULT_PARSERS, parseFloat16 } from 'hyparquet/src/convert.js';
import { MILLIS_PER_DAY } from '../conventions.js';
import type { Slice } from './slices.js';

/** Turns the physical values of a page into those of properties. */
export type Convert = (values: ArrayLike<unknown>) => ArrayLike<unknown>;

/** What a column of single values gives. */
export interface LeafType {
  readonly type: DataType;
  readonly convert: Convert;
}

const JULIAN_DAY_OF_1970 = 2_440_588n;
const NANOS_PER_DAY = 86_400_000_000_000n;
/** The dates that `Date` can hold. */
const MAX_MILLIS = 8.64e15;
/** Any decimal of this many digits prints back the same from a double. */
const EXACT_DIGITS = 15;
const REMEMBERED_DAYS = 50_000;
const DIGITS = { MILLIS: 3, MICROS: 6, NANOS: 9 } as const;
const batch = new TextBatch();

export const unchanged: Convert = (values) => values;

function each<T>(type: DataType, convertOne: (value: T) => unknown): LeafType {
  const convert: Convert = (values) => {
    const converted = new Array<unknown>(values.length);
    for (let k = 0; k < values.length; k++) converted[k] = convertOne(values[k] as T);
    return converted;
  };
  return { type, convert };
}

/** A file may annotate a column in the old way, the new way or both. */
export function leafTypeOf(element: SchemaElement, reporter: Reporter): LeafType {
  const { type, converted_type: old = '', logical_type: logical } = element;
  const [oldName, oldUnit] = old.split('_');
  const name = logical?.type ?? oldName;
  const isBytes = type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY';
  const isWhole = type === 'INT32' || type === 'INT64';
  if (name === 'DECIMAL' && (isBytes || isWhole))
    return decimalType(element.name, (logical?.type === 'DECIMAL' ? logical.scale : element.scale) ?? 0, reporter);
  if (isBytes) return bytesType(name, element.name, reporter);
  if (type === 'INT96') return each(types.dateTime, (value: bigint) => timestampText(nanosOfInt96(value), 9, false));
  if (!isWhole) return { type: type === 'BOOLEAN' ? types.boolean : types.number, convert: unchanged };
  if (name === 'DATE') return dateType();
  if (name === 'TIME' || name === 'TIMESTAMP') {
    const stated = logical?.type === 'TIME' || logical?.type === 'TIMESTAMP' ? logical : undefined;
    const digits = DIGITS[stated?.unit ?? (oldUnit as keyof typeof DIGITS)];
    if (name === 'TIME') return each(types.time, (value: number | bigint) => timeText(BigInt(value), digits));
    return each(types.dateTime, (value: bigint) =>
      timestampText(BigInt(value), digits, stated?.isAdjustedToUTC ?? true),
    );
  }
  const isUnsigned = logical?.type === 'INTEGER' ? !logical.isSigned : oldName === 'UINT';
  if (type === 'INT64')
    return each(types.integer, (value: bigint) => narrowed(isUnsigned ? BigInt.asUintN(64, value) : value));
  return isUnsigned ? each(types.integer, (value: number) => value >>> 0) : { type: types.integer, convert: unchanged };
}

function bytesType(name: string, column: string, reporter: Reporter): LeafType {
  switch (name) {
    case 'STRING':
    case 'UTF8':
    case 'ENUM':
      return { type: types.string, convert: decodeTexts };
    case 'JSON':
      return each(types.any, ({ bytes }: Slice) => jsonOrText(utf8.decode(bytes), column, reporter));
    case 'UUID':
      return each(types.string, ({ bytes }: Slice) => DEFAULT_PARSERS.uuidFromBytes(bytes));
    case 'FLOAT16':
      return each(types.number, ({ bytes }: Slice) => parseFloat16(bytes));
    case 'INTERVAL':
      return each(types.string, ({ bytes }: Slice) => {
        const [months, days, millis] = [0, 4, 8].map((at) => viewOf(bytes).getUint32(at, true));
        return `P${months}M${days}DT${millis / 1000}S`;
      });
    default:
      return each(types.bytes, ({ bytes }: Slice) => bytes);
  }
}

function decodeTexts(given: ArrayLike<unknown>): string[] {
  const values = given as readonly Slice[];
  let size = 0;
  for (const { view, start, end } of values) {
    batch.add(view, start, end);
    size += end - start + 1;
  }
  // A batch ends each text at its first zero byte.
  const isWhole = batch.bytes.length === size;
  const texts = batch.take();
  return isWhole ? texts : values.map(({ bytes }) => utf8.decode(bytes));
}

/** DuckDB writes NaN into JSON, which has no such word. */
function jsonOrText(text: string, column: string, reporter: Reporter): unknown {
  try {
    return parseJson(text);
  } catch {
    reporter.warn('invalid-value', `${quote(text)} in column ${column} is not JSON, and is kept as text`);
    return text;
  }
}

/** Like `JSON.parse`, but integers beyond 2^53 keep their digits. */
function parseJson(text: string): unknown {
  if (!/\d{16}/.test(text)) return JSON.parse(text);
  const marked = text.replace(/"(?:[^"\\]|\\.)*"|-?\d[\d.e+-]*/gi, (token) =>
    /^-?\d{16,}$/.test(token) ? `{"\\u0000integer":"${token}"}` : token,
  );
  return JSON.parse(marked, (_, value) => (value?.['\0integer'] ? narrowed(BigInt(value['\0integer'])) : value));
}

function narrowed(value: bigint): number | bigint {
  const number = Number(value);
  return Number.isSafeInteger(number) ? number : value;
}

function decimalType(column: string, scale: number, reporter: Reporter): LeafType {
  return each(scale ? types.number : types.integer, (stored: Slice | number | bigint) => {
    const unscaled =
      typeof stored === 'object'
        ? BigInt.asIntN(
            8 * (stored.end - stored.start),
            stored.bytes.reduce((sum, byte) => (sum << 8n) | BigInt(byte), 0n),
          )
        : BigInt(stored);
    if (!scale) return narrowed(unscaled);
    const digits = String(unscaled);
    const value = Number(`${digits}e${-scale}`);
    if (digits.length > EXACT_DIGITS && isRounded(digits, value))
      reporter.warn('rounded-value', `a decimal in column ${column} has more digits than a double holds`);
    return value;
  });
}

/** Whether a double prints with other digits than the decimal that it was made from. */
function isRounded(digits: string, value: number): boolean {
  const significant = digits.replace(/^-|0+$/g, '');
  return significant.length > EXACT_DIGITS && significant !== value.toExponential().replace(/e.*|\D/g, '');
}

/** Tables repeat few days, so each is spelled once. */
function dateType(): LeafType {
  const known = new Map<number, string | null>();
  return each(types.date, (days: number) => {
    const text = known.get(days) ?? dayText(days);
    if (known.size < REMEMBERED_DAYS) known.set(days, text);
    return text;
  });
}

/** Null for the infinities that some databases store as the largest values. */
export function dayText(days: number): string | null {
  const millis = Number(days) * MILLIS_PER_DAY;
  return Math.abs(millis) <= MAX_MILLIS ? new Date(millis).toISOString().slice(0, -14) : null;
}

/** `ticks` count from 1970, in seconds with that many decimal `digits`. */
export function timestampText(ticks: bigint, digits: number, isUtc: boolean): string | null {
  const perSecond = 10n ** BigInt(digits);
  const rest = ((ticks % perSecond) + perSecond) % perSecond;
  const millis = 1000 * Number((ticks - rest) / perSecond);
  if (Math.abs(millis) > MAX_MILLIS) return null;
  const fraction = rest
    ? `.${String(rest)
        .padStart(digits, '0')
        .replace(/(000)+$/, '')}`
    : '';
  return `${new Date(millis).toISOString().slice(0, -5)}${fraction}${isUtc ? 'Z' : ''}`;
}

/** fastparquet stores durations as times, so the hours may pass 23 or have a sign. */
function timeText(ticks: bigint, digits: number): string {
  if (ticks < 0n) return `-${timeText(-ticks, digits)}`;
  const perHour = 3600n * 10n ** BigInt(digits);
  return `${String(ticks / perHour).padStart(2, '0')}${timestampText(ticks % perHour, digits, false)?.slice(13)}`;
}

/** The old timestamps of Impala and Spark are a Julian day and the nanoseconds in it. */
function nanosOfInt96(value: bigint): bigint {
  return ((value >> 64n) - JULIAN_DAY_OF_1970) * NANOS_PER_DAY + BigInt.asUintN(64, value);
}
