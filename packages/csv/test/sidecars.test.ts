import { gzipSync } from 'node:zlib';
import { MemoryStorage, parseCrs } from '@geo/core';
import { openCsv, writeCsv } from '@geo/csv';
import { expect, test } from 'vitest';
import { failure, modelOf, point, warningLog } from '#testing';

const [WGS84, DUTCH] = await Promise.all([4326, 28992].map(async (code) => (await parseCrs(code)).toWkt('esri')));
const SHAPEFILE = { 'a.shp': 'shapes', 'a.shx': 'index' };

async function write(name, crs, files, options = {}) {
  const storage = new MemoryStorage(files);
  const model = await modelOf([{ shape: point(5, 52) }], crs);
  const { files: made, warnings } = await writeCsv(model, name, { storage, overwrite: true, ...options });
  return [made, warnings.map(({ code }) => code)];
}

test.each([
  ['a.csv', 28992, { ...SHAPEFILE, 'a.prj': WGS84 }],
  ['a.csv.gz', 4326, { ...SHAPEFILE, 'a.prj': DUTCH }],
  ['a.csv', 4326, { 'A.Shp': 'shapes', 'A.prj': DUTCH }],
  ['a.csv.gz', 4326, { 'a.prj': DUTCH }],
  ['a.csv', 4326, { 'a.csv.gz': gzipSync('x,y'), 'a.prj.gz': gzipSync(DUTCH) }],
  ['a.tsv', 4326, { 'a.csv': 'x,y', 'a.prj': DUTCH }],
  ['a.tsv', 4326, { 'a.csv': 'x,y', 'a.csvt': 'String,Real' }],
])("%s in EPSG:%i doesn't take or replace the sidecar of another file (%#)", async (name, crs, files) => {
  expect((await failure(write(name, crs, files))).code).toBe('refused');
});

test('a sidecar that says the same is shared, and that of a replaced file is replaced', async () => {
  expect(await write('a.csv', 28992, { ...SHAPEFILE, 'a.prj': DUTCH })).toEqual([['a.csv'], []]);
  expect(await write('a.csv', 28992, { 'a.csv': 'x,y', 'a.prj': WGS84 })).toEqual([['a.csv', 'a.prj'], []]);
  expect(await write('a.csv', 28992, { 'a.prj.gz': gzipSync(DUTCH) })).toEqual([['a.csv', 'a.prj'], []]);
  expect(await write('a.tsv', 4326, { 'a.csv': 'x,y', 'a.csvt': '"CoordX",CoordY' })).toEqual([['a.tsv'], []]);
  expect(await write('a.csv.gz', 28992, { 'a.prj.gz': gzipSync(WGS84) })).toEqual([['a.csv.gz', 'a.prj.gz'], []]);
});

test('a new sidecar that will count for another file gives a warning', async () => {
  expect((await write('a.csv', 28992, SHAPEFILE))[1]).toEqual(['shared-sidecar']);
  expect((await write('a.tsv', 4326, { 'a.csv': 'x,y' }, { csvt: true }))[1]).toEqual(['shared-sidecar']);
});

test.each([
  ['lon,lat\n4.9,52.4', { 'a.prj': DUTCH }, 4326, ['ignored-sidecar']],
  ['lon,lat\n155000,463000', { ...SHAPEFILE, 'a.prj': DUTCH }, 28992, []],
  ['x,y\n4.9,52.4', { 'a.prj': DUTCH }, 28992, []],
  ['x,y\n4.9,52.4', { ...SHAPEFILE, 'a.prj': DUTCH }, 28992, ['doubtful-crs']],
  ['WKT\nPOINT (4.9 52.4)', { ...SHAPEFILE, 'a.prj': DUTCH }, 28992, ['doubtful-crs']],
  ['x,y\n155000,463000', { ...SHAPEFILE, 'a.prj': WGS84 }, 4326, ['doubtful-crs']],
  ['WKT\nPOINT (4.9 52.4)', { ...SHAPEFILE, 'a.prj': WGS84 }, 4326, []],
])('a .prj is checked against the coordinates of %j (%#)', async (text, files, epsg, codes) => {
  const log = warningLog();
  await using model = await openCsv('a.csv', { storage: new MemoryStorage({ 'a.csv': text, ...files }), ...log });
  expect([model.crs.epsg, log.codes()]).toEqual([epsg, codes]);
});
