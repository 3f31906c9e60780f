import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import type { OutputFile } from '../output-file.js';
import type { Spool } from '../spool.js';
import { ENTRY_BYTES, recordsOf, type SortedRecords } from './batch.js';

/** A merge holds a block of each run. */
export const BLOCK_BYTES = 1 << 16;

/** Each write wakes another thread, so few and large ones are faster. */
const WRITE_BYTES = 1 << 20;

/** Sorted records in storage, as blocks. A block has the keys of its records, then their starts, then the records. */
export interface Run {
  /** Where each block starts, and where the last ends. */
  readonly offsets: number[];
  readonly counts: number[];
  readonly firstKeys: number[];
  lastKey: number;
}

/** Stores sorted blocks. If they follow on from the last of `runs` they lengthen it, and else they start a run. */
export async function addRun(
  runs: Run[],
  file: OutputFile,
  blocks: Iterable<SortedRecords> | AsyncIterable<SortedRecords>,
): Promise<void> {
  for await (const { count, keys, starts, bytes } of blocks) {
    if (keys[0] < (runs.at(-1)?.lastKey ?? Infinity))
      runs.push({ offsets: [file.size], counts: [], firstKeys: [], lastKey: 0 });
    const run = runs[runs.length - 1];
    for (const part of [keys, starts, bytes])
      file.append(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
    run.offsets.push(file.size);
    run.counts.push(count);
    run.firstKeys.push(keys[0]);
    run.lastKey = keys[count - 1];
    if (file.length >= WRITE_BYTES) await file.drain();
  }
}

/** Reads a block into `room`, whose earlier content it overwrites. */
export async function readBlock(
  spool: Spool,
  { offsets, counts }: Run,
  block: number,
  room: ByteBuffer,
): Promise<SortedRecords> {
  const length = offsets[block + 1] - offsets[block];
  const count = counts[block];
  room.reserve(length);
  await spool.readInto(room.bytes.subarray(0, length), offsets[block]);
  const { buffer } = room.bytes;
  const bytes = room.bytes.subarray(ENTRY_BYTES * count + 4, length);
  return recordsOf(bytes, new Float64Array(buffer, 0, count), new Uint32Array(buffer, 8 * count, count + 1));
}
