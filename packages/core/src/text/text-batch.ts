import { ByteBuffer } from '../io/byte-buffer.js';
import { type Charset, utf8 } from './charset.js';

/** Gathers many short texts and decodes them in one call, which is several times faster than a call for each. */
export class TextBatch {
  count = 0;
  readonly #buffer = new ByteBuffer();

  /** The texts so far, each followed by a zero byte. */
  get bytes(): Uint8Array {
    return this.#buffer.content;
  }

  /** Adds a text, which ends at `end` or at its first zero byte. */
  add(bytes: Uint8Array, start: number, end: number): void {
    const buffer = this.#buffer;
    buffer.reserve(end - start + 1);
    const target = buffer.bytes;
    let at = buffer.length;
    for (let i = start; i < end && bytes[i] !== 0; i++) target[at++] = bytes[i];
    target[at] = 0;
    buffer.length = at + 1;
    this.count++;
  }

  /** The texts in the order of adding. The batch is empty afterwards. */
  take(charset: Charset = utf8): string[] {
    const { bytes, count } = this;
    this.#buffer.length = 0;
    this.count = 0;
    const texts = charset.decode(bytes).split('\0');
    texts.pop();
    // A character that is cut in two can swallow the zero byte after it.
    return texts.length === count ? texts : oneByOne(bytes, charset);
  }
}

function oneByOne(bytes: Uint8Array, charset: Charset): string[] {
  const texts: string[] = [];
  for (let start = 0, end = 0; start < bytes.length; start = end + 1) {
    end = bytes.indexOf(0, start);
    texts.push(charset.decode(bytes.subarray(start, end)));
  }
  return texts;
}
