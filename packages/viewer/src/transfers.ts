import { createReadStream, createWriteStream } from 'node:fs';
import { mkdir, mkdtemp, readdir, rm } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import {
  diskStorage,
  GeoError,
  type Model,
  type Query,
  type Registry,
  type ReportOptions,
  type Storage,
  select,
  splitPath,
} from '@geo/core/plugin';
import { Zip, ZipDeflate } from 'fflate';
import type { Layer } from './layers.js';
import type { Download, MapInfo } from './protocol.js';

const ARCHIVE = /\.(zip|tar|tgz|tar\.gz)$/i;
/** Without the Zip64 extension, which the zip library doesn't write. */
const ZIP_BYTES = 2 ** 32 - 1;
const ZIP_ENTRIES = 65_535;

/** The files that are dropped on the page or downloaded from it. They lie in a temporary folder until the viewer ends. */
export class Transfers {
  readonly #registry: Registry;
  readonly #options: ReportOptions;
  readonly #opened: Model[] = [];
  /** The files of the downloads that are yet to be fetched, by id. */
  readonly #downloads = new Map<string, { readonly name: string; readonly files: readonly string[] }>();
  #root: Promise<string> | undefined;

  constructor(registry: Registry, options: ReportOptions) {
    this.#registry = registry;
    this.#options = options;
  }

  get formats(): MapInfo['formats'] {
    const writers = this.#registry.formats.filter(({ write }) => write);
    return writers
      .flatMap((format) => format.extensions.map((extension) => ({ format, extension })))
      .filter(({ format, extension }) => extension !== 'zip' && this.#registry.writerFor(`a.${extension}`) === format)
      .map(({ format, extension }) => ({ name: format.name, extension }));
  }

  /** Stores one of the files that were dropped together. */
  async receive(drop: string, name: string, content: Readable): Promise<void> {
    if (!name || /[/\\\0:]|^\.\.?$/.test(name)) throw new GeoError('invalid-argument', 'a file needs a plain name');
    await pipeline(content, createWriteStream(join(await this.#folder('drop', drop), name), { flags: 'wx' }));
  }

  /** Opens the datasets among them. A sidecar or a table beside other data of its name is none. */
  async open(drop: string): Promise<Model[]> {
    const folder = await this.#folder('drop', drop);
    const readers = this.#registry.formats.filter(({ open }) => open);
    const all = (await readdir(folder)).sort().map((name) => ({ name, ...splitPath(name) }));
    const readable = all.filter(
      ({ name, extension }) => ARCHIVE.test(name) || readers.some(({ extensions }) => extensions.includes(extension)),
    );
    const mains = readable.filter(
      ({ extension }) => !readers.some(({ minorExtensions }) => minorExtensions?.includes(extension)),
    );
    const chosen = readable.filter(
      (file) => mains.includes(file) || !mains.some(({ stem }) => stem.toLowerCase() === file.stem.toLowerCase()),
    );
    const models: Model[] = [];
    // With nothing known among them, the registry looks into the first, and says what it is.
    for (const { name } of chosen.length ? chosen : all.slice(0, 1)) {
      models.push(await this.#registry.open(name, { ...this.#options, storage: storageIn(folder) }));
      this.#opened.push(models[models.length - 1]);
    }
    return models;
  }

  /** Writes a selection of a layer, in the CRS of its source, for `send`. */
  async write(layer: Layer, query: Query, extension: string, signal: AbortSignal): Promise<Download> {
    if (!this.formats.some((format) => format.extension === extension))
      throw new GeoError('invalid-argument', 'no such format can be written');
    const id = crypto.randomUUID();
    const folder = await this.#folder('download', id);
    const stem = layer.name.replace(/[^\p{L}\p{N}_ -]+/gu, '_').slice(0, 100) || 'layer';
    const model =
      query.where || query.bounds ? select(layer.source, { ...query, exact: Boolean(query.bounds) }) : layer.source;
    const report = await this.#registry.write(model, `${stem}.${extension}`, { storage: storageIn(folder), signal });
    const { count, files, warnings } = report;
    const name = `${stem}.${extension}${files.length > 1 ? '.zip' : ''}`;
    this.#downloads.set(id, { name, files: files.map((file) => join(folder, file)) });
    return { id, name, count, warnings: warnings.map(({ message }) => message) };
  }

  /** Sends a download, as a zip if it has several files, and removes it. */
  async send(id: string, response: ServerResponse): Promise<void> {
    const { name = '', files } = this.#downloads.get(id) ?? {};
    if (!files) throw new GeoError('not-found', 'there is no such download');
    this.#downloads.delete(id);
    response.writeHead(200, {
      'content-type': 'application/octet-stream',
      'content-disposition': `attachment; filename*=UTF-8''${encodeURIComponent(name)}`,
    });
    await pipeline(files.length > 1 ? zipped(files) : createReadStream(files[0]), response).finally(() =>
      rm(dirname(files[0]), { recursive: true, force: true }),
    );
  }

  async close(): Promise<void> {
    for (const model of this.#opened) await model.close();
    if (this.#root) await rm(await this.#root, { recursive: true, force: true, maxRetries: 3 });
  }

  async #folder(kind: string, id: string): Promise<string> {
    if (!/^[\w-]{1,64}$/.test(id)) throw new GeoError('invalid-argument', `a ${kind} needs an id`);
    this.#root ??= mkdtemp(join(tmpdir(), 'geo-view-'));
    const folder = join(await this.#root, `${kind}-${id}`);
    await mkdir(folder, { recursive: true });
    return folder;
  }
}

/** One folder as a storage. So messages show plain names, and a dropped manifest can name no other file. */
function storageIn(folder: string): Storage {
  const disk = diskStorage() as Required<Storage>;
  const real = (name: string): string => {
    if (dirname(resolve(folder, name)) === folder) return resolve(folder, name);
    throw new GeoError('refused', 'it was not dropped with the others', { file: name });
  };
  return {
    open: async (name) => disk.open(real(name)),
    list: () => disk.list(folder),
    create: async (name) => disk.create(real(name)),
    rename: async (from, to) => disk.rename(real(from), real(to)),
    remove: async (name) => disk.remove(real(name)),
  };
}

async function* zipped(files: readonly string[]): AsyncGenerator<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  let size = 0;
  for (const file of files) {
    const entry = new ZipDeflate(basename(file), { level: 1 });
    zip.add(entry);
    for await (const chunk of createReadStream(file)) {
      size += chunk.length;
      if (size > ZIP_BYTES || files.length > ZIP_ENTRIES) throw new GeoError('limit', 'too large for a zip archive');
      entry.push(chunk);
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(0), true);
  }
  zip.end();
  yield* ready;
}
