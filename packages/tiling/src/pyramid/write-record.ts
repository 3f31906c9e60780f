import type { ByteBuffer, ColumnSummary, DataType, Feature, Shape, ViewedBytes } from '@geo/core/plugin';
import { appendRange, ColumnMapper } from '@geo/core/plugin';
import { ORDINAL_AT, SHAPE_AT, SHAPE_LENGTH_AT, Tag } from './layout.js';
import { writeShape } from './stored-shape.js';
import { type StoredColumn, storedColumn } from './stored-type.js';
import { writeTagged, writeValue } from './write-value.js';

/** Writes features as records, and gathers the columns that they need. */
export class RecordWriter {
  readonly #mapper: ColumnMapper;

  constructor(type: DataType) {
    this.#mapper = new ColumnMapper(type, (column) => column);
  }

  get columns(): StoredColumn[] {
    return this.#mapper.columns.flatMap(({ property }) => (property ? storedColumn(property) : []));
  }

  summary(): ColumnSummary[] {
    return this.#mapper.summary();
  }

  /** Whether records that another writer wrote have their values in the places that they would have here. */
  merge(later: readonly ColumnSummary[]): boolean {
    return this.#mapper.merge(later);
  }

  /** `ordinal` is the feature's place in the source. */
  write(out: ByteBuffer, feature: Feature, ordinal: number): void {
    const start = out.length;
    out.reserve(SHAPE_AT);
    setOrdinal(out.view, start, ordinal);
    out.length += SHAPE_AT;
    addShape(out, start, feature.shape);
    writeValue(out, feature.id ?? null);
    writeValue(out, feature.style ?? null);
    writeValue(out, feature.extra ?? null);
    let next = 0;
    const mapper = this.#mapper;
    mapper.prepare(feature);
    for (let column = 0; column < mapper.columns.length; column++) {
      const value = mapper.valueOf(feature, column);
      if (value === undefined) continue;
      if (column > next) writeTagged(out, Tag.absent, column - next);
      writeValue(out, value);
      next = column + 1;
    }
    out.view.setUint32(start, out.length - start, true);
  }
}

/** Writes a copy of the record at `at` with another shape. */
export function writeWithShape(out: ByteBuffer, from: ViewedBytes, at: number, shape: Shape): void {
  const start = out.length;
  const attributesAt = at + SHAPE_AT + from.view.getUint32(at + SHAPE_LENGTH_AT, true);
  appendRange(out, from, at, at + SHAPE_AT);
  addShape(out, start, shape);
  appendRange(out, from, attributesAt, at + from.view.getUint32(at, true));
  out.view.setUint32(start, out.length - start, true);
}

/** Gives records that were written apart their places among all, from `first` on. */
export function renumber(records: DataView, first: number): void {
  for (let at = 0, ordinal = first; at < records.byteLength; at += records.getUint32(at, true))
    setOrdinal(records, at, ordinal++);
}

function setOrdinal(view: DataView, start: number, ordinal: number): void {
  view.setUint32(start + ORDINAL_AT, ordinal, true);
  view.setUint16(start + ORDINAL_AT + 4, Math.floor(ordinal / 2 ** 32), true);
}

function addShape(out: ByteBuffer, start: number, shape: Shape | null): void {
  writeShape(out, shape);
  out.view.setUint32(start + SHAPE_LENGTH_AT, out.length - start - SHAPE_AT, true);
}
