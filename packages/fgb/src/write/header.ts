import type { Bounds, ByteBuffer, StagedColumn } from '@geo/core/plugin';
import {
  ColumnField,
  ColumnType,
  DATE_METADATA,
  DEFAULT_NODE_SIZE,
  type Fields,
  HeaderField,
  ID_METADATA,
  MAGIC,
} from '../layout.js';
import { FlatWriter } from './flat-writer.js';

const COLUMN_TYPES: Readonly<Record<StagedColumn['kind'], number>> = {
  boolean: ColumnType.bool,
  int32: ColumnType.int,
  int64: ColumnType.long,
  double: ColumnType.double,
  text: ColumnType.string,
  json: ColumnType.json,
  date: ColumnType.dateTime,
  dateTime: ColumnType.dateTime,
  bytes: ColumnType.binary,
};

/** A column, with what the file that is being saved over said of it. */
type PlannedColumn = StagedColumn & { readonly details: Fields };

/** What a file will say before its features. */
export interface HeaderPlan {
  readonly name: string;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly metadata: string | undefined;
  readonly crs: Fields | undefined;
  readonly columns: readonly PlannedColumn[];
  /** A `WkbType`. */
  readonly geometryType: number;
  readonly hasZ: boolean;
  readonly hasM: boolean;
  readonly bounds: Bounds | undefined;
  /** 0 if it isn't known. */
  readonly count: number;
  readonly hasIndex: boolean;
}

/** The bits of the fields that are defined. Even a zero or an empty text counts, since a missing field may mean something else. */
function fieldsOf(values: Readonly<Record<number, unknown>>): number {
  return Object.entries(values).reduce(
    (bits, [field, value]) => (value === undefined ? bits : bits | (1 << Number(field))),
    0,
  );
}

export function writeHeader(out: ByteBuffer, plan: HeaderPlan): void {
  const { columns, bounds, crs } = plan;
  const values = {
    [HeaderField.name]: plan.name || undefined,
    [HeaderField.title]: plan.title || undefined,
    [HeaderField.description]: plan.description || undefined,
    [HeaderField.metadata]: plan.metadata,
    [HeaderField.geometryType]: plan.geometryType || undefined,
    [HeaderField.hasZ]: plan.hasZ ? 1 : undefined,
    [HeaderField.hasM]: plan.hasM ? 1 : undefined,
    [HeaderField.nodeSize]: plan.hasIndex ? DEFAULT_NODE_SIZE : 0,
  };
  const fields = fieldsOf({
    ...values,
    [HeaderField.envelope]: bounds,
    [HeaderField.columns]: columns.at(0),
    [HeaderField.count]: plan.count,
    [HeaderField.crs]: crs,
  });
  out.append(Uint8Array.from(MAGIC));
  const flat = new FlatWriter(out);
  const header = flat.table(flat.begin(), fields, 8);
  fill(flat, header, values);
  out.view.setBigUint64(flat.slot(header, HeaderField.count), BigInt(plan.count), true);
  if (bounds) flat.doubles(header, HeaderField.envelope, [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY]);
  const first = columns.length && flat.vector(header, HeaderField.columns, columns.length, 4);
  for (const [k, column] of columns.entries()) writeColumn(flat, first + 4 * k, column);
  if (crs) writeTable(flat, flat.slot(header, HeaderField.crs), crs);
  flat.end();
}

function writeColumn(flat: FlatWriter, slot: number, { name, kind, width, isId, details }: PlannedColumn): void {
  const metadata = isId ? ID_METADATA : kind === 'date' ? DATE_METADATA : undefined;
  writeTable(flat, slot, {
    ...details,
    [ColumnField.name]: name,
    [ColumnField.type]: COLUMN_TYPES[kind],
    [ColumnField.width]: width || details[ColumnField.width],
    [ColumnField.metadata]: metadata ?? details[ColumnField.metadata],
  });
}

function writeTable(flat: FlatWriter, slot: number, values: Fields): void {
  fill(flat, flat.table(slot, fieldsOf(values)), values);
}

function fill(flat: FlatWriter, table: number, values: Fields): void {
  for (const [field, value] of Object.entries(values)) {
    if (typeof value === 'string') flat.text(table, Number(field), value);
    else if (value !== undefined) flat.integer(table, Number(field), value);
  }
}
