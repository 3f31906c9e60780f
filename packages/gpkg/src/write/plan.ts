import {
  type Bounds,
  codeAndText,
  type Model,
  quote,
  type Reporter,
  type StagedColumn,
  type StagedGeometry,
  type StatedCrs,
  type TableStage,
  WkbType,
} from '@geo/core/plugin';
import { GEOMETRY_TYPE_NAMES, ID_COMMENT, isSystemTable } from '../layout.js';
import type { GeoPackageDescriptor } from '../open.js';
import { foldName } from '../sqlite/layout.js';
import { quoteName } from '../sqlite/write/schema.js';

/** SQLite refuses to open a file with a wider table. */
const MAX_COLUMNS = 2000;

const SQL_TYPES: Readonly<Record<StagedColumn['kind'], string>> = {
  boolean: 'BOOLEAN',
  int32: 'MEDIUMINT',
  int64: 'INTEGER',
  double: 'REAL',
  text: 'TEXT',
  json: 'TEXT',
  date: 'DATE',
  dateTime: 'DATETIME',
  bytes: 'BLOB',
};

/** A model that becomes one table. */
export interface Source {
  readonly name: string;
  readonly model: Model;
}

/** A table as it will be written. */
export interface TablePlan {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly count: number;
  readonly bounds: Bounds | undefined;
  readonly crs: StatedCrs | undefined;
  readonly keyName: string;
  /** The column whose values become the keys, and which is left out itself; -1 if the rows are numbered. */
  readonly keyIndex: number;
  readonly lastKey: number;
  /** Undefined for a table of attributes. */
  readonly geometry: (StagedGeometry & { readonly type: number; readonly name: string }) | undefined;
  readonly columns: readonly StagedColumn[];
}

/** The layers that become tables: the deepest ones, not counting tiles. Their names differ in more than letter case. */
export function sourcesOf(model: Model, table: string | undefined, reporter: Reporter): Source[] {
  const leaves = leavesOf(model, '');
  if (table !== undefined && leaves.length > 1)
    throw reporter.error('invalid-argument', `table names one table, but the model has ${leaves.length} layers`);
  const names = new Names(reporter, 'table');
  return leaves.map(({ layer, parent }) => {
    const own = layer.descriptor.displayName;
    const isShared = leaves.some((other) => other.parent !== parent && other.layer.descriptor.displayName === own);
    const name = table ?? (isShared ? `${parent}_${own}` : own);
    return { model: layer, name: names.claim(name, isSystemTable(name) ? `_${name}` : name) };
  });
}

function leavesOf(layer: Model, parent: string): { layer: Model; parent: string }[] {
  const { layers, descriptor } = layer;
  if (!layers?.some((child) => !child.descriptor.isPiece)) return [{ layer, parent }];
  return layers.flatMap((child) => leavesOf(child, descriptor.displayName));
}

export function planTable({ name, model }: Source, stage: TableStage, reporter: Reporter): TablePlan {
  const { keyColumn, geometryColumn, description = '', geometry: announced } = model.descriptor as GeoPackageDescriptor;
  const { columns: staged, count, bounds, lastId } = stage;
  const keyIndex = lastId === undefined ? -1 : staged.findIndex(({ isId }) => isId);
  const names = new Names(reporter, 'column');
  const columns = staged.map((column, k) => (k === keyIndex ? column : { ...column, name: names.claim(column.name) }));
  const isPlaced = geometryColumn !== undefined || (model.crs !== undefined && announced?.kinds.length !== 0);
  const { type = isPlaced ? WkbType.Geometry : undefined, z, m } = stage.geometry;
  const geometry = type === undefined ? undefined : { type, z, m, name: names.unused(geometryColumn ?? 'geom') };
  const width = columns.length + Number(keyIndex < 0) + Number(geometry !== undefined);
  if (width > MAX_COLUMNS)
    throw reporter.error('unsupported', `${quote(name)} needs ${width} columns, and SQLite allows ${MAX_COLUMNS}`);
  const nested = columns.filter(({ kind }) => kind === 'json').map((column) => column.name);
  if (nested.length)
    reporter.warn('nested-as-json', `lists and objects are written as JSON text in ${nested.join(', ')}`);
  const keyName = names.unused(keyColumn ?? 'fid');
  const lastKey = keyIndex < 0 ? count : (lastId as number);
  const crs = geometry && codeAndText(model.crs, reporter);
  return { name, title: name, description, count, bounds, crs, keyName, keyIndex, lastKey, geometry, columns };
}

/** The list of columns for CREATE TABLE. */
export function columnsSql({ keyName, keyIndex, geometry, columns }: TablePlan): string {
  const declare = ({ name, kind, width, isId }: StagedColumn): string =>
    `${quoteName(name)} ${SQL_TYPES[kind]}${width ? `(${width})` : ''}${isId ? ` ${ID_COMMENT}` : ''}`;
  return [
    `${quoteName(keyName)} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL`,
    ...(geometry ? [`${quoteName(geometry.name)} ${GEOMETRY_TYPE_NAMES[geometry.type]}`] : []),
    ...columns.filter((_, k) => k !== keyIndex).map(declare),
  ].join(', ');
}

/** Hands out names that differ in more than letter case. */
class Names {
  readonly #taken = new Set<string>();
  readonly #reporter: Reporter;
  readonly #what: string;

  constructor(reporter: Reporter, what: string) {
    this.#reporter = reporter;
    this.#what = what;
  }

  /** A name for something of the user's, with a warning if it can't keep its own. */
  claim(own: string, allowed = own): string {
    const name = this.unused(allowed.replaceAll('\0', '_').replace(/\p{Cs}/gu, '_') || this.#what);
    if (name !== own) this.#reporter.warn('renamed', `the ${this.#what} ${quote(own)} is written as ${quote(name)}`);
    return name;
  }

  unused(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.#taken.has(foldName(name)); number++) name = `${wanted}_${number}`;
    this.#taken.add(foldName(name));
    return name;
  }
}
