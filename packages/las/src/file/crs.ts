import {
  type Crs,
  GeoError,
  parseCrs,
  quote,
  type ReadOptions,
  type Reporter,
  resolveCrs,
  type Unit,
  type VerticalCrs,
} from '@geo/core/plugin';
import { GeoKeys, LENGTH_UNITS, METRE } from './geo-keys.js';
import { type Header, WKT_CRS } from './header.js';
import { GEO_DOUBLES, GEO_KEYS, GEO_TEXT, LIBLAS_WKT, type RecordKind, type Records, WKT } from './records.js';
import type { TextReader } from './text.js';

/** What z and `height` are measured from, and what z is measured in. */
export interface HeightReference {
  /** `geoid` stands for any vertical datum that follows gravity, such as a mean sea level. */
  readonly kind: 'geoid' | 'ellipsoid' | 'unknown';
  /** Of the vertical CRS. */
  readonly name?: string;
  readonly epsg?: number;
  /** Of z. Where none is stated it is that of x and y if they are lengths, and else the metre. */
  readonly unit: Unit;
  readonly unitStated: boolean;
}

export interface Georeference {
  /** With the caller's options applied. */
  readonly crs: Crs | undefined;
  /** Whether `crs` is what the file's records say. */
  readonly isCrsStated: boolean;
  readonly heightReference: HeightReference;
}

/** The name of a vertical CRS of which only the unit is known. */
export const UNNAMED = 'unknown';

export const isSameUnit = (a: Unit, b: Unit): boolean => Math.abs(a.size / b.size - 1) < 1e-9;

/** The unit that z is taken to be in where a file states none. */
export const impliedUnit = (crs: Crs | undefined): Unit => (!crs || crs.kind === 'geographic' ? METRE : crs.unit);

/** The unit that z of a model is in where its CRS states none. Reprojection knows only feet and metres. */
export function assumedUnit(crs: Crs | undefined): Unit {
  const unit = impliedUnit(crs);
  return crs?.projection && Math.abs(unit.size - 0.3048) > 1e-4 ? METRE : unit;
}

/** One way in which a file may state its CRS. */
type Statement = () => Promise<Crs | undefined>;

export async function readGeoreference(
  header: Header,
  records: Records,
  text: TextReader,
  options: ReadOptions,
  reporter: Reporter,
): Promise<Georeference> {
  const keys = await readKeys(records, text);
  const fromWkt = (kind: RecordKind) => async () => {
    const record = await records.load(kind);
    const wkt = record ? text(record.bytes, record.offset) : '';
    // Writers without a CRS leave the record empty, or with two quotation marks.
    return /\w/.test(wkt) ? parseCrs(wkt) : undefined;
  };
  const fromKeys = async () => inUnit(await keys?.horizontal(), keys?.unit, options.crs ? undefined : reporter);
  const prefersWkt = header.globalEncoding & WKT_CRS;
  const official = prefersWkt ? [fromWkt(WKT), fromKeys] : [fromKeys, fromWkt(WKT)];
  const { crs: stated, failure } = await firstUnderstood([...official, fromWkt(LIBLAS_WKT)]);
  if (failure && options.crs === undefined) reporter.warn('unknown-crs', `the CRS is not understood: ${failure}`);
  const unknown =
    failure && options.defaultCrs === undefined ? { name: 'an unknown CRS', problem: failure } : undefined;
  const found = stated ?? unknown;
  const crs = await resolveCrs(found, options, reporter);

  // Often only one of the statements has the vertical part.
  const verticals = [
    crs?.vertical,
    stated?.vertical,
    await keys?.vertical(),
    (await firstUnderstood([fromWkt(WKT)])).crs?.vertical,
  ];
  const vertical = withTrueUnit(verticals.find(Boolean), reporter);
  const statedUnit = vertical?.unit ?? keys?.verticalUnit;
  const planeUnit = crs?.kind === 'projected' || crs?.kind === 'local' ? crs.unit : crs?.datum ? METRE : keys?.unit;
  const unit = statedUnit ?? planeUnit ?? METRE;
  // Reprojection takes the unit of z from the CRS, so that must have it even if the file names no vertical CRS.
  const isImplied = isSameUnit(unit, impliedUnit(crs)) && isSameUnit(unit, assumedUnit(crs));
  const isCarried = vertical ? vertical === crs?.vertical && vertical.unit : isImplied;
  return {
    crs: crs && !isCarried ? await withVertical(crs, { name: UNNAMED, ...vertical, unit }) : crs,
    isCrsStated: options.crs === undefined && (found !== undefined || !crs),
    heightReference: { ...referenceOf(vertical), unit, unitStated: statedUnit !== undefined },
  };
}

