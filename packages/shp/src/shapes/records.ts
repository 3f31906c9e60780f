import { type InputFile, type OutputFile, type Reporter, viewOf } from '@geo/core/plugin';
import { readRows, steps } from '../read-rows.js';
import { HEADER_BYTES, RECORD_HEADER_BYTES } from './header.js';

/** Undecoded records of a .shp. Record k has the number `numbers[k]`, from 0, and its content at `starts[k]`. */
export interface RecordBlock {
  readonly view: DataView;
  /** Whether nothing else uses the buffer behind `view`, so that shapes may keep their coordinates in it. */
  readonly isCopy: boolean;
  readonly numbers: Uint32Array;
  readonly starts: Uint32Array;
  /** Of the content, without the record's header. */
  readonly lengths: Uint32Array;
  /** Where each record's header is in the file; 0 if there is no record. */
  readonly offsets: Float64Array;
}

/** How much goes into one block: enough to make its overhead vanish, little enough to die young. */
export const BLOCK_BYTES = 1 << 18;
export const BLOCK_RECORDS = 2048;
export const ENTRY_BYTES = 8;
const MAX_RECORD_BYTES = 2 ** 32 - 1;

export function addEntry(shx: OutputFile, offset: number, contentLength: number): void {
  shx.reserve(ENTRY_BYTES);
  shx.view.setUint32(shx.length, offset / 2);
  shx.view.setUint32(shx.length + 4, contentLength / 2);
  shx.length += ENTRY_BYTES;
}

export function range(start: number, end: number): Uint32Array {
  return steps(start, 1, Math.max(0, end - start));
}

export function filterBlock(block: RecordBlock, keep: (k: number) => boolean): RecordBlock {
  const kept = range(0, block.numbers.length).filter(keep);
  if (kept.length === block.numbers.length) return block;
  const pick = (values: Uint32Array): Uint32Array => kept.map((k) => values[k]);
  const offsets = new Float64Array(kept).map((k) => block.offsets[k]);
  return {
    view: block.view,
    isCopy: block.isCopy,
    numbers: pick(block.numbers),
    starts: pick(block.starts),
    lengths: pick(block.lengths),
    offsets,
  };
}

/**
 * Reads records through the .shx, which passes over unused bytes and follows records that an edit has moved.
 * `held` is its content, if that is in memory.
 */
export async function* indexedRecords(
  shp: InputFile,
  shx: InputFile,
  held: DataView | undefined,
  groups: Iterable<Uint32Array>,
  reporter: Reporter,
  signal?: AbortSignal,
): AsyncGenerator<RecordBlock> {
  for (const numbers of groups) {
    const read = held ? undefined : await readRows(shx, HEADER_BYTES, ENTRY_BYTES, numbers, signal);
    const places = read?.starts ?? numbers.map((number) => HEADER_BYTES + ENTRY_BYTES * number);
    const { offsets, sizes } = locate(read ? viewOf(read.bytes) : (held as DataView), places, shp.size);
    for (let first = 0, last = 0; first < numbers.length; first = last) {
      last = blockEnd(sizes, first);
      reporter.checkLimit('recordBytes', sizes[last - 1], { record: numbers[last - 1] + 1 });
      const lengths = sizes.subarray(first, last);
      const { bytes, starts } = await shp.readRanges(offsets.subarray(first, last), lengths, signal);
      const view = viewOf(bytes);
      const block = {
        view,
        isCopy: shp.isCopy(bytes),
        numbers: numbers.subarray(first, last),
        starts,
        lengths,
        offsets: offsets.subarray(first, last),
      };
      for (const k of skipHeaders(block, viewOf(shp.head).getInt32(32, true))) {
        const reason =
          'the index points where no record starts, so the shape is null; without the .shx the records are read in order';
        reporter.warn('bad-index', reason, { file: shx.name, record: block.numbers[k] + 1 });
      }
      yield block;
    }
  }
}

function blockEnd(sizes: Uint32Array, first: number): number {
  let end = first;
  for (let total = 0; end < sizes.length && total < BLOCK_BYTES; end++) total += sizes[end];
  return end;
}

/** Entries are cut to the file; the decoder refuses a record that is then too short. */
function locate(
  entries: DataView,
  starts: Uint32Array,
  fileSize: number,
): { offsets: Float64Array; sizes: Uint32Array } {
  const offsets = new Float64Array(starts.length);
  const sizes = new Uint32Array(starts.length);
  for (let k = 0; k < starts.length; k++) {
    const offset = 2 * entries.getUint32(starts[k]);
    const size = RECORD_HEADER_BYTES + 2 * entries.getUint32(starts[k] + 4);
    const fits = offset >= HEADER_BYTES && offset + size <= fileSize && size <= MAX_RECORD_BYTES;
    offsets[k] = fits ? offset : Math.min(offset, fileSize);
    sizes[k] = fits ? size : offset < HEADER_BYTES ? 0 : Math.min(size, fileSize - offsets[k], MAX_RECORD_BYTES);
  }
  return { offsets, sizes };
}

/** Moves each start to the record's content. Returns the places of the entries that point at no record. */
function skipHeaders({ view, numbers, starts, lengths, offsets }: RecordBlock, type: number): number[] {
  const strays: number[] = [];
  for (let k = 0; k < starts.length; k++) {
    const at = starts[k];
    const listed = lengths[k] - RECORD_HEADER_BYTES;
    lengths[k] = 0;
    if (listed < 4) continue;
    const stated = 2 * view.getUint32(at + 4);
    // Writers get the number or the length wrong, but hardly both and the type as well.
    if (stated !== listed && view.getUint32(at) !== numbers[k] + 1 && view.getInt32(at + 8, true) !== type) {
      offsets[k] = 0;
      strays.push(k);
    } else {
      // Some count the record's header in the .shx, so the shorter length holds.
      lengths[k] = Math.min(listed, stated || listed);
      starts[k] = at + RECORD_HEADER_BYTES;
    }
  }
  return strays;
}
