import type { MappedColumn } from '@geo/core/plugin';
import {
  ByteBuffer,
  type Charset,
  ColumnMapper,
  type DataType,
  type Feature,
  OutputFile,
  quote,
  type Reporter,
  Spool,
} from '@geo/core/plugin';
import { type DbfField, END_OF_FILE, encodeTableHeader } from '../table/header.js';
import { ColumnWriter } from './column.js';
import { fieldNames } from './field-names.js';
import type { PartSummary } from './part.js';
import { layOutRows, numberRows, WORD_BYTES } from './row-layout.js';

/** What the header's 16-bit lengths allow. */
const MAX_FIELDS = 2046;
const MAX_ROW_BYTES = 65_535;
const USUAL_FIELDS = 255;
/** About this much of the spooled rows is read at a time, and as much of the table is laid out. */
const PIECE_BYTES = 1 << 17;

const LOSSES = {
  'cut-text': 'text is cut to the 254 bytes that a field holds, or at a zero byte, in',
  'nested-as-json': 'lists and objects are written as JSON text in',
  'not-finite': 'NaN and infinities are written as null in',
};

/** Writes rows as bare text, and learns from them what the fields must be. */
export class CellWriter {
  readonly mapper: ColumnMapper<ColumnWriter>;
  readonly columns: readonly ColumnWriter[];
  readonly #cells: ByteBuffer;

  constructor(cells: ByteBuffer, type: DataType, charset: Charset, reporter: Reporter) {
    let count = 0;
    const make = (column: MappedColumn): ColumnWriter => {
      if (++count < MAX_FIELDS) return new ColumnWriter(column, charset);
      throw reporter.error('limit', `a .dbf holds fewer than ${MAX_FIELDS} fields; select some (--select)`);
    };
    this.#cells = cells;
    this.mapper = new ColumnMapper(type, make, { ids: true });
    this.columns = this.mapper.columns;
  }

  add(feature: Feature): void {
    const cells = this.#cells;
    const { columns, mapper } = this;
    mapper.prepare(feature);
    // Columns can appear later, so each row says how many it has.
    cells.reserve(2);
    cells.view.setUint16(cells.length, columns.length, true);
    cells.length += 2;
    for (let k = 0; k < columns.length; k++)
      if (!columns[k].copy(cells, mapper, feature, k)) columns[k].write(cells, mapper.valueOf(feature, k));
  }
}

/** Writes a .dbf. Rows are spooled, since the widths are known only when the last has come. */
export class TableWriter {
  count = 0;
  readonly #spool = new Spool();
  readonly #cells = new OutputFile('a temporary file', this.#spool);
  /** Places between spooled rows, with the number of rows before each. */
  readonly #pauses = [{ offset: 0, rows: 0 }];
  readonly #writer: CellWriter;
  readonly #mapper: ColumnMapper<ColumnWriter>;
  readonly #columns: readonly ColumnWriter[];
  readonly #charset: Charset;
  readonly #reporter: Reporter;

  constructor(type: DataType, charset: Charset, reporter: Reporter) {
    this.#charset = charset;
    this.#reporter = reporter;
    this.#writer = new CellWriter(this.#cells, type, charset, reporter);
    this.#mapper = this.#writer.mapper;
    this.#columns = this.#mapper.columns;
  }

  add(feature: Feature): void {
    this.#writer.add(feature);
    this.count++;
  }

  /** Takes over what was learnt of a part's columns; false if they aren't the first of this table's. */
  merge({ columns }: PartSummary): boolean {
    return this.#mapper.merge(columns);
  }

  join(cells: Uint8Array, { count }: PartSummary): Promise<void> {
    this.count += count;
    return this.#cells.pass(cells);
  }

  drain(): Promise<void> {
    const offset = this.#cells.size;
    if (offset >= this.#pauses[this.#pauses.length - 1].offset + PIECE_BYTES)
      this.#pauses.push({ offset, rows: this.count });
    return this.#cells.drain();
  }

  /** `source` gives the fields of the shapefile that the features came from, if they did. */
  async finish(dbf: OutputFile, source: readonly DbfField[], checkSize: (bytes: number) => void): Promise<void> {
    const letters = new Map(source.map((field) => [field.name, field.type]));
    const fields = this.#columns.map((column) => column.field(letters.get(column.name)));
    const names = this.#names();
    // Other programs refuse a table without fields.
    if (!fields.length) fields.push({ type: 'N', width: String(this.count).length, decimals: 0 });
    const rowBytes = fields.reduce((sum, field) => sum + field.width, 1);
    if (rowBytes > MAX_ROW_BYTES)
      throw this.#reporter.error(
        'limit',
        `a row takes ${rowBytes} bytes, but a .dbf allows ${MAX_ROW_BYTES}; select fewer properties (--select)`,
      );
    this.#report();
    dbf.append(
      encodeTableHeader(
        fields.map((field, k) => ({ ...field, rawName: this.#charset.encode(names[k] ?? 'FID') })),
        this.count,
      ),
    );
    checkSize(dbf.size + this.count * rowBytes + 1);
    await this.#layOut(dbf, fields, rowBytes);
    dbf.byte(END_OF_FILE);
  }

  async close(): Promise<void> {
    await this.#cells.close().catch(() => undefined);
  }

  async #layOut(dbf: OutputFile, fields: readonly Omit<DbfField, 'name'>[], rowBytes: number): Promise<void> {
    await this.#cells.flush();
    const piece = new ByteBuffer(4 * PIECE_BYTES);
    const step = Math.ceil(PIECE_BYTES / rowBytes);
    let [start, row] = [0, 0];
    for (const { offset: end, rows } of [...this.#pauses, { offset: this.#cells.size, rows: this.count }]) {
      piece.reserve(end - start + WORD_BYTES);
      await this.#spool.readInto(piece.bytes.subarray(0, end - start), start);
      for (let at = 0; row < rows; ) {
        const count = Math.min(step, rows - row);
        at = layOutRows(dbf, piece.view, at, count, fields, rowBytes);
        if (!this.#columns.length) numberRows(dbf, row, count, rowBytes);
        row += count;
        await dbf.drain();
      }
      start = end;
    }
  }

  #names(): string[] {
    const wanted = this.#columns.map((column) => this.#mapper.nameOf(column));
    const names = fieldNames(wanted, this.#charset);
    const changes = wanted.flatMap((name, k) => (name === names[k] ? [] : [`${name} to ${names[k]}`]));
    if (changes.length)
      this.#reporter.warn(
        'renamed-field',
        `names are changed to fit a .dbf: ${changes.join(', ')}`,
        {},
        changes.length,
      );
    return names;
  }

  #report(): void {
    const columns = this.#columns;
    const reporter = this.#reporter;
    for (const { name, statistics } of columns) {
      if (statistics.unwritable === undefined) continue;
      const reason = `${this.#charset.name} can't hold ${quote(statistics.unwritable)} in ${name}`;
      throw reporter.error('unsupported', `${reason}; write with the encoding utf-8`);
    }
    this.#mapper.warnOfLosses(reporter, LOSSES, (column) => column.isMixed);
    if (columns.length > USUAL_FIELDS)
      reporter.warn('many-fields', `many programs read only ${USUAL_FIELDS} of the ${columns.length} fields`);
  }
}
