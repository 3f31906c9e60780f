import { MemoryStorage } from '@geo/core';
import { openCsv, writeCsv } from '@geo/csv';
import { expect, test } from 'vitest';
import { all, failure, fc, gdalTest, line, modelOf, point, polygon, readWithGdal, scratch, square } from '#testing';

async function write(features, options = {}, crs = 4326, name = 'a.csv') {
  const { storage = new MemoryStorage() } = options;
  const { warnings } = await writeCsv(await modelOf(features, crs), name, { ...options, storage });
  const text = Buffer.from(await storage.blob(name).arrayBuffer()).toString();
  return { text, storage, codes: warnings.map(({ code }) => code) };
}

test('points become coordinates, and other shapes WKT', async () => {
  const points = [{ shape: point(1.5, 2, { z: 3 }), properties: { a: 'x' } }, { shape: null }];
  expect((await write(points)).text).toBe('lon,lat,z,a\n1.5,2,3,x\n"",,,\n');
  expect((await write([{ shape: point(1, 2) }, { shape: line([1, 2, 3, 4]), id: 7 }])).text).toBe(
    'WKT,id\n"POINT (1 2)",\n"LINESTRING (1 2,3 4)",7\n',
  );
  expect((await write([{ properties: { list: [1, 'a'], ok: true } }])).text).toBe('list,ok\n"[1,""a""]",true\n');
});

test('the delimiter, the decimal mark and the byte-order mark', async () => {
  const features = [{ shape: point(1.5, 2), properties: { a: 0.25 } }];
  expect((await write(features, { decimalMark: ',', bom: true })).text).toBe('\ufefflon;lat;a\n1,5;2;0,25\n');
  expect((await write(features, { decimalMark: ',', delimiter: ',' })).text).toBe('lon,lat,a\n"1,5",2,"0,25"\n');
  expect((await write(features, {}, 4326, 'a.tsv')).text).toBe('lon\tlat\ta\n1.5\t2\t0.25\n');
  expect((await failure(write(features, { delimiter: '"' }))).code).toBe('invalid-argument');
});

test('formulas are guarded, in names too, but signed numbers are not', async () => {
  const features = ['=1+1', '@A1', ' +A1', '-3', -3].map((value) => ({ properties: { '=n': value } }));
  expect(await write(features)).toMatchObject({
    text: `"'=n"\n"'=1+1"\n"'@A1"\n"' +A1"\n"-3"\n-3\n`,
    codes: ['guarded-formula'],
  });
  expect(await write(features.slice(0, 1), { guardFormulas: false })).toMatchObject({
    text: '"=n"\n"=1+1"\n',
    codes: [],
  });
});

test('a .prj is written for another CRS, and goes when it would mislead', async () => {
  const features = [{ shape: point(155000, 463000) }];
  const { storage, text } = await write(features, {}, 28992);
  expect([text, (await openCsv('a.csv', { storage })).crs?.epsg]).toEqual(['x,y\n155000,463000\n', 28992]);
  await write([{ shape: point(5, 52) }], { storage, overwrite: true });
  expect(storage.names).toEqual(['a.csv']);
});

test('properties that look like geometry come back as properties', async () => {
  for (const properties of [{ lon: 7, lat: 8 }, { x: 7, y: 8 }, { Z: 5 }, { WKT: 'POINT (7 8)' }]) {
    for (const shape of [point(1, 2), line([1, 2, 3, 4])]) {
      const [back] = await all(openCsv('a.csv', { storage: (await write([{ shape, properties }])).storage }));
      expect([back.shape, back.properties]).toEqual([shape, properties]);
    }
  }
});

test('cells that are copied undecoded give what their values give', async () => {
  const cells = [
    '1;1.5;a',
    '-20;1.50;"b\\c"',
    ';2;""',
    '0;0.0000001;=x',
    '12345678901234567;-3.25;"d""e"',
    'NA;1,234.5;" f"',
  ];
  const model = await openCsv(new Blob([`i;n;t\n${cells.join('\n')}`]));
  const storage = new MemoryStorage();
  await writeCsv(model, 'a.csv', { storage });
  const decoded = (await all(model)).map(({ properties }) => ({ properties }));
  expect(await storage.blob('a.csv').text()).toBe((await write(decoded)).text);
});

test.each([
  [line([1, 2, 3, 4]), ''],
  [null, 'a|b'],
])('a lone column of text beside the shape %j comes back with %j', async (shape, text) => {
  const { storage } = await write([
    { shape, properties: { text } },
    { shape, properties: { text } },
  ]);
  expect((await all(openCsv('a.csv', { storage }))).map(({ properties }) => properties)).toEqual([{ text }, { text }]);
});

test('with a .csvt, any text comes back as it was', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1 ",;|\t\r\n=é.') });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.option(text), { minLength: 1 }),
      fc.constantFrom(',', ';', 'tab'),
      async (texts, delimiter) => {
        const features = texts.map((text) => ({ shape: point(1, 2), properties: { text } }));
        const { storage } = await write(features, { delimiter, csvt: true, guardFormulas: false });
        expect((await all(openCsv('a.csv', { storage }))).map((feature) => feature.get('text'))).toEqual(texts);
      },
    ),
  );
});

gdalTest('GDAL reads the shapes and the types', async () => {
  const file = scratch()('a.csv');
  const shape = polygon(square(0, 0, 4), square(1, 1, 1));
  await writeCsv(await modelOf([{ shape, properties: { n: 2, text: 'a,"b"\nc' } }], 4326), file, { csvt: true });
  const [{ geometry, properties }] = readWithGdal(file).features;
  expect(geometry.coordinates.flat(2)).toEqual([...shape.coords]);
  expect(properties).toMatchObject({ n: 2, text: 'a,"b"\nc' });
});
