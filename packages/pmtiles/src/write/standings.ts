import { Standing } from '../tile/piece.js';

/** The `Standing` of each record. A zoom is first cut by them, and then its tiles change them. */
export class Standings {
  readonly #bytes: Uint8Array;

  constructor(records: number) {
    this.#bytes = new Uint8Array(records);
  }

  /** A copy of those of some records. */
  of(firstNumber: number, count: number): Uint8Array {
    return this.#bytes.slice(firstNumber, firstNumber + count);
  }

  /** Takes pairs of a record's number and its new standing. */
  demote(demoted: Uint32Array, zoom: number): void {
    const bytes = this.#bytes;
    for (let k = 0; k < demoted.length; k += 2) {
      const number = demoted[k];
      const lasting = demoted[k + 1] & ~Standing.leftOut;
      if (lasting & ~bytes[number]) bytes[number] = lasting | zoom;
      bytes[number] |= demoted[k + 1] & Standing.leftOut;
    }
  }

  /** Ends a zoom, and gives how many records it lacks: those thinned out of a tile, and those set aside before. */
  endZoom(zoom: number): number {
    const bytes = this.#bytes;
    let count = 0;
    for (let k = 0; k < bytes.length; k++) {
      const standing = bytes[k];
      if (standing & Standing.leftOut || (standing & Standing.setAside && (standing & Standing.zoom) > zoom)) count++;
      bytes[k] = standing & ~Standing.leftOut;
    }
    return count;
  }

  /** For another try at a zoom: brings back the records that it demoted, and those demoted last before it. */
  reinstate(zoom: number): void {
    const bytes = this.#bytes;
    let latest = Infinity;
    for (const standing of bytes)
      if ((standing & Standing.zoom) > zoom) latest = Math.min(latest, standing & Standing.zoom);
    for (let k = 0; k < bytes.length; k++) if ((bytes[k] & Standing.zoom) <= latest) bytes[k] = 0;
  }
}
