import {
  type Bounds,
  type Crs,
  loadCharset,
  type Output,
  type OutputFile,
  Reporter,
  type SimpleShape,
  viewOf,
} from '@geo/core';
import { ShapeDecoder } from '../shapes/decode.js';
import { encodeHeader, HEADER_BYTES, RECORD_HEADER_BYTES, WITH_Z } from '../shapes/header.js';
import { range } from '../shapes/records.js';
import { addEntry } from '../shapes/shape-file.js';
import { END_OF_FILE } from '../table/header.js';
import type { Table } from '../table/table.js';
import { codePage, FORMAT_LIMIT } from '../write/write.js';

export const LENGTH_BYTES = 4;
const ROW_COUNT_AT = 4;
/** The lowest bit of this byte of a .dbf says that an index file belongs to it. */
const TABLE_FLAGS_AT = 28;

/** What the headers and sidecars of a copy are made from. */
export interface Template {
  readonly type: number;
  readonly bounds: Bounds | undefined;
  readonly table: Table;
  readonly crs: Crs | undefined;
}

interface Ranges {
  readonly zRange: number[];
  readonly mRange: number[];
}

export async function writeEntries(
  output: Output,
  entries: AsyncIterable<Uint8Array>,
  { type, bounds, table, crs }: Template,
): Promise<void> {
  const { headerBytes, rowBytes } = table.header;
  const files: OutputFile[] = [];
  for (const suffix of ['.shp', '.shx', '.dbf']) files.push(await output.create(suffix, { seekable: true }));
  const [shp, shx, dbf] = files;
  for (const file of [shp, shx]) file.append(new Uint8Array(HEADER_BYTES));
  dbf.append(await table.file.read(0, headerBytes));
  dbf.bytes[TABLE_FLAGS_AT] &= ~1;
  const ranges = { zRange: [Infinity, -Infinity], mRange: [Infinity, -Infinity] };
  let count = 0;
  for await (const chunk of entries) {
    const view = viewOf(chunk);
    const starts: number[] = [];
    shp.reserve(chunk.length);
    for (let at = 0, end = 0; at < chunk.length; at = end) {
      end = at + view.getUint32(at, true);
      const shapeAt = at + LENGTH_BYTES + rowBytes;
      dbf.append(chunk.subarray(at + LENGTH_BYTES, shapeAt));
      addEntry(shx, shp.size, end - shapeAt);
      starts.push(addRecord(shp, ++count, chunk.subarray(shapeAt, end)));
    }
    if (type > WITH_Z) extendRanges(ranges, shp.view, starts);
    if (Math.max(shp.size, dbf.size) >= FORMAT_LIMIT) {
      throw output.reporter.error('limit', `a file would pass its limit of ${FORMAT_LIMIT} bytes`, {
        file: output.name,
      });
    }
    for (const file of files) await file.drain();
  }
  dbf.byte(END_OF_FILE);
  const rowCount = new Uint8Array(4);
  viewOf(rowCount).setUint32(0, count, true);
  await dbf.patch(ROW_COUNT_AT, rowCount);
  for (const file of [shp, shx]) await file.patch(0, encodeHeader({ type, size: file.size, bounds, ...ranges }));
  await Promise.all(files.map((file) => file.close()));
  if (crs) await output.writeText('.prj', crs.toWkt('esri'));
  await output.writeText('.cpg', codePage(await loadCharset(table.text.encoding)));
}

/** Returns where the content lies in the buffer. */
function addRecord(shp: OutputFile, number: number, content: Uint8Array): number {
  shp.reserve(RECORD_HEADER_BYTES);
  shp.view.setUint32(shp.length, number);
  shp.view.setUint32(shp.length + 4, content.length / 2);
  shp.length += RECORD_HEADER_BYTES;
  shp.append(content);
  return shp.length - content.length;
}

function extendRanges({ zRange, mRange }: Ranges, view: DataView, contentStarts: readonly number[]): void {
  const starts = Uint32Array.from(contentStarts);
  const lengths = starts.map((start) => 2 * view.getUint32(start - 4));
  const block = { view, starts, lengths, numbers: range(0, starts.length), offsets: new Float64Array(starts.length) };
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
