import { GeoError } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { addPoint, type Bounds, emptyBounds, validBounds } from '../geometry/bounds.js';
import { RADIANS } from '../geometry/outline.js';
import { type Crs, sameDatum } from './crs.js';
import { datumShift, type Frame, type Point } from './datum-shift.js';
import type { Datum } from './definition.js';
import type { Shift } from './epsg-datums.js';
import { createProjector, type Projector } from './projector.js';

/** Moves a point in place. One that has no image comes out as NaN or infinite. */
export type Step = (point: Point) => void;

export interface Transform {
  readonly forward: Step;
  readonly inverse: Step;
  /** Whether coordinates stay as they are, as between NAD83 and WGS 84. */
  readonly isIdentity: boolean;
}

/** Latitudes a hair past the pole, from rounding, are common in world maps. */
const POLE = Math.PI / 2;
const POLE_SLACK = 1e-5;
const GRID_STEPS = 16;

/** `area`, in the source CRS, is where the data lies; it picks the datum shift. */
export async function createTransform(
  from: Crs,
  to: Crs,
  area: Bounds | undefined,
  reporter: Reporter,
): Promise<Transform> {
  const [source, target] = [await globeLink(from), await globeLink(to)];
  const inRadians = area && transformBounds(area, source.inverse);
  const frames = await framesOf(from, to, inRadians && scaled(inRadians, 1 / RADIANS), reporter);
  const chain =
    (first: Projector, shift: Step | undefined, last: Projector): Step =>
    (point) => {
      first.inverse(point);
      shift?.(point);
      last.forward(point);
    };
  const isPlain = (crs: Crs): boolean =>
    !crs.projection && !crs.affine && !crs.datum?.primeMeridian && crs.unit.size === 1;
  return {
    forward: chain(source, frames && datumShift(frames[0], frames[1]), target),
    inverse: chain(target, frames && datumShift(frames[1], frames[0]), source),
    isIdentity: !frames && isPlain(from) && isPlain(to),
  };
}

/** The shift that reprojecting to WGS 84 applies to data in `area`, which is in the CRS's own coordinates. */
export async function shiftFor(crs: Crs, area: Bounds | undefined): Promise<readonly number[] | undefined> {
  const link = area && (await globeLink(crs).catch(() => undefined));
  const inRadians = area && link && transformBounds(area, link.inverse);
  return crs.datum && (await shiftOf(crs.datum, inRadians && scaled(inRadians, 1 / RADIANS)))?.values;
}

/** Between a CRS's coordinates and radians from Greenwich on its own datum. */
async function globeLink(crs: Crs): Promise<Projector> {
  const { datum, projection, affine } = crs;
  if (!datum || crs.problem) throw new GeoError('crs', crs.problem ?? `${crs.name} has no place on the globe`);
  const projector = projection && (await createProjector(projection, datum.ellipsoid));
  const size = crs.unit.size * (projector ? 1 : RADIANS);
  const meridian = (datum.primeMeridian ?? 0) * RADIANS;
  const [a, b, c, d, e, f] = affine ?? [];
  return {
    inverse(point) {
      if (affine) {
        const [x, y] = [point.x - c, point.y - f];
        point.x = (e * x - b * y) / (a * e - b * d);
        point.y = (a * y - d * x) / (a * e - b * d);
      }
      point.x *= size;
      point.y *= size;
      projector?.inverse(point);
      point.x += meridian;
      if (Math.abs(point.y) > POLE)
        point.y = Math.abs(point.y) < POLE + POLE_SLACK ? Math.sign(point.y) * POLE : Number.NaN;
    },
    forward(point) {
      point.x -= meridian;
      if (!Number.isNaN(point.x + point.y)) projector?.forward(point);
      point.x /= size;
      point.y /= size;
      if (affine) [point.x, point.y] = [a * point.x + b * point.y + c, d * point.x + e * point.y + f];
    },
  };
}

async function framesOf(
  from: Crs,
  to: Crs,
  degrees: Bounds | undefined,
  reporter: Reporter,
): Promise<[Frame, Frame] | undefined> {
  if (sameDatum(from.datum, to.datum)) return undefined;
  const frames: Frame[] = [];
  for (const datum of [from.datum, to.datum] as Datum[]) {
    const shift = await shiftOf(datum, degrees);
    if (!shift) {
      const reason = `no shift to WGS 84 is known for the datum "${datum.name}", so none is applied`;
      reporter.warn(
        'unknown-datum',
        `${reason} and positions may be hundreds of metres off; name the CRS (--source-crs)`,
      );
      return undefined;
    }
    if (shift.isOutside) {
      const reason = `the data lies outside the areas where the shift of the datum "${datum.name}" is known`;
      reporter.warn('outside-datum', `${reason}; that of the widest is applied, and positions may be far off`);
    }
    frames.push({ ellipsoid: datum.ellipsoid, shift: shift.values });
  }
  const isNull = ({ ellipsoid, shift }: Frame): boolean =>
    !shift.some(Boolean) && Math.abs(ellipsoid.semiMajor - 6378137) < 1;
  const isSame =
    String(frames[0].shift) === String(frames[1].shift) &&
    frames[0].ellipsoid.semiMajor === frames[1].ellipsoid.semiMajor;
  return frames.every(isNull) || isSame ? undefined : [frames[0], frames[1]];
}

async function shiftOf({ toWgs84, epsg }: Datum, degrees: Bounds | undefined): Promise<Shift | undefined> {
  if (toWgs84 || epsg === 4326) return { values: toWgs84 ?? [0, 0, 0] };
  return epsg === undefined ? undefined : (await import('./epsg-datums.js')).findShift(epsg, degrees);
}

function scaled({ minX, minY, maxX, maxY }: Bounds, factor: number): Bounds {
  return { minX: minX * factor, minY: minY * factor, maxX: maxX * factor, maxY: maxY * factor };
}

/** The box around the images of a grid over a box. With `whole`, undefined if any point of the grid has none. */
export function transformBounds(box: Bounds, step: Step, whole = false): Bounds | undefined {
  const result = emptyBounds();
  for (let row = 0; row <= GRID_STEPS; row++) {
    for (let column = 0; column <= GRID_STEPS; column++) {
      const point = {
        x: box.minX + ((box.maxX - box.minX) * column) / GRID_STEPS,
        y: box.minY + ((box.maxY - box.minY) * row) / GRID_STEPS,
      };
      step(point);
      if (Number.isFinite(point.x + point.y)) addPoint(result, point.x, point.y);
      else if (whole) return undefined;
    }
  }
  return validBounds(result);
}
