import type { ByteBuffer } from '@geo/core/plugin';
import { LayerTag } from '../mvt/tags.js';
import { scratch } from './scratch.js';

/** For each distinct value: where its bytes start and end, the key that it first came with, and its final index. */
const START = 0;
const END = 1;
const KEY = 2;
const INDEX = 3;
const STRIDE = 4;

/** The distinct values of one layer of a tile. They are compared as bytes, and never decoded. */
export class ValueTable {
  #view: DataView = new DataView(new ArrayBuffer(0));
  /** A hash table. A slot has a value's number plus one in the bits of the mask, and the rest of its hash above them. */
  #slots: Int32Array = new Int32Array(0);
  #mask = 0;
  #values: Int32Array = new Int32Array(0);
  #count = 0;
  #valueBytes = 0;

  /** Starts anew, for at most that many values, which lie in `view`. */
  reset(view: DataView, most: number): void {
    const size = 2 ** (32 - Math.clz32(most + (most >> 2)));
    this.#slots = scratch(Int32Array, size).fill(0);
    this.#values = scratch(Int32Array, STRIDE * most);
    this.#view = view;
    this.#mask = size - 1;
    this.#count = this.#valueBytes = 0;
  }

  /** The number of a value, which is added if it is new. Its bytes start with its length, and a shape's follow them. */
  numberOf(start: number, end: number, key: number): number {
    const view = this.#view;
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
        this.#valueBytes += end - start;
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
    const next = this.#countsByKey(keyCount);
    let sum = 0;
    for (const key of [...next.keys()].sort((a, b) => next[a] - next[b])) {
      sum += next[key];
      next[key] = sum - next[key];
    }
    this.#writeInOrder(out, this.#assignIndexes(next));
  }

  /** After `write`, the index by which features name a value. */
  indexOf(number: number): number {
    return this.#values[STRIDE * number + INDEX];
  }

  #countsByKey(keyCount: number): Int32Array {
    const values = this.#values;
    const counts = scratch(Int32Array, keyCount).fill(0);
    for (let k = 0; k < this.#count; k++) counts[values[STRIDE * k + KEY]]++;
    return counts;
  }

  /** Takes the first index of each key's values, and gives for each index where its value lies in `#values`. */
  #assignIndexes(next: Int32Array): Int32Array {
    const values = this.#values;
    // The hash table has done its work, and has room for the order.
    const order = this.#slots;
    for (let k = 0; k < this.#count; k++) {
      const index = next[values[STRIDE * k + KEY]]++;
      values[STRIDE * k + INDEX] = index;
      order[index] = STRIDE * k;
    }
    return order;
  }

  /** Values are short, so they are copied in whole words; the next one overwrites what that takes too much. */
  #writeInOrder(out: ByteBuffer, order: Int32Array): void {
    const values = this.#values;
    const source = this.#view;
    out.reserve(this.#valueBytes + this.#count + 4);
    const { view } = out;
    let to = out.length;
    for (let index = 0; index < this.#count; index++) {
      const start = values[order[index] + START];
      const length = values[order[index] + END] - start;
      view.setUint8(to++, LayerTag.value);
      for (let k = 0; k < length; k += 4) view.setInt32(to + k, source.getInt32(start + k, true), true);
      to += length;
    }
    out.length = to;
  }
}
