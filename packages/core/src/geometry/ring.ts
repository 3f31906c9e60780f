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
  #bands: number[][] | undefined;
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
    const edges = this.#bands && (this.#bands[this.#bandOf(y)] ?? []);
    const count = edges ? edges.length : this.#end - this.#start;
    let inside = false;
    for (let k = 0; k < count; k++) {
      const from = edges ? edges[k] : this.#start + k;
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
    const yAt = (vertex: number): number => this.#coords[2 * (vertex < this.#end ? vertex : this.#start) + 1];
    let climb = 0;
    for (let i = this.#start; i < this.#end; i++) {
      this.#minY = Math.min(this.#minY, yAt(i));
      climb += Math.abs(yAt(i + 1) - yAt(i));
    }
    // Sized by the ring's total rise and fall, the bands hold about two entries an edge, however it zigzags.
    this.#bandsPerUnit = (this.#end - this.#start) / Math.max(climb, Number.MIN_VALUE);
    if (!(this.#bandsPerUnit > 0 && Number.isFinite(this.#bandsPerUnit))) return;
    const bands: number[][] = [];
    for (let i = this.#start; i < this.#end; i++) {
      const [a, b] = [this.#bandOf(yAt(i)), this.#bandOf(yAt(i + 1))];
      for (let band = Math.min(a, b); band <= Math.max(a, b); band++) {
        bands[band] ??= [];
        bands[band].push(i);
      }
    }
    this.#bands = bands;
  }
}
