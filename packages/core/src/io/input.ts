import { GeoError, throwIfAborted } from '../diagnostics/error.js';
import { Reporter } from '../diagnostics/reporter.js';
import type { ModelDescriptor } from '../model/model.js';
import { InputFile } from './input-file.js';
import { attempt } from './io-error.js';
import { checkOnlyLayer, chooseLayer } from './layers.js';
import { locateSource, type Place } from './locate.js';
import { baseName, splitPath } from './path.js';
import type { ReadOptions, Source } from './read-options.js';
import { describePlaceholder, isGzip, isZip } from './signatures.js';
import type { Storage } from './storage.js';

const MAX_NESTED_ARCHIVES = 3;

/** An opened source: its main file, unpacked if need be, and the way to the files beside it. */
export interface Input {
  readonly file: InputFile;
  /** Where `file` lies; for a zip, its inside. */
  readonly storage: Storage;
  readonly reporter: Reporter;
  /** The members of a descriptor that say where a model came from. */
  readonly origin: Pick<ModelDescriptor, 'displayName' | 'sourceName' | 'storage' | 'readOnly'>;
  /** The file of the same name with another extension, in any letter case. `quick` tries only the likeliest name. */
  sibling(extension: string, options?: { readonly quick?: boolean }): Promise<InputFile | undefined>;
  /** Closes every file that was opened. */
  close(): Promise<void>;
}

/** The open files of one source. */
export class OpenFiles {
  readonly #files: InputFile[] = [];
  readonly #options: ReadOptions;

  constructor(options: ReadOptions) {
    this.#options = options;
  }

  /** Goes through sets of files and archives to the one file that is meant, and opens it as it lies. */
  async find(
    source: Source,
    extensions: readonly string[],
    layer?: string,
  ): Promise<Place & { file: InputFile; container?: string }> {
    const reporter = new Reporter(undefined, this.#options);
    let place = await locateSource(source, this.#options, reporter);
    let container: string | undefined;
    for (let depth = 0; ; depth++) {
      const { names, storage } = place;
      const name = names.length === 1 && !container ? names[0] : chooseLayer(names, extensions, layer, container);
      const file = await this.open(storage, name, false);
      if (!file) throw new GeoError('not-found', 'no such file', { file: name });
      if (!file.size) throw new GeoError('truncated', 'the file is empty', { file: name });
      if (!isZip(file.head)) {
        if (names.length === 1 && !container) checkOnlyLayer(name, layer);
        return { ...place, file, container };
      }
      if (depth === MAX_NESTED_ARCHIVES) throw new GeoError('limit', 'archives are nested too deeply', { file: name });
      const archive = await (await import('./zip-storage.js')).openZip(file, reporter);
      place = { storage: archive, names: archive.names };
      container = name;
    }
  }

  async open(storage: Storage, name: string, optional: boolean): Promise<InputFile | undefined> {
    const { signal } = this.#options;
    throwIfAborted(signal);
    const source = await attempt('read', name, () => storage.open(name, { signal, optional }));
    if (!source) return undefined;
    const file = this.#keep(await InputFile.from(name, source, signal));
    throwIfAborted(signal);
    const placeholder = describePlaceholder(file.head);
    if (placeholder) throw new GeoError('wrong-format', `this is ${placeholder}`, { file: name });
    return file;
  }

  async unpacked(file: InputFile): Promise<InputFile> {
    if (!isGzip(file.head)) return file;
    const { gunzip, SpooledStream } = await import('./unpack.js');
    const { name } = file;
    const reporter = new Reporter(name, this.#options);
    const source = await SpooledStream.whole(
      gunzip(file.chunks({ size: 1 << 16 }), name),
      name,
      reporter,
      this.#options.signal,
    );
    return this.#keep(await InputFile.from(name, source));
  }

  async close(): Promise<void> {
    for (const file of this.#files.splice(0).reverse()) await file.close();
  }

  #keep(file: InputFile): InputFile {
    this.#files.push(file);
    return file;
  }
}

/**
 * Opens a source for a reader. `extensions` tell which file to take from an archive or a set, the preferred first.
 * If `read` throws, all files are closed; otherwise that is left to what it returns.
 */
export async function openInput<T>(
  source: Source,
  options: ReadOptions,
  extensions: readonly string[],
  read: (input: Input) => Promise<T>,
): Promise<T> {
  const files = new OpenFiles(options);
  try {
    const { storage, isWritable, container, file: packed } = await files.find(source, extensions, options.layer);
    const file = await files.unpacked(packed);
    if (!file.size) throw new GeoError('truncated', 'the file is empty', { file: file.name });
    const lack = container ? 'it lies in an archive' : isWritable ? undefined : 'it was not read from a writable file';
    const readOnly = lack ?? (options.salvage ? 'it may be only what could be salvaged' : undefined);
    return await read({
      file,
      storage,
      reporter: new Reporter(file.name, options),
      origin: {
        displayName: splitPath(file.name).stem,
        sourceName: file.name,
        ...(options.storage && !container && { storage }),
        ...(readOnly && { readOnly }),
      },
      sibling: siblingFinder(files, storage, file.name),
      close: () => files.close(),
    });
  } catch (error) {
    await files.close();
    throw error;
  }
}

function siblingFinder(files: OpenFiles, storage: Storage, main: string): Input['sibling'] {
  const { folder, stem, extension: own, packing } = splitPath(main);
  const isUpper = own !== '' && baseName(main).startsWith(`${stem}.${own.toUpperCase()}`);
  const fold = (name: string): string => name.normalize().toLowerCase();
  let listing: Promise<string[] | undefined> | undefined;
  return async (extension, { quick } = {}) => {
    const cases = isUpper ? [extension.toUpperCase(), extension] : [extension, extension.toUpperCase()];
    const guesses = cases.flatMap((spelling) => [
      `${stem}.${spelling}`,
      ...(packing === 'gz' ? [`${stem}.${spelling}.gz`] : []),
    ]);
    let file = await files.open(storage, folder + guesses[0], true);
    if (!file && !quick) {
      // A folder that may be entered but not listed is like a storage that can't list.
      listing ??= Promise.resolve(storage.list?.(folder)).catch(() => undefined);
      const wanted = [fold(guesses[0]), fold(`${guesses[0]}.gz`)];
      const names = await listing;
      // Beside both ROADS.shp and roads.shp, a sidecar belongs only to the one that it is spelled like.
      const hasTwin = names?.some((name) => fold(name) === fold(baseName(main)) && !name.startsWith(stem));
      const listed = names?.filter((name) => wanted.includes(fold(name)) && (!hasTwin || name.startsWith(stem)));
      for (const name of listed ?? guesses.slice(1)) file ??= await files.open(storage, folder + name, true);
    }
    return file && files.unpacked(file);
  };
}
