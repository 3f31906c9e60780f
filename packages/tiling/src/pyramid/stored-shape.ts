import { type Bounds, type ByteBuffer, type Shape, shapeBounds, validBounds } from '@geo/core/plugin';
import { Form } from './layout.js';
import type { ValueReader } from './read-value.js';
import { writeDouble, writeMembers } from './write-value.js';

const BOX_BYTES = 32;
const NO_BOX: Bounds = { minX: Number.NaN, minY: Number.NaN, maxX: Number.NaN, maxY: Number.NaN };

/** By kind, the numbers that a shape must have. */
const PARAMETERS = /* @__PURE__ */ new Map<unknown, readonly string[]>([
  ['point', ['x', 'y']],
  ['text', ['x', 'y']],
  ['rect', ['minX', 'minY', 'maxX', 'maxY']],
  ['circle', ['x', 'y', 'radius']],
  ['ellipse', ['x', 'y', 'radiusX', 'radiusY']],
  ['arc', ['x', 'y', 'radiusX', 'radiusY', 'startAngle', 'sweepAngle']],
  ['arcBand', ['x', 'y', 'innerRadius', 'outerRadius', 'startAngle', 'sweepAngle']],
]);
const OPTIONAL_PARAMETERS = ['z', 'm', 'rotation', 'cornerRadius', 'width', 'height'];

export function writeShape(out: ByteBuffer, shape: Shape | null): void {
  if (!shape) {
    out.byte(Form.none);
  } else if (shape.kind === 'point') {
    const { x, y, z, m } = shape;
    out.byte(Form.point + (z === undefined ? 0 : Form.withZ) + (m === undefined ? 0 : Form.withM));
    writeDouble(out, x);
    writeDouble(out, y);
    if (z !== undefined) writeDouble(out, z);
    if (m !== undefined) writeDouble(out, m);
  } else {
    const box = validBounds(shapeBounds(shape)) ?? NO_BOX;
    out.byte(isPoints(shape) ? Form.points : Form.figure);
    out.reserve(BOX_BYTES);
    const { view, length: at } = out;
    view.setFloat64(at, box.minX, true);
    view.setFloat64(at + 8, box.minY, true);
    view.setFloat64(at + 16, box.maxX, true);
    view.setFloat64(at + 24, box.maxY, true);
    out.length += BOX_BYTES;
    writeMembers(out, shape);
  }
}

function isPoints(shape: Shape): boolean {
  if (shape.kind === 'collection') return shape.shapes.every(isPoints);
  return (
    shape.kind === 'point' || shape.kind === 'multipoint' || (shape.kind === 'text' && !shape.width && !shape.height)
  );
}

/** Puts the box of the stored shape at `at` into `box`, without decoding it. Where there is none it is NaN. */
export function readBox(view: DataView, at: number, box: Bounds): Bounds {
  const form = view.getUint8(at);
  if (form === Form.none) {
    box.minX = box.minY = box.maxX = box.maxY = Number.NaN;
    return box;
  }
  const far = form < Form.figure ? at + 1 : at + 17;
  box.minX = view.getFloat64(at + 1, true);
  box.minY = view.getFloat64(at + 9, true);
  box.maxX = view.getFloat64(far, true);
  box.maxY = view.getFloat64(far + 8, true);
  return box;
}

/** The bytes that `readBox` needs for a form. */
export function boxBytes(form: number): number {
  return 1 + (form === Form.none ? 0 : form < Form.figure ? BOX_BYTES / 2 : BOX_BYTES);
}

export function readShape(reader: ValueReader): Shape | null {
  const form = reader.byte();
  if (form === Form.none) return null;
  if (form >= Form.point && form < Form.figure) {
    const point: Shape = { kind: 'point', x: reader.double(), y: reader.double() };
    if (form & Form.withZ) point.z = reader.double();
    if (form & Form.withM) point.m = reader.double();
    return point;
  }
  if (form !== Form.figure && form !== Form.points) throw reader.error(`${form} is no form of shape`);
  reader.take(BOX_BYTES);
  const shape = reader.value();
  if (!isSound(shape)) throw reader.error("a shape's members don't fit together");
  return shape;
}

function isSound(value: unknown): value is Shape {
  const shape = (value ?? {}) as Record<string, unknown>;
  const { kind, coords, ends, polygonEnds, shapes } = shape;
  if (kind === 'collection') return Array.isArray(shapes) && shapes.every(isSound);
  if (kind === 'line' || kind === 'polygon' || kind === 'multipoint') {
    if (!(coords instanceof Float64Array) || coords.length % 2) return false;
    const count = coords.length / 2;
    const isAxis = (axis: unknown): boolean =>
      axis === undefined || (axis instanceof Float64Array && axis.length === count);
    const rings = Array.isArray(ends) ? ends.length : Math.min(1, count);
    return isAxis(shape.z) && isAxis(shape.m) && risesTo(ends, count) && risesTo(polygonEnds, rings);
  }
  if (kind === 'text' && typeof shape.text !== 'string') return false;
  const isNumber = (name: string): boolean => typeof shape[name] === 'number';
  const hasRequired = PARAMETERS.get(kind)?.every(isNumber) ?? false;
  return hasRequired && OPTIONAL_PARAMETERS.every((name) => shape[name] === undefined || isNumber(name));
}

function risesTo(ends: unknown, last: number): boolean {
  if (!Array.isArray(ends)) return ends === undefined;
  return ends.every((end, k) => Number.isInteger(end) && end >= (k ? ends[k - 1] : 0)) && (ends.at(-1) ?? 0) === last;
}
