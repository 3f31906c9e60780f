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

/** Cuts records into batches without copying them. Each holds at most `limit` bytes, or else a single record. */
export function* slicesOf({ count, bytes, keys, starts }: SortedRecords, limit: number): Generator<SortedRecords> {
  const own = new Uint32Array(BATCH_RECORDS + 1);
  for (let first = 0; first < count; ) {
    const size = rebase(starts.subarray(first, count + 1), own, limit);
    const end = first + size;
    yield recordsOf(bytes.subarray(starts[first], starts[end]), keys.subarray(first, end), own.subarray(0, size + 1));
    first = end;
  }
}

/** Fills in the starts of as many records as fit a batch, counted from the first. Returns how many that are. */
function rebase(starts: Uint32Array, own: Uint32Array, limit: number): number {
  const most = Math.min(BATCH_RECORDS, starts.length - 1);
  let count = 0;
  while (count < most && (!count || starts[count + 1] - starts[0] + ENTRY_BYTES * count <= limit)) {
    count++;
    own[count] = starts[count] - starts[0];
  }
  return count;
}

/** Takes sorted records until it is full. */
export interface RecordSink {
  /** Takes as many of the records from `first` up to `end` as fit. Returns the first that didn't. */
  add(from: SortedRecords, first: number, end: number): number;
}

/** Shows each record to a function, and is full after as much as a batch holds. */
export class Visitor implements RecordSink {
  /** How much it has shown. Set it to 0 to go on. */
  bytes = 0;
  readonly #visit: (records: SortedRecords, index: number) => void;

  constructor(visit: (records: SortedRecords, index: number) => void) {
    this.#visit = visit;
  }

  add(from: SortedRecords, first: number, end: number): number {
    let next = first;
    for (; next < end && this.bytes < BATCH_BYTES; next++) {
      this.#visit(from, next);
      this.bytes += ENTRY_BYTES + from.starts[next + 1] - from.starts[next];
    }
    return next;
  }
}

/** Gathers records to hand out or store together. */
export class Batch implements RecordSink {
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
