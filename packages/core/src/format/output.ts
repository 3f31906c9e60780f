import { platform } from '#platform';
import type { CrsInput } from '../crs/crs.js';
import { GeoError, throwIfAborted } from '../diagnostics/error.js';
import { Reporter, type ReportOptions, type Warning } from '../diagnostics/reporter.js';
import type { InputFile } from '../io/input-file.js';
import { diskPath } from '../io/locate.js';
import type { OutputFile } from '../io/output-file.js';
import { baseName, splitPath } from '../io/path.js';
import type { Storage } from '../io/storage.js';
import { type Target, Transaction } from '../io/transaction.js';
import { checkModel, isForeign, type Model, type Query } from '../model/model.js';
import type { DataType } from '../schema/data-type.js';
import { Feature } from '../schema/feature.js';
import type { ReprojectOptions } from '../views/reproject.js';
import { FileSet } from './file-set.js';
import { lossOnSaving } from './loss-on-saving.js';
import { inOutputCrs } from './output-crs.js';
import type { PartJoiner } from './parts.js';
import { sourceCloser } from './source-closer.js';

/** Where to write: a path, a `file:` URL, a name in the `storage` option, a stream, or a part of another output. */
export type Destination = string | URL | WritableStream<Uint8Array> | Output;

/** How far a write has come, in features. */
export interface Progress {
  readonly done: number;
  readonly total: number | undefined;
}

/** The options that all writers take. */
export interface WriteOptions extends ReportOptions, Pick<ReprojectOptions, 'grids' | 'densify'> {
  /** Where the destination's name lies; the disk by default. */
  readonly storage?: Storage;
  /** Allows existing files to be replaced. */
  readonly overwrite?: boolean;
  /** The CRS to write in. The default is `keep`, except in formats that prescribe one. */
  readonly crs?: CrsInput | 'keep';
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** How many threads may share the work, in Node; 1 by default. The result is the same with any number. */
  readonly threads?: number;
}

/** What a writer did. */
export interface WriteReport {
  /** Features written. */
  readonly count: number;
  /** The files made, the main one first. */
  readonly files: readonly string[];
  /** The first warning of each kind, with the count of its kind. */
  readonly warnings: readonly Warning[];
}

/** The files that a format writes. */
export interface OutputLayout {
  /** Of the main file, for where the destination gives none: a stream, or `name.zip`. */
  readonly extension: string;
  /** Extensions of files beside the main one. Those that aren't written anew are removed as stale. */
  readonly sidecars?: readonly string[];
  /** The CRS that the format prescribes unless the caller says otherwise. */
  readonly crs?: CrsInput;
}

/** @internal What all parts of one write share. */
interface Job {
  readonly files: FileSet;
  readonly isStream: boolean;
  readonly reporter: Reporter;
  /** Temporary things that go when the write ends. */
  readonly scratch: { close(): Promise<void> }[];
}

/** The option by which a registry says that a model is being saved over its own file. */
export const SAVING: unique symbol = /* @__PURE__ */ Symbol('saving');

/** A writer's side of a destination. Files are named by a suffix to the destination's stem: `dbf`, `.dbf`, `_2.shp`. */
export class Output {
  /** The model to write, in the CRS to write it in. */
  readonly model: Model;
  /** The name of the main file, without `.gz` or `.zip`. */
  readonly name: string;
  readonly reporter: Reporter;
  /** @internal */
  readonly job: Job;
  /** The features that the last pass has given or joined, before the batch at hand. */
  count = 0;
  /** @internal For each nested write that this is a part of, the files that it has started. */
  readonly nestings: readonly OutputFile[][];
  readonly #source: Model;
  readonly #options: WriteOptions;

  /** @internal */
  constructor(model: Model, name: string, job: Job, options: WriteOptions, nestings: readonly OutputFile[][]) {
    this.nestings = nestings;
    this.model = model;
    this.#source = model;
    this.name = name;
    this.job = job;
    this.reporter = job.reporter;
    this.#options = options;
  }

  /** @internal */
  get storage(): Storage | undefined {
    return this.#options.storage ?? platform.disk;
  }

  /** Whether there is room for only one file. */
  get isStream(): boolean {
    return this.job.isStream;
  }

  /** Whether the model is being saved over the file that it came from, which should then change as little as it can. */
  get isSaving(): boolean {
    return SAVING in this.#options;
  }

