import { MemoryStorage } from '@geo/core';
import { fc, line, point, polygon, square } from '#testing';

/** A storage in memory that says which files were opened and how many are open, and can be made slow or faulty. */
export class WatchedStorage extends MemoryStorage {
  opened = [];
  bytesRead = 0;
  openNow = 0;
  mostOpen = 0;
  /** Awaited with the verb and the name before each step. */
  before = async (_verb, _name) => undefined;

  async open(name) {
    await this.before('open', name);
    const source = await super.open(name);
    if (!source) return undefined;
    this.opened.push(name);
    const close = this.#opening();
    let isClosed = false;
    return {
      size: source.size,
      read: async (offset, length) => {
        await this.before('read', name);
        if (isClosed) throw new Error('read after close');
        this.bytesRead += length;
        return source.read(offset, length);
      },
      close: async () => {
        if (!isClosed) close();
        isClosed = true;
      },
    };
  }

  async create(name) {
    await this.before('create', name);
    const sink = await super.create(name);
    const close = this.#opening();
    return { write: sink.write, close: () => sink.close().finally(close) };
  }

  async rename(from, to) {
    await this.before('rename', to);
    return super.rename(from, to);
  }

  text(name) {
    return this.blob(name).text();
  }

  async bytes(name) {
    return new Uint8Array(await this.blob(name).arrayBuffer());
  }

  #opening() {
    this.mostOpen = Math.max(this.mostOpen, ++this.openNow);
    return () => this.openNow--;
  }
}

/** Often whole, so that shapes and windows fall on the edges of tiles. */
const ordinate = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.double({ min: -8, max: 8, noNaN: true }));
const size = fc.oneof(fc.constantFrom(0.5, 1, 4), fc.double({ min: 1e-4, max: 3, noNaN: true }));

export const points = fc.tuple(ordinate, ordinate).map(([x, y]) => point(x, y));
export const lines = fc.tuple(ordinate, ordinate, size).map(([x, y, d]) => line([x, y, x + d / 2, y + d, x + d, y]));
export const polygons = fc.tuple(ordinate, ordinate, size).map(([x, y, d]) => polygon(square(x, y, d)));
export const windows = fc
  .tuple(ordinate, ordinate, ordinate, ordinate)
  .map(([minX, a, maxX, b]) => ({ minX, maxX, minY: Math.min(a, b), maxY: Math.max(a, b) }));

/** Features with the property `n`, which is their place. */
export const numbered = (shapes) => shapes.map((shape, n) => ({ shape, properties: { n } }));
export const numbersOf = (features) => features.map((feature) => feature.get('n')).sort((a, b) => a - b);

/** Points at whole numbers, row by row. */
export const lattice = (side) =>
  numbered(Array.from({ length: side * side }, (_, k) => point(k % side, Math.floor(k / side))));

export function random(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
