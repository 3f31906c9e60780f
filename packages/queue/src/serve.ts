import { Worker } from 'bullmq';
import { Connection, QUEUE_NAME } from './connection.js';

/** Options of `serveJobs`. */
export interface ServeOptions {
  /** How many jobs are done at a time; 1 by default. */
  readonly jobs?: number;
  /** Has the worker take no more jobs, and end once those that it has are done. */
  readonly signal: AbortSignal;
  /** Told when the worker is ready, and when the connection goes and comes back. */
  readonly onNotice?: (text: string) => void;
}

/** A live worker renews its locks at half this time. Those of a killed one run out, and its jobs go to another. */
const LOCK_MS = 10_000;
const LOCK_CHECK_MS = 3000;
/** A job whose workers die more often than this is taken to be the cause, and fails. */
const MOST_DEATHS = 3;
/** How long the last results may take to reach the server. */
const CLOSING_MS = 3000;

/**
 * Does the jobs on the queue at a `redis://` or `rediss://` address until the signal. A job for which `handle` throws is
 * tried up to three more times, after 1, 2 and 4 seconds. `handle` must not block the thread, which renews the locks.
 */
export async function serveJobs(
  address: string,
  handle: (data: unknown) => Promise<unknown>,
  { jobs = 1, signal, onNotice }: ServeOptions,
): Promise<void> {
  const connection = await Connection.open(address);
  const running = new Set<Promise<unknown>>();
  const work = async ({ data }: { data: unknown }): Promise<{ value: unknown }> => {
    const job = handle(data);
    running.add(job);
    try {
      return { value: await job };
    } finally {
      running.delete(job);
    }
  };
  const worker = new Worker(QUEUE_NAME, work, {
    connection: connection.client,
    concurrency: jobs,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_CHECK_MS,
    maxStalledCount: MOST_DEATHS,
    runRetryDelay: 1000,
  });
  let lastNotice = '';
  const tell = (text: string): void => {
    if (text !== lastNotice && !signal.aborted) onNotice?.(`${connection.name}: ${text}`);
    lastNotice = text;
  };
  const { client } = connection;
  worker.on('error', (error) => client.status === 'ready' && tell(connection.describe(error)));
  client.on('reconnecting', () => tell('the connection is lost; trying again'));
  client.on('ready', () => tell('waiting for jobs'));
  try {
    await connection.within(CLOSING_MS, worker.waitUntilReady());
    tell('waiting for jobs');
    if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
  } finally {
    const closing = worker.close();
    // A job that was being fetched when the signal came starts only afterwards.
    do {
      await Promise.allSettled(running);
      await connection.within(CLOSING_MS, closing).catch(() => undefined);
    } while (running.size);
    void worker.disconnect().catch(() => undefined);
    connection.close();
  }
}
