import { didYouMean } from '../../diagnostics/choices.js';
import type { GeoError } from '../../diagnostics/error.js';
import { Reporter } from '../../diagnostics/reporter.js';
import type { InputFile } from '../input-file.js';
import type { Place } from '../locate.js';
import type { FileKinds, Found, OpenFiles } from '../open-files.js';
import { baseName, splitPath } from '../path.js';
import type { ReadOptions } from '../read-options.js';
import { ARCHIVE_ENDING, type Entry, EntryLister } from './entries.js';

/** An entry that some format could open. */
interface Dataset extends Entry {
  readonly kinds: FileKinds;
  /** A table or metadata, which counts only if it is asked for or there is nothing else. */
  readonly isMinor: boolean;
  /** The table of a shapefile, say, which only its whole name picks. */
  readonly isPart: boolean;
}

/** Opens the one file that is meant in an archive, or else in the set of files of a place. */
export async function findEntry(
  files: OpenFiles,
  place: Place,
  archive: InputFile | undefined,
  formats: readonly FileKinds[],
  options: ReadOptions,
): Promise<Found> {
  const reporter = new Reporter(archive?.name, options);
  const lister = new EntryLister(files, reporter, options.encoding);
  const top = archive && (await lister.open(archive));
  const entries = await lister.list((top ?? place).names, async () => top ?? place.storage, archive?.name);
  const datasets = datasetsOf(entries, formats);
  const [fault] = lister.faults;
  if (!datasets.length) throw fault ?? nothingToOpen(entries, formats, reporter);
  files.formatsMet = [...new Set(usual(datasets).map(({ kinds }) => kinds))];
  const isNamed = (options.entry ?? options.layer) !== undefined;
  // The data may well be in the archive that could not be opened, with only its metadata beside it.
  if (fault && !isNamed && datasets.every(({ isMinor }) => isMinor)) throw fault;
  for (const { reason, file } of isNamed ? [] : lister.faults)
    reporter.warn('skipped-archive', `${reason}; what it holds is passed over`, { file });
  const [entry, layerNames] = choose(datasets, options, reporter);
  const storage = await entry.storage();
  const file = await files.unpacked(await files.require(storage, entry.name));
  return { storage, file, layerNames, isPacked: entry.isPacked };
}

function datasetsOf(entries: readonly Entry[], formats: readonly FileKinds[]): Dataset[] {
  const byStem = new Map<string, (Omit<Dataset, 'isPart'> & { readonly rank: number })[]>();
  for (const entry of entries) {
    const { folder, stem, extension } = splitPath(entry.path);
    const kinds = formats.find(({ extensions }) => extensions.some((own) => own.toLowerCase() === extension));
    if (!kinds) continue;
    const isMinor = formats.some(({ minorExtensions }) => minorExtensions?.includes(extension));
    const key = (folder + stem).toLowerCase();
    byStem.set(key, [
      ...(byStem.get(key) ?? []),
      { ...entry, kinds, isMinor, rank: kinds.extensions.indexOf(extension) },
    ]);
  }
  return [...byStem.values()].flatMap((namesakes) =>
    namesakes.map((one) => ({
      ...one,
      isPart: namesakes.some((other) =>
        other.kinds === one.kinds ? other.rank < one.rank : one.isMinor && !other.isMinor,
      ),
    })),
  );
}

/** Those that count when nothing picks among them. */
function usual(datasets: readonly Dataset[]): Dataset[] {
  const whole = datasets.filter(({ isPart }) => !isPart);
  return [whole.filter(({ isMinor }) => !isMinor), whole].find((some) => some.length) ?? [...datasets];
}

