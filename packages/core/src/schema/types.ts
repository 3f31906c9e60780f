import { isShape } from '../geometry/shape.js';
import { DataModel } from './data-model.js';
import { BUILT_IN_MODEL, DataType } from './data-type.js';

/** The built-in types. */
export interface BuiltInTypes {
  /** Any value, nested lists and objects included. */
  readonly any: DataType;
  /** The root of all data-object types. */
  readonly object: DataType;
  readonly string: DataType;
  readonly boolean: DataType;
  /** A double. */
  readonly number: DataType;
  /** A whole number; a `bigint` beyond 2^53. */
  readonly integer: DataType;
  /** ISO 8601 text: `2024-05-17`. */
  readonly date: DataType;
  /** ISO 8601 text: `23:59:01.500`. */
  readonly time: DataType;
  /** ISO 8601 text: `2024-05-17T23:59:01`, with or without fraction and zone. */
  readonly dateTime: DataType;
  /** A `Uint8Array`. */
  readonly bytes: DataType;
  readonly shape: DataType;
}

const DAY = '\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\\d|3[01])';
const CLOCK = '([01]\\d|2[0-4]):[0-5]\\d(:[0-6]\\d(\\.\\d+)?)?(Z|[+-]\\d\\d(:?\\d\\d)?)?';

function builtInTypes(): BuiltInTypes {
  const model = new DataModel(BUILT_IN_MODEL);
  const any = new DataType({ model, name: 'any', accepts: () => true }).seal([]);
  const primitive = (name: string, accepts: (value: unknown) => boolean, superType = any): DataType =>
    new DataType({ model, name, accepts, superType }).seal([]);
  const text = (name: string, pattern: string): DataType => {
    const form = new RegExp(`^${pattern}$`);
    return primitive(name, (value) => typeof value === 'string' && form.test(value));
  };
  const number = primitive('number', (value) => typeof value === 'number' || typeof value === 'bigint');
  const all = {
    any,
    object: new DataType({ model, name: 'object', superType: any, abstract: true }).seal([]),
    string: primitive('string', (value) => typeof value === 'string'),
    boolean: primitive('boolean', (value) => typeof value === 'boolean'),
    number,
    integer: primitive('integer', (value) => Number.isInteger(value) || typeof value === 'bigint', number),
    date: text('date', DAY),
    time: text('time', CLOCK),
    dateTime: text('dateTime', `${DAY}T${CLOCK}`),
    bytes: primitive('bytes', (value) => value instanceof Uint8Array),
    shape: primitive('shape', isShape),
  };
  Object.freeze(Object.assign(model, { declaredTypes: Object.freeze(Object.values(all)) }));
  return Object.freeze(all);
}

/** The built-in types. */
export const types: BuiltInTypes = /* @__PURE__ */ builtInTypes();
