import {
  CellRows,
  type Column,
  type CreateDataTypeOptions,
  createDataType,
  type DataType,
  type Feature,
  fieldSize,
  types,
  utf8,
} from '@geo/core/plugin';
import { ColumnType, DATE_METADATA, ID_METADATA } from '../layout.js';
import type { FlatReader } from './flat-reader.js';
import type { StoredColumn } from './header.js';

/** The size of a value, by its column type. Values of the later types are stored after their length. */
const VALUE_BYTES = [1, 1, 1, 2, 2, 4, 4, 8, 8, 4, 8];
/** The widths that GDAL gives such fields in a shapefile. They tell writers that 32 bits are enough. */
const INTEGER_WIDTHS = [4, 4, 0, 6, 6, 9];

/** How the columns of a file map to a feature's properties and id. */
export interface Table {
  readonly dataType: DataType;
  readonly columnTypes: readonly number[];
  /** By column, the index of its property, or -1. */
  readonly properties: readonly number[];
  /** The column of the ids, or -1. */
  readonly idIndex: number;
}

export function tableOf(name: string, columns: readonly StoredColumn[], options: CreateDataTypeOptions): Table {
  const idIndex = columns.findIndex(({ metadata }) => metadata === ID_METADATA);
  const dataType = createDataType(name, columns.filter((_, k) => k !== idIndex).map(propertyOf), options);
  const indexes = new Map(dataType.properties.map(({ sourceName, index }) => [sourceName, index]));
  const properties = columns.map((column) => indexes.get(column.name) ?? -1);
  return { dataType, columnTypes: columns.map(({ type }) => type), properties, idIndex };
}

function propertyOf(column: StoredColumn): Column {
  const width = column.type === ColumnType.string ? column.width : INTEGER_WIDTHS[column.type];
  const annotations: Column['annotations'] = width > 0 ? [[fieldSize, { width, decimals: 0 }]] : [];
  return { name: column.name, type: typeOf(column), annotations };
}

function typeOf({ type, metadata }: StoredColumn): DataType {
  switch (type) {
    case ColumnType.bool:
      return types.boolean;
    case ColumnType.float:
    case ColumnType.double:
      return types.number;
    case ColumnType.string:
      return types.string;
    case ColumnType.json:
      return types.any;
    case ColumnType.dateTime:
      return metadata === DATE_METADATA ? types.date : types.dateTime;
    case ColumnType.binary:
      return types.bytes;
    default:
      return types.integer;
  }
}

/** The properties of some features. */
export class PropertyRows extends CellRows {
  readonly table: Table;
  readonly #flat: FlatReader;

  constructor(bytes: Uint8Array, rowCount: number, table: Table, flat: FlatReader) {
    super(bytes, rowCount, table.dataType, flat.reporter);
    this.table = table;
    this.#flat = flat;
  }

  /** Notes the values in a range, each of which follows the number of its column. Returns the id, if there is one. */
  note(row: number, start: number, end: number): Feature['id'] {
    const { view } = this;
    const { columnTypes, properties, idIndex } = this.table;
    let id: Feature['id'];
    // Some writers leave a byte of padding.
    for (let at = start; at + 1 < end; ) {
      const column = view.getUint16(at, true);
      if (column >= columnTypes.length)
        throw this.#flat.damage(`it has a value for column ${column + 1}, which there is not`);
      const type = columnTypes[column];
      const isSized = type >= ColumnType.string;
      const from = at + (isSized ? 6 : 2);
      at = from > end ? from : from + (isSized ? view.getUint32(at + 2, true) : VALUE_BYTES[type]);
      if (at > end) throw this.#flat.damage('a value reaches past its properties');
      const index = properties[column];
      if (column === idIndex) id = this.decode(type, from, at) as Feature['id'];
      else if (index < 0) continue;
      else if (type === ColumnType.string || type === ColumnType.dateTime) this.setText(row, index, from, at);
      else this.setCell(row, index, type, from, at);
    }
    return id;
  }

  protected decode(type: number, at: number, end: number): unknown {
    const { view } = this;
    switch (type) {
      case ColumnType.byte:
        return view.getInt8(at);
      case ColumnType.ubyte:
        return view.getUint8(at);
      case ColumnType.bool:
        return view.getUint8(at) !== 0;
      case ColumnType.short:
        return view.getInt16(at, true);
      case ColumnType.ushort:
        return view.getUint16(at, true);
      case ColumnType.int:
        return view.getInt32(at, true);
      case ColumnType.uint:
        return view.getUint32(at, true);
      case ColumnType.long: {
        const value = view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
        return Number.isSafeInteger(value) ? value : view.getBigInt64(at, true);
      }
      case ColumnType.ulong: {
        const value = view.getUint32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
        return Number.isSafeInteger(value) ? value : view.getBigUint64(at, true);
      }
      case ColumnType.float:
        return view.getFloat32(at, true);
      case ColumnType.double:
        return view.getFloat64(at, true);
      case ColumnType.binary:
        return this.bytes.slice(at, end);
      default: {
        const text = utf8.decode(this.bytes.subarray(at, end));
        return type === ColumnType.json ? parsedOrText(text) : text;
      }
    }
  }
}

/** Text that isn't JSON stays text, and so does JSON with a number that a double would round. */
function parsedOrText(text: string): unknown {
  const outsideStrings = /\d{16}/.test(text) ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"/g, '') : '';
  const integers = outsideStrings.match(/(?<![\d.])\d{16,}(?![\d.eE])/g);
  if (integers?.some((digits) => !Number.isSafeInteger(Number(digits)))) return text;
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