/** The same CRS with other heights. Its text would lack them, so that is dropped. */
export function withVertical(crs: Crs, vertical: VerticalCrs): Promise<Crs> {
  return parseCrs({ ...crs, vertical, source: crs.problem ? crs.source : undefined });
}

async function readKeys(records: Records, text: TextReader): Promise<GeoKeys | undefined> {
  const directory = await records.load(GEO_KEYS);
  if (!directory) return undefined;
  const doubles = await records.load(GEO_DOUBLES);
  const texts = await records.load(GEO_TEXT);
  return new GeoKeys(directory.bytes, doubles?.bytes ?? new Uint8Array(0), (start, end) =>
    texts ? text(texts.bytes.subarray(start, end), texts.offset + start) : '',
  );
}

/** The first CRS that has a place on the globe, else any, else why there is none. */
async function firstUnderstood(statements: readonly Statement[]): Promise<{ crs?: Crs; failure?: string }> {
  let local: Crs | undefined;
  let failure: string | undefined;
  for (const statement of statements) {
    try {
      const crs = await statement();
      if (crs?.datum) return { crs };
      local ??= crs;
    } catch (error) {
      if (!(error instanceof GeoError && error.code === 'crs')) throw error;
      failure ??= error.reason;
    }
  }
  return local ? { crs: local } : { failure };
}

/** Writers give the code of a CRS in metres with a unit key of feet, and mean the feet. */
async function inUnit(crs: Crs | undefined, unit: Unit | undefined, reporter?: Reporter): Promise<Crs | undefined> {
  if (crs?.kind !== 'projected' || !unit || isSameUnit(unit, crs.unit)) return crs;
  // The two kinds of feet are mixed up too often for the key to outweigh the code.
  const isMixUp = Math.abs(unit.size / crs.unit.size - 1) < 1e-5;
  const taken = isMixUp ? crs.unit : unit;
  const reason = `${crs} is in ${crs.unit.name}, but the unit key says ${unit.name}; ${taken.name} is taken`;
  reporter?.warn('crs-mismatch', reason);
  return isMixUp
    ? crs
    : parseCrs({ ...crs, name: `${crs.name} (${unit.name})`, epsg: undefined, source: undefined, unit });
}

/** libLAS writes a vertical unit of feet with its name, but with the size of a metre. */
function withTrueUnit(vertical: VerticalCrs | undefined, reporter: Reporter): VerticalCrs | undefined {
  if (vertical?.unit?.size !== 1 || !/foot|feet/i.test(vertical.unit.name)) return vertical;
  const unit = LENGTH_UNITS[/US/i.test(vertical.unit.name) ? 9003 : 9002];
  reporter.warn(
    'crs-mismatch',
    `the vertical unit ${quote(vertical.unit.name)} has a size of 1 m; its name is believed`,
  );
  return { name: vertical.name, datumName: vertical.datumName, unit };
}

function referenceOf(vertical: VerticalCrs | undefined): Pick<HeightReference, 'kind' | 'name' | 'epsg'> {
  if (!vertical) return { kind: 'unknown' };
  const { name, epsg } = vertical;
  if (/ellips/i.test(name)) return { kind: 'ellipsoid', name };
  const isGravity = epsg !== undefined || /height|depth|geoid|vertical datum|navd|ngvd|egm|sea level/i.test(name);
  return { kind: isGravity ? 'geoid' : 'unknown', name, ...(epsg && { epsg }) };
}
