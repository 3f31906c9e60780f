import { type ByteBuffer, DataObject, defaultLimits, GeoError } from '@geo/core/plugin';
import { Tag, WORDS } from './layout.js';

const WORD_TAGS = /* @__PURE__ */ new Map(WORDS.map((word, k) => [word, Tag.word + k]));
const LONGEST_WORD = 11;

/** Seven bits to a byte, the lowest first; the top bit says that more follow. */
export function writeCount(out: ByteBuffer, count: number): void {
  out.reserve(8);
  let rest = count;
  for (; rest > 127; rest = Math.floor(rest / 128)) out.bytes[out.length++] = 128 | (rest & 127);
  out.bytes[out.length++] = rest;
}

export function writeDouble(out: ByteBuffer, value: number): void {
  out.reserve(8);
  out.view.setFloat64(out.length, value, true);
  out.length += 8;
}

export function writeTagged(out: ByteBuffer, tag: number, count: number): void {
  out.byte(tag);
  writeCount(out, count);
}

/** Writes any value so that it reads back equal. Data objects become plain objects and other iterables lists. */
export function writeValue(out: ByteBuffer, value: unknown, depth = 0): void {
  if (typeof value === 'number') writeNumber(out, value);
  else if (typeof value === 'string') writeText(out, value);
  else if (typeof value === 'boolean') out.byte(value ? Tag.true : Tag.false);
  else if (value === null) out.byte(Tag.null);
  else if (typeof value === 'object') writeNested(out, value, depth + 1);
  else if (typeof value === 'bigint') writeUtf8(out, Tag.bigint, String(value));
  else writeTagged(out, Tag.absent, 1);
}

function writeNumber(out: ByteBuffer, value: number): void {
  if (Number.isSafeInteger(value) && !Object.is(value, -0)) {
    writeTagged(out, value < 0 ? Tag.negative : Tag.whole, Math.abs(value));
  } else {
    out.byte(Tag.double);
    writeDouble(out, value);
  }
}

function writeText(out: ByteBuffer, text: string): void {
  const start = out.length;
  const word = text.length <= LONGEST_WORD ? WORD_TAGS.get(text) : undefined;
  if (word) {
    out.byte(word);
  } else if (writeUtf8(out, Tag.text, text) > text.length && /\p{Surrogate}/u.test(text)) {
    out.length = start;
    writeTagged(out, Tag.utf16, text.length);
    for (let i = 0; i < text.length; i++) writeCount(out, text.charCodeAt(i));
  }
}

/** Returns how many bytes the text itself took. */
function writeUtf8(out: ByteBuffer, tag: number, text: string): number {
  const start = out.length;
  // Right for ASCII; anything else is written again, now that its length is known.
  writeTagged(out, tag, text.length);
  const textAt = out.length;
  out.text(text);
  const length = out.length - textAt;
  if (length < 128) out.bytes[textAt - 1] = length;
  else if (length !== text.length) {
    out.length = start;
    writeTagged(out, tag, length);
    out.text(text);
  }
  return length;
}

function writeDoubles(out: ByteBuffer, values: Float64Array): void {
  writeTagged(out, Tag.doubles, values.length);
  out.reserve(8 * values.length);
  const { view, length: at } = out;
  for (let i = 0; i < values.length; i++) view.setFloat64(at + 8 * i, values[i], true);
  out.length += 8 * values.length;
}

/** The same as `writeValue` for a plain object, and faster. */
export function writeMembers(out: ByteBuffer, object: object, depth = 1): void {
  const keys = Object.keys(object);
  writeTagged(out, Tag.object, keys.length);
  for (const key of keys) {
    const member: unknown = object[key as keyof object];
    writeText(out, key);
    if (member instanceof Float64Array) writeDoubles(out, member);
    else writeValue(out, member, depth);
  }
}

function writeNested(out: ByteBuffer, value: object, depth: number): void {
  if (depth > 10 * defaultLimits.depth) {
    throw new GeoError('unsupported', "a value contains itself, or is nested too deeply, so it can't be written");
  }
  if (Array.isArray(value)) {
    writeTagged(out, Tag.list, value.length);
    for (const item of value) writeValue(out, item, depth);
  } else if (value instanceof Float64Array) {
    writeDoubles(out, value);
  } else if (value instanceof Uint8Array) {
    writeTagged(out, Tag.bytes, value.length);
    out.append(value);
  } else if (value instanceof Date) {
    out.byte(Tag.date);
    writeDouble(out, value.getTime());
  } else if (value instanceof Map) {
    writeTagged(out, Tag.map, value.size);
    for (const entry of value) for (const half of entry) writeValue(out, half, depth);
  } else if (Symbol.iterator in value) {
    const items = [...(value as Iterable<unknown>)];
    writeTagged(out, value instanceof Set ? Tag.set : Tag.list, items.length);
    for (const item of items) writeValue(out, item, depth);
  } else {
    writeMembers(out, value instanceof DataObject ? value.properties : value, depth);
  }
}
