import { ByteBuffer } from '@geo/core/plugin';
import { SERIAL_BYTES, Serial, type SqlValue } from '../layout.js';

const MAX_VARINT_BYTES = 9;
/** Nearly all lengths and keys are below this, and are written with shifts, not divisions. */
const THREE_BYTE_LIMIT = 1 << 21;

export function varintBytes(value: number): number {
  if (value < 0) return MAX_VARINT_BYTES;
  if (value < THREE_BYTE_LIMIT) return value < 1 << 7 ? 1 : value < 1 << 14 ? 2 : 3;
  let count = 3;
  for (let limit = THREE_BYTE_LIMIT; value >= limit; limit *= 128) count++;
  return count;
}

/** Writes a safe integer, and returns where it ends. */
export function putVarint(bytes: Uint8Array, at: number, value: number): number {
  if (value >= 0 && value < THREE_BYTE_LIMIT) {
    let next = at;
    if (value >= 1 << 14) bytes[next++] = (value >> 14) | 0x80;
    if (value >= 1 << 7) bytes[next++] = (value >> 7) | 0x80;
    bytes[next] = value & 0x7f;
    return next + 1;
  }
  const end = at + varintBytes(value);
  // The ninth byte, which only a negative number needs, has eight bits.
  bytes[end - 1] = value & (value < 0 ? 0xff : 0x7f);
  let rest = Math.floor(value / (value < 0 ? 256 : 128));
  for (let k = end - 2; k >= at; k--, rest = Math.floor(rest / 128)) bytes[k] = rest | 0x80;
  return end;
}

/** Builds one record after another. After `finish`, the record lies in `body` from `start` on. */
export class RecordBuilder {
  readonly body: ByteBuffer = new ByteBuffer();
  start = 0;
  readonly #serials: Uint8Array;
  #serialsEnd = 0;
  /** The values follow room for the longest header, so that they needn't move when it is known. */
  readonly #valuesAt: number;

  constructor(columnCount: number) {
    this.#serials = new Uint8Array(MAX_VARINT_BYTES * columnCount);
    this.#valuesAt = this.#serials.length + MAX_VARINT_BYTES;
    this.body.reserve(this.#valuesAt);
  }

  /** A finished record of these values. */
  static of(values: readonly SqlValue[]): RecordBuilder {
    const record = new RecordBuilder(values.length);
    record.begin();
    for (const value of values) record.#value(value);
    record.finish();
    return record;
  }

  get length(): number {
    return this.body.length - this.start;
  }

  begin(): void {
    this.#serialsEnd = 0;
    this.body.length = this.#valuesAt;
  }

  null(): void {
    this.#serials[this.#serialsEnd++] = Serial.null;
  }

  integer(value: number | bigint): void {
    const { body } = this;
    body.reserve(8);
    const serial = typeof value === 'bigint' ? Serial.int64 : serialOf(value);
    const length = SERIAL_BYTES[serial];
    if (serial === Serial.int64) body.view.setBigInt64(body.length, BigInt(value));
    // Up to four bytes are written as the top of a word. What follows overwrites the rest of it.
    else if (length <= 4) body.view.setInt32(body.length, (value as number) << (32 - 8 * length));
    else {
      body.view.setInt16(body.length, Math.floor((value as number) / 2 ** 32));
      body.view.setUint32(body.length + 2, value as number);
    }
    body.length += length;
    this.#serials[this.#serialsEnd++] = serial;
  }

  double(value: number): void {
    const { body } = this;
    body.reserve(8);
    body.view.setFloat64(body.length, value);
    body.length += 8;
    this.#serials[this.#serialsEnd++] = Serial.double;
  }

  /** Makes a value of what was added to `body` since it had the length `start`. */
  endValue(kind: typeof Serial.blob | typeof Serial.text, start: number): void {
    this.#serialsEnd = putVarint(this.#serials, this.#serialsEnd, kind + 2 * (this.body.length - start));
  }

  finish(): void {
    const count = this.#serialsEnd;
    // The header's length includes the varint that states it.
    const length = count + varintBytes(count + varintBytes(count));
    const { bytes } = this.body;
    this.start = this.#valuesAt - length;
    const at = putVarint(bytes, this.start, length);
    for (let k = 0; k < count; k++) bytes[at + k] = this.#serials[k];
  }

  #value(value: SqlValue): void {
    const start = this.body.length;
    if (value === null) {
      this.null();
    } else if (typeof value === 'string') {
      this.body.text(value);
      this.endValue(Serial.text, start);
    } else if (value instanceof Uint8Array) {
      this.body.append(value);
      this.endValue(Serial.blob, start);
    } else if (typeof value === 'bigint' || Number.isSafeInteger(value)) {
      this.integer(value);
    } else {
      this.double(value);
    }
  }
}

function serialOf(integer: number): number {
  if (integer === 0 || integer === 1) return Serial.zero + integer;
  const size = integer < 0 ? -1 - integer : integer;
  if (size < 0x8000) return size < 0x80 ? 1 : 2;
  if (size < 0x80000000) return size < 0x800000 ? 3 : 4;
  return size < 0x800000000000 ? 5 : Serial.int64;
}
