import { latin1 } from '../io/bytes.js';
import { POWERS_OF_TEN } from './decimal.js';

const PLUS = 43;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const LOWER_E = 101;
/** A double holds any number of this many digits exactly. */
const EXACT_DIGITS = 15;
/** As far as the fast path may look ahead. */
const FAST_BYTES = 28;
/** At least the gap between doubles below 1. */
const FRACTION_ERROR = 2 ** -53;

/**
 * Reads the decimal number that starts at `start` into `into[index]`, correctly rounded, and returns where it ends;
 * that is `start` if there is none. Storing it, rather than returning it, spares an allocation.
 */
export function scanNumber(bytes: Uint8Array, start: number, end: number, into: Float64Array, index: number): number {
  // Nearly all numbers have few whole digits and no exponent. Their parts fit small integers, which are fastest.
  if (start + FAST_BYTES > bytes.length) return scanAny(bytes, start, end, into, index);
  const isNegative = bytes[start] === MINUS;
  const first = isNegative ? start + 1 : start;
  let at = first;
  let whole = 0;
  let digit = bytes[at] - ZERO;
  for (; digit >>> 0 < 10 && at < first + 9; digit = bytes[++at] - ZERO) whole = (whole * 10 + digit) | 0;
  const point = at;
  let high = 0;
  let low = 0;
  if (digit === POINT - ZERO) {
    for (digit = bytes[++at] - ZERO; digit >>> 0 < 10 && at <= point + 9; digit = bytes[++at] - ZERO)
      high = (high * 10 + digit) | 0;
    for (; digit >>> 0 < 10 && at <= point + EXACT_DIGITS; digit = bytes[++at] - ZERO) low = (low * 10 + digit) | 0;
  }
  const goesOn = digit >>> 0 < 10 || ((digit + ZERO) | 32) === LOWER_E;
  if (point === first || at > end || goesOn) return scanAny(bytes, start, end, into, index);
  const decimals = at > point ? at - point - 1 : 0;
  const scale = POWERS_OF_TEN[decimals];
  const fraction = decimals > 9 ? high * POWERS_OF_TEN[decimals - 9] + low : high;
  let value: number;
  if (point - first + decimals <= EXACT_DIGITS) {
    value = (whole * scale + fraction) / scale;
  } else {
    // Rounding twice gives the right double, unless the first rounding's error could tip the second.
    const part = fraction / scale;
    value = whole + (part + FRACTION_ERROR);
    if (value !== whole + (part - FRACTION_ERROR)) return scanAny(bytes, start, end, into, index);
  }
  into[index] = isNegative ? -value : value;
  return at;
}

function scanAny(bytes: Uint8Array, start: number, end: number, into: Float64Array, index: number): number {
  let at = start;
  const sign = at < end ? bytes[at] : 0;
  if (sign === MINUS || sign === PLUS) at++;
  const first = at;
  let mantissa = 0;
  let point = -1;
  let byte = 0;
  for (; at < end; at++) {
    byte = bytes[at];
    if ((byte - ZERO) >>> 0 < 10) mantissa = mantissa * 10 + (byte - ZERO);
    else if (byte === POINT && point < 0) point = at;
    else break;
  }
  const digits = at - first - (point < 0 ? 0 : 1);
  if (digits === 0) return start;
  const decimals = point < 0 ? 0 : at - point - 1;
  const last = (byte | 32) === LOWER_E ? exponentEnd(bytes, at, end) : at;
  let value: number;
  if (last > at) value = Number(latin1(bytes, first, last));
  else if (digits <= EXACT_DIGITS) value = mantissa / POWERS_OF_TEN[decimals];
  else value = parseLong(bytes, first, at, decimals);
  into[index] = sign === MINUS ? -value : value;
  return last;
}

function exponentEnd(bytes: Uint8Array, letter: number, end: number): number {
  const first = bytes[letter + 1] === MINUS || bytes[letter + 1] === PLUS ? letter + 2 : letter + 1;
  let at = first;
  while (at < end && (bytes[at] - ZERO) >>> 0 < 10) at++;
  return at > first ? at : letter;
}

/** Divides a mantissa of up to 30 digits by its power of ten in twice a double's precision. */
function parseLong(bytes: Uint8Array, start: number, end: number, decimals: number): number {
  let head = 0;
  let tail = 0;
  let digits = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] === POINT) continue;
    if (digits++ < EXACT_DIGITS) head = head * 10 + (bytes[at] - ZERO);
    else tail = tail * 10 + (bytes[at] - ZERO);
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
  return Number(latin1(bytes, start, end));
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
