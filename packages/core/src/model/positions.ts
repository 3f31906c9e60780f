/** A list whose places are found in logarithmic time, however many of its elements have been removed. */
export class Positions<T> {
  /** Removed elements keep their slots. */
  readonly #elements: T[] = [];
  readonly #slots = new Map<T, number>();
  /** A Fenwick tree of how many slots are filled; slots count from 1. */
  readonly #sums = [0];

  constructor(elements: Iterable<T>) {
    for (const element of elements) this.push(element);
  }

  /** Whether most slots are empty, so that a new list would free memory. */
  get isSparse(): boolean {
    return this.#elements.length > 2 * this.#slots.size;
  }

  push(element: T): void {
    const slot = this.#elements.push(element);
    this.#slots.set(element, slot);
    let sum = 1;
    for (let step = 1; step < (slot & -slot); step *= 2) sum += this.#sums[slot - step];
    this.#sums.push(sum);
  }

  remove(element: T): void {
    for (let k = this.#slots.get(element) ?? Infinity; k < this.#sums.length; k += k & -k) this.#sums[k]--;
    this.#slots.delete(element);
  }

  indexOf(element: T): number {
    let filled = 0;
    for (let k = this.#slots.get(element) ?? 0; k > 0; k -= k & -k) filled += this.#sums[k];
    return filled - 1;
  }

  /** As `Array.at`. */
  at(index: number): T | undefined {
    let rest = Math.trunc(index) || 0;
    if (rest < 0) rest += this.#slots.size;
    if (rest < 0 || rest >= this.#slots.size) return undefined;
    let slot = 0;
    for (let step = 1 << (31 - Math.clz32(this.#elements.length)); step; step >>= 1) {
      if (slot + step >= this.#sums.length || this.#sums[slot + step] > rest) continue;
      slot += step;
      rest -= this.#sums[slot];
    }
    return this.#elements[slot];
  }
}
