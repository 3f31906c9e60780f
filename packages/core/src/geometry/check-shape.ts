import { GeoError } from '../diagnostics/error.js';
import type { Shape } from './shape.js';

/** A shape that was written by hand, with plain arrays made typed. An unknown kind is left to what meets it. */
export function checkedShape(shape: Shape): Shape {
  if (!shape.kind) throw new GeoError('invalid-argument', "a shape needs a kind, as in { kind: 'point', x, y }");
  if (shape.kind === 'collection') {
    const shapes = shape.shapes.map(checkedShape);
    return shapes.every((member, k) => member === shape.shapes[k]) ? shape : { ...shape, shapes };
  }
  if (shape.kind !== 'line' && shape.kind !== 'polygon' && shape.kind !== 'multipoint') return shape;
  const { coords, z, m } = shape;
  if (coords?.length % 2 !== 0 || typeof coords[0] === 'object')
    throw new GeoError('invalid-argument', `a ${shape.kind} needs coords as one flat list: x, y, x, y`);
  if ([coords, z, m].every((values) => !values || values instanceof Float64Array)) return shape;
  return {
    ...shape,
    coords: Float64Array.from(coords),
    ...(z && { z: Float64Array.from(z) }),
    ...(m && { m: Float64Array.from(m) }),
  };
}
