import { GeoError, type Storage, splitPath, type Warning, type WriteReport } from '@geo/core/plugin';
import { Arguments } from '../arguments.js';
import { planConversion } from '../conversion.js';
import { CONVERT_FLAGS } from '../flags.js';
import { Session } from '../session.js';
import { checkWithin, failure, filesOf, type Job, measure, type Outcome } from './job.js';
import { NOTES_FOLDER, type Note, Notes, type Stamps } from './notes.js';
import { absolute, inFolder, isUrl, Places } from './places.js';
import type { BatchWarning } from './result.js';
import { Staging } from './staging.js';

const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

/** What the machine that does a job adds to it. */
export interface Setting {
  readonly plugins: readonly string[];
  readonly root?: string;
}

/** Converts one source, unless its note says that this is done. It never throws. */
export async function runJob({ job, plugins, root }: Setting & { readonly job: Job }): Promise<Outcome> {
  const warnings = new Map<string, BatchWarning>();
  const onWarning = ({ code, message, count }: Warning): void => {
    const first = warnings.get(code) ?? { code, message, count: 0 };
    warnings.set(code, { ...first, count: first.count + count });
  };
  let session: Session | undefined;
  try {
    const words = [...job.flags, '--quiet', ...plugins.map((plugin) => `--plugin=${plugin}`)];
    const args = new Arguments(words, [...CONVERT_FLAGS, 'quiet', 'plugin']);
    session = new Session(args, new AbortController().signal, onWarning);
    await session.start();
    return await new JobRun(job, session, root).run(warnings);
  } catch (error) {
    return failure(error, [...warnings.values()]);
  } finally {
    await session?.close().catch(() => undefined);
  }
}

class JobRun {
  readonly #job: Job;
  readonly #session: Session;
  readonly #root: string | undefined;
  readonly #places: Places;
  readonly #notes: Notes;
  readonly #staging: Staging;
  readonly #destination: string;
  readonly #folder: string;

  constructor(job: Job, session: Session, root: string | undefined) {
    this.#job = job;
    this.#session = session;
    this.#root = root;
    this.#places = new Places((name) => session.storageOf(name));
    this.#notes = new Notes(job.out, this.#places);
    this.#staging = new Staging(this.#places.writable(job.out), job.out, job.name);
    this.#destination = inFolder(job.out, job.name);
    this.#folder = splitPath(this.#destination).folder;
  }

