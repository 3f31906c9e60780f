import type { ByteBuffer } from '../bytes/byte-buffer.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { geometryProperty } from './annotations.js';
import { ColumnStatistics } from './column-statistics.js';
import type { DataProperty } from './data-property.js';
import type { DataType } from './data-type.js';
import type { Feature } from './feature.js';

const NO_VALUE = -1;
const ID = -2;

/** A column that a table is to have. */
export interface MappedColumn {
  /** The source name of its property; for the ids, `id`. */
  readonly name: string;
  /** As the first type that has it declares it. Undefined for the column of the ids. */
  readonly property: DataProperty | undefined;
  readonly statistics: ColumnStatistics;
}

/** A column as plain data, for another thread. */
export interface ColumnSummary {
  /** Undefined for the column of the ids. */
  readonly name: string | undefined;
  readonly statistics: ColumnStatistics;
}

/** Options of a `ColumnMapper`. */
export interface ColumnMapperOptions {
  /** Gives feature ids a column, from the first feature that has one. */
  readonly ids?: boolean;
  /** Says which properties the format can hold; all by default. */
  readonly accepts?: (property: DataProperty) => boolean;
}

/** Lays the features of any number of types out in one table, in which each new property adds a column. */
export class ColumnMapper<C extends MappedColumn = MappedColumn> {
  readonly columns: C[] = [];
  /** The names of the properties that `accepts` refused. */
  readonly refused: Set<string> = new Set();
  readonly #make: (column: MappedColumn) => C;
  readonly #options: ColumnMapperOptions;
  readonly #places = new Map<string, number>();
  /** For each type, by column, the index of its property. */
  #layouts = new WeakMap<DataType, Int32Array>();
  readonly #firstType: DataType;
  #type: DataType | undefined;
  #layout: Int32Array = new Int32Array(0);
  #idColumn = -1;

  /** `make` adds the writer's own members to a new column. */
  constructor(type: DataType, make: (column: MappedColumn) => C, options: ColumnMapperOptions = {}) {
    this.#make = make;
    this.#firstType = type;
    this.#options = options;
    this.#enter(type);
  }

  /** Adds the columns that a feature needs, and has `valueOf` read it. */
  prepare(feature: Feature): void {
    if (feature.type !== this.#type) this.#enter(feature.type);
    if (feature.id === undefined || this.#idColumn >= 0 || !this.#options.ids) return;
    this.#idColumn = this.#add('id', undefined);
    this.#enter(feature.type);
  }

  /** The value in a column of the feature that was last prepared; undefined if it has none. */
  valueOf(feature: Feature, column: number): unknown {
    const index = this.#layout[column];
    return index >= 0 ? feature.valueAt(index) : index === ID ? feature.id : undefined;
  }

  /** Has the rows of the feature that was last prepared add a value to a buffer, as `Rows.print` describes. */
  print({ rows, row, type }: Feature, column: number, out: ByteBuffer): boolean | null {
    const index = this.#layout[column];
    // In another type, a property of the same name may hold another kind of value.
    return index >= 0 && type === this.#firstType && rows?.print ? rows.print(row, index, out) : false;
  }

  /** The name that a column should have. That of the ids is one that no property has. */
  nameOf({ name, property }: MappedColumn): string {
    if (property) return name;
    const taken = [...this.#places.keys()].map((own) => own.toLowerCase());
    return ['id', 'fid'].find((free) => !taken.includes(free)) ?? 'feature_id';
  }

  /** What has been learnt of the columns, for another mapper to merge. */
  summary(): ColumnSummary[] {
    return this.columns.map(({ property, statistics }) => ({ name: property?.sourceName, statistics }));
  }

  /** Adds what was learnt of later rows. False, with nothing added, if their columns aren't the first of these. */
  merge(later: readonly ColumnSummary[]): boolean {
    const { columns } = this;
    if (later.length > columns.length || later.some(({ name }, k) => name !== columns[k].property?.sourceName))
      return false;
    for (const [k, { statistics }] of later.entries()) columns[k].statistics.merge(statistics);
    return true;
  }

  /** Warns once of each kind of loss, naming its columns after the reason, and of values of mixed kinds. */
  warnOfLosses(reporter: Reporter, reasons: Readonly<Record<string, string>>, isMixed: (column: C) => boolean): void {
    const warn = (code: string, reason: string, countOf: (column: C) => number): void => {
      const hit = this.columns.filter(countOf);
      const count = hit.reduce((sum, column) => sum + countOf(column), 0);
      if (count) reporter.warn(code, `${reason} ${hit.map(({ name }) => name).join(', ')}`, {}, count);
    };
    for (const [code, reason] of Object.entries(reasons))
      warn(code, reason, ({ statistics }) => statistics.losses[code] ?? 0);
    warn('mixed-types', 'values of several types are written as text in', (column) => Number(isMixed(column)));
  }

  #add(name: string, property: DataProperty | undefined): number {
    this.#layouts = new WeakMap();
    return this.columns.push(this.#make({ name, property, statistics: new ColumnStatistics() })) - 1;
  }

  #enter(type: DataType): void {
    this.#type = type;
    this.#layout = this.#layouts.get(type) ?? this.#layOut(type);
  }

  #layOut(type: DataType): Int32Array {
    const kept: DataProperty[] = [];
    for (const property of type.properties.filter(({ annotations }) => !annotations.get(geometryProperty))) {
      const { sourceName } = property;
      if (this.#options.accepts?.(property) === false) this.refused.add(sourceName);
      else kept.push(property);
    }
    for (const property of kept)
      if (!this.#places.has(property.sourceName))
        this.#places.set(property.sourceName, this.#add(property.sourceName, property));
    const layout = new Int32Array(this.columns.length).fill(NO_VALUE);
    for (const { sourceName, index } of kept) layout[this.#places.get(sourceName) as number] = index;
    if (this.#idColumn >= 0) layout[this.#idColumn] = ID;
    this.#layouts.set(type, layout);
    return layout;
  }
}
