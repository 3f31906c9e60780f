const BLOCK_BYTES = 131_072;

/** Hands out small coordinate arrays as views of a few large ones, which is many times faster than allocating each. */
export class CoordinatePool {
  #block = new ArrayBuffer(0);
  #used = BLOCK_BYTES;

  /** An array of `length` zeros that nothing else uses. */
  take(length: number): Float64Array {
    if (8 * length > BLOCK_BYTES / 4 || length === 0) return new Float64Array(length);
    if (this.#used + 8 * length > BLOCK_BYTES) {
      this.#block = new ArrayBuffer(BLOCK_BYTES);
      this.#used = 0;
    }
    const view = new Float64Array(this.#block, this.#used, length);
    this.#used += 8 * length;
    return view;
  }
}
