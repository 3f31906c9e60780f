import { appendRange, ByteBuffer, type ViewedBytes } from '@geo/core/plugin';
import { LayerTag } from '../mvt/tags.js';
import { addVarint } from '../mvt/varint.js';
import { scratch } from './scratch.js';

/** For each distinct value: where its bytes start and end, the key that it first came with, and its final index. */
const START = 0;
const END = 1;
const KEY = 2;
const INDEX = 3;
const STRIDE = 4;

/** The distinct values of one layer of a tile. They are compared as bytes, and never decoded. */
export class ValueTable {
  #source: ViewedBytes = new ByteBuffer(0);
  /** A hash table. A slot has a value's number plus one in the bits of the mask, and the rest of its hash above them. */
  #slots: Int32Array = new Int32Array(0);
  #mask = 0;
  #values: Int32Array = new Int32Array(0);
  #count = 0;

  /** Starts anew, for at most that many values, which lie in `source`. */
  reset(source: ViewedBytes, most: number): void {
    const size = 2 ** (32 - Math.clz32(most + (most >> 2)));
    this.#slots = scratch(Int32Array, size).fill(0);
    this.#values = scratch(Int32Array, STRIDE * most);
    this.#source = source;
    this.#mask = size - 1;
    this.#count = 0;
  }

  /** The number of a value, which is added if it is new. */
  numberOf(start: number, end: number, key: number): number {
    const { view } = this.#source;
    const slots = this.#slots;
    const values = this.#values;
    const mask = this.#mask;
    // Other bytes always lie before a value, so its last word can be read even if it is shorter than one.
    const unused = end - start < 4 ? 8 * (4 - end + start) : 0;
    const tail = view.getInt32(end - 4, true) >> unused;
    let hash = Math.imul(tail, 0x9e3779b1);
    for (let at = start; at < end - 4; at += 4)
      hash = Math.imul(hash ^ (hash >>> 15) ^ view.getInt32(at, true), 0x9e3779b1);
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 16)) & mask; ; slot = (slot + 1) & mask) {
      const entry = slots[slot];
      if (!entry) {
        const at = STRIDE * this.#count;
        values[at + START] = start;
        values[at + END] = end;
        values[at + KEY] = key;
        slots[slot] = (hash & ~mask) | ++this.#count;
        return this.#count - 1;
      }
      if ((entry ^ hash) & ~mask) continue;
      const known = (entry & mask) - 1;
      const shift = values[STRIDE * known + START] - start;
      if (values[STRIDE * known + END] !== end + shift) continue;
      if (view.getInt32(end - 4 + shift, true) >> unused !== tail) continue;
      let at = start;
      while (at < end - 4 && view.getInt32(at, true) === view.getInt32(at + shift, true)) at += 4;
      if (at >= end - 4) return known;
    }
  }

  /**
   * Adds the values to a layer, key by key, which packs better than in the order of their use. The keys with the fewest
   * values come first, so that the most used get the shortest indexes.
   */
  write(out: ByteBuffer, keyCount: number): void {
    const values = this.#values;
    const count = this.#count;
    const counts = new Array<number>(keyCount).fill(0);
    for (let k = 0; k < count; k++) counts[values[STRIDE * k + KEY]]++;
    const next = new Array<number>(keyCount).fill(0);
    let sum = 0;
    for (const key of [...counts.keys()].sort((a, b) => counts[a] - counts[b])) {
      next[key] = sum;
      sum += counts[key];
    }
    // The hash table has done its work, and has room for the order.
    const order = this.#slots;
    for (let k = 0; k < count; k++) {
      const index = next[values[STRIDE * k + KEY]]++;
      values[STRIDE * k + INDEX] = index;
      order[index] = STRIDE * k;
    }
    for (let index = 0; index < count; index++) {
      const start = values[order[index] + START];
      const end = values[order[index] + END];
      out.byte(LayerTag.value);
      addVarint(out, end - start);
      appendRange(out, this.#source, start, end);
    }
  }

  /** After `write`, the index by which features name a value. */
  indexOf(number: number): number {
    return this.#values[STRIDE * number + INDEX];
  }
}
