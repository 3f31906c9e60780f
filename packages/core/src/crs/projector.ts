import { GeoError } from '../diagnostics/error.js';
import type { Point } from './datum-shift.js';
import type { Ellipsoid, Projection } from './definition.js';
import { findMethod } from './methods.js';

/** Between radians and metres, in place. A point that has no image becomes NaN. */
export interface Projector {
  forward(point: Point): void;
  inverse(point: Point): void;
}

/** Mercator has no image of the poles, which world maps reach; a decimetre short of them it has. */
const MERCATOR_LIMIT = Math.PI / 2 - 1.5e-8;

/**
 * The mathematics of one projection, from proj4. Datums, units and axes are dealt with outside it,
 * since proj4 passes over those that it doesn't know without a word.
 */
export async function createProjector(projection: Projection, ellipsoid: Ellipsoid): Promise<Projector> {
  const { method, parameters } = projection;
  const refusal = new GeoError('crs', `the projection ${findMethod(method)?.ogc ?? method} is not supported`);
  if (!findMethod(method)) throw refusal;
  const { default: proj4 } = await import('proj4');
  let core: { forward(point: Point): Point | null; inverse(point: Point): Point | null };
  try {
    core = new proj4.Proj(projString(projection, ellipsoid)) as unknown as typeof core;
  } catch {
    throw refusal;
  }
  // Several of proj4's projections forget the false origin, so it is applied here for all.
  const { x_0: east = 0, y_0: north = 0 } = parameters;
  const sign = method.endsWith('_south') ? -1 : 1;
  const swaps = method === 'krovak_south';
  const limit = /^(web)?merc/.test(method) ? MERCATOR_LIMIT : Infinity;
  const scratch: Point = { x: 0.5, y: 0.5 };
  return {
    forward(point) {
      scratch.x = point.x;
      scratch.y = Math.max(-limit, Math.min(limit, point.y));
      let result: Point | null = null;
      try {
        result = core.forward(scratch);
      } catch {
        // Some of proj4's projections throw for a point without an image.
      }
      const x = sign * (result?.x ?? Number.NaN) + east;
      const y = sign * (result?.y ?? Number.NaN) + north;
      point.x = swaps ? y : x;
      point.y = swaps ? x : y;
    },
    inverse(point) {
      scratch.x = sign * ((swaps ? point.y : point.x) - east);
      scratch.y = sign * ((swaps ? point.x : point.y) - north);
      let result: Point | null = null;
      try {
        result = core.inverse(scratch);
      } catch {
        // As above.
      }
      point.x = result?.x ?? Number.NaN;
      point.y = result?.y ?? Number.NaN;
    },
  };
}

/** The radius of the sphere that has the ellipsoid's area. */
function authalicRadius({ semiMajor, inverseFlattening }: Ellipsoid): number {
  const e = Math.sqrt(2 / inverseFlattening - 1 / inverseFlattening ** 2);
  return inverseFlattening ? semiMajor * Math.sqrt((1 + ((1 - e * e) * Math.atanh(e)) / e) / 2) : semiMajor;
}

function projString({ method, parameters }: Projection, ellipsoid: Ellipsoid): string {
  const { inverseFlattening } = ellipsoid;
  // As in PROJ, Miller's and Van der Grinten's projections are drawn on the sphere of equal area.
  const semiMajor = method === 'mill' || method === 'vandg' ? authalicRadius(ellipsoid) : ellipsoid.semiMajor;
  const keys = findMethod(method)?.keys ?? [];
  const terms: Record<string, number> = Object.fromEntries(
    keys.map((key) => [key, parameters[key] ?? (key === 'k_0' ? 1 : 0)]),
  );
  if (method.startsWith('omerc')) terms.lonc = terms.lon_0;
  if (method === 'labrd') terms.azi = terms.alpha;
  const stated = Object.entries(terms).filter(([key, value]) => value || key !== 'lat_ts' || method === 'cea');
  // ArcGIS and GDAL have always drawn the plate carrée on a sphere, so that is what files hold.
  const isSphere = !inverseFlattening || method === 'webmerc' || method === 'eqc';
  return [
    `+proj=${method === 'webmerc' ? 'merc' : method.replace(/_(south|natural)$/, '')}`,
    ...stated.map(([key, value]) => `+${key}=${value}`),
    `+x_0=0 +y_0=0 +a=${semiMajor}`,
    isSphere ? `+b=${semiMajor}` : `+rf=${inverseFlattening}`,
    method === 'omerc_natural' ? '+no_uoff' : '',
    isSphere && method.startsWith('tmerc') ? '+approx' : '',
  ].join(' ');
}