/** The datasets that a name stands for: by their own names, or else as the content of an inner archive. */
function named(datasets: readonly Dataset[], name: string): Dataset[] {
  const own = ({ path }: Dataset): string[] => {
    const { folder, stem } = splitPath(path);
    return [stem, folder + stem, baseName(path), path];
  };
  const enclosing = ({ path }: Dataset): string[] =>
    path.split('/').flatMap((step, k, steps) => {
      const spellings = ARCHIVE_ENDING.test(step) ? [step, steps.slice(0, k + 1).join('/')] : [];
      return spellings.flatMap((spelling) => [spelling, spelling.replace(ARCHIVE_ENDING, '')]);
    });
  const short = (dataset: Dataset): string[] =>
    own(dataset).map((spelling) => spelling.replace(/\.(zip|tar|tgz|tar\.gz)\//gi, '/'));
  for (const spellings of [({ path }: Dataset) => [path], own, short, enclosing]) {
    for (const fold of [(text: string) => text.normalize(), (text: string) => text.normalize().toLowerCase()]) {
      const found = datasets.filter((dataset) => spellings(dataset).some((spelling) => fold(spelling) === fold(name)));
      if (found.length) return usual(found);
    }
  }
  return [];
}

/** The dataset, and what is left of the `layer` option for its format. */
function choose(datasets: readonly Dataset[], options: ReadOptions, reporter: Reporter): [Dataset, string[]] {
  const layer = options.layer === undefined ? undefined : String(options.layer);
  const asked = layer === undefined ? [] : [layer];
  const defaults = usual(datasets);
  const list = (): string => listOf(datasets.filter(({ isPart }) => !isPart));
  const hint = (name: string): string =>
    didYouMean(
      name,
      datasets.map(({ path }) => splitPath(path).stem),
    );
  const only = (found: readonly Dataset[]): Dataset => {
    if (found.length === 1) return found[0];
    const choices = found === defaults ? list() : found.map(({ path }) => path).join(', ');
    const hasLayers = found.some(({ kinds }) => kinds.hasLayers);
    const how = `the layer option (--layer${hasLayers ? ' ENTRY or ENTRY/LAYER) or the entry option (--read entry=NAME' : ''})`;
    throw reporter.error('ambiguous', `there are several entries; pick one with ${how}: ${choices}`);
  };
  if (options.entry !== undefined) {
    const found = named(datasets, String(options.entry));
    if (found.length) return [only(found), asked];
    throw reporter.error(
      'not-found',
      `there is no entry "${options.entry}"${hint(String(options.entry))}; the entries are ${list()}`,
    );
  }
  if (layer === undefined) return [only(defaults), []];
  const steps = layer.split('/');
  for (let k = steps.length; k > 0; k--) {
    const found = named(datasets, steps.slice(0, k).join('/'));
    // With nothing to choose among, the whole name may as well be a layer's.
    const isAlone = defaults.length === 1 && found[0] === defaults[0];
    if (found.length) return [only(found), [...(isAlone ? asked : []), steps.slice(k).join('/')]];
  }
  if (defaults.length === 1) return [defaults[0], asked];
  if (defaults.some(({ kinds }) => kinds.hasLayers)) only(defaults);
  throw reporter.error('not-found', `there is no layer "${layer}"${hint(layer)}; the layers are ${list()}`);
}

/** Each by the shortest name that picks it. */
function listOf(datasets: readonly Dataset[]): string {
  const counts = new Map<string, number>();
  const stems = datasets.map(({ path }) => splitPath(path).stem);
  for (const stem of stems) counts.set(stem, (counts.get(stem) ?? 0) + 1);
  return datasets.map(({ path }, k) => (counts.get(stems[k]) === 1 ? stems[k] : path)).join(', ');
}

function nothingToOpen(entries: readonly Entry[], formats: readonly FileKinds[], reporter: Reporter): GeoError {
  const extensions = formats.flatMap((format) => format.extensions).filter((extension) => extension !== 'zip');
  const paths = entries.slice(0, 8).map(({ path }) => path);
  const content = `${paths.join(', ') || 'nothing'}${entries.length > 8 ? ', ...' : ''}`;
  return reporter.error(
    'wrong-format',
    `found no .${[...new Set(extensions)].join(' or .')} file; there is ${content}`,
  );
}
