import type { ByteBuffer } from '../bytes/byte-buffer.js';
import { GeoError } from '../diagnostics/error.js';
import { displayProperty } from './annotations.js';
import type { DataType } from './data-type.js';

/** The values of many features, which a reader decodes only when they are asked for. */
export interface Rows {
  /** The value of the property at `index` in a row; undefined where the row lacks it. */
  value(row: number, index: number): unknown;
  /**
   * A short cut for writers of text: adds a string's UTF-8, or a number as `out.number` would, without making the value.
   * Gives true if it did, null if the value is null, and false if `value` must be asked. It must give false for a
   * string with a quote, a backslash or a control character, and for a value that is not of the property's type.
   */
  print?(row: number, index: number, out: ByteBuffer): boolean | null;
}

const INSPECT: unique symbol = /* @__PURE__ */ Symbol.for('nodejs.util.inspect.custom');

/** An instance of a data type: a value for each of its properties. */
export class DataObject {
  // Declared, not defined: field initialisers would double the cost of making millions of these.
  declare readonly type: DataType;
  /** Where the values come from, until one is set. A writer can use this to copy a record as it was read. */
  declare readonly rows: Rows | undefined;
  /** The object's place in `rows`. */
  declare readonly row: number;
  declare private values: unknown[] | undefined;
  /** @internal The `properties` object, once it has been asked for. From then on it has the last word. */
  declare snapshot: Record<string, unknown> | undefined;

  /**
   * Readers pass the values in the order of `type.properties`, or rows and a row number; neither is checked.
   * Where the `fields` option has narrowed the type, a row of all the file's columns will do as well.
   * Without them the object has the type's defaults.
   */
  constructor(type: DataType, values?: unknown[] | Rows, row = 0) {
    const lazy = values !== undefined && !Array.isArray(values);
    this.type = type;
    this.rows = lazy ? values : undefined;
    this.row = row;
    this.values = lazy
      ? undefined
      : values
        ? ownColumns(type, values)
        : type.properties.map((one) => one.initialValue());
    this.snapshot = undefined;
  }

  /** The values by source name, without those that are absent. A change to it counts as one by `set`, but is unchecked. */
  get properties(): Record<string, unknown> {
    this.snapshot ??= this.collect();
    return this.snapshot;
  }

  /** The value of a property, by its name or source name; undefined if it is absent. */
  get(name: string): unknown {
    const property = this.type.getProperty(name);
    return property ? this.valueAt(property.index) : this.snapshot && ownValue(this.snapshot, name);
  }

  /** The value of the property at an index of `type.properties`: the fast way for writers. */
  valueAt(index: number): unknown {
    return this.snapshot ? ownValue(this.snapshot, this.type.layout.names[index]) : this.storedAt(index);
  }

  /** @internal The value, whatever has been done to `properties`. */
  storedAt(index: number): unknown {
    return this.rows ? this.rows.value(this.row, index) : this.values?.[index];
  }

  /** Changes a value; one that doesn't fit the property is an error. */
  set(name: string, value: unknown): void {
    const property = this.type.getProperty(name);
    if (!property) throw new GeoError('schema', `type ${this.type.name} has no property "${name}"`);
    property.check(value);
    this.type.model.warnIfEmpty(property, value);
    const values = this.values ?? this.type.properties.map(({ index }) => this.storedAt(index));
    values[property.index] = value;
    const snapshot = this.snapshot && { ...this.snapshot, [property.sourceName]: value };
    if (snapshot && value === undefined) delete snapshot[property.sourceName];
    Object.assign(this, { rows: undefined, values, snapshot });
  }

  /** The display name: the value of the display property, which is the first unless another is marked. */
  toString(): string {
    const property = this.type.markedProperty(displayProperty) ?? this.type.properties[0];
    const value = property && this.valueAt(property.index);
    const isPlain = value !== undefined && typeof value !== 'object';
    return isPlain ? property.displayValue(value) : this.type.displayName;
  }

  /** What `JSON.stringify` and Node's `console.log` show: the values. */
  toJSON(): object {
    return this.properties;
  }

  /** @internal */
  [INSPECT](): object {
    return this.toJSON();
  }

  /** @internal The values, shared if they are lazy and copied if not. */
  cloneValues(): unknown[] | Rows {
    return this.rows ?? [...(this.values ?? [])];
  }

  private collect(): Record<string, unknown> {
    const { names, template } = this.type.layout;
    // Cloning gives all objects of a type one layout, and makes even `__proto__` an ordinary key.
    const record: Record<string, unknown> = { ...template };
    for (let index = 0; index < names.length; index++) {
      const value = this.storedAt(index);
      if (value === undefined) return this.collectPresent();
      store(record, index, names[index], value);
    }
    return record;
  }

  private collectPresent(): Record<string, unknown> {
    const entries = this.type.layout.names.map((name, index) => [name, this.valueAt(index)] as const);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  }
}

/** Whether a value is a data object of any copy of core. */
export function isDataObject(value: unknown): value is DataObject {
  return typeof (value as Partial<DataObject> | null | undefined)?.valueAt === 'function';
}

function ownValue(record: Record<string, unknown>, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

function ownColumns({ layout: { narrowed } }: DataType, values: unknown[]): unknown[] {
  return narrowed && values.length > narrowed.length ? narrowed.map((column) => values[column]) : values;
}

/**
 * V8 learns one key for each assignment in the source, and is several times slower at one that meets many.
 * So the branches are alike on purpose: they make reading points with their properties up to a tenth faster.
 */
function store(record: Record<string, unknown>, index: number, name: string, value: unknown): void {
  if (index === 0) record[name] = value;
  else if (index === 1) record[name] = value;
  else if (index === 2) record[name] = value;
  else if (index === 3) record[name] = value;
  else if (index === 4) record[name] = value;
  else if (index === 5) record[name] = value;
  else if (index === 6) record[name] = value;
  else if (index === 7) record[name] = value;
  else record[name] = value;
}
