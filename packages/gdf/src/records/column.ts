const NOTHING = /* @__PURE__ */ new Float64Array(0);

/** A growing list of numbers. Doubles, since ten-digit ids don't fit 32 bits; NaN stands for a blank field. */
export class Column {
  /** Valid up to `length`. */
  data: Float64Array = NOTHING;
  length = 0;

  get first(): number {
    return this.length ? this.data[0] : Number.NaN;
  }

  push(value: number): void {
    if (this.length === this.data.length) this.#grow();
    this.data[this.length++] = value;
  }

  /** Adds `count` values of another column, and blanks for those that it lacks. */
  append(source: Column, count = source.length): void {
    for (let k = 0; k < count; k++) this.push(k < source.length ? source.data[k] : Number.NaN);
  }

  #grow(): void {
    const data = new Float64Array(2 * this.length + 8);
    data.set(this.data);
    this.data = data;
  }
}

/** Says which stretch of some other columns belongs to each row. */
export class Ranges extends Column {
  start(row: number): number {
    return row ? this.data[row - 1] : 0;
  }

  end(row: number): number {
    return this.data[row];
  }

  /** The places in a row's stretch. */
  of(row: number): number[] {
    const start = this.start(row);
    return Array.from({ length: this.end(row) - start }, (_, k) => start + k);
  }
}
