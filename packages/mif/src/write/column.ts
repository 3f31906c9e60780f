import type { ColumnMapper, ColumnStatistics, Feature, MappedColumn } from '@geo/core/plugin';
import { type ByteBuffer, type DataProperty, type DataType, type FieldSize, fieldSize, types } from '@geo/core/plugin';
import { QUOTE } from '../ascii.js';
import { columnType, type MifColumn, type MifColumnType } from '../columns.js';
import type { Repertoire } from './needs.js';

const MAX_TEXT_WIDTH = 254;
const MAX_DECIMAL_WIDTH = 20;
const MAX_DECIMALS = 16;
const HYPHEN = 0x2d;

const MOMENT_PARTS = /^(?:(\d{4})-(\d\d)-(\d\d))?T?(?:(\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?(Z|[+-][\d:]+)?)?$/;
/** The dates that the reader keeps as text, and that go back as they came. */
const AMBIGUOUS_DATE = /^\d\d?[-/.]\d\d?[-/.]\d{2,4}( [\d:. APMapm]+)?$/;

/** One column on its way into a .mid. It writes values, and learns from them what its type must be. */
export class ColumnWriter implements MappedColumn {
  readonly name: string;
  readonly property: DataProperty | undefined;
  readonly statistics: ColumnStatistics;
  /** Its type in the MIF file that it came from, if it did. */
  readonly sourceType: MifColumnType | undefined;
  readonly #declared: DataType;
  readonly #size: FieldSize | undefined;
  readonly #repertoire: Repertoire;
  readonly #moment: 'Date' | 'Time' | 'DateTime' | undefined;

  constructor({ name, property, statistics }: MappedColumn, repertoire: Repertoire) {
    const declared = property?.type.builtIn ?? types.any;
    this.name = name;
    this.property = property;
    this.statistics = statistics;
    this.sourceType = property?.annotations.get(columnType);
    this.#declared = declared;
    this.#size = property?.annotations.get(fieldSize);
    this.#repertoire = repertoire;
    this.#moment =
      declared === types.date
        ? 'Date'
        : declared === types.time
          ? 'Time'
          : declared === types.dateTime
            ? 'DateTime'
            : undefined;
  }

  /** Whether all its values so far were lists or objects. */
  get isLeftOut(): boolean {
    const { hasText, hasNumber, hasBoolean, hasMoment, losses } = this.statistics;
    return !(hasText || hasNumber || hasBoolean || hasMoment) && losses['lost-property'] > 0;
  }

  /** Null is an empty field. */
  write(out: ByteBuffer, value: unknown): void {
    if (value === null || value === undefined) return;
    const start = out.length;
    if (typeof value === 'string') {
      if (!this.#moment || !this.#writeMoment(out, value)) {
        this.#writeText(out, value);
        return;
      }
    } else if (typeof value === 'number') {
      this.#writeNumber(out, value);
    } else {
      this.#writeOther(out, value);
    }
    this.statistics.addLength(out.length - start);
  }

  /** Takes a text or a date straight from the feature's rows, without making its value. False if they can't give it. */
  copy(out: ByteBuffer, mapper: ColumnMapper<ColumnWriter>, feature: Feature, column: number): boolean {
    const isText = this.#declared === types.string;
    if (!isText && this.#moment !== 'Date') return false;
    const start = out.length;
    out.byte(QUOTE);
    const printed = mapper.print(feature, column, out);
    if (printed && (isText ? this.#keepText(out, start + 1) : this.#keepDay(out, start))) return true;
    out.length = start;
    return printed === null;
  }

  #keepText(out: ByteBuffer, start: number): boolean {
    const length = out.length - start;
    if (length > MAX_TEXT_WIDTH) return false;
    this.statistics.addLength(length, this.#repertoire.addUtf8(out.bytes, start, out.length));
    this.statistics.hasText = true;
    out.byte(QUOTE);
    return true;
  }

  /** Turns `"2024-05-17` into `20240517`. */
  #keepDay(out: ByteBuffer, at: number): boolean {
    const { view, bytes } = out;
    if (out.length !== at + 11 || bytes[at + 5] !== HYPHEN || bytes[at + 8] !== HYPHEN) return false;
    view.setUint32(at, view.getUint32(at + 1));
    view.setUint16(at + 4, view.getUint16(at + 6));
    view.setUint16(at + 6, view.getUint16(at + 9));
    out.length = at + 8;
    this.statistics.addLength(8);
    this.statistics.hasMoment = true;
    return true;
  }

  /** The definition that holds all values so far. Widths count bytes, of which each character has one if `isNarrow`. */
  definition(isNarrow: boolean): Omit<MifColumn, 'name'> {
    const kind = this.statistics.kind(this.#declared);
    if (kind === 'moment' && this.#moment) return { type: this.#moment };
    if (kind === 'boolean') return { type: 'Logical' };
    const number = kind === 'number' ? this.#numberDefinition() : undefined;
    const longest = isNarrow ? this.statistics.longestCharacters : this.statistics.longestBytes;
    return number ?? { type: 'Char', width: Math.min(MAX_TEXT_WIDTH, Math.max(1, longest, this.#size?.width ?? 0)) };
  }

  #numberDefinition(): Omit<MifColumn, 'name'> | undefined {
    const { sourceType } = this;
    const size = this.#size;
    const { largest, wholeDigits, decimals: needed, tinyDecimals } = this.statistics;
    const decimal = (width: number, decimals: number): Omit<MifColumn, 'name'> | undefined =>
      width <= MAX_DECIMAL_WIDTH && decimals <= MAX_DECIMALS ? { type: 'Decimal', width, decimals } : undefined;
    if (needed > 0 || this.#declared === types.number) {
      // What is so small or large may have an exponent, which only a Float holds.
      const hasExponent = tinyDecimals > 0 || (needed > 0 && largest > Number.MAX_SAFE_INTEGER);
      const fits = size && !hasExponent && size.decimals >= Math.max(1, needed);
      return (
        (fits && decimal(Math.max(size.width, Math.max(1, wholeDigits) + 1 + size.decimals), size.decimals)) || {
          type: 'Float',
        }
      );
    }
    if (sourceType === 'SmallInt' && largest < 2 ** 15) return { type: sourceType };
    if (sourceType === 'LargeInt' && largest <= 2 ** 63) return { type: sourceType };
    if (sourceType !== 'Decimal' && largest < 2 ** 31) return { type: 'Integer' };
    // Not LargeInt, for which older programs refuse the whole file. Only text holds still longer integers exactly.
    return decimal(Math.max(wholeDigits, Math.min(size?.width ?? 0, MAX_DECIMAL_WIDTH)), 0);
  }

  #writeText(out: ByteBuffer, given: string): void {
    let text = given;
    // A zero byte ends a line for most readers.
    const zero = text.indexOf('\0');
    if (zero >= 0) {
      text = text.slice(0, zero);
      this.statistics.addLoss('cut-text');
    }
    const escaped = text.includes('"') ? text.replaceAll('"', '""') : text;
    out.byte(QUOTE);
    const start = out.length;
    this.#repertoire.write(out, escaped);
    this.statistics.addLength(out.length - start - (escaped.length - text.length), text.length);
    out.byte(QUOTE);
    this.statistics.hasText = true;
    if (text.length > MAX_TEXT_WIDTH) this.statistics.addLoss('long-text');
  }

  /** Writes ISO 8601 text in MapInfo's digits; false if it is no such text. */
  #writeMoment(out: ByteBuffer, text: string): boolean {
    const moment = this.#moment;
    if (moment === 'Date' && writeDay(out, text)) {
      this.statistics.hasMoment = true;
      return true;
    }
    const [, year, month, day, hour, minute, second = '00', fraction = '', zone] = MOMENT_PARTS.exec(text) ?? [];
    const clock = hour ? hour + minute + second + fraction.padEnd(3, '0').slice(0, 3) : '000000000';
    if (moment !== 'Time' && AMBIGUOUS_DATE.test(text)) out.text(text);
    else if (moment === 'Time' && hour && !year) out.text(clock);
    else if (moment === 'DateTime' && year) out.text(year + month + day + clock);
    else return false;
    if (zone || Number(fraction.slice(3))) this.statistics.addLoss('cut-time');
    this.statistics.hasMoment = true;
    return true;
  }

  #writeNumber(out: ByteBuffer, value: number): void {
    if (!Number.isFinite(value)) {
      this.statistics.addLoss('not-finite');
      return;
    }
    const start = out.length;
    out.number(value);
    this.statistics.addNumber(value, out.bytes, start, out.length);
  }

  #writeOther(out: ByteBuffer, value: unknown): void {
    if (typeof value === 'boolean') {
      out.text(value ? 'T' : 'F');
      this.statistics.hasBoolean = true;
    } else if (typeof value === 'bigint') {
      const start = out.length;
      out.text(String(value));
      this.statistics.addNumber(value, out.bytes, start, out.length);
    } else if (value instanceof Date && Number.isFinite(value.getTime())) {
      this.#writeText(out, value.toISOString());
    } else {
      this.statistics.addLoss('lost-property');
    }
  }
}

/** Writes `2024-05-17` as `20240517`; false if the text is not of that form. */
function writeDay(out: ByteBuffer, text: string): boolean {
  if (text.length !== 10) return false;
  out.reserve(8);
  let at = out.length;
  for (let i = 0; i < 10; i++) {
    const code = text.charCodeAt(i);
    if (i === 4 || i === 7 ? code !== HYPHEN : (code - 48) >>> 0 > 9) return false;
    if (code !== HYPHEN) out.bytes[at++] = code;
  }
  out.length = at;
  return true;
}
