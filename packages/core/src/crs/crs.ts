import {
  type CrsDefinition,
  type Datum,
  DEGREE,
  isNear,
  METRE,
  nameKey,
  type Projection,
  sameEllipsoid,
  sameProjection,
  sameUnit,
  type Unit,
  type VerticalCrs,
  WGS84_DATUM,
} from './definition.js';

/** Anything that `parseCrs` takes: an EPSG code (`4326`, `'EPSG:4326'`, a URN), WKT, a proj string or a definition. */
export type CrsInput = Crs | CrsDefinition | string | number;

type WktWriter = (crs: Crs, dialect: 'ogc' | 'esri') => string;

/** A coordinate reference system. x is always east or longitude, whatever axis order a registry gives. */
export class Crs implements CrsDefinition {
  readonly name: string;
  /** Of the horizontal part, where it is known. */
  readonly epsg: number | undefined;
  /** A `local` CRS has no place on the globe; an `unknown` one was not understood. */
  readonly kind: 'geographic' | 'projected' | 'local' | 'unknown';
  readonly datum: Datum | undefined;
  readonly projection: Projection | undefined;
  readonly unit: Unit;
  readonly vertical: VerticalCrs | undefined;
  readonly affine: readonly number[] | undefined;
  readonly problem: string | undefined;
  readonly source: CrsDefinition['source'];
  readonly #writeWkt: WktWriter;

  /** @internal The WKT writer is handed in, so that it loads with the parsers and not before. */
  constructor(definition: CrsDefinition, writeWkt: WktWriter) {
    const { datum, projection, problem } = definition;
    this.name = definition.name;
    this.epsg = definition.epsg;
    this.kind = datum ? (projection ? 'projected' : 'geographic') : problem ? 'unknown' : 'local';
    this.datum = datum;
    this.projection = projection;
    this.unit = definition.unit ?? (this.kind === 'geographic' ? DEGREE : METRE);
    this.vertical = definition.vertical;
    this.affine = definition.affine;
    this.problem = problem;
    this.source = definition.source;
    this.#writeWkt = writeWkt;
  }

  /** Whether the same x and y mean the same place in both. Names and heights don't count. */
  equals(other: Crs | undefined): boolean {
    if (!other || this.kind !== other.kind || String(this.affine) !== String(other.affine)) return false;
    if (this.problem || other.problem) return this.source?.text === other.source?.text && this.name === other.name;
    return (
      sameUnit(this.unit, other.unit) &&
      sameProjection(this.projection, other.projection) &&
      sameDatum(this.datum, other.datum)
    );
  }

  /** As WKT 1, in the OGC's dialect or in ESRI's, which .prj files use. Text that was read in it comes back as it was. */
  toWkt(dialect: 'ogc' | 'esri' = 'ogc'): string {
    const { notation, text } = this.source ?? {};
    if (text && (notation === dialect || (this.problem && /^(ogc|esri|wkt2)$/.test(notation ?? '')))) return text;
    return this.#writeWkt(this, dialect);
  }

  toString(): string {
    return this.epsg ? `${this.name} (EPSG:${this.epsg})` : this.name;
  }
}

export function sameDatum(a: Datum | undefined, b: Datum | undefined): boolean {
  if (!a || !b) return a === b;
  if (!sameEllipsoid(a.ellipsoid, b.ellipsoid) || !isNear(a.primeMeridian ?? 0, b.primeMeridian ?? 0, 1e-7))
    return false;
  if (a.epsg && b.epsg) return a.epsg === b.epsg;
  if (!a.toWgs84 || !b.toWgs84) return nameKey(a.name) === nameKey(b.name);
  return [0, 1, 2, 3, 4, 5, 6].every((k) => isNear(a.toWgs84?.[k] ?? 0, b.toWgs84?.[k] ?? 0, 1e-6));
}

const WGS84_WKT = {
  ogc: 'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]',
  esri: 'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]',
};

/** Longitude and latitude in degrees on WGS 84: EPSG:4326. */
export const wgs84: Crs = /* @__PURE__ */ new Crs(
  { name: 'WGS 84', epsg: 4326, datum: WGS84_DATUM },
  (_, dialect) => WGS84_WKT[dialect],
);
