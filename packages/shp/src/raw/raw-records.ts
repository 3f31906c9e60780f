import { type Bounds, ByteBuffer, isUtf8, type Model, type Output, readAhead, types } from '@geo/core';
import type { Block, Layer } from '../layer.js';
import { NULL, RECORD_HEADER_BYTES } from '../shapes/header.js';
import { SPACE } from '../table/header.js';
import type { Table } from '../table/table.js';
import { wholeLayers } from './layers.js';
import { LENGTH_BYTES, writeEntries } from './write-entries.js';

/** The features of a shapefile as bytes, for tools that regroup them into other shapefiles without changing them. */
export interface RawRecords {
  /**
   * Checks every shape, and gives five numbers for each feature: minX, minY, maxX and maxY (NaN without a shape),
   * and the bytes that it takes in a .shp.
   */
  measure(signal?: AbortSignal): AsyncIterable<Float64Array>;
  /**
   * An entry for each feature, in the same order, many to an array that is valid until the next is asked for.
   * An entry starts with its whole length in four little-endian bytes. The rest is only for `write`; don't store it.
   */
  entries(signal?: AbortSignal): AsyncIterable<Uint8Array>;
  /** Writes arrays of whole entries as a shapefile with its sidecars. `bounds` is the box of their shapes. */
  write(output: Output, entries: AsyncIterable<Uint8Array>, bounds: Bounds | undefined): Promise<void>;
}

const NULL_BYTES = 4;

/**
 * The records and rows behind a model that `openShp` gave. Undefined where they are not exactly its features:
 * for any other model, a selection, a reprojected view, and a file that is salvaged, partly read or without a table.
 */
export function rawRecords(model: Model): RawRecords | undefined {
  const layer = wholeLayers.get(model);
  const { shapes, table } = layer ?? {};
  if (!layer || !shapes || !table) return undefined;
  return {
    async *measure(signal) {
      for await (const block of readAhead(layer.blocks(undefined, signal))) yield measure(layer, table, block);
    },
    async *entries(signal) {
      const entries = new ByteBuffer();
      for await (const block of readAhead(layer.blocks(undefined, signal))) {
        entries.length = 0;
        pack(entries, block, table.header.rowBytes);
        yield entries.content;
      }
    },
    write: (output, entries, bounds) =>
      writeEntries(output, entries, { type: shapes.header.type, bounds, table, crs: model.crs }),
  };
}

function measure(layer: Layer, table: Table, block: Block): Float64Array {
  const features = layer.features(block, table.dataType);
  const measures = new Float64Array(5 * features.length).fill(Number.NaN);
  for (let k = 0; k < features.length; k++) {
    // The vertices count, not the box that the record states.
    const { bounds, row } = features[k];
    if (bounds) {
      measures[5 * k] = bounds.minX;
      measures[5 * k + 1] = bounds.minY;
      measures[5 * k + 2] = bounds.maxX;
      measures[5 * k + 3] = bounds.maxY;
    }
    measures[5 * k + 4] = RECORD_HEADER_BYTES + (contentLength(block, row) || NULL_BYTES);
  }
  // The copies state an encoding, so a guess at it must have met the text that can overturn it.
  if (block.rows && table.text.encoding === 'utf-8' && !isUtf8(block.rows.bytes)) {
    for (const { type, index } of table.dataType.properties) if (type === types.string) block.rows.value(0, index);
  }
  return measures;
}

/** In whole words; 0 where there is no record. */
function contentLength({ records }: Block, k: number): number {
  const length = records?.lengths[k] ?? 0;
  return length < NULL_BYTES ? 0 : length - (length % 2);
}

/** An entry is its length, the row, and the record's content. */
function pack(entries: ByteBuffer, block: Block, rowBytes: number): void {
  const { count, records, rows } = block;
  const shapes = records && new Uint8Array(records.view.buffer, records.view.byteOffset, records.view.byteLength);
  for (let k = 0; k < count; k++) {
    if (rows?.isDeleted(k)) continue;
    const length = contentLength(block, k);
    const size = LENGTH_BYTES + rowBytes + (length || NULL_BYTES);
    entries.reserve(size);
    const { bytes, view } = entries;
    const rowAt = entries.length + LENGTH_BYTES;
    const shapeAt = rowAt + rowBytes;
    view.setUint32(entries.length, size, true);
    if (rows && k < rows.starts.length)
      bytes.set(rows.bytes.subarray(rows.starts[k], rows.starts[k] + rowBytes), rowAt);
    else bytes.fill(SPACE, rowAt, shapeAt);
    if (shapes && length) bytes.set(shapes.subarray(records.starts[k], records.starts[k] + length), shapeAt);
    else view.setInt32(shapeAt, NULL, true);
    entries.length += size;
  }
}
