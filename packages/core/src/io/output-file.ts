import { ByteBuffer } from '../bytes/byte-buffer.js';
import { throwIfAborted } from '../diagnostics/error.js';
import { type Charset, utf8 } from '../text/charset.js';
import { attempt, inBackground } from './io-error.js';
import type { ByteSink } from './storage.js';
import type { Pending } from './transaction.js';

const FLUSH_BYTES = 1 << 18;
const KEPT_BYTES = 1 << 22;
/** Shared by all closed files, of which one write may hold many thousands. */
const NO_ROOM = /* @__PURE__ */ new ByteBuffer(0);

/** A buffer that drains into a file. Add to it freely, and await `drain` after each batch or large record. */
export class OutputFile extends ByteBuffer {
  /** Text is added as UTF-8 and converted to this when it is written. */
  charset: Charset = utf8;
  /** @internal Its place among the files of a write. */
  pending: Pending | undefined;
  readonly #name: string;
  readonly #sink: ByteSink;
  readonly #signal: AbortSignal | undefined;
  #spare = new ByteBuffer(0);
  #flushed = 0;
  #writing: Promise<void> = Promise.resolve();
  #closing: Promise<void> | undefined;

  /** `Output.create` makes these for a destination; make one yourself only over a `Spool`. */
  constructor(name: string, sink: ByteSink, signal?: AbortSignal) {
    super();
    this.#name = name;
    this.#sink = sink;
    this.#signal = signal;
  }

  /** How many bytes the file has so far. */
  get size(): number {
    return this.#flushed + this.length;
  }

  /** Whether `drain` would write. */
  get isFull(): boolean {
    return this.length >= FLUSH_BYTES;
  }

  /** Starts writing if enough has gathered. It waits for the write before, so a slow disk slows the writer. */
  async drain(): Promise<void> {
    if (this.isFull) await this.#handOver();
  }

  /** Writes all that has gathered, and waits for it. */
  async flush(): Promise<void> {
    await this.#handOver();
    await this.#writing;
  }

  /** Adds many bytes, which are written from where they lie and so must not be changed afterwards. */
  async pass(bytes: Uint8Array): Promise<void> {
    if (bytes.length < FLUSH_BYTES || this.charset !== utf8) {
      this.append(bytes);
      return this.drain();
    }
    await this.flush();
    this.#write(bytes);
  }

  /** Overwrites earlier bytes, such as a header whose counts are now known. The file must be `seekable`. */
  async patch(offset: number, bytes: Uint8Array): Promise<void> {
    if (offset >= this.#flushed) return this.bytes.set(bytes, offset - this.#flushed);
    await this.flush();
    await attempt('write', this.#name, () => this.#sink.write(bytes, offset));
  }

  /** Writes the rest and closes the file. Files that a writer leaves open are closed for it. */
  close(): Promise<void> {
    this.#closing ??= this.flush().finally(() => this.#release());
    return this.#closing;
  }

  /** @internal Closes without writing the rest; what goes wrong now is only a consequence of the first failure. */
  async abandon(): Promise<void> {
    this.#closing ??= this.#writing.finally(() => this.#release());
    await this.#closing.catch(() => undefined);
  }

  #release(): Promise<void> {
    this.bytes = this.#spare.bytes = NO_ROOM.bytes;
    this.view = this.#spare.view = NO_ROOM.view;
    return attempt('write', this.#name, () => this.#sink.close());
  }

  async #handOver(): Promise<void> {
    await this.#writing;
    throwIfAborted(this.#signal);
    if (!this.length) return;
    const ready = this.charset === utf8 ? this.content : this.charset.encode(utf8.decode(this.content));
    // A buffer that one huge feature has grown is let go once it is written.
    const spare = this.#spare.bytes.length > KEPT_BYTES ? new ByteBuffer(2 * FLUSH_BYTES) : this.#spare;
    this.#spare = spare;
    [this.bytes, spare.bytes, this.view, spare.view] = [spare.bytes, this.bytes, spare.view, this.view];
    this.length = 0;
    this.#write(ready);
  }

  #write(ready: Uint8Array): void {
    const offset = this.#flushed;
    this.#flushed += ready.length;
    this.#writing = inBackground(attempt('write', this.#name, () => this.#sink.write(ready, offset)));
  }
}
