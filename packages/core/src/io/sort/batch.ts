import { appendRange } from '../../bytes/append-range.js';
import { ByteBuffer } from '../../bytes/byte-buffer.js';
import { viewOf } from '../../bytes/bytes.js';

/** Records that lie end to end, in the order of their keys. All of it is valid only until the next are asked for. */
export interface SortedRecords {
  readonly count: number;
  readonly bytes: Uint8Array;
  /** Of the same bytes. */
  readonly view: DataView;
  readonly keys: Float64Array;
  /** Record k lies from `starts[k]` up to `starts[k + 1]`. */
  readonly starts: Uint32Array;
}

/** The bytes that each record's key and start take. */
export const ENTRY_BYTES = 12;
/** The size of the batches that a sorter hands out. */
export const BATCH_BYTES = 1 << 18;
const BATCH_RECORDS = 1 << 13;

/** All are made here, since V8 is fastest where it meets objects of one layout. */
export function recordsOf(bytes: Uint8Array, keys: Float64Array, starts: Uint32Array): SortedRecords {
  return { count: keys.length, bytes, view: viewOf(bytes), keys, starts };
}

/** Gathers records to hand out or store together. */
export class Batch {
  count = 0;
  readonly #limit: number;
  readonly #buffer: ByteBuffer;
  readonly #base: number;
  readonly #keys = new Float64Array(BATCH_RECORDS);
  readonly #starts = new Uint32Array(BATCH_RECORDS + 1);

  /**
   * It holds at most `limit` bytes, keys and starts included, or else a single record. It gathers at the end of
   * `buffer`; if the records come from there too, copying them takes half the time.
   */
  constructor(limit: number, buffer: ByteBuffer = new ByteBuffer()) {
    this.#limit = limit;
    this.#buffer = buffer;
    this.#base = buffer.length;
  }

  /** Adds as many of the records from `first` up to `end` as fit, in one copy. Returns the first that didn't. */
  add(from: SortedRecords, first: number, end: number): number {
    const { keys, starts } = from;
    const buffer = this.#buffer;
    const start = starts[first];
    const shift = buffer.length - this.#base - start;
    let { count } = this;
    let next = first;
    for (; next < end && count < BATCH_RECORDS; next++) {
      const length = starts[next + 1] + shift;
      if (count && length + ENTRY_BYTES * count > this.#limit) break;
      this.#keys[count++] = keys[next];
      this.#starts[count] = length;
    }
    this.count = count;
    if (from.bytes === buffer.bytes) {
      buffer.reserve(starts[next] - start);
      buffer.bytes.copyWithin(buffer.length, start, starts[next]);
      buffer.length += starts[next] - start;
    } else {
      appendRange(buffer, from, start, starts[next]);
    }
    return next;
  }

  /** Hands out what has gathered, and starts anew in the same arrays. */
  take(): SortedRecords {
    const { count } = this;
    const bytes = this.#buffer.content.subarray(this.#base);
    this.count = 0;
    this.#buffer.length = this.#base;
    return recordsOf(bytes, this.#keys.subarray(0, count), this.#starts.subarray(0, count + 1));
  }
}
