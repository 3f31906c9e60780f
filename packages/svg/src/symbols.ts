// The outlines of markers and hatches, which the viewer draws too.
import type { Hatch, MarkerShape } from '@geo/core/plugin';
import { RADIANS } from './curve.js';

/** A marker of radius 1 around 0, 0, with y pointing down. */
export interface MarkerOutline {
  readonly corners: readonly (readonly [x: number, y: number])[];
  /** Says that it is strokes from the centre to each corner, and not a polygon. */
  readonly isOpen: boolean;
}

/** By shape: how many corners it has, the first one's direction clockwise from north, and their distances in turn. */
const MARKERS = /* @__PURE__ */ new Map<MarkerShape | undefined, readonly [number, number, ...number[]]>([
  ['square', [4, 45, 1.25]],
  ['diamond', [4, 0, 1.1]],
  ['triangle', [3, 0, 1.2]],
  ['triangleDown', [3, 60, 1.2]],
  ['star', [10, 0, 1.15, 0.46]],
  ['cross', [4, 0, 1]],
  ['x', [4, 45, 1.1]],
  ['asterisk', [6, 0, 1]],
]);

/** Diagonals run on past the corners, so that tiles join. */
const RISING = 'M-1,1l2,-2M0,8l8,-8M7,9l2,-2';
const FALLING = 'M-1,7l2,2M0,0l8,8M7,-1l2,2';
const HATCHES = /* @__PURE__ */ new Map<Hatch | undefined, string>([
  ['horizontal', 'M0,4.5h8'],
  ['vertical', 'M4.5,0v8'],
  ['rising', RISING],
  ['falling', FALLING],
  ['cross', 'M0,4.5h8M4.5,0v8'],
  ['diagonalCross', RISING + FALLING],
  ['dots', 'M2,2.5h1M6,6.5h1'],
]);

/** The corners of a marker. Undefined for a circle, which is also what an unknown shape is drawn as. */
export function markerOutline(shape: MarkerShape | undefined): MarkerOutline | undefined {
  const [count, first = 0, ...distances] = MARKERS.get(shape) ?? [];
  if (!count) return undefined;
  const corners = Array.from({ length: count }, (_, k) => {
    const [angle, distance] = [(first + (360 * k) / count) * RADIANS, distances[k % distances.length]];
    return [distance * Math.sin(angle), -distance * Math.cos(angle)] as const;
  });
  return { corners, isOpen: shape === 'cross' || shape === 'x' || shape === 'asterisk' };
}

/** The strokes of a hatch in a tile of 8 by 8 pixels, as the data of an SVG path. Undefined for an unknown one. */
export function hatchPath(hatch: Hatch | undefined): string | undefined {
  return HATCHES.get(hatch);
}
