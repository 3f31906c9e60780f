// The engine calls out of compiled code for each sine, exponential and arc tangent. These look up the nearest 128th and
// add a short series, which halves the time of transverse Mercator and is right to about 1e-16.
const STEPS = 128;
/** The tables of sines and exponentials reach from minus this to this, in 128ths. */
const REACH = 4 * STEPS;

const SINES = /* @__PURE__ */ new Float64Array(2 * REACH + 1);
const COSINES = /* @__PURE__ */ new Float64Array(2 * REACH + 1);
const HYPERBOLIC_SINES = /* @__PURE__ */ new Float64Array(2 * REACH + 1);
const HYPERBOLIC_COSINES = /* @__PURE__ */ new Float64Array(2 * REACH + 1);
const ANGLES = /* @__PURE__ */ new Float64Array(STEPS + 1);
const KEPT = /* @__PURE__ */ new Float64Array(4096);

/** Must be called before the others. It is not done on loading, to spare programs that project nothing. */
export function fillTables(): void {
  if (SINES[0]) return;
  for (let k = 0; k <= 2 * REACH; k++) {
    SINES[k] = Math.sin((k - REACH) / STEPS);
    COSINES[k] = Math.cos((k - REACH) / STEPS);
    HYPERBOLIC_SINES[k] = Math.sinh((k - REACH) / STEPS);
    HYPERBOLIC_COSINES[k] = Math.cosh((k - REACH) / STEPS);
  }
  for (let k = 0; k <= STEPS; k++) ANGLES[k] = Math.atan(k / STEPS);
}

/** Gives four numbers for each point: sinh x, cosh x, sin y and cos y. They are valid until the next call. */
export function sinesOf(xy: Float64Array): Float64Array {
  const sines = xy.length <= KEPT.length / 2 ? KEPT : new Float64Array(2 * xy.length);
  fillSines(xy, 0, 1, HYPERBOLIC_SINES, HYPERBOLIC_COSINES, sines);
  fillSines(xy, 1, -1, SINES, COSINES, sines);
  return sines;
}

/** The series for the hyperbolic functions differ from those for the circular ones only in a sign. */
function fillSines(
  xy: Float64Array,
  axis: number,
  sign: number,
  sines: Float64Array,
  cosines: Float64Array,
  into: Float64Array,
): void {
  for (let i = axis; i < xy.length; i += 2) {
    const value = xy[i];
    if (Math.abs(value) < REACH / STEPS) {
      const k = (value * STEPS + (REACH + 0.5)) | 0;
      const rest = value - (k - REACH) / STEPS;
      const square = sign * rest * rest;
      const sin = rest + rest * square * (1 / 6 + square * (1 / 120));
      const cosLessOne = square * (1 / 2 + square * (1 / 24));
      into[2 * i] = sines[k] + (cosines[k] * sin + sines[k] * cosLessOne);
      into[2 * i + 1] = cosines[k] + (sign * sines[k] * sin + cosines[k] * cosLessOne);
    } else {
      into[2 * i] = axis ? Math.sin(value) : Math.sinh(value);
      into[2 * i + 1] = axis ? Math.cos(value) : Math.cosh(value);
    }
  }
}

/** Like `Math.atan2`. */
export function angleOf(y: number, x: number): number {
  const size = Math.abs(y);
  const ratio = size > x ? x / size : size / x;
  if (!(x > 0 && ratio <= 1)) return Math.atan2(y, x);
  const k = (ratio * STEPS + 0.5) | 0;
  const rest = (ratio - k / STEPS) / (1 + (ratio * k) / STEPS);
  const square = rest * rest;
  const small = ANGLES[k] + (rest - rest * square * (1 / 3 - square * (1 / 5)));
  const angle = size > x ? Math.PI / 2 - small : small;
  return y < 0 ? -angle : angle;
}
