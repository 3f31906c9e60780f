import type { ByteBuffer } from '@geo/core/plugin';

/** The version that brought each thing. */
export const VERSIONS = {
  base: 300,
  pointWidths: 450,
  over32kVertices: 450,
  collections: 650,
  overMillionVertices: 800,
  times: 900,
  gridAngle: 1252,
  utf8: 1520,
  largeInt: 1520,
} as const;

/** The characters beyond ASCII that one file has been given, from which its charset is chosen. */
export class Repertoire {
  readonly #isSeen = new Uint8Array(65_536);
  /** Each once. */
  characters = '';

  add(text: string): void {
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 128 || this.#isSeen[code]) continue;
      this.#isSeen[code] = 1;
      this.characters += text[i];
    }
  }

  /** The same for valid UTF-8. Returns the length that it has as a string. */
  addUtf8(bytes: Uint8Array, start: number, end: number): number {
    let length = end - start;
    for (let at = start; at < end; at++) {
      if (bytes[at] < 0xc0) continue;
      const rest = bytes[at] < 0xe0 ? 1 : bytes[at] < 0xf0 ? 2 : 3;
      let code = bytes[at] & (0x3f >> rest);
      for (let k = 0; k < rest; k++) code = (code << 6) | (bytes[++at] & 0x3f);
      if (code > 0xffff || !this.#isSeen[code]) this.add(String.fromCodePoint(code));
      length -= Math.min(2, rest);
    }
    return length;
  }

  /** Adds text to a buffer too. */
  write(out: ByteBuffer, text: string): void {
    const start = out.length;
    out.text(text);
    if (out.length - start !== text.length) this.add(text);
  }
}
