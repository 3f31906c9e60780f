// Packing is the largest part of making tiles. This packer tries one earlier place for each match, and has no
// setting up to do for each tile. On tiles it was 1.4 to 2.1 times as fast as zlib at level 1, for 3% more bytes.
import { ByteBuffer, viewOf } from '@geo/core/plugin';
import { reserveAmply, shrink } from '../memory.js';
import { BlockWriter } from './block.js';
import { findZlib } from './zlib.js';

/** Deflate, with no name, time or system. */
const HEADER = /* @__PURE__ */ Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 255);
/** A tile's keys, values and features differ, so each stretch gets codes of its own. */
const BLOCK_BYTES = 1 << 15;
const FARTHEST = 1 << 15;
const SHORTEST = 4;
const LONGEST = 258;
const HASH_BITS = 14;

const out = /* @__PURE__ */ new ByteBuffer();
const block = /* @__PURE__ */ new BlockWriter(out, BLOCK_BYTES / SHORTEST);
/** By the hash of four bytes, where they were last seen. */
const places = /* @__PURE__ */ new Int32Array(1 << HASH_BITS);

/** The bytes as a gzip file, which is the same on every platform. */
export function gzip(bytes: Uint8Array): Uint8Array {
  return gzipBriefly(bytes).slice();
}

/** The same without a copy, so the result is valid only until the next call. */
export function gzipBriefly(bytes: Uint8Array): Uint8Array {
  const view = viewOf(bytes);
  const hashBits = Math.min(HASH_BITS, 33 - Math.clz32(bytes.length));
  places.fill(-FARTHEST - 1, 0, 1 << hashBits);
  out.length = 0;
  shrink(out);
  reserveAmply(out, bytes.length >> 1);
  out.append(HEADER);
  let start = 0;
  do {
    const end = findMatches(bytes, view, start, 32 - hashBits);
    block.write(bytes, start, end);
    start = end;
  } while (start < bytes.length);
  out.reserve(8);
  out.view.setUint32(out.length, (findZlib()?.crc32 ?? crc32)(bytes), true);
  out.view.setUint32(out.length + 4, bytes.length, true);
  return out.bytes.subarray(0, out.length + 8);
}

/** Hands the block its matches and the counts of its literals, and gives where it ends. */
function findMatches(bytes: Uint8Array, view: DataView, start: number, hashShift: number): number {
  const { counts } = block.literals;
  const size = bytes.length;
  const end = Math.min(size - SHORTEST, start + BLOCK_BYTES);
  let at = start;
  while (at < end) {
    const word = view.getInt32(at, true);
    const slot = Math.imul(word, 0x9e3779b1) >>> hashShift;
    const earlier = places[slot];
    places[slot] = at;
    if (at - earlier > FARTHEST || view.getInt32(earlier, true) !== word) {
      counts[word & 255]++;
      at++;
      continue;
    }
    const most = Math.min(LONGEST, size - at);
    let length = SHORTEST;
    while (length + 4 <= most) {
      const difference = view.getInt32(at + length, true) ^ view.getInt32(earlier + length, true);
      length += difference ? (31 - Math.clz32(difference & -difference)) >> 3 : 4;
      if (difference) break;
    }
    block.addMatch(at, length, at - earlier);
    at += length;
  }
  if (at >= size - SHORTEST) for (; at < size; at++) counts[bytes[at]]++;
  return at;
}

let crcTable: Int32Array | undefined;

/** For where there is no zlib. */
function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
    return value;
  });
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = crcTable[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
