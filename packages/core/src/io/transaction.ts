import { GeoError } from '../diagnostics/error.js';
import { attempt } from './io-error.js';
import { baseName, splitPath } from './path.js';
import type { ByteSink, ByteSource, Storage } from './storage.js';

/** A file that is being written, and the name that it will get. */
export interface Pending {
  name: string;
  readonly sink: ByteSink;
  /** Opens what was written, once the sink is closed. */
  readBack(): Promise<ByteSource | undefined>;
}

/** Takes in the files of one write, and makes either all or none of them appear. */
export interface Target {
  create(name: string, seekable: boolean): Promise<Pending>;
  /** `files` come with the main one last. `stale` are older files that must not outlive those they belonged to. */
  commit(files: readonly Pending[], stale: readonly string[]): Promise<string[]>;
  /** Called after success and failure alike. */
  cleanUp(): Promise<void>;
}

/** Holds on to little once it is closed, since a set of tiles has many thousands of these until the end. */
class TemporaryFile implements Pending, ByteSink {
  name: string;
  readonly #temporary: string;
  readonly #storage: Storage;
  #open: ByteSink | undefined;

  constructor(name: string, temporary: string, sink: ByteSink, storage: Storage) {
    this.name = name;
    this.#temporary = temporary;
    this.#open = sink;
    this.#storage = storage;
  }

  get sink(): ByteSink {
    return this;
  }

  async write(bytes: Uint8Array, offset: number): Promise<void> {
    if (!this.#open) throw new GeoError('io', "can't write: the file is closed", { file: this.name });
    await this.#open.write(bytes, offset);
  }

  async close(): Promise<void> {
    const sink = this.#open;
    this.#open = undefined;
    await sink?.close();
  }

  readBack(): Promise<ByteSource | undefined> {
    return attempt('read', this.name, () => this.#storage.open(this.#temporary));
  }
}

/** Writes under temporary names and renames at the end. */
export class Transaction implements Target {
  readonly #storage: Required<Pick<Storage, 'create' | 'rename' | 'remove'>> & Storage;
  readonly #overwrite: boolean;
  readonly #temporary = new Map<Pending, string>();
  readonly #tag = Math.random().toString(36).slice(2, 10);
  #serial = 0;

  constructor(storage: Storage, overwrite: boolean) {
    if (!storage.create || !storage.rename || !storage.remove) {
      throw new GeoError('unsupported', 'a storage needs create, rename and remove to be written to');
    }
    this.#storage = storage as Required<Storage>;
    this.#overwrite = overwrite;
  }

  async create(name: string): Promise<Pending> {
    const replaces = (await this.checkFree(name)) ? name : undefined;
    const temporary = this.#hidden(name, 'tmp');
    const sink = await attempt('write', name, () => this.#storage.create(temporary, replaces));
    const pending = new TemporaryFile(name, temporary, sink, this.#storage);
    this.#temporary.set(pending, temporary);
    return pending;
  }

  /** Whether there is a file to replace; an error if there is and that isn't allowed. */
  async checkFree(name: string): Promise<boolean> {
    const existing = await attempt('write', name, () => this.#storage.open(name));
    await existing?.close?.();
    if (existing && !this.#overwrite) {
      throw new GeoError('exists', 'the file exists; replace it with the overwrite option (--overwrite)', {
        file: name,
      });
    }
    return existing !== undefined;
  }

  async commit(files: readonly Pending[], stale: readonly string[]): Promise<string[]> {
    const names = files.map((file) => file.name);
    const old = await this.#existing([...names.toReversed(), ...stale]);
    // A lone file is replaced in one step. Of a set, the old main file leaves first and the new one comes last,
    // so that even a kill never leaves a main file beside another set's sidecars.
    const setAside = old.length === 1 && files.length === 1 && old[0] === names[0] ? [] : old;
    const backups = setAside.map((name) => this.#hidden(name, 'old'));
    const moves = [
      ...setAside.map((name, k) => ({ name, from: name, to: backups[k] })),
      ...files.map((file) => ({ name: file.name, from: this.#temporary.get(file) ?? '', to: file.name })),
    ];
    let done = 0;
    try {
      for (const { name, from, to } of moves) {
        await attempt('write', name, () => this.#storage.rename(from, to));
        done++;
      }
    } catch (error) {
      for (const { from, to } of moves.slice(0, done).reverse())
        await this.#storage.rename(to, from).catch(() => undefined);
      throw error;
    }
    for (const file of files) this.#temporary.delete(file);
    for (const backup of backups) await attempt('write', backup, () => this.#storage.remove(backup));
    return names;
  }

  async cleanUp(): Promise<void> {
    for (const name of this.#temporary.values()) await this.#storage.remove(name).catch(() => undefined);
  }

  /** Those of the files that exist, with their extensions in whatever letter case. */
  async #existing(names: readonly string[]): Promise<string[]> {
    const fold = (name: string): string => name.replace(/\.[^.]*$/, (extension) => extension.toLowerCase());
    const listings = new Map<string, Map<string, string[]> | undefined>();
    const found = new Set<string>();
    for (const name of names) {
      const { folder } = splitPath(name);
      if (!listings.has(folder)) {
        const listed = await Promise.resolve(this.#storage.list?.(folder)).catch(() => undefined);
        const spellings = new Map<string, string[]>();
        for (const entry of listed ?? [])
          spellings.set(fold(entry), [...(spellings.get(fold(entry)) ?? []), folder + entry]);
        listings.set(folder, listed && spellings);
      }
      const listing = listings.get(folder);
      for (const spelling of listing ? (listing.get(fold(baseName(name))) ?? []) : [name]) {
        if (await this.checkFree(spelling)) found.add(spelling);
      }
    }
    return [...found];
  }

  #hidden(name: string, extension: string): string {
    return `${splitPath(name).folder}.${baseName(name).slice(0, 48)}.${this.#tag}-${this.#serial++}.${extension}`;
  }
}
