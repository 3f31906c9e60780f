// The three projections that most data is in, over whole arrays. The tests hold them against proj4.
import { RADIANS } from '../geometry/outline.js';
import type { Ellipsoid, Projection } from './definition.js';
import type { Projector } from './step.js';
import { angleOf, fillTables, sinesOf } from './table-math.js';

/** Krüger's series, as Karney (2011) extends them. Row k holds the factors of n^k to n^6, for the term in 2k. */
const TO_PLANE = [
  [1 / 2, -2 / 3, 5 / 16, 41 / 180, -127 / 288, 7891 / 37800],
  [13 / 48, -3 / 5, 557 / 1440, 281 / 630, -1983433 / 1935360],
  [61 / 240, -103 / 140, 15061 / 26880, 167603 / 181440],
  [49561 / 161280, -179 / 168, 6601661 / 7257600],
  [34729 / 80640, -3418889 / 1995840],
  [212378941 / 319334400],
];
const FROM_PLANE = [
  [1 / 2, -2 / 3, 37 / 96, -1 / 360, -81 / 512, 96199 / 604800],
  [1 / 48, 1 / 15, -437 / 1440, 46 / 105, -1118711 / 3870720],
  [17 / 480, -37 / 840, -209 / 4480, 5569 / 90720],
  [4397 / 161280, -11 / 504, -830251 / 7257600],
  [4583 / 161280, -108847 / 3991680],
  [20648693 / 638668800],
];
const FROM_CONFORMAL = [
  [2, -2 / 3, -2, 116 / 45, 26 / 45, -2854 / 675],
  [7 / 3, -8 / 5, -227 / 45, 2704 / 315, 2323 / 945],
  [56 / 15, -136 / 35, -1262 / 105, 73814 / 2835],
  [4279 / 630, -332 / 35, -399572 / 14175],
  [4174 / 315, -144838 / 6237],
  [601676 / 22275],
];
/** The series fall apart beyond this easting, in radii. PROJ stops at the same one. */
const MAX_EASTING = 2.623395162778;

/** An ellipsoid, as it is mapped onto a sphere with all angles kept. */
class Figure {
  readonly n: number;
  readonly e: number;
  readonly #back: Float64Array;

  constructor({ inverseFlattening }: Ellipsoid) {
    const f = inverseFlattening && 1 / inverseFlattening;
    this.n = f / (2 - f);
    this.e = Math.sqrt(f * (2 - f));
    fillTables();
    this.#back = this.series(FROM_CONFORMAL, 1);
  }

  series(rows: readonly number[][], sign: number): Float64Array {
    return Float64Array.from(rows, (row, k) => sign * row.reduce((sum, c, i) => sum + c * this.n ** (k + i + 1), 0));
  }

  /** Mercator's northing, in radii. */
  isometric(latitude: number): number {
    const sin = Math.sin(latitude);
    const onSphere = Math.sign(sin) * Math.log((1 + Math.abs(sin)) / Math.cos(latitude));
    return onSphere - this.e * Math.atanh(this.e * sin);
  }

  /** The latitude on the ellipsoid, from the sine and cosine of that on the sphere. */
  latitude(sin: number, cos: number): number {
    const c = this.#back;
    const twice = 2 * (cos * cos - sin * sin);
    const b4 = c[4] + twice * c[5];
    const b3 = c[3] + twice * b4 - c[5];
    const b2 = c[2] + twice * b3 - b4;
    const b1 = c[1] + twice * b2 - b3;
    return angleOf(sin, cos) + 2 * sin * cos * (c[0] + twice * b1 - b2);
  }
}

/** Adds the sum of `terms[k] sin(2(k + 1)z)` to each point, as the complex number z whose real part is its y. */
function addSeries(xy: Float64Array, terms: Float64Array): void {
  const sines = sinesOf(xy);
  for (let i = 0; i < xy.length; i += 2) {
    const sinh = 2 * sines[2 * i] * sines[2 * i + 1];
    const cosh = 1 + 2 * sines[2 * i] * sines[2 * i];
    const sin = 2 * sines[2 * i + 2] * sines[2 * i + 3];
    const cos = 1 - 2 * sines[2 * i + 2] * sines[2 * i + 2];
    const factorReal = 2 * cos * cosh;
    const factorImaginary = -2 * sin * sinh;
    let real = terms[5];
    let imaginary = 0;
    let lastReal = 0;
    let lastImaginary = 0;
    for (let k = 4; k >= 0; k--) {
      const nextReal = terms[k] - lastReal + (factorReal * real - factorImaginary * imaginary);
      const nextImaginary = factorImaginary * real - lastImaginary + factorReal * imaginary;
      lastReal = real;
      lastImaginary = imaginary;
      real = nextReal;
      imaginary = nextImaginary;
    }
    xy[i] += sin * cosh * imaginary + cos * sinh * real;
    xy[i + 1] += sin * cosh * real - cos * sinh * imaginary;
  }
}

