// For `Rows.print`: cells of a file that can go to a writer as they lie.
import type { ViewedBytes } from '../bytes/append-range.js';
import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { EXACT_DIGITS } from './decimal.js';

const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;

/**
 * Adds text that has no quote, backslash or control character, and tells whether it is all ASCII. Whether other bytes
 * are UTF-8 is for the caller to know. For text with such a character it adds nothing, and gives false.
 */
export function copyPlainText(
  out: ByteBuffer,
  { bytes, view }: ViewedBytes,
  start: number,
  end: number,
): 'ascii' | 'other' | false {
  out.reserve(end - start + 3);
  const target = out.view;
  const shift = out.length - start;
  let all = 0;
  let special = 0;
  for (let at = start; at < end; at += 4) {
    const inside = at + 4 <= end ? -1 : ~(-1 << (8 * (end - at)));
    const word = at + 4 <= bytes.length ? view.getInt32(at, true) : lastWord(bytes, at);
    target.setInt32(at + shift, word, true);
    all |= word & inside;
    special |= specialBytes(word) & inside;
  }
  if (special !== 0) return false;
  out.length = end + shift;
  return all & HIGH_BITS ? 'other' : 'ascii';
}

/** The last one to three bytes, the first in the lowest place. */
function lastWord(bytes: Uint8Array, start: number): number {
  let word = 0;
  for (let at = bytes.length - 1; at >= start; at--) word = (word << 8) | bytes[at];
  return word;
}

/** Sets the high bit of the first byte, at least, that is a control character, a quote or a backslash. */
function specialBytes(word: number): number {
  const controls = (word - 0x20 * ONES) | 0;
  const quotes = ((word ^ (0x22 * ONES)) - ONES) | 0;
  const backslashes = ((word ^ (0x5c * ONES)) - ONES) | 0;
  return (controls | quotes | backslashes) & ~word & HIGH_BITS;
}

/**
 * Adds a number of a few digits, perhaps with a minus and a point, as `out.number` would: without its last zeros it is
 * already in its shortest form. For any other text it adds nothing, and gives false.
 */
export function copyPlainNumber(out: ByteBuffer, bytes: Uint8Array, start: number, cellEnd: number): boolean {
  out.reserve(cellEnd - start + 1);
  const target = out.bytes;
  const shift = out.length - start;
  const digitsAt = bytes[start] === MINUS ? start + 1 : start;
  let point = cellEnd;
  target[start + shift] = MINUS;
  for (let at = digitsAt; at < cellEnd; at++) {
    const byte = bytes[at];
    target[at + shift] = byte;
    if ((byte - ZERO) >>> 0 < 10) continue;
    if (byte !== POINT || point < cellEnd) return false;
    point = at;
  }
  let end = cellEnd;
  while (end > point && bytes[end - 1] <= ZERO) end--;
  if (point <= digitsAt || end - digitsAt > EXACT_DIGITS) return false;
  // Zeros in front are dropped, and the smallest fractions are written with an exponent.
  if (bytes[digitsAt] === ZERO && (point > digitsAt + 1 || end - point > 7)) return false;
  out.length = end + shift;
  return true;
}
