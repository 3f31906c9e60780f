import { type Bounds, emptyBounds, hilbertKey } from '@geo/core/plugin';
import { latitudeAt, longitudeAt } from '../mercator.js';
import { GeometryType } from '../mvt/tags.js';
import { forEachPart, STEP_ZOOM, WORLD_STEPS, Word, wordsOf } from './record.js';

const MIDDLE = WORLD_STEPS / 2;
/** At most this many edges of a part, and points of all, are measured. */
const MEASURED_EDGES = 8;
const MEASURED_POINTS = 4096;
/** The share of edges that count as the fine ones. */
const FINE_SHARE = 0.1;
/** Maps enlarge this zoom, whose unit is 60 cm, for all deeper ones. Only finer data than that needs more. */
const STREET_ZOOM = 14;
/** The deepest zoom that is chosen unasked. */
export const DEEPEST_CHOSEN_ZOOM = 18;
/** However sparse points are, they are placed to within 5 m. */
const LEAST_POINT_ZOOM = 10;
/** A zoom is chosen only if the features' boxes cover at most this many of its tiles, and four more for each feature. */
const SPARE_TILES = 250_000;
/** A header's bounds are whole multiples of this, in degrees. */
const HEADER_STEP = 1e-7;

/** Learns from staged records where the data lies and how fine it is. */
export class Survey {
  hasPolygons = false;
  readonly #box = emptyBounds();
  /** How far the data of each half of the map reaches towards Greenwich. */
  #westernEnd = 0;
  #easternStart = WORLD_STEPS;
  /** A histogram of the edges, by the number of bits in their length. */
  readonly #edges = new Float64Array(33);
  #points: [x: number, y: number][] = [];
  #pointCount = 0;
  #pointStride = 1;
  #records = 0;
  /** The sums of the areas and of the sides of the features' boxes, where the whole map's side is 1. */
  #area = 0;
  #length = 0;

  add(records: Uint8Array): void {
    const words = wordsOf(records);
    const box = this.#box;
    for (let at = 0; at < words.length; at += words[at + Word.length]) {
      const minX = words[at + Word.minX];
      const minY = words[at + Word.minY];
      const maxX = words[at + Word.maxX];
      const maxY = words[at + Word.maxY];
      box.minX = Math.min(box.minX, minX);
      box.minY = Math.min(box.minY, minY);
      box.maxX = Math.max(box.maxX, maxX);
      box.maxY = Math.max(box.maxY, maxY);
      this.#records++;
      if (!words[at + Word.parts]) this.#addPoint(minX, minY);
      else if (words[at + Word.type] === GeometryType.point) this.#addPoints(words, at);
      else this.#addPaths(words, at);
    }
  }

  /** In degrees, rounded outwards, and with an area. */
  get bounds(): Bounds {
    const { minX, minY, maxX, maxY } = this.#records ? this.#box : WHOLE;
    const outwards = (degrees: number, sign: number, limit: number): number =>
      sign * Math.min(limit, (Math.floor((sign * degrees) / HEADER_STEP) + 1) / 1e7);
    return {
      minX: outwards(longitudeAt(minX / WORLD_STEPS), -1, 180),
      minY: outwards(latitudeAt(maxY / WORLD_STEPS), -1, 85.0511287),
      maxX: outwards(longitudeAt(maxX / WORLD_STEPS), 1, 180),
      maxY: outwards(latitudeAt(minY / WORLD_STEPS), 1, 85.0511287),
    };
  }

