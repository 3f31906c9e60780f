import { concatBytes } from '../bytes/bytes.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { type Charset, loadCharset, utf8 } from '../text/charset.js';
import { doubtCharset } from '../text/doubt.js';
import { characterBoundary, isAscii, isUtf8, repairUtf8 } from '../text/utf8.js';
import { CHUNK_BYTES, type InputFile } from './input-file.js';

/** A text file in any encoding, as its parser sees it. */
export interface TextFile {
  /** What it is read as. It changes to `windows-1252` when text that was taken for UTF-8 turns out not to be. */
  readonly encoding: string;
  /** The text as valid UTF-8, cut between characters, without byte-order mark or final Ctrl-Z. */
  chunks(signal?: AbortSignal): AsyncIterable<Uint8Array>;
  /** The same for the file's bytes between two offsets that count from after the mark, and lie between characters. */
  chunks(signal: AbortSignal | undefined, start: number, end?: number): AsyncIterable<Uint8Array>;
}

const CTRL_Z = 26;
const ASCII = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => code);

/** The encoding that a byte-order mark, or UTF-16's pattern of zeros, gives away. */
function markedEncoding([a, b, c, d]: Uint8Array): [name: string, markLength: number] | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return ['utf-8', 3];
  if (a === 0xff && b === 0xfe) return c === 0 && d === 0 ? ['utf-32le', 4] : ['utf-16le', 2];
  if (a === 0xfe && b === 0xff) return ['utf-16be', 2];
  if (a === 0 && b === 0 && c === 0xfe && d === 0xff) return ['utf-32be', 4];
  if (a > 0 && b === 0 && c > 0 && d === 0) return ['utf-16le', 0];
  return a === 0 && b > 0 && c === 0 && d > 0 ? ['utf-16be', 0] : undefined;
}

/**
 * Reads a file as text: in the encoding that its first bytes mark, else the given one, else UTF-8.
 * Bytes that aren't UTF-8 are read as windows-1252, with one warning.
 */
export async function openText(file: InputFile, reporter: Reporter, encoding?: string): Promise<TextFile>;
/** The same for an encoding that the file names itself, which gets a warning if the text speaks against it. */
export async function openText(
  file: InputFile,
  reporter: Reporter,
  encoding: { readonly stated: string | undefined },
): Promise<TextFile>;
export async function openText(
  file: InputFile,
  reporter: Reporter,
  given?: string | { readonly stated: string | undefined },
): Promise<TextFile> {
  const isStated = typeof given === 'object' && given !== null;
  const encoding = isStated ? given.stated : given;
  const [marked, start] = markedEncoding(file.head) ?? [undefined, 0];
  const charset = await loadCharset(marked ?? encoding ?? 'utf-8');
  let isWarned = false;
  const warnOnce = (code: string, reason: string, offset: number): void => {
    if (!isWarned)
      reporter.warn(code, `${reason}; name the right one with the encoding option (--encoding)`, {
        file: file.name,
        offset,
      });
    isWarned = true;
  };

  async function* checked(chunks: AsyncIterable<Uint8Array>, first: number): AsyncGenerator<Uint8Array> {
    let offset = first;
    const valid = (bytes: Uint8Array): Uint8Array => {
      const at = offset;
      offset += bytes.length;
      if (isUtf8(bytes)) return bytes;
      const repaired = repairUtf8(bytes);
      const firstStray = bytes.findIndex((byte, i) => byte !== repaired[i]);
      warnOnce('guessed-encoding', 'text is not UTF-8 and is read in the encoding windows-1252', at + firstStray);
      return repaired;
    };
    let split: Uint8Array | undefined;
    for await (const chunk of chunks) {
      const bytes = split ? concatBytes([split, chunk]) : chunk;
      const end = characterBoundary(bytes);
      split = end < bytes.length ? bytes.subarray(end) : undefined;
      yield valid(bytes.subarray(0, end));
    }
    if (split) yield valid(split);
  }

  async function* converted(
    chunks: AsyncIterable<Uint8Array>,
    from: Charset,
    first: number,
  ): AsyncGenerator<Uint8Array> {
    const decode = from.createDecoder();
    let offset = first;
    const convert = (chunk?: Uint8Array): Uint8Array => {
      const text = decode(chunk);
      const doubt = isStated && !isWarned && chunk && doubtCharset(from, chunk, text);
      if (doubt) warnOnce('doubtful-encoding', doubt, offset);
      if (text.includes('\ufffd'))
        warnOnce('invalid-text', `some bytes mean nothing in the encoding ${from.name}`, offset);
      offset += chunk?.length ?? 0;
      return utf8.encode(text);
    };
    // Most of a file is numbers, which need no converting, unless the chunk before may have ended in half a character.
    const keepsAscii = from.decode(ASCII) === utf8.decode(ASCII);
    let wasAscii = true;
    for await (const chunk of chunks) {
      const isPlain = keepsAscii && isAscii(chunk);
      yield isPlain && wasAscii ? chunk : convert(chunk);
      if (isPlain && wasAscii) offset += chunk.length;
      wasAscii = isPlain;
    }
    yield convert();
  }

  return {
    get encoding() {
      return isWarned && charset === utf8 && !marked && encoding === undefined ? 'windows-1252' : charset.name;
    },
    async *chunks(signal?: AbortSignal, from: number = 0, to: number = Infinity) {
      const [first, end] = [start + from, Math.min(file.size, start + to)];
      // Chunks end where they do in a read of the whole, so that a part gives the same batches.
      const even = Math.min(end, start + Math.ceil(from / CHUNK_BYTES) * CHUNK_BYTES);
      const raw = (async function* () {
        yield* file.chunks({ start: first, end: even, signal });
        yield* file.chunks({ start: even, end, signal });
      })();
      // A Ctrl-Z at a chunk's end is held back, with any line end after it, until it is known that more follows.
      let held: Uint8Array | undefined;
      for await (const chunk of charset === utf8 ? checked(raw, first) : converted(raw, charset, first)) {
        const bytes = held ? concatBytes([held, chunk]) : chunk;
        let end = bytes.length;
        for (let at = end - 1; at >= 0 && at >= bytes.length - 1024 && bytes[at] <= 32; at--)
          if (bytes[at] === CTRL_Z) end = at;
        held = end < bytes.length ? bytes.subarray(end) : undefined;
        if (end) yield bytes.subarray(0, end);
      }
    },
  };
}

/** The whole of a small text file, such as a sidecar or a manifest, decoded as by `openText`. */
export async function readText(file: InputFile, reporter: Reporter, encoding?: string): Promise<string> {
  reporter.checkLimit('recordBytes', file.size, { file: file.name });
  let text = '';
  for await (const chunk of (await openText(file, reporter, encoding)).chunks()) text += utf8.decode(chunk);
  return text;
}
