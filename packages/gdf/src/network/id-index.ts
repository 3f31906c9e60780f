import type { Table } from '../read/tables.js';

/** The row that a blank or dangling reference leads to. */
export const NONE = -1;

/**
 * Finds a table's rows by id: in the layer of the record that refers to them, or else anywhere in the section.
 * The rows are sorted into buckets of equal spans of ids. Unlike a hash table this keeps near ids near in memory,
 * which is several times faster, as records mostly refer to ids in ascending order.
 */
export class IdIndex {
  /** What messages call a row. */
  readonly name: string;
  /** The rows whose id an earlier row of the same layer has. They can't be found. */
  readonly duplicates: number[] = [];
  readonly #ids: Float64Array;
  readonly #layers: Float64Array;
  /** In the order of id, then layer, then row. */
  readonly #rows: Int32Array;
  /** Where each bucket starts in `#rows`. */
  readonly #starts: Int32Array;
  readonly #lowest: number;
  readonly #highest: number;
  readonly #bucketsPerId: number;

  /** Indexes the given rows, which ascend, or else all. */
  constructor(table: Table, name = table.name, rows = allRows(table)) {
    const ids = table.id.data;
    let lowest = Infinity;
    let highest = -Infinity;
    for (let k = 0; k < rows.length; k++) {
      lowest = Math.min(lowest, ids[rows[k]]);
      highest = Math.max(highest, ids[rows[k]]);
    }
    this.name = name;
    this.#ids = ids;
    this.#layers = table.layer.data;
    this.#lowest = lowest;
    this.#highest = highest;
    this.#bucketsPerId = rows.length / (highest - lowest + 1);
    this.#starts = new Int32Array(rows.length + 2);
    this.#rows = new Int32Array(rows.length);
    this.#distribute(rows);
    this.#sortBuckets();
  }

  find(id: number, layer: number): number {
    if (!(id >= this.#lowest && id <= this.#highest)) return NONE;
    const row = this.#firstFrom(id, layer);
    return row !== NONE && this.#layers[row] === layer ? row : this.#firstFrom(id, -Infinity);
  }

  #bucketOf(id: number): number {
    return ((id - this.#lowest) * this.#bucketsPerId) | 0;
  }

  /** The first row with the id in that layer or a later one. */
  #firstFrom(id: number, layer: number): number {
    const rows = this.#rows;
    const bucket = this.#bucketOf(id);
    const end = this.#starts[bucket + 1];
    let low = this.#starts[bucket];
    for (let high = end; low < high; ) {
      const middle = (low + high) >>> 1;
      const other = this.#ids[rows[middle]];
      if (other < id || (other === id && this.#layers[rows[middle]] < layer)) low = middle + 1;
      else high = middle;
    }
    return low < end && this.#ids[rows[low]] === id ? rows[low] : NONE;
  }

  #distribute(rows: Int32Array): void {
    const starts = this.#starts;
    for (let k = 0; k < rows.length; k++) starts[this.#bucketOf(this.#ids[rows[k]])]++;
    for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
    for (let k = rows.length - 1; k >= 0; k--) this.#rows[--starts[this.#bucketOf(this.#ids[rows[k]])]] = rows[k];
  }

  #sortBuckets(): void {
    const rows = this.#rows;
    const compare = (a: number, b: number): number => this.#ids[a] - this.#ids[b] || this.#layers[a] - this.#layers[b];
    for (let k = 1; k < rows.length; k++) {
      if (compare(rows[k - 1], rows[k]) <= 0) continue;
      const bucket = this.#bucketOf(this.#ids[rows[k]]);
      rows.subarray(this.#starts[bucket], this.#starts[bucket + 1]).sort(compare);
    }
    for (let k = 1; k < rows.length; k++) if (compare(rows[k - 1], rows[k]) === 0) this.duplicates.push(rows[k]);
  }
}

function allRows({ count }: Table): Int32Array {
  const rows = new Int32Array(count);
  for (let row = 0; row < count; row++) rows[row] = row;
  return rows;
}
