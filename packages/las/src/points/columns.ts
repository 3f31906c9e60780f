import { IS_LITTLE_ENDIAN } from '@geo/core/plugin';
import { F64, type Field, I32, isScaled, type PointColumn, readField, U8, U16 } from './field.js';

export type Axis = 'x' | 'y' | 'z';

/** Point records side by side. */
export interface RecordRun {
  readonly view: DataView;
  readonly count: number;
  readonly stride: number;
}

// The common fields each have a loop of their own, so that the engine compiles it for one type of array.

/** The field in the narrowest array that holds all its values. */
export function readColumn(run: RecordRun, field: Field): PointColumn {
  if (isScaled(field) || field.noData !== undefined || field.type === F64) return readNumbers(run, field);
  if (field.type === U8) return readBits(run, field);
  if (field.type === U16) return readUint16s(run, field);
  const { view, count, stride } = run;
  const column: { [row: number]: number | bigint } = new field.type.array(count);
  for (let row = 0; row < count; row++) column[row] = field.type.get(view, row * stride + field.at);
  return column as PointColumn;
}

/** The field as doubles, with NaN for null. */
export function readNumbers(run: RecordRun, field: Field): Float64Array {
  if (field.noData === undefined && field.type === I32) return readScaledInt32s(run, field);
  if (field.noData === undefined && field.type === F64 && !isScaled(field)) return readDoubles(run, field);
  const { view, count, stride } = run;
  const column = new Float64Array(count);
  for (let row = 0; row < count; row++) column[row] = Number(readField(view, row * stride, field) ?? Number.NaN);
  return column;
}

/** The three integers that every record starts with, in one pass. */
export function readCoordinates(
  { view, count, stride }: RecordRun,
  axes: Record<Axis, Field>,
): Record<Axis, Float64Array> {
  const { scale: scaleX, offset: offsetX } = axes.x;
  const { scale: scaleY, offset: offsetY } = axes.y;
  const { scale: scaleZ, offset: offsetZ } = axes.z;
  // Made before the loop: V8 compiles that while it first runs, and would fall back at untried code after it each time.
  const columns = { x: new Float64Array(count), y: new Float64Array(count), z: new Float64Array(count) };
  const { x, y, z } = columns;
  for (let row = 0, at = 0; row < count; row++, at += stride) {
    x[row] = view.getInt32(at, true) * scaleX + offsetX;
    y[row] = view.getInt32(at + 4, true) * scaleY + offsetY;
    z[row] = view.getInt32(at + 8, true) * scaleZ + offsetZ;
  }
  return columns;
}

function readScaledInt32s({ view, count, stride }: RecordRun, { at, scale, offset }: Field): Float64Array {
  const column = new Float64Array(count);
  for (let row = 0; row < count; row++, at += stride) column[row] = view.getInt32(at, true) * scale + offset;
  return column;
}

function readDoubles({ view, count, stride }: RecordRun, { at }: Field): Float64Array {
  const column = new Float64Array(count);
  for (let row = 0; row < count; row++, at += stride) column[row] = view.getFloat64(at, true);
  return column;
}

// Storing a small value costs more than fetching it, so these two gather four bytes for each store.

function readUint16s({ view, count, stride }: RecordRun, { at }: Field): Uint16Array {
  const column = new Uint16Array(count);
  const pairs = new Int32Array(column.buffer, 0, IS_LITTLE_ENDIAN ? 2 * (count >> 2) : 0);
  for (let k = 0; k < pairs.length; k += 2, at += 4 * stride) {
    pairs[k] = view.getUint16(at, true) | (view.getUint16(at + stride, true) << 16);
    pairs[k + 1] = view.getUint16(at + 2 * stride, true) | (view.getUint16(at + 3 * stride, true) << 16);
  }
  for (let row = 2 * pairs.length; row < count; row++, at += stride) column[row] = view.getUint16(at, true);
  return column;
}

function readBits({ view, count, stride }: RecordRun, { at, shift, mask = 255 }: Field): Uint8Array {
  const column = new Uint8Array(count);
  const fours = new Int32Array(column.buffer, 0, IS_LITTLE_ENDIAN ? count >> 2 : 0);
  const masks = Math.imul(mask, 0x01010101);
  for (let k = 0; k < fours.length; k++, at += 4 * stride) {
    const first = view.getUint8(at) | (view.getUint8(at + stride) << 8);
    const last = view.getUint8(at + 2 * stride) | (view.getUint8(at + 3 * stride) << 8);
    fours[k] = ((first | (last << 16)) >> shift) & masks;
  }
  for (let row = 4 * fours.length; row < count; row++, at += stride) column[row] = (view.getUint8(at) >> shift) & mask;
  return column;
}

/** `size` bytes of each record. */
export function readBytes({ view, count, stride }: RecordRun, at: number, size: number): Uint8Array {
  const column = new Uint8Array(count * size);
  for (let to = 0; to < column.length; at += stride)
    for (let k = 0; k < size; k++) column[to++] = view.getUint8(at + k);
  return column;
}

/** The colour at a byte as 0xRRGGBB. One that needs 16 bits is read so, whatever the file seemed to have. */
export function colorAt(view: DataView, at: number, isWide: boolean): number {
  const red = view.getUint16(at, true);
  const green = view.getUint16(at + 2, true);
  const blue = view.getUint16(at + 4, true);
  const shift = isWide || (red | green | blue) > 255 ? 8 : 0;
  return ((red >> shift) << 16) | ((green >> shift) << 8) | (blue >> shift);
}

export function readColors({ view, count, stride }: RecordRun, at: number, isWide: boolean): Uint8Array {
  const column = new Uint8Array(3 * count);
  for (let to = 0; to < column.length; to += 3, at += stride) {
    const color = colorAt(view, at, isWide);
    column[to] = color >> 16;
    column[to + 1] = color >> 8;
    column[to + 2] = color;
  }
  return column;
}

/** The least and the greatest of the 32-bit integers at a place in each record. */
export function int32Range({ view, count, stride }: RecordRun, at: number): [min: number, max: number] {
  let min = 2 ** 31 - 1;
  let max = -(2 ** 31);
  for (let row = 0; row < count; row++, at += stride) {
    const value = view.getInt32(at, true);
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return [min, max];
}
