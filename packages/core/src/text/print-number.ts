const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** Below this, doubles lie closer together than eight-decimal numbers, and times 1e8 they stay below 2^53. */
const FAST_LIMIT = 67_108_864;
/** Well above the error in the sixteenth decimal; a candidate this near the interval's edge is left to the engine. */
const DOUBT = 1e-6;
/** The characters of 0000 to 9999, to be stored four at a time. Filled on first use, to spare start-up. */
const QUADS = /* @__PURE__ */ new Int32Array(10_000);
/** By a double's exponent: half the gap to its neighbours, in units of the sixteenth decimal. */
const HALF_GAPS = /* @__PURE__ */ Float64Array.from({ length: 26 }, (_, exponent) => 2 ** (exponent - 53) * 1e16);
/** By a number's whole digits: the size of its sixteenth digit, in units of the sixteenth decimal. */
const STEPS = /* @__PURE__ */ Float64Array.from({ length: 9 }, (_, digits) => 10 ** digits);

/**
 * Writes the fewest digits that read back as the same double, and returns where they end. It needs 32 bytes of room.
 * The number is passed in an array, as a double that is passed by itself is first put on the heap.
 * Coordinates take a few multiplications; the rare rest goes through the engine's own printing.
 */
export function printNumber(view: DataView, start: number, values: Float64Array, index: number): number {
  const value = values[index];
  const size = Math.abs(value);
  if (!(size < FAST_LIMIT) || (size < 1e-6 && size > 0)) return printSlowly(view, start, value);
  if (QUADS[0] === 0) fillQuads();
  let at = start;
  if (value < 0 || (value === 0 && 1 / value < 0)) view.setUint8(at++, MINUS);
  const whole = size | 0;
  const point = printWhole(view, at, whole);
  if (whole === size) return point;
  view.setUint8(point, POINT);
  const scaled = Math.floor(size * 1e8 + 0.5);
  if (scaled / 1e8 === size) return printTrimmed(view, point + 1, (scaled - whole * 1e8) | 0);
  const end = whole > 0 ? printLongFraction(view, point + 1, values, index, point - at) : 0;
  return end || printSlowly(view, start, value);
}

/** Works out sixteen decimals exactly, then keeps as few as still fall within the double's own interval. */
function printLongFraction(
  view: DataView,
  at: number,
  values: Float64Array,
  index: number,
  wholeDigits: number,
): number {
  const whole = Math.abs(values[index]) | 0;
  const fraction = Math.abs(values[index]) - whole;
  // Each half of the fraction has 26 bits, so its product with 1e8 is exact.
  const top = ((fraction * FAST_LIMIT) | 0) / FAST_LIMIT;
  const bottom = (fraction - top) * 1e8;
  const upper = (top * 1e8 + bottom) | 0;
  const lower = (top * 1e8 - upper + bottom) * 1e8;
  const halfGap = HALF_GAPS[31 - Math.clz32(whole)];
  const step = STEPS[wholeDigits];
  // The nearest numbers of 15, 16 and 17 digits; the first that lies within the interval is the shortest.
  let digits = nearest(lower, wholeDigits < 8 ? 10 * step : step);
  if (Math.abs(digits - lower) > halfGap + DOUBT) digits = nearest(lower, step);
  if (Math.abs(digits - lower) > halfGap + DOUBT) digits = nearest(lower, STEPS[wholeDigits - 1]);
  if (!(Math.abs(digits - lower) < halfGap - DOUBT && digits > 0 && digits < 1e8)) return 0;
  printEight(view, at, upper);
  return printTrimmed(view, at + 8, digits | 0);
}

function nearest(value: number, step: number): number {
  return ((value / step + 0.5) | 0) * step;
}

function printWhole(view: DataView, at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const first = high > 0 ? high : value;
  const digits = first < 100 ? (first < 10 ? 1 : 2) : first < 1000 ? 3 : 4;
  view.setUint32(at, QUADS[first] >>> (32 - 8 * digits), true);
  if (high === 0) return at + digits;
  view.setUint32(at + digits, QUADS[value - high * 10_000], true);
  return at + digits + 4;
}

function printEight(view: DataView, at: number, value: number): void {
  const high = (value / 10_000) | 0;
  view.setUint32(at, QUADS[high], true);
  view.setUint32(at + 4, QUADS[value - high * 10_000], true);
}

/** Eight digits, not all zero, without their trailing zeros. */
function printTrimmed(view: DataView, at: number, value: number): number {
  const high = (value / 10_000) | 0;
  const low = value - high * 10_000;
  view.setUint32(at, QUADS[high], true);
  view.setUint32(at + 4, QUADS[low], true);
  const zeros = Math.clz32(QUADS[low === 0 ? high : low] ^ 0x30303030) >>> 3;
  return at + (low === 0 ? 4 : 8) - zeros;
}

function printSlowly(view: DataView, at: number, value: number): number {
  const text = String(value);
  for (let i = 0; i < text.length; i++) view.setUint8(at + i, text.charCodeAt(i));
  return at + text.length;
}

function fillQuads(): void {
  const pairs = Array.from({ length: 100 }, (_, n) => (ZERO + Math.floor(n / 10)) | ((ZERO + (n % 10)) << 8));
  for (let n = 0; n < 10_000; n++) QUADS[n] = pairs[(n / 100) | 0] | (pairs[n % 100] << 16);
}
