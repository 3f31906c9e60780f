import { viewOf } from '@geo/core/plugin';

/** Up to this length, copying by words is faster than making a subarray to copy from. */
const SHORT_BYTES = 64;
// The low two bits of an element's first byte: it is literal bytes, or a copy with a distance of 1, 2 or 4 bytes.
const LITERAL = 0;
const NEAR_COPY = 1;
const FAR_COPY = 3;

/**
 * Unpacks Snappy into `page`, which must have the size that the data states. hysnappy gives a new array for each
 * page, and collecting those costs more than its WebAssembly gains.
 */
export function unpackSnappy(packed: Uint8Array, page: Uint8Array): Uint8Array {
  if (!unpack(packed, page)) throw new Error("a page's Snappy data doesn't give its size");
  return page;
}

/** Tells whether the data was sound and filled the page. */
function unpack(packed: Uint8Array, page: Uint8Array): boolean {
  const source = viewOf(packed);
  const target = viewOf(page);
  const packedEnd = packed.length;
  const pageEnd = page.length;
  let at = 0;
  let done = 0;
  // The size comes first, and is known already.
  while (packed[at++] > 127);
  while (at < packedEnd) {
    const tag = packed[at++];
    const kind = tag & 3;
    let length = (tag >> 2) + 1;
    // A long literal's length, or a copy's distance, follows in up to four bytes.
    const size = kind === LITERAL ? Math.max(0, length - 60) : kind === FAR_COPY ? 4 : kind;
    let stated = 0;
    if (at + size > packedEnd) return false;
    for (let k = 0; k < size; k++) stated |= packed[at++] << (8 * k);
    if (kind === LITERAL) {
      if (size) length = stated + 1;
      if (stated < 0 || at + length > packedEnd || done + length > pageEnd) return false;
      if (length > SHORT_BYTES || at + length + 8 > packedEnd || done + length + 8 > pageEnd)
        page.set(packed.subarray(at, at + length), done);
      else copyWords(source, at, target, done, length);
      at += length;
    } else {
      const back = kind === NEAR_COPY ? ((tag >> 5) << 8) | stated : stated;
      if (kind === NEAR_COPY) length = ((tag >> 2) & 7) + 4;
      if (back <= 0 || back > done || done + length > pageEnd) return false;
      // A copy may overlap what it makes, and so repeat a pattern that is shorter than a word.
      if (back < 4 || done + length + 8 > pageEnd) for (let k = done; k < done + length; k++) page[k] = page[k - back];
      else copyWords(target, done - back, target, done, length);
    }
    done += length;
  }
  return at === packedEnd && done === pageEnd;
}

/** Copies up to seven bytes too many. */
function copyWords(source: DataView, from: number, target: DataView, to: number, length: number): void {
  for (let k = 0; k < length; k += 8) {
    target.setInt32(to + k, source.getInt32(from + k, true), true);
    target.setInt32(to + k + 4, source.getInt32(from + k + 4, true), true);
  }
}
