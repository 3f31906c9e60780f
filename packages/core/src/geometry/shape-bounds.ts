import { addPoint, type Bounds, boundsOfCoords, emptyBounds, unionOf } from './bounds.js';
import { outline, type ParametricShape, pointAt, sweeps, waves } from './outline.js';
import type { Shape } from './shape.js';

/** The exact box of a shape; undefined if it is empty. */
export function shapeBounds(shape: Shape | null | undefined): Bounds | undefined {
  if (!shape) return undefined;
  switch (shape.kind) {
    case 'point':
      return { minX: shape.x, minY: shape.y, maxX: shape.x, maxY: shape.y };
    case 'multipoint':
    case 'line':
    case 'polygon':
      return shape.coords.length ? boundsOfCoords(shape.coords) : undefined;
    case 'rect':
      return { minX: shape.minX, minY: shape.minY, maxX: shape.maxX, maxY: shape.maxY };
    case 'collection':
      return unionOf(shape.shapes.map(shapeBounds));
    default:
      return curveBounds(shape);
  }
}

function curveBounds(shape: ParametricShape): Bounds {
  const box = emptyBounds();
  for (const piece of outline(shape).flat()) {
    const extremes = waves(piece).flatMap(({ phase }) => [phase, phase + 180]);
    const ends = [piece.startAngle, piece.startAngle + piece.sweepAngle];
    for (const angle of [...ends, ...extremes.filter((extreme) => sweeps(piece, extreme))]) {
      addPoint(box, ...pointAt(piece, angle));
    }
  }
  return box;
}
