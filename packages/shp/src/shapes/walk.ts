import { ByteWindow, type InputFile, type Reporter, viewOf } from '@geo/core/plugin';
import { HEADER_BYTES, type Header, RECORD_HEADER_BYTES, typeName } from './header.js';
import { type RecordBlock, range } from './records.js';

/** Reads a .shp without its index, from each record to the next. */
export async function* walkedRecords(
  shp: InputFile,
  header: Header,
  reporter: Reporter,
  maxRecords: number,
  signal?: AbortSignal,
): AsyncGenerator<RecordBlock> {
  const window = new ByteWindow(shp.chunks({ start: HEADER_BYTES, signal }), reporter);
  let count = 0;
  for (let at = 0, isFull = false; isFull || !window.isLast; ) {
    if (!isFull) {
      await window.advance(at);
      at = 0;
    }
    const view = viewOf(window.bytes);
    const base = HEADER_BYTES + window.offset;
    const starts: number[] = [];
    let fault: [code: 'truncated' | 'malformed', reason: string] | undefined;
    while (at < view.byteLength && starts.length < maxRecords) {
      const length = at + 12 <= view.byteLength ? 2 * view.getUint32(at + 4) : undefined;
      const fits = length !== undefined && base + at + RECORD_HEADER_BYTES + length <= shp.size;
      const isRecord = length !== undefined && length >= 4 && typeName(view.getInt32(at + 8, true)) !== undefined;
      if (length === undefined && !window.isLast) break;
      if (length !== undefined && !isRecord)
        fault = ['malformed', 'no record starts here, and there is no .shx to find the next one by'];
      else if (!fits) fault = ['truncated', 'the file is cut off in this record'];
      else if (length > reporter.limits.recordBytes)
        reporter.checkLimit('recordBytes', length, { record: count + starts.length + 1, offset: base + at });
      if (fault || at + RECORD_HEADER_BYTES + Number(length) > view.byteLength) break;
      starts.push(at + RECORD_HEADER_BYTES);
      at += RECORD_HEADER_BYTES + Number(length);
    }
    isFull = starts.length === maxRecords;
    yield {
      view,
      isCopy: false,
      numbers: range(count, count + starts.length),
      starts: Uint32Array.from(starts),
      lengths: Uint32Array.from(starts, (start) => 2 * view.getUint32(start - 4)),
      offsets: Float64Array.from(starts, (start) => base + start - RECORD_HEADER_BYTES),
    };
    count += starts.length;
    if (!fault) continue;
    // Past the stated end, what is no record is padding.
    if (base + at !== header.size)
      reporter.recover(reporter.error(...fault, { record: count + 1, offset: base + at }), 'the rest is skipped');
    return;
  }
}
