import { type JobsOptions, Queue } from 'bullmq';
import { Connection, pause, QUEUE_NAME } from './connection.js';

/** One piece of work. */
export interface QueueJob {
  /** The same for the same work, which is then on the queue once however often it is submitted. */
  readonly id: string;
  /** Anything that JSON holds. */
  readonly data: unknown;
}

/** Options of `submitJobs`. */
export interface SubmitOptions {
  /** Called once for each job, by its index: with what the worker returned, or with the message of its last failure. */
  readonly onResult: (index: number, result: { readonly value?: unknown; readonly error?: string }) => void;
  /** Told when no worker is there. */
  readonly onNotice?: (text: string) => void;
  /** Ends the waiting. The jobs stay on the queue. */
  readonly signal?: AbortSignal;
}

const JOB_OPTIONS: JobsOptions = {
  attempts: 4,
  backoff: { type: 'exponential', delay: 1000 },
  // Results that nobody collects must not pile up. One that is dropped too soon is taken for a lost job.
  removeOnComplete: { count: 2000 },
  removeOnFail: { count: 2000 },
};
/** A server that is back within this time costs nothing but the wait. */
const OUTAGE_MS = 10_000;
const POLL_MS = 100;
/** After this long without a result, it is time to look for lost jobs and for workers. */
const QUIET_MS = 2000;
const JOBS_AT_ONCE = 500;

/**
 * Puts jobs on the queue at a `redis://` or `rediss://` address, in order, and waits for their results.
 * Those that are there already are only waited for, and those that the server loses are put on it again.
 */
export async function submitJobs(address: string, jobs: readonly QueueJob[], options: SubmitOptions): Promise<void> {
  const connection = await Connection.open(address);
  try {
    await new Submission(connection, jobs, options).run();
  } finally {
    connection.close();
  }
}

/** Asks for results rather than listening for them, since events that come while the connection is down are missed. */
class Submission {
  readonly #connection: Connection;
  readonly #queue: Queue;
  readonly #jobs: readonly QueueJob[];
  readonly #options: SubmitOptions;
  /** The indexes of the jobs without a result, by their ids in BullMQ. */
  readonly #open = new Map<string, number[]>();
  #hasAskedForWorkers = false;

  constructor(connection: Connection, jobs: readonly QueueJob[], options: SubmitOptions) {
    this.#connection = connection;
    this.#queue = new Queue(QUEUE_NAME, { connection: connection.client });
    // Each command reports its own failure.
    this.#queue.on('error', () => undefined);
    this.#jobs = jobs;
    this.#options = options;
    for (const [index, { id }] of jobs.entries()) {
      // BullMQ takes no id that is a number or has a colon.
      const key = `job-${encodeURIComponent(id)}`;
      this.#open.set(key, [...(this.#open.get(key) ?? []), index]);
    }
  }

  async run(): Promise<void> {
    // What ended before this run may no longer be true, and its id would keep the job from being added.
    await this.#remove(await this.#ended());
    await this.#addOpen();
    for (let lastHeard = Date.now(); this.#open.size; ) {
      await pause(POLL_MS, this.#options.signal);
      if (await this.#collect()) lastHeard = Date.now();
      else if (Date.now() - lastHeard > QUIET_MS) {
        await this.#lookIntoSilence();
        lastHeard = Date.now();
      }
    }
  }

  #ask<T>(commands: Promise<T>): Promise<T> {
    return this.#connection.within(OUTAGE_MS, commands, this.#options.signal);
  }

  async #ended(): Promise<string[]> {
    return (await this.#ask(this.#queue.getRanges(['completed', 'failed'], 0, -1))).filter((id) => this.#open.has(id));
  }

  async #remove(ids: readonly string[]): Promise<void> {
    await this.#ask(Promise.all(ids.map((id) => this.#queue.remove(id))));
  }

  async #addOpen(): Promise<void> {
    const open = [...this.#open];
    for (let first = 0; first < open.length; first += JOBS_AT_ONCE) {
      const some = open.slice(first, first + JOBS_AT_ONCE).map(([jobId, [index]]) => ({
        name: QUEUE_NAME,
        data: this.#jobs[index].data,
        opts: { ...JOB_OPTIONS, jobId },
      }));
      await this.#ask(this.#queue.addBulk(some));
    }
  }

  /** Says whether there were any results. */
  async #collect(): Promise<boolean> {
    const ids = await this.#ended();
    const jobs = await this.#ask(Promise.all(ids.map((id) => this.#queue.getJob(id))));
    for (const [k, job] of jobs.entries()) {
      // Another program that waits for the same job has taken its result, and may have added it anew.
      if (!job?.finishedOn) continue;
      // Even a job that succeeded keeps the reason of an earlier attempt that failed.
      const result = job.returnvalue ? { value: job.returnvalue.value } : { error: job.failedReason };
      for (const index of this.#open.get(ids[k]) ?? []) this.#options.onResult(index, result);
      this.#open.delete(ids[k]);
    }
    await this.#remove(ids.filter((id) => !this.#open.has(id)));
    return ids.length > 0;
  }

  async #lookIntoSilence(): Promise<void> {
    const queue = this.#queue;
    const queued = await this.#ask(queue.getJobCountByTypes('waiting', 'active', 'delayed'));
    if (queued < this.#open.size) await this.#addOpen();
    if (this.#hasAskedForWorkers) return;
    // Some hosts don't tell who is connected.
    this.#hasAskedForWorkers = (await this.#ask(queue.getWorkersCount().catch(() => 1))) === 0;
    if (this.#hasAskedForWorkers)
      this.#options.onNotice?.(`${this.#connection.name}: waiting for a worker; start one with "geo worker"`);
  }
}
