import { ByteBuffer } from '../../bytes/byte-buffer.js';
import { throwIfAborted } from '../../diagnostics/error.js';
import { inBackground } from '../io-error.js';
import { Spool } from '../spool.js';
import type { ByteSource } from '../storage.js';
import { ENTRY_BYTES, recordsOf, type SortedRecords } from './batch.js';

/** A merge holds at least a block of each run. */
export const BLOCK_BYTES = 1 << 16;
/** Each read or write of this size is done by another thread, while this one goes on. */
export const PIECE_BYTES = 1 << 20;
/** Enough for a run of the default size, so that storing one needn't wait for the disk. */
const QUEUED_PIECES = 8;

/** Sorted records in storage, as blocks. A block has the keys of its records, then their starts, then the records. */
export interface Run {
  /** Where each block starts, and where the last ends. */
  readonly offsets: number[];
  readonly counts: number[];
  readonly firstKeys: number[];
  lastKey: number;
}

/** The temporary file that holds the runs. It is written in the background. */
export class RunFile {
  readonly spool: Spool = new Spool();
  readonly #signal: AbortSignal | undefined;
  #piece = new ByteBuffer(0);
  /** Pieces that were written, to be used again. */
  #spare: ByteBuffer[] = [];
  /** The writes that have not ended, the oldest first. */
  readonly #queue: Promise<void>[] = [];
  #pieceAt = 0;

  constructor(signal: AbortSignal | undefined) {
    this.#signal = signal;
  }

  /** Stores sorted blocks. If they follow on from the last of `runs` they lengthen it, and else they start a run. */
  async addRun(runs: Run[], blocks: Iterable<SortedRecords> | AsyncIterable<SortedRecords>): Promise<void> {
    for await (const { count, keys, starts, bytes } of blocks) {
      const piece = this.#piece;
      if (keys[0] < (runs.at(-1)?.lastKey ?? Infinity))
        runs.push({ offsets: [this.#pieceAt + piece.length], counts: [], firstKeys: [], lastKey: 0 });
      const run = runs[runs.length - 1];
      if (!piece.length) piece.reserve(PIECE_BYTES + 2 * BLOCK_BYTES);
      for (const part of [keys, starts, bytes])
        piece.append(new Uint8Array(part.buffer, part.byteOffset, part.byteLength));
      run.offsets.push(this.#pieceAt + piece.length);
      run.counts.push(count);
      run.firstKeys.push(keys[0]);
      run.lastKey = keys[count - 1];
      if (piece.length >= PIECE_BYTES) await this.#writePiece();
    }
  }

  /** Waits until all runs can be read. */
  async flush(): Promise<void> {
    if (this.#piece.length) await this.#writePiece();
    await this.#queue.at(-1);
    this.#piece = new ByteBuffer(0);
    this.#spare = [];
  }

  /** Discards the runs. What goes wrong now can't harm the result. */
  async close(): Promise<void> {
    await Promise.allSettled(this.#queue);
    this.#piece = new ByteBuffer(0);
    this.#spare = [];
    await this.spool.close().catch(() => undefined);
  }

  async #writePiece(): Promise<void> {
    throwIfAborted(this.#signal);
    const piece = this.#piece;
    const queue = this.#queue;
    // One huge record makes a piece that is not worth keeping, nor holding beside others.
    const isHuge = piece.length > 2 * PIECE_BYTES;
    // A write that fails stays in the queue, and so fails all later ones.
    const write = async (before: Promise<void> | undefined): Promise<void> => {
      await before;
      await this.spool.write(piece.content);
      piece.length = 0;
      if (!isHuge) this.#spare.push(piece);
      queue.shift();
    };
    this.#pieceAt += piece.length;
    queue.push(inBackground(write(queue.at(-1))));
    await (isHuge ? queue.at(-1) : queue.at(-QUEUED_PIECES));
    this.#piece = this.#spare.pop() ?? new ByteBuffer(0);
  }
}

/** Reads a run block by block. It fetches several at a time, and the next ones while those are in use. */
export class RunReader {
  /** The number of the block that `next` gives. */
  block = 0;
  readonly run: Run;
  readonly #source: ByteSource;
  readonly #pieceBytes: number;
  /** The blocks that were fetched and not handed out yet. */
  #fetched: SortedRecords[] = [];
  #ahead: Promise<SortedRecords[]> | undefined;

  /** It holds up to twice `pieceBytes`, or else a single block. */
  constructor(source: ByteSource, run: Run, pieceBytes: number) {
    this.run = run;
    this.#source = source;
    this.#pieceBytes = pieceBytes;
  }

  async next(): Promise<SortedRecords> {
    if (!this.#fetched.length) {
      this.#fetched = await (this.#ahead ?? this.#fetch(this.block));
      const following = this.block + this.#fetched.length;
      const { offsets } = this.run;
      const fits = offsets[following + 1] - offsets[following] <= this.#pieceBytes;
      this.#ahead = fits ? inBackground(this.#fetch(following)) : undefined;
    }
    this.block++;
    return this.#fetched.shift() as SortedRecords;
  }

  async #fetch(first: number): Promise<SortedRecords[]> {
    const { offsets, counts } = this.run;
    const start = offsets[first];
    let end = first + 1;
    while (offsets[end + 1] - start <= this.#pieceBytes) end++;
    const piece = await this.#source.read(start, offsets[end] - start);
    return counts
      .slice(first, end)
      .map((count, k) => blockOf(piece.subarray(offsets[first + k] - start, offsets[first + k + 1] - start), count));
  }
}

function blockOf(stored: Uint8Array, count: number): SortedRecords {
  const recordsAt = ENTRY_BYTES * count + 4;
  // Typed arrays must be aligned.
  const { buffer, byteOffset } = stored.byteOffset % 8 ? stored.slice(0, recordsAt) : stored;
  const starts = new Uint32Array(buffer, byteOffset + 8 * count, count + 1);
  return recordsOf(stored.subarray(recordsAt), new Float64Array(buffer, byteOffset, count), starts);
}
