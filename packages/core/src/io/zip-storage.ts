import { platform } from '#platform';
import type { Reporter } from '../diagnostics/reporter.js';
import { loadCharset } from '../text/charset.js';
import { viewOf } from './bytes.js';
import type { InputFile } from './input-file.js';
import { namesIn } from './path.js';
import type { ByteSource, Storage } from './storage.js';
import { gunzip, SpooledStream } from './unpack.js';

interface Entry {
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly crc: number;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
}

const END_RECORD = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
const LOCAL_HEADER = 0x04034b50;
const SEE_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
const METHOD_NAMES: Record<number, string> = { 9: 'Deflate64', 12: 'bzip2', 14: 'LZMA', 93: 'Zstandard', 99: 'AES' };

/** The files in a zip archive, named `archive.zip/entry`. Only the directory and the entries asked for are read. */
export async function openZip(archive: InputFile, reporter: Reporter): Promise<Storage & { readonly names: string[] }> {
  const entries = await readDirectory(archive, reporter);
  return {
    names: [...entries.keys()],
    list: async (folder) => namesIn(folder, entries.keys()),
    async open(name) {
      const entry = entries.get(name);
      return entry && openEntry(archive, name, entry, reporter);
    },
  };
}

async function locateDirectory(archive: InputFile, reporter: Reporter): Promise<[offset: number, length: number]> {
  const file = archive.name;
  // The end record may be followed by a comment of up to 64 kB.
  const tailLength = Math.min(archive.size, 65_557 + 20);
  const tail = viewOf(await archive.read(archive.size - tailLength, tailLength));
  let at = tailLength - 22;
  while (at >= 0 && tail.getUint32(at, true) !== END_RECORD) at--;
  if (at < 0)
    throw reporter.error('truncated', 'the zip archive is cut off: it has no directory', {
      file,
      offset: archive.size,
    });
  if (at >= 20 && tail.getUint32(at - 20, true) === ZIP64_LOCATOR) {
    const record = viewOf(await archive.read(Number(tail.getBigUint64(at - 12, true)), 56));
    return [Number(record.getBigUint64(48, true)), Number(record.getBigUint64(40, true))];
  }
  if (tail.getUint16(at + 4, true))
    throw reporter.error('unsupported', 'this is one part of a split zip archive', { file });
  return [tail.getUint32(at + 16, true), tail.getUint32(at + 12, true)];
}

async function readDirectory(archive: InputFile, reporter: Reporter): Promise<Map<string, Entry>> {
  const [start, length] = await locateDirectory(archive, reporter);
  reporter.checkLimit('recordBytes', length, { file: archive.name });
  const bytes = await archive.read(start, length);
  const view = viewOf(bytes);
  const entries = new Map<string, Entry>();
  for (let at = 0, next = 0; at < length; at = next) {
    const intact = at + 46 <= length && view.getUint32(at, true) === DIRECTORY_ENTRY;
    const nameEnd = intact ? at + 46 + view.getUint16(at + 28, true) : Infinity;
    const extraEnd = intact ? nameEnd + view.getUint16(at + 30, true) : Infinity;
    if (extraEnd > length) {
      throw reporter.error('malformed', 'the zip directory is damaged', { file: archive.name, offset: start + at });
    }
    next = extraEnd + view.getUint16(at + 32, true);
    const wide = zip64Values(viewOf(bytes.subarray(nameEnd, extraEnd)));
    const [size, packedSize, headerOffset] = [24, 20, 42].map((field) => {
      const value = view.getUint32(at + field, true);
      return value === SEE_ZIP64 ? (wide.shift() ?? value) : value;
    });
    // Many programs write UTF-8 names without setting the flag for it.
    const rawName = bytes.subarray(at + 46, nameEnd);
    const name = (await loadCharset(platform.isUtf8(rawName) ? 'utf-8' : 'cp437'))
      .decode(rawName)
      .replaceAll('\\', '/');
    if (name.endsWith('/')) continue;
    const isEncrypted = (view.getUint16(at + 8, true) & 1) === 1;
    const [method, crc] = [view.getUint16(at + 10, true), view.getUint32(at + 16, true)];
    entries.set(`${archive.name}/${name.replace(/^(\.?\/)+/, '')}`, {
      isEncrypted,
      method,
      crc,
      size,
      packedSize,
      headerOffset,
    });
  }
  return entries;
}

function zip64Values(extra: DataView): number[] {
  for (let at = 0; at + 4 <= extra.byteLength; at += 4 + extra.getUint16(at + 2, true)) {
    if (extra.getUint16(at, true) !== 1) continue;
    const length = Math.min(extra.getUint16(at + 2, true), extra.byteLength - at - 4) >> 3;
    return Array.from({ length }, (_, k) => Number(extra.getBigUint64(at + 4 + 8 * k, true)));
  }
  return [];
}

async function openEntry(archive: InputFile, file: string, entry: Entry, reporter: Reporter): Promise<ByteSource> {
  if (entry.isEncrypted)
    throw reporter.error('unsupported', 'it is protected by a password; unpack it first', { file });
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    const method = METHOD_NAMES[entry.method] ?? `method ${entry.method}`;
    throw reporter.error('unsupported', `it is compressed with ${method}; unpack it first`, { file });
  }
  reporter.checkLimit('unpackedBytes', entry.size, { file });
  const header = viewOf(await archive.read(entry.headerOffset, 30));
  const start = entry.headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true);
  // Deflate packs 1032 to 1 at the very best.
  const isBacked =
    start + entry.packedSize <= archive.size && entry.size <= entry.packedSize * (entry.method ? 1032 : 1);
  if (header.getUint32(0, true) !== LOCAL_HEADER || !isBacked) {
    throw reporter.error('malformed', 'the zip entry is damaged', { file, offset: entry.headerOffset });
  }
  if (entry.method === STORED) {
    return { size: entry.size, read: (offset, length, signal) => archive.read(start + offset, length, signal) };
  }
  // Dressed up as gzip, the entry is unpacked and its checksum tested by the platform's own fast code.
  async function* asGzip(): AsyncGenerator<Uint8Array> {
    yield Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0);
    yield* archive.chunks({ start, end: start + entry.packedSize, size: 1 << 16 });
    const trailer = new Uint8Array(8);
    viewOf(trailer).setUint32(0, entry.crc, true);
    viewOf(trailer).setUint32(4, entry.size % 2 ** 32, true);
    yield trailer;
  }
  return new SpooledStream(gunzip(asGzip(), file), file, reporter, entry.size);
}
