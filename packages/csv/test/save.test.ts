import { createRegistry, load, MemoryStorage, parseCrs } from '@geo/core';
import { csv } from '@geo/csv';
import { expect, test } from 'vitest';
import { all, failure, point, warningLog } from '#testing';

const registry = createRegistry([csv]);

async function saved(content, beside = {}, options = {}) {
  const storage = new MemoryStorage({ 'a.csv': content, ...beside });
  const open = () => registry.open('a.csv', { storage, ...options });
  await registry.save(await load(await open()));
  const [{ shape, properties }] = await all(open());
  return { text: Buffer.from(await storage.blob('a.csv').arrayBuffer()).toString(), shape, properties, storage };
}

test.each([
  'Längengrad;Breitengrad;n\n4,5;51;0,25\n',
  '\ufefflon,lat,n\r\n4.5,51,a\r\n"",,\r\n',
  'geometry,name\n"POINT (1 2)",a\n',
])('saving leaves %j as it is', async (text) => expect((await saved(text)).text).toBe(text));

test('a file that counts degrees west keeps its points in place', async () => {
  expect((await saved('Longitude (°W),Latitude (°N),n\n73.5,45.5,1\n')).text).toBe('lon,lat,n\n-73.5,45.5,1\n');
});

test('what a .csvt says still holds afterwards', async () => {
  const result = await saved('zip,E,N\n12345,155000,463000\n', { 'a.csvt': 'String,CoordX,CoordY' });
  expect(result).toMatchObject({ shape: point(155000, 463000), properties: { zip: '12345' } });
});

test('a file in a code page still reads right with the same options', async () => {
  const bytes = Buffer.from('lon;lat;name\n37,6;55,7;\xcc\xee\xf1\xea\xe2\xe0\n', 'latin1');
  expect((await saved(bytes, {}, { encoding: 'windows-1251' })).properties).toEqual({ name: 'Москва' });
});

test("another file's sidecars are left alone", async () => {
  const prj = (await parseCrs(28992)).toWkt('esri');
  const { storage } = await saved('lon,lat\n4.4,51.2\n', { 'a.prj': prj }, { onWarning: () => undefined });
  expect(await storage.blob('a.prj').text()).toBe(prj);
  const beside = { 'a.tsv': 'n\tlon\tlat\n7\t4.4\t51.2\n', 'a.csvt': 'String,Real,Real' };
  expect((await failure(saved('n,lon,lat\n7,4.4,51.2\n', beside))).code).toBe('refused');
});

test('a table with a curve or a surface is not saved', async () => {
  for (const wkt of ['CIRCULARSTRING (0 0,1 1,2 0)', 'GEOMETRYCOLLECTION (TIN (((0 0,1 0,1 1,0 0))))']) {
    const text = `WKT,a\nPOINT (1 2),1\n"${wkt}",2\n`;
    const storage = new MemoryStorage({ 'a.csv': text });
    const model = await registry.open('a.csv', { storage, ...warningLog() });
    expect((await failure(registry.save(model))).message).toMatch(/curves or surfaces/);
    expect([registry.canSave(model), await storage.blob('a.csv').text()]).toEqual([false, text]);
  }
});
