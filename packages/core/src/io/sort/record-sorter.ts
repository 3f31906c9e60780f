import { ByteBuffer } from '../../bytes/byte-buffer.js';
import { GeoError, throwIfAborted } from '../../diagnostics/error.js';
import { OutputFile } from '../output-file.js';
import { Spool } from '../spool.js';
import { BATCH_BYTES, Batch, type RecordSink, recordsOf, type SortedRecords, slicesOf, Visitor } from './batch.js';
import { mergeInto, mergeRuns } from './merge.js';
import { isAscending, orderOf } from './order.js';
import { addRun, BLOCK_BYTES, type Run } from './run.js';

const RUN_BYTES = 8 << 20;
/** Room for the batch that fills a run, and for the block that is gathered behind it. */
const OVERSHOOT_BYTES = 1 << 20;
/** What the key, the place and the sorting of a record take in memory. */
const RECORD_OVERHEAD_BYTES = 24;
/** More runs than this are merged in several passes. */
const MERGED_RUNS = 512;
/** Records that are in order already are copied together, up to this many. More would seldom fit the batch. */
const NEIGHBOURS = 64;
const PREFETCHED_RECORDS = 32;
const PREFETCHED_BYTES = 512;
const CACHE_LINE_BYTES = 64;

const prefetched = /* @__PURE__ */ new Float64Array(1);

/** How a `RecordSorter` works. */
export interface RecordSorterOptions {
  readonly signal?: AbortSignal;
  /** How much is sorted in memory at a time; 8 MB by default. Records that come in order need only a little. */
  readonly runBytes?: number;
}

/**
 * Sorts any amount of byte records by a number, in constant memory. Records with equal keys keep their order.
 * Write a record into `buffer` and call `add`; await `drain` after each batch; then read `sorted`, and `close`.
 */
export class RecordSorter {
  /** Takes the next record at its end. */
  readonly buffer: ByteBuffer = new ByteBuffer();
  /** How many records were added. */
  count = 0;
  readonly #signal: AbortSignal | undefined;
  readonly #runBytes: number;
  readonly #spool = new Spool();
  readonly #file: OutputFile;
  #runs: Run[] = [];
  /** The count, keys and starts of the records that are still in `buffer`. */
  #held = 0;
  #keys = new Float64Array(256);
  #starts = new Uint32Array(257);

  constructor({ signal, runBytes = RUN_BYTES }: RecordSorterOptions = {}) {
    this.#signal = signal;
    this.#runBytes = runBytes;
    this.#file = new OutputFile('a temporary file', this.#spool, signal);
  }

  /** Whether `drain` would write. */
  get isFull(): boolean {
    return this.buffer.length + RECORD_OVERHEAD_BYTES * this.#held >= this.#runBytes;
  }

