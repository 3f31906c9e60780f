import { GeoError, WorkerPool } from '@geo/core/plugin';
import { failure, type Job, type Outcome } from './job.js';
import type { Places } from './places.js';
import type { Setting } from './run-job.js';
import { Staging } from './staging.js';

/** Runs each job on a thread that has no other, so that a job which ends its thread harms nothing else. */
export class JobThreads {
  readonly #setting: Setting;
  readonly #places: Places;
  readonly #idle: WorkerPool[] = [];
  readonly #all = new Set<WorkerPool>();
  #isClosed = false;

  constructor(setting: Setting, places: Places) {
    this.#setting = setting;
    this.#places = places;
  }

  async run(job: Job): Promise<Outcome> {
    const pool = this.#idle.pop() ?? new WorkerPool(this.#isClosed ? 0 : 1, import.meta.url);
    const [worker] = pool.workers;
    if (!worker) return failure(new GeoError('unsupported', 'no worker thread can be started'));
    this.#all.add(pool);
    try {
      const outcome = await worker.call<Outcome>('runJob', { ...this.#setting, job });
      this.#idle.push(pool);
      return outcome;
    } catch (error) {
      this.#all.delete(pool);
      await pool.close();
      await this.#clearAfter(job).catch(() => undefined);
      // Not `io`, for which a queue would try again.
      return failure(new GeoError('limit', (error as Error).message, { file: job.source }));
    }
  }

  /** Ends the threads. Jobs that are under way fail, and leave nothing behind. */
  async close(): Promise<void> {
    this.#isClosed = true;
    await Promise.all([...this.#all].map((pool) => pool.close()));
  }

  async #clearAfter({ out, name }: Job): Promise<void> {
    await new Staging(this.#places.writable(out), out, name).clear();
  }
}
