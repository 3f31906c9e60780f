import { GeoError } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import type { ReadOptions } from '../io/read-options.js';
import { Crs, type CrsInput } from './crs.js';
import type { VerticalCrs } from './definition.js';

/**
 * A CRS from an EPSG code (`28992`, `EPSG:28992`, `EPSG:28992+5709`, an OGC URN or URL), WKT, a proj string or a
 * definition. It works offline; the EPSG tables load when they are first needed.
 */
export async function parseCrs(input: CrsInput): Promise<Crs> {
  return input instanceof Crs ? input : (await import('./recognize.js')).recognize(input);
}

/** A vertical CRS by its EPSG code; undefined if there is none. */
export async function findVerticalCrs(code: number): Promise<VerticalCrs | undefined> {
  return (await import('./epsg-projected.js')).findVertical(code);
}

/**
 * The CRS of a file that is being opened: the `crs` option, else what the file states, else `defaultCrs`.
 * A statement that isn't understood gives a warning and a CRS that refuses only reprojection.
 */
export async function resolveCrs(
  stated: CrsInput | undefined,
  options: ReadOptions,
  reporter: Reporter,
): Promise<Crs | undefined> {
  if (options.crs !== undefined) return parseCrs(options.crs);
  if (stated === undefined) return options.defaultCrs === undefined ? undefined : parseCrs(options.defaultCrs);
  try {
    return await parseCrs(stated);
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
    reporter.warn('unknown-crs', `the CRS is not understood: ${error.reason}`);
    if (options.defaultCrs !== undefined) return parseCrs(options.defaultCrs);
    const source = typeof stated === 'object' ? stated.source : { notation: 'ogc', text: String(stated) };
    return parseCrs({ name: 'an unknown CRS', problem: error.reason, source });
  }
}
