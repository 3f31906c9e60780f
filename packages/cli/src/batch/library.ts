import type { Bounds, Progress } from '@geo/core/plugin';
import { Arguments, usageError } from '../arguments.js';
import type { Flag, FlagName } from '../flags.js';
import { BATCH_FLAGS, FLAGS } from '../flags.js';
import { Session } from '../session.js';
import type { BatchReport, BatchResult } from './result.js';

/** Options of `batch`. Each means what the flag of that name does for `geo batch`. */
export interface BatchOptions {
  /** The folder for the results. */
  readonly out: string;
  /** A format's name, or an extension such as `shp.zip`. */
  readonly to: string;
  readonly jobs?: number;
  /** A `redis://` or `rediss://` address; it needs `@geo/queue`. */
  readonly queue?: string;
  readonly overwrite?: boolean;
  readonly bounds?: Bounds;
  readonly clip?: boolean;
  readonly where?: string;
  readonly select?: readonly string[];
  /** The new names, by the old ones. */
  readonly rename?: Readonly<Record<string, string>>;
  readonly limit?: number;
  readonly precision?: number;
  readonly crs?: string | number;
  readonly grids?: readonly string[];
  readonly densify?: number;
  readonly decimals?: number;
  readonly threads?: number;
  readonly from?: string;
  readonly layer?: string;
  readonly encoding?: string;
  readonly sourceCrs?: string | number;
  readonly salvage?: boolean;
  readonly strict?: boolean;
  /** Any options of the reader, as plain data. */
  readonly read?: Readonly<Record<string, unknown>>;
  /** Any options of the writer, as plain data. */
  readonly write?: Readonly<Record<string, unknown>>;
  /** The paths or package names of modules, since each thread has to load them itself. */
  readonly plugins?: readonly string[];
  readonly signal?: AbortSignal;
  /** Called as each source ends. */
  readonly onResult?: (result: BatchResult) => void;
  /** Counts sources. */
  readonly onProgress?: (progress: Progress) => void;
}

const FLAG_NAMES: Record<string, FlagName> = { grids: 'grid', plugins: 'plugin', sourceCrs: 'source-crs' };

/**
 * Converts the datasets among files, folders and patterns, as `geo batch` does. A source that fails is among the results,
 * and stops nothing. Run again, it does only what is missing or has changed.
 */
export async function batch(sources: string | readonly string[], options: BatchOptions): Promise<BatchReport> {
  const { signal = new AbortController().signal, onResult, onProgress, ...flags } = options;
  const words = Object.entries(flags).flatMap(([name, value]) => wordsFor(FLAG_NAMES[name] ?? name, value));
  const session = new Session(new Arguments([...words, '--quiet'], [...BATCH_FLAGS, 'plugin', 'quiet']), signal);
  await session.start();
  return (await import('./run-batch.js')).runBatch(session, [sources].flat(), { onResult, onProgress });
}

function wordsFor(name: FlagName, value: unknown): string[] {
  if (!Object.hasOwn(FLAGS, name) || name === 'report') throw usageError(`a batch has no option "${name}"`);
  const flag: Flag = FLAGS[name];
  if (value === undefined || value === false) return [];
  if (!flag.value) return [value === true ? `--${name}` : `--${name}=${value}`];
  return valuesOf(name, value).map((text) => `--${name}=${text}`);
}

function valuesOf(name: FlagName, value: unknown): string[] {
  if (Array.isArray(value)) return name === 'select' ? [value.join(',')] : value;
  if (typeof value !== 'object' || !value) return [String(value)];
  const { minX, minY, maxX, maxY } = value as Bounds;
  if (name === 'bounds') return [[minX, minY, maxX, maxY].join(',')];
  return Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .map(([key, member]) => {
      if (typeof member === 'function')
        throw usageError(`${name}.${key} is a function, which can't go to another thread`);
      return `${key}=${name === 'rename' || typeof member === 'number' ? member : JSON.stringify(member)}`;
    });
}
