import { createModel, Feature, MemoryStorage, utf8 } from '@geo/core';
import { writeGeoJson } from '@geo/geojson';
import { writeShp } from '@geo/shp';
import { describe, expect, test } from 'vitest';
import { all, fc, warningLog } from '#testing';
import { open, table } from './build.js';

const columnOf = (field, cells) =>
  table(
    [['v', ...field]],
    cells.map((cell) => [cell]),
  );
const strings = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });
const asBytes = (text) => Buffer.from(text).toString('latin1');

const decimals = fc
  .tuple(fc.constantFrom('', '-'), strings('0019', 9), fc.constantFrom('', '.'), strings('00005', 10))
  .map((parts) => parts.join('').padStart(21))
  .filter((cell) => /\d/.test(cell));

test('a number that stands at the right of its cell is the nearest double', async () => {
  const cells = fc.sample(decimals, 3000);
  const features = await all(open({ dbf: columnOf(['N', 21, 4], cells) }, { strict: true }));
  expect(features.map((feature) => feature.get('v'))).toEqual(cells.map(Number));
});

describe('cells that go to a writer without being decoded give the same text as their values', () => {
  async function written(model) {
    const storage = new MemoryStorage();
    await writeGeoJson(model, 'a.geojson', { storage });
    // Another encoding than any source's, or the rows would be copied whole.
    await writeShp(model, 'a.dbf', { storage, encoding: 'gb18030' });
    const bytesOf = async (name) => new Uint8Array(await storage.blob(name).arrayBuffer());
    return utf8.decode(await bytesOf('a.geojson')) + utf8.decode(await bytesOf('a.dbf'));
  }
  const texts = strings([...'ab  "\\\t\0#]', ...['é', '語', '🌍'].map(asBytes)], 9);
  const dates = fc.oneof(fc.integer({ min: 20230100, max: 20230332 }).map(String), strings('0 /2', 8));

  test.each([
    ['decimals', ['N', 21, 4], decimals, 'utf-8'],
    ['integers', ['N', 21], decimals, 'utf-8'],
    ['odd numbers', ['N', 5, 1], strings('01.- e*,', 5).map((cell) => cell.padStart(5)), 'utf-8'],
    ['dates', ['D', 8], dates, 'utf-8'],
    ['UTF-8', ['C', 37], texts, 'utf-8'],
    ['UTF-8 that is cut', ['C', 7], texts, 'utf-8'],
    ['windows-1252', ['C', 37], texts, '1252'],
    ['Shift JIS', ['C', 37], texts, '932'],
    ['text of no stated encoding', ['C', 37], texts, undefined],
  ])('%s', async (_, field, cell, encoding) => {
    const model = await open({ dbf: columnOf(field, fc.sample(cell, 1500)) }, { encoding });
    const features = (await all(model)).map((feature) => new Feature(feature.type, null, [feature.get('v')]));
    const decoded = createModel({
      descriptor: model.descriptor,
      async *scan() {
        yield features;
      },
    });
    expect(await written(model)).toBe(await written(decoded));
  });
});

test.each([1, 2, -1])('a header whose length is off by %i does not shift the cells', async (error) => {
  const dbf = table(
    [
      ['n', 'N', 4],
      ['t', 'C', 3],
    ],
    [
      ['  12', 'abc'],
      ['   7', 'de'],
    ],
  );
  dbf.writeUInt16LE(dbf.readUInt16LE(8) + error, 8);
  const log = warningLog();
  const features = await all(open({ dbf }, { onWarning: log.onWarning }));
  expect(features.map(({ properties }) => properties)).toEqual([
    { n: 12, t: 'abc' },
    { n: 7, t: 'de' },
  ]);
  expect(log.codes()).toEqual(['bad-header']);
});

test('padding before the end mark is not taken for a miscounted header', async () => {
  const dbf = Buffer.concat([columnOf(['N', 4], ['  12', '   7']).subarray(0, -1), Buffer.from(' \x1a')]);
  expect((await all(open({ dbf }, { strict: true }))).map((feature) => feature.get('v'))).toEqual([12, 7]);
});
