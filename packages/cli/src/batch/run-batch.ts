import { type Progress, throwIfAborted } from '@geo/core/plugin';
import { usageError } from '../arguments.js';
import type { Session } from '../session.js';
import { failure, type Outcome } from './job.js';
import { JobThreads } from './job-threads.js';
import { inFolder, Places } from './places.js';
import { type PlannedJob, planBatch } from './plan.js';
import type { BatchReport, BatchResult } from './result.js';

/** Memory grows with each, and the disk seldom keeps up with more. */
const USUAL_MOST_JOBS = 16;

export interface Listeners {
  onResult?(result: BatchResult): void;
  onProgress?(progress: Progress): void;
  /** Told what a user would like to know, and is no result. */
  onNotice?(text: string): void;
}

/** Does jobs, and tells of each as it ends. */
export type Runner = (
  jobs: readonly PlannedJob[],
  finish: (job: PlannedJob, outcome: Outcome) => void,
) => Promise<void>;

export function jobsAtOnce({ args }: Session): number {
  const given = args.count('jobs');
  if (given === 0) throw usageError('--jobs takes a number from 1 up');
  return given ?? Math.min(USUAL_MOST_JOBS, process.getBuiltinModule('node:os').availableParallelism());
}

export async function runBatch(
  session: Session,
  operands: readonly string[],
  { onResult, onProgress, onNotice }: Listeners,
): Promise<BatchReport> {
  const places = new Places((name) => session.storageOf(name));
  const run = session.args.has('queue')
    ? await (await import('./on-queue.js')).queueRunner(session, onNotice)
    : threadRunner(session, places, jobsAtOnce(session));
  const { jobs, passedOver, tables, faults } = await planBatch(session, operands, places);
  if (tables.length)
    onNotice?.(
      `${tables[0]}${tables.length > 1 ? ` and ${tables.length - 1} more` : ''}: passed over as metadata of the data beside it; to convert such a file, name it or its extension`,
    );
  const results: BatchResult[] = [];
  const add = (result: BatchResult): void => {
    results.push(result);
    onResult?.(result);
    onProgress?.({ done: results.length, total: jobs.length + faults.length });
  };
  const finish = ({ job }: PlannedJob, outcome: Outcome): void =>
    add({ source: job.source, destination: inFolder(job.out, job.name), ...outcome });
  for (const fault of faults) add({ source: fault.file ?? '', destination: jobs[0].job.out, ...failure(fault) });
  for (const job of jobs) if (job.done) finish(job, job.done);
  const open = jobs.filter(({ done }) => !done);
  if (open.length) await run(open, finish);
  throwIfAborted(session.signal);
  return { results, passedOver };
}

function threadRunner({ args, signal }: Session, places: Places, atOnce: number): Runner {
  return async (jobs, finish) => {
    const threads = new JobThreads({ plugins: args.all('plugin') }, places);
    const waiting = jobs.toReversed();
    const stop = (): Promise<void> => {
      waiting.length = 0;
      return threads.close();
    };
    const work = async (): Promise<void> => {
      for (let next = waiting.pop(); next && !signal.aborted; next = waiting.pop()) {
        const outcome = await threads.run(next.job);
        if (!signal.aborted) finish(next, outcome);
      }
    };
    signal.addEventListener('abort', stop);
    const lanes = Array.from({ length: Math.min(atOnce, jobs.length) }, work);
    try {
      await Promise.all(lanes);
    } finally {
      signal.removeEventListener('abort', stop);
      await stop();
      await Promise.allSettled(lanes);
    }
  };
}
