import {
  type ByteBuffer,
  type Feature,
  type Reporter,
  type Shape,
  toCheckedJson,
  toWkbShape,
  types,
  writeWktShape,
} from '@geo/core/plugin';
import { COMMA, CR, type DecimalMark, LF, POINT, QUOTE, SPACE } from '../marks.js';
import type { Plan } from './plan.js';

/** How cells are spelled. */
export interface Style {
  readonly delimiter: string;
  readonly decimalMark: DecimalMark;
  readonly guardFormulas: boolean;
  /** Whether lines end in CRLF. */
  readonly endsInCr: boolean;
}

/** What a spreadsheet would run. A signed number or a lone sign is harmless. */
const FORMULA = /^(?![+-](\d+([.,]\d+)?)?$)([\t\r]|\s*[=+\-@])/;
/** For each byte, whether a formula can start with it. */
const MAY_START_FORMULA = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte <= SPACE || '=+-@'.includes(String.fromCharCode(byte))),
);
/** A reader may split on another delimiter than ours, and in a spreadsheet what follows could then be a formula. */
const NEEDS_QUOTES = /* @__PURE__ */ Uint8Array.from({ length: 256 }, (_, byte) =>
  Number(byte < SPACE || '",;|'.includes(String.fromCharCode(byte))),
);

/** How many features were written, and how many of them had a style, or members that are neither shape nor property. */
export interface Tally {
  count: number;
  styled: number;
  extended: number;
}

/** Writes features as rows, straight into a buffer. */
export class RowEncoder {
  readonly tally: Tally = { count: 0, styled: 0, extended: 0 };
  readonly #out: ByteBuffer;
  readonly #plan: Plan;
  readonly #style: Style;
  readonly #reporter: Reporter;
  readonly #delimiter: number;
  /** The columns that the header has. */
  readonly #width: number;
  /** For each, whether the declared type's rows may print it as `text` or as a `number`. */
  readonly #printable: readonly ('text' | 'number' | undefined)[];

