import { ByteBuffer, type OutputFile } from '@geo/core/plugin';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import { HIGH_CHARACTERS } from '../conventions.js';
import type { ColumnChunk, PhysicalType, Stored } from './parquet-types.js';

/** Packs a page with Snappy. */
export type Compress = (page: Uint8Array) => Uint8Array;

type Present = Exclude<Stored, null>;
type PageHeader = Parameters<typeof writePageHeader>[1];
type Statistics = NonNullable<ColumnChunk['meta_data']>['statistics'];

/** A chunk whose pages are in the file. A dictionary lies from `start` up to `dataStart`. */
interface WrittenChunk {
  readonly path: string[];
  readonly type: PhysicalType;
  readonly rows: number;
  readonly start: number;
  readonly dataStart: number;
  readonly statistics: Statistics;
}

const PAGE_BYTES = 1 << 18;

/**
 * Writes the pages of one column of a row group. Every column has single values that may be null.
 * The library's own writer of columns handles any schema, but takes about twice as long for these.
 */
export class ChunkWriter {
  readonly #out: OutputFile;
  readonly #compress: Compress | undefined;
  readonly #page = new ByteBuffer();
  readonly #scratch = new ByteWriter();
  #unpackedBytes = 0;

  constructor(out: OutputFile, compress: Compress | undefined) {
    this.#out = out;
    this.#compress = compress;
  }

  async write(path: string[], type: PhysicalType, values: readonly Stored[]): Promise<ColumnChunk> {
    const start = this.#begin();
    const present = values.includes(null) ? values.filter((value) => value !== null) : (values as readonly Present[]);
    const hasValue = (row: number): boolean => values[row] !== null;
    const dictionary = type === 'BOOLEAN' || type === 'FLOAT' ? undefined : dictionaryOf(present);
    let dataStart = start;
    if (dictionary) {
      writePlain(this.#page, type, dictionary.entries);
      this.#endPage({ dictionary_page_header: { num_values: dictionary.entries.length, encoding: 'PLAIN' } });
      dataStart = this.#out.size;
      this.#levels(hasValue, 0, values.length);
      this.#indexes(dictionary);
      await this.#endDataPage(values.length, 'RLE_DICTIONARY');
    }
    for (let row = 0, done = 0; !dictionary && row < values.length; ) {
      const end = pageEnd(values, row);
      const count = this.#levels(hasValue, row, end);
      writePlain(this.#page, type, present.slice(done, done + count));
      await this.#endDataPage(end - row, 'PLAIN');
      done += count;
      row = end;
    }
    const statistics = {
      null_count: BigInt(values.length - present.length),
      ...rangeOf(dictionary?.entries ?? present),
    };
    return this.#describe({ path, type, rows: values.length, start, dataStart, statistics });
  }

  /** Writes byte values that are in the plain encoding already. `ends` has where each row's ends; a null takes no bytes. */
  async writeEncoded(path: string[], plain: Uint8Array, ends: readonly number[]): Promise<ColumnChunk> {
    const start = this.#begin();
    const startOf = (row: number): number => row && ends[row - 1];
    let nulls = ends.length;
    for (let row = 0, end = 0; row < ends.length; row = end) {
      while (end < ends.length && startOf(end) - startOf(row) < PAGE_BYTES) end++;
      nulls -= this.#levels((k) => ends[k] > startOf(k), row, end);
      this.#page.append(plain.subarray(startOf(row), startOf(end)));
      await this.#endDataPage(end - row, 'PLAIN');
    }
    const statistics = { null_count: BigInt(nulls) };
    return this.#describe({ path, type: 'BYTE_ARRAY', rows: ends.length, start, dataStart: start, statistics });
  }

  /** Returns where the chunk starts. */
  #begin(): number {
    this.#unpackedBytes = 0;
    return this.#out.size;
  }

  #describe({ path, type, rows, start, dataStart, statistics }: WrittenChunk): ColumnChunk {
    const hasDictionary = dataStart > start;
    return {
      file_offset: 0n,
      meta_data: {
        type,
        encodings: hasDictionary ? ['PLAIN', 'RLE', 'RLE_DICTIONARY'] : ['PLAIN', 'RLE'],
        path_in_schema: path,
        codec: this.#compress ? 'SNAPPY' : 'UNCOMPRESSED',
        num_values: BigInt(rows),
        total_compressed_size: BigInt(this.#out.size - start),
        total_uncompressed_size: BigInt(this.#unpackedBytes),
        data_page_offset: BigInt(dataStart),
        ...(hasDictionary && { dictionary_page_offset: BigInt(start) }),
        statistics,
      },
    };
  }

  /** Starts a page with which of its rows have a value, and returns how many do. */
  #levels(hasValue: (row: number) => boolean, start: number, end: number): number {
    const levels = new Uint8Array(end - start);
    let count = 0;
    for (let row = start; row < end; row++) count += levels[row - start] = Number(hasValue(row));
    const runs = this.#encoded((writer) => writeRleBitPackedHybrid(writer, levels, 1));
    this.#page.view.setUint32(0, runs.length, true);
    this.#page.length = 4;
    this.#page.append(runs);
    return count;
  }

  #endDataPage(rows: number, encoding: 'PLAIN' | 'RLE_DICTIONARY'): Promise<void> {
    const levels = { definition_level_encoding: 'RLE', repetition_level_encoding: 'RLE' } as const;
    this.#endPage({ data_page_header: { num_values: rows, encoding, ...levels } });
    return this.#out.drain();
  }

