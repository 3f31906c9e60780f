import { readFileSync, writeFileSync } from 'node:fs';
import { reproject, select, writeModel } from '@geo/core';
import { openShp, rawRecords } from '@geo/shp';
import { expect, test } from 'vitest';
import { all, box, fixture, modelOf, scratch } from '#testing';
import { open, pathRecord, pointRecord, shapes, table } from './build.js';

const countries = fixture('countries.shp');

test('entries written back in order give the same files', async () => {
  const path = scratch();
  const model = await openShp(countries);
  const raw = rawRecords(model);
  await writeModel(model, path('copy.shp'), {}, { extension: 'shp' }, (output) =>
    raw.write(output, raw.entries(), model.bounds),
  );
  await model.close();
  for (const extension of ['shp', 'shx', 'dbf', 'prj', 'cpg']) {
    expect(readFileSync(path(`copy.${extension}`)).equals(readFileSync(fixture(`countries.${extension}`)))).toBe(true);
  }
});

test('a header that the source miscounts is right in the copy', async () => {
  const path = scratch();
  const dbf = table([['n', 'N', 2]], [[' 7']]);
  const raw = rawRecords(await open({ ...shapes(1, [pointRecord(1, 2)]), dbf: Buffer.from(dbf).fill(66, 8, 9) }));
  await writeModel(await modelOf([]), path('copy.shp'), {}, { extension: 'shp' }, (output) =>
    raw.write(output, raw.entries(), undefined),
  );
  expect(readFileSync(path('copy.dbf'))).toEqual(dbf);
});

test('measures are the boxes of the features and add up to the size of the file', async () => {
  const model = await openShp(countries);
  const numbers = [];
  for await (const measures of rawRecords(model).measure()) numbers.push(...measures);
  const boxes = (await all(model)).flatMap(({ bounds }) => [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY]);
  await model.close();
  expect(numbers.filter((_, k) => k % 5 < 4)).toEqual(boxes);
  expect(numbers.reduce((sum, bytes, k) => (k % 5 === 4 ? sum + bytes : sum), 100)).toBe(
    readFileSync(countries).length,
  );
});

test.each([
  ['a selection', async () => select(await openShp(countries), { limit: 3 })],
  ['a reprojected view', async () => reproject(await openShp(countries), 'EPSG:4269')],
  ['a window', () => openShp(countries, { bounds: box(0, 0, 9, 9) })],
  ['some fields', () => openShp(countries, { fields: [] })],
  ['no attributes', () => openShp(countries, { attributes: false })],
  ['a salvaged file', () => openShp(countries, { salvage: true })],
  ['a lone table', () => openShp(fixture('countries.dbf'))],
])('%s has no raw records', async (_name, open) => {
  const model = await open();
  expect(rawRecords(model)).toBeUndefined();
  await model.close();
});

test('measures that are missing are copied as they were stored', async () => {
  const path = scratch();
  const records = Array(100).fill(pathRecord(23, [[0, 0, 1, 1]], { m: [5, -1e39] }));
  const files = { ...shapes(23, records), dbf: table([['n', 'N', 2]], Array(100).fill([' 7'])) };
  for (const [extension, bytes] of Object.entries(files)) writeFileSync(path(`a.${extension}`), bytes);
  const model = await openShp(path('a.shp'));
  const raw = rawRecords(model);
  await writeModel(model, path('copy.shp'), {}, { extension: 'shp' }, (output) =>
    raw.write(output, raw.entries(), model.bounds),
  );
  await model.close();
  expect(readFileSync(path('copy.shp')).subarray(100)).toEqual(files.shp.subarray(100));
});
