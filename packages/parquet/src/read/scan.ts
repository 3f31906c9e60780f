import {
  type DataType,
  Feature,
  type InputFile,
  parseWhere,
  type Reporter,
  type Rows,
  type ScanQuery,
  type Shape,
} from '@geo/core/plugin';
import type { ColumnMetaData, CompressionCodec } from 'hyparquet';
import { type Decompress, loadCodec } from './codecs.js';
import { type Cursor, flatCursor, nestedCursor } from './cursor.js';
import type { Field } from './fields.js';
import { decoding, keyOf, type RowGroup } from './footer.js';
import type { GeometryColumn } from './geo-metadata.js';
import { type Chunk, newPage, reusedPage, tooLarge } from './pages.js';
import { asWkt, type ShapeDecoder } from './shapes.js';
import { mayMatch, mayTouch } from './skip.js';

/** An open file. */
export interface Table {
  readonly file: InputFile;
  readonly reporter: Reporter;
  readonly groups: readonly RowGroup[];
  readonly dataType: DataType;
  /** In the order of the properties. */
  readonly fields: readonly Field[];
  readonly geometry: { readonly column: GeometryColumn; readonly field: Field } | undefined;
}

/** The indexes of the row groups in one part of a file. */
export interface GroupRange {
  readonly first: number;
  readonly end: number;
}

interface OpenGroup {
  readonly cursors: ReadonlyMap<Field, Cursor>;
  /** The size of its chunks when they are unpacked. */
  readonly bytes: number;
}

/** While a row group of less than this is decoded, the next is fetched. */
const READ_AHEAD_BYTES = 1 << 24;
const BATCH_ROWS = 4096;
/** Larger batches would outlive the young generation of the heap. */
const BATCH_BYTES = 1 << 18;

/** The values of a batch, by property. Those that the query has no use for are not read. */
class Columns implements Rows {
  readonly #values: readonly (ArrayLike<unknown> | undefined)[];

  constructor(values: readonly (ArrayLike<unknown> | undefined)[]) {
    this.#values = values;
  }

  value(row: number, index: number): unknown {
    return this.#values[index]?.[row];
  }
}

/** Reads the row groups that may hold what the query asks for, and of those only the columns that it needs. */
export async function* scanTable(
  table: Table,
  { bounds, where, properties, limit, signal, part }: ScanQuery,
): AsyncGenerator<Feature[]> {
  const { geometry, fields, reporter } = table;
  const condition = where === undefined ? undefined : parseWhere(where, table.dataType).tree;
  const wanted = [
    ...fields.filter(({ name }) => properties?.includes(name) ?? true),
    ...(geometry ? [geometry.field] : []),
  ];
  const shapePage = reusedPage();
  const { first = 0, end } = (part?.range ?? {}) as Partial<GroupRange>;
  const groups = table.groups
    .slice(first, part?.isRest ? undefined : end)
    .filter(
      (group) =>
        group.count &&
        (!bounds || (geometry && mayTouch(group, geometry.column, bounds))) &&
        (!condition || mayMatch(group, condition, fields)),
    );
  const open = (group: RowGroup): Promise<OpenGroup> => openGroup(table, group, wanted, shapePage, signal);
  let ahead: Promise<OpenGroup> | undefined;
  for (const [k, group] of groups.entries()) {
    const opening = ahead ?? open(group);
    ahead = undefined;
    try {
      const { cursors, bytes } = await opening;
      if (groups[k + 1] && limit === undefined && bytes < READ_AHEAD_BYTES) ahead = open(groups[k + 1]);
      // A failure is thrown when that group is awaited. If the scan ends first, it must not count as unhandled.
      ahead?.catch(() => undefined);
      const rows = Math.max(1, Math.min(BATCH_ROWS, Math.ceil((BATCH_BYTES * group.count) / bytes) || BATCH_ROWS));
      for (let done = 0; done < group.count; done += rows)
        yield readBatch(table, cursors, Math.min(rows, group.count - done), group.firstRecord + done);
    } catch (error) {
      reporter.recover(error, 'the rest of its row group is skipped');
    }
  }
}

