import { Standing } from '../tile/piece.js';

/** The `Standing` of each record: as the deeper zooms have left it, and as the zoom that is being made changes it. */
export class Standings {
  readonly #before: Uint8Array;
  readonly #after: Uint8Array;

  constructor(records: number) {
    this.#before = new Uint8Array(records);
    this.#after = new Uint8Array(records);
  }

  /** A copy of those by which some records are to be cut. */
  of(firstNumber: number, count: number): Uint8Array {
    return this.#before.slice(firstNumber, firstNumber + count);
  }

  /** Takes pairs of a record's number and its new standing. */
  demote(demoted: Uint32Array, zoom: number): void {
    const after = this.#after;
    for (let k = 0; k < demoted.length; k += 2) {
      const number = demoted[k];
      const lasting = demoted[k + 1] & ~Standing.leftOut;
      if (lasting) after[number] = lasting | (after[number] & Standing.zoom || zoom);
      after[number] |= demoted[k + 1] & Standing.leftOut;
    }
  }

  /** How many records the zoom lacks, because they were thinned out of a tile or never cut. */
  countLeftOut(): number {
    const [before, after] = [this.#before, this.#after];
    let count = 0;
    for (let k = 0; k < after.length; k++) if (after[k] & Standing.leftOut || before[k] & Standing.setAside) count++;
    return count;
  }

  /** Keeps the zoom's changes for the next one. */
  accept(): void {
    const [before, after] = [this.#before, this.#after];
    for (let k = 0; k < after.length; k++) before[k] = after[k] &= ~Standing.leftOut;
  }

  /** Forgets the zoom's changes, and brings back the records that were demoted last before it. */
  retryWithMore(): void {
    const before = this.#before;
    const latest = before.reduce((least, some) => (some ? Math.min(least, some & Standing.zoom) : least), Infinity);
    for (let k = 0; k < before.length; k++) if ((before[k] & Standing.zoom) === latest) before[k] = 0;
    this.#after.set(before);
  }
}
