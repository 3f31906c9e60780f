import { platform } from '#platform';
import { attempt } from './io-error.js';
import { PagedFile } from './memory.js';
import type { ByteSink, ByteSource, ScratchFile } from './storage.js';

const MEMORY_BYTES = 4 << 20;
const NAME = 'a temporary file';

/**
 * Room for data on its way: in memory while small, then in a nameless temporary file (in a browser, still in memory).
 * Await each write before the next.
 */
export class Spool implements ByteSource, ByteSink {
  size = 0;
  #file: ScratchFile = new PagedFile();

  /** Writes at an offset, by default the end. */
  write(bytes: Uint8Array, offset = this.size): Promise<void> {
    return attempt('write', NAME, async () => {
      const held = this.#file;
      if (offset + bytes.length > MEMORY_BYTES && held instanceof PagedFile && platform.createScratch) {
        const scratch = await platform.createScratch();
        try {
          await scratch.write(await held.read(0, held.size), 0);
        } finally {
          this.#file = scratch;
        }
      }
      await this.#file.write(bytes, offset);
      this.size = Math.max(this.size, offset + bytes.length);
    });
  }

  read(offset: number, length: number): Promise<Uint8Array> {
    return attempt('read', NAME, () => this.#file.read(offset, length));
  }

  /** Discards the data. */
  close(): Promise<void> {
    return this.#file.close();
  }
}
