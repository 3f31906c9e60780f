import { type GeoError, type Reporter, utf8 } from '@geo/core/plugin';

/** Tables may share vectors, so a small buffer could describe endless data. More than this many times its size is refused. */
const MAX_EXPANSION = 8;

/**
 * Finds the fields of a FlatBuffer, and checks every offset. The `flatbuffers` library checks none, and reads zeros
 * where a damaged file leads outside. Tables and fields are places in `view`; 0 is one that is absent.
 */
export class FlatReader {
  view: DataView = new DataView(new ArrayBuffer(0));
  /** The number of items in the vector that was found last. */
  count = 0;
  /** The feature's number, where it is known. */
  record: number | undefined;
  readonly reporter: Reporter;
  readonly #what: string;
  #start = 0;
  #end = 0;
  #budget = 0;

  constructor(reporter: Reporter, what: 'header' | 'feature') {
    this.reporter = reporter;
    this.#what = what;
  }

  /** Goes to the buffer in a range, and returns its root table. Its size lies before it, so no place in it is 0. */
  open(view: DataView, start: number, end: number): number {
    this.view = view;
    this.#start = start;
    this.#end = end;
    this.#budget = MAX_EXPANSION * (end - start);
    return this.follow(this.#checked(start, 4));
  }

  /** Where an offset leads. */
  follow(at: number): number {
    return at && this.#checked(at + this.view.getUint32(at, true), 4);
  }

  /** Where a field of that many bytes lies. */
  field(table: number, field: number, bytes: number): number {
    const { view } = this;
    const fields = this.#checked(table - view.getInt32(table, true), 4);
    const entry = 4 + 2 * field;
    if (entry >= view.getUint16(fields, true)) return 0;
    const offset = view.getUint16(this.#checked(fields + entry, 2), true);
    return offset && this.#checked(table + offset, bytes);
  }

  table(table: number, field: number): number {
    return this.follow(this.field(table, field, 4));
  }

  /** Where a vector's first item lies. This sets `count`. */
  vector(table: number, field: number, itemBytes: number): number {
    const at = this.table(table, field);
    this.count = at && this.view.getUint32(at, true);
    this.#budget -= this.count * itemBytes;
    if (this.#budget < 0) throw this.damage('it counts more than it holds');
    return at && this.#checked(at + 4, this.count * itemBytes);
  }

  tables(table: number, field: number): number[] {
    const first = this.vector(table, field, 4);
    const tables: number[] = [];
    for (let k = 0; k < this.count; k++) tables.push(this.follow(first + 4 * k));
    return tables;
  }

  text(table: number, field: number): string | undefined {
    const { buffer, byteOffset } = this.view;
    const at = this.vector(table, field, 1);
    return at ? utf8.decode(new Uint8Array(buffer, byteOffset + at, this.count)) : undefined;
  }

  byte(table: number, field: number): number {
    const at = this.field(table, field, 1);
    return at && this.view.getUint8(at);
  }

  int(table: number, field: number): number {
    const at = this.field(table, field, 4);
    return at && this.view.getInt32(at, true);
  }

  damage(fault: string): GeoError {
    return this.reporter.error('malformed', `the ${this.#what} is damaged: ${fault}`, { record: this.record });
  }

  #checked(at: number, bytes: number): number {
    if (at < this.#start || at + bytes > this.#end) throw this.damage('an offset leads outside it');
    return at;
  }
}
