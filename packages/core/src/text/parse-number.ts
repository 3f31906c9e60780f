import { latin1 } from '../bytes/bytes.js';
import { EXACT_DIGITS, POWERS_OF_TEN } from './decimal.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
/** At least the gap between doubles below 1. */
const FRACTION_ERROR = 2 ** -53;

/**
 * Reads the decimal number that starts at `start` into `into[index]`, correctly rounded, and returns where it ends;
 * that is `start` if there is none. Storing it, rather than returning it, spares an allocation.
 */
export function scanNumber(view: DataView, start: number, end: number, into: Float64Array, index: number): number {
  if (end < 4 || start >= end) return scanAny(view, start, end, into, index);
  const isNegative = view.getUint8(start) === MINUS;
  const first = isNegative ? start + 1 : start;
  let at = first;
  let point = -1;
  let whole = 0;
  let part = 0;
  let next = 0;
  // Four bytes at a time: first the whole digits and then, after a point, the decimals. Zeros stand in past the end.
  for (;;) {
    const word = at + 4 <= end ? view.getInt32(at, true) : (view.getInt32(end - 4, true) >>> 8) >> (8 * (at + 3 - end));
    const digits = word ^ 0x30303030;
    const others = ((digits + 0x76767676) | 0 | digits) & 0x80808080;
    if (others === 0) {
      part = part * 10_000 + valueOfFour(digits);
      at += 4;
      continue;
    }
    const count = (31 - Math.clz32(others & (0 - others))) >> 3;
    part = part * POWERS_OF_TEN[count] + valueOfFour((digits << 8) << (24 - 8 * count));
    at += count;
    next = (word >> (8 * count)) & 255;
    if (next !== POINT || point >= 0) break;
    point = at++;
    whole = part;
    part = 0;
  }
  const decimals = point < 0 ? 0 : at - point - 1;
  const digitCount = at - first - (point < 0 ? 0 : 1);
  if (digitCount <= 0 || decimals > EXACT_DIGITS || (next | 32) === LOWER_E)
    return scanAny(view, start, end, into, index);
  const scale = POWERS_OF_TEN[decimals];
  let value = (whole * scale + part) / scale;
  if (digitCount > EXACT_DIGITS) {
    // Rounding twice gives the right double, unless the first rounding's error could tip the second.
    const fraction = part / scale;
    value = whole + (fraction + FRACTION_ERROR);
    const isExact = digitCount - decimals <= EXACT_DIGITS;
    if (!isExact || value !== whole + (fraction - FRACTION_ERROR)) return scanAny(view, start, end, into, index);
  }
  into[index] = isNegative ? -value : value;
  return at;
}

/** The number that four digits make, the first in the lowest byte. */
function valueOfFour(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}

/** Any number, a byte at a time. */
function scanAny(view: DataView, start: number, end: number, into: Float64Array, index: number): number {
  let at = start;
  const sign = at < end ? view.getUint8(at) : 0;
  if (sign === MINUS || sign === PLUS) at++;
  const first = at;
  let mantissa = 0;
  let point = -1;
  let byte = 0;
  for (; at < end; at++) {
    byte = view.getUint8(at);
    if ((byte - ZERO) >>> 0 < 10) mantissa = mantissa * 10 + (byte - ZERO);
    else if (byte === POINT && point < 0) point = at;
    else break;
  }
  const digits = at - first - (point < 0 ? 0 : 1);
  if (digits === 0) return start;
  const decimals = point < 0 ? 0 : at - point - 1;
  const last = (byte | 32) === LOWER_E ? exponentEnd(view, at, end) : at;
  let value: number;
  if (last > at) value = parseByEngine(view, first, last);
  else if (digits <= EXACT_DIGITS) value = mantissa / POWERS_OF_TEN[decimals];
  else value = parseLong(view, first, at, decimals);
  into[index] = sign === MINUS ? -value : value;
  return last;
}

function parseByEngine(view: DataView, start: number, end: number): number {
  return Number(latin1(new Uint8Array(view.buffer, view.byteOffset + start, end - start)));
}

function exponentEnd(view: DataView, letter: number, end: number): number {
  const sign = letter + 1 < end ? view.getUint8(letter + 1) : 0;
  const first = sign === MINUS || sign === PLUS ? letter + 2 : letter + 1;
  let at = first;
  while (at < end && (view.getUint8(at) - ZERO) >>> 0 < 10) at++;
  return at > first ? at : letter;
}

/** Divides a mantissa of up to 30 digits by its power of ten in twice a double's precision. */
function parseLong(view: DataView, start: number, end: number, decimals: number): number {
  let head = 0;
  let tail = 0;
  let digits = 0;
  for (let at = start; at < end; at++) {
    const byte = view.getUint8(at);
    if (byte === POINT) continue;
    if (digits++ < EXACT_DIGITS) head = head * 10 + (byte - ZERO);
    else tail = tail * 10 + (byte - ZERO);
  }
  if (digits <= 2 * EXACT_DIGITS && decimals < POWERS_OF_TEN.length && head >= 1e9) {
    const shift = POWERS_OF_TEN[digits - EXACT_DIGITS];
    const divisor = POWERS_OF_TEN[decimals];
    const high = head * shift;
    const rough = (high + tail) / divisor;
    const back = rough * divisor;
    const missing = high - back + tail + (productError(head, shift, high) - productError(rough, divisor, back));
    const correction = missing / divisor;
    // Too near the middle between two doubles, this precision can't tell which is right.
    const doubt = rough * 1e-22;
    if (rough + (correction + doubt) === rough + (correction - doubt)) return rough + correction;
  }
  return parseByEngine(view, start, end);
}

/** What rounding took from the product of two doubles, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const aSplit = 134_217_729 * a;
  const aHigh = aSplit - (aSplit - a);
  const bSplit = 134_217_729 * b;
  const bHigh = bSplit - (bSplit - b);
  return aHigh * bHigh - product + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

/** A number that was read from `bytes[start..end)`, or the `bigint` if it is a whole one beyond 2^53. */
export function exactNumber(value: number, bytes: Uint8Array, start: number, end: number): number | bigint {
  if (Math.abs(value) <= Number.MAX_SAFE_INTEGER || end - start > 310) return value;
  const digits = /^[+-]?\d+(?=(\.0*)?$)/.exec(latin1(bytes, start, end));
  return digits ? BigInt(digits[0]) : value;
}