  constructor(out: ByteBuffer, plan: Plan, style: Style, reporter: Reporter) {
    this.#out = out;
    this.#plan = plan;
    this.#style = style;
    this.#reporter = reporter;
    this.#delimiter = style.delimiter.charCodeAt(0);
    this.#width = plan.mapper.columns.length;
    this.#printable = plan.mapper.columns.map(({ property }) => {
      const type = property?.collection ? undefined : property?.type.builtIn;
      if (type === types.string || type === types.date) return 'text';
      return type === types.number || type === types.integer ? 'number' : undefined;
    });
  }

  header(names: readonly string[]): void {
    const start = this.#out.length;
    for (const name of names) {
      this.#text(name);
      this.#out.byte(this.#delimiter);
    }
    this.#endRow(start, names.length);
  }

  encode(feature: Feature): void {
    const out = this.#out;
    const { mapper, geometryWidth } = this.#plan;
    const start = out.length;
    this.tally.count++;
    if (feature.style) this.tally.styled++;
    if (feature.extra) this.tally.extended++;
    mapper.prepare(feature);
    if (geometryWidth === 1) this.#wkt(feature.shape);
    else if (geometryWidth) this.#point(feature.shape);
    for (let k = 0; k < this.#width; k++) {
      if (!this.#print(feature, k)) this.#value(mapper.valueOf(feature, k));
      out.byte(this.#delimiter);
    }
    this.#endRow(start, geometryWidth + this.#width);
  }

  /** Adds what another thread has counted. */
  addTally(later: Tally): void {
    for (const counter of ['count', 'styled', 'extended'] as const) this.tally[counter] += later[counter];
  }

  /** Call it after the last row. */
  warnOfLosses(): void {
    const { styled, extended } = this.tally;
    if (styled) this.#reporter.warn('lost-style', 'CSV has no styles, so they are left out', {}, styled);
    if (extended)
      this.#reporter.warn('lost-members', 'members other than id, shape and properties are left out', {}, extended);
  }

  /** A row of nothing but delimiters would be taken for a blank line, so it gets a pair of quotes. */
  #endRow(start: number, cells: number): void {
    const out = this.#out;
    if (out.length - start > cells) {
      out.length--;
    } else {
      out.length = start;
      out.text(`""${this.#style.delimiter.repeat(Math.max(0, cells - 1))}`);
    }
    if (this.#style.endsInCr) out.byte(CR);
    out.byte(LF);
  }

  #wkt(shape: Shape | null): void {
    const out = this.#out;
    if (shape) {
      out.byte(QUOTE);
      writeWktShape(out, toWkbShape(shape, this.#reporter, { record: this.tally.count }));
      out.byte(QUOTE);
    }
    out.byte(this.#delimiter);
  }

  #point(shape: Shape | null): void {
    const point = shape?.kind === 'point' ? shape : undefined;
    const fits = point
      ? point.m === undefined && (point.z === undefined || this.#plan.geometryWidth === 3)
      : !shape || (shape.kind === 'multipoint' && !shape.coords.length);
    if (!fits) {
      const reason = `this ${shape?.kind} is not what the source declares its shapes to be; set the wkt option (--write wkt=true)`;
      throw this.#reporter.error('unsupported', reason, { record: this.tally.count });
    }
    for (let axis = 0; axis < this.#plan.geometryWidth; axis++) {
      const value = axis === 0 ? point?.x : axis === 1 ? point?.y : point?.z;
      if (value !== undefined) this.#number(value);
      this.#out.byte(this.#delimiter);
    }
  }

  /** Says whether the feature's rows could write the cell without making its value. */
  #print({ rows, row, type }: Feature, column: number): boolean {
    const kind = this.#printable[column];
    const { property } = this.#plan.mapper.columns[column];
    if (!rows?.print || !kind || !property || type.properties[property.index] !== property) return false;
    const out = this.#out;
    const start = out.length;
    const printed = rows.print(row, property.index, out);
    if (printed && (kind === 'text' ? this.#isBare(start) : this.#style.decimalMark === '.')) return true;
    out.length = start;
    return printed === null;
  }

  #value(value: unknown): void {
    if (typeof value === 'string') this.#text(value);
    else if (typeof value === 'number') this.#number(value);
    else if (typeof value === 'bigint' || typeof value === 'boolean') this.#out.text(String(value));
    else if (value instanceof Uint8Array) this.#out.text(Array.from(value, hexOf).join(''));
    else if (value instanceof Date) this.#value(value.toJSON());
    else if (value !== null && value !== undefined) this.#text(toCheckedJson(value, this.#warnOfNull));
  }

  readonly #warnOfNull = (): void =>
    this.#reporter.warn('non-finite', 'NaN or an infinity in a list or object is written as null', {
      record: this.tally.count,
    });

  #number(value: number): void {
    const out = this.#out;
    const start = out.length;
    if (!Number.isFinite(value)) {
      this.#reporter.warn('non-finite', `${value} is written as an empty cell`, { record: this.tally.count });
      return;
    }
    out.number(value);
    if (this.#style.decimalMark === '.') return;
    const point = out.content.indexOf(POINT, start);
    if (point < 0) return;
    out.bytes[point] = COMMA;
    if (this.#delimiter !== COMMA) return;
    out.length = start;
    out.text(`"${String(value).replace('.', ',')}"`);
  }

  #text(text: string): void {
    const out = this.#out;
    const start = out.length;
    out.text(text);
    if (this.#isBare(start)) return;
    out.length = start;
    const isGuarded = this.#style.guardFormulas && FORMULA.test(text);
    if (isGuarded) {
      const reason = 'text that a spreadsheet would run as a formula gets an apostrophe before it';
      const advice = 'guardFormulas=false (--write guardFormulas=false) leaves it as it is';
      this.#reporter.warn(
        'guarded-formula',
        `${reason}; ${advice}`,
        this.tally.count ? { record: this.tally.count } : { line: 1 },
      );
    }
    out.text(`"${isGuarded ? "'" : ''}${text.replaceAll('"', '""')}"`);
  }

  /** Whether the text from `start` on needs neither quotes nor a guard. */
  #isBare(start: number): boolean {
    const { bytes, length } = this.#out;
    if (length === start || MAY_START_FORMULA[bytes[start]] || bytes[length - 1] === SPACE) return false;
    for (let at = start; at < length; at++) {
      const byte = bytes[at];
      if (NEEDS_QUOTES[byte] || byte === this.#delimiter) return false;
    }
    return true;
  }
}

function hexOf(byte: number): string {
  return byte.toString(16).padStart(2, '0');
}
