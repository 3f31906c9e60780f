import { parseCrs } from '../crs/parse.js';
import { GeoError } from '../diagnostics/error.js';
import { isStream } from '../io/locate.js';
import { OpenFiles } from '../io/open-files.js';
import { splitPath } from '../io/path.js';
import type { ReadOptions, Source } from '../io/read-options.js';
import { describeBytes } from '../io/signatures.js';
import type { Model, Typed } from '../model/model.js';
import { isForeign } from '../model/model.js';
import { relabelled } from '../model/view.js';
import { reproject } from '../views/reproject.js';
import type { Format } from './format.js';
import type { Handover } from './input.js';
import { HANDOVER } from './input.js';
import { lossOnSaving } from './loss-on-saving.js';
import { type Destination, Output, refuseExisting, SAVING, type WriteOptions, type WriteReport } from './output.js';

/** The choice of a format by name, and any options of that format. */
export interface FormatOptions {
  /** A format's name or one of its extensions, to use whatever the file is called. */
  readonly format?: string;
  readonly [option: string]: unknown;
}

/** A set of formats, which picks the right one for each file. */
export interface Registry {
  readonly formats: readonly Format[];
  /** The format that can open a source: by its extension and, where that leaves doubt, by its first bytes. */
  readerFor(source: Source, options?: ReadOptions & FormatOptions): Promise<Format | undefined>;
  /** The format that can write a destination, by its extension. */
  writerFor(destination: Destination, options?: FormatOptions): Format | undefined;
  open(source: Source, options?: ReadOptions & FormatOptions): Promise<Model>;
  /** The same, for features whose properties have the given types. */
  open<Properties>(source: Source, options?: ReadOptions & FormatOptions): Promise<Typed<Model, Properties>>;
  write(model: Model, destination: Destination, options?: WriteOptions & FormatOptions): Promise<WriteReport>;
  /** Whether the model was read whole from a file that a format here can write. */
  canSave(model: Model): boolean;
  /** Writes a model over the file that it came from, in the same encoding and CRS. */
  save(model: Model, options?: WriteOptions & FormatOptions): Promise<WriteReport>;
}

