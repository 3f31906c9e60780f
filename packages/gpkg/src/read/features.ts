import { CellRows, type DataType, Feature, type GeoError, type Shape, types, utf8, WkbReader } from '@geo/core/plugin';
import { GEOMETRY_HEADER_BYTES, GEOMETRY_MAGIC, GeometryFlag } from '../layout.js';
import { Serial, type SqlValue } from '../sqlite/layout.js';
import type { SqlTable } from '../sqlite/read/create-table.js';
import type { Database } from '../sqlite/read/database.js';
import type { RecordBlock } from '../sqlite/read/table-walk.js';
import { readNumber, serialBytes, VarintCursor } from '../sqlite/read/values.js';

/** The size of a geometry's envelope, by the three bits for it in the flags. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
/** Marks a cell that takes its column's default, because the column was added after the row. It is above the kinds of stored cells. */
const FALLBACK = 14;
const BATCH_CELLS = 1 << 18;

/** How the columns of a table map to a feature's shape, properties and id. */
export interface TableLayout {
  readonly database: Database;
  readonly table: SqlTable;
  readonly dataType: DataType;
  /** By column, the index of its property, or -1. */
  readonly properties: readonly number[];
  /** The columns of the shape and of ids that aren't the key, or -1. */
  readonly geometryIndex: number;
  readonly idIndex: number;
}

class RecordRows extends CellRows {
  readonly #layout: TableLayout;

  constructor(bytes: Uint8Array, rowCount: number, layout: TableLayout) {
    super(bytes, rowCount, layout.dataType, layout.database.reporter);
    this.#layout = layout;
  }

  stored(serial: number, start: number, end: number): SqlValue {
    if (serial < Serial.blob) return readNumber(this.view, serial, start);
    const bytes = this.bytes.subarray(start, end);
    return serial === Serial.blob ? bytes.slice() : this.#layout.database.charset.decode(bytes);
  }

  protected decode(kind: number, start: number, end: number, index: number): unknown {
    const { table, dataType, properties } = this.#layout;
    const value = kind === FALLBACK ? table.columns[properties.indexOf(index)].fallback : this.stored(kind, start, end);
    return (value === 0 || value === 1) && dataType.properties[index].type === types.boolean ? value === 1 : value;
  }
}

/** Makes features of the records of one table. */
export class FeatureDecoder {
  /** Messages name a row by its key, which unlike its place is known however it was found. */
  #record: number | undefined;
  readonly #layout: TableLayout;
  readonly #wkb: WkbReader;
  readonly #isUtf8: boolean;

  constructor(layout: TableLayout) {
    this.#layout = layout;
    this.#wkb = new WkbReader(layout.database.reporter);
    this.#isUtf8 = layout.database.charset === utf8;
  }

  *batches(block: RecordBlock): Generator<Feature[]> {
    // Many columns and short rows would otherwise take far more memory than the block.
    const step = Math.ceil(BATCH_CELLS / this.#layout.properties.length);
    for (let first = 0; first < block.keys.length; first += step)
      yield this.#batch(block, first, Math.min(step, block.keys.length - first));
  }

  #batch({ bytes, keys, starts, ends }: RecordBlock, first: number, count: number): Feature[] {
    const rows = new RecordRows(bytes, count, this.#layout);
    const cursor = new VarintCursor(bytes);
    this.#wkb.consumes = this.#layout.database.pager.isCopy(bytes);
    const features: Feature[] = [];
    for (let row = 0; row < count; row++) {
      const key = keys[first + row];
      this.#record = typeof key === 'number' ? key : undefined;
      cursor.at = starts[first + row];
      try {
        features.push(this.#feature(rows, row, key, cursor, ends[first + row]));
      } catch (error) {
        this.#layout.database.reporter.recover(error);
      }
    }
    return features;
  }

  #feature(rows: RecordRows, row: number, key: number | bigint, cursor: VarintCursor, recordEnd: number): Feature {
    const { dataType, properties, geometryIndex, idIndex, table } = this.#layout;
    const headerEnd = cursor.at + cursor.next();
    let shape: Shape | null = null;
    let id: SqlValue = idIndex < 0 ? key : null;
    let at = headerEnd;
    let column = 0;
    for (; column < properties.length && cursor.at < headerEnd; column++) {
      const serial = cursor.next();
      const start = at;
      at += serialBytes(serial);
      if (at > recordEnd) break;
      if (serial === Serial.null) continue;
      const kind = serial < Serial.blob ? serial : Serial.blob + (serial & 1);
      const index = properties[column];
      if (index >= 0 && kind === Serial.text && this.#isUtf8) rows.setText(row, index, start, at);
      else if (index >= 0) rows.setCell(row, index, kind, start, at);
      else if (column === geometryIndex) shape = this.#shapeOrNull(rows.view, start, at);
      else if (column === idIndex) id = rows.stored(kind, start, at);
    }
    if (at !== recordEnd || cursor.at !== headerEnd) throw this.#damage('the row is damaged');
    for (; column < properties.length; column++)
      if (properties[column] >= 0 && table.columns[column].fallback !== null)
        rows.setCell(row, properties[column], FALLBACK, 0, 0);
    const feature = new Feature(dataType, shape, rows, row);
    if (id !== null) feature.id = id as Feature['id'];
    return feature;
  }

  #shapeOrNull(view: DataView, start: number, end: number): Shape | null {
    try {
      return start === end ? null : this.#shape(view, start, end);
    } catch (error) {
      this.#layout.database.reporter.recover(error, 'the shape is left out');
      return null;
    }
  }

  #shape(view: DataView, start: number, end: number): Shape {
    if (end - start < GEOMETRY_HEADER_BYTES || view.getUint16(start) !== GEOMETRY_MAGIC)
      throw this.#damage("the geometry doesn't start with GP, as those of a GeoPackage do");
    const flags = view.getUint8(start + 3);
    const envelope = (flags >> 1) & 7;
    if (envelope >= ENVELOPE_BYTES.length) throw this.#damage('the geometry has an unknown kind of envelope');
    if (flags & GeometryFlag.extended) throw this.#damage("the geometry is of a vendor's own type, which is not WKB");
    return this.#wkb.read(view, start + GEOMETRY_HEADER_BYTES + ENVELOPE_BYTES[envelope], end, this.#record);
  }

  #damage(reason: string): GeoError {
    return this.#layout.database.reporter.error('malformed', reason, { record: this.#record });
  }
}
