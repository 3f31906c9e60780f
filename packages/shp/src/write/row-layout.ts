import type { OutputFile } from '@geo/core/plugin';
import { type DbfField, SPACE } from '../table/header.js';

type Field = Omit<DbfField, 'name'>;

const ZERO = 0x30;
const POINT = 0x2e;
const FOUR_SPACES = 0x20202020;
/** Cells are copied four bytes at a time, so this many more must be there to read and to write. */
export const WORD_BYTES = 4;

/** Copies spooled rows into their fixed places, and returns where the next starts. */
export function layOutRows(
  dbf: OutputFile,
  cells: DataView,
  start: number,
  count: number,
  fields: readonly Field[],
  rowBytes: number,
): number {
  dbf.reserve(count * rowBytes + WORD_BYTES);
  dbf.bytes.fill(SPACE, dbf.length, dbf.length + count * rowBytes);
  let from = start;
  for (let row = 0; row < count; row++, dbf.length += rowBytes)
    from = layOutRow(dbf.view, dbf.length + 1, cells, from, fields);
  return from;
}

function layOutRow(row: DataView, first: number, cells: DataView, start: number, fields: readonly Field[]): number {
  const present = cells.getUint16(start, true);
  let from = start + 2;
  for (let k = 0, at = first; k < fields.length; at += fields[k++].width) {
    const { type, width, decimals } = fields[k];
    const length = k < present ? cells.getUint8(from++) : 0;
    if (type === 'C') {
      copyCell(row, at, cells, from, length);
    } else if (type === 'L') {
      row.setUint8(at, length ? cells.getUint8(from) - 32 : 0x3f);
    } else if (!length) {
      for (let i = 0; i < width; i++) row.setUint8(at + i, type === 'D' ? ZERO : 0x2a);
    } else if (type === 'D') {
      row.setInt32(at, cells.getInt32(from, true), true);
      row.setInt32(at + 4, cells.getUint16(from + 5, true) | (cells.getUint16(from + 8, true) << 16), true);
    } else {
      const missing = decimals && missingDecimals(cells, from, length, decimals);
      const padding = Math.min(width - length, missing);
      const end = at + width;
      copyCell(row, end - padding - length, cells, from, length);
      for (let i = end - padding; i < end; i++) row.setUint8(i, ZERO);
      if (padding && missing > decimals) row.setUint8(end - padding, POINT);
    }
    from += length;
  }
  return from;
}

/** Up to three spaces are written after the cell, where the row has nothing else yet. */
function copyCell(row: DataView, at: number, cells: DataView, from: number, length: number): void {
  let done = 0;
  for (; done + WORD_BYTES < length; done += WORD_BYTES)
    row.setInt32(at + done, cells.getInt32(from + done, true), true);
  if (!length) return;
  const inside = -1 >>> (8 * (done + WORD_BYTES - length));
  row.setInt32(at + done, (cells.getInt32(from + done, true) & inside) | (FOUR_SPACES & ~inside), true);
}

/** How many characters would bring a number to the field's decimals: zeros, and a point if it has none. */
function missingDecimals(cells: DataView, from: number, length: number, decimals: number): number {
  for (let i = length - 1; i >= 0; i--) {
    const byte = cells.getUint8(from + i);
    if (byte === POINT) return Math.max(0, decimals - (length - 1 - i));
    if (byte > 0x39) return 0;
  }
  return decimals + 1;
}

/** Fills the only field of the rows just laid out with their numbers. */
export function numberRows(dbf: OutputFile, first: number, count: number, rowBytes: number): void {
  dbf.length -= count * rowBytes;
  for (let row = first; row < first + count; row++) dbf.text(String(row).padStart(rowBytes));
}
