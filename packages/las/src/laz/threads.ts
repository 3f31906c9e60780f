import { loadLazPerf } from './load.js';
import type { Job } from './worker.js';

/** The little that is used of Node's modules, which this package can't import. */
interface NodeWorker {
  on(event: 'message', listener: (isDecoded: boolean) => void): void;
  on(event: 'error' | 'exit', listener: () => void): void;
  postMessage(job: Job): void;
  ref(): void;
  unref(): void;
  terminate(): Promise<number>;
}

interface NodeGlobals {
  readonly process?: {
    getBuiltinModule?: {
      (name: 'node:os'): { availableParallelism(): number };
      (name: 'node:worker_threads'): { Worker: new (script: string, options: object) => NodeWorker };
    };
  };
}

/** Gives the records, once. Copied only when they are wanted, they are collected sooner. */
export type Decoded = () => Uint8Array;

/** Each takes about 15 MB. */
const MAX_THREADS = 3;
const IDLE_MS = 1000;

const builtIn = (globalThis as NodeGlobals).process?.getBuiltinModule;
const threads = new Set<Thread>();
/** Where one thread fails, as under Node's permission model, the next would too. */
let hasFailed = false;

/** A worker that holds up the end of the process only while it has work, and ends when it has had none for a while. */
class Thread {
  readonly waiting: ((isDecoded: boolean) => void)[] = [];
  /** Buffers that are handed back and forth would be garbage that no thread hurries to collect. */
  readonly #spare: SharedArrayBuffer[] = [];
  readonly #worker: NodeWorker;
  #idle: ReturnType<typeof setTimeout> | undefined;

  constructor(worker: NodeWorker) {
    this.#worker = worker;
    worker.on('message', (isDecoded) => this.#answer(isDecoded));
    worker.on('error', () => {
      hasFailed = true;
    });
    worker.on('exit', () => {
      threads.delete(this);
      for (const resolve of this.waiting.splice(0)) resolve(false);
    });
    threads.add(this);
  }

  async decode(job: Job): Promise<Decoded | undefined> {
    const length = job.count * job.recordLength;
    const room = Math.max(length, job.bytes.length);
    let shared = this.#spare.pop();
    if (!shared || shared.byteLength < room) shared = new SharedArrayBuffer(room);
    const bytes = new Uint8Array(shared, 0, job.bytes.length);
    bytes.set(job.bytes);
    clearTimeout(this.#idle);
    this.#worker.ref();
    this.#worker.postMessage({ ...job, bytes });
    if (!(await new Promise((resolve) => this.waiting.push(resolve)))) return undefined;
    return () => {
      this.#spare.push(shared);
      return new Uint8Array(shared, 0, length).slice();
    };
  }

  #answer(isDecoded: boolean): void {
    this.waiting.shift()?.(isDecoded);
    if (this.waiting.length) return;
    this.#worker.unref();
    this.#idle = setTimeout(() => {
      threads.delete(this);
      void this.#worker.terminate();
    }, IDLE_MS);
    (this.#idle as { unref?(): void }).unref?.();
  }
}

/** The records of a chunk, decoded on another thread. Undefined if there is none, or the chunk is not sound. */
export async function decodeInThread(job: Job): Promise<Decoded | undefined> {
  if (!builtIn || hasFailed) return undefined;
  try {
    const most = Math.min(MAX_THREADS, builtIn('node:os').availableParallelism());
    if (most < 2) return undefined;
    const [workerData, { workerScript }] = await Promise.all([loadLazPerf(), import('#laz-perf')]);
    const [freest] = [...threads].sort((a, b) => a.waiting.length - b.waiting.length);
    if (freest && (!freest.waiting.length || threads.size >= most)) return await freest.decode(job);
    // The program's own flags and preloads are not for the worker, and its output is not to be piped to the program's.
    const options = { eval: true, workerData, execArgv: [], env: {}, stdout: true, stderr: true };
    return await new Thread(new (builtIn('node:worker_threads').Worker)(workerScript, options)).decode(job);
  } catch {
    hasFailed = true;
    return undefined;
  }
}
