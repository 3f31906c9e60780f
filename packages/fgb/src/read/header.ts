import { type Bounds, type Input, uniqueNames, validBounds, viewOf, WkbType } from '@geo/core/plugin';
import {
  ColumnField,
  ColumnType,
  CrsField,
  DEFAULT_NODE_SIZE,
  type Fields,
  HeaderField,
  type IndexLevel,
  indexBytes,
  indexLevels,
  isFlatGeobuf,
  MAGIC,
} from '../layout.js';
import { FlatReader } from './flat-reader.js';

/** A column as the file declares it. */
export interface StoredColumn {
  readonly name: string;
  readonly type: number;
  readonly width: number;
  readonly metadata: string | undefined;
}

/** A column of the header, and not of one feature. */
export interface HeaderColumn extends StoredColumn {
  /** Its title, sizes, constraints and so on, which saving keeps. */
  readonly details: Fields;
}

/** What a file says before its features. */
export interface Header {
  readonly name: string | undefined;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly metadata: string | undefined;
  readonly bounds: Bounds | undefined;
  readonly geometryType: number;
  readonly hasZ: boolean;
  readonly hasM: boolean;
  readonly columns: readonly HeaderColumn[];
  /** Undefined if the file doesn't say. */
  readonly count: number | undefined;
  readonly epsg: number | undefined;
  /** The CRS as WKT, or else by its authority and code. */
  readonly crsText: string | undefined;
  /** The CRS just as it is stored. */
  readonly crsFields: Fields | undefined;
  readonly nodeSize: number;
  /** None if there is no index. */
  readonly levels: readonly IndexLevel[];
  readonly indexAt: number;
  readonly featuresAt: number;
}

export async function readHeader({ file, reporter }: Input, signal: AbortSignal | undefined): Promise<Header> {
  if (!isFlatGeobuf(file.head)) throw file.wrongFormat('a FlatGeobuf file');
  if (file.head[3] !== MAGIC[3])
    throw reporter.error('unsupported', `this is version ${file.head[3]} of FlatGeobuf, and only 3 is read`);
  const indexAt = MAGIC.length + 4 + viewOf(await file.read(MAGIC.length, 4, signal)).getUint32(0, true);
  if (indexAt <= file.size) reporter.checkLimit('recordBytes', indexAt);
  const view = viewOf(await file.read(0, indexAt, signal));
  const flat = new FlatReader(reporter, 'header');
  const header = flat.open(view, MAGIC.length + 4, indexAt);

  const countAt = flat.field(header, HeaderField.count, 8);
  const count = countAt && Number(view.getBigUint64(countAt, true));
  const nodeSizeAt = flat.field(header, HeaderField.nodeSize, 2);
  const nodeSize = nodeSizeAt ? view.getUint16(nodeSizeAt, true) : DEFAULT_NODE_SIZE;
  if (count && nodeSize === 1) throw flat.damage('its index has nodes of one item');
  const levels = count && nodeSize ? indexLevels(count, nodeSize) : [];
  const featuresAt = indexAt + indexBytes(levels);
  if (featuresAt > file.size) {
    const reason = `the file is cut off: it has ${file.size} bytes, and the index of its ${count} features needs ${featuresAt}`;
    throw reporter.error('truncated', reason);
  }
  const geometryType = flat.byte(header, HeaderField.geometryType);
  if (geometryType > WkbType.Triangle) throw flat.damage(`it has the unknown geometry type ${geometryType}`);
  if (flat.byte(header, HeaderField.hasT) || flat.byte(header, HeaderField.hasTm)) {
    reporter.warn('skipped-times', 'the times of the vertices are left out');
    reporter.forbidSaving('the times of its vertices would be lost');
  }
  return {
    name: flat.text(header, HeaderField.name) || undefined,
    title: flat.text(header, HeaderField.title) || undefined,
    description: flat.text(header, HeaderField.description) || undefined,
    metadata: flat.text(header, HeaderField.metadata) || undefined,
    bounds: readEnvelope(flat, header),
    geometryType,
    hasZ: flat.byte(header, HeaderField.hasZ) > 0,
    hasM: flat.byte(header, HeaderField.hasM) > 0,
    columns: readHeaderColumns(flat, header),
    count: count || (featuresAt === file.size ? 0 : undefined),
    ...readCrs(flat, flat.table(header, HeaderField.crs)),
    nodeSize,
    levels,
    indexAt,
    featuresAt,
  };
}

/** The columns of the header, or of a feature that has its own. */
export function readColumns(flat: FlatReader, table: number, field: number): StoredColumn[] {
  const tables = flat.tables(table, field);
  flat.reporter.checkLimit('fields', tables.length);
  const names = uniqueNames(tables.map((column, k) => flat.text(column, ColumnField.name) ?? `field_${k + 1}`));
  return tables.map((column, k) => {
    const type = flat.byte(column, ColumnField.type);
    if (type > ColumnType.binary) throw flat.damage(`a column has the unknown type ${type}`);
    const width = flat.int(column, ColumnField.width);
    return { name: names[k], type, width, metadata: flat.text(column, ColumnField.metadata) };
  });
}

function readHeaderColumns(flat: FlatReader, header: number): HeaderColumn[] {
  const tables = flat.tables(header, HeaderField.columns);
  return readColumns(flat, header, HeaderField.columns).map((column, k) => ({
    ...column,
    details: readDetails(flat, tables[k]),
  }));
}

function readDetails(flat: FlatReader, column: number): Fields {
  const { title, description, width, precision, scale, nullable, unique, primaryKey } = ColumnField;
  const has = (field: number): boolean => flat.field(column, field, 1) > 0;
  return Object.fromEntries([
    ...[title, description].map((field) => [field, flat.text(column, field)]),
    ...[width, precision, scale].filter(has).map((field) => [field, flat.int(column, field)]),
    ...[nullable, unique, primaryKey].filter(has).map((field) => [field, flat.byte(column, field)]),
  ]);
}

function readEnvelope(flat: FlatReader, header: number): Bounds | undefined {
  const at = flat.vector(header, HeaderField.envelope, 8);
  if (flat.count !== 4) return undefined;
  const [minX, minY, maxX, maxY] = [0, 8, 16, 24].map((offset) => flat.view.getFloat64(at + offset, true));
  return validBounds({ minX, minY, maxX, maxY });
}

function readCrs(flat: FlatReader, crs: number): Pick<Header, 'epsg' | 'crsText' | 'crsFields'> {
  if (!crs) return { epsg: undefined, crsText: undefined, crsFields: undefined };
  const fields: Fields = Object.fromEntries(
    Object.values(CrsField).map((field) => [
      field,
      field === CrsField.code ? flat.int(crs, field) : flat.text(crs, field),
    ]),
  );
  const organization = String(fields[CrsField.organization] || 'EPSG');
  const code = fields[CrsField.code] || fields[CrsField.codeText];
  const wkt = String(fields[CrsField.wkt] ?? '');
  const epoch = /\bEPOCH\[([\d.]+)\]/.exec(wkt)?.[1];
  if (epoch) flat.reporter.warn('lost-epoch', `the coordinates are of the epoch ${epoch}, which only saving keeps`);
  return {
    epsg: /^epsg$/i.test(organization) && Number(code) > 0 ? Number(code) : undefined,
    crsText: wkt || (code ? `${organization}:${code}` : undefined),
    crsFields: fields,
  };
}