  /**
   * Call this before reading the model more than once. Unless it is `repeatable`, `model` becomes a copy of what the
   * query gives, which spills to a temporary file. A later call with another query asks the source again, if it can be.
   */
  async prepareRereading(query?: Query): Promise<void> {
    const source = this.#source;
    const hasCopy = this.model !== source;
    if (source.repeatable || (hasCopy && !query)) return;
    const { replayed } = await import('../views/replay.js');
    const [model, recording] = replayed(source, { ...query, signal: this.#options.signal });
    this.job.scratch.push(recording);
    if (!hasCopy || (await recording.hasAny())) Object.assign(this, { model });
  }

  /** A type with the properties of all features. Where the model doesn't know them, finding them takes a pass over it. */
  async findDataType(): Promise<DataType> {
    const { dataType } = this.model.descriptor;
    if (!dataType.isOpen) return dataType;
    await this.prepareRereading();
    const inference = new (await import('../schema/infer.js')).TypeInference();
    for await (const batch of this.model.batches({ signal: this.#options.signal }))
      for (const feature of batch) inference.add(feature);
    return inference.type(dataType.name);
  }

  /** The model's features, counted, with progress and cancellation. With threads, a joiner gets some of them as bytes. */
  batches(query?: Query): AsyncIterable<readonly Feature[]>;
  batches<State, Summary>(query: Query, joiner: PartJoiner<State, Summary>): AsyncIterable<readonly Feature[]>;
  async *batches(query: Query = {}, joiner?: PartJoiner): AsyncIterable<readonly Feature[]> {
    const { signal, onProgress, threads = 1 } = this.#options;
    const required = this.model.descriptor.dataType.properties.filter(
      ({ collection, nullable }) => collection && !nullable,
    );
    this.count = 0;
    const batches =
      joiner && threads > 1 && this.model.split && !required.length
        ? (await import('./split-write.js')).splitBatches(this.model, { ...query, signal }, joiner, this.#options)
        : this.model.batches({ ...query, signal });
    for await (const given of batches) {
      if (typeof given === 'number') {
        this.count += given;
        onProgress?.({ done: this.count, total: this.model.count });
        continue;
      }
      const batch = isReadyToWrite(given) ? given : (await import('../schema/edits.js')).readyToWrite(given);
      for (const property of required)
        for (const [k, feature] of batch.entries())
          property.warnIfEmpty(feature.get(property.sourceName), this.reporter, { record: this.count + k + 1 });
      yield batch;
      this.count += batch.length;
      onProgress?.({ done: this.count, total: this.model.count });
    }
  }

  /** Starts the main file, or one beside it. A `seekable` file can be patched. */
  async create(suffix?: string, { seekable = false } = {}): Promise<OutputFile> {
    throwIfAborted(this.#options.signal);
    const file = await this.job.files.create(this.nameOf(suffix), seekable, this.#options.signal);
    for (const started of this.nestings) started.push(file);
    return file;
  }

  /** Writes a whole small file as UTF-8. */
  async writeText(suffix: string | undefined, text: string): Promise<void> {
    const file = await this.create(suffix);
    file.text(text);
    await file.close();
  }

  /** Changes the name that a file will get. */
  rename(file: OutputFile, suffix: string): void {
    this.job.files.rename(file, this.nameOf(suffix));
  }

  /** Takes a file back out of the result and opens it for reading, to write it anew. Close it afterwards. */
  withdraw(file: OutputFile): Promise<InputFile> {
    return this.job.files.withdraw(file);
  }

  /** Has an older file removed when the write succeeds, unless it is written anew. */
  supersede(suffix: string): void;
  /** The same for many files, whose suffixes are asked for only then. */
  supersede(suffixes: Iterable<string>): void;
  supersede(given: string | Iterable<string>): void {
    this.job.files.stale.push(typeof given === 'string' ? [this.nameOf(given)] : this.#namesOf(given));
  }

  *#namesOf(suffixes: Iterable<string>): Generator<string> {
    for (const suffix of suffixes) yield this.nameOf(suffix);
  }

  /** A destination for another writer, whose files then appear together with this one's or not at all. */
  part(suffix: string): Output {
    return new Output(this.model, this.nameOf(suffix), this.job, this.#options, this.nestings);
  }

  /** The name of the main file, or of one beside it. Beside `ROADS.SHP`, extensions are in capitals too. */
  nameOf(suffix?: string): string {
    if (suffix === undefined) return this.name;
    if (/^[a-z][a-z\d]*$/i.test(suffix)) return this.nameOf(`.${suffix}`);
    if (/[/\\]/.test(suffix)) throw new GeoError('refused', `"${suffix}" would leave the destination's folder`);
    const { folder, stem, extension } = splitPath(this.name);
    const isUpper = extension !== '' && !this.name.endsWith(extension) && this.name.endsWith(extension.toUpperCase());
    return folder + stem + (isUpper ? suffix.replace(/\.\w+$/, (end) => end.toUpperCase()) : suffix);
  }
}

function isReadyToWrite(batch: readonly Feature[]): boolean {
  for (let k = 0; k < batch.length; k++) if (!(batch[k] instanceof Feature) || batch[k].snapshot) return false;
  return true;
}

/**
 * Runs a writer. It gets reprojection, progress, cancellation, `.gz` and `.zip` destinations and files that appear
 * only when all are whole. `write` may return the count if that isn't the number of features that it was given.
 */
export async function writeModel(
  model: Model,
  destination: Destination,
  options: WriteOptions,
  layout: OutputLayout,
  write: (output: Output) => Promise<number | undefined> | Promise<void>,
): Promise<WriteReport> {
  checkModel(model);
  if (options.threads !== undefined && !(Number.isInteger(options.threads) && options.threads > 0))
    throw new GeoError('invalid-argument', 'threads must be a whole number from 1 up');
  const [name, job] =
    destination instanceof Output
      ? [destination.name, destination.job]
      : await begin(model, destination, options, layout);

  const run = async (nestings: readonly OutputFile[][]): Promise<number> => {
    const own = isForeign(model) ? (await import('../model/view.js')).relabelled(model, {}) : model;
    const projected = await inOutputCrs(own, options, layout.crs, job.reporter);
    const output = new Output(projected, name, job, options, nestings);
    for (const extension of layout.sidecars ?? []) output.supersede(`.${extension}`);
    return (await write(output)) ?? output.count;
  };
  if (destination instanceof Output) {
    const started: OutputFile[] = [];
    const count = await run([...destination.nestings, started]);
    for (const file of started) await file.close();
    const files = started.flatMap((file) => job.files.nameOf(file) ?? []);
    return { count, files, warnings: job.reporter.warnings };
  }
  try {
    const count = await run([]);
    await job.files.closeAll();
    throwIfAborted(options.signal);
    if (SAVING in options) checkSaved(model, name, job);
    return { count, files: await job.files.commit(name), warnings: job.reporter.warnings };
  } finally {
    await job.files.cleanUp();
    for (const thing of job.scratch) await thing.close();
  }
}

/** Some reasons against saving show only once the features have been read and written. */
function checkSaved({ descriptor }: Model, name: string, { files, reporter }: Job): void {
  const others = files.names.filter((other) => splitPath(other).extension === splitPath(name).extension);
  const reason = others.includes(name)
    ? lossOnSaving(descriptor)
    : `it would become ${others.map(baseName).join(' and ')}`;
  if (reason) throw reporter.error('refused', `can't save the model in place: ${reason}`);
}

/** Throws if a destination is a file that exists and may not be replaced. */
export async function refuseExisting(destination: Destination, { storage, overwrite }: WriteOptions): Promise<void> {
  const isPath =
    typeof destination === 'string'
      ? !destination.includes('://')
      : destination instanceof URL && destination.protocol === 'file:';
  const place = storage ?? platform.disk;
  if (overwrite === true || !isPath || !place?.create) return;
  await new Transaction(place, false).checkFree(
    storage ? String(destination) : await diskPath(destination as string | URL),
  );
}

async function begin(
  model: Model,
  destination: Exclude<Destination, Output>,
  options: WriteOptions,
  layout: OutputLayout,
): Promise<[name: string, job: Job]> {
  const job = (target: Target, file?: string): Job => ({
    files: new FileSet(target),
    scratch: [],
    isStream: !file,
    reporter: new Reporter(file, options),
  });
  if (typeof destination !== 'string' && !(destination instanceof URL)) {
    if (!destination?.getWriter)
      throw new GeoError(
        'invalid-argument',
        'a destination is a path, a URL or a web stream, such as Writable.toWeb gives',
      );
    return [`output.${layout.extension}`, job((await import('../io/packing.js')).streamTarget(destination))];
  }
  const storage = options.storage ?? platform.disk;
  if (!storage)
    throw new GeoError('invalid-argument', 'there is no disk here; give a storage, such as a MemoryStorage');
  const file = options.storage ? String(destination) : await diskPath(destination);
  const { stem, extension, packing } = splitPath(file);
  if (!stem) throw new GeoError('invalid-argument', 'the destination needs a file name', { file });
  const transaction = new Transaction(storage, options.overwrite === true, sourceCloser(model, storage));
  await transaction.checkFree(file);
  if (!packing) return [file, job(transaction, file)];
  const inner = file.slice(0, -packing.length - 1);
  const isNamed = packing === 'gz' ? extension !== '' : extension === layout.extension;
  const { packingTarget } = await import('../io/packing.js');
  return [
    isNamed ? inner : `${inner}.${layout.extension}`,
    job(packingTarget(packing, file, transaction, options.signal), file),
  ];
}
