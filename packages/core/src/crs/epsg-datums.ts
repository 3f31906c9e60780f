import type { Bounds } from '../geometry/bounds.js';
import { GEOGRAPHIC, SHIFTS } from './datums.generated.js';
import { type Datum, DEGREE, isNear, nameKey, sameEllipsoid, type Unit } from './definition.js';
import { rowOf, rowsWith } from './table.js';
import type { Registered } from './write-wkt.js';

/** A geographic CRS of the EPSG dataset. */
export interface KnownDatum {
  readonly name: string;
  readonly datum: Datum;
  readonly unit: Unit;
  readonly registered: Registered;
}

function known(row: readonly string[]): KnownDatum {
  const [code, name, datumName, esriName, esriDatum, ellipsoidName, esriEllipsoid, a, rf, meridian, unit] = row;
  const ellipsoid = { name: ellipsoidName, semiMajor: Number(a), inverseFlattening: Number(rf) };
  return {
    name,
    datum: { name: datumName, epsg: Number(code), ellipsoid, primeMeridian: Number(meridian) },
    unit: unit ? { name: 'grad', size: Number(unit) } : DEGREE,
    registered: {
      geographicName: name,
      esriGeographicName: esriName || undefined,
      esriDatumName: esriDatum || undefined,
      esriEllipsoidName: esriEllipsoid || undefined,
    },
  };
}

export function findDatum(code: number): KnownDatum | undefined {
  const row = rowOf(GEOGRAPHIC, code);
  return row && known(row);
}

/** The datum by its code or by any of its names, as long as ellipsoid and meridian bear that out. */
export function identifyDatum(datum: Datum, geographicName = ''): KnownDatum | undefined {
  const byName = (name: string): KnownDatum[] =>
    nameKey(name) ? [...rowsWith(GEOGRAPHIC, `;${nameKey(name)};`)].map(known) : [];
  const byCode = datum.epsg === undefined ? undefined : findDatum(datum.epsg);
  // ESRI gives a datum one name whatever its meridian; EPSG adds the meridian's.
  const turned = datum.primeMeridian ? [...rowsWith(GEOGRAPHIC, `;${nameKey(datum.name)}`)].map(known) : [];
  return [...(byCode ? [byCode] : []), ...byName(datum.name), ...byName(geographicName), ...turned].find(
    ({ datum: other }) =>
      sameEllipsoid(datum.ellipsoid, other.ellipsoid) &&
      isNear(datum.primeMeridian ?? 0, other.primeMeridian ?? 0, 1e-5),
  );
}

/** A shift to WGS 84, as in `Datum.toWgs84`. */
export interface Shift {
  readonly values: readonly number[];
  /** Whether the data lies wholly outside the area that the shift was made for. */
  readonly isOutside?: boolean;
}

/**
 * EPSG's shift to WGS 84 for data in a box of degrees: the most accurate one whose area holds the box, else the one
 * whose area holds most of it, else the widest. One shift serves a whole dataset, so that no seam runs through it.
 */
export function findShift(code: number, box: Bounds | undefined): Shift | undefined {
  const shifts = (rowOf(SHIFTS, code)?.slice(1) ?? []).map((text) => {
    const [west, south, east, north, ...values] = text.split(',').map(Number);
    const width = east >= west ? east - west : east - west + 360;
    return { values, size: width * (north - south), share: box ? shareWithin(box, west, width, south, north) : 0 };
  });
  const most = Math.max(0, ...shifts.map((shift) => shift.share));
  // The table lists the most accurate first.
  if (most > 0) return shifts.find((shift) => shift.share >= most - 1e-9);
  const [widest] = shifts.toSorted((a, b) => b.size - a.size);
  return widest && { values: widest.values, isOutside: box !== undefined && widest.values.some(Boolean) };
}

function shareWithin(box: Bounds, west: number, width: number, south: number, north: number): number {
  const along = (min: number, max: number, from: number, to: number): number =>
    max > min ? Math.max(0, Math.min(max, to) - Math.max(min, from)) / (max - min) : Number(min >= from && min <= to);
  const eastWest = [-360, 0, 360].reduce(
    (sum, turn) => sum + along(box.minX, box.maxX, west + turn, west + width + turn),
    0,
  );
  return Math.min(1, eastWest) * along(box.minY, box.maxY, south, north);
}
