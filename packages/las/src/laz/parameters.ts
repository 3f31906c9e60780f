import { type Reporter, viewOf } from '@geo/core';
import { HEADER, type Header } from '../file/header.js';
import { LASZIP, type Records } from '../file/records.js';
import { isExtended, POINT_FORMATS } from '../points/standard.js';

const ITEMS_AT = 34;
const ITEM_BYTES = 6;

/** How the points of a LAZ file are compressed. */
export interface Parameters {
  /** Points in each chunk but the last; undefined if each has a count of its own. */
  readonly chunkSize: number | undefined;
  /** How many streams a chunk has side by side; 0 if it is one stream of whole points. */
  readonly layers: number;
}

/** A part of a record that has a compression of its own. */
type Item = readonly [type: number, size: number, layers: number];

function itemsOf({ format, recordLength }: Header): Item[] {
  const { size, gpsTime, color, infrared } = POINT_FORMATS[format];
  const extra = recordLength - size;
  const items: (Item | 0 | undefined)[] = isExtended(format)
    ? [[10, 30, 9], infrared ? [12, 8, 2] : color ? [11, 6, 1] : 0, extra ? [14, extra, extra] : 0]
    : [[6, 20, 0], gpsTime ? [7, 8, 0] : 0, color ? [8, 6, 0] : 0, extra ? [0, extra, 0] : 0];
  return items.filter((item) => typeof item === 'object');
}

/** Reads the laszip record, and refuses all that laz-perf would decode wrongly without a word. */
export async function readParameters(header: Header, records: Records, reporter: Reporter): Promise<Parameters> {
  const record = await records.load(LASZIP);
  if (!record) {
    const reason = 'the points are marked as compressed (LAZ), but the laszip record is missing';
    throw reporter.error('malformed', reason, { offset: HEADER.format });
  }
  const { bytes, offset } = record;
  const view = viewOf(bytes);
  const count = bytes.length < ITEMS_AT ? 0 : view.getUint16(ITEMS_AT - 2, true);
  if (bytes.length < ITEMS_AT + count * ITEM_BYTES)
    throw reporter.error('malformed', 'the laszip record of this LAZ file is cut short', { offset });
  const refuse = (what: string): never => {
    const advice = 'decompress the file with laszip or PDAL';
    throw reporter.error('unsupported', `LAZ with ${what} can't be decoded; ${advice}`, { offset });
  };
  const { format } = header;
  const [compressor, coder] = [view.getUint16(0, true), view.getUint16(2, true)];
  const [wantedCompressor, wantedVersion] = isExtended(format) ? [3, 3] : [2, 2];
  if (POINT_FORMATS[format].waveform) refuse(`waveforms (point format ${format})`);
  if (compressor === 1) refuse('compressor 1 (no chunks, from before LASzip 2)');
  if (compressor !== wantedCompressor) refuse(`compressor ${compressor} for point format ${format}`);
  if (coder !== 0) refuse(`coder ${coder}`);
  const items = itemsOf(header);
  for (let k = 0; k < Math.max(count, items.length); k++) {
    const at = ITEMS_AT + k * ITEM_BYTES;
    const [type, size, version] = k < count ? [0, 2, 4].map((field) => view.getUint16(at + field, true)) : [];
    if (k >= items.length || type !== items[k][0] || size !== items[k][1])
      refuse(`other items than those of point format ${format} in ${header.recordLength} bytes`);
    if (version !== wantedVersion) refuse(`item version ${version}`);
  }
  const chunkSize = view.getUint32(12, true);
  return {
    chunkSize: chunkSize === 0 || chunkSize === 0xffffffff ? undefined : chunkSize,
    layers: items.reduce((sum, [, , layers]) => sum + layers, 0),
  };
}
