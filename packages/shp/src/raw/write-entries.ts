import {
  type Bounds,
  loadCharset,
  type Output,
  type OutputFile,
  Reporter,
  type SimpleShape,
  viewOf,
} from '@geo/core/plugin';
import { ShapeDecoder } from '../shapes/decode.js';
import { encodeHeader, HEADER_BYTES, RECORD_HEADER_BYTES, WITH_Z } from '../shapes/header.js';
import { addEntry, ENTRY_BYTES, range } from '../shapes/records.js';
import { END_OF_FILE } from '../table/header.js';
import type { Table } from '../table/table.js';
import { codePage, FORMAT_LIMIT } from '../write/write.js';

export const LENGTH_BYTES = 4;
const ROW_COUNT_AT = 4;
const HEADER_LENGTH_AT = 8;
/** The lowest bit of this byte of a .dbf says that an index file belongs to it. */
const TABLE_FLAGS_AT = 28;

/** What the headers and sidecars of a copy are made from. */
export interface Template {
  readonly type: number;
  readonly bounds: Bounds | undefined;
  readonly table: Table;
  readonly prj: string | undefined;
}

interface Ranges {
  readonly zRange: number[];
  readonly mRange: number[];
}

export async function writeEntries(
  output: Output,
  entries: AsyncIterable<Uint8Array>,
  { type, bounds, table, prj }: Template,
): Promise<void> {
  const { headerBytes, rowBytes } = table.header;
  const files = await createAll(output, ['.shp', '.shx', '.dbf', '.cpg', ...(prj ? ['.prj'] : [])]);
  const [shp, shx, dbf, cpg, crs] = files;
  cpg.text(codePage(await loadCharset(table.text.encoding)));
  if (prj) crs.text(prj);
  for (const file of [shp, shx]) file.append(new Uint8Array(HEADER_BYTES));
  dbf.append(await table.file.read(0, headerBytes));
  // The source may have miscounted it.
  dbf.view.setUint16(HEADER_LENGTH_AT, headerBytes, true);
  dbf.bytes[TABLE_FLAGS_AT] &= ~1;
  const ranges = { zRange: [Infinity, -Infinity], mRange: [Infinity, -Infinity] };
  let count = 0;
  for await (const chunk of entries) {
    // Not after the last chunk, so that a small file has its header when it is written, all at once.
    for (const file of files) await file.drain();
    const starts = addEntries(files, chunk, rowBytes, count);
    count += starts.length;
    if (type > WITH_Z) extendRanges(ranges, shp.view, starts);
    if (Math.max(shp.size, dbf.size) >= FORMAT_LIMIT) {
      throw output.reporter.error('limit', `a file would pass its limit of ${FORMAT_LIMIT} bytes`, {
        file: output.name,
      });
    }
  }
  dbf.byte(END_OF_FILE);
  const rowCount = new Uint8Array(4);
  viewOf(rowCount).setUint32(0, count, true);
  await dbf.patch(ROW_COUNT_AT, rowCount);
  for (const file of [shp, shx]) await file.patch(0, encodeHeader({ type, size: file.size, bounds, ...ranges }));
  await Promise.all(files.map((file) => file.close()));
}

/** All at once. A failure waits for the others, as a file that appeared after it would not be cleaned up. */
async function createAll(output: Output, suffixes: readonly string[]): Promise<OutputFile[]> {
  const creating = suffixes.map((suffix) => output.create(suffix, { seekable: true }));
  await Promise.allSettled(creating);
  return Promise.all(creating);
}

/** `before` is how many the files have. Returns where the content of each record lies in the buffer of the .shp. */
function addEntries([shp, shx, dbf]: OutputFile[], entries: Uint8Array, rowBytes: number, before: number): number[] {
  const view = viewOf(entries);
  let count = 0;
  for (let at = 0; at < entries.length; at += view.getUint32(at, true)) count++;
  shp.reserve(entries.length + count * (RECORD_HEADER_BYTES - LENGTH_BYTES - rowBytes));
  shx.reserve(count * ENTRY_BYTES);
  dbf.reserve(count * rowBytes + 1);
  const starts: number[] = [];
  for (let at = 0, end = 0; at < entries.length; at = end) {
    end = at + view.getUint32(at, true);
    const shapeAt = at + LENGTH_BYTES + rowBytes;
    dbf.append(entries.subarray(at + LENGTH_BYTES, shapeAt));
    addEntry(shx, shp.size, end - shapeAt);
    starts.push(addRecord(shp, before + starts.length + 1, entries.subarray(shapeAt, end)));
  }
  return starts;
}

function addRecord(shp: OutputFile, number: number, content: Uint8Array): number {
  shp.view.setUint32(shp.length, number);
  shp.view.setUint32(shp.length + 4, content.length / 2);
  shp.length += RECORD_HEADER_BYTES;
  shp.append(content);
  return shp.length - content.length;
}

function extendRanges({ zRange, mRange }: Ranges, view: DataView, contentStarts: readonly number[]): void {
  const starts = Uint32Array.from(contentStarts);
  const lengths = starts.map((start) => 2 * view.getUint32(start - 4));
  const [numbers, offsets] = [range(0, starts.length), new Float64Array(starts.length)];
  const block = { view, isCopy: false, numbers, starts, lengths, offsets };
  // What there is to say about these shapes was said when they were measured.
  const decoder = new ShapeDecoder(block, new Reporter());
  for (let k = 0; k < starts.length; k++) {
    const shape = decoder.decode(k) as SimpleShape | null;
    extendRange(zRange, shape?.z);
    extendRange(mRange, shape?.m);
  }
}

function extendRange(limits: number[], values: number | Float64Array | undefined): void {
  if (typeof values === 'object') for (const value of values) extendRange(limits, value);
  if (typeof values !== 'number') return;
  if (values < limits[0]) limits[0] = values;
  if (values > limits[1]) limits[1] = values;
}
