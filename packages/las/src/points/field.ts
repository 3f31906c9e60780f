/** The values of one property for many points. */
export type PointColumn =
  | Uint8Array
  | Int8Array
  | Uint16Array
  | Int16Array
  | Uint32Array
  | Int32Array
  | BigUint64Array
  | BigInt64Array
  | Float32Array
  | Float64Array;

/** A way to store a number. */
export interface NumberType {
  readonly size: number;
  /** Undefined for floating point. */
  readonly range?: readonly [min: number | bigint, max: number | bigint];
  readonly array: new (length: number) => PointColumn;
  get(view: DataView, at: number): number | bigint;
  set(view: DataView, at: number, value: number | bigint): void;
}

export const U8: NumberType = {
  size: 1,
  range: [0, 255],
  array: Uint8Array,
  get: (view, at) => view.getUint8(at),
  set: (view, at, value) => view.setUint8(at, Number(value)),
};
export const I8: NumberType = {
  size: 1,
  range: [-128, 127],
  array: Int8Array,
  get: (view, at) => view.getInt8(at),
  set: (view, at, value) => view.setInt8(at, Number(value)),
};
export const U16: NumberType = {
  size: 2,
  range: [0, 65535],
  array: Uint16Array,
  get: (view, at) => view.getUint16(at, true),
  set: (view, at, value) => view.setUint16(at, Number(value), true),
};
export const I16: NumberType = {
  size: 2,
  range: [-32768, 32767],
  array: Int16Array,
  get: (view, at) => view.getInt16(at, true),
  set: (view, at, value) => view.setInt16(at, Number(value), true),
};
export const U32: NumberType = {
  size: 4,
  range: [0, 2 ** 32 - 1],
  array: Uint32Array,
  get: (view, at) => view.getUint32(at, true),
  set: (view, at, value) => view.setUint32(at, Number(value), true),
};
export const I32: NumberType = {
  size: 4,
  range: [-(2 ** 31), 2 ** 31 - 1],
  array: Int32Array,
  get: (view, at) => view.getInt32(at, true),
  set: (view, at, value) => view.setInt32(at, Number(value), true),
};
export const U64: NumberType = {
  size: 8,
  range: [0n, 2n ** 64n - 1n],
  array: BigUint64Array,
  get: (view, at) => view.getBigUint64(at, true),
  set: (view, at, value) => view.setBigUint64(at, BigInt(value), true),
};
export const I64: NumberType = {
  size: 8,
  range: [-(2n ** 63n), 2n ** 63n - 1n],
  array: BigInt64Array,
  get: (view, at) => view.getBigInt64(at, true),
  set: (view, at, value) => view.setBigInt64(at, BigInt(value), true),
};
export const F32: NumberType = {
  size: 4,
  array: Float32Array,
  get: (view, at) => view.getFloat32(at, true),
  set: (view, at, value) => view.setFloat32(at, Number(value), true),
};
export const F64: NumberType = {
  size: 8,
  array: Float64Array,
  get: (view, at) => view.getFloat64(at, true),
  set: (view, at, value) => view.setFloat64(at, Number(value), true),
};

/** One number in a point record. Its value is `((stored >> shift) & mask) * scale + offset`. */
export interface Field {
  /** Bytes from the start of the record. */
  readonly at: number;
  readonly type: NumberType;
  readonly shift: number;
  /** Undefined unless the field is only some bits of a byte. */
  readonly mask: number | undefined;
  readonly scale: number;
  readonly offset: number;
  /** The stored value that stands for null. */
  readonly noData: number | bigint | undefined;
}

export function field(at: number, type: NumberType, more: Partial<Field> = {}): Field {
  return { at, type, shift: 0, mask: undefined, scale: 1, offset: 0, noData: undefined, ...more };
}

export const isScaled = ({ scale, offset }: Field): boolean => scale !== 1 || offset !== 0;

/** The value in the record that starts at byte `record`. */
export function readField(view: DataView, record: number, field: Field): number | bigint | null {
  const stored = field.type.get(view, record + field.at);
  if (field.mask !== undefined) return (Number(stored) >> field.shift) & field.mask;
  if (field.noData !== undefined && (stored === field.noData || Object.is(stored, field.noData))) return null;
  if (isScaled(field)) return Number(stored) * field.scale + field.offset;
  return typeof stored === 'bigint' && Number.isSafeInteger(Number(stored)) ? Number(stored) : stored;
}

/** Stores the nearest value that the field can hold, and says whether that is the value, to within the scale. */
export function writeField(view: DataView, record: number, field: Field, value: number | bigint | null): boolean {
  const { type, mask, shift, noData } = field;
  const at = record + field.at;
  if (value === null) {
    if (noData !== undefined) type.set(view, at, noData);
    return noData !== undefined;
  }
  const exact = isScaled(field) ? (Number(value) - field.offset) / field.scale : value;
  if (!type.range) {
    type.set(view, at, exact);
    return true;
  }
  const [min, max] = [type.range[0], mask ?? type.range[1]];
  const whole = typeof exact === 'bigint' ? exact : Math.round(exact);
  const stored = whole > max ? max : whole >= min ? whole : whole < min ? min : (noData ?? 0);
  if (mask === undefined) type.set(view, at, stored);
  else view.setUint8(at, (view.getUint8(at) & ~(mask << shift)) | (Number(stored) << shift));
  return stored === (isScaled(field) ? whole : exact);
}
