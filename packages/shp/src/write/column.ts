import type { ColumnMapper, ColumnStatistics, Feature, MappedColumn } from '@geo/core/plugin';
import {
  type ByteBuffer,
  type Charset,
  characterBoundary,
  type DataProperty,
  type FieldSize,
  fieldSize,
  toJson,
  types,
  utf8,
} from '@geo/core/plugin';
import type { DbfField } from '../table/header.js';
import { EXACT_DIGITS, POINT } from '../table/plain-cells.js';

const NINE = 0x39;
const MAX_TEXT_BYTES = 254;
/** More than this in a header upsets ArcGIS, so only tiny numbers get more. A cell holds every digit in any case. */
const MAX_DECIMALS = 15;

/** One field on its way into a .dbf. It writes values as bare text and learns from them what the field must be. */
export class ColumnWriter implements MappedColumn {
  readonly name: string;
  readonly property: DataProperty | undefined;
  readonly statistics: ColumnStatistics;
  readonly #size: FieldSize | undefined;
  readonly #charset: Charset;
  readonly #isDate: boolean;
  readonly #isNumeric: boolean;
  readonly #copiesText: boolean;
  readonly #textLimit: number;

  constructor({ name, property, statistics }: MappedColumn, charset: Charset) {
    this.name = name;
    this.property = property;
    this.statistics = statistics;
    this.#size = property?.annotations.get(fieldSize);
    this.#charset = charset;
    this.#isDate = property?.type.builtIn === types.date;
    this.#isNumeric = property?.type === types.integer || property?.type === types.number;
    this.#copiesText =
      charset === utf8 && [types.string, types.date, types.dateTime].some((type) => type === property?.type);
    this.#textLimit = this.#size?.width === 255 ? 255 : MAX_TEXT_BYTES;
  }

  /** Whether values of several kinds make this a text field. Dates are text anyway. */
  get isMixed(): boolean {
    const { hasText, hasMoment, hasNumber, hasBoolean } = this.statistics;
    return [hasText || hasMoment, hasNumber, hasBoolean].filter(Boolean).length > 1;
  }

  /** Appends the value's length in one byte, then its text. Null has no text. */
  write(out: ByteBuffer, value: unknown): void {
    out.byte(0);
    const start = out.length;
    if (typeof value === 'string') this.#text(out, value);
    else if (typeof value === 'number') this.#number(out, value);
    else if (value !== null && value !== undefined) this.#other(out, value);
    out.bytes[start - 1] = out.length - start;
    this.statistics.addLength(out.length - start);
  }

