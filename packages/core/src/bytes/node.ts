import type { Native } from './native.js';

const buffers = process.getBuiltinModule('node:buffer');
/** Looked up once, since the global `Buffer` is a getter that takes as long as a short search. */
const indexOf: (this: Uint8Array, byte: number, start: number) => number = buffers.Buffer.prototype.indexOf;

/** From this length on, text beyond ASCII is decoded several times as fast by way of UTF-16. */
const LONG_TEXT_BYTES = 2048;
const LARGE_BYTES = 1 << 16;
const PRIMER_BYTES = 16 << 20;

let isPrimed = false;

export const native: Native = {
  allocate(length) {
    // glibc hands freed memory back to the system, only to fetch it again page by page, until it has once seen a large
    // block freed. This one is never touched, so it costs nothing, and it makes copying a shapefile a tenth faster.
    if (!isPrimed && length >= LARGE_BYTES) isPrimed = Buffer.allocUnsafeSlow(PRIMER_BYTES).length > 0;
    return new Uint8Array(Buffer.allocUnsafeSlow(length).buffer, 0, length);
  },
  findByte: (bytes, byte, start) => indexOf.call(bytes, byte, start),
  isUtf8: buffers.isUtf8,
  decodeUtf8(bytes) {
    if (bytes.length < LONG_TEXT_BYTES || buffers.isAscii(bytes) || !buffers.isUtf8(bytes)) return undefined;
    return buffers.transcode(bytes, 'utf8', 'utf16le').toString('utf16le');
  },
};
