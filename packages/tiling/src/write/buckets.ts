import { ByteBuffer, type InputFile, viewOf } from '@geo/core';
import type { Scratch, ScratchFile } from './scratch.js';

/** How much is sorted in memory at a time. */
const RUN_BYTES = 8 << 20;
/** A piece starts with its key and its length. */
const PIECE_HEADER_BYTES = 8;
const END_KEY = 0xffffffff;
export const LEFT_OUT = -1;

/** Where the next piece of a run lies. */
interface Cursor {
  key: number;
  offset: number;
  length: number;
}

/**
 * Groups entries by key, out of core, and keeps their order within a key. An entry starts with its whole length in
 * four bytes. Runs are sorted in memory and stored as one piece for each key, so reading a key takes a piece of each.
 */
export class Buckets {
  readonly #keyCount: number;
  readonly #file: ScratchFile;
  readonly #signal: AbortSignal | undefined;
  readonly #runs: Cursor[] = [];
  #entries = new ByteBuffer();
  #keys = new ByteBuffer();

  constructor(keyCount: number, scratch: Scratch) {
    this.#keyCount = keyCount;
    this.#file = scratch.file();
    this.#signal = scratch.signal;
  }

  /** Adds whole entries, with a key for each. */
  async add(entries: Uint8Array, keys: Int32Array): Promise<void> {
    if (this.#entries.length + entries.length > RUN_BYTES) await this.#storeRun();
    this.#entries.append(entries);
    this.#keys.append(new Uint8Array(keys.buffer, keys.byteOffset, keys.byteLength));
  }

  /** Ends the adding. Each call of `reader` on the result starts at the first key. */
  async finish(): Promise<{ reader(): BucketReader; close(): Promise<void> }> {
    await this.#storeRun();
    this.#entries = this.#keys = new ByteBuffer(0);
    const file = await this.#file.read();
    return {
      reader: () => new BucketReader(file, structuredClone(this.#runs), this.#signal),
      close: () => this.#file.buffer.close(),
    };
  }

  async #storeRun(): Promise<void> {
    const { bytes, view } = this.#entries;
    const keys = new Int32Array(this.#keys.bytes.buffer, 0, this.#keys.length / 4);
    // First the start of every entry and the count of every key, then the entries' places in the order of the keys.
    const starts = new Uint32Array(keys.length + 1);
    const sizes = new Uint32Array(this.#keyCount);
    const places = new Uint32Array(this.#keyCount + 1);
    for (let k = 0; k < keys.length; k++) {
      const size = view.getUint32(starts[k], true);
      starts[k + 1] = starts[k] + size;
      if (keys[k] === LEFT_OUT) continue;
      sizes[keys[k]] += size;
      places[keys[k] + 1]++;
    }
    for (let key = 0; key < this.#keyCount; key++) places[key + 1] += places[key];
    const order = new Uint32Array(places[this.#keyCount]);
    for (let k = 0; k < keys.length; k++) if (keys[k] !== LEFT_OUT) order[places[keys[k]]++] = k;

    const { buffer } = this.#file;
    for (let at = 0, key = LEFT_OUT; at < order.length; at++) {
      const k = order[at];
      if (keys[k] !== key) {
        key = keys[k];
        addPieceHeader(buffer, key, sizes[key]);
        if (!at) this.#runs.push({ key, offset: buffer.size, length: sizes[key] });
      }
      buffer.append(bytes.subarray(starts[k], starts[k + 1]));
      if (buffer.isFull) await buffer.drain();
    }
    addPieceHeader(buffer, END_KEY, 0);
    this.#entries.length = this.#keys.length = 0;
  }
}

function addPieceHeader(buffer: ByteBuffer, key: number, length: number): void {
  buffer.reserve(PIECE_HEADER_BYTES);
  buffer.view.setUint32(buffer.length, key, true);
  buffer.view.setUint32(buffer.length + 4, length, true);
  buffer.length += PIECE_HEADER_BYTES;
}

/** Reads the buckets. Every key that has entries must be asked for, in ascending order. */
export class BucketReader {
  readonly #file: InputFile;
  readonly #cursors: readonly Cursor[];
  readonly #signal: AbortSignal | undefined;

  constructor(file: InputFile, cursors: readonly Cursor[], signal: AbortSignal | undefined) {
    this.#file = file;
    this.#cursors = cursors;
    this.#signal = signal;
  }

  /** Arrays of whole entries. */
  async *entries(key: number): AsyncGenerator<Uint8Array> {
    for (const cursor of this.#cursors) {
      if (cursor.key !== key) continue;
      const { offset, length } = cursor;
      const piece = await this.#file.read(offset, length + PIECE_HEADER_BYTES, this.#signal);
      const next = viewOf(piece.subarray(length));
      cursor.key = next.getUint32(0, true);
      cursor.length = next.getUint32(4, true);
      cursor.offset += piece.length;
      yield piece.subarray(0, length);
    }
  }
}
