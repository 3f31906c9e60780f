import type { ColumnSummary, MappedColumn } from '@geo/core/plugin';
import {
  type ByteBuffer,
  ColumnMapper,
  type DataProperty,
  type DataType,
  type Feature,
  type Reporter,
  types,
} from '@geo/core/plugin';
import { COMMA, LF } from '../ascii.js';
import { ColumnWriter } from './column.js';
import { Repertoire } from './needs.js';

const MAX_NAME_LENGTH = 31;

const LOSSES = {
  'lost-property': 'MIF holds only text, numbers, dates and booleans, so other values are left out of',
  'long-text': 'MapInfo reads only 254 characters of a value, but longer text is written whole in',
  'cut-text': 'text is cut at a zero byte in',
  'cut-time': 'time zones and parts of a millisecond are left out in',
  'not-finite': 'NaN and infinities are written as null in',
};

/** Writes the rows of a .mid. Features of any types may come, each new property adding a column. */
export class TableWriter {
  readonly repertoire: Repertoire = new Repertoire();
  readonly #out: ByteBuffer;
  readonly #mapper: ColumnMapper<ColumnWriter>;
  readonly #columns: readonly ColumnWriter[];
  #firstRowLength: number | undefined;

  constructor(out: ByteBuffer, type: DataType) {
    this.#out = out;
    const make = (column: MappedColumn): ColumnWriter => new ColumnWriter(column, this.repertoire);
    this.#mapper = new ColumnMapper(type, make, { ids: true, accepts: isWritable });
    this.#columns = this.#mapper.columns;
  }

  /** The columns that the file is to have. */
  get columns(): ColumnWriter[] {
    return this.#columns.filter((column) => !column.isLeftOut);
  }

  /** For each field of the longest row, whether it stays; undefined if the rows are right as they were written. */
  get relayout(): boolean[] | undefined {
    const kept = this.#columns.map((column) => !column.isLeftOut);
    return kept.every(Boolean) && kept.length === (this.#firstRowLength ?? kept.length) ? undefined : kept;
  }

  add(feature: Feature): void {
    const out = this.#out;
    const columns = this.#columns;
    const mapper = this.#mapper;
    mapper.prepare(feature);
    for (let k = 0; k < columns.length; k++) {
      if (k) out.byte(COMMA);
      if (!columns[k].copy(out, mapper, feature, k)) columns[k].write(out, mapper.valueOf(feature, k));
    }
    out.byte(LF);
    this.#firstRowLength ??= columns.length;
  }

  summary(): { columns: readonly ColumnSummary[]; firstRowLength: number | undefined } {
    return { columns: this.#mapper.summary(), firstRowLength: this.#firstRowLength };
  }

  /** False unless all of the later rows have just the fields that a row has now. */
  merge({ columns, firstRowLength }: ReturnType<TableWriter['summary']>): boolean {
    return (firstRowLength ?? this.#columns.length) === this.#columns.length && this.#mapper.merge(columns);
  }

  /** Names for `columns` that MapInfo takes and that differ whatever their case. Those that already do are kept. */
  names(): { wanted: string; name: string }[] {
    const used = new Set<string>();
    const claim = (name: string): boolean => !used.has(name.toLowerCase()) && Boolean(used.add(name.toLowerCase()));
    const firsts = this.columns.map((column) => {
      const wanted = this.#mapper.nameOf(column);
      const isLegal = column.sourceType ? /^[^\s"(),\p{Cc}]+$/u.test(wanted) : legalName(wanted, '') === wanted;
      return { wanted, isKept: isLegal && claim(wanted) };
    });
    return firsts.map(({ wanted, isKept }) => {
      for (let number = 1; !isKept; number++) {
        const name = legalName(wanted, number > 1 ? `_${number}` : '');
        if (claim(name)) return { wanted, name };
      }
      return { wanted, name: wanted };
    });
  }

  report(reporter: Reporter): void {
    const warn = (code: string, reason: string, names: readonly string[]): void => {
      if (names.length) reporter.warn(code, `${reason} ${names.join(', ')}`, {}, names.length);
    };
    warn('lost-property', "properties that aren't primitive are left out:", [...this.#mapper.refused]);
    this.#mapper.warnOfLosses(reporter, LOSSES, ({ statistics }) => statistics.kind(undefined) === 'mixed');
    const changes = this.names().flatMap(({ wanted, name }) => (wanted === name ? [] : [`${wanted} to ${name}`]));
    warn('renamed-field', 'names are changed to suit MapInfo:', changes);
  }
}

function isWritable({ type, collection }: DataProperty): boolean {
  return !collection && type.isPrimitive && type.builtIn !== types.bytes && type.builtIn !== types.shape;
}

function legalName(name: string, ending: string): string {
  // The plain test first: compiling Unicode classes takes a millisecond of start-up.
  const clean = /^\w*$/.test(name) ? name : name.replace(/[^\p{L}\p{M}\p{Nd}_]/gu, '_');
  return [...clean.replace(/^(?=\d|$)/, '_')].slice(0, MAX_NAME_LENGTH - ending.length).join('') + ending;
}
