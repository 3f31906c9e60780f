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

const EDGES_PER_BAND = 16;
const TESTS_BEFORE_INDEXING = 8;

/** Tells on which side of a ring points lie. A ring that is asked often sorts its edges into horizontal bands. */
export class RingLocator {
  readonly #coords: Float64Array;
  readonly #start: number;
  readonly #end: number;
  #tests = 0;
  /** The edges of band k are those from `#bandStarts[k]` up to the next band's. */
  #edges: Uint32Array | undefined;
  #bandStarts: Uint32Array | undefined;
  #minY = Infinity;
  #bandsPerUnit = 0;

  constructor(coords: Float64Array, start: number, end: number) {
    this.#coords = coords;
    this.#start = start;
    this.#end = end;
  }

  side(x: number, y: number): Side {
    if (++this.#tests === TESTS_BEFORE_INDEXING && this.#end - this.#start > 8 * EDGES_PER_BAND) this.#index();
    const coords = this.#coords;
    const edges = this.#edges;
    const starts = this.#bandStarts;
    const band = this.#bandOf(y);
    if (starts && !(band >= 0 && band + 1 < starts.length)) return 'outside';
    const last = starts ? starts[band + 1] : this.#end;
    let inside = false;
    for (let k = starts ? starts[band] : this.#start; k < last; k++) {
      const from = edges ? edges[k] : k;
      const to = from + 1 < this.#end ? from + 1 : this.#start;
      const ay = coords[2 * from + 1] - y;
      const by = coords[2 * to + 1] - y;
      if ((ay > 0 && by > 0) || (ay < 0 && by < 0)) continue;
      const ax = coords[2 * from] - x;
      const bx = coords[2 * to] - x;
      const cross = ax * by - bx * ay;
      if (cross === 0 && ax * bx <= 0) return 'edge';
      if (ay > 0 !== by > 0 && cross > 0 === by > 0) inside = !inside;
    }
    return inside ? 'inside' : 'outside';
  }

  #bandOf(y: number): number {
    return Math.floor((y - this.#minY) * this.#bandsPerUnit);
  }

  #index(): void {
    const [coords, start, end] = [this.#coords, this.#start, this.#end];
    const yAfter = (vertex: number): number => coords[2 * (vertex + 1 < end ? vertex + 1 : start) + 1];
    const { minY, maxY } = boundsOfCoords(coords, start, end);
    let climb = 0;
    for (let i = start; i < end; i++) climb += Math.abs(yAfter(i) - coords[2 * i + 1]);
    // Sized by the ring's total rise and fall, the bands hold about two entries an edge, however it zigzags.
    this.#minY = minY;
    this.#bandsPerUnit = (end - start) / climb;
    if (!(this.#bandsPerUnit > 0 && Number.isFinite(this.#bandsPerUnit))) return;
    const forEachEntry = (visit: (band: number, edge: number) => void): void => {
      for (let i = start; i < end; i++) {
        const a = this.#bandOf(coords[2 * i + 1]);
        const b = this.#bandOf(yAfter(i));
        for (let band = Math.min(a, b); band <= Math.max(a, b); band++) visit(band, i);
      }
    };
    // Counted first; each band's end then moves back to its start as the band is filled.
    const starts = new Uint32Array(this.#bandOf(maxY) + 2);
    forEachEntry((band) => starts[band]++);
    for (let band = 1; band < starts.length; band++) starts[band] += starts[band - 1];
    const edges = new Uint32Array(starts[starts.length - 1]);
    forEachEntry((band, edge) => {
      edges[--starts[band]] = edge;
    });
    this.#edges = edges;
    this.#bandStarts = starts;
  }
}
