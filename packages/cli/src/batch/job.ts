import { GeoError, splitPath } from '@geo/core/plugin';
import { Arguments } from '../arguments.js';
import type { FlagName } from '../flags.js';
import { CONVERT_FLAGS } from '../flags.js';
import { parseOptions } from '../options.js';
import { absolute, digest, inFolder, isWithin, type Places } from './places.js';
import type { BatchResult, BatchWarning } from './result.js';

/** One source of a batch, as plain data. */
export interface Job {
  readonly version: 1;
  readonly source: string;
  /** The names of the files beside the source that belong to it. */
  readonly sidecars: readonly string[];
  /** The batch's folder. */
  readonly out: string;
  /** Of the result, from that folder on. */
  readonly name: string;
  /** Those of `geo convert`, each as one word. */
  readonly flags: readonly string[];
}

/** What came of a job. */
export type Outcome = Omit<BatchResult, 'source' | 'destination'>;

/** They change no result. */
const IDLE_FLAGS: readonly FlagName[] = ['overwrite', 'threads'];

export function failure(error: unknown, warnings: readonly BatchWarning[] = []): Outcome {
  const { name, code, message = String(error) } = (error ?? {}) as Partial<GeoError>;
  // The system's own errors have codes such as EIO.
  const kind = name === 'GeoError' ? String(code) : /^E[A-Z]+$/.test(String(code)) ? 'io' : 'malformed';
  return { status: 'failed', warnings, error: { code: kind, message } };
}

export function filesOf({ source, sidecars }: Pick<Job, 'source' | 'sidecars'>): string[] {
  return [source, ...sidecars.map((name) => splitPath(source).folder + name)];
}

function gridsOf(args: Arguments): string[] {
  return [args.all('grid'), parseOptions('write', args.all('write')).grids ?? []].flat().map(String);
}

/** What tells whether a source or an option has changed, and how large the source is. */
export async function measure(job: Job, places: Places): Promise<{ fingerprint: string; bytes: number }> {
  const args = new Arguments(job.flags, CONVERT_FLAGS);
  const stampsOf = (files: readonly string[]): Promise<string[]> =>
    Promise.all(files.map(async (file) => (await places.stamp(file).catch(() => undefined)) ?? '0'));
  const stamps = await stampsOf(filesOf(job));
  // A grid counts by its content, since its path is spelled otherwise on a queue.
  const options = CONVERT_FLAGS.filter((flag) => args.has(flag) && flag !== 'grid' && !IDLE_FLAGS.includes(flag))
    .sort()
    .map((flag) => [flag, args.all(flag)]);
  const name = job.source.slice(splitPath(job.source).folder.length);
  return {
    fingerprint: digest(JSON.stringify([name, job.sidecars, stamps, options, await stampsOf(gridsOf(args))])),
    bytes: stamps.reduce((sum, stamp) => sum + Number.parseInt(stamp, 10), 0),
  };
}

/** Takes what came from a queue for a job, if it is one and keeps within the root. No flag that loads code is allowed. */
export function checkedJob(data: unknown, root: string | undefined): Job {
  const refuse = (reason: string): GeoError => new GeoError('refused', `the worker refuses the job: ${reason}`);
  const { version, source, sidecars, out, name, flags } = (data ?? {}) as Job;
  if (version !== 1) throw refuse('it is not from this version of geo');
  const areTexts = (list: unknown): boolean =>
    Array.isArray(list) && list.every((item) => typeof item === 'string' && item !== '' && !item.includes('\0'));
  if (!areTexts([source, out, name]) || !areTexts(sidecars) || !areTexts(flags)) throw refuse('it is malformed');
  const isPlain = (step: string): boolean => !/^\.{0,2}$|[/\\]/.test(step);
  if (![...sidecars, ...name.split('/')].every(isPlain)) throw refuse('a name leads out of its folder');
  if (absolute(source) !== source || absolute(out) !== out) throw refuse('its paths are not absolute');
  const job = { version, source, sidecars, out, name, flags };
  const args = new Arguments(flags, CONVERT_FLAGS);
  if (args.operands.length || flags.includes('--')) throw refuse('it has words that are no flags');
  for (const file of [...filesOf(job), out, inFolder(out, name), ...gridsOf(args)]) checkWithin(root, file);
  return job;
}

export function checkWithin(root: string | undefined, file: string): void {
  if (root !== undefined && (absolute(file) !== file || !isWithin(root, file)))
    throw new GeoError('refused', "it lies outside the worker's --root", { file: file.replace(/\/\/.*@|\?.*/gs, '') });
}
