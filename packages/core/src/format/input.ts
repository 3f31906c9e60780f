import { didYouMean } from '../diagnostics/choices.js';
import type { GeoError } from '../diagnostics/error.js';
import { Reporter } from '../diagnostics/reporter.js';
import { realName } from '../io/disk.js';
import type { InputFile } from '../io/input-file.js';
import type { FileKinds, Found } from '../io/open-files.js';
import { OpenFiles, sourceFiles } from '../io/open-files.js';
import { baseName, foldedName, splitPath } from '../io/path.js';
import type { ReadOptions, Source } from '../io/read-options.js';
import type { Storage } from '../io/storage.js';
import type { ModelDescriptor } from '../model/model.js';
import type { Split, SplitInit } from '../model/split.js';
import { plainOptions } from '../model/split.js';
import { Annotations } from '../schema/annotations.js';
import { sourceReporter } from './loss-on-saving.js';

/** An opened source: its main file, unpacked if need be, and the way to the files beside it. */
export interface Input {
  readonly file: InputFile;
  /** Where `file` lies; for a zip, its inside. */
  readonly storage: Storage;
  readonly reporter: Reporter;
  /** The members of a descriptor that say where a model came from. */
  readonly origin: Pick<ModelDescriptor, 'displayName' | 'sourceName' | 'storage' | 'readOnly'> & {
    readonly annotations: Annotations;
  };
  /** Whether the files lie on a server, which may withhold a sidecar that it has. */
  readonly isRemote: boolean;
  /**
   * Calls `pick` with the name of the layer that the caller wants of the file. Undefined if all of it is wanted.
   * `pick` throws a `not-found` error for a name that the file lacks, and may then be asked about another.
   */
  pickLayer<T>(pick: (name: string) => T): T | undefined;
  /**
   * The file of the same name with another extension, in any letter case. `quick` tries only the likeliest name.
   * An ending with a dash, such as `-wal`, is added as it is to the whole name, or to that of a link's target.
   */
  sibling(extension: string, options?: { readonly quick?: boolean }): Promise<InputFile | undefined>;
  /** For `createModel`. Undefined where another thread couldn't open the same source, as in an archive or on a server. */
  split<Range>(init: SplitInit<Range>): Split | undefined;
  /** What the reader gave `split` as `known`, if this is another thread that opens the source again. */
  readonly known: unknown;
  /** Closes every file that was opened. */
  close(): Promise<void>;
}

/** The option by which a registry hands over what it opened to find the format, so that nothing is fetched twice. */
export const HANDOVER: unique symbol = /* @__PURE__ */ Symbol('handover');

/** The option by which a thread hands a reader what another knew. */
export const KNOWN: unique symbol = /* @__PURE__ */ Symbol('known');

export interface Handover extends Pick<ReadOptions, 'entry' | 'layer'> {
  readonly source: Source;
  /** Undefined once a reader has taken them. */
  opened: readonly [OpenFiles, Found] | undefined;
}

function takeOver(source: Source, options: ReadOptions & { [HANDOVER]?: Handover }): Handover['opened'] {
  const offer = options[HANDOVER];
  if (offer?.source !== source || offer.layer !== options.layer || offer.entry !== options.entry) return undefined;
  const { opened } = offer;
  offer.opened = undefined;
  return opened;
}

/**
 * Opens a source for a reader. `extensions` tell which file to take from an archive or a set, the preferred first.
 * If `read` throws, all files are closed; otherwise that is left to what it returns.
 */
