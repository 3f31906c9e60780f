import type { Stats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import type { ByteSink, ByteSource, Platform, Storage } from './storage.js';

// Importing a built-in module as ESM loads all its lazy parts, which takes several milliseconds of start-up.
const builtIn = process.getBuiltinModule;
const files = builtIn('node:fs/promises');

const { readSync, statSync } = builtIn('node:fs');

/** A small read takes a tenth of the time without the thread pool. Now and then one lets other events through. */
const DIRECT_READ_BYTES = 32_768;
const DIRECT_READS_IN_A_ROW = 128;

function isMissing(error: unknown): boolean {
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOENT' || code === 'ENOTDIR';
}

async function unlessMissing<T>(action: Promise<T>): Promise<T | undefined> {
  try {
    return await action;
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

/** Every file that is written is first looked for, and finding nothing this way makes no error object. */
function statusOf(name: string): Stats | undefined {
  try {
    return statSync(name, { throwIfNoEntry: false });
  } catch (error) {
    if (isMissing(error)) return undefined;
    throw error;
  }
}

function access(handle: FileHandle): Pick<ByteSource, 'read'> & ByteSink {
  let smallReads = 0;
  return {
    async read(offset, length) {
      const bytes = new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);
      const isDirect = length <= DIRECT_READ_BYTES && ++smallReads % DIRECT_READS_IN_A_ROW !== 0;
      for (let filled = 0; filled < length; ) {
        const range = [bytes, filled, Math.min(length - filled, 1 << 30), offset + filled] as const;
        const bytesRead = isDirect ? readSync(handle.fd, ...range) : (await handle.read(...range)).bytesRead;
        if (!bytesRead) return bytes.subarray(0, filled);
        filled += bytesRead;
      }
      return bytes;
    },
    async write(bytes, offset) {
      for (let done = 0; done < bytes.length; ) {
        done += (await handle.write(bytes, done, bytes.length - done, offset + done)).bytesWritten;
      }
    },
    close: () => handle.close(),
  };
}

const disk: Storage = {
  async open(name) {
    // Looked at before opening, as opening a pipe waits for its writer.
    const status = statusOf(name);
    if (!status) return undefined;
    if (!status.isFile()) throw new Error(status.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return { ...access(await files.open(name, 'r')), size: status.size };
  },
  list: async (folder) => (await unlessMissing(files.readdir(folder || '.'))) ?? [],
  async create(name, replaces) {
    const mode = replaces === undefined ? undefined : (await unlessMissing(files.stat(replaces)))?.mode;
    let handle = await unlessMissing(files.open(name, 'wx', mode));
    if (!handle) {
      await files.mkdir(builtIn('node:path').dirname(name), { recursive: true });
      handle = await files.open(name, 'wx', mode);
    }
    const file = handle;
    // What takes the place of an existing file must be on the disk before that file goes.
    const close = (): Promise<void> =>
      replaces === undefined ? file.close() : file.datasync().finally(() => file.close());
    return { ...access(file), close };
  },
  rename: (from, to) => files.rename(from, to),
  remove: (name) => unlessMissing(files.unlink(name)),
};

export const platform: Platform = {
  disk,
  async createScratch() {
    const name = builtIn('node:path').join(builtIn('node:os').tmpdir(), `geo-${Math.random().toString(36).slice(2)}`);
    const handle = await files.open(name, 'wx+', 0o600);
    // Without a name it is gone however the process ends.
    await files.unlink(name);
    return access(handle);
  },
  pathOf: async (url) => builtIn('node:url').fileURLToPath(url),
  gunzip(chunks) {
    const { pipeline, Readable } = builtIn('node:stream');
    const inflater = builtIn('node:zlib').createGunzip({ chunkSize: 1 << 18 });
    // Errors reach the reader through the returned stream.
    return pipeline(Readable.from(chunks, { objectMode: false }), inflater, () => undefined);
  },
  isUtf8: builtIn('node:buffer').isUtf8,
};
