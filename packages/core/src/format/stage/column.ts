import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import { fieldSize } from '../../schema/annotations.js';
import type { ColumnMapper, MappedColumn } from '../../schema/column-mapper.js';
import type { ColumnStatistics } from '../../schema/column-statistics.js';
import type { DataProperty } from '../../schema/data-property.js';
import type { Feature } from '../../schema/feature.js';
import { toJson } from '../../schema/json.js';
import { types } from '../../schema/types.js';
import { BIGINT, BYTES, FALSE, NULL, NUMBER, TEXT, TRUE } from './row.js';

/** The type that holds all values of a column. */
export type ColumnKind = 'boolean' | 'int32' | 'int64' | 'double' | 'text' | 'json' | 'date' | 'dateTime' | 'bytes';

/** A bit for each sort of value. A column collects those of the values that it has met. */
const Met = {
  boolean: 1,
  int32: 2,
  int53: 4,
  int64: 8,
  double: 16,
  text: 32,
  json: 64,
  date: 128,
  dateTime: 256,
  bytes: 512,
} as const;

/** Each kind with what it can hold, the narrowest first. */
const HOLDS: readonly (readonly [ColumnKind, number])[] = [
  ['boolean', Met.boolean],
  ['int32', Met.int32],
  ['int64', Met.int32 | Met.int53 | Met.int64],
  ['double', Met.int32 | Met.int53 | Met.double],
  ['date', Met.date],
  ['dateTime', Met.date | Met.dateTime],
  ['text', Met.text | Met.date | Met.dateTime],
  ['json', Met.json],
  ['bytes', Met.bytes],
];

/** A field of this many digits always fits in 32 bits. */
const INT32_DIGITS = 9;
const DATE_BYTES = 10;
const DASH = 0x2d;

/** Writes the values of one column as cells, and learns from them what type the column must have. */
export class CellWriter implements MappedColumn {
  readonly name: string;
  readonly property: DataProperty | undefined;
  readonly statistics: ColumnStatistics;
  /** The bits of `Met` for the values so far. */
  met = 0;
  /** The most characters that its source allows a text. Only beyond that are characters counted, and not bytes. */
  readonly width: number;
  /** The sort of value that the property promises, or 0. */
  readonly #declared: number;
  readonly #copiesText: boolean;

  constructor({ name, property, statistics }: MappedColumn) {
    this.name = name;
    this.property = property;
    this.statistics = statistics;
    this.width = property?.annotations.get(fieldSize)?.width ?? Infinity;
    this.#declared = declaredSort(property);
    this.#copiesText = this.#declared === Met.text || this.#declared === Met.date;
  }

  /** Undefined if the values are so mixed that they must be written as text. */
  get kind(): ColumnKind | undefined {
    // A column of integers with nothing to say how wide they may become gets 64 bits.
    const promised = this.#declared || (this.met === Met.int32 ? Met.int53 : this.met ? 0 : Met.text);
    return kindHolding(this.met | promised) ?? kindHolding(this.met);
  }

  write(out: ByteBuffer, value: unknown): void {
    out.reserve(9);
    if (typeof value === 'number') this.#number(out, value);
    else if (typeof value === 'string')
      this.#text(out, this.#declared === Met.dateTime ? withSeconds(value) : value, Met.text);
    else if (value === null || value === undefined) out.byte(NULL);
    else this.#other(out, value);
  }

  /** The same for text that the feature's rows can give without making a string. False if they can't. */
  copy(out: ByteBuffer, mapper: ColumnMapper<CellWriter>, feature: Feature, column: number): boolean {
    if (!this.#copiesText) return false;
    const start = out.length;
    out.reserve(5);
    out.length += 5;
    const printed = mapper.print(feature, column, out);
    if (printed) this.#endText(out, start, Met.text);
    else out.length = start;
    if (printed === null) out.byte(NULL);
    return printed !== false;
  }

  #number(out: ByteBuffer, value: number): void {
    this.met |= (value | 0) === value ? Met.int32 : Number.isSafeInteger(value) ? Met.int53 : Met.double;
    out.bytes[out.length] = NUMBER;
    out.view.setFloat64(out.length + 1, value, true);
    out.length += 9;
  }

  #text(out: ByteBuffer, text: string, sort: number): void {
    const start = out.length;
    out.length += 5;
    out.text(text);
    this.#endText(out, start, sort);
  }

  #endText(out: ByteBuffer, start: number, sort: number): void {
    const { bytes } = out;
    const at = start + 5;
    const length = out.length - at;
    bytes[start] = TEXT;
    out.view.setUint32(start + 1, length, true);
    this.statistics.addLength(length, length > this.width ? charactersIn(bytes, at, out.length) : length);
    const mayBeMoment = this.#declared & (Met.date | Met.dateTime) && length >= DATE_BYTES;
    if (!mayBeMoment || bytes[at + 4] !== DASH || bytes[at + 7] !== DASH) this.met |= sort;
    else this.met |= length === DATE_BYTES ? Met.date : Met.dateTime;
  }

  #other(out: ByteBuffer, value: NonNullable<unknown>): void {
    if (typeof value === 'boolean') {
      this.met |= Met.boolean;
      out.byte(value ? TRUE : FALSE);
    } else if (typeof value === 'bigint') {
      this.#bigint(out, value);
    } else if (value instanceof Uint8Array) {
      this.met |= Met.bytes;
      out.bytes[out.length] = BYTES;
      out.view.setUint32(out.length + 1, value.length, true);
      out.length += 5;
      out.append(value);
    } else if (value instanceof Date) {
      if (Number.isNaN(value.getTime())) out.byte(NULL);
      else this.#text(out, value.toISOString(), Met.dateTime);
    } else {
      this.#text(out, toJson(value), Met.json);
    }
  }

  #bigint(out: ByteBuffer, value: bigint): void {
    if (Number.isSafeInteger(Number(value))) {
      this.#number(out, Number(value));
    } else if (BigInt.asIntN(64, value) === value) {
      this.met |= Met.int64;
      out.bytes[out.length] = BIGINT;
      out.view.setBigInt64(out.length + 1, value, true);
      out.length += 9;
    } else {
      // It is too long for 64 bits. No kind holds both of these sorts, so the column is reported as mixed.
      this.#text(out, String(value), Met.text | Met.int64);
    }
  }
}

/** GDAL drops the zone of a time that has no seconds. */
function withSeconds(text: string): string {
  return text[16] === ':' ? text : text.replace(/^\d{4}-\d\d-\d\dT\d\d:\d\d(?=$|[Z+-])/, '$&:00');
}

function charactersIn(bytes: Uint8Array, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (bytes[at] >> 6 !== 2) count++;
  return count;
}

function kindHolding(sorts: number): ColumnKind | undefined {
  return HOLDS.find(([, holds]) => !(sorts & ~holds))?.[0];
}

function declaredSort(property: DataProperty | undefined): number {
  if (property?.collection) return Met.json;
  switch (property?.type.builtIn) {
    case types.boolean:
      return Met.boolean;
    case types.integer:
      return (property.annotations.get(fieldSize)?.width ?? Infinity) <= INT32_DIGITS ? Met.int32 : Met.int53;
    case types.number:
      return Met.double;
    case types.string:
    case types.time:
      return Met.text;
    case types.date:
      return Met.date;
    case types.dateTime:
      return Met.dateTime;
    case types.bytes:
      return Met.bytes;
    default:
      return 0;
  }
}
