/** A unit of length or angle. */
export interface Unit {
  readonly name: string;
  /** Its size in metres, or for a geographic CRS in degrees. */
  readonly size: number;
}

/** The figure of the earth. */
export interface Ellipsoid {
  readonly name?: string;
  /** In metres. */
  readonly semiMajor: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
}

/** An ellipsoid, and how it lies in the earth. */
export interface Datum {
  readonly name: string;
  /** The EPSG code of the geographic CRS on this datum. */
  readonly epsg?: number;
  readonly ellipsoid: Ellipsoid;
  /** Degrees east of Greenwich. */
  readonly primeMeridian?: number;
  /**
   * The shift to WGS 84 that the source stated: dx, dy, dz in metres, then perhaps position-vector rotations in
   * arc seconds and a scale in parts per million. Without it, EPSG's best shift for the data's area is used.
   */
  readonly toWgs84?: readonly number[];
}

/** A map projection, in PROJ's terms. */
export interface Projection {
  /**
   * PROJ's name, such as `tmerc` or `lcc`; or `webmerc`, `omerc_natural` (`+no_uoff`), `tmerc_south` or
   * `krovak_south`. Any other name is kept, but can't be reprojected.
   */
  readonly method: string;
  /** By PROJ's names (`lat_0`, `lon_0`, `lat_1`, `lat_2`, `lat_ts`, `k_0`, `alpha`, `gamma`, `x_0`, `y_0`), in degrees and metres. */
  readonly parameters: Readonly<Record<string, number>>;
}

/** What heights are measured from, and in. */
export interface VerticalCrs {
  readonly name: string;
  readonly epsg?: number;
  readonly unit?: Unit;
  /** Other programs compare vertical CRSs by this, and not by their code. */
  readonly datumName?: string;
  /** Whether z grows downwards. It also does if the name has the word "depth". */
  readonly isDepth?: boolean;
}

/** A CRS as plain data. With a datum and no projection it is geographic; without a datum, a local plane. */
export interface CrsDefinition {
  readonly name: string;
  readonly epsg?: number;
  readonly datum?: Datum;
  readonly projection?: Projection;
  /** Of x and y; metres or degrees by default. */
  readonly unit?: Unit;
  readonly vertical?: VerticalCrs;
  /** A to F of `x' = Ax + By + C`, `y' = Dx + Ey + F`, from the CRS's own units to the stored coordinates. */
  readonly affine?: readonly number[];
  /** Why it can't be reprojected, if its source was not understood. */
  readonly problem?: string;
  /** The text that it was read from, for a writer of the same `notation` (`ogc`, `esri`, ...) to give back. */
  readonly source?: { readonly notation: string; readonly text: string };
}

export const METRE: Unit = { name: 'metre', size: 1 };
export const DEGREE: Unit = { name: 'degree', size: 1 };

export const WGS84_DATUM: Datum = {
  name: 'World Geodetic System 1984',
  epsg: 4326,
  ellipsoid: { name: 'WGS 84', semiMajor: 6378137, inverseFlattening: 298.257223563 },
};

/** Prime meridians, in degrees east of Greenwich. */
export const MERIDIANS: Record<string, number> = {
  greenwich: 0,
  paris: 2.33722917,
  ferro: -17.66666666666667,
  rome: 12.45233333333333,
  lisbon: -9.13190611111111,
  madrid: -3.687375,
  bern: 7.43958333333333,
  oslo: 10.72291666666667,
  stockholm: 18.05827777777778,
  athens: 23.7163375,
  brussels: 4.367975,
  jakarta: 106.80771944444444,
  bogota: -74.08091666666667,
};

/** For matching names as different programs spell them. */
export function nameKey(name: string): string {
  return name
    .replace(/^(D|GCS)_/i, '')
    .toLowerCase()
    .replaceAll('+', 'plus')
    .replace(/[^a-z\d]/g, '')
    .replace(/ensemble$/, '');
}

export function isNear(a: number, b: number, tolerance: number): boolean {
  return Math.abs(a - b) <= tolerance;
}

export function sameEllipsoid(a: Ellipsoid, b: Ellipsoid): boolean {
  return isNear(a.semiMajor, b.semiMajor, 0.5) && isNear(a.inverseFlattening, b.inverseFlattening, 1e-3);
}

export function sameProjection(a: Projection | undefined, b: Projection | undefined): boolean {
  if (!a || !b || a.method !== b.method) return a === b;
  return Object.keys({ ...a.parameters, ...b.parameters }).every((key) => {
    const usual = key === 'k_0' ? 1 : 0;
    const tolerance = key === 'x_0' || key === 'y_0' ? 2e-3 : key === 'k_0' ? 1e-9 : 1e-7;
    return isNear(a.parameters[key] ?? usual, b.parameters[key] ?? usual, tolerance);
  });
}

export function sameUnit(a: Unit, b: Unit): boolean {
  return isNear(a.size / b.size, 1, 1e-9);
}
