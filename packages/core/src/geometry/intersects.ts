import { type Bounds, boundsIntersect, splitWindow } from './bounds.js';
import { outline, type ParametricShape, type Piece, pointAt, RADIANS, sweeps, waves } from './outline.js';
import { RingLocator } from './ring.js';
import { type LineShape, type PolygonShape, partEnds, polygonEnds, type Shape } from './shape.js';
import { shapeBounds } from './shape-bounds.js';

/** Whether the shape itself, not only its box, touches a window. Curves are tested as curves. */
export function shapeIntersects(shape: Shape, window: Bounds): boolean {
  const box = shapeBounds(shape);
  if (!box) return false;
  // Cutting the window to the shape's box keeps the arithmetic finite.
  return splitWindow(window).some((part) => boundsIntersect(part, box) && touches(shape, overlap(part, box)));
}

function overlap(a: Bounds, b: Bounds): Bounds {
  const margin = b.maxX - b.minX + (b.maxY - b.minY);
  return {
    minX: Math.max(a.minX, b.minX - margin),
    minY: Math.max(a.minY, b.minY - margin),
    maxX: Math.min(a.maxX, b.maxX + margin),
    maxY: Math.min(a.maxY, b.maxY + margin),
  };
}

function touches(shape: Shape, box: Bounds): boolean {
  switch (shape.kind) {
    case 'point':
      return holds(box, shape.x, shape.y);
    case 'multipoint':
      return shape.coords.some((x, i) => i % 2 === 0 && holds(box, x, shape.coords[i + 1]));
    case 'line':
      return edgeTouches(shape, box);
    case 'polygon':
      return edgeTouches(shape, box) || covers(shape, box.minX, box.minY);
    case 'collection':
      return shape.shapes.some((member) => shapeIntersects(member, box));
    default:
      return curveTouches(shape, box);
  }
}

function holds(box: Bounds, x: number, y: number): boolean {
  return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}

function segmentTouches(box: Bounds, ax: number, ay: number, bx: number, by: number): boolean {
  if (Math.max(ax, bx) < box.minX || Math.min(ax, bx) > box.maxX) return false;
  if (Math.max(ay, by) < box.minY || Math.min(ay, by) > box.maxY) return false;
  const side = (x: number, y: number): number => Math.sign((bx - ax) * (y - ay) - (by - ay) * (x - ax));
  const { minX, minY, maxX, maxY } = box;
  return Math.abs(side(minX, minY) + side(maxX, minY) + side(maxX, maxY) + side(minX, maxY)) < 4;
}

function edgeTouches(shape: LineShape | PolygonShape, box: Bounds): boolean {
  const { coords } = shape;
  let start = 0;
  for (const end of partEnds(shape)) {
    const afterLast = shape.kind === 'polygon' ? start : end - 1;
    for (let i = start; i < end; i++) {
      const next = i + 1 < end ? i + 1 : afterLast;
      if (segmentTouches(box, coords[2 * i], coords[2 * i + 1], coords[2 * next], coords[2 * next + 1])) return true;
    }
    start = end;
  }
  return false;
}

function covers(shape: PolygonShape, x: number, y: number): boolean {
  const inside = partEnds(shape).map(
    (end, k, ends) => new RingLocator(shape.coords, k ? ends[k - 1] : 0, end).side(x, y) === 'inside',
  );
  return polygonEnds(shape).some((end, k, ends) => inside.slice(k ? ends[k - 1] : 0, end).filter(Boolean).length % 2);
}

/** The other coordinate of each point where a piece meets the line x = value (axis 0) or y = value (axis 1). */
function crossings(piece: Piece, axis: 0 | 1, value: number): number[] {
  const { centre, amplitude, phase } = waves(piece)[axis];
  const turn = Math.acos((value - centre) / amplitude) / RADIANS;
  return [phase - turn, phase + turn]
    .filter((angle) => sweeps(piece, angle))
    .map((angle) => pointAt(piece, angle)[1 - axis]);
}

function curveTouches(shape: ParametricShape, box: Bounds): boolean {
  const touchesOutline = outline(shape).some((path) =>
    path.some((piece, k) => {
      const end = pointAt(piece, piece.startAngle + piece.sweepAngle);
      const next = path[(k + 1) % path.length];
      const joinsNext = shape.kind === 'arc' ? end : pointAt(next, next.startAngle);
      return (
        segmentTouches(box, ...end, ...joinsNext) ||
        holds(box, ...pointAt(piece, piece.startAngle)) ||
        [box.minX, box.maxX].some((x) => crossings(piece, 0, x).some((y) => holds(box, x, y))) ||
        [box.minY, box.maxY].some((y) => crossings(piece, 1, y).some((x) => holds(box, x, y)))
      );
    }),
  );
  return touchesOutline || curveCovers(shape, box.minX, box.minY);
}

function curveCovers(shape: ParametricShape, x: number, y: number): boolean {
  const [[first, , opposite]] = outline(shape);
  const [dx, dy] = [x - first.x, y - first.y];
  const turn = ('rotation' in shape ? (shape.rotation ?? 0) : 0) * RADIANS;
  const [u, v] = [dx * Math.cos(turn) + dy * Math.sin(turn), dy * Math.cos(turn) - dx * Math.sin(turn)];
  switch (shape.kind) {
    case 'arc':
      return false;
    case 'circle':
    case 'ellipse':
      return Math.hypot(u / first.radiusX, v / first.radiusY) <= 1;
    case 'text':
      return u >= 0 && u <= (shape.width ?? 0) && v >= 0 && v <= (shape.height ?? 0);
    case 'arcBand': {
      const distance = Math.hypot(dx, dy);
      const inRing = distance >= shape.innerRadius && distance <= shape.outerRadius;
      return inRing && sweeps(first, Math.atan2(dy, dx) / RADIANS);
    }
    case 'rect': {
      const beyondX = Math.max(first.x - x, 0, x - opposite.x);
      const beyondY = Math.max(first.y - y, 0, y - opposite.y);
      return Math.hypot(beyondX && beyondX / first.radiusX, beyondY && beyondY / first.radiusY) <= 1;
    }
  }
}
