import { type PathShape, partEnds, polygonEnds, ringArea } from '@geo/core/plugin';
import type { Path } from '../mvt/geometry.js';
import { EXTENT, GeometryType } from '../mvt/tags.js';
import { snapped } from '../polygon/snap.js';

/** Twice the area of a staged ring. */
export function areaOfWords(words: Uint32Array, from: number, to: number): number {
  const [x, y] = [words[from], words[from + 1]];
  let sum = 0;
  for (let at = from + 2; at + 2 < to; at += 2)
    sum += (words[at] - x) * (words[at + 3] - y) - (words[at + 2] - x) * (words[at + 1] - y);
  return sum;
}

/** The paths of a shape in the tile whose corner is given. */
export function roundedShape(shape: PathShape, left: number, top: number): Path[] {
  const coords = shape.coords.map((value, i) => value - (i % 2 ? top : left));
  if (shape.kind === 'multipoint') return [Array.from(coords, (value) => Math.floor(value + 0.5) | 0)];
  const shells = new Set(shape.kind === 'polygon' ? [0, ...polygonEnds(shape)] : []);
  return partEnds(shape).map((end, k, ends) => {
    const start = k ? ends[k - 1] : 0;
    const path = snapped(coords, 1, start, end);
    return shape.kind === 'line' ? path : asRing(path, ringArea(coords, start, end), !shells.has(k));
  });
}

/** Opens a rounded ring, and winds it as a shell or a hole by the area that it had before. */
export function asRing(path: Path, area: number, isHole: boolean): Path {
  if (path.length > 2 && path[0] === path[path.length - 2] && path[1] === path[path.length - 1]) path.length -= 2;
  if (area < 0 === isHole) return path;
  const reversed: Path = [];
  for (let i = path.length - 2; i >= 0; i -= 2) reversed.push(path[i], path[i + 1]);
  return reversed;
}

/** The paths that have enough vertices. A point needs one, a line two and a ring three, as their types are numbered. */
export function withExtent(type: number, paths: Path[]): Path[] {
  const isLongEnough = (path: Path): boolean => path.length >= 2 * type;
  return paths.every(isLongEnough) ? paths : paths.filter(isLongEnough);
}

/** The same, but of a shape that rounding has left nothing of, the smallest that can be drawn. */
export function drawable(type: number, paths: Path[], isInMargin = false): Path[] {
  const kept = withExtent(type, paths);
  if (kept.length) return kept;
  const [x, y] = paths.find((path) => path.length) ?? [0, 0];
  return smallestShape(type, x, y, isInMargin);
}

/** A point, or a line or square of one unit, at a place. Unless it belongs into the margin, it is moved into the tile. */
export function smallestShape(type: number, nearX: number, nearY: number, isInMargin = false): Path[] {
  const x = isInMargin ? nearX : Math.max(0, Math.min(EXTENT - 1, nearX));
  const y = isInMargin ? nearY : Math.max(0, Math.min(EXTENT - 1, nearY));
  if (type === GeometryType.point) return [[x, y]];
  return [type === GeometryType.line ? [x, y, x + 1, y] : [x, y, x + 1, y, x + 1, y + 1, x, y + 1]];
}
