import { boundsOfCoords } from './bounds.js';

/** The signed area of the ring of vertices `start` up to `end`: positive if it runs counter-clockwise. */
export function ringArea(coords: Float64Array, start: number, end: number): number {
  if (end - start < 3) return 0;
  // Measuring from the first vertex keeps the digits that seven-figure coordinates would cancel.
  const x0 = coords[2 * start];
  const y0 = coords[2 * start + 1];
  let sum = 0;
  for (let i = 2 * start + 2; i < 2 * end - 2; i += 2) {
    sum += (coords[i] - x0) * (coords[i + 3] - y0) - (coords[i + 2] - x0) * (coords[i + 1] - y0);
  }
  return sum / 2;
}

export type Side = 'inside' | 'outside' | 'edge';

/** The edges of band k, each named by its first vertex, are those from `starts[k]` up to the next band's. */
interface Bands {
  readonly minY: number;
  readonly perUnit: number;
  readonly starts: Uint32Array;
  readonly edges: Uint32Array;
}

const MIN_INDEXED_EDGES = 128;
/** Sorting the edges takes about as long as this many tests without it. */
const TESTS_BEFORE_INDEXING = 20;

/** Tells on which side of a ring points lie. A ring that is asked often sorts its edges into horizontal bands. */
export class RingLocator {
  readonly #coords: Float64Array;
  readonly #start: number;
  readonly #end: number;
  #tests = 0;
  #bands: Bands | undefined;

  constructor(coords: Float64Array, start: number, end: number) {
    this.#coords = coords;
    this.#start = start;
    this.#end = end;
  }

  side(x: number, y: number): Side {
    const coords = this.#coords;
    const start = this.#start;
    const end = this.#end;
    if (++this.#tests === TESTS_BEFORE_INDEXING && end - start > MIN_INDEXED_EDGES)
      this.#bands = sortIntoBands(coords, start, end);
    let crossings = 0;
    if (this.#bands) {
      const { minY, perUnit, starts, edges } = this.#bands;
      const band = Math.floor((y - minY) * perUnit);
      if (!(band >= 0 && band + 1 < starts.length)) return 'outside';
      for (let k = starts[band]; k < starts[band + 1]; k++)
        crossings += crossing(coords, edges[k], edges[k] + 1 < end ? edges[k] + 1 : start, x, y);
    } else {
      for (let from = end - 1, to = start; to < end; from = to++) crossings += crossing(coords, from, to, x, y);
    }
    return Number.isNaN(crossings) ? 'edge' : crossings % 2 ? 'inside' : 'outside';
  }
}

/** 1 if an edge crosses the ray that runs east from a point, NaN if it touches the point, and else 0. */
function crossing(coords: Float64Array, from: number, to: number, x: number, y: number): number {
  const ay = coords[2 * from + 1] - y;
  const by = coords[2 * to + 1] - y;
  if ((ay > 0 && by > 0) || (ay < 0 && by < 0)) return 0;
  const ax = coords[2 * from] - x;
  const bx = coords[2 * to] - x;
  const cross = ax * by - bx * ay;
  if (cross === 0 && ax * bx <= 0) return Number.NaN;
  return ay > 0 !== by > 0 && cross > 0 === by > 0 ? 1 : 0;
}

function sortIntoBands(coords: Float64Array, start: number, end: number): Bands | undefined {
  const { minY, maxY } = boundsOfCoords(coords, start, end);
  // Sized by the ring's total rise and fall, the bands hold about two entries an edge, however it zigzags.
  const perUnit = (end - start) / climbOf(coords, start, end);
  if (!(perUnit > 0 && Number.isFinite(perUnit))) return undefined;
  const starts = new Uint32Array(Math.floor((maxY - minY) * perUnit) + 2);
  const counted = { minY, perUnit, starts, edges: new Uint32Array(0) };
  // Counted first; each band's end then moves back to its start as the band is filled.
  enterEdges(coords, start, end, counted);
  for (let band = 1; band < starts.length; band++) starts[band] += starts[band - 1];
  const bands = { ...counted, edges: new Uint32Array(starts[starts.length - 1]) };
  enterEdges(coords, start, end, bands);
  return bands;
}

function climbOf(coords: Float64Array, start: number, end: number): number {
  let climb = 0;
  for (let from = end - 1, to = start; to < end; from = to++)
    climb += Math.abs(coords[2 * to + 1] - coords[2 * from + 1]);
  return climb;
}

/** Enters each edge in the bands that it touches, or only counts it there while there is no room for edges. */
function enterEdges(coords: Float64Array, start: number, end: number, { minY, perUnit, starts, edges }: Bands): void {
  let before = ((coords[2 * end - 1] - minY) * perUnit) | 0;
  for (let from = end - 1, to = start; to < end; from = to++) {
    const after = ((coords[2 * to + 1] - minY) * perUnit) | 0;
    for (let band = Math.min(before, after), last = Math.max(before, after); band <= last; band++) {
      if (edges.length) edges[--starts[band]] = from;
      else starts[band]++;
    }
    before = after;
  }
}
