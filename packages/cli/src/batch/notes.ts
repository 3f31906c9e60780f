// A batch keeps a note for each result, in a hidden folder beside them. So any machine can tell what is done, and which
// files are the batch's own. A note is written before its files are moved into place, and holds only while they match it.
import { splitPath } from '@geo/core/plugin';
import type { Outcome } from './job.js';
import { digest, inFolder, type Places } from './places.js';
import type { BatchWarning } from './result.js';

export const NOTES_FOLDER = '.geo-batch/';

/** The stamps of files, by their names within the result's folder. */
export type Stamps = Readonly<Record<string, string>>;

export interface Note {
  readonly version: 1;
  /** Of the result, from the batch's folder on. */
  readonly name: string;
  /** As seen from the batch's folder. */
  readonly source: string;
  /** Of the source's files and the options. */
  readonly fingerprint: string;
  readonly count: number;
  readonly warnings: readonly BatchWarning[];
  readonly files: Stamps;
  /** Sidecars of other files that the result depends on. */
  readonly shared?: Stamps;
  /** The files of the run before, which are still there if this one was cut short. */
  readonly replaced: Stamps;
}

export class Notes {
  readonly #out: string;
  readonly #places: Places;

  constructor(out: string, places: Places) {
    this.#out = out;
    this.#places = places;
  }

  pathOf(name: string): string {
    return inFolder(this.#out, `${NOTES_FOLDER}${digest(name)}.json`);
  }

  async get(name: string): Promise<Note | undefined> {
    const note = await this.#read(this.pathOf(name));
    return note?.name === name ? note : undefined;
  }

  async all(): Promise<Note[]> {
    const folder = inFolder(this.#out, NOTES_FOLDER);
    const notes: Note[] = [];
    for (const file of await this.#places.writable(folder).list(folder)) {
      const note = file.endsWith('.json') && (await this.#read(folder + file));
      if (note) notes.push(note);
    }
    return notes;
  }

  /** What an earlier run made of a job, if its note is of this source and these options, and its files are unchanged. */
  async outcomeIn(note: Note | undefined, fingerprint: string): Promise<Outcome | undefined> {
    if (note?.fingerprint !== fingerprint) return undefined;
    const { folder } = splitPath(inFolder(this.#out, note.name));
    for (const [file, stamp] of Object.entries({ ...note.files, ...note.shared }))
      if ((await this.#places.stamp(folder + file)) !== stamp) return undefined;
    return { status: 'unchanged', count: note.count, warnings: note.warnings };
  }

  /** A damaged note is as good as none: its files then count as someone else's. */
  async #read(path: string): Promise<Note | undefined> {
    const bytes = await this.#places.read(path, (file) => file.read(0, file.size));
    try {
      const note: Note = JSON.parse(new TextDecoder().decode(bytes));
      const names = Object.keys({ ...note.files, ...note.shared, ...note.replaced });
      const isSound = note.version === 1 && typeof note.source === 'string' && Array.isArray(note.warnings);
      return isSound && note.files && note.replaced && !names.some((name) => /[/\\]/.test(name)) ? note : undefined;
    } catch {
      return undefined;
    }
  }
}
