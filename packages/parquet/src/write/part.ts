import {
  appendRange,
  type Bounds,
  ByteBuffer,
  type ColumnSummary,
  type Output,
  type PartToEncode,
  type ViewedBytes,
  viewOf,
} from '@geo/core/plugin';
import { ORIGIN } from '../origin.js';
import type { Cell } from './column.js';
import { type Row, RowMaker, type Tally } from './rows.js';

/** The rows that another thread has made. Their WKB comes beside this, as bytes. */
interface MadeRows {
  readonly columns: readonly ColumnSummary[];
  /** The cells of all rows, end to end, and where those of each row end. */
  readonly cells: readonly Cell[];
  readonly cellEnds: Uint32Array;
  readonly wkbEnds: Uint32Array;
  /** Four edges for each row; NaN if it has no box. */
  readonly edges: Float64Array;
  readonly tally: Tally;
}

/**
 * Packing the columns, which the main thread does, is two thirds of the work for a shapefile. With one more thread that
 * took as long as alone, and 90 MB more.
 */
const FEWEST_THREADS = 3;

/** Takes a row, and tells whether `drain` must be awaited before the next. */
export interface RowSink {
  add(row: Row): boolean;
  drain(): Promise<void>;
}

/** Makes the rows of a part. Row groups don't end where parts do, so the main thread encodes the columns. */
export async function makeRows({ model, batches, reporter, buffer }: PartToEncode): Promise<MadeRows> {
  const maker = new RowMaker(model.descriptor, reporter);
  const wkb = buffer();
  const cells: Cell[] = [];
  const [cellEnds, wkbEnds, edges]: number[][] = [[], [], []];
  for await (const batch of batches) {
    for (const feature of batch) {
      const row = maker.make(feature);
      const { minX = Number.NaN, minY = Number.NaN, maxX = Number.NaN, maxY = Number.NaN } = row.box ?? {};
      for (const cell of row.cells) cells.push(cell);
      cellEnds.push(cells.length);
      appendRange(wkb, row.wkb, 0, row.wkb.length);
      wkbEnds.push(wkb.length);
      edges.push(minX, minY, maxX, maxY);
    }
  }
  return {
    columns: maker.mapper.summary(),
    cells,
    cellEnds: Uint32Array.from(cellEnds),
    wkbEnds: Uint32Array.from(wkbEnds),
    edges: Float64Array.from(edges),
    tally: maker.tally,
  };
}

/** Gives a sink the rows of all features in their order, made on several threads if that is allowed. */
export async function pourRows(
  output: Output,
  maker: RowMaker,
  threads: number | undefined,
  sink: RowSink,
): Promise<void> {
  const row: Row = { cells: [], wkb: new ByteBuffer(), box: undefined };
  const join = async (part: MadeRows, [bytes]: readonly Uint8Array[]): Promise<boolean> => {
    if (!maker.mapper.merge(part.columns)) return false;
    maker.addTally(part.tally);
    const wkb = { bytes, view: viewOf(bytes) };
    for (let k = 0; k < part.wkbEnds.length; k++) {
      loadRow(part, wkb, k, row);
      maker.note(row);
      if (sink.add(row)) await sink.drain();
    }
    return true;
  };
  const joiner = { ...ORIGIN, state: () => true, join };
  for await (const batch of (threads ?? 1) >= FEWEST_THREADS ? output.batches({}, joiner) : output.batches())
    for (const feature of batch) if (sink.add(maker.make(feature))) await sink.drain();
}

function loadRow({ cells, cellEnds, wkbEnds, edges }: MadeRows, wkb: ViewedBytes, index: number, row: Row): void {
  row.cells = cells.slice(index && cellEnds[index - 1], cellEnds[index]);
  row.wkb.length = 0;
  appendRange(row.wkb, wkb, index && wkbEnds[index - 1], wkbEnds[index]);
  const at = 4 * index;
  const box: Bounds = { minX: edges[at], minY: edges[at + 1], maxX: edges[at + 2], maxY: edges[at + 3] };
  row.box = Number.isNaN(box.minX) ? undefined : box;
}
