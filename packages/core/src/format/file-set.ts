import { GeoError } from '../diagnostics/error.js';
import { InputFile } from '../io/input-file.js';
import { OutputFile } from '../io/output-file.js';
import { splitPath } from '../io/path.js';
import type { ByteSink } from '../io/storage.js';
import { chain, type Target } from '../io/transaction.js';

/** The files of one write. Of a closed one it keeps only the name, since a set of tiles can have half a million. */
export class FileSet {
  /** Older files that must not outlive those that they belonged to. */
  readonly stale: Iterable<string>[] = [];
  readonly #target: Target;
  /** By id; undefined for a file that was withdrawn. */
  readonly #names: (string | undefined)[] = [];
  /** No `Set`, whose adding and deleting leave garbage that only a full collection finds. */
  #open: OutputFile[] = [];

  constructor(target: Target) {
    this.#target = target;
  }

  get names(): string[] {
    return this.#names.filter((name) => name !== undefined);
  }

  async create(name: string, seekable: boolean, signal: AbortSignal | undefined): Promise<OutputFile> {
    const pending = await this.#target.create(name, seekable);
    let hasFailed = false;
    const noteFailure = (error: unknown): never => {
      hasFailed = true;
      throw error;
    };
    const sink: ByteSink = {
      write: (bytes, offset) => Promise.resolve(pending.sink.write(bytes, offset)).catch(noteFailure),
      close: async () => {
        await pending.sink.close();
        // A file that failed stays, so that the write fails even if its writer has swallowed the error.
        if (!hasFailed) this.#open = this.#open.filter((other) => other !== file);
      },
    };
    const file = new OutputFile(name, sink, signal);
    this.#names[pending.id] = name;
    file.pending = pending;
    this.#open.push(file);
    return file;
  }

  nameOf(file: OutputFile): string | undefined {
    return this.#names[file.pending?.id ?? -1];
  }

  rename(file: OutputFile, name: string): void {
    if (file.pending) this.#names[file.pending.id] = name;
  }

  async withdraw(file: OutputFile): Promise<InputFile> {
    await file.close();
    const [name, pending] = [this.nameOf(file), file.pending];
    const source = await pending?.readBack();
    if (!name || !pending || !source) throw new GeoError('unsupported', "the file can't be read back", { file: name });
    this.#names[pending.id] = undefined;
    file.pending = undefined;
    return InputFile.from(name, source);
  }

  async closeAll(): Promise<void> {
    for (const file of this.#open) await file.close();
  }

  /** Makes all files appear, the one of that name last. Returns their names with that one first. */
  async commit(main: string): Promise<string[]> {
    const { extension } = splitPath(main);
    const ranks = new Uint8Array(this.#names.length).map((_, id) => {
      const name = this.#names[id];
      return name === undefined ? 0 : 1 + Number(splitPath(name).extension === extension) + Number(name === main);
    });
    // Sized beforehand, since lists that grow leave several times their size behind.
    const ids = new Array<number>(ranks.filter(Boolean).length);
    for (let rank = 1, count = 0; rank <= 3; rank++)
      for (let id = ranks.indexOf(rank); id >= 0; id = ranks.indexOf(rank, id + 1)) ids[count++] = id;
    const wanted = ids.map((id) => this.#names[id] as string);
    const made = await this.#target.commit(ids, wanted, chain(this.stale));
    const last = made[made.length - 1];
    return made.map((_, k) => (k ? made[k - 1] : last));
  }

  /** Removes whatever was not committed. */
  async cleanUp(): Promise<void> {
    for (const file of this.#open) await file.abandon();
    await this.#target.cleanUp();
  }
}
