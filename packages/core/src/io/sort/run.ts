import type { OutputFile } from '../output-file.js';
import type { ByteSource } from '../storage.js';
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

export async function readBlock(source: ByteSource, { offsets, counts }: Run, block: number): Promise<SortedRecords> {
  const stored = await source.read(offsets[block], offsets[block + 1] - offsets[block]);
  const count = counts[block];
  const bytes = stored.subarray(ENTRY_BYTES * count + 4);
  // Typed arrays must be aligned.
  const { buffer, byteOffset } = stored.byteOffset % 8 ? stored.slice(0, ENTRY_BYTES * count + 4) : stored;
  const starts = new Uint32Array(buffer, byteOffset + 8 * count, count + 1);
  return recordsOf(bytes, new Float64Array(buffer, byteOffset, count), starts);
}
