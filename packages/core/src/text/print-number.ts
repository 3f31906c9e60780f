const MINUS = 45;
const POINT = 46;
const ZERO = 48;
/** Below this, doubles lie closer together than eight-decimal numbers, and times 1e8 they stay below 2^53. */
const FAST_LIMIT = 67_108_864;
/** The characters of 0000 to 9999, to be stored four at a time. Filled on first use, to spare start-up. */
const QUADS = /* @__PURE__ */ new Uint32Array(10_000);
/** By a double's exponent: half the gap to its neighbours, in units of the sixteenth decimal. */
const HALF_GAPS = /* @__PURE__ */ Float64Array.from({ length: 26 }, (_, exponent) => 2 ** (exponent - 53) * 1e16);
/** By a number's whole digits: the size of its sixteenth digit, in units of the sixteenth decimal. */
const STEPS = /* @__PURE__ */ Float64Array.from({ length: 9 }, (_, digits) => 10 ** digits);

/**
 * Writes the fewest digits that read back as the same double, and returns where they end. It needs 32 bytes of room.
 * Coordinates take a few multiplications; the rare rest goes through the engine's own printing.
 */
export function printNumber(view: DataView, start: number, value: number): number {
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
  const end = whole > 0 ? printLongFraction(view, point + 1, size - whole, whole, point - at) : 0;
  return end || printSlowly(view, start, value);
}

/** Works out sixteen decimals exactly, then keeps as few as still fall within the double's own interval. */
function printLongFraction(view: DataView, at: number, fraction: number, whole: number, wholeDigits: number): number {
  // Each half of the fraction has 26 bits, so its product with 1e8 is exact.
  const top = Math.floor(fraction * FAST_LIMIT) / FAST_LIMIT;
  const bottom = (fraction - top) * 1e8;
  const upper = Math.floor(top * 1e8 + bottom);
  const lower = (top * 1e8 - upper + bottom) * 1e8;
  const halfGap = HALF_GAPS[31 - Math.clz32(whole)];
  const step = STEPS[wholeDigits];
  let digits = 0;
  for (let size = wholeDigits < 8 ? 10 * step : step; ; size /= 10) {
    digits = Math.floor(lower / size + 0.5) * size;
    const slack = halfGap - Math.abs(digits - lower);
    if (slack > 1e-6) break;
    if (slack > -1e-6 || size < step) return 0;
  }
  if (!(digits > 0 && digits < 1e8)) return 0;
  printEight(view, at, upper | 0);
  return printTrimmed(view, at + 8, digits | 0);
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
