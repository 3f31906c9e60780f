import { GeoError, type InputFile, latin1, type Position, type Reporter, utf8, viewOf } from '@geo/core/plugin';
import type { ColumnMetaData, SchemaTree } from 'hyparquet';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import { MILLIS_PER_DAY } from '../conventions.js';

/** The metadata at the end of a file. */
export interface Footer {
  readonly schema: SchemaTree;
  readonly groups: readonly RowGroup[];
  readonly count: number;
  readonly keyValues: ReadonlyMap<string, string | undefined>;
  readonly createdBy: string | undefined;
}

export interface RowGroup {
  readonly count: number;
  /** The record number of its first row. */
  readonly firstRecord: number;
  /** By the `keyOf` their paths. */
  readonly chunks: ReadonlyMap<string, ColumnMetaData>;
}

const TAIL_BYTES = 1 << 14;

/** Statistics of dates and times are wanted as milliseconds, which is how conditions compare instants. */
const STATISTICS_PARSERS = {
  // The library's own would drop a byte-order mark, and with it the text's place in the order.
  stringFromBytes: (bytes: Uint8Array): string => utf8.decode(bytes),
  dateFromDays: (days: number): number => days * MILLIS_PER_DAY,
  timestampFromMilliseconds: (millis: bigint): number => Number(millis),
  timestampFromMicroseconds: (micros: bigint): number => Number(micros / 1000n),
  timestampFromNanoseconds: (nanos: bigint): number => Number(nanos / 1_000_000n),
};

export const keyOf = (path: readonly string[]): string => path.join('\0');

/** Whether the bytes start as a Parquet file does, be it an encrypted one. */
export function isParquet(head: Uint8Array): boolean {
  return /^PAR[1E]/.test(latin1(head, 0, 4));
}

/** Runs a decoder of the library, whose errors for broken data are of any class and name no file. */
export function decoding<T>(what: string, reporter: Reporter, where: Position, decode: () => T): T {
  try {
    return decode();
  } catch (error) {
    if (error instanceof GeoError) throw error;
    const detail = error instanceof Error ? error.message.replace(/^parquet /, '') : String(error);
    throw new GeoError('malformed', `${what} is broken: ${detail}`, { file: reporter.file, ...where, cause: error });
  }
}

export async function readFooter(
  file: InputFile,
  reporter: Reporter,
  signal: AbortSignal | undefined,
): Promise<Footer> {
  if (!isParquet(file.head)) throw file.wrongFormat('a Parquet file');
  const readTail = (length: number): Promise<Uint8Array> => file.read(file.size - length, length, signal);
  const tail = await readTail(Math.min(TAIL_BYTES, file.size));
  const magic = file.size >= 12 && latin1(tail, tail.length - 4);
  if (magic === 'PARE') throw reporter.error('unsupported', 'the file is encrypted');
  if (magic !== 'PAR1')
    throw reporter.error('truncated', 'the file is cut off: it lacks the footer that says where its data is');
  const length = viewOf(tail).getUint32(tail.length - 8, true) + 8;
  if (length > file.size - 4)
    throw reporter.error('malformed', `the footer claims ${length} bytes, more than the file has`);
  reporter.checkLimit('recordBytes', length);
  const bytes = length <= tail.length ? tail : await readTail(length);
  return decoding('the footer', reporter, { offset: file.size - length }, () => parseFooter(bytes, reporter));
}

function parseFooter(bytes: Uint8Array, reporter: Reporter): Footer {
  const metadata = parquetMetadata(bytes, { geoparquet: false, parsers: STATISTICS_PARSERS });
  if (metadata.schema.some(({ name }) => typeof name !== 'string')) throw new Error('a column has no name');
  const schema = parquetSchema(metadata);
  reporter.checkLimit('fields', schema.children.length);
  reporter.checkLimit('depth', depthOf(schema));
  let count = 0;
  const groups = metadata.row_groups.map(({ num_rows, columns }) => {
    const rows = Number(num_rows);
    if (!(Number.isSafeInteger(rows) && rows >= 0)) throw new Error(`a row group has ${rows} rows`);
    if (columns.some(({ file_path }) => file_path))
      throw reporter.error('unsupported', 'this is only the summary of a dataset, whose rows lie in other files');
    const chunks = columns.flatMap(({ meta_data: chunk }) =>
      chunk ? [[keyOf(chunk.path_in_schema), withSoundStatistics(chunk, metadata.created_by)] as const] : [],
    );
    count += rows;
    return { count: rows, firstRecord: count - rows + 1, chunks: new Map(chunks) };
  });
  const keyValues = new Map(metadata.key_value_metadata?.map(({ key, value }) => [key, value]));
  return { schema, groups, count, keyValues, createdBy: metadata.created_by };
}

/** For a column of categories, fastparquet gives the first and the last of them as the least and the greatest value. */
function withSoundStatistics(chunk: ColumnMetaData, writer = ''): ColumnMetaData {
  const isUnsound = writer.startsWith('fastparquet') && chunk.encodings?.some((name) => name.endsWith('DICTIONARY'));
  return isUnsound ? { ...chunk, statistics: undefined } : chunk;
}

function depthOf({ children }: SchemaTree): number {
  return children.reduce((depth, child) => Math.max(depth, 1 + depthOf(child)), 0);
}

/** The way from the root to each column of values in a field. */
export function leafPaths(path: readonly SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length ? children.flatMap((child) => leafPaths([...path, child])) : [[...path]];
}
