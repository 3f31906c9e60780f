import { ByteBuffer, type RecordSorter } from '@geo/core/plugin';
import { promptCollection, reserveAmply } from '../memory.js';
import type { TileJob } from '../tile/make-tiles.js';

/** Tiles are made in jobs of about this many bytes of pieces. */
const JOB_BYTES = 1 << 19;
/** The sorter leaves each block that it has read to the garbage collector, which is prompted after this many bytes. */
const GARBAGE_BYTES = 12 << 20;
/** A zoom of fewer bytes leaves too little garbage to be worth that time. */
const LARGE_ZOOM_BYTES = 64 << 20;

/** What the calling thread needs to know of a job when its tiles come back. */
export interface TileJobLabel {
  /** Each tile's place along the zoom's Hilbert curve. */
  readonly places: number[];
  /** How many of the sorter's records have been handed out. */
  readonly sorted: number;
}

/** The sorted pieces, in portions that end with a tile. */
export async function* tileJobs(
  sorter: RecordSorter,
  sortedBytes: number,
  common: Omit<TileJob, 'pieces' | 'ends'>,
): AsyncGenerator<[TileJobLabel, TileJob]> {
  let buffer = new ByteBuffer(2 * JOB_BYTES);
  let ends: number[] = [];
  let places: number[] = [];
  let sorted = 0;
  let garbage = 0;
  const job = (): [TileJobLabel, TileJob] => [
    { places, sorted },
    { ...common, pieces: buffer.content, ends },
  ];
  for await (const { count, bytes, keys, starts } of sorter.sorted()) {
    for (let first = 0, end = 0; first < count; first = end) {
      const place = keys[first];
      while (end < count && keys[end] === place) end++;
      if (place !== places.at(-1)) {
        if (buffer.length >= JOB_BYTES) {
          yield job();
          [buffer, ends, places] = [new ByteBuffer(2 * JOB_BYTES), [], []];
        }
        places.push(place);
      }
      reserveAmply(buffer, starts[end] - starts[first]);
      buffer.append(bytes.subarray(starts[first], starts[end]));
      ends[places.length - 1] = buffer.length;
      sorted += end - first;
    }
    garbage += bytes.length;
    if (garbage < GARBAGE_BYTES || sortedBytes < LARGE_ZOOM_BYTES) continue;
    promptCollection();
    garbage = 0;
  }
  if (places.length) yield job();
}
