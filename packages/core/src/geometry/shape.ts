import type { Bounds } from './bounds.js';
import type { CoordinatePool } from './coordinate-pool.js';

/** One position, with an optional height and measure. */
export interface PointShape {
  kind: 'point';
  x: number;
  y: number;
  z?: number;
  m?: number;
}

/** A run of vertices in flat arrays. */
export interface Vertices {
  /** x, y pairs. Often a view of a buffer that a whole batch shares. */
  coords: Float64Array;
  /** A height for each vertex; NaN where one is missing. */
  z?: Float64Array;
  /** A measure for each vertex; NaN where one is missing. */
  m?: Float64Array;
}

/** Any number of points. */
export interface MultiPointShape extends Vertices {
  kind: 'multipoint';
}

/** One or more polylines. */
export interface LineShape extends Vertices {
  kind: 'line';
  /** The vertex index after each part. Left out, all vertices are one part; `partEnds` gives it either way. */
  ends?: readonly number[];
  /** Keeps a line of one part a MultiLineString. */
  multi?: boolean;
}

/** One or more polygons, made of closed rings that may be wound either way. */
export interface PolygonShape extends Vertices {
  kind: 'polygon';
  /** The vertex index after each ring. Left out, all vertices are one ring; `partEnds` gives it either way. */
  ends?: readonly number[];
  /** The ring index after each polygon, which is a shell and then its holes. Left out, all rings are one polygon. */
  polygonEnds?: readonly number[];
  /** Keeps a single polygon a MultiPolygon. */
  multi?: boolean;
  /** The polygons are faces of a 3D surface: seen from above they may overlap or have no area. */
  surface?: boolean;
}

/** An axis-aligned rectangle. */
export interface RectShape extends Bounds {
  kind: 'rect';
  /** Rounds the corners. Along each axis it counts up to half of the side. */
  cornerRadius?: number;
}

/** A disc around x, y. */
export interface CircleShape {
  kind: 'circle';
  x: number;
  y: number;
  radius: number;
}

/** A filled ellipse around x, y. */
export interface EllipseShape {
  kind: 'ellipse';
  x: number;
  y: number;
  radiusX: number;
  radiusY: number;
  /** Degrees, counter-clockwise. */
  rotation?: number;
}

/** Part of an ellipse's outline: the points `(radiusX cos t, radiusY sin t)`, rotated, around x, y. */
export interface ArcShape extends Omit<EllipseShape, 'kind'> {
  kind: 'arc';
  /** Where t starts, in degrees, counter-clockwise from the ellipse's x axis. */
  startAngle: number;
  /** How far t runs, in degrees; negative is clockwise. */
  sweepAngle: number;
}

/** The area between two circles around x, y and between two directions. */
export interface ArcBandShape {
  kind: 'arcBand';
  x: number;
  y: number;
  innerRadius: number;
  outerRadius: number;
  /** Degrees, counter-clockwise from east. */
  startAngle: number;
  /** Degrees; negative is clockwise. */
  sweepAngle: number;
}

/** Text in a box whose lower left corner is x, y. Sizes are in model units; without them the box is a point. */
export interface TextShape {
  kind: 'text';
  text: string;
  x: number;
  y: number;
  width?: number;
  height?: number;
  /** Degrees, counter-clockwise about x, y. */
  rotation?: number;
}

/** Shapes of any kinds, taken as one. */
export interface CollectionShape {
  kind: 'collection';
  shapes: readonly Shape[];
  /** Keeps it a GeometryCollection even if it holds only points or only lines. */
  distinct?: boolean;
}

/** The shapes that are made of many vertices. */
export type PathShape = MultiPointShape | LineShape | PolygonShape;

/** The shapes that every format has. */
export type SimpleShape = PointShape | PathShape;

/** Geometry as plain data, told apart by `kind`. */
export type Shape =
  SimpleShape | RectShape | CircleShape | EllipseShape | ArcShape | ArcBandShape | TextShape | CollectionShape;

const KINDS = 'point multipoint line polygon rect circle ellipse arc arcBand text collection';

export function isShape(value: unknown): value is Shape {
  return KINDS.split(' ').includes((value as Shape | null | undefined)?.kind ?? '');
}

/** The vertex index after each part or ring; none for an empty shape. */
export function partEnds(shape: PathShape): readonly number[] {
  const ends = shape.kind === 'multipoint' ? undefined : shape.ends;
  return ends ?? (shape.coords.length ? [shape.coords.length / 2] : []);
}

/** The ring index after each polygon; none for an empty shape. */
export function polygonEnds(shape: PolygonShape): readonly number[] {
  if (shape.polygonEnds) return shape.polygonEnds;
  const rings = partEnds(shape).length;
  return rings ? [rings] : [];
}

/** A copy of the shape's vertices in the given order, in which any may repeat or be left out. */
export function pickVertices(shape: Vertices, order: ArrayLike<number>, pool?: CoordinatePool): Vertices {
  const coords = pool?.take(2 * order.length) ?? new Float64Array(2 * order.length);
  for (let i = 0; i < order.length; i++) {
    coords[2 * i] = shape.coords[2 * order[i]];
    coords[2 * i + 1] = shape.coords[2 * order[i] + 1];
  }
  const { z, m } = shape;
  if (!z && !m) return { coords };
  return {
    coords,
    ...(z && { z: Float64Array.from(order, (index) => z[index]) }),
    ...(m && { m: Float64Array.from(order, (index) => m[index]) }),
  };
}