  /** The middle of the data, also where it straddles the antimeridian, and the zoom at which it fills a tile or two. */
  center(minZoom: number, maxZoom: number): [longitude: number, latitude: number, zoom: number] {
    const { minX, minY, maxX, maxY } = this.#records ? this.#box : WHOLE;
    const around = this.#westernEnd + WORLD_STEPS - this.#easternStart;
    const straddles = minX < MIDDLE && maxX >= MIDDLE && around > 0 && around < 0.9 * (maxX - minX);
    const [left, width] = straddles ? [this.#easternStart, around] : [minX, maxX - minX];
    const zoom = Math.ceil(Math.log2(WORLD_STEPS / Math.max(width, maxY - minY, 1)) - 0.5);
    const rounded = (degrees: number): number => Math.round(degrees * 1e7) / 1e7;
    return [
      rounded(longitudeAt(((left + width / 2) / WORLD_STEPS) % 1)),
      rounded(latitudeAt((minY + maxY) / 2 / WORLD_STEPS)),
      Math.max(minZoom, Math.min(maxZoom, zoom)),
    ];
  }

  /** The zoom that shows all of the data's detail. */
  get detailZoom(): number {
    let zoom = Math.max(0, this.#edgeZoom(), this.#pointZoom());
    while (zoom > 0 && !this.affords(zoom)) zoom--;
    return zoom;
  }

  /** Whether a zoom may be chosen unasked. A few fine shapes must not have a continent cut into millions of tiles. */
  affords(zoom: number): boolean {
    const tiles = this.#area * 4 ** zoom + this.#length * 2 ** zoom;
    return zoom <= DEEPEST_CHOSEN_ZOOM && tiles <= SPARE_TILES + 4 * this.#records;
  }

  #edgeZoom(): number {
    let left = FINE_SHARE * this.#edges.reduce((sum, count) => sum + count);
    if (!left) return 0;
    const bits = this.#edges.findIndex((count) => {
      left -= count;
      return left <= 0;
    });
    // At this zoom the fine edges are a unit long. They should have 64, or at least 4 beyond the usual last zoom.
    const zoom = STEP_ZOOM - (bits - 1);
    return Math.max(Math.min(zoom + 6, STREET_ZOOM), zoom + 2);
  }

  /** The zoom at which neighbours typically lie 32 pixels apart. */
  #pointZoom(): number {
    if (!this.#pointCount) return 0;
    const along = this.#points.map(([x, y]) => ({ x, y, key: hilbertKey(x >>> 6, y >>> 6, 26) }));
    along.sort((a, b) => a.key - b.key);
    const gaps = along.slice(1).map(({ x, y }, k) => Math.hypot(x - along[k].x, y - along[k].y));
    const distinct = gaps.filter(Boolean).sort((a, b) => a - b);
    const spacing = (distinct[distinct.length >> 1] ?? Infinity) / Math.sqrt(this.#pointStride);
    return Math.max(LEAST_POINT_ZOOM, Math.min(STREET_ZOOM, Math.ceil(STEP_ZOOM + 8 - Math.log2(spacing))));
  }

  #addPoint(x: number, y: number): void {
    this.#addSpan(x, x);
    if (this.#pointCount++ % this.#pointStride) return;
    if (this.#points.push([x, y]) < 2 * MEASURED_POINTS) return;
    this.#points = this.#points.filter((_, k) => k % 2 === 0);
    this.#pointStride *= 2;
  }

  #addPoints(words: Uint32Array, record: number): void {
    forEachPart(words, record, (from, to) => {
      for (let at = from; at < to; at += 2) this.#addPoint(words[at], words[at + 1]);
    });
  }

  #addPaths(words: Uint32Array, record: number): void {
    const isPolygon = words[record + Word.type] === GeometryType.polygon;
    this.hasPolygons ||= isPolygon;
    const addBox = (minX: number, minY: number, maxX: number, maxY: number): void => {
      const [width, height] = [(maxX - minX) / WORLD_STEPS, (maxY - minY) / WORLD_STEPS];
      this.#addSpan(minX, maxX);
      this.#length += width + height;
      if (isPolygon) this.#area += width * height;
    };
    const isSingle = words[record + Word.parts] === 1;
    if (isSingle)
      addBox(
        words[record + Word.minX],
        words[record + Word.minY],
        words[record + Word.maxX],
        words[record + Word.maxY],
      );
    forEachPart(words, record, (from, to, isHole) => {
      const stride = Math.ceil((to - from) / 2 / MEASURED_EDGES);
      for (let at = from; at + 2 < to; at += 2 * stride) {
        const length = Math.max(Math.abs(words[at + 2] - words[at]), Math.abs(words[at + 3] - words[at + 1]));
        if (length) this.#edges[32 - Math.clz32(length)] += stride;
      }
      if (!isSingle && !isHole && to > from) addBox(...boxOfWords(words, from, to));
    });
  }

  #addSpan(minX: number, maxX: number): void {
    if (minX < MIDDLE) this.#westernEnd = Math.max(this.#westernEnd, Math.min(maxX, MIDDLE));
    if (maxX >= MIDDLE) this.#easternStart = Math.min(this.#easternStart, Math.max(minX, MIDDLE));
  }
}

const WHOLE: Bounds = { minX: 0, minY: 0, maxX: WORLD_STEPS, maxY: WORLD_STEPS };

function boxOfWords(words: Uint32Array, from: number, to: number): [number, number, number, number] {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, 0, 0];
  for (let at = from; at < to; at += 2) {
    minX = Math.min(minX, words[at]);
    maxX = Math.max(maxX, words[at]);
    minY = Math.min(minY, words[at + 1]);
    maxY = Math.max(maxY, words[at + 1]);
  }
  return [minX, minY, maxX, maxY];
}
