import { GeoError } from '../diagnostics/error.js';
import { InputFile } from './input-file.js';
import { attempt } from './io-error.js';
import { OutputFile } from './output-file.js';
import { baseName } from './path.js';
import { Spool } from './spool.js';
import type { ByteSink } from './storage.js';
import type { Pending, Target, Transaction } from './transaction.js';

/** Without the Zip64 extension, which the zip library doesn't write. */
const ZIP_BYTES = 2 ** 32 - 1;
const ZIP_ENTRIES = 65_535;

/** Holds files back until all are complete. */
class Spools {
  readonly #spools: Spool[] = [];

  add(): Pending {
    const spool = new Spool();
    const sink: ByteSink = { write: (bytes, offset) => spool.write(bytes, offset), close: async () => undefined };
    return { id: this.#spools.push(spool) - 1, sink, readBack: async () => spool };
  }

  async *contentOf(id: number, name: string): AsyncGenerator<Uint8Array> {
    if (this.#spools[id]) yield* (await InputFile.from(name, this.#spools[id])).chunks();
  }

  async close(): Promise<void> {
    for (const spool of this.#spools) await spool.close();
  }
}

/** Puts all files into one zip archive, or each into a gzip file. */
export function packingTarget(
  packing: 'zip' | 'gz',
  archive: string,
  transaction: Transaction,
  signal?: AbortSignal,
): Target {
  const spools = new Spools();
  const packed: number[] = [];

  async function pack(name: string, write: (output: OutputFile) => Promise<void>): Promise<void> {
    const pending = await transaction.create(name);
    const output = new OutputFile(name, pending.sink, signal);
    try {
      await write(output);
      await output.close();
    } finally {
      await output.abandon();
    }
    packed.push(pending.id);
  }

  async function pour(
    content: AsyncIterable<Uint8Array>,
    into: { push(chunk: Uint8Array, final?: boolean): void },
    output: OutputFile,
  ): Promise<number> {
    let size = 0;
    for await (const chunk of content) {
      into.push(chunk);
      size += chunk.length;
      await output.drain();
    }
    into.push(new Uint8Array(0), true);
    return size;
  }

  return {
    create: async () => spools.add(),
    async commit(ids, names, stale) {
      const { Gzip, Zip, ZipDeflate } = await import('fflate');
      if (packing === 'gz') {
        const gzipped = (name: string): string => `${name}.gz`;
        for (const [k, name] of names.entries()) {
          await pack(gzipped(name), async (output) => {
            await pour(spools.contentOf(ids[k], name), new Gzip((chunk) => output.append(chunk)), output);
          });
        }
        return transaction.commit(packed, names.map(gzipped), Array.from(stale, gzipped));
      }
      await pack(archive, async (output) => {
        const zip = new Zip((error, chunk) => {
          if (error) throw new GeoError('io', `can't pack: ${error.message}`, { file: archive });
          output.append(chunk);
        });
        for (const [k, name] of names.entries()) {
          const entry = new ZipDeflate(baseName(name));
          zip.add(entry);
          const size = await pour(spools.contentOf(ids[k], name), entry, output);
          if (Math.max(size, output.size) > ZIP_BYTES || ids.length > ZIP_ENTRIES) {
            throw new GeoError('limit', 'too large for a zip archive (4 GB); write it unpacked', { file: archive });
          }
        }
        zip.end();
      });
      return transaction.commit(packed, [archive], []);
    },
    async cleanUp() {
      await spools.close();
      await transaction.cleanUp();
    },
  };
}

/** Sends one file to a stream as it is made, or at the end if its writer has to go back in it. */
export function streamTarget(stream: WritableStream<Uint8Array>): Target {
  const writer = stream.getWriter();
  const spools = new Spools();
  // A copy, since a stream may hold on to a chunk after taking it.
  const send = (bytes: Uint8Array): Promise<void> => writer.write(bytes.slice());
  let files = 0;
  return {
    async create(_, seekable) {
      if (files++) throw new GeoError('unsupported', "this format has several files, so it can't go to a stream");
      return seekable
        ? spools.add()
        : { id: 0, sink: { write: send, close: async () => undefined }, readBack: async () => undefined };
    },
    async commit([id], [name]) {
      for await (const chunk of spools.contentOf(id, name)) await attempt('write', name, () => send(chunk));
      await attempt('write', name, () => writer.close());
      return [];
    },
    async cleanUp() {
      await spools.close();
      // Does nothing to a closed stream; tells the reader of any other that the data is incomplete.
      await writer.abort().catch(() => undefined);
    },
  };
}