export function openInput<T>(
  source: Source,
  options: ReadOptions,
  extensions: readonly string[],
  read: (input: Input) => Promise<T>,
): Promise<T>;
/** The same for a format that has minor extensions or layers. */
export function openInput<T>(
  source: Source,
  options: ReadOptions,
  kinds: FileKinds,
  read: (input: Input) => Promise<T>,
): Promise<T>;
export async function openInput<T>(
  source: Source,
  options: ReadOptions,
  given: readonly string[] | FileKinds,
  read: (input: Input) => Promise<T>,
): Promise<T> {
  const kinds = 'extensions' in given ? given : { extensions: given };
  const [files, known] = takeOver(source, options) ?? [new OpenFiles(options)];
  try {
    const found = known ?? (await files.find(source, [kinds]));
    const { storage, file, layerNames } = found;
    const reporter = new Reporter(file.name, options);
    if (!file.size) throw reporter.error('truncated', 'the file is empty');
    if (!kinds.hasLayers && layerNames.length && !layerNames.includes(''))
      throw reporter.error(
        'not-found',
        `there is no layer "${options.layer}"${didYouMean(String(options.layer), [splitPath(file.name).stem])}; the layers are ${splitPath(file.name).stem}`,
      );
    return await read({
      file,
      storage,
      reporter,
      origin: originOf(found, files, reporter, options),
      isRemote: found.isRemote === true,
      pickLayer: (pick) => pickFirst(layerNames, pick),
      sibling: siblingFinder(files, storage, file.name),
      split({ ranges, isGuessed, ...init }) {
        const plain =
          found.isWritable && !found.isPacked && !options.storage && !options.salvage && plainOptions(options);
        if (!plain) return undefined;
        return {
          bytes: file.size,
          ranges,
          isGuessed,
          recipe: { ...init, source: file.name, options: plain, views: [] },
        };
      },
      known: (options as { [KNOWN]?: unknown })[KNOWN],
      close: () => files.close(),
    });
  } catch (error) {
    await files.close();
    throw error;
  }
}

function originOf(
  { file, storage, isPacked, isWritable }: Found,
  files: OpenFiles,
  reporter: Reporter,
  options: ReadOptions,
): Input['origin'] {
  const lack = isPacked ? 'it lies in an archive' : isWritable ? undefined : 'it was not read from a writable file';
  const readOnly = lack ?? (options.salvage ? 'it may be only what could be salvaged' : undefined);
  const annotations = new Annotations();
  annotations.add(sourceFiles, [files]);
  annotations.add(sourceReporter, reporter);
  return {
    displayName: splitPath(file.name).stem,
    sourceName: file.name,
    ...(options.storage && !isPacked && { storage }),
    ...(readOnly && { readOnly }),
    annotations,
  };
}

function pickFirst<T>([name, ...others]: readonly string[], pick: (name: string) => T): T | undefined {
  if (!name) return undefined;
  try {
    return pick(name);
  } catch (error) {
    if (!others.length || (error as GeoError).code !== 'not-found') throw error;
    return pickFirst(others, pick);
  }
}

function siblingFinder(files: OpenFiles, storage: Storage, main: string): Input['sibling'] {
  const { folder, stem, extension: own, packing } = splitPath(main);
  const isUpper = own !== '' && baseName(main).startsWith(`${stem}.${own.toUpperCase()}`);
  let listing: Promise<string[] | undefined> | undefined;
  return async (extension, { quick } = {}) => {
    if (extension.startsWith('-'))
      return files.open(storage, realName(storage, main).replace(/\.gz$/i, '') + extension, true);
    const cases = isUpper ? [extension.toUpperCase(), extension] : [extension, extension.toUpperCase()];
    const guesses = cases.flatMap((spelling) => [
      `${stem}.${spelling}`,
      ...(packing === 'gz' ? [`${stem}.${spelling}.gz`] : []),
    ]);
    let file = await files.open(storage, folder + guesses[0], true);
    if (!file && !quick) {
      // A folder that may be entered but not listed is like a storage that can't list.
      listing ??= Promise.resolve(storage.list?.(folder)).catch(() => undefined);
      const wanted = [foldedName(guesses[0]), foldedName(`${guesses[0]}.gz`)];
      const names = await listing;
      // Beside both ROADS.shp and roads.shp, a sidecar belongs only to the one that it is spelled like.
      const hasTwin = names?.some((name) => foldedName(name) === foldedName(baseName(main)) && !name.startsWith(stem));
      const listed = names?.filter((name) => wanted.includes(foldedName(name)) && (!hasTwin || name.startsWith(stem)));
      for (const name of listed ?? guesses.slice(1)) file ??= await files.open(storage, folder + name, true);
    }
    return file && files.unpacked(file);
  };
}