/** Turns places on the transverse Mercator of the sphere into longitudes and latitudes. */
function unproject(xy: Float64Array, figure: Figure): void {
  const sines = sinesOf(xy);
  for (let i = 0; i < xy.length; i += 2) xy[i] = angleOf(sines[2 * i], sines[2 * i + 3]);
  for (let i = 0; i < xy.length; i += 2) {
    const sinh = sines[2 * i];
    const perCosh = 1 / sines[2 * i + 1];
    const cos = sines[2 * i + 3];
    xy[i + 1] = figure.latitude(sines[2 * i + 2] * perCosh, Math.sqrt(sinh * sinh + cos * cos) * perCosh);
  }
}

export function transverseMercator({ parameters }: Projection, ellipsoid: Ellipsoid): Projector {
  const figure = new Figure(ellipsoid);
  const { n } = figure;
  const radius =
    (((parameters.k_0 ?? 1) * ellipsoid.semiMajor) / (1 + n)) * (1 + n ** 2 / 4 + n ** 4 / 64 + n ** 6 / 256);
  const [toPlane, fromPlane] = [figure.series(TO_PLANE, 1), figure.series(FROM_PLANE, -1)];
  const origin = Float64Array.of(0, Math.atan(Math.sinh(figure.isometric((parameters.lat_0 ?? 0) * RADIANS))));
  addSeries(origin, toPlane);
  const north = origin[1];
  return {
    forward(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        const tan = Math.sinh(figure.isometric(xy[i + 1]));
        const cos = Math.cos(xy[i]);
        xy[i] = Math.asinh(Math.sin(xy[i]) / Math.sqrt(tan * tan + cos * cos));
        xy[i + 1] = angleOf(tan, cos);
      }
      addSeries(xy, toPlane);
      for (let i = 0; i < xy.length; i += 2) {
        xy[i] = Math.abs(xy[i]) <= MAX_EASTING ? radius * xy[i] : Number.NaN;
        xy[i + 1] = radius * (xy[i + 1] - north);
      }
    },
    inverse(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        xy[i] = Math.abs(xy[i]) <= MAX_EASTING * radius ? xy[i] / radius : Number.NaN;
        xy[i + 1] = xy[i + 1] / radius + north;
      }
      addSeries(xy, fromPlane);
      unproject(xy, figure);
    },
  };
}

export function lambertConic({ parameters }: Projection, ellipsoid: Ellipsoid): Projector {
  const figure = new Figure(ellipsoid);
  const [origin, first, second] = ['lat_0', 'lat_1', 'lat_2'].map((key) => (parameters[key] ?? 0) * RADIANS);
  const parallel = (latitude: number): number =>
    Math.cos(latitude) / Math.sqrt(1 - (figure.e * Math.sin(latitude)) ** 2);
  const cone =
    Math.abs(first - second) < 1e-10
      ? Math.sin(first)
      : Math.log(parallel(first) / parallel(second)) / (figure.isometric(second) - figure.isometric(first));
  const atEquator =
    ((parameters.k_0 ?? 1) * ellipsoid.semiMajor * parallel(first) * Math.exp(cone * figure.isometric(first))) / cone;
  const radiusAt = (latitude: number): number =>
    Math.sign(cone) * latitude > Math.PI / 2 - 1e-10 ? 0 : atEquator * Math.exp(-cone * figure.isometric(latitude));
  const apex = radiusAt(origin);
  return {
    forward(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        const radius = radiusAt(xy[i + 1]);
        xy[i + 1] = apex - radius * Math.cos(cone * xy[i]);
        xy[i] = radius * Math.sin(cone * xy[i]);
      }
    },
    inverse(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        const x = xy[i] / atEquator;
        const y = (apex - xy[i + 1]) / atEquator;
        // The tangent of half the angle from the pole that the cone points to.
        const tan = Math.exp(Math.log(x * x + y * y) / Math.abs(2 * cone));
        xy[i] = angleOf(x, y) / cone;
        xy[i + 1] = Math.sign(cone) * figure.latitude((1 - tan * tan) / (1 + tan * tan), (2 * tan) / (1 + tan * tan));
      }
    },
  };
}

export function webMercator(_: Projection, { semiMajor }: Ellipsoid): Projector {
  return {
    forward(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        xy[i] *= semiMajor;
        xy[i + 1] = semiMajor * Math.atanh(Math.sin(xy[i + 1]));
      }
    },
    inverse(xy) {
      for (let i = 0; i < xy.length; i += 2) {
        xy[i] /= semiMajor;
        xy[i + 1] = Math.atan(Math.sinh(xy[i + 1] / semiMajor));
      }
    },
  };
}
