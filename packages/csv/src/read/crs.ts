import { type Crs, type Reporter, resolveCrs, wgs84 } from '@geo/core/plugin';
import type { NamedPair } from '../names.js';
import type { CsvOptions } from './options.js';
import type { ColumnSurvey, Survey } from './survey.js';

/** The options come first, then the shapes' SRID, then the .prj. Without any, WGS 84 is guessed if the first shapes fit it. */
export async function crsOfShapes(
  { srid, fitsDegrees }: ColumnSurvey,
  prj: string | undefined,
  options: CsvOptions,
  reporter: Reporter,
): Promise<{ crs: Crs | undefined; isGuessed: boolean }> {
  const stated = await resolveCrs(srid ?? prj, options, reporter);
  const isGuessed = !stated && fitsDegrees;
  return { crs: isGuessed ? wgs84 : stated, isGuessed };
}

/** Longitudes and latitudes are WGS 84 unless something says otherwise, or most of them can't be degrees. */
export async function crsOfPoints(
  pair: NamedPair,
  { columns }: Survey,
  prj: string | undefined,
  options: CsvOptions,
  reporter: Reporter,
): Promise<Crs | undefined> {
  const stated = await resolveCrs(prj, options, reporter);
  if (stated || !pair.inDegrees) return stated;
  const beyond = Math.max(columns[pair.x].beyondLongitude, columns[pair.y].beyondLatitude);
  if (!beyond) return wgs84;
  const advice = 'if the columns are swapped or projected, set the x and y options or the CRS (--source-crs)';
  reporter.warn('not-degrees', `some longitudes or latitudes are out of range; ${advice}`, {}, beyond);
  return 2 * beyond > columns[pair.y].coordinates ? undefined : wgs84;
}
