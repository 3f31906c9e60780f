import { ByteBuffer, type Charset, type Output, type OutputFile, utf8 } from '@geo/core/plugin';
import { COMMA, LF, QUOTE } from '../ascii.js';

/** How a file that was written in UTF-8 must change, now that all its content is known. */
export interface Changes {
  readonly charset: Charset;
  /** Takes the place of the first `oldHeaderBytes`. */
  readonly header?: Uint8Array;
  readonly oldHeaderBytes?: number;
  readonly edit?: (chunk: Uint8Array) => Uint8Array;
}

/** Writes one of the output's files anew. */
export async function rewrite(
  output: Output,
  draft: OutputFile,
  suffix: string | undefined,
  changes: Changes,
): Promise<void> {
  const { charset, header, oldHeaderBytes, edit } = changes;
  const old = await output.withdraw(draft);
  try {
    const file = await output.create(suffix);
    const convert = charset === utf8 ? undefined : converterTo(charset);
    if (header) file.append(header);
    for await (const chunk of old.chunks({ start: oldHeaderBytes })) {
      const edited = edit?.(chunk) ?? chunk;
      file.append(convert?.(edited) ?? edited);
      await file.drain();
    }
  } finally {
    await old.close();
  }
}

/** Converts valid UTF-8, chunk by chunk, to a charset that keeps ASCII. Each character is encoded only once. */
function converterTo(charset: Charset): (chunk: Uint8Array) => Uint8Array {
  const known = new Map<number, Uint8Array>();
  const out = new ByteBuffer();
  let code = 0;
  let missing = 0;
  return (chunk) => {
    out.length = 0;
    // No character takes more than twice its bytes in UTF-8, but one may have begun in the chunk before.
    out.reserve(2 * chunk.length + 4);
    const { bytes } = out;
    let length = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte < 0x80) bytes[length++] = byte;
      else if (byte >= 0xc0) {
        missing = byte < 0xe0 ? 1 : byte < 0xf0 ? 2 : 3;
        code = byte & (0x3f >> missing);
      } else {
        code = (code << 6) | (byte & 0x3f);
        if (--missing) continue;
        if (!known.has(code)) known.set(code, charset.encode(String.fromCodePoint(code)));
        for (const part of known.get(code) as Uint8Array) bytes[length++] = part;
      }
    }
    return bytes.subarray(0, length);
  };
}

/** An edit for a .mid's chunks, in order, that gives every row exactly the fields that are kept. */
export function keepFields(isKept: readonly boolean[]): (chunk: Uint8Array) => Uint8Array {
  const first = isKept.indexOf(true);
  const out = new ByteBuffer();
  let field = 0;
  let isQuoted = false;
  const startNext = (): void => {
    field++;
    if (isKept[field] && field > first) out.byte(COMMA);
  };
  return (chunk) => {
    out.length = 0;
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === QUOTE) isQuoted = !isQuoted;
      if (isQuoted || (byte !== COMMA && byte !== LF)) {
        if (isKept[field]) out.byte(byte);
      } else if (byte === COMMA) {
        startNext();
      } else {
        while (field < isKept.length) startNext();
        out.byte(LF);
        field = 0;
      }
    }
    return out.content;
  };
}
