import {
  type Bounds,
  ByteBuffer,
  emptyBounds,
  extendBounds,
  hilbertKeyOfBox,
  type Output,
  RecordSorter,
  type SortedRecords,
  utf8,
  type WriteOptions,
} from '@geo/core/plugin';
import { type Cell, isJsonText } from './column.js';
import type { ParquetFile } from './parquet-file.js';
import { pourRows } from './part.js';
import type { Row, RowMaker } from './rows.js';

/** After every key of the curve. */
const NO_PLACE = 2 ** 32;
// The first byte of a stored cell. Those from TEXT on are followed by a length and that many bytes.
const [NULL, FALSE, TRUE, NUMBER, TEXT, BIG_INT, JSON_TEXT, BYTES] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Writes the rows in the order of the Hilbert curve, through a temporary file if they are many. */
export async function writeSorted(
  output: Output,
  maker: RowMaker,
  open: () => Promise<ParquetFile>,
  { signal, threads }: WriteOptions,
): Promise<ParquetFile> {
  const extent = output.model.bounds ?? (await findExtent(output, signal));
  const sorter = new RecordSorter({ signal });
  try {
    await pourRows(output, maker, threads, {
      add(row) {
        storeRow(sorter.buffer, row);
        sorter.add(row.box ? hilbertKeyOfBox(row.box, extent) : NO_PLACE);
        return sorter.isFull;
      },
      drain: () => sorter.drain(),
    });
    const file = await open();
    const row: Row = { cells: [], wkb: new ByteBuffer(), box: undefined };
    for await (const records of sorter.sorted()) {
      for (let k = 0; k < records.count; k++) {
        loadRow(records, k, row);
        if (file.add(row)) await file.writeGroup();
      }
    }
    return file;
  } finally {
    await sorter.close();
  }
}

async function findExtent(output: Output, signal: AbortSignal | undefined): Promise<Bounds> {
  await output.prepareRereading();
  const extent = emptyBounds();
  for await (const batch of output.model.batches({ signal }))
    for (const feature of batch) extendBounds(extent, feature.bounds);
  return extent;
}

function storeRow(out: ByteBuffer, { cells, wkb, box }: Row): void {
  storeCell(out, wkb.content);
  for (const edge of box ? [box.minX, box.minY, box.maxX, box.maxY] : [null]) storeCell(out, edge);
  for (const cell of cells) storeCell(out, cell);
}

function storeCell(out: ByteBuffer, cell: Cell): void {
  const start = out.length;
  out.reserve(9);
  if (cell === null || typeof cell === 'boolean') {
    out.byte(cell === null ? NULL : cell ? TRUE : FALSE);
  } else if (typeof cell === 'number') {
    out.byte(NUMBER);
    out.view.setFloat64(out.length, cell, true);
    out.length += 8;
  } else {
    out.byte(
      typeof cell === 'string' ? TEXT : typeof cell === 'bigint' ? BIG_INT : isJsonText(cell) ? JSON_TEXT : BYTES,
    );
    out.length += 4;
    if (cell instanceof Uint8Array) out.append(cell);
    else out.text(isJsonText(cell) ? cell.json : String(cell));
    out.view.setUint32(start + 1, out.length - start - 5, true);
  }
}

function loadRow({ bytes, view, starts }: SortedRecords, index: number, row: Row): void {
  let at = starts[index];
  const nextBytes = (): Uint8Array => {
    const start = at + 4;
    at = start + view.getUint32(at, true);
    return bytes.subarray(start, at);
  };
  const next = (): Cell => {
    const tag = bytes[at++];
    if (tag < NUMBER) return tag === NULL ? null : tag === TRUE;
    if (tag === NUMBER) {
      at += 8;
      return view.getFloat64(at - 8, true);
    }
    if (tag === BYTES) return new Uint8Array(nextBytes());
    const text = utf8.decode(nextBytes());
    return tag === TEXT ? text : tag === BIG_INT ? BigInt(text) : { json: text };
  };
  at++;
  row.wkb.length = 0;
  row.wkb.append(nextBytes());
  const minX = next();
  row.box = minX === null ? undefined : ({ minX, minY: next(), maxX: next(), maxY: next() } as Bounds);
  row.cells.length = 0;
  while (at < starts[index + 1]) row.cells.push(next());
}