  async run(warnings: Map<string, BatchWarning>): Promise<Outcome> {
    const [job, staging] = [this.#job, this.#staging];
    checkWithin(this.#root, inFolder(job.out, `${NOTES_FOLDER}unfinished`));
    await staging.clear();
    const { fingerprint } = await measure(job, this.#places);
    const old = await this.#notes.get(job.name);
    const done = await this.#notes.outcomeIn(old, fingerprint);
    if (done) return done;
    const own = (await this.#isOfAnotherSource(old)) ? undefined : old;
    await this.#replaceable([this.#destination], own);
    try {
      const report = await this.#convert();
      for (const { code, message, count } of report.warnings)
        if (!warnings.has(code)) warnings.set(code, { code, message, count });
      const result = { count: report.count, warnings: [...warnings.values()] };
      await this.#publish({ fingerprint, ...result }, own);
      return { status: 'converted', ...result };
    } finally {
      await staging.discard();
    }
  }

  async #convert(): Promise<WriteReport> {
    const session = this.#session;
    const threads = session.givenThreads() ?? 1;
    const convert = await planConversion(session, this.#destination, session.args.text('to')?.toLowerCase());
    // Other threads can open a source again only if it comes straight from the disk.
    const storage = threads > 1 && this.#root === undefined ? undefined : this.#sourceStorage();
    return convert([await session.open(this.#job.source, storage)], { threads, storage: this.#staging });
  }

  /** Keeps the files that a manifest names within the root, and spares each job the listing of a large folder. */
  #sourceStorage(): Storage {
    const { source } = this.#job;
    const storage = this.#places.storageOf(source);
    const { folder } = splitPath(source);
    return {
      open: (name, hints) => {
        checkWithin(this.#root, name);
        return storage.open(name, hints);
      },
      list: async (wanted) => {
        if (wanted === folder) return filesOf(this.#job).map((file) => file.slice(folder.length));
        checkWithin(this.#root, absolute(wanted));
        return (await storage.list?.(wanted)) ?? [];
      },
    };
  }

  /** A result is not replaced by that of a namesake from another folder, unless its own source is gone. */
  async #isOfAnotherSource(note: Note | undefined): Promise<boolean> {
    if (!note || note.source === this.#sourceFromOut()) return false;
    const before = isUrl(note.source) ? note.source : path.resolve(this.#job.out, note.source);
    return (await this.#places.stamp(before).catch(() => undefined)) !== undefined;
  }

  #sourceFromOut(): string {
    const { source, out } = this.#job;
    return isUrl(source) || isUrl(out) ? absolute(source) : path.relative(out, source).replaceAll(path.sep, '/');
  }

  /** The stamps of those of the files that exist. Throws for one that the batch didn't write, or that was changed since. */
  async #replaceable(files: Iterable<string>, own: Note | undefined): Promise<Stamps> {
    const entries = [own?.files, own?.replaced].flatMap((stamps) => Object.entries(stamps ?? {}));
    const known = new Set(entries.map(([name, stamp]) => `${name.toLowerCase()}/${stamp}`));
    const found: [string, string][] = [];
    for (const file of files) {
      const [name, stamp] = [file.slice(this.#folder.length), await this.#places.stamp(file)];
      if (stamp === undefined) continue;
      if (!known.has(`${name.toLowerCase()}/${stamp}`) && !this.#session.args.has('overwrite')) {
        const reason =
          'the file exists, and is not as this batch wrote it from this source; replace it with --overwrite';
        throw new GeoError('exists', reason, { file });
      }
      found.push([name, stamp]);
    }
    return Object.fromEntries(found);
  }

  async #publish(result: Pick<Note, 'fingerprint' | 'count' | 'warnings'>, own: Note | undefined): Promise<void> {
    const [job, staging, folder] = [this.#job, this.#staging, this.#folder];
    // The writer has moved its main file last.
    const made = [...staging.files.keys()];
    const sources = new Set(filesOf(job).map((file) => absolute(file).toLowerCase()));
    const isSource = (file: string): boolean => sources.has(absolute(file).toLowerCase());
    if (made.some(isSource))
      throw new GeoError('refused', 'it belongs to the source; write to another folder', { file: made.find(isSource) });
    const kept = [...staging.consulted].filter((file) => !staging.claimed.has(file));
    const earlier = Object.keys({ ...own?.files, ...own?.replaced }).map((name) => folder + name);
    const affected = [...made.toReversed(), ...earlier.filter((file) => !kept.includes(file)), ...staging.claimed];
    const replaced = await this.#replaceable(new Set(affected.filter((file) => !isSource(file))), own);
    const stamps = await this.#stamps(kept, own);
    await this.#writeNote({
      version: 1,
      name: job.name,
      source: this.#sourceFromOut(),
      ...result,
      ...stamps,
      replaced,
    });
    if (!isUrl(folder)) fs.mkdirSync(folder, { recursive: true });
    // A lone file is replaced in one step.
    for (const name of Object.keys(replaced))
      if (made.length > 1 || folder + name !== made[0]) await this.#places.writable(folder).remove(folder + name);
    for (const file of made) await staging.publish(file);
  }

  /** A sidecar that the writer has kept is the job's own only if it was before. */
  async #stamps(kept: readonly string[], own: Note | undefined): Promise<Pick<Note, 'files' | 'shared'>> {
    const files: Record<string, string> = {};
    const shared: Record<string, string> = {};
    for (const [file, real] of [...this.#staging.files, ...kept.map((file) => [file, file])]) {
      const [name, stamp] = [file.slice(this.#folder.length), (await this.#places.stamp(real)) ?? ''];
      const isOwn = file !== real || own?.files[name] === stamp;
      (isOwn ? files : shared)[name] = stamp;
    }
    return { files, shared };
  }

  async #writeNote(note: Note): Promise<void> {
    const name = this.#notes.pathOf(note.name);
    const sink = await this.#staging.create(name);
    await sink.write(new TextEncoder().encode(JSON.stringify(note)), 0).finally(() => sink.close());
    await this.#staging.publish(name);
  }
}