/** Makes a registry. Of formats that share a name or an extension, the earlier wins unless its `detect` says no. */
export function createRegistry(formats: readonly Format[]): Registry {
  const readers = formats.filter((format) => format.open);
  const writers = formats.filter((format) => format.write);
  const extensionsOf = (list: readonly Format[]): string[] => [...new Set(list.flatMap((format) => format.extensions))];
  const having = (list: readonly Format[], extension: string): Format[] =>
    list.filter((format) => format.extensions.some((own) => own.toLowerCase() === extension));
  const named = (list: readonly Format[], name: string): Format | undefined =>
    list.find((format) => [format.name, ...format.extensions].some((own) => own.toLowerCase() === name.toLowerCase()));
  const choices = (list: readonly Format[]): string => extensionsOf(list).join(', ');

  /** The format, or the error that says why there is none. What had to be opened to find it is put into `handover`. */
  async function findReader(handover: Handover, options: ReadOptions & FormatOptions): Promise<Format | GeoError> {
    if (options.format !== undefined) {
      const reason = `no format "${options.format}" can be read; these can: ${choices(readers)}`;
      return named(readers, options.format) ?? new GeoError('invalid-argument', reason);
    }
    const [only, rival] = having(readers, splitPath(nameOf(handover.source) ?? '').extension);
    if (only && !rival) return only;
    const files = new OpenFiles(options);
    try {
      handover.opened = [files, await files.find(handover.source, readers)];
    } catch (error) {
      await files.close();
      // Where all the data is of one format, choosing among it is left to that format, as it may have its own way.
      const isChoice = error instanceof GeoError && ['ambiguous', 'not-found'].includes(error.code);
      if (isChoice && files.formatsMet.length === 1) return files.formatsMet[0] as Format;
      throw error;
    }
    const { name, head } = handover.opened[1].file;
    const claiming = having(readers, splitPath(name).extension);
    if (claiming.length === 1) return claiming[0];
    // A format that can't tell its files by their bytes takes all that have its extension.
    for (const format of claiming.length ? claiming : readers)
      if (format.detect ? await format.detect(head) : claiming.length) return format;
    const kind = describeBytes(head);
    const reason = `${kind ? `this is ${kind}, which can't be read` : 'unknown format'}; these can be read: ${choices(readers)}`;
    return claiming[0] ?? new GeoError('unsupported', reason, { file: name });
  }

  /** Closes what was opened to find the reader, unless the reader has taken it over. */
  async function withReader<T>(
    source: Source,
    options: ReadOptions & FormatOptions,
    use: (found: Format | GeoError, handover: Handover) => Promise<T>,
  ): Promise<T> {
    const handover: Handover = { source, layer: options.layer, entry: options.entry, opened: undefined };
    try {
      return await use(await findReader(handover, options), handover);
    } finally {
      await handover.opened?.[0].close();
      handover.opened = undefined;
    }
  }

  function writerFor(destination: Destination, options: FormatOptions = {}): Format | undefined {
    if (options.format !== undefined) return named(writers, options.format);
    const { extension, packing } = splitPath(nameOf(destination) ?? '');
    return having(writers, extension)[0] ?? (packing && having(writers, packing)[0]);
  }

  function whyNotSave({ descriptor }: Model): string | undefined {
    if (descriptor.sourceName === undefined) return 'it was not read from a file';
    if (/^https?:/i.test(descriptor.sourceName) && !descriptor.storage) return 'it lies on a server';
    const loss = descriptor.readOnly ?? lossOnSaving(descriptor);
    return loss ?? (saverOf(descriptor) ? undefined : `no format here writes ${descriptor.format}`);
  }
  const saverOf = ({ format, sourceName = '' }: Model['descriptor']): Format | undefined =>
    named(writers, format) ?? (named(readers, format) ? undefined : writerFor(sourceName));

  return {
    formats,
    writerFor,
    readerFor: (source, options = {}) =>
      withReader(source, options, async (found) => (found instanceof GeoError ? undefined : found)),
    async open(source: Source, options: ReadOptions & FormatOptions = {}) {
      if (isStream(source) && options.format === undefined) {
        throw new GeoError('invalid-argument', 'a stream can be read only once, so it needs the format option');
      }
      return withReader(source, options, async (found, handover) => {
        if (found instanceof GeoError) throw found;
        // A format whose files name other files, as a manifest of tiles does, opens those with `formats`.
        const given = { formats, ...options, [HANDOVER]: handover };
        return withChosenCrs(await (found as Required<Format>).open(source, given), options);
      });
    },
    async write(model, destination, options = {}) {
      const format = writerFor(destination, options) as Required<Format> | undefined;
      if (!format) {
        const reason = `${options.format ? `no format "${options.format}"` : 'no format with this extension'} can be written; these can: ${choices(writers)}`;
        throw new GeoError('invalid-argument', reason, { file: nameOf(destination) });
      }
      // Guarded and reprojected here as well, for writers that know nothing of those options.
      await refuseExisting(destination, options);
      const { crs = 'keep', onWarning } = options;
      const early: WriteReport['warnings'][number][] = [];
      const placed =
        crs === 'keep'
          ? model
          : await reproject(model, crs, {
              ...options,
              onWarning(warning) {
                if (!early.some(({ code }) => code === warning.code)) early.push(warning);
                onWarning?.(warning);
              },
            });
      const report = await format.write(placed, destination, options);
      return { ...report, warnings: [...early, ...(report?.warnings ?? [])] };
    },
    canSave: (model) => whyNotSave(model) === undefined,
    async save(model, options = {}) {
      const { sourceName = '', storage, encoding } = model.descriptor;
      const reason = whyNotSave(model);
      if (reason) throw new GeoError('refused', `can't save the model in place: ${reason}`, { file: sourceName });
      const format = saverOf(model.descriptor) as Required<Format>;
      return format.write(model, sourceName, {
        storage,
        encoding,
        crs: 'keep',
        ...options,
        overwrite: true,
        [SAVING]: true,
      });
    },
  };
}

function nameOf(place: Source | Destination): string | undefined {
  if (place instanceof Output) return place.name;
  if (typeof place !== 'string' && !(place instanceof URL)) return (place as File | undefined)?.name;
  return /^\w\w+:\/\//.test(String(place)) ? String(place).replace(/[?#].*/s, '') : String(place);
}

/** Applies the `crs` and `defaultCrs` options for readers that know nothing of them. */
async function withChosenCrs(model: Model, options: ReadOptions): Promise<Model> {
  const chosen = options.crs ?? (model.crs ? undefined : options.defaultCrs);
  const crs = chosen === undefined ? undefined : await parseCrs(chosen);
  if (crs && !model.crs?.equals(crs)) return relabelled(model, { crs });
  // A view gives the features of a plugin that has its own copy of core in our terms.
  return isForeign(model) ? relabelled(model, { crs: model.crs && (await parseCrs({ ...model.crs })) }) : model;
}
