import { boundsOfCoords } from './bounds.js';
import { RingLocator, ringArea } from './ring.js';
import type { Vertices } from './shape.js';

const SAMPLES = 5;
/** A ring that the source calls a hole may hang over its shell's edge, but not by most of its area. */
const SAMPLES_FOR_STATED = 2;
/** How far rounding may push any other hole past its shell's box, as a share of the hole's size. */
const BOX_SLACK = 0.01;
/** Heights that differ by less than this are taken to be the same. */
const HEIGHT_SLACK = 0.01;

/** The rings of a polygon shape with their boxes and areas, and how they lie to each other. */
export class RingTable {
  /** minX, minY, maxX and maxY of each ring. */
  readonly boxes: Float64Array;
  /** Positive for a ring that runs counter-clockwise. */
  readonly areas: Float64Array;
  readonly #coords: Float64Array;
  readonly #z: Float64Array | undefined;
  readonly #ends: readonly number[];
  readonly #locators = new Map<number, RingLocator>();
  readonly #planes = new Map<number, Plane>();

  constructor({ coords, z }: Vertices, ends: readonly number[]) {
    this.#coords = coords;
    this.#z = z;
    this.#ends = ends;
    this.boxes = new Float64Array(4 * ends.length);
    this.areas = new Float64Array(ends.length);
    for (let ring = 0, start = 0; ring < ends.length; start = ends[ring++]) {
      const { minX, minY, maxX, maxY } = boundsOfCoords(coords, start, ends[ring]);
      this.boxes[4 * ring] = minX;
      this.boxes[4 * ring + 1] = minY;
      this.boxes[4 * ring + 2] = maxX;
      this.boxes[4 * ring + 3] = maxY;
      this.areas[ring] = ringArea(coords, start, ends[ring]);
    }
  }

  /** Whether a ring lies in a larger one. If the source says that it does, far less is asked. */
  holds(outer: number, ring: number, isStated: boolean): boolean {
    const isBoxed = this.boxHolds(outer, ring);
    if (!isBoxed && !isStated) return false;
    const coords = this.#coords;
    const start = this.#start(ring);
    const end = this.#ends[ring];
    const locator = this.#locators.get(outer) ?? new RingLocator(coords, this.#start(outer), this.#ends[outer]);
    this.#locators.set(outer, locator);
    // Two vertices settle nearly all cases. Vertices near the edge can mislead, which points of the inside don't.
    const middle = (start + end - 1) >> 1;
    const side = locator.side(coords[2 * start], coords[2 * start + 1]);
    const isSettled = side === 'inside' ? isBoxed : side === 'outside' && !isStated;
    if (isSettled && side === locator.side(coords[2 * middle], coords[2 * middle + 1])) return side === 'inside';
    const inside = this.#samples(ring).filter(([x, y]) => locator.side(x, y) === 'inside').length;
    return inside >= (isStated ? SAMPLES_FOR_STATED : SAMPLES);
  }

  /** Whether a ring is off the plane of another, as a roof is off a floor. Two that both follow the terrain are not. */
  isInOtherPlane(outer: number, ring: number): boolean {
    const z = this.#z;
    if (!z) return false;
    const fit = (which: number): Plane => planeOf(this.#coords, z, this.#start(which), this.#ends[which]);
    const plane = this.#planes.get(outer) ?? fit(outer);
    this.#planes.set(outer, plane);
    if (plane.roughness > HEIGHT_SLACK && fit(ring).roughness > HEIGHT_SLACK) return false;
    return plane.distance(this.#start(ring), this.#ends[ring]) > 2 * plane.roughness + HEIGHT_SLACK;
  }

  #start(ring: number): number {
    return ring ? this.#ends[ring - 1] : 0;
  }

  boxHolds(outer: number, ring: number): boolean {
    const { boxes } = this;
    const a = 4 * outer;
    const b = 4 * ring;
    const slack = BOX_SLACK * Math.max(boxes[b + 2] - boxes[b], boxes[b + 3] - boxes[b + 1]);
    return (
      Math.max(boxes[a] - boxes[b], boxes[a + 1] - boxes[b + 1]) <= slack &&
      Math.max(boxes[b + 2] - boxes[a + 2], boxes[b + 3] - boxes[a + 3]) <= slack
    );
  }

  /** Points inside a ring: on each of a few horizontal lines, the middle of its widest stretch. */
  #samples(ring: number): [x: number, y: number][] {
    const coords = this.#coords;
    const [start, end] = [this.#start(ring), this.#ends[ring]];
    const [minX, minY, maxX, maxY] = this.boxes.subarray(4 * ring, 4 * ring + 4);
    return Array.from({ length: SAMPLES }, (_, k) => {
      const share = (k + 0.5) / SAMPLES;
      const y = minY + share * (maxY - minY);
      const crossings: number[] = [];
      for (let from = 2 * end - 2, to = 2 * start; to < 2 * end; from = to, to += 2) {
        if (coords[from + 1] > y === coords[to + 1] > y) continue;
        const along = (y - coords[from + 1]) / (coords[to + 1] - coords[from + 1]);
        crossings.push(coords[from] + along * (coords[to] - coords[from]));
      }
      crossings.sort((a, b) => a - b);
      let widest = 0;
      for (let i = 2; i < crossings.length; i += 2)
        if (crossings[i + 1] - crossings[i] > crossings[widest + 1] - crossings[widest]) widest = i;
      return [crossings.length ? (crossings[widest] + crossings[widest + 1]) / 2 : minX + share * (maxX - minX), y];
    });
  }
}

interface Plane {
  /** The greatest vertical distance of some vertices from the plane. */
  distance(start: number, end: number): number;
  /** The same for the ring that it was fitted to. */
  readonly roughness: number;
}

/** The plane through a ring's first vertex, with the slope that Newell's method gives. */
function planeOf(coords: Float64Array, z: Float64Array, start: number, end: number): Plane {
  const [x0, y0, z0] = [coords[2 * start], coords[2 * start + 1], z[start]];
  let [normalX, normalY] = [0, 0];
  for (let from = end - 1, to = start; to < end; from = to++) {
    const height = z[from] + z[to] - 2 * z0;
    normalX += (coords[2 * from + 1] - coords[2 * to + 1]) * height;
    normalY += (coords[2 * to] - coords[2 * from]) * height;
  }
  const normalZ = 2 * ringArea(coords, start, end);
  const distance = (first: number, last: number): number => {
    let most = 0;
    for (let i = first; i < last; i++) {
      const drop = (normalX * (coords[2 * i] - x0) + normalY * (coords[2 * i + 1] - y0)) / normalZ;
      most = Math.max(most, Math.abs(z[i] - z0 + drop));
    }
    return most;
  };
  return { distance, roughness: distance(start, end) };
}
