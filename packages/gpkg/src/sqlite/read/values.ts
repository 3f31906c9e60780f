import { SERIAL_BYTES, Serial } from '../layout.js';

/** Reads one varint after another. Past the end of the bytes it reads zeros, so check `at` afterwards. */
export class VarintCursor {
  at = 0;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** A length or a code; not exact beyond 2^53. */
  next(): number {
    const { at } = this;
    const first = this.#bytes[at] | 0;
    // Nearly all are of one or two bytes, and this much is small enough to be inlined.
    if (first < 0x80) {
      this.at = at + 1;
      return first;
    }
    const second = this.#bytes[at + 1] | 0;
    if (second >= 0x80) return this.#nextLong();
    this.at = at + 2;
    return ((first & 0x7f) << 7) | second;
  }

  #nextLong(): number {
    const bytes = this.#bytes;
    let value = 0;
    for (let k = 0; k < 8; k++) {
      const byte = bytes[this.at++] | 0;
      if (byte < 0x80) return value * 128 + byte;
      value = value * 128 + (byte & 0x7f);
    }
    return value * 256 + (bytes[this.at++] | 0);
  }

  /** A row's key, which has a sign and 64 bits. */
  nextKey(): number | bigint {
    const start = this.at;
    const value = this.next();
    if (value <= Number.MAX_SAFE_INTEGER) return value;
    let exact = 0n;
    for (const [k, byte] of this.#bytes.subarray(start, this.at).entries())
      exact = k < 8 ? (exact << 7n) | BigInt(byte & 0x7f) : (exact << 8n) | BigInt(byte);
    return narrowed(BigInt.asIntN(64, exact));
  }
}

/** The length of a value; infinite for the two codes that mean nothing. */
export function serialBytes(serial: number): number {
  return serial >= Serial.blob ? Math.floor((serial - Serial.blob) / 2) : (SERIAL_BYTES[serial] ?? Infinity);
}

/** A value whose serial type is from 1 to 9. */
export function readNumber(view: DataView, serial: number, at: number): number | bigint {
  switch (serial) {
    case 1:
      return view.getInt8(at);
    case 2:
      return view.getInt16(at);
    case 3:
      return (view.getInt8(at) << 16) | view.getUint16(at + 1);
    case 4:
      return view.getInt32(at);
    case 5:
      return view.getInt16(at) * 2 ** 32 + view.getUint32(at + 2);
    case Serial.int64:
      return narrowed(view.getBigInt64(at));
    case Serial.double:
      return view.getFloat64(at);
    default:
      return serial - Serial.zero;
  }
}

export function narrowed(value: bigint): number | bigint {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}
