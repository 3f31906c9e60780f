import type { Stats } from 'node:fs';
import { NodeFile } from './node-file.js';
import type { Platform, Storage } from './storage.js';

const builtIn = process.getBuiltinModule;
const fs = builtIn('node:fs');

const MAX_LINKS = 40;

function unlessMissing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Every file that is written is first looked for, and finding nothing this way makes no error object. */
function statusOf(name: string): Stats | undefined {
  return unlessMissing(() => fs.statSync(name, { throwIfNoEntry: false }));
}

function realPath(name: string): string {
  return unlessMissing(() => fs.realpathSync.native(name)) ?? name;
}

/** A link to an open descriptor, as /dev/stdout is, looks like a plain file when the output is redirected to one. */
function refuseDescriptorLink(name: string): void {
  const { dirname, resolve } = builtIn('node:path');
  const isLink = (path: string): boolean | undefined =>
    unlessMissing(() => fs.lstatSync(path, { throwIfNoEntry: false }))?.isSymbolicLink();
  for (let path = name, hops = 0; hops < MAX_LINKS && isLink(path); hops++) {
    path = resolve(realPath(dirname(path)), fs.readlinkSync(path));
    if (/^\/(proc|dev)\/(.*\/)?fd$/.test(realPath(dirname(path))))
      throw new Error('it is a link to a device or a pipe; write to a stream instead (-)');
  }
}

const disk: Storage = {
  async open(name) {
    // Looked at before opening, as opening a pipe waits for its writer.
    const status = statusOf(name);
    if (!status) return undefined;
    if (!status.isFile()) throw new Error(status.isDirectory() ? 'it is a folder' : 'it is not a regular file');
    return new NodeFile(name, 'r');
  },
  list: async (folder) => unlessMissing(() => fs.readdirSync(folder || '.')) ?? [],
  async create(name, replaces) {
    if (replaces !== undefined) refuseDescriptorLink(replaces);
    const old = replaces === undefined ? undefined : statusOf(replaces);
    // What takes the place of an existing file must be on the disk before that file goes.
    const create = (): NodeFile => new NodeFile(name, 'wx', old?.mode, old !== undefined);
    const file = unlessMissing(create);
    if (!file) fs.mkdirSync(builtIn('node:path').dirname(name), { recursive: true });
    return file ?? create();
  },
  async rename(from, to) {
    for (const name of [from, to]) refuseDescriptorLink(name);
    fs.renameSync(from, to);
  },
  remove: async (name) => unlessMissing(() => fs.unlinkSync(name)),
};

/** Not through `import.meta`, which in a bundled program is that program: a worker would run it again. */
function locate(module: string, from?: string): string | undefined {
  if (module.startsWith('file:')) return module;
  for (const start of from ? [from] : [realPath(process.argv[1] ?? '.'), `${process.cwd()}/`]) {
    try {
      return builtIn('node:url').pathToFileURL(builtIn('node:module').createRequire(start).resolve(module)).href;
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

export const platform: Platform = {
  disk,
  async createScratch() {
    const name = builtIn('node:path').join(builtIn('node:os').tmpdir(), `geo-${Math.random().toString(36).slice(2)}`);
    const file = new NodeFile(name, 'wx+', 0o600);
    // Without a name it is gone however the process ends.
    fs.unlinkSync(name);
    return file;
  },
  pathOf: async (url) => builtIn('node:url').fileURLToPath(url),
  gunzip(chunks) {
    const { pipeline, Readable } = builtIn('node:stream');
    const inflater = builtIn('node:zlib').createGunzip({ chunkSize: 1 << 18 });
    // Errors reach the reader through the returned stream.
    return pipeline(Readable.from(chunks, { objectMode: false }), inflater, () => undefined);
  },
  gunzipsMembers: true,
  structured: {
    write: (value) => builtIn('node:v8').serialize(value),
    read: (bytes) => builtIn('node:v8').deserialize(bytes),
  },
  realPath,
  threads: {
    // The program's own flags and preloads are not for the worker, and its output is not to be piped to the program's.
    start: (script, workerData, youngHeapMb) =>
      new (builtIn('node:worker_threads').Worker)(script, {
        eval: true,
        workerData,
        resourceLimits: youngHeapMb ? { maxYoungGenerationSizeMb: youngHeapMb } : {},
        execArgv: [],
        env: { ...process.env, NODE_OPTIONS: '' },
        stdout: true,
        stderr: true,
      }),
    locate,
    load: (url) => import(/* webpackIgnore: true */ /* @vite-ignore */ url),
    listen: () => new Promise(setImmediate),
  },
};
