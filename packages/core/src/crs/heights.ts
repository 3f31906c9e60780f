import type { Crs } from './crs.js';
import type { CrsDefinition } from './definition.js';
import { isNear, METRE, nameKey, type Unit, type VerticalCrs } from './definition.js';

/** What becomes of z on the way from one CRS to another. */
export interface HeightChange {
  readonly factor: number;
  /** The vertical part of the result. */
  readonly vertical: VerticalCrs | undefined;
  /** To be given if there are any heights. */
  readonly warning?: { readonly code: string; readonly reason: string };
}

/** The name counts too, since EPSG's tables here and much WKT have no axis. */
export function pointsDown(vertical: VerticalCrs | undefined): boolean {
  return vertical?.isDepth === true || /depth/i.test(vertical?.name ?? '');
}

/** Where a CRS doesn't say, heights are taken to be in feet if x and y are, and else in metres. */
export function heightUnitOf({ vertical, projection, unit }: Crs): Unit {
  return vertical?.unit ?? (projection && isNear(unit.size, 0.3048, 1e-4) ? unit : METRE);
}

/** The CRS with the unit of its heights spelled out, so that it doesn't take over another's. */
export function withHeightUnit(crs: Crs): CrsDefinition {
  return crs.vertical ? crs : { ...crs, source: undefined, vertical: { name: 'unknown', unit: heightUnitOf(crs) } };
}

/** The same for all units, directions and spellings of a vertical CRS. */
function datumKey({ name }: VerticalCrs): string {
  return nameKey(name.replace(/[ _]*(\(|height|depth|-).*/i, '')).replace(/(19|20)(\d\d)/, '$2');
}

/** A target without a vertical part keeps the source's, unless the format demands metres. */
export function heightChange(source: Crs, target: Crs, inMetres: boolean): HeightChange {
  const [from, to] = [source.vertical, target.vertical];
  if (from && !to && !inMetres) return { factor: 1, vertical: { ...from, unit: heightUnitOf(source) } };
  const [given, wanted] = [heightUnitOf(source), inMetres ? METRE : heightUnitOf(target)];
  const [sign, wantedSign] = [from, to].map((vertical) => (pointsDown(vertical) ? -1 : 1));
  const factor = sign * wantedSign * (isNear(given.size / wanted.size, 1, 1e-9) ? 1 : given.size / wanted.size);
  const vertical = inMetres && to?.unit?.size !== 1 ? undefined : to;
  if (from && to && datumKey(from) !== datumKey(to) && ![from, to].some(({ name }) => /^unknown/i.test(name))) {
    const reason = `heights can't be moved from ${from.name} to ${to.name}; only their unit is converted`;
    return { factor, vertical, warning: { code: 'vertical-datum', reason } };
  }
  const guessed = [!from?.unit && given !== METRE && source, !to?.unit && wanted !== METRE && target].find(Boolean);
  if (factor === 1 || !guessed) return { factor, vertical };
  const reason = `${guessed.name} names no unit for heights, so feet are assumed, as for x and y; a compound CRS such as EPSG:2263+5703 names one`;
  return { factor, vertical, warning: { code: 'height-unit', reason } };
}
