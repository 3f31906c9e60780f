import { scanNumber } from '../text/parse-number.js';
import { closeRings } from './close-rings.js';
import type { PolygonShape, Shape } from './shape.js';
import { WkbType } from './wkb-type.js';

const SPACE = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
/** A number below this, times 10^8, is below 2^53. With up to eight decimals, one division then gives it exactly. */
const SHORT_LIMIT = 90_000_000;
/** Parsing a short number looks at no more bytes than this. */
const SHORT_REACH = 24;
const BLOCK_VALUES = 1 << 14;
/** In place of an offset: the text is not of the plain kind. */
const NOT_PLAIN = -1;

/** Each keyword with its type, and how deep its vertices lie in brackets. */
const FORMS = [
  { keyword: 'POINT', type: WkbType.Point, depth: 1 },
  { keyword: 'LINESTRING', type: WkbType.LineString, depth: 1 },
  { keyword: 'POLYGON', type: WkbType.Polygon, depth: 2 },
  { keyword: 'MULTIPOLYGON', type: WkbType.MultiPolygon, depth: 3 },
  { keyword: 'MULTILINESTRING', type: WkbType.MultiLineString, depth: 2 },
] as const;

/**
 * Reads the WKT that programs usually write, straight into a shape: points, lines and closed polygons in two dimensions,
 * with keywords in capitals and single spaces. Anything else, every fault included, is left to the `WktReader`.
 */
export class PlainWktReader {
  /** The coordinates of many small shapes. Each shape is a view of its part. */
  #block = new Float64Array(0);
  #used = 0;
  /** For shapes that may be too large for a block. They are copied out of it. */
  #scratch = new Float64Array(0);
  // Where the coordinates of the shape at hand go, and from which index up to which they lie so far.
  #values = this.#block;
  #first = 0;
  #next = 0;
  #ends: number[] = [];
  #polygonEnds: number[] = [];

  /** Undefined if the text is not of the plain kind. */
  read(view: DataView, start: number, end: number): Shape | undefined {
    // No loop below can run past this bracket.
    if (end <= start || view.getUint8(end - 1) !== CLOSE) return undefined;
    for (const { keyword, type, depth } of FORMS) {
      if (!startsWith(view, start, keyword)) continue;
      // A number and the sign after it take at least two bytes.
      this.#makeRoom((end - start) >> 1);
      if (depth > 1) {
        this.#ends = [];
        this.#polygonEnds = [];
      }
      return this.#list(view, start + keyword.length, end, depth) === end ? this.#shape(type) : undefined;
    }
    return undefined;
  }

  #makeRoom(count: number): void {
    const isLarge = count > BLOCK_VALUES / 4;
    if (isLarge && count > this.#scratch.length) this.#scratch = new Float64Array(count);
    if (!isLarge && this.#used + count > this.#block.length) {
      this.#block = new Float64Array(BLOCK_VALUES);
      this.#used = 0;
    }
    this.#values = isLarge ? this.#scratch : this.#block;
    this.#first = this.#next = isLarge ? 0 : this.#used;
  }

