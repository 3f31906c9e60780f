// V8 lets 64 MB of unused buffers gather on each thread before it frees them, so the large ones are freed by hand.
import { ByteBuffer, type Spool } from '@geo/core/plugin';

/**
 * A buffer of this size comes straight from the system and goes back to it, and takes memory only as far as it is
 * filled. Smaller ones of changing sizes left 40 MB of holes in the heap.
 */
export const AMPLE_BYTES: number = 64 << 20;
/** Up to this size, a buffer grows as usual and keeps its room. */
const MODEST_BYTES = 4 << 20;

let closedPort: MessagePort | undefined;

/** Frees at once the buffer behind an array, which then has a length of 0. Nothing else may use that buffer. */
export function release({ buffer }: ArrayBufferView): void {
  if (!closedPort) {
    closedPort = new MessageChannel().port1;
    closedPort.close();
  }
  // A buffer that is transferred to a closed port is discarded.
  if (buffer.byteLength) closedPort.postMessage(null, [buffer as ArrayBuffer]);
}

/** Makes V8 collect garbage soon, as any new buffer of this size does. */
export function promptCollection(): void {
  release(new Uint8Array(AMPLE_BYTES));
}

/** Makes room in a buffer that is to be released. Once it is large, it grows amply, so that it is seldom copied again. */
export function reserveAmply(buffer: ByteBuffer, count: number): void {
  const { bytes } = buffer;
  if (buffer.length + count <= bytes.length) return;
  buffer.reserve(buffer.length + count > MODEST_BYTES ? Math.max(count, AMPLE_BYTES) : count);
  release(bytes);
}

/** Frees the room that a rare large tile has left in a buffer which lives on. The buffer's content stays. */
export function shrink(buffer: ByteBuffer): void {
  if (buffer.bytes.length <= MODEST_BYTES + buffer.length) return;
  const { content } = buffer;
  Object.assign(buffer, new ByteBuffer(MODEST_BYTES)).append(content);
  release(content);
}

/** Bytes of a spool that may be released or handed to another thread. */
export async function readOwn(spool: Spool, offset: number, length: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(length);
  await spool.readInto(bytes, offset);
  return bytes;
}
