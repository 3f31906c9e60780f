import {
  type Bounds,
  type ColumnSummary,
  emptyBounds,
  extendBounds,
  type Output,
  type PartJoiner,
  type PartToEncode,
  type RecordSorter,
  validBounds,
  viewOf,
} from '@geo/core/plugin';
import type { PassProgress } from '../write/progress.js';
import type { Scratch } from '../write/scratch.js';
import { Lattice, zOrder } from './lattice.js';
import { SHAPE_AT } from './layout.js';
import { readBox } from './stored-shape.js';
import type { StoredColumn } from './stored-type.js';
import { RecordWriter, renumber } from './write-record.js';

/** Some records, and their starts in Z-order. */
export interface Stretch {
  readonly bytes: Uint8Array;
  readonly starts: Uint32Array;
}

/** A model's features as records in a temporary file, in Z-order of their middles. */
export interface SortedSource {
  readonly lattice: Lattice;
  readonly measures: { readonly count: number; readonly bytes: number; readonly bounds: Bounds | undefined };
  readonly columns: readonly StoredColumn[];
  /** All records; this may be called again. */
  stretches(): AsyncIterable<Stretch>;
}

/** Where another thread finds the format. */
const ORIGIN = { module: '@geo/tiling', format: 'MLM' };

/** Writes the records of one part of the source, on any thread. */
export async function encodePart({ model, batches, buffer }: PartToEncode): Promise<ColumnSummary[]> {
  const writer = new RecordWriter(model.descriptor.dataType);
  const out = buffer();
  for await (const batch of batches) for (const feature of batch) writer.write(out, feature, 0);
  return writer.summary();
}

/** Sorts records by their places in a lattice, and finds their extent. */
class PlaceSorter {
  readonly sorter: RecordSorter;
  readonly lattice: Lattice;
  readonly extent = emptyBounds();
  bytes = 0;
  readonly #box = emptyBounds();

  constructor(sorter: RecordSorter, bounds: Bounds | undefined) {
    this.sorter = sorter;
    this.lattice = new Lattice(bounds ?? { minX: 0, minY: 0, maxX: 0, maxY: 0 });
  }

  /** Takes in the records that were written into the sorter's buffer from `start` on. */
  addFrom(start: number): Promise<void> {
    const { sorter, lattice } = this;
    const { view, length } = sorter.buffer;
    for (let at = start; at < length; ) {
      const box = readBox(view, at + SHAPE_AT, this.#box);
      extendBounds(this.extent, validBounds(box));
      at += view.getUint32(at, true);
      sorter.add(zOrder(lattice.column(box.minX, box.maxX), lattice.row(box.minY, box.maxY)), at);
    }
    this.bytes += length - start;
    return sorter.drain();
  }

  add(records: Uint8Array): Promise<void> {
    const { buffer } = this.sorter;
    buffer.append(records);
    return this.addFrom(buffer.length - records.length);
  }
}

/**
 * Takes two of the passes. The order hangs on the lattice, and that on the extent, which is known only after the first.
 * Where the source has stated its extent rightly, the second has nothing to do.
 */
export async function sortSource(output: Output, progress: PassProgress, scratch: Scratch): Promise<SortedSource> {
  const { model, reporter } = output;
  const writer = new RecordWriter(model.descriptor.dataType);
  const stated = validBounds(model.bounds);
  const first = new PlaceSorter(scratch.sorter(), stated);
  const joiner: PartJoiner<true, ColumnSummary[]> = {
    ...ORIGIN,
    state: () => true,
    async join(columns, [records]) {
      if (!writer.merge(columns)) return false;
      renumber(viewOf(records), first.sorter.count);
      await first.add(records);
      progress.step(first.sorter.count - output.count);
      return true;
    },
  };
  for await (const batch of output.batches({}, joiner)) {
    const { buffer } = first.sorter;
    const start = buffer.length;
    for (let k = 0; k < batch.length; k++) writer.write(buffer, batch[k], output.count + k);
    await first.addFrom(start);
    reporter.checkLimit('fields', writer.columns.length);
    progress.step(batch.length);
  }
  const measures = { count: first.sorter.count, bytes: first.bytes, bounds: validBounds(first.extent) };
  progress.total = measures.count;
  const second = new PlaceSorter(scratch.sorter(), measures.bounds);
  const isSorted = first.lattice.equals(second.lattice);
  if (isSorted) progress.step(measures.count);
  else {
    for await (const { bytes, count } of first.sorter.sorted()) {
      await second.add(bytes);
      progress.step(count);
    }
    await first.sorter.close();
  }
  const { lattice, sorter } = isSorted ? first : second;
  return { lattice, measures, columns: writer.columns, stretches: () => stretches(sorter) };
}

async function* stretches(sorter: RecordSorter): AsyncGenerator<Stretch> {
  for await (const { bytes, starts, count } of sorter.sorted()) yield { bytes, starts: starts.subarray(0, count) };
}
