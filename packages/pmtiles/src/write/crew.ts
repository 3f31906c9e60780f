import { type PoolWorker, WorkerPool } from '@geo/core/plugin';
import { cut, make } from '../worker.js';

const TASKS = { cut, make };
type Tasks = typeof TASKS;
type Result<Name extends keyof Tasks> = Awaited<ReturnType<Tasks[Name]>>;

/** Work that is done sooner than this is not worth starting threads for. */
const ALONE_MS = 50;
/** How many jobs wait at a worker, so that it isn't idle while the calling thread does one itself. */
const QUEUED = 3;
const YOUNG_HEAP_MB = 4;
/** A job of more bytes stays on the calling thread, so that only one thread's memory grows for it. */
const SHARED_BYTES = 5 << 20;
/** The bytes that the jobs at hand of one worker may have together. */
const QUEUED_BYTES = 4 << 20;

/** Shares jobs between the calling thread and workers, whose results are the same. Only Node has workers. */
export class Crew {
  readonly #threads: number;
  #pool: WorkerPool | undefined;
  /** The bytes of the jobs that each worker has at hand. */
  readonly #held = new Map<PoolWorker, number>();
  #spentMs = 0;

  constructor(threads = 1) {
    this.#threads = threads;
  }

  /** Starts the workers, which otherwise happens once the calling thread has had enough to do. */
  start(): void {
    this.#pool ??= new WorkerPool(this.#threads - 1, '@geo/pmtiles', { youngHeapMb: YOUNG_HEAP_MB });
  }

  /** Does the jobs, several at a time, and gives each one's label and result in their order. */
  async *run<Name extends keyof Tasks, Label>(
    name: Name,
    jobs: AsyncIterable<readonly [label: Label, job: Parameters<Tasks[Name]>[0]]>,
  ): AsyncGenerator<[Label, Result<Name>]> {
    const running: { label: Label; result: Promise<Result<Name>>; isDone: boolean }[] = [];
    for await (const [label, job] of jobs) {
      // Answers come in only between tasks of the event loop.
      if (this.#pool?.workers.length) await new Promise((resolve) => (globalThis as Timers).setImmediate?.(resolve));
      const entry = { label, result: this.do(name, job), isDone: false };
      const settle = (): void => {
        entry.isDone = true;
      };
      entry.result.then(settle, settle);
      running.push(entry);
      while (running[0]?.isDone || running.length > (this.#pool?.workers.length ? QUEUED * this.#threads : 0)) {
        const [first] = running.splice(0, 1);
        yield [first.label, await first.result];
      }
    }
    for (const { label, result } of running) yield [label, await result];
  }

  /** Does one job, whose bytes are given away. */
  async do<Name extends keyof Tasks>(name: Name, job: Parameters<Tasks[Name]>[0]): Promise<Result<Name>> {
    if (this.#spentMs > ALONE_MS) this.start();
    const arrays = Object.values(job).filter((member) => ArrayBuffer.isView(member));
    const bytes = arrays.reduce((sum, array) => sum + array.byteLength, 0);
    const heldBy = (worker: PoolWorker): number => this.#held.get(worker) ?? 0;
    const hasRoom = (worker: PoolWorker): boolean =>
      worker.isReady && worker.load < QUEUED && heldBy(worker) < QUEUED_BYTES;
    const free = bytes > SHARED_BYTES ? [] : this.#pool?.workers.filter(hasRoom);
    const worker = free?.sort((a, b) => a.load - b.load)[0];
    if (worker) {
      this.#held.set(worker, heldBy(worker) + bytes);
      const result = await worker.call<Result<Name>>(
        name,
        job,
        arrays.map(({ buffer }) => buffer),
      );
      this.#held.set(worker, heldBy(worker) - bytes);
      return result;
    }
    const start = performance.now();
    const result = await (TASKS[name] as (job: unknown) => unknown)(job);
    this.#spentMs += performance.now() - start;
    return result as Result<Name>;
  }

  async close(): Promise<void> {
    await this.#pool?.close();
  }
}

type Timers = { setImmediate?(callback: (value: unknown) => void): unknown };