  /** The same for a value that the feature's rows can print without making it. False if they can't. */
  copy(out: ByteBuffer, mapper: ColumnMapper<ColumnWriter>, feature: Feature, column: number): boolean {
    if (!this.#copiesText && !this.#isNumeric) return false;
    out.byte(0);
    const start = out.length;
    const printed = mapper.print(feature, column, out);
    const length = out.length - start;
    if (printed === false || (printed && !(this.#isNumeric ? this.#keepNumber(out, start) : this.#keepText(length)))) {
      out.length = start - 1;
      return false;
    }
    out.bytes[start - 1] = length;
    this.statistics.addLength(length);
    return true;
  }

  /** The field that holds all values so far. `letter` is the type that it had in a source shapefile. */
  field(letter: string | undefined): Omit<DbfField, 'name'> {
    const { statistics } = this;
    const { longestBytes, wholeDigits, tinyDecimals } = statistics;
    const size = this.#size;
    const declared = this.property?.collection ? undefined : this.property?.type.builtIn;
    const kind = statistics.kind(declared);
    if (kind === 'moment' && this.#isDate) return { type: 'D', width: 8, decimals: 0 };
    if (kind === 'boolean') return { type: 'L', width: 1, decimals: 0 };
    const width = Math.max(1, longestBytes, Math.min(size?.width ?? 0, this.#textLimit));
    if (kind !== 'number') return { type: 'C', width, decimals: 0 };
    const type = letter === 'F' ? letter : 'N';
    const isWhole = !statistics.decimals && (declared !== types.number || size !== undefined);
    const keepsSize = size && (size.decimals > 0 || isWhole || type === 'F');
    if (keepsSize && size.decimals >= tinyDecimals) return { type, width, decimals: size.decimals };
    const decimals = isWhole ? 0 : Math.max(1, Math.min(MAX_DECIMALS, statistics.decimals), tinyDecimals);
    return {
      type,
      width: Math.min(MAX_TEXT_BYTES, Math.max(width, Math.max(1, wholeDigits) + (decimals && decimals + 1))),
      decimals,
    };
  }

  #keepText(length: number): boolean {
    if (length > this.#textLimit || (this.#isDate && length !== 10)) return false;
    if (this.#isDate) this.statistics.hasMoment = true;
    else this.statistics.hasText = true;
    return true;
  }

  /** False for a number that has an exponent, is not finite, or may be too long to be a safe integer. */
  #keepNumber({ bytes, length: end }: ByteBuffer, start: number): boolean {
    const { statistics } = this;
    let point = end;
    for (let at = start; at < end; at++) {
      if (bytes[at] > NINE) return false;
      if (bytes[at] === POINT) point = at;
    }
    if (point - start > EXACT_DIGITS) return false;
    statistics.hasNumber = true;
    if (point - start > statistics.wholeDigits) statistics.wholeDigits = point - start;
    if (end - point - 1 > statistics.decimals) statistics.decimals = end - point - 1;
    return true;
  }

  #text(out: ByteBuffer, text: string): void {
    const start = out.length;
    const limit = this.#textLimit;
    if (this.#isDate && text.length === 10 && text.charCodeAt(4) === 0x2d && text.charCodeAt(7) === 0x2d)
      this.statistics.hasMoment = true;
    else this.statistics.hasText = true;
    if (text.length <= limit && appendAscii(out, text)) return;
    // A zero byte ends a text for every reader, so what follows one is lost as surely as what is too long.
    const zero = text.indexOf('\0');
    out.text(text.slice(0, zero >= 0 ? Math.min(zero, limit + 1) : limit + 1));
    let isCut = zero >= 0;
    if (this.#charset !== utf8) {
      isCut = this.#recode(out, start) || isCut || text.length > limit;
    } else if (out.length - start > limit) {
      out.length = characterBoundary(out.bytes, start + limit);
      isCut = true;
    }
    if (isCut) this.statistics.addLoss('cut-text');
  }

  /** Replaces the UTF-8 from `start` on with as much as fits in the table's character set. Says whether it cut. */
  #recode(out: ByteBuffer, start: number): boolean {
    const characters = [...utf8.decode(out.bytes.subarray(start, out.length))];
    const count = characters.length;
    let bytes = this.#charset.encode(characters.join(''));
    while (bytes.length > this.#textLimit) {
      characters.length -= Math.ceil((bytes.length - this.#textLimit) / 4);
      bytes = this.#charset.encode(characters.join(''));
    }
    if (!this.#charset.canEncode(characters.join(''))) this.statistics.unwritable ??= characters.join('');
    out.length = start;
    out.append(bytes);
    return characters.length < count;
  }

  #number(out: ByteBuffer, value: number): void {
    if (!Number.isFinite(value)) {
      this.statistics.addLoss('not-finite');
      return;
    }
    const start = out.length;
    const size = Math.abs(value);
    if ((size < 1e-6 && size > 0) || size >= 1e21) out.text(withoutExponent(value));
    else out.number(value);
    this.statistics.addNumber(value, out.bytes, start, out.length);
  }

  #other(out: ByteBuffer, value: unknown): void {
    const text = value instanceof Date ? value.toISOString() : toJson(value);
    if (typeof value === 'boolean' || (typeof value === 'bigint' && text.length <= MAX_TEXT_BYTES)) {
      out.text(text);
      if (typeof value === 'boolean') this.statistics.hasBoolean = true;
      else this.statistics.addNumber(value, out.bytes, out.length - text.length, out.length);
      return;
    }
    if (!(value instanceof Date)) this.statistics.addLoss('nested-as-json');
    this.#text(out, text);
  }
}

/** Programs size a number by its field's width and decimals, so it is written in full if a field can hold that. */
function withoutExponent(value: number): string {
  const [mantissa, power] = Math.abs(value).toExponential().split('e');
  const [digits, exponent] = [mantissa.replace('.', ''), Number(power)];
  const full = exponent < 0 ? `0.${'0'.repeat(-exponent - 1)}${digits}` : digits.padEnd(exponent + 1, '0');
  return full.length < MAX_TEXT_BYTES - 2 ? `${value < 0 ? '-' : ''}${full}` : String(value);
}

/** Appends text that is the same in every character set. Leaves the buffer as it was for any other. */
function appendAscii(out: ByteBuffer, text: string): boolean {
  out.reserve(text.length);
  const { bytes, length } = out;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === 0 || code > 127) return false;
    bytes[length + i] = code;
  }
  out.length = length + text.length;
  return true;
}
