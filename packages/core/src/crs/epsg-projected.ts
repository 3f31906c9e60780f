import {
  type CrsDefinition,
  nameKey,
  type Projection,
  sameProjection,
  sameUnit,
  type Unit,
  type VerticalCrs,
} from './definition.js';
import { COMPOUND, PROJECTED, UNITS, VERTICAL } from './projected.generated.js';
import { rowOf, rowsWith } from './table.js';

/** A projected CRS of the EPSG dataset. */
export interface KnownProjected {
  readonly epsg: number;
  readonly name: string;
  readonly esriName: string | undefined;
  readonly isNorthParallelFirst?: boolean;
  readonly isNorthingFirst: boolean;
  /** Around a pole both axes point the same way, along different meridians. */
  readonly polarDirection: 'north' | 'south' | undefined;
  readonly geographic: number;
  readonly projection: Projection;
  readonly unit: Unit;
}

function known([code, name, esriName, geographic, method, terms, unit, marks = '']: readonly string[]): KnownProjected {
  const entries = terms
    .split(' ')
    .filter(Boolean)
    .map((term) => term.split('='));
  const parameters = Object.fromEntries(entries.map(([key, value]) => [key, Number(value)]));
  return {
    epsg: Number(code),
    name,
    esriName: esriName || undefined,
    isNorthParallelFirst: marks.includes('N'),
    isNorthingFirst: marks.includes('Y'),
    polarDirection: marks.includes('n') ? 'north' : marks.includes('s') ? 'south' : undefined,
    geographic: Number(geographic),
    projection: { method, parameters },
    unit: unitOf(unit),
  };
}

function unitOf(code: string): Unit {
  const [, name, size] = rowOf(UNITS, code) ?? [];
  return { name, size: Number(size) };
}

export function findProjected(code: number): KnownProjected | undefined {
  const row = rowOf(PROJECTED, code);
  return row && known(row);
}

export function findVertical(code: number): VerticalCrs | undefined {
  const row = rowOf(VERTICAL, code);
  return row && { name: row[1], epsg: code, unit: unitOf(row[2]), datumName: row[3] };
}

/** The codes of a compound CRS's horizontal and vertical parts. */
export function findCompound(code: number): number[] | undefined {
  return rowOf(COMPOUND, code)?.slice(1).map(Number);
}

/** The CRS with the same datum, projection and unit: the one of that name if several are. */
export function identifyProjected(
  { name, projection }: CrsDefinition,
  geographic: number,
  unit: Unit,
): KnownProjected | undefined {
  const rows = [...rowsWith(PROJECTED, `|${geographic}|${projection?.method}|`)].map(known);
  const equal = rows.filter((row) => sameUnit(row.unit, unit) && sameProjection(row.projection, projection));
  return equal.find((row) => [row.name, row.esriName ?? row.name].map(nameKey).includes(nameKey(name))) ?? equal[0];
}

/** The CRSs with this projection and unit, on any datum. */
export function findWithProjection(projection: Projection, unit: Unit): KnownProjected[] {
  const rows = [...rowsWith(PROJECTED, `|${projection.method}|`)];
  return rows.map(known).filter((row) => sameUnit(row.unit, unit) && sameProjection(row.projection, projection));
}
