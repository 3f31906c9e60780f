import { GeoError } from '../diagnostics/error.js';
import { attempt } from './io-error.js';
import { baseName, splitPath } from './path.js';
import type { ByteSink, ByteSource, Storage } from './storage.js';

/** A file that is being written. */
export interface Pending {
  /** Counts from 0. It is all that is kept of a closed file, since a set of tiles can have half a million. */
  readonly id: number;
  readonly sink: ByteSink;
  /** Opens what was written, once the sink is closed. */
  readBack(): Promise<ByteSource | undefined>;
}

/** Takes in the files of one write, and makes either all or none of them appear. */
export interface Target {
  create(name: string, seekable: boolean): Promise<Pending>;
  /**
   * Gives the files their names, the main one last, and returns those that were made.
   * `stale` are older files that must not outlive those they belonged to.
   */
  commit(ids: readonly number[], names: readonly string[], stale: Iterable<string>): Promise<readonly string[]>;
  /** Called after success and failure alike. */
  cleanUp(): Promise<void>;
}

/** Closes whatever holds the files that are about to be replaced. `isStuck` says that a rename has failed. */
export type Release = (replaced: readonly string[], isStuck: boolean) => Promise<void>;

/** What Windows answers while a program, often a virus scanner, has a file open. */
const BUSY = ['EPERM', 'EACCES', 'EBUSY'];
const RETRY_MS = [0, 20, 50, 100, 200, 400, 800];

/** A folder is listed once this many files were made, and not at the end, when it holds all of them. */
const FILES_BEFORE_LISTING = 1000;

/** A folder's files by their names in lower case; undefined if it can't be listed. */
type Listing = Map<string, string[]> | undefined;

/** Writes under temporary names and renames at the end. */
export class Transaction implements Target {
  readonly #storage: Required<Pick<Storage, 'create' | 'rename' | 'remove'>> & Storage;
  readonly #overwrite: boolean;
  /** By id, the name that each file was made for; undefined once it is in place. */
  readonly #made: (string | undefined)[] = [];
  readonly #listings = new Map<string, Listing>();
  readonly #tag = Math.random().toString(36).slice(2, 10);
  readonly #release: Release | undefined;

  constructor(storage: Storage, overwrite: boolean, release?: Release) {
    if (!storage.create || !storage.rename || !storage.remove) {
      throw new GeoError('unsupported', 'a storage needs create, rename and remove to be written to');
    }
    this.#storage = storage as Required<Storage>;
    this.#overwrite = overwrite;
    this.#release = release;
  }

  async create(name: string): Promise<Pending> {
    const replaces = (await this.checkFree(name)) ? name : undefined;
    const id = this.#made.push(name) - 1;
    if (id === FILES_BEFORE_LISTING) await this.#list(splitPath(name).folder);
    const temporary = this.#hidden(name, id, 'tmp');
    const sink = await attempt('write', name, () => this.#storage.create(temporary, replaces));
    return { id, sink, readBack: () => attempt('read', name, () => this.#storage.open(temporary)) };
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

  async commit(ids: readonly number[], names: readonly string[], stale: Iterable<string>): Promise<readonly string[]> {
    const old = await this.#existing(names.toReversed(), stale);
    if (old.length) await this.#release?.(old, false);
    // A lone file is replaced in one step. Of a set, the old main file leaves first and the new one comes last,
    // so that even a kill never leaves a main file beside another set's sidecars.
    const setAside = old.length === 1 && ids.length === 1 && old[0] === names[0] ? [] : old;
    const move = (step: number): { name: string; from: string; to: string } => {
      const k = step - setAside.length;
      if (k >= 0) return { name: names[k], from: this.#temporary(ids[k]), to: names[k] };
      return { name: setAside[step], from: setAside[step], to: this.#hidden(setAside[step], step, 'old') };
    };
    let done = 0;
    try {
      for (; done < setAside.length + ids.length; done++) {
        const { name, from, to } = move(done);
        await attempt('write', name, () => this.#patiently(old, () => this.#storage.rename(from, to)));
      }
    } catch (error) {
      while (done--) await this.#storage.rename(move(done).to, move(done).from).catch(() => undefined);
      throw error;
    }
    for (const id of ids) this.#made[id] = undefined;
    for (const step of setAside.keys()) {
      const backup = move(step).to;
      await attempt('write', backup, () => this.#patiently(old, () => this.#storage.remove(backup)));
    }
    return names;
  }

  async cleanUp(): Promise<void> {
    for (const [id, name] of this.#made.entries())
      if (name !== undefined) await this.#storage.remove(this.#temporary(id)).catch(() => undefined);
  }

  async #patiently(replaced: readonly string[], action: () => Promise<void>): Promise<void> {
    for (const delay of RETRY_MS) {
      try {
        return await action();
      } catch (error) {
        if (!BUSY.includes((error as { code?: string } | undefined)?.code ?? '')) throw error;
      }
      if (delay) await new Promise((resolve) => setTimeout(resolve, delay));
      else await this.#release?.(replaced, true);
    }
    return action();
  }

  /** Those of the files that exist, in whatever letter case. The first name is that of the main file. */
  async #existing(names: readonly string[], stale: Iterable<string>): Promise<string[]> {
    const found = new Set<string>();
    const mainExtension = splitPath(names[0] ?? '').extension;
    for (const name of chain([names, stale])) {
      const { folder, stem, packing } = splitPath(name);
      if (!this.#listings.has(folder)) await this.#list(folder);
      const listing = this.#listings.get(folder);
      const owners = listing?.get(`${stem}.${mainExtension}${packing ? `.${packing}` : ''}`.toLowerCase()) ?? [];
      const spellings = listing
        ? (listing.get(baseName(name).toLowerCase()) ?? [])
        : [name, name.replace(/\.\w+$/, (extension) => extension.toUpperCase())];
      for (const spelling of spellings) {
        if (!(await this.#isAnothers(spelling, stem, owners)) && (await this.checkFree(spelling))) found.add(spelling);
        if (!listing && found.has(spelling)) break;
      }
    }
    return [...found];
  }

  async #list(folder: string): Promise<void> {
    const listed = await Promise.resolve(this.#storage.list?.(folder)).catch(() => undefined);
    const spellings = new Map<string, string[]>();
    for (const entry of listed ?? [])
      spellings.set(entry.toLowerCase(), [...(spellings.get(entry.toLowerCase()) ?? []), folder + entry]);
    this.#listings.set(folder, listed && spellings);
  }

  /** Where letter case counts, ROADS.prj beside ROADS.shp is no sidecar of roads.shp. `owners` are such main files. */
  async #isAnothers(spelling: string, stem: string, owners: readonly string[]): Promise<boolean> {
    const { folder, stem: own } = splitPath(spelling);
    const owner = own !== stem && owners.find((name) => splitPath(name).stem === own);
    if (!owner) return false;
    if (owners.some((name) => splitPath(name).stem === stem)) return true;
    const alias = await this.#storage.open(folder + stem + owner.slice(folder.length + own.length));
    await alias?.close?.();
    return !alias;
  }

  #temporary(id: number): string {
    return this.#hidden(this.#made[id] as string, id, 'tmp');
  }

  #hidden(name: string, serial: number, extension: string): string {
    return `${splitPath(name).folder}.${baseName(name).slice(0, 48)}.${this.#tag}-${serial}.${extension}`;
  }
}

/** The items of one list after another. */
export function* chain<T>(lists: readonly Iterable<T>[]): Generator<T> {
  for (const list of lists) yield* list;
}
