import type { ByteBuffer } from '@geo/core/plugin';

/**
 * Writes FlatBuffers front to back, straight into the output: a table first, and then what its fields lead to.
 * The `flatbuffers` library builds back to front in a buffer of its own, and takes three times as long for a line of
 * 23 vertices. Tables and slots are places in `out`.
 */
export class FlatWriter {
  readonly out: ByteBuffer;
  #start = 0;

  constructor(out: ByteBuffer) {
    this.out = out;
  }

  /** Starts a buffer that follows its size. Returns the slot for its root table. */
  begin(): number {
    this.#start = this.out.length;
    return this.take(8) + 4;
  }

  end(): void {
    this.#align(8, 0);
    this.out.view.setUint32(this.#start, this.out.length - this.#start - 4, true);
  }

  /** Adds a table that `slot` leads to. It has a slot of `slotBytes` zeros for each bit of `fields`. */
  table(slot: number, fields: number, slotBytes = 4): number {
    const count = 32 - Math.clz32(fields);
    this.#align(2, 0);
    const list = this.take(4 + 2 * count);
    let size = 4;
    for (let field = 0; field < count; field++) {
      if (!(fields & (1 << field))) continue;
      this.out.view.setUint16(list + 4 + 2 * field, size, true);
      size += slotBytes;
    }
    this.#align(slotBytes, 4);
    const table = this.take(size);
    const { view } = this.out;
    view.setUint16(list, 4 + 2 * count, true);
    view.setUint16(list + 2, size, true);
    view.setInt32(table, table - list, true);
    view.setUint32(slot, table - slot, true);
    return table;
  }

  slot(table: number, field: number): number {
    const { view } = this.out;
    return table + view.getUint16(table - view.getInt32(table, true) + 4 + 2 * field, true);
  }

  /** Sets a field of up to four bytes. */
  integer(table: number, field: number, value: number): void {
    this.out.view.setInt32(this.slot(table, field), value, true);
  }

  /** Adds a vector for a field, and returns where its items go. They must all be set. */
  vector(table: number, field: number, count: number, itemBytes: number): number {
    const { out } = this;
    this.#align(Math.max(4, itemBytes), 4);
    out.reserve(4 + count * itemBytes);
    const slot = this.slot(table, field);
    const at = out.length;
    out.view.setUint32(slot, at - slot, true);
    out.view.setUint32(at, count, true);
    out.length += 4 + count * itemBytes;
    return at + 4;
  }

  doubles(table: number, field: number, values: ArrayLike<number>): void {
    const first = this.vector(table, field, values.length, 8);
    const { view } = this.out;
    for (let i = 0; i < values.length; i++) view.setFloat64(first + 8 * i, values[i], true);
  }

  text(table: number, field: number, text: string): void {
    const start = this.vector(table, field, 0, 1);
    this.out.text(text);
    this.endBytes(start);
    this.out.byte(0);
  }

  /** Sets the length that comes before `start` to that of all that was added since. */
  endBytes(start: number): void {
    this.out.view.setUint32(start - 4, this.out.length - start, true);
  }

  /** Adds zeros, and returns where they start. */
  take(count: number): number {
    const { out } = this;
    out.reserve(count);
    const { bytes, length } = out;
    for (let k = 0; k < count; k++) bytes[length + k] = 0;
    out.length += count;
    return length;
  }

  /** Pads so that what comes `ahead` bytes later is aligned. */
  #align(size: number, ahead: number): void {
    this.take((this.#start - this.out.length - ahead) & (size - 1));
  }
}
