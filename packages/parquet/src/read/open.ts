import {
  createDataType,
  createModel,
  type Input,
  type Model,
  type ModelDescriptor,
  type OptionKinds,
  openInput,
  type ReadOptions,
  type Reporter,
  resolveCrs,
  type Source,
  sharedOptions,
  type TableOptions,
  type Typed,
} from '@geo/core/plugin';
import { ORIGIN } from '../origin.js';
import { describeFields } from './fields.js';
import { type Footer, readFooter } from './footer.js';
import { type GeometryColumn, hasArrowGeometry, readGeoMetadata, undeclaredColumn } from './geo-metadata.js';
import { rangesOf } from './ranges.js';
import { scanTable, type Table } from './scan.js';

/** Options of `openGeoParquet`. */
export interface GeoParquetOptions extends ReadOptions, TableOptions {
  /** The column that gives the shapes, if not the primary one. It may be any column of WKB. */
  readonly geometry?: string;
}

export const READ_OPTIONS: OptionKinds<GeoParquetOptions, ReadOptions> = { ...sharedOptions.table, geometry: 'text' };
export const EXTENSIONS: readonly string[] = ['parquet', 'geoparquet'];

/** What the footer of a Parquet file says. */
export interface GeoParquetDescriptor extends ModelDescriptor {
  /** Of GeoParquet; undefined for a file without its metadata. */
  readonly version: string | undefined;
  readonly createdBy: string | undefined;
  /** Undefined for a table without shapes. */
  readonly geometryColumn: string | undefined;
  readonly rowGroups: number;
}

/** An open Parquet file. */
export interface GeoParquetModel extends Model {
  readonly descriptor: GeoParquetDescriptor;
}

/** Opens GeoParquet, or any Parquet file as a table. Only the footer is read until it is queried. */
export function openGeoParquet(source: Source, options?: GeoParquetOptions): Promise<GeoParquetModel>;
/** The same, for features whose properties have the given types. */
export function openGeoParquet<Properties>(
  source: Source,
  options?: GeoParquetOptions,
): Promise<Typed<GeoParquetModel, Properties>>;
export function openGeoParquet(source: Source, options: GeoParquetOptions = {}): Promise<GeoParquetModel> {
  return openInput(source, options, EXTENSIONS, (input) => openTable(input, options));
}

async function openTable(input: Input, options: GeoParquetOptions): Promise<GeoParquetModel> {
  const { file, reporter, origin } = input;
  reporter.checkOptions(options, READ_OPTIONS);
  const footer = await readFooter(file, reporter, options.signal);
  const { version, columns: declared } = readGeoMetadata(footer, reporter);
  const column =
    options.geometry === undefined ? declared.at(0) : namedColumn(options.geometry, declared, footer, reporter);
  warnOfUnread(column, footer, reporter);
  const all = describeFields(footer, column ? [column, ...declared] : [], reporter);
  const field = all.find(({ tree }) => tree === column?.field);
  const others = all.filter((one) => one !== field && !declared.some(({ covering }) => covering === one.name));
  const dataType = createDataType(origin.displayName, others, { ...options, file: file.name });
  const fields = dataType.properties.flatMap(({ sourceName }) => others.find(({ name }) => name === sourceName) ?? []);
  const table: Table = {
    file,
    reporter,
    groups: footer.groups,
    dataType,
    fields,
    geometry: column && field && { column, field },
  };
  const geometry = column ? column.info : { kinds: [], hasZ: false, hasM: false };
  const readOnly =
    fields.length < others.length
      ? 'only some of its columns were read'
      : others.some(({ isFlat, decodeShape }) => !isFlat || decodeShape) &&
        'its nested or further geometry columns would become text';
  const ranges = rangesOf(footer.groups);
  return createModel<GeoParquetDescriptor>({
    descriptor: {
      format: 'GeoParquet',
      ...origin,
      ...(readOnly && { readOnly }),
      dataType,
      ...(geometry && { geometry }),
      version,
      createdBy: footer.createdBy,
      geometryColumn: field?.name,
      rowGroups: footer.groups.length,
    },
    crs: await resolveCrs(column?.crs, options, reporter),
    bounds: column?.bounds,
    count: footer.count,
    repeatable: true,
    split: ranges && input.split({ ...ORIGIN, ranges: () => ranges }),
    scan: (query) => scanTable(table, query),
    close: () => input.close(),
  });
}

function warnOfUnread(column: GeometryColumn | undefined, footer: Footer, reporter: Reporter): void {
  if (column?.isPlanar === false)
    reporter.warn('spherical-edges', 'the edges of the shapes follow the globe, but are read as straight lines');
  if (column?.epoch) reporter.warn('lost-epoch', `the coordinates are of the epoch ${column.epoch}, which is not kept`);
  if (!column && hasArrowGeometry(footer)) {
    const advice = 'if it is WKB, name it and its CRS (--read geometry=COLUMN, --source-crs)';
    reporter.warn(
      'no-geometry',
      `only Arrow's schema says which column is geometry, so the rows have no shapes; ${advice}`,
    );
  }
}

function namedColumn(
  name: string,
  declared: readonly GeometryColumn[],
  footer: Footer,
  reporter: Reporter,
): GeometryColumn {
  const candidates = footer.schema.children.filter(
    (field) =>
      declared.some((column) => column.field === field) ||
      (field.element.type === 'BYTE_ARRAY' && !field.element.converted_type && !field.element.logical_type),
  );
  const field = candidates.find(({ element }) => element.name === name);
  if (field) return declared.find((column) => column.field === field) ?? undeclaredColumn(field, footer);
  const choice = candidates.length
    ? `those that may are ${candidates.map(({ element }) => element.name).join(', ')}`
    : 'none does';
  throw reporter.error('invalid-argument', `no column "${name}" holds geometry; ${choice}`);
}
