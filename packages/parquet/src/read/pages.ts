import { type GeoError, type Position, type Reporter, viewOf } from '@geo/core/plugin';
import type { DecodedArray, SchemaElement, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { readDataPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import type { ColumnDecoder, Encoding, PageHeader } from 'hyparquet/src/types.js';
import type { Decompress } from './codecs.js';
import type { Convert } from './leaf-types.js';
import { readRuns } from './runs.js';
import { sliceOf, sliceReader } from './slices.js';

/** The bytes of one column in one row group, and what it takes to decode them. */
export interface Chunk {
  readonly bytes: Uint8Array;
  /** From the root of the schema to the column. */
  readonly path: SchemaTree[];
  readonly decompress: Decompress;
  readonly convert: Convert;
  /** Room for a page of data. It may be that of the page before, if no value outlives its page. */
  readonly allocate: (size: number) => Uint8Array;
}

/**
 * Gives the next values of a page. They are made a batch at a time, because those of a whole page would live long
 * enough for the garbage collector to copy them twice.
 */
type ValueReader = (count: number) => ArrayLike<unknown>;

/** An unpacked page of data. It has an entry for each value, null and empty list. */
export interface Page {
  readonly count: number;
  /** How many of the entries have a value. */
  readonly valueCount: number;
  readonly nextValues: ValueReader;
  /** For each entry, how many of the optional levels on its path are there. Undefined if there are no such levels. */
  readonly definitions: Int32Array | undefined;
  /** For each entry, the level of lists at which it goes on from the one before. Undefined outside lists. */
  readonly repetitions: Int32Array | undefined;
}

/** What a page's values take in memory at least, however few bytes they are packed into. */
export const VALUE_BYTES = 8;

export const newPage = (size: number): Uint8Array => new Uint8Array(size);

/** Gives the same room for every page. Shapes fill large pages, which would pile up until they are collected. */
export function reusedPage(): Chunk['allocate'] {
  let room = newPage(0);
  return (size) => {
    if (size > room.length) room = newPage(Math.ceil(1.25 * size));
    return room.subarray(0, size);
  };
}

/** Decodes a chunk a page at a time. It holds `total` entries. */
export function* readPages(chunk: Chunk, total: number, reporter: Reporter): Generator<Page, undefined> {
  const { bytes } = chunk;
  const reader = { view: viewOf(bytes), offset: 0 };
  let dictionary: ArrayLike<unknown> | undefined;
  for (let left = total; left > 0; ) {
    if (reader.offset >= bytes.length) throw new Error(`it lacks ${left} of its values`);
    const header = parquetHeader(reader);
    const { compressed_page_size: packed, uncompressed_page_size: size } = header;
    const count =
      (header.data_page_header ?? header.data_page_header_v2 ?? header.dictionary_page_header)?.num_values ?? 0;
    if (!(packed >= 0 && size >= 0 && count >= 0 && reader.offset + packed <= bytes.length))
      throw new Error('a page has an impossible size');
    const needed = Math.max(size, VALUE_BYTES * count);
    if (needed > reporter.limits.recordBytes)
      throw tooLarge(`a page of column ${chunk.path[1].element.name} with ${count} values`, needed, reporter);
    const body = bytes.subarray(reader.offset, reader.offset + packed);
    reader.offset += packed;
    if (header.dictionary_page_header) {
      dictionary = valueReader(chunk, unpacked({ ...chunk, allocate: newPage }, body, size), 'PLAIN', count)(count);
    } else if (count) {
      if (count > left) throw new Error('it has more values than the footer says');
      left -= count;
      yield decodePage(chunk, header, body, count, dictionary);
    }
  }
}

export function tooLarge(what: string, bytes: number, reporter: Reporter, where?: Position): GeoError {
  const reason = `${what} takes ${bytes} bytes, which is past the recordBytes limit of ${reporter.limits.recordBytes}`;
  const advice = 'ask for fewer properties, or raise limits.recordBytes (--read limits.recordBytes=N)';
  return reporter.error('limit', `${reason}; ${advice}`, where);
}

function unpacked({ decompress, allocate }: Chunk, body: Uint8Array, size: number): Uint8Array {
  const page = size ? decompress(body, size, allocate) : body.subarray(0, 0);
  if (page.length !== size) throw new Error(`a page unpacks to ${page.length} bytes, not ${size}`);
  return page;
}

function decodePage(
  chunk: Chunk,
  header: PageHeader,
  body: Uint8Array,
  count: number,
  dictionary: ArrayLike<unknown> | undefined,
): Page {
  const { data_page_header: first, data_page_header_v2: second, uncompressed_page_size: size } = header;
  // Version 1 packs the levels with the values and puts their lengths before them. Version 2 has those in its header.
  let rest = second ? body : unpacked(chunk, body, size);
  const readLevels = (
    most: number,
    length: number | undefined,
    encoding: Encoding | undefined,
  ): Int32Array | undefined => {
    const start = second || !most ? 0 : 4;
    const end = start + (second ? Number(length) : most && viewOf(rest).getUint32(0, true));
    if (most && encoding === 'BIT_PACKED') throw new Error('its levels have the obsolete encoding BIT_PACKED');
    const levels = most ? readRuns(rest.subarray(start, end), 32 - Math.clz32(most), count) : undefined;
    rest = rest.subarray(end);
    return levels;
  };
  const defined = getMaxDefinitionLevel(chunk.path);
  const repetitions = readLevels(
    getMaxRepetitionLevel(chunk.path),
    second?.repetition_levels_byte_length,
    first?.repetition_level_encoding,
  );
  const definitions = readLevels(defined, second?.definition_levels_byte_length, first?.definition_level_encoding);
  if (second && second.is_compressed !== false) rest = unpacked(chunk, rest, size - (body.length - rest.length));
  const present = definitions ? countLevel(definitions, defined, 0, count) : count;
  const encoding = (first ?? second)?.encoding ?? 'PLAIN';
  const nextValues = !present
    ? inPortions(() => [])
    : encoding.endsWith('_DICTIONARY')
      ? dictionaryReader(readRuns(rest.subarray(1), rest[0], present), dictionary ?? [])
      : valueReader(chunk, rest, encoding, present);
  return { count, valueCount: present, nextValues, definitions, repetitions };
}

/** How many of the entries from `start` up to `end` have that level. */
export function countLevel(levels: Int32Array, level: number, start: number, end: number): number {
  let count = 0;
  for (let k = start; k < end; k++) if (levels[k] === level) count++;
  return count;
}

/** Asks `read` for one range after another. */
function inPortions(read: (start: number, end: number) => ArrayLike<unknown>): ValueReader {
  let done = 0;
  return (count) => {
    done += count;
    return read(done - count, done);
  };
}

function dictionaryReader(indexes: Int32Array, dictionary: ArrayLike<unknown>): ValueReader {
  return inPortions((start, end) => lookUp(indexes.subarray(start, end), dictionary));
}

function lookUp(indexes: Int32Array, dictionary: ArrayLike<unknown>): unknown[] {
  const values = new Array<unknown>(indexes.length);
  for (let k = 0; k < indexes.length; k++) {
    if (indexes[k] >>> 0 >= dictionary.length) throw new Error('a value is not in its dictionary');
    values[k] = dictionary[indexes[k]];
  }
  return values;
}

const holdsBytes = ({ type }: SchemaElement): boolean => type === 'BYTE_ARRAY' || type === 'FIXED_LEN_BYTE_ARRAY';

function valueReader({ path, convert }: Chunk, bytes: Uint8Array, encoding: Encoding, total: number): ValueReader {
  const { element } = path[path.length - 1];
  if (encoding === 'PLAIN' && total > 8 * bytes.length) throw new Error('a page has fewer values than it says');
  if (encoding === 'PLAIN' && holdsBytes(element)) {
    const nextSlices = sliceReader(bytes, element.type === 'BYTE_ARRAY' ? undefined : Number(element.type_length));
    return (count) => convert(nextSlices(count));
  }
  const values = decodeValues(element, bytes, encoding, total);
  return inPortions((start, end) => convert(values.slice(start, end)));
}

function decodeValues(element: SchemaElement, bytes: Uint8Array, encoding: Encoding, count: number): DecodedArray {
  if (encoding === 'RLE') return Array.from(readRuns(bytes.subarray(4), 1, count), Boolean);
  // The library reads up to the end of the underlying buffer. A copy keeps a damaged page from running into the next.
  const isLast = bytes.byteOffset + bytes.length === bytes.buffer.byteLength;
  const header = {
    num_values: count,
    encoding,
    definition_level_encoding: encoding,
    repetition_level_encoding: encoding,
  };
  // Without a path it reads no levels.
  const column = { type: element.type, element, schemaPath: [] } as unknown as ColumnDecoder;
  const { dataPage } = readDataPage(isLast ? bytes : new Uint8Array(bytes), header, column);
  return holdsBytes(element) ? (dataPage as Uint8Array[]).map(sliceOf) : dataPage;
}
