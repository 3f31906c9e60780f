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
          let at = 0;
          for (const page of held.slices()) {
            await scratch.write(page, at);
            at += page.length;
          }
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

  /**
   * Fills an array of the caller's from an offset on. Reading a large spool through one array is much faster than
   * `read`, whose many arrays each take memory that the system must first hand out.
   */
  readInto(bytes: Uint8Array, offset: number): Promise<void> {
    return attempt('read', NAME, async () => {
      if ((await this.#file.readInto(bytes, offset)) < bytes.length) throw new Error('it is shorter than expected');
    });
  }

  /** Discards the data. */
  close(): Promise<void> {
    return this.#file.close();
  }
}
