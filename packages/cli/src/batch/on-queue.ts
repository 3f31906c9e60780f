// Both ends of a batch on a queue.

import { GeoError } from '@geo/core/plugin';
import { usageError } from '../arguments.js';
import { locateModule } from '../plugin.js';
import type { Session } from '../session.js';
import { checkedJob, failure, type Job, type Outcome } from './job.js';
import { JobThreads } from './job-threads.js';
import { isFolder } from './list-files.js';
import { absolute, digest, inFolder, isUrl, Places } from './places.js';
import { jobsAtOnce, type Runner } from './run-batch.js';

const QUEUE_PACKAGE = '@geo/queue';

async function loadQueue(): Promise<typeof import('@geo/queue')> {
  const url = await locateModule(QUEUE_PACKAGE).catch(() => {
    throw new GeoError('unsupported', `--queue needs the package ${QUEUE_PACKAGE}; install it beside the command`);
  });
  return import(url);
}

/** A worker has another current folder. */
function forAnyMachine(job: Job): Job {
  const flags = job.flags.map((flag) => flag.replace(/(?<=^--grid=).*/s, absolute));
  return { ...job, source: absolute(job.source), out: absolute(job.out), flags };
}

export async function queueRunner({ args, signal }: Session, onNotice?: (text: string) => void): Promise<Runner> {
  const { submitJobs } = await loadQueue();
  if (args.has('jobs')) onNotice?.('--jobs changes nothing on a queue; give it to each "geo worker"');
  return async (planned, finish) => {
    const jobs = planned.map(({ job, fingerprint }) => {
      const data = forAnyMachine(job);
      return { id: digest(fingerprint, JSON.stringify(data)), data };
    });
    await submitJobs(args.text('queue') as string, jobs, {
      signal,
      onNotice,
      onResult: (index, { value, error }) =>
        finish(
          planned[index],
          isOutcome(value) ? value : failure(new GeoError('io', error ?? 'the worker gave no result')),
        ),
    });
  };
}

function isOutcome(value: unknown): value is Outcome {
  const { status = '', warnings, error } = (value ?? {}) as Partial<Outcome>;
  return (
    Array.isArray(warnings) && (status === 'failed' ? Boolean(error) : ['converted', 'unchanged'].includes(status))
  );
}

/** Does the jobs of a queue until the command is told to end. */
export async function work(session: Session): Promise<void> {
  const { args, signal, terminal } = session;
  const [address, given] = [args.text('queue'), args.text('root')];
  if (!address) throw usageError('a worker needs --queue redis://HOST:PORT');
  if (given !== undefined && !isUrl(given) && !isFolder(given)) throw usageError(`--root takes a folder, not ${given}`);
  const root = given && absolute(given);
  const threads = new JobThreads({ plugins: args.all('plugin'), root }, new Places((name) => session.storageOf(name)));
  const attempt = async (data: unknown): Promise<Outcome> => {
    const job = checkedJob(data, root);
    const outcome = await threads.run(job);
    if (!outcome.error) terminal.say(`${job.source} -> ${inFolder(job.out, job.name)}`);
    return outcome;
  };
  const handle = async (data: unknown): Promise<Outcome> => {
    const outcome = await attempt(data).catch(failure);
    if (outcome.error) terminal.say(`geo: ${outcome.error.message}`);
    // The queue tries again what throws. Bad data would only fail again.
    if (outcome.error?.code === 'io') throw new Error(outcome.error.message);
    return outcome;
  };
  const onNotice = (text: string): void => terminal.say(`geo: ${text}`);
  const { serveJobs } = await loadQueue();
  await serveJobs(address, handle, { jobs: jobsAtOnce(session), signal, onNotice }).finally(() => threads.close());
}
