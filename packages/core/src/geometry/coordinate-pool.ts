const BLOCK_LENGTH = 16_384;

/** Hands out small coordinate arrays as views of a few large ones, which is many times faster than allocating each. */
export class CoordinatePool {
  #block = new ArrayBuffer(0);
  #used = 0;

  /** An array of `length` zeros that nothing else uses. */
  take(length: number): Float64Array {
    if (length > BLOCK_LENGTH / 4) return new Float64Array(length);
    if (this.#used + 8 * length > this.#block.byteLength) {
      this.#block = new ArrayBuffer(8 * BLOCK_LENGTH);
      this.#used = 0;
    }
    const view = new Float64Array(this.#block, this.#used, length);
    this.#used += 8 * length;
    return view;
  }
}
