import type { Table } from '../read/tables.js';

/** The row that a blank or dangling reference leads to. */
export const NONE = -1;
/** In place of a layer: whichever has the id first. */
const ANY_LAYER = -2;

/** Finds a table's rows by id: in the layer of the record that refers to them, or else anywhere in the section. */
export class IdIndex {
  /** What messages call a row. */
  readonly name: string;
  /** The rows whose id an earlier row of the same layer has. They can't be found. */
  readonly duplicates: number[] = [];
  readonly #ids: Float64Array;
  readonly #layers: Float64Array;
  /** Hash tables of row numbers plus one: of the first row with each id, and of those in further layers. */
  readonly #first: Int32Array;
  #further: Int32Array | undefined;

  constructor(table: Table, name = table.name, includes?: (row: number) => boolean) {
    this.name = name;
    this.#ids = table.id.data;
    this.#layers = table.layer.data;
    let count = includes ? 0 : table.count;
    if (includes) for (let row = 0; row < table.count; row++) if (includes(row)) count++;
    this.#first = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2)));
    for (let row = 0; count && row < table.count; row++) if (!includes || includes(row)) this.#add(row);
  }

  find(id: number, layer: number): number {
    const row = this.#first[this.#place(this.#first, id, ANY_LAYER)] - 1;
    if (!this.#further || row === NONE || this.#layers[row] === layer) return row;
    return (this.#further[this.#place(this.#further, id, layer)] || row + 1) - 1;
  }

  #add(row: number): void {
    const id = this.#ids[row];
    const layer = this.#layers[row];
    let slots = this.#first;
    let place = this.#place(slots, id, ANY_LAYER);
    if (slots[place] && this.#layers[slots[place] - 1] !== layer) {
      this.#further ??= new Int32Array(slots.length);
      slots = this.#further;
      place = this.#place(slots, id, layer);
    }
    if (slots[place]) this.duplicates.push(row);
    else slots[place] = row + 1;
  }

  /** Where the id is, or would go. */
  #place(slots: Int32Array, id: number, layer: number): number {
    const mask = slots.length - 1;
    const mixed = (id | 0) ^ Math.imul(((id / 2 ** 32) | 0) + Math.imul(layer, 0x27d4eb2f), 0x85ebca6b);
    let place = Math.imul(mixed, 0x9e3779b1) >>> Math.clz32(mask);
    for (; slots[place]; place = (place + 1) & mask) {
      const row = slots[place] - 1;
      if (this.#ids[row] === id && (layer === ANY_LAYER || this.#layers[row] === layer)) break;
    }
    return place;
  }
}
