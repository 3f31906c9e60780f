import { concatBytes } from '../bytes/bytes.js';
import { GeoError, throwIfAborted } from '../diagnostics/error.js';
import { attempt, inBackground } from './io-error.js';
import { describeBytes } from './signatures.js';
import type { ByteSource } from './storage.js';

export const CHUNK_BYTES = 1 << 18;
/** The start of a file is often all that is wanted, so this many chunks are read one by one. */
const SINGLE_READS = 8;
const HEAD_BYTES = 4096;
/** Reading across a gap this small costs less than another read. */
const MERGED_GAP_BYTES = 4096;
/** As many as browsers send to one server. */
const PARALLEL_READS = 6;

/** Which part of a file to stream, and in what pieces. */
export interface ChunkOptions {
  readonly start?: number;
  readonly end?: number;
  /** Bytes in each chunk but the last. */
  readonly size?: number;
  readonly signal?: AbortSignal;
}

/** An open file whose reads are checked and whose errors name it. */
export class InputFile {
  readonly name: string;
  readonly size: number;
  /** The first few kilobytes. */
  readonly head: Uint8Array;
  readonly #source: ByteSource;

  private constructor(name: string, source: ByteSource, head: Uint8Array) {
    this.name = name;
    this.size = source.size;
    this.head = head;
    this.#source = source;
  }

  /** Wraps a source, and closes it if it can't be read. */
  static async from(name: string, source: ByteSource, signal?: AbortSignal): Promise<InputFile> {
    try {
      const head = await new InputFile(name, source, new Uint8Array(0)).read(
        0,
        Math.min(HEAD_BYTES, source.size),
        signal,
      );
      return new InputFile(name, source, head);
    } catch (error) {
      await source.close?.();
      throw error;
    }
  }

  /** Exactly that range. One past the end is a `truncated` error, so no count in a file allocates more than it backs. */
  async read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    throwIfAborted(signal);
    if (!(offset >= 0 && length >= 0))
      throw new GeoError('malformed', 'an offset or length is negative', { file: this.name });
    if (offset + length <= this.head.length || !length) return this.head.subarray(offset, offset + length);
    const fits = offset + length <= this.size;
    const bytes = fits ? await attempt('read', this.name, () => this.#source.read(offset, length, signal)) : undefined;
    if (bytes?.length === length) return bytes;
    const end = bytes ? offset + bytes.length : this.size;
    throw new GeoError('truncated', `the file is cut off: it has ${end} bytes and needs ${offset + length}`, {
      file: this.name,
      offset: Math.min(offset, end),
    });
  }

  /** A range in order, each chunk being read while the one before it is worked on. */
  async *chunks({
    start = 0,
    end = this.size,
    size = CHUNK_BYTES,
    signal,
  }: ChunkOptions = {}): AsyncGenerator<Uint8Array> {
    // Only a read of two chunks is large enough to be made on another thread.
    const readAt = (at: number): Promise<Uint8Array> | undefined => {
      const length = size === CHUNK_BYTES && at - start >= SINGLE_READS * size ? 2 * size : size;
      return at < end ? inBackground(this.read(at, Math.min(length, end - at), signal)) : undefined;
    };
    for (let at = start, next = readAt(at); next; ) {
      const bytes = await next;
      at += bytes.length;
      next = readAt(at);
      for (let from = 0; from < bytes.length; from += size) yield bytes.subarray(from, from + size);
    }
  }

  /** Many ranges at once, with neighbours fetched in one read. Range k starts at `starts[k]` in `bytes`. */
  async readRanges(
    offsets: ArrayLike<number>,
    lengths: ArrayLike<number> | number,
    signal?: AbortSignal,
  ): Promise<{ bytes: Uint8Array; starts: Uint32Array }> {
    const starts = new Uint32Array(offsets.length);
    const spans = mergeRanges(offsets, lengths, starts);
    if (spans.length > 1 && this.#source.readMany && spans.every(({ start, end }) => start >= 0 && end <= this.size)) {
      throwIfAborted(signal);
      const bytes = await attempt('read', this.name, () => this.#source.readMany?.(spans, signal));
      // If any is short, the reads below find out which and why.
      if (bytes?.length === spans.reduce((sum, { start, end }) => sum + end - start, 0)) return { bytes, starts };
    }
    const parts: Uint8Array[] = [];
    let next = 0;
    const work = async (): Promise<void> => {
      for (let k = next++; k < spans.length; k = next++)
        parts[k] = await this.read(spans[k].start, spans[k].end - spans[k].start, signal);
    };
    await Promise.all(Array.from({ length: Math.min(PARALLEL_READS, spans.length) }, work));
    return { bytes: concatBytes(parts), starts };
  }

  /** Whether the bytes of a read are the caller's alone, who may then change them. Those of a file in memory are not. */
  isCopy(bytes: Uint8Array): boolean {
    return this.#source.givesCopies === true && bytes.buffer !== this.head.buffer;
  }

  /** The error for a file that isn't what its name says, naming what it is if that can be told. */
  wrongFormat(expected: string): GeoError {
    const found = describeBytes(this.head);
    const reason = found && found !== expected ? `this is ${found}, not ${expected}` : `this is not ${expected}`;
    return new GeoError('wrong-format', reason, { file: this.name });
  }

  async close(): Promise<void> {
    await this.#source.close?.();
  }
}

/** Joins neighbouring ranges into spans, and fills in where each range starts when the spans lie end to end. */
function mergeRanges(
  offsets: ArrayLike<number>,
  lengths: ArrayLike<number> | number,
  starts: Uint32Array,
): { start: number; end: number }[] {
  const spans: { start: number; end: number }[] = [];
  let span = { start: Infinity, end: Infinity };
  let before = 0;
  for (let k = 0; k < offsets.length; k++) {
    const offset = offsets[k];
    if (offset < span.start || offset > span.end + MERGED_GAP_BYTES) {
      if (k) before += span.end - span.start;
      span = { start: offset, end: offset };
      spans.push(span);
    }
    starts[k] = before + offset - span.start;
    const end = offset + (typeof lengths === 'number' ? lengths : lengths[k]);
    if (!(end <= span.end)) span.end = end;
  }
  return spans;
}
