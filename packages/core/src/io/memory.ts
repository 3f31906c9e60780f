import { concatBytes } from '../bytes/bytes.js';
import { namesIn } from './path.js';
import type { ByteSink, ByteSource, ScratchFile, Storage } from './storage.js';

const PAGE_BYTES = 1 << 16;

/** A file in memory that grows by pages, so that nothing is copied as it does. */
export class PagedFile implements ScratchFile {
  size = 0;
  readonly #pages: Uint8Array<ArrayBuffer>[] = [];

  async write(bytes: Uint8Array, offset: number): Promise<void> {
    while (this.#pages.length * PAGE_BYTES < offset + bytes.length) this.#pages.push(new Uint8Array(PAGE_BYTES));
    let done = 0;
    for (const part of this.slices(offset, bytes.length)) {
      part.set(bytes.subarray(done, done + part.length));
      done += part.length;
    }
    this.size = Math.max(this.size, offset + bytes.length);
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    return concatBytes(this.slices(offset, length));
  }

  async readInto(bytes: Uint8Array, offset: number): Promise<number> {
    let done = 0;
    for (const part of this.slices(offset, Math.min(bytes.length, this.size - offset))) {
      bytes.set(part, done);
      done += part.length;
    }
    return done;
  }

  async close(): Promise<void> {
    this.#pages.length = 0;
  }

  slices(offset = 0, length = this.size): Uint8Array<ArrayBuffer>[] {
    const parts = [];
    for (let at = offset; at < offset + length; at += parts[parts.length - 1].length) {
      const start = at % PAGE_BYTES;
      parts.push(this.#pages[(at - start) / PAGE_BYTES].subarray(start, start + offset + length - at));
    }
    return parts;
  }
}

export function sourceOf(content: Blob | Uint8Array): ByteSource {
  if (content instanceof Uint8Array) {
    // A plain view, as Node's Buffer has other methods under the same names.
    const view = (offset: number, length: number): Uint8Array =>
      new Uint8Array(content.buffer, content.byteOffset + offset, length);
    return { size: content.length, read: async (offset, length) => view(offset, length) };
  }
  return {
    size: content.size,
    read: async (offset, length) => new Uint8Array(await content.slice(offset, offset + length).arrayBuffer()),
  };
}

/** Files in memory. Write to one to get Blobs: `await writeShp(model, 'a.zip', { storage }); storage.blob('a.zip')`. */
export class MemoryStorage implements Storage {
  readonly #files = new Map<string, Blob | Uint8Array>();

  constructor(files: Readonly<Record<string, Blob | Uint8Array | string>> = {}) {
    for (const [name, content] of Object.entries(files)) this.set(name, content);
  }

  get names(): string[] {
    return [...this.#files.keys()];
  }

  /** Adds or replaces a file. Text is stored as UTF-8. */
  set(name: string, content: Blob | Uint8Array | string): void {
    this.#files.set(name, typeof content === 'string' ? new TextEncoder().encode(content) : content);
  }

  /** A file's content; undefined if there is no such file. */
  blob(name: string): Blob | undefined {
    const content = this.#files.get(name);
    return content instanceof Uint8Array ? new Blob([content as BlobPart]) : content;
  }

  async open(name: string): Promise<ByteSource | undefined> {
    const content = this.#files.get(name);
    return content && sourceOf(content);
  }

  async list(folder: string): Promise<string[]> {
    return namesIn(folder, this.#files.keys());
  }

  async create(name: string): Promise<ByteSink> {
    const file = new PagedFile();
    return {
      write: (bytes, offset) => file.write(bytes, offset),
      close: async () => this.set(name, new Blob(file.slices())),
    };
  }

  async rename(from: string, to: string): Promise<void> {
    const content = this.#files.get(from);
    this.#files.delete(from);
    if (content) this.#files.set(to, content);
  }

  async remove(name: string): Promise<void> {
    this.#files.delete(name);
  }
}
