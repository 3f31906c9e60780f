// The arrays that making a tile needs are cut from one block, which the next tile uses again. Allocated one by one,
// they left twice their size in holes of the heap.
import { ByteBuffer, viewOf } from '@geo/core/plugin';
import { AMPLE_BYTES, release } from '../memory.js';

/** Enough for a tile of the usual limit, and for thinning four of those into one. */
const KEPT_BYTES = 12 << 20;

interface ArrayKind<View> {
  new (buffer: ArrayBuffer, offset: number, length: number): View;
  readonly BYTES_PER_ELEMENT: number;
}

/** The first is kept for good. Arrays are cut from the last. */
const blocks: ArrayBuffer[] = [];
let used = 0;

/** An array that may hold anything, and is valid until the running `withScratch` ends. */
export function scratch<View>(Kind: ArrayKind<View>, length: number): View {
  const bytes = 8 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8);
  if (used + bytes > blocks[blocks.length - 1].byteLength) {
    blocks.push(new ArrayBuffer(Math.max(bytes, AMPLE_BYTES)));
    used = 0;
  }
  used += bytes;
  return new Kind(blocks[blocks.length - 1], used - bytes, length);
}

/** An empty buffer that starts with that much of such room. */
export function scratchBuffer(capacity: number): ByteBuffer {
  const buffer = new ByteBuffer(0);
  buffer.bytes = scratch(Uint8Array, capacity);
  buffer.view = viewOf(buffer.bytes);
  return buffer;
}

/** Does work that never waits, and then takes back the arrays that it asked for. Calls may be nested. */
export function withScratch<Result>(work: () => Result): Result {
  blocks[0] ??= new ArrayBuffer(KEPT_BYTES);
  const [blocksBefore, usedBefore] = [blocks.length, used];
  try {
    return work();
  } finally {
    while (blocks.length > blocksBefore) release(new Uint8Array(blocks.pop() as ArrayBuffer));
    used = usedBefore;
  }
}