  /** Reads a list in brackets whose vertices lie `depth` deep. Returns where it ends. */
  #list(view: DataView, start: number, end: number, depth: number): number {
    let at = view.getUint8(start) === SPACE ? start + 1 : start;
    if (view.getUint8(at) !== OPEN) return NOT_PLAIN;
    if (depth === 1) return this.#vertices(view, at + 1, end);
    do {
      at = this.#list(view, at + 1, end, depth - 1);
      if (at === NOT_PLAIN || at >= end) return NOT_PLAIN;
      if (depth === 2) this.#ends.push((this.#next - this.#first) >> 1);
    } while (view.getUint8(at) === COMMA);
    if (depth === 2) this.#polygonEnds.push(this.#ends.length);
    return view.getUint8(at) === CLOSE ? at + 1 : NOT_PLAIN;
  }

  /**
   * Reads vertices up to their closing bracket, and returns where that ends. Short numbers are parsed in place, which
   * is faster than a call of `scanNumber` for each. From the first long one on, all go through that.
   */
  #vertices(view: DataView, start: number, end: number): number {
    const values = this.#values;
    let next = this.#next;
    let at = start;
    let areShort = true;
    const lastShortAt = view.byteLength - SHORT_REACH;
    for (let isX = true; ; isX = !isX) {
      if (isX && view.getUint8(at) === SPACE) at++;
      const numberAt = at;
      let byte = view.getUint8(at);
      areShort &&= at < lastShortAt;
      if (areShort) {
        const isNegative = byte === MINUS;
        if (isNegative) byte = view.getUint8(++at);
        const digitsAt = at;
        let whole = 0;
        for (; (byte - ZERO) >>> 0 < 10; byte = view.getUint8(++at)) whole = (Math.imul(whole, 10) + byte - ZERO) | 0;
        areShort = at > digitsAt && at - digitsAt <= 8 && whole < SHORT_LIMIT;
        // Always eight decimals are taken, with zeros in place of the bytes after the number, which spares branches.
        let decimals = 0;
        if (byte === POINT && areShort) {
          const first = view.getInt32(at + 1, true) ^ 0x30303030;
          const second = view.getInt32(at + 5, true) ^ 0x30303030;
          const inFirst = digitMask(first);
          const inSecond = digitMask(second) & (inFirst >> 31);
          decimals = (Math.imul(valueOfFour(first & inFirst), 10_000) + valueOfFour(second & inSecond)) | 0;
          at += 9 - ((Math.clz32(inFirst) + Math.clz32(inSecond)) >> 3);
          byte = view.getUint8(at);
        }
        areShort &&= byte <= COMMA;
        const size = (whole * 1e8 + decimals) / 1e8;
        values[next] = isNegative ? -size : size;
      }
      if (!areShort) {
        at = scanNumber(view, numberAt, end, values, next);
        if (at === numberAt) return NOT_PLAIN;
        byte = view.getUint8(at);
      }
      next++;
      at++;
      if (byte === (isX ? SPACE : COMMA)) continue;
      this.#next = next;
      return byte === CLOSE && !isX ? at : NOT_PLAIN;
    }
  }

  #shape(type: number): Shape | undefined {
    const values = this.#values;
    const first = this.#first;
    const count = this.#next - first;
    if (type === WkbType.Point)
      return count === 2 ? { kind: 'point', x: values[first], y: values[first + 1] } : undefined;
    const isLarge = values === this.#scratch;
    const coords = isLarge ? values.slice(0, count) : new Float64Array(values.buffer, 8 * first, count);
    if (!isLarge) this.#used = this.#next;
    if (type === WkbType.LineString) return { kind: 'line', coords };
    const ends = this.#ends;
    if (type === WkbType.MultiLineString) return { kind: 'line', coords, ends, multi: true };
    const polygon: PolygonShape =
      type === WkbType.MultiPolygon
        ? { kind: 'polygon', coords, ends, polygonEnds: this.#polygonEnds, multi: true }
        : ends.length > 1
          ? { kind: 'polygon', coords, ends }
          : { kind: 'polygon', coords };
    return closeRings(polygon) === polygon ? polygon : undefined;
  }
}

function startsWith(view: DataView, at: number, word: string): boolean {
  for (let k = 0; k < word.length; k++) if (view.getUint8(at + k) !== word.charCodeAt(k)) return false;
  return true;
}

/** For four bytes less the code of zero: all bits of those that come before the first that is no digit. */
function digitMask(digits: number): number {
  const others = ((digits + 0x76767676) | 0 | digits) & 0x80808080;
  return (((others & (0 - others)) >>> 7) - 1) | 0;
}

/** The number that four digits make, the first in the lowest byte. */
function valueOfFour(digits: number): number {
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (Math.imul(pairs, 100) + (pairs >> 16)) & 0xffff;
}
