import { native } from '#bytes';
import type { ScratchFile } from './storage.js';

// Importing a built-in module as ESM loads all its lazy parts, which takes several milliseconds of start-up.
const fs = process.getBuiltinModule('node:fs');

/** Up to these sizes, a direct call takes less time than a trip through the thread pool. */
const DIRECT_READ_BYTES = 400_000;
const DIRECT_WRITE_BYTES = 1 << 16;
/** After this much direct work, other events get a turn. A call counts as at least a page. */
const TURN_BYTES = 1 << 20;
const PAGE_BYTES = 4096;
const MAX_CALL_BYTES = 1 << 30;

/** Closes the files of models that were dropped without being closed. */
const forgotten = new FinalizationRegistry<number>((descriptor) => fs.close(descriptor, () => undefined));
let sinceTurn = 0;

/** An open file on the disk. */
export class NodeFile implements ScratchFile {
  readonly givesCopies = true;
  #descriptor: number;
  readonly #isDurable: boolean;
  readonly #pending = new Set<Promise<unknown>>();

  /** A durable file is flushed to the disk when it is closed. */
  constructor(name: string, flags: string, mode?: number, isDurable = false) {
    this.#descriptor = fs.openSync(name, flags, mode);
    this.#isDurable = isDurable;
    // The umask has cut the mode. Some file systems have no modes, and refuse.
    try {
      if (mode !== undefined) fs.fchmodSync(this.#descriptor, mode & 0o777);
    } catch {}
    // A write closes its own files, and a file that is watched here outlives many collections.
    if (flags !== 'wx') forgotten.register(this, this.#descriptor, this);
  }

  get size(): number {
    return fs.fstatSync(this.#descriptor).size;
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = native.allocate(length);
    const count = await this.readInto(bytes, offset);
    return count < length ? bytes.subarray(0, count) : bytes;
  }

  async readInto(bytes: Uint8Array, offset: number): Promise<number> {
    const { length } = bytes;
    const isDirect = length <= DIRECT_READ_BYTES;
    if (isDirect && isTimeForTurn(length)) await new Promise(setImmediate);
    for (let done = 0; done < length; ) {
      const range = [this.#open(), bytes, done, Math.min(length - done, MAX_CALL_BYTES), offset + done] as const;
      const count = isDirect ? fs.readSync(...range) : await this.#inPool((end) => fs.read(...range, end));
      if (!count) return done;
      done += count;
    }
    return length;
  }

  async readMany(ranges: readonly { start: number; end: number }[]): Promise<Uint8Array> {
    const bytes = native.allocate(ranges.reduce((sum, { start, end }) => sum + end - start, 0));
    if (isTimeForTurn(bytes.length)) await new Promise(setImmediate);
    const descriptor = this.#open();
    let done = 0;
    for (const { start, end } of ranges) {
      const count = fs.readSync(descriptor, bytes, done, end - start, start);
      done += count;
      if (count < end - start) break;
    }
    return bytes.subarray(0, done);
  }

  async write(bytes: Uint8Array, offset: number): Promise<void> {
    const isDirect = bytes.length <= DIRECT_WRITE_BYTES;
    if (isDirect && isTimeForTurn(bytes.length)) await new Promise(setImmediate);
    for (let done = 0; done < bytes.length; ) {
      const range = [this.#open(), bytes, done, Math.min(bytes.length - done, MAX_CALL_BYTES), offset + done] as const;
      done += isDirect ? fs.writeSync(...range) : await this.#inPool((end) => fs.write(...range, end));
    }
  }

  async close(): Promise<void> {
    const descriptor = this.#descriptor;
    if (descriptor < 0) return;
    this.#descriptor = -1;
    forgotten.unregister(this);
    // The number may go to another file as soon as this one is closed.
    if (this.#pending.size) await Promise.allSettled(this.#pending);
    try {
      if (this.#isDurable) await this.#inPool((end) => fs.fdatasync(descriptor, (error) => end(error, 0)));
    } finally {
      fs.closeSync(descriptor);
    }
  }

  #open(): number {
    if (this.#descriptor < 0) throw new Error('the file is closed');
    return this.#descriptor;
  }

  async #inPool(start: (end: (error: Error | null, count: number) => void) => void): Promise<number> {
    const call = new Promise<number>((resolve, reject) =>
      start((error, count) => (error ? reject(error) : resolve(count))),
    );
    this.#pending.add(call);
    try {
      return await call;
    } finally {
      this.#pending.delete(call);
    }
  }
}

function isTimeForTurn(bytes: number): boolean {
  sinceTurn += Math.max(bytes, PAGE_BYTES);
  if (sinceTurn < TURN_BYTES) return false;
  sinceTurn = 0;
  return true;
}