  /**
   * Ends a record, which is all of `buffer` since the last one, or up to `end` if several were written at once.
   * The key is a whole number from 0 to 2^53.
   */
  add(key: number, end: number = this.buffer.length): void {
    if (!(key >= 0 && key <= 2 ** 53 && Number.isInteger(key)))
      throw new GeoError('invalid-argument', `a key to sort by must be a whole number from 0 to 2^53, not ${key}`);
    if (this.#held === this.#keys.length) this.#grow();
    this.#keys[this.#held++] = key;
    this.#starts[this.#held] = end;
    this.count++;
  }

  /** Moves the records to storage if enough have gathered. Call it only between records. */
  async drain(): Promise<void> {
    const { buffer } = this;
    if (this.isFull) await this.#storeRun();
    // Growing step by step would copy the records several times, and memory costs nothing until it is used.
    else if (buffer.length > BATCH_BYTES && buffer.bytes.length < this.#runBytes)
      buffer.reserve(this.#runBytes + OVERSHOOT_BYTES);
  }

  /** All records by ascending key. This ends the adding; it may be called again. */
  async *sorted(): AsyncGenerator<SortedRecords> {
    if (this.#runs.length) await this.#finishRuns();
    for await (const records of this.#runs.length
      ? mergeRuns(this.#spool, this.#runs)
      : this.#sortedInMemory(BATCH_BYTES)) {
      throwIfAborted(this.#signal);
      yield records;
    }
  }

  /**
   * Shows each record by ascending key where it lies, which spares the copy that `sorted` makes of each.
   * `drain` is awaited after every few hundred kilobytes, and at the end.
   */
  async visitSorted(visit: (records: SortedRecords, index: number) => void, drain: () => Promise<void>): Promise<void> {
    const visitor = new Visitor(visit);
    if (this.#runs.length) await this.#finishRuns();
    for await (const _ of this.#runs.length ? mergeInto(visitor, this.#spool, this.#runs) : this.#sortInto(visitor)) {
      throwIfAborted(this.#signal);
      visitor.bytes = 0;
      await drain();
    }
  }

  /** Discards the records. */
  close(): Promise<void> {
    this.#release();
    return this.#file.abandon();
  }

  #grow(): void {
    const [keys, starts] = [this.#keys, this.#starts];
    this.#keys = new Float64Array(2 * keys.length);
    this.#starts = new Uint32Array(2 * keys.length + 1);
    this.#keys.set(keys);
    this.#starts.set(starts);
  }

  #release(): void {
    Object.assign(this.buffer, new ByteBuffer(0));
    this.#held = 0;
  }

  #heldRecords(): SortedRecords {
    return recordsOf(this.buffer.bytes, this.#keys.subarray(0, this.#held), this.#starts);
  }

  /** Gives a sink the records that are in memory. It pauses whenever the sink is full, and at the end. */
  *#sortInto(sink: RecordSink): Generator<void> {
    const held = this.#heldRecords();
    const order = orderOf(held.keys);
    for (let next = 0; next < order.length; ) {
      next = gather(sink, held, order, next);
      yield;
    }
  }

  /** Records that came in order are not copied. `gatherIn` takes the copies of others. */
  *#sortedInMemory(batchBytes: number, gatherIn?: ByteBuffer): Generator<SortedRecords> {
    const held = this.#heldRecords();
    if (isAscending(held.keys)) return yield* slicesOf(held, batchBytes);
    const batch = new Batch(batchBytes, gatherIn);
    for (const _ of this.#sortInto(batch)) yield batch.take();
  }

  async #storeRun(): Promise<void> {
    this.buffer.reserve(BLOCK_BYTES);
    await addRun(this.#runs, this.#file, this.#sortedInMemory(BLOCK_BYTES, this.buffer));
    this.#held = this.buffer.length = 0;
  }

  async #finishRuns(): Promise<void> {
    if (this.#held) await this.#storeRun();
    this.#release();
    await this.#file.flush();
    while (this.#runs.length > MERGED_RUNS) {
      const longer: Run[] = [];
      for (let first = 0; first < this.#runs.length; first += MERGED_RUNS) {
        const some = this.#runs.slice(first, first + MERGED_RUNS);
        await addRun(longer, this.#file, mergeRuns(this.#spool, some, BLOCK_BYTES));
      }
      this.#runs = longer;
      await this.#file.flush();
    }
  }
}

/** Fills a sink from a place in the order on, and returns the place after it. Neighbours are copied together. */
function gather(sink: RecordSink, held: SortedRecords, order: Uint32Array, from: number): number {
  let next = from;
  for (let fetched = from; next < order.length; ) {
    if (next >= fetched) fetched = prefetch(held, order, next);
    const first = order[next];
    let count = 1;
    while (count < NEIGHBOURS && next + count < order.length && order[next + count] === first + count) count++;
    const added = sink.add(held, first, first + count) - first;
    next += added;
    if (added < count) break;
  }
  return next;
}

/**
 * Reads a little of each of the next records, and returns the place after them. The processor fetches them from memory
 * all at once here, where a sink would wait for one after the other.
 */
function prefetch({ bytes, keys, starts }: SortedRecords, order: Uint32Array, from: number): number {
  const end = Math.min(from + PREFETCHED_RECORDS, order.length);
  let sum = 0;
  for (let next = from; next < end; next++) {
    const index = order[next];
    const last = Math.min(starts[index + 1], starts[index] + PREFETCHED_BYTES);
    sum += keys[index];
    for (let at = starts[index]; at < last; at += CACHE_LINE_BYTES) sum += bytes[at];
  }
  // The compiler would drop reads whose result nobody keeps.
  prefetched[0] = sum;
  return end;
}
