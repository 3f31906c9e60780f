import { LazPerf } from './laz-perf.js';

/** A whole chunk, as laz-perf is to see it. */
export interface Job {
  /** In shared memory, where the records then take their place. */
  readonly bytes: Uint8Array;
  readonly format: number;
  readonly recordLength: number;
  readonly count: number;
}

interface Thread {
  readonly workerData: WebAssembly.Module;
  readonly parentPort: {
    on(event: 'message', listener: (job: Job) => void): void;
    postMessage(isDecoded: boolean): void;
  };
}

/** Does the jobs in order. What is wrong with one that fails is for the main thread to find out. */
export function serve({ workerData, parentPort }: Thread): void {
  let queue = Promise.resolve();
  parentPort.on('message', (job) => {
    queue = queue.then(async () => parentPort.postMessage(await decode(job, workerData).catch(() => false)));
  });
}

async function decode({ bytes, format, recordLength, count }: Job, module: WebAssembly.Module): Promise<boolean> {
  const lazPerf = await LazPerf.take(module);
  lazPerf.open(bytes, format, recordLength);
  lazPerf.read(count, new Uint8Array(bytes.buffer));
  if (lazPerf.position !== bytes.length) return false;
  lazPerf.release();
  return true;
}
