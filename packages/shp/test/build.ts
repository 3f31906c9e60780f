// Shapefiles put together byte by byte, so that the reader isn't tested only against our own writer.
import { MemoryStorage } from '@geo/core';
import { openShp } from '@geo/shp';

export const ints = (...values) => Buffer.from(Int32Array.from(values).buffer);
export const doubles = (...values) => Buffer.from(Float64Array.from(values.flat()).buffer);
export const bigEndian = (...values) => ints(...values).swap32();

export const pointRecord = (x, y, type = 1, ...more) => Buffer.concat([ints(type), doubles(x, y, ...more)]);
export const nullRecord = ints(0);

/** Parts are flat lists of x and y. */
export function pathRecord(type, parts, { z, m, kinds = [] } = {}) {
  const coords = parts.flat();
  const [xs, ys] = [0, 1].map((axis) => coords.filter((_, i) => i % 2 === axis));
  const starts = parts.map((_, k) => parts.slice(0, k).flat().length / 2);
  return Buffer.concat([
    ints(type),
    doubles(Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)),
    type % 10 === 8 ? ints(xs.length) : ints(parts.length, xs.length, ...starts, ...kinds),
    doubles(coords),
    ...[z, m].filter(Boolean).map((values) => doubles(Math.min(...values), Math.max(...values), values)),
  ]);
}

/** `gap` unused bytes go before each record. */
export function shapes(type, records, { gap = 0 } = {}) {
  const header = (size) =>
    Buffer.concat([bigEndian(9994, 0, 0, 0, 0, 0, size / 2), ints(1000, type), doubles(0, 0, 100, 100, 0, 0, 0, 0)]);
  let size = 100;
  const entries = [];
  const body = records.flatMap((record, k) => {
    entries.push(bigEndian((size + gap) / 2, record.length / 2));
    size += gap + 8 + record.length;
    return [Buffer.alloc(gap, 0xee), bigEndian(k + 1, record.length / 2), record];
  });
  return {
    shp: Buffer.concat([header(size), ...body]),
    shx: Buffer.concat([header(100 + 8 * records.length), ...entries]),
  };
}

/** Fields are `[name, type, width, decimals]`; cells are text, one byte a character, or bytes. */
export function table(fields, rows, { driver = 0, deleted = [] } = {}) {
  const header = Buffer.alloc(33 + 32 * fields.length);
  header.set([3, 124, 1, 1]);
  header.writeUInt32LE(rows.length, 4);
  header.writeUInt16LE(header.length, 8);
  header.writeUInt16LE(
    fields.reduce((sum, field) => sum + field[2], 1),
    10,
  );
  header[29] = driver;
  fields.forEach(([name, type, width, decimals = 0], k) => {
    header.write(name, 32 + 32 * k);
    header.write(type, 43 + 32 * k);
    header.set([width % 256, decimals || width >> 8], 48 + 32 * k);
  });
  header[header.length - 1] = 13;
  const cell = (value, k) =>
    Buffer.concat([Buffer.from(value, 'latin1'), Buffer.alloc(fields[k][2], 32)], fields[k][2]);
  const body = rows.flatMap((row, r) => [Buffer.from(deleted.includes(r) ? '*' : ' '), ...row.map(cell)]);
  return Buffer.concat([header, ...body, Buffer.from([26])]);
}

/** Files by extension, as `a.shp` and so on. */
export function storageOf(files) {
  return new MemoryStorage(
    Object.fromEntries(Object.entries(files).map(([extension, content]) => [`a.${extension}`, content])),
  );
}

export const open = (files, options = {}) =>
  openShp(files.shp ? 'a.shp' : 'a.dbf', { storage: storageOf(files), ...options });
