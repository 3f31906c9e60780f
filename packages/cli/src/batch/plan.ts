import { createDataType, GeoError, parseWhere, splitPath, throwIfAborted } from '@geo/core/plugin';
import { usageError } from '../arguments.js';
import { planConversion } from '../conversion.js';
import { CONVERT_FLAGS, FLAGS } from '../flags.js';
import type { Session } from '../session.js';
import { type Datasets, findDatasets } from './datasets.js';
import { type Job, measure, type Outcome } from './job.js';
import { type Listing, listFiles } from './list-files.js';
import { Notes } from './notes.js';
import { absolute, inFolder, isUrl, isWithin, type Places } from './places.js';

export interface PlannedJob {
  readonly job: Job;
  readonly fingerprint: string;
  readonly bytes: number;
  /** What an earlier run made of it, if that still holds. */
  readonly done: Outcome | undefined;
}

export interface Plan extends Omit<Datasets, 'datasets'> {
  /** The largest first, so that no long one starts when the others are nearly done. */
  readonly jobs: readonly PlannedJob[];
  readonly faults: Listing['faults'];
}

/** Finds the sources and names their results. What is wrong for all of them is refused here, and not once for each. */
export async function planBatch(session: Session, operands: readonly string[], places: Places): Promise<Plan> {
  const { args, registry } = session;
  const [out, to, where] = [args.text('out'), args.text('to')?.toLowerCase(), args.text('where')];
  if (!out || !to) throw usageError('a batch needs --out FOLDER and --to FORMAT');
  const isExtension = registry.writerFor(`a.${to}`) !== undefined;
  const extension = isExtension ? to : (registry.writerFor('', { format: to })?.extensions[0] ?? to);
  const flags = CONVERT_FLAGS.filter((flag) => flag !== 'to' || !isExtension).flatMap((flag) =>
    args.all(flag).map((value) => ('value' in FLAGS[flag] ? `--${flag}=${value}` : `--${flag}`)),
  );
  if (where !== undefined) parseWhere(where, createDataType('Any', [], { open: true }));
  session.givenThreads();
  await planConversion(session, inFolder(out, `a.${extension}`), isExtension ? undefined : to);
  places.writable(out);
  if (!isUrl(out) && process.getBuiltinModule('node:fs').statSync(out, { throwIfNoEntry: false })?.isFile())
    throw usageError(`--out takes a folder, but ${out} is a file`);

  const notes = new Notes(out, places);
  const listings: Listing[] = [];
  const isOut = (folder: string): boolean =>
    isWithin(absolute(out), absolute(folder)) && isWithin(absolute(folder), absolute(out));
  for (const operand of operands) listings.push(await listFiles(operand, places, isOut));
  const isAmongSources = [...new Set(listings.map(({ folder }) => absolute(folder)))].some((folder) =>
    isWithin(absolute(out), folder),
  );
  const results = isAmongSources ? await resultsIn(out, notes, extension) : new Set();
  const ignores = (file: string): boolean => results.has(absolute(file));
  const { datasets, ...others } = await findDatasets(
    listings,
    places,
    registry.formats,
    session.sourceFormat(),
    ignores,
  );
  const faults = listings.flatMap((listing) => listing.faults);
  if (!datasets.length)
    throw faults[0] ?? new GeoError('not-found', `found no data that can be read in ${operands.join(', ')}`);
  const wanted = datasets.map(({ source, sidecars, name }): Job => {
    return { version: 1, source, sidecars, out, name: `${name}.${extension}`, flags };
  });
  refuseClashes(wanted);

  const jobs: PlannedJob[] = [];
  for (const job of wanted) {
    const measures = await measure(job, places);
    const done = await notes.outcomeIn(await notes.get(job.name), measures.fingerprint);
    jobs.push({ job, ...measures, done });
    // Otherwise a signal would be heard only at the end.
    if (jobs.length % 256 === 0) await new Promise(setImmediate);
    throwIfAborted(session.signal);
  }
  return { ...others, faults, jobs: jobs.sort((a, b) => b.bytes - a.bytes) };
}

/** The files that earlier runs wrote in this format, which are no sources even where they lie among them. */
async function resultsIn(out: string, notes: Notes, extension: string): Promise<Set<string>> {
  const earlier = (await notes.all()).filter(({ name }) => name.endsWith(`.${extension}`));
  return new Set(
    earlier.flatMap(({ name, files }) =>
      Object.keys(files).map((file) => absolute(inFolder(out, splitPath(name).folder + file))),
    ),
  );
}

/** Letter case doesn't count, as it doesn't on Windows and macOS. */
function refuseClashes(jobs: readonly Job[]): void {
  const fold = (name: string): string => absolute(name).normalize().toLowerCase();
  const sources = new Map(jobs.map(({ source }) => [fold(source), source]));
  const taken = new Map<string, string>();
  for (const { source, out, name } of jobs) {
    const destination = inFolder(out, name);
    const [rival, victim] = [taken.get(fold(destination)), sources.get(fold(destination))];
    if (rival) throw usageError(`${rival} and ${source} would both become ${destination}; convert them apart`);
    if (victim) throw usageError(`the result of ${source} would replace the source ${victim}; choose another --out`);
    taken.set(fold(destination), source);
  }
}