  #indexes({ entries, indexes }: Dictionary): void {
    const width = Math.max(1, 32 - Math.clz32(entries.length - 1));
    this.#page.byte(width);
    this.#page.append(this.#encoded((writer) => writeRleBitPackedHybrid(writer, indexes, width)));
  }

  #endPage(members: Pick<PageHeader, 'data_page_header' | 'dictionary_page_header'>): void {
    const { content } = this.#page;
    const packed = this.#compress?.(content) ?? content;
    const type = members.data_page_header ? 'DATA_PAGE' : 'DICTIONARY_PAGE';
    const sizes = { uncompressed_page_size: content.length, compressed_page_size: packed.length };
    const header = this.#encoded((writer) => writePageHeader(writer, { type, ...sizes, ...members }));
    this.#out.append(header);
    this.#out.append(packed);
    this.#unpackedBytes += header.length + content.length;
    this.#page.length = 0;
  }

  /** What one of the library's encoders writes. It is valid until the next call. */
  #encoded(encode: (writer: ByteWriter) => void): Uint8Array {
    this.#scratch.index = 0;
    encode(this.#scratch);
    return this.#scratch.getBytes();
  }
}

interface Dictionary {
  readonly entries: readonly Present[];
  readonly indexes: Int32Array;
}

/** Undefined unless values repeat enough for it to pay. */
function dictionaryOf(values: readonly Present[]): Dictionary | undefined {
  if (!values.length || typeof values[0] === 'object') return undefined;
  const places = new Map<Present, number>();
  const indexes = new Int32Array(values.length);
  for (let k = 0; k < values.length; k++) {
    const value = values[k];
    let place = places.get(value);
    // A map doesn't tell the two zeros apart.
    if (Object.is(value, -0) || 4 * places.size > values.length) return undefined;
    if (place === undefined) {
      place = places.size;
      places.set(value, place);
    }
    indexes[k] = place;
  }
  return { entries: [...places.keys()], indexes };
}

function pageEnd(values: readonly Stored[], start: number): number {
  let end = start;
  for (let size = 0; end < values.length && size < PAGE_BYTES; end++) {
    const value = values[end];
    size += typeof value === 'string' || value instanceof Uint8Array ? 4 + value.length : 8;
  }
  return end;
}

function writePlain(page: ByteBuffer, type: PhysicalType, values: readonly Present[]): void {
  if (type === 'BYTE_ARRAY') {
    for (const value of values) writeBytes(page, value as string | Uint8Array);
    return;
  }
  page.reserve(8 * values.length);
  const { view, bytes, length: start } = page;
  if (type === 'BOOLEAN') {
    page.length += Math.ceil(values.length / 8);
    bytes.fill(0, start, page.length);
    for (let k = 0; k < values.length; k++) bytes[start + (k >> 3)] |= Number(values[k]) << (k & 7);
    return;
  }
  const size = type === 'INT32' || type === 'FLOAT' ? 4 : 8;
  for (let k = 0, at = start; k < values.length; k++, at += size) {
    const value = values[k] as number | bigint;
    if (typeof value === 'bigint') view.setBigInt64(at, value, true);
    else if (type === 'DOUBLE') view.setFloat64(at, value, true);
    else if (type === 'FLOAT') view.setFloat32(at, value, true);
    else view.setInt32(at, value | 0, true);
    if (type === 'INT64' && typeof value === 'number') view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
  }
  page.length += size * values.length;
}

function writeBytes(page: ByteBuffer, value: string | Uint8Array): void {
  page.reserve(4);
  const start = page.length + 4;
  page.length = start;
  if (typeof value === 'string') page.text(value);
  else page.append(value);
  page.view.setUint32(start - 4, page.length - start, true);
}

/** The least and the greatest, where readers can rely on them: not of bytes, and not beside a NaN. */
function rangeOf(values: readonly Present[]): Statistics {
  let min = values[0];
  let max = min;
  if (min === undefined || typeof min === 'object') return {};
  for (const value of values) {
    if (value < min) min = value;
    else if (value > max) max = value;
    else if (Number.isNaN(value)) return {};
  }
  if (typeof min === 'string' && HIGH_CHARACTERS.test(`${min}${max}`)) return {};
  // Parquet wants a zero to be -0 as a minimum and +0 as a maximum, so that the range holds both.
  return { min_value: min === 0 ? -0 : min, max_value: max === 0 ? 0 : max };
}
