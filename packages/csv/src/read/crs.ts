import { type Crs, type Input, type Reporter, readText, resolveCrs, wgs84 } from '@geo/core/plugin';
import type { NamedPair } from '../names.js';
import type { CsvOptions } from './options.js';
import type { ColumnSurvey, Survey } from './survey.js';

/** The .prj beside a table. */
interface Prj {
  readonly text: string;
  /** Whether a shapefile has the same name, as it does when the table was converted, perhaps to another CRS. */
  isShared(): Promise<boolean>;
}

const DOUBT = 'name the CRS to settle it (--source-crs)';

export async function readPrj({ sibling, reporter }: Input): Promise<Prj | undefined> {
  const file = await sibling('prj');
  const text = file?.size && (await readText(file, reporter)).trim();
  return text ? { text, isShared: async () => (await sibling('shx')) !== undefined } : undefined;
}

async function warnIfDoubtful(
  crs: Crs | undefined,
  prj: Prj | undefined,
  fitsDegrees: boolean,
  reporter: Reporter,
): Promise<void> {
  if (crs?.kind !== (fitsDegrees ? 'projected' : 'geographic') || !(await prj?.isShared())) return;
  const fit = `the coordinates ${fitsDegrees ? 'look like' : "can't be"} degrees`;
  reporter.warn('doubtful-crs', `${crs.name} is taken from the .prj of a shapefile of this name, but ${fit}; ${DOUBT}`);
}

/** The options come first, then the shapes' SRID, then the .prj. Without any, WGS 84 is guessed if the first shapes fit it. */
export async function crsOfShapes(
  { srid, fitsDegrees, shapes }: ColumnSurvey,
  prj: Prj | undefined,
  options: CsvOptions,
  reporter: Reporter,
): Promise<{ crs: Crs | undefined; isGuessed: boolean }> {
  const stated = await resolveCrs(srid ?? prj?.text, options, reporter);
  if (!srid && shapes) await warnIfDoubtful(stated, prj, fitsDegrees, reporter);
  const isGuessed = !stated && fitsDegrees;
  return { crs: isGuessed ? wgs84 : stated, isGuessed };
}

/** Longitudes and latitudes are WGS 84 unless something says otherwise, or most of them can't be degrees. */
export async function crsOfPoints(
  pair: NamedPair,
  { columns }: Survey,
  prj: Prj | undefined,
  options: CsvOptions,
  reporter: Reporter,
): Promise<{ crs: Crs | undefined; ignoresPrj?: boolean }> {
  const stated = await resolveCrs(prj?.text, options, reporter);
  const beyond = Math.max(columns[pair.x].beyondLongitude, columns[pair.y].beyondLatitude);
  const { coordinates } = columns[pair.y];
  if (prj && coordinates && stated?.kind === 'projected' && pair.inDegrees && !beyond) {
    const reason = `the .prj says ${stated.name}, but the columns hold longitudes and latitudes, so it is not used`;
    reporter.warn('ignored-sidecar', `${reason}; ${DOUBT}`);
    return { crs: (await resolveCrs(undefined, options, reporter)) ?? wgs84, ignoresPrj: true };
  }
  if (coordinates) await warnIfDoubtful(stated, prj, !beyond, reporter);
  if (stated || !pair.inDegrees) return { crs: stated };
  if (!beyond) return { crs: wgs84 };
  const advice = 'if the columns are swapped or projected, set the x and y options or the CRS (--source-crs)';
  reporter.warn('not-degrees', `some longitudes or latitudes are out of range; ${advice}`, {}, beyond);
  return { crs: 2 * beyond > coordinates ? undefined : wgs84 };
}
