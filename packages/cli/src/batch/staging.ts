import type { ByteSink, ByteSource, OpenHints, Storage } from '@geo/core/plugin';
import { NOTES_FOLDER } from './notes.js';
import { digest, inFolder } from './places.js';

/**
 * What the writer of one job takes for an empty disk. Its files really lie in the batch's hidden folder, under names
 * that tell the job, so that whoever does the job next can clear what a killed worker has left.
 */
export class Staging implements Storage {
  /** By the name that the writer knows, where each file lies. */
  readonly files = new Map<string, string>();
  /** The names that the writer has looked for, in order to replace or remove what has them. */
  readonly claimed = new Set<string>();
  /** The files beside the result that the writer has read, such as a .prj that it may share with another. */
  readonly consulted = new Set<string>();
  /** Where `namesakesOf` looks, which claims nothing. */
  readonly surroundings: Storage = { open: (name, hints) => this.#consult(name, hints) };
  readonly #storage: Required<Storage>;
  readonly #folder: string;
  readonly #prefix: string;
  readonly #attempt = Math.random().toString(36).slice(2, 10);
  #serial = 0;

  constructor(storage: Required<Storage>, out: string, name: string) {
    this.#storage = storage;
    this.#folder = inFolder(out, `${NOTES_FOLDER}unfinished/`);
    this.#prefix = `${digest(name)}.`;
  }

  async open(name: string): Promise<ByteSource | undefined> {
    const real = this.files.get(name);
    if (real) return this.#storage.open(real);
    this.claimed.add(name);
    return undefined;
  }

  async #consult(name: string, hints: OpenHints | undefined): Promise<ByteSource | undefined> {
    const source = await this.#storage.open(name, hints);
    // An optional open only asks whether the file is there.
    if (source && !hints?.optional) this.consulted.add(name);
    return source;
  }

  create(name: string): Promise<ByteSink> {
    const real = `${this.#folder}${this.#prefix}${this.#attempt}-${this.#serial++}.tmp`;
    this.files.set(name, real);
    return this.#storage.create(real);
  }

  async rename(from: string, to: string): Promise<void> {
    this.files.set(to, this.files.get(from) as string);
    this.files.delete(from);
  }

  async remove(name: string): Promise<void> {
    const real = this.files.get(name);
    this.files.delete(name);
    if (real) await this.#storage.remove(real);
  }

  /** Moves a file to where its name says. */
  async publish(name: string): Promise<void> {
    const real = this.files.get(name) as string;
    await this.#storage.rename(real, name);
    this.files.delete(name);
  }

  /** Removes the files of this attempt that were not published. */
  async discard(): Promise<void> {
    for (const name of [...this.files.keys()]) await this.remove(name).catch(() => undefined);
  }

  /** Removes the files of all attempts at this job. */
  async clear(): Promise<void> {
    for (const name of await this.#storage.list(this.#folder))
      if (name.startsWith(this.#prefix)) await this.#storage.remove(this.#folder + name);
  }
}
