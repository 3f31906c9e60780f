import { didYouMean } from '../diagnostics/choices.js';
import { GeoError } from '../diagnostics/error.js';
import { type AnnotationKey, displayProperty, fieldSize, geometryProperty, primaryKey } from './annotations.js';
import { DataModelBuilder } from './builder.js';
import type { DisplayNameProvider } from './data-model.js';
import type { DataProperty, PropertyOptions } from './data-property.js';
import { DataType } from './data-type.js';
import { asWord } from './names.js';
import { types } from './types.js';

/** One column of a flat table. */
export interface Column extends PropertyOptions {
  /** Becomes the source name; no two columns may share one. */
  readonly name: string;
  readonly type: DataType;
  readonly annotations?: readonly (readonly [AnnotationKey<unknown>, unknown])[];
}

/** What every reader of a table lets the caller say about it. */
export interface TableOptions {
  /** False leaves all attributes unread. */
  readonly attributes?: boolean;
  /** The only fields to keep. */
  readonly fields?: readonly string[];
  /** The property that gives features their display name; the first by default. */
  readonly displayProperty?: string;
  /** A type to share between files of one structure. A file that doesn't match it is an error. */
  readonly dataType?: DataType;
}

/** Options of `createDataType`. */
export interface CreateDataTypeOptions extends TableOptions {
  /** The file to name in errors. */
  readonly file?: string;
  readonly displayNames?: DisplayNameProvider;
  /** Says that features may have further properties. */
  readonly open?: boolean;
}

/**
 * The type of a flat table, in a data model of its own, with a reader's options applied.
 * Find each property's column by its `sourceName`.
 */
export function createDataType(name: string, all: readonly Column[], options: CreateDataTypeOptions = {}): DataType {
  const { file, displayNames, open } = options;
  if (options.fields !== undefined && !Array.isArray(options.fields))
    throw new GeoError('invalid-argument', 'fields must be a list of names', { file });
  if (options.dataType !== undefined && !(options.dataType instanceof DataType))
    throw new GeoError('invalid-argument', 'dataType must be the DataType of another model', { file });
  const known = all.map((column) => column.name);
  const fields = options.attributes === false ? [] : options.fields;
  for (const wanted of [...(fields ?? []), ...(options.displayProperty ? [options.displayProperty] : [])]) {
    if (!known.includes(wanted)) throw unknownProperty(wanted, known, file);
  }
  const columns = fields ? all.filter((column) => fields.includes(column.name)) : all;
  if (options.dataType && options.attributes !== false) return matching(options.dataType, columns, file);
  const model = new DataModelBuilder(name || 'Features', { displayNames });
  const type = model.type(asWord(name, '.-') || 'Feature', { open });
  for (const column of columns) {
    const property = type.addProperty(column.name, column.type, column);
    for (const [key, value] of column.annotations ?? []) property.annotate(key, value);
    if (column.name === options.displayProperty) property.annotate(displayProperty, true);
  }
  const [built] = model.build().declaredTypes;
  if (columns.length < all.length) built.layout.narrowed = columns.map((column) => all.indexOf(column));
  return built;
}

export function unknownProperty(name: string, known: readonly string[], file?: string): GeoError {
  const choice = known.length ? `the properties are ${known.join(', ')}` : 'there are none';
  return new GeoError('invalid-argument', `no property "${name}"${didYouMean(name, known)}; ${choice}`, { file });
}

const SHARED_KEYS: readonly AnnotationKey<unknown>[] = [primaryKey, geometryProperty, displayProperty, fieldSize];

/** The column that would give the same property again, in our terms if it is from another copy of core. */
export function columnOf(property: DataProperty): Column {
  const { sourceName, type, nullable, contained, defaultValue, collection, keyType, annotations } = property;
  const own = (some: DataType): DataType =>
    (some as unknown) instanceof DataType
      ? some
      : (some.isPrimitive && types.any.model.findType(some.builtIn.name)) || types.any;
  const ownKey = (key: AnnotationKey<unknown>): AnnotationKey<unknown> =>
    (own(type) !== type && SHARED_KEYS.find(({ name }) => name === key.name)) || key;
  return {
    name: sourceName,
    type: own(type),
    nullable,
    contained,
    defaultValue,
    collection,
    keyType: keyType && own(keyType),
    annotations: annotations.list().map(([key, value]) => [ownKey(key), value]),
  };
}

function matching(shared: DataType, columns: readonly Column[], file: string | undefined): DataType {
  for (let k = 0; k < Math.max(columns.length, shared.properties.length); k++) {
    const column: Column | undefined = columns[k];
    const property: DataProperty | undefined = shared.properties[k];
    if (column && property?.sourceName === column.name && property.type.isAssignableFrom(column.type)) continue;
    const found = column ? `${column.name} (${column.type.name})` : 'missing';
    const wanted = property ? `${property.sourceName} (${property.type.name})` : 'none';
    throw new GeoError('schema', `field ${k + 1} is ${found}, but type ${shared.name} has ${wanted}`, { file });
  }
  return shared;
}

/** A type with only the named properties, in that order. */
export function selectProperties(type: DataType, names: readonly string[]): DataType {
  const columns = names.map((name) => {
    const property = type.getProperty(name);
    if (property) return columnOf(property);
    if (type.isOpen) return { name, type: types.any };
    throw unknownProperty(name, type.layout.names);
  });
  const distinct = new Map(columns.map((column) => [column.name, column]));
  return createDataType(type.name, [...distinct.values()], { displayNames: type.model.displayNames });
}
