import type { Reporter } from '@geo/core/plugin';
import { findPairs, isGeometryName, type NamedPair, namesAxis } from '../names.js';
import type { CsvOptions } from './options.js';
import { holdsShapes, type Survey } from './survey.js';

/** The columns that shapes come from: coordinates, or one with whole shapes. */
export type GeometryColumns = NamedPair | { readonly shape: number };

export function indexesOf(columns: GeometryColumns | undefined): number[] {
  if (!columns) return [];
  return 'shape' in columns ? [columns.shape] : [columns.x, columns.y, ...(columns.z === undefined ? [] : [columns.z])];
}

function indexOf(wanted: string, names: readonly string[], reporter: Reporter): number {
  const fold = (name: string): string => name.trim().toLowerCase();
  const name = String(wanted);
  const index = names.includes(name) ? names.indexOf(name) : names.map(fold).indexOf(fold(name));
  if (index < 0) throw reporter.error('invalid-argument', `no column "${name}"; the columns are ${names.join(', ')}`);
  return index;
}

/** What the options or a .csvt say, null if they ask for no shapes, and undefined if they leave it open. */
export function statedColumns(
  names: readonly string[],
  statedTypes: readonly string[],
  { x, y, geometry }: CsvOptions,
  reporter: Reporter,
): GeometryColumns | null | undefined {
  if ((x === undefined) !== (y === undefined) || (x !== undefined && geometry !== undefined))
    throw reporter.error('invalid-argument', 'give either both x and y, or geometry');
  if (geometry === false) return null;
  if (geometry !== undefined) return { shape: indexOf(geometry, names, reporter) };
  const pairOf = (xAt: number, yAt: number): NamedPair =>
    findPairs(names).find((pair) => pair.x === xAt && pair.y === yAt) ?? {
      x: xAt,
      y: yAt,
      inDegrees: namesAxis(names[xAt], 'x') && namesAxis(names[yAt], 'y'),
    };
  if (x !== undefined && y !== undefined) return pairOf(indexOf(x, names, reporter), indexOf(y, names, reporter));
  const [shape, xAt, yAt, zAt] = [/^wkt/, /^(coordx|point\(x\))/, /^(coordy|point\(y\))/, /^(coordz|point\(z\))/].map(
    (form) => statedTypes.findIndex((type) => form.test(type)),
  );
  if (shape >= 0) return { shape };
  return xAt >= 0 && yAt >= 0 ? { ...pairOf(xAt, yAt), ...(zAt >= 0 && { z: zAt }) } : undefined;
}

/** The one candidate whose names and values speak for it. One without any values counts only if it is alone. */
export function findColumns(
  names: readonly string[],
  { columns }: Survey,
  reporter: Reporter,
): GeometryColumns | undefined {
  const pairs = findPairs(names);
  const shapes = [...names.keys()].map((shape) => ({ shape }));
  const filled = [
    ...pairs.filter(({ x, y }) => columns[x].coordinates && columns[y].coordinates),
    ...shapes.filter(
      ({ shape }) => holdsShapes(columns[shape]) || (columns[shape].shapes && isGeometryName(names[shape])),
    ),
  ];
  if (filled.length > 1) {
    const choices = filled.map((one) =>
      'shape' in one ? `geometry=${names[one.shape]}` : `x=${names[one.x]} and y=${names[one.y]}`,
    );
    const advice = 'choose with those options (--read NAME=COLUMN), or none with geometry=false';
    throw reporter.error('ambiguous', `several columns may be the geometry: ${choices.join('; ')}; ${advice}`);
  }
  if (filled.length) return filled[0];
  const empty = [...pairs, ...shapes.filter(({ shape }) => isGeometryName(names[shape]))].find((one) =>
    indexesOf(one).every((index) => !columns[index].values),
  );
  const reason = empty ? undefined : whyUnread(names, pairs);
  if (reason) reporter.warn('no-geometry', `${reason}, so the rows have no shapes`);
  return empty;
}

/** For a table without shapes whose names promise some. */
function whyUnread(names: readonly string[], pairs: readonly NamedPair[]): string | undefined {
  const pair = pairs.at(0);
  if (pair) return `${names[pair.x]} and ${names[pair.y]} hold no coordinates`;
  // In most tables a column named "shape" holds words.
  const shapes = names.find((name) => isGeometryName(name) && !/^shape$/i.test(name));
  if (shapes) return `${shapes} holds neither WKT, hex WKB nor GeoJSON`;
  const lone = names.find((name) => /^(longitude|latitude)$/i.test(name));
  return lone && `no column pairs with ${lone} (the x and y options name a pair)`;
}

/** Applies the `z` option. A column that is only named z must hold numbers, or it stays a property. */
export function withHeights(
  pair: NamedPair,
  names: readonly string[],
  { columns }: Survey,
  { z }: CsvOptions,
  reporter: Reporter,
): NamedPair {
  if (z !== undefined) return { ...pair, z: z === false ? undefined : indexOf(z, names, reporter) };
  const column = pair.z === undefined ? undefined : columns[pair.z];
  return column && column.coordinates < column.values ? { ...pair, z: undefined } : pair;
}
