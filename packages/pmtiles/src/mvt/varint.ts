// Protocol Buffers' integers. The `pbf` package would round ids and values beyond 2^53, and reads past a message's end.
import { type ByteBuffer, GeoError } from '@geo/core/plugin';

/** The most bytes that a varint has. */
export const VARINT_BYTES = 10;

/** Puts an unsigned 32-bit integer where there is room for it, and gives the position after it. */
export function putVarint(bytes: Uint8Array, start: number, value: number): number {
  let at = start;
  let rest = value;
  for (; rest > 127; rest >>>= 7) bytes[at++] = rest | 128;
  bytes[at] = rest;
  return at + 1;
}

/** Adds an unsigned integer of up to 53 bits. */
export function addVarint(out: ByteBuffer, value: number): void {
  out.reserve(VARINT_BYTES);
  let rest = value;
  for (; rest > 0x7fffffff; rest = Math.floor(rest / 128)) out.bytes[out.length++] = (rest % 128) | 128;
  out.length = putVarint(out.bytes, out.length, rest);
}

/** Adds an unsigned integer of up to 64 bits. */
export function addBigVarint(out: ByteBuffer, value: bigint): void {
  let rest = value;
  for (; rest > 127n; rest >>= 7n) out.byte(Number(rest & 127n) | 128);
  out.byte(Number(rest));
}

/** Leaves a byte for the length of what follows, and gives the position that `endSized` needs. */
export function beginSized(out: ByteBuffer): number {
  out.byte(0);
  return out.length;
}

/** Fills in the length of all that was added since `beginSized`. */
export function endSized(out: ByteBuffer, start: number): void {
  const length = out.length - start;
  if (length > 127) {
    const more = Math.floor((31 - Math.clz32(length)) / 7);
    out.reserve(more);
    out.bytes.copyWithin(start + more, start, out.length);
    out.length += more;
  }
  putVarint(out.bytes, start - 1, length);
}

/** Reads varints and the fields of a message, and never past `end`. */
export class VarintReader {
  readonly bytes: Uint8Array;
  at: number;
  end: number;

  constructor(bytes: Uint8Array, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  get hasMore(): boolean {
    return this.at < this.end;
  }

  /** Exact up to 2^53. */
  varint(): number {
    const { bytes, end } = this;
    let value = 0;
    for (let scale = 1; this.at < end && scale < 2 ** 64; scale *= 128) {
      const byte = bytes[this.at++];
      value += (byte & 127) * scale;
      if (byte < 128) return value;
    }
    throw new GeoError('malformed', 'a number has no end');
  }

  bigVarint(): bigint {
    const start = this.at;
    this.varint();
    let value = 0n;
    for (let at = this.at - 1; at >= start; at--) value = (value << 7n) | BigInt(this.bytes[at] & 127);
    return BigInt.asUintN(64, value);
  }

  /** Passes over that many bytes, and gives where they start. */
  pass(length: number): number {
    if (length > this.end - this.at) throw new GeoError('malformed', 'a field is longer than what holds it');
    this.at += length;
    return this.at - length;
  }

  /** A reader for the field that starts with its length. */
  sized(): VarintReader {
    const start = this.pass(this.varint());
    return new VarintReader(this.bytes, start, this.at);
  }

  /** The bytes that are left. */
  rest(): Uint8Array {
    return this.bytes.subarray(this.at, this.end);
  }

  /** Passes over the field whose tag has just been read. */
  skip(tag: number): void {
    const wireType = tag % 8;
    if (wireType === 0) this.varint();
    else if (wireType === 2) this.pass(this.varint());
    else if (wireType === 1 || wireType === 5) this.pass(wireType === 1 ? 8 : 4);
    else throw new GeoError('malformed', `a field has the unknown wire type ${wireType}`);
  }
}
