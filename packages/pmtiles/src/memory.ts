// V8 lets 64 MB of unused buffers gather on each thread before it frees them, so the large ones are freed by hand.
import { ByteBuffer, type Spool } from '@geo/core/plugin';

/** A smaller array is cheaper to leave to the garbage collector. */
const LEAST_TEMPORARY_BYTES = 1 << 15;

let closedPort: MessagePort | undefined;
const temporaries: ArrayBufferView[] = [];

/** Frees at once the buffer behind an array, which then has a length of 0. Nothing else may use that buffer. */
export function release({ buffer }: ArrayBufferView): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  // A buffer that is transferred to a closed port is discarded.
  if (buffer.byteLength) closedPort.postMessage(null, [buffer as ArrayBuffer]);
}

/** Marks a new array as one that may be released when the running `withTemporaries` ends. */
export function temporary<View extends ArrayBufferView>(array: View): View {
  if (array.buffer.byteLength >= LEAST_TEMPORARY_BYTES) temporaries.push(array);
  return array;
}

/** Does work that never waits, and then releases its temporary arrays. */
export function withTemporaries<Result>(work: () => Result): Result {
  try {
    return work();
  } finally {
    for (const array of temporaries.splice(0)) release(array);
  }
}

/** A temporary array of at least that length: the old one if that is long enough, and else a new one in its place. */
export function reused(old: Int32Array, length: number): Int32Array {
  if (old.length >= length) return old;
  const longer = Math.max(length, 2 * old.length);
  if (old.byteLength >= LEAST_TEMPORARY_BYTES) release(old);
  return temporary(new Int32Array(longer));
}

/** Empties a buffer, and gives it temporary room for at least that many bytes. */
export function reuse(buffer: ByteBuffer, capacity: number): void {
  buffer.length = 0;
  if (buffer.bytes.length >= capacity) return;
  Object.assign(buffer, new ByteBuffer(Math.max(capacity, 2 * buffer.bytes.length)));
  temporary(buffer.bytes);
}

/** Bytes of a spool that may be released or handed to another thread. */
export async function readOwn(spool: Spool, offset: number, length: number): Promise<Uint8Array> {
  const bytes = await spool.read(offset, length);
  // A spool in memory gives views of its pages, whose size is a power of two.
  const mayBeShared = length < bytes.buffer.byteLength || Number.isInteger(Math.log2(length));
  return mayBeShared ? new Uint8Array(bytes) : bytes;
}
