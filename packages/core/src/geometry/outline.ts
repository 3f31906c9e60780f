import { GeoError } from '../diagnostics/error.js';
import type { ArcBandShape, ArcShape, CircleShape, EllipseShape, RectShape, TextShape } from './shape.js';

/** The shapes that are given by parameters. */
export type ParametricShape = RectShape | CircleShape | EllipseShape | ArcShape | ArcBandShape | TextShape;

/** An elliptical arc; with no radius, a corner. */
export type Piece = Required<Omit<ArcShape, 'kind'>>;

export const RADIANS = 0.017453292519943295;

/** Exact at multiples of 90°, so that the extremes of a curve lie on its box. */
export function sinOf(degrees: number): number {
  return degrees % 180 === 0 ? 0 : Math.sin(degrees * RADIANS);
}

export function cosOf(degrees: number): number {
  return sinOf(degrees + 90);
}

export function pointAt(piece: Piece, angle: number): [x: number, y: number] {
  const u = piece.radiusX * cosOf(angle % 360);
  const v = piece.radiusY * sinOf(angle % 360);
  const [cos, sin] = [cosOf(piece.rotation), sinOf(piece.rotation)];
  return [piece.x + u * cos - v * sin, piece.y + u * sin + v * cos];
}

export function sweeps({ startAngle, sweepAngle }: Piece, angle: number): boolean {
  const turned = ((((angle - startAngle) * (sweepAngle < 0 ? -1 : 1)) % 360) + 360) % 360;
  return turned <= Math.abs(sweepAngle);
}

/** Along a piece, x and y are each `centre + amplitude · cos(t − phase)`. */
export function waves(piece: Piece): { centre: number; amplitude: number; phase: number }[] {
  const [cos, sin] = [cosOf(piece.rotation), sinOf(piece.rotation)];
  return [
    [piece.x, piece.radiusX * cos, -piece.radiusY * sin],
    [piece.y, piece.radiusX * sin, piece.radiusY * cos],
  ].map(([centre, a, b]) => ({ centre, amplitude: Math.hypot(a, b), phase: Math.atan2(b, a) / RADIANS }));
}

function arc(x: number, y: number, radiusX = 0, radiusY = 0, startAngle = 0, sweep = 0, rotation = 0): Piece {
  return { x, y, radiusX, radiusY, startAngle, sweepAngle: Math.max(-360, Math.min(360, sweep)), rotation };
}

/**
 * A shape's outline as paths of arcs that straight lines join. All paths but an arc's are closed.
 * Bounds, hit tests and flattening work on this one form.
 */
export function outline(shape: ParametricShape): Piece[][] {
  switch (shape.kind) {
    case 'circle':
      return [[arc(shape.x, shape.y, shape.radius, shape.radius, 0, 360)]];
    case 'ellipse':
      return [[arc(shape.x, shape.y, shape.radiusX, shape.radiusY, 0, 360, shape.rotation)]];
    case 'arc':
      return [
        [arc(shape.x, shape.y, shape.radiusX, shape.radiusY, shape.startAngle, shape.sweepAngle, shape.rotation)],
      ];
    case 'arcBand': {
      const { x, y, innerRadius, outerRadius, startAngle, sweepAngle } = shape;
      const outer = arc(x, y, outerRadius, outerRadius, startAngle, sweepAngle);
      const inner = arc(x, y, innerRadius, innerRadius, startAngle + outer.sweepAngle, -sweepAngle);
      if (Math.abs(sweepAngle) < 360) return [[outer, inner]];
      return innerRadius > 0 ? [[outer], [inner]] : [[outer]];
    }
    case 'rect': {
      const rx = Math.min(shape.cornerRadius ?? 0, (shape.maxX - shape.minX) / 2);
      const ry = Math.min(shape.cornerRadius ?? 0, (shape.maxY - shape.minY) / 2);
      const [left, right, bottom, top] = [shape.minX + rx, shape.maxX - rx, shape.minY + ry, shape.maxY - ry];
      const corner = (x: number, y: number, start: number): Piece => arc(x, y, rx, ry, start, 90);
      return [[corner(left, bottom, 180), corner(right, bottom, 270), corner(right, top, 0), corner(left, top, 90)]];
    }
    case 'text': {
      const { x, y, width = 0, height = 0, rotation = 0 } = shape;
      const [cos, sin] = [cosOf(rotation), sinOf(rotation)];
      const corner = (u: number, v: number): Piece => arc(x + u * cos - v * sin, y + u * sin + v * cos);
      return [[corner(0, 0), corner(width, 0), corner(width, height), corner(0, height)]];
    }
    default:
      throw new GeoError('unsupported', `there is no shape of the kind ${(shape as { kind: string }).kind}`);
  }
}