/** Fetches the chunks, which stay packed. */
async function openGroup(
  { file, reporter, geometry }: Table,
  group: RowGroup,
  fields: readonly Field[],
  shapePage: Chunk['allocate'],
  signal: AbortSignal | undefined,
): Promise<OpenGroup> {
  const where = { record: group.firstRecord };
  // No column is read that could prove the count of rows false, so a damaged count must be limited here.
  if (!fields.length) reporter.checkLimit('recordBytes', group.count, where);
  const located = fields
    .flatMap(({ leaves }) => leaves)
    .map((leaf) => {
      const { path } = leaf.path[leaf.path.length - 1];
      const stated = group.chunks.get(keyOf(path));
      const [start, length] = stated ? [startOf(stated), Number(stated.total_compressed_size)] : [];
      if (!stated || !(Number(start) >= 0 && Number(length) >= 0))
        throw reporter.error('malformed', `the footer doesn't say where column ${path.join('.')} lies`, where);
      return { leaf, stated, start: Number(start), length: Number(length) };
    })
    .sort((a, b) => a.start - b.start);
  const lengths = located.map(({ length }) => length);
  const size = lengths.reduce((sum, length) => sum + length, 0);
  if (size > reporter.limits.recordBytes) throw tooLarge(`a row group of ${group.count} rows`, size, reporter, where);
  const codecs = new Map<CompressionCodec, Decompress>();
  for (const { stated } of located)
    if (!codecs.has(stated.codec)) codecs.set(stated.codec, await loadCodec(stated.codec, reporter));
  const { bytes, starts } = await file.readRanges(
    located.map(({ start }) => start),
    lengths,
    signal,
  );
  const chunks = new Map(
    located.map(({ leaf, stated, length }, k) => {
      const own = bytes.subarray(starts[k], starts[k] + length);
      const allocate = geometry?.field.isFlat && leaf === geometry.field.leaves[0] ? shapePage : newPage;
      const chunk: Chunk = { ...leaf, allocate, bytes: own, decompress: codecs.get(stated.codec) as Decompress };
      return [leaf, { chunk, entries: Number(stated.num_values) }];
    }),
  );
  const cursorOf = ({ tree, leaves, isFlat }: Field): Cursor => {
    const own = leaves.flatMap((leaf) => chunks.get(leaf) ?? []);
    if (isFlat) return flatCursor(own[0].chunk, group.count, reporter);
    return nestedCursor(
      tree,
      own.map(({ chunk }) => chunk),
      own.map(({ entries }) => entries),
      reporter,
    );
  };
  return {
    cursors: new Map(fields.map((field) => [field, cursorOf(field)])),
    bytes: located.reduce((sum, { stated }) => sum + Number(stated.total_uncompressed_size), 0),
  };
}

/** Some writers give 0 for a page that isn't there. */
function startOf({ dictionary_page_offset: dictionary, data_page_offset: data }: ColumnMetaData): number {
  return Number(dictionary && (!data || dictionary < data) ? dictionary : data);
}

function readBatch(table: Table, cursors: ReadonlyMap<Field, Cursor>, count: number, firstRecord: number): Feature[] {
  const { dataType, fields, geometry, reporter } = table;
  const take = (field: Field): ArrayLike<unknown> | undefined => {
    const { name, decodeShape } = field;
    const finish =
      decodeShape && ((value: unknown, row: number) => shapeOf(value, decodeShape, firstRecord + row, reporter));
    return decoding(`column ${name}`, reporter, { record: firstRecord }, () => cursors.get(field)?.take(count, finish));
  };
  const columns = new Columns(
    fields.map((field) => {
      const values = take(field);
      return values && field.decodeShape
        ? Array.from(values, (shape) => shape && asWkt(shape as Shape, reporter))
        : values;
    }),
  );
  const shapes = geometry && (take(geometry.field) as ArrayLike<Shape | null>);
  const features: Feature[] = [];
  for (let row = 0; row < count; row++) features.push(new Feature(dataType, shapes?.[row] ?? null, columns, row));
  return features;
}

function shapeOf(value: unknown, decode: ShapeDecoder, record: number, reporter: Reporter): Shape | null {
  try {
    return decode(value, record);
  } catch (error) {
    reporter.recover(error, 'the row has no shape');
    return null;
  }
}
