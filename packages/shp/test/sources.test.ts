import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { MemoryStorage, parseCrs } from '@geo/core';
import { openShp } from '@geo/shp';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fixture, point, scratch, warningLog } from '#testing';
import { open, pointRecord, shapes, table } from './build.js';

const prj = readFileSync(fixture('countries.prj'));
const layer = (name) => ({ ...shapes(1, [pointRecord(1, 2)]), dbf: table([['name', 'C', 9]], [[name]]), prj });
const named = (stem, files, rename = (name) => name, pack = (bytes) => bytes) =>
  Object.fromEntries(Object.entries(files).map(([extension, bytes]) => [rename(`${stem}.${extension}`), pack(bytes)]));

async function expectLayer(opening, name = 'one') {
  const model = await opening;
  expect([model.crs?.epsg, model.count]).toEqual([4326, 1]);
  expect(await all(model)).toMatchObject([{ shape: point(1, 2), properties: { name } }]);
  await model.close();
}

describe('sources', () => {
  test('a path or file URL with odd characters, and sidecars in any case', async () => {
    const path = scratch();
    mkdirSync(path('a b#%é'));
    const { shp, shx, dbf } = layer('one');
    for (const [name, bytes] of Object.entries({ 'v1.2.Shp': shp, 'v1.2.SHX': shx, 'V1.2.Dbf': dbf, 'v1.2.pRj': prj }))
      writeFileSync(path(`a b#%é/${name}`), bytes);
    await expectLayer(openShp(path('a b#%é/v1.2.Shp')));
    await expectLayer(openShp(pathToFileURL(path('a b#%é/v1.2.Shp'))));
  });

  test('a list of files', () =>
    expectLayer(openShp(Object.entries(named('x', layer('one'))).map(([name, bytes]) => new File([bytes], name)))));

  test('bare bytes, a Blob and a stream', async () => {
    const { shp } = layer('one');
    for (const source of [shp, new Blob([shp]), new Blob([shp]).stream()])
      expect((await all(openShp(source)))[0].shape).toEqual(point(1, 2));
  });

  test('gzip files', () =>
    expectLayer(
      openShp('x.shp.gz', { storage: new MemoryStorage(named('x', layer('one'), (name) => `${name}.gz`, gzipSync)) }),
    ));

  test.each([0, 6])('a zip at level %i with folders and Mac extras', (level) => {
    const zip = zipSync(
      {
        ...named('data/X', layer('one'), (name) => name.toUpperCase()),
        '__MACOSX/DATA/._X.SHP': Buffer.from('junk'),
        'codes.dbf': layer('t').dbf,
      },
      { level },
    );
    return expectLayer(openShp(new File([zip], 'a.zip')));
  });

  test('a zip of several layers needs a choice', async () => {
    const zip = new File([zipSync({ ...named('roads', layer('one')), ...named('b/rivers', layer('two')) })], 'a.zip');
    expect((await failure(openShp(zip))).message).toMatch(/^a\.zip: .*--layer.*: roads, rivers$/);
    expect((await failure(openShp(zip, { layer: 'lakes' }))).code).toBe('not-found');
    await expectLayer(openShp(zip, { layer: 'Rivers' }), 'two');
  });

  test('a damaged or cut zip is an error', async () => {
    const zip = Buffer.from(zipSync(named('x', layer('one'))));
    expect((await failure(openShp(zip.subarray(0, -30)))).code).toBe('truncated');
    zip[zip.indexOf('PK\x01\x02') + 16] ^= 1;
    expect(await failure(all(openShp(zip)))).toMatchObject({ code: 'malformed', file: 'input/x.shp' });
  });

  test.each([
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\n', 'Git LFS pointer'],
    ['\n<!DOCTYPE html><html><body>404</body></html>', 'HTML page'],
    ['{"type": "FeatureCollection"}', 'JSON text, not a shapefile'],
    ['', 'empty'],
  ])('%j is named for what it is', async (text, kind) => {
    expect((await failure(open({ shp: Buffer.from(text) }))).message).toMatch(new RegExp(`^a\\.shp: .*${kind}`));
  });

  test('opening reads headers only', async () => {
    const files = new MemoryStorage(
      named('a', {
        ...shapes(1, Array(20_000).fill(pointRecord(1, 2))),
        dbf: table([['n', 'C', 20]], Array(20_000).fill(['x'])),
        cpg: 'UTF-8',
      }),
    );
    let bytes = 0;
    const counted = (file) =>
      file && {
        size: file.size,
        read: (offset, length) =>
          file.read(offset, length).finally(() => {
            bytes += length;
          }),
      };
    const model = await openShp('a.shp', { storage: { open: (name) => files.open(name).then(counted) } });
    expect(model.count).toBe(20_000);
    expect(bytes).toBeLessThan(13_000);
  });

  test('changing a shape changes neither its source nor a later read', async () => {
    const bytes = readFileSync(fixture('countries.shp'));
    const storage = new MemoryStorage({ 'a.shp': bytes, 'a.shx': readFileSync(fixture('countries.shx')) });
    for (const model of [await openShp('a.shp', { storage }), await openShp(fixture('countries.shp'))]) {
      const shapes = (await all(model)).map(({ shape }) => shape);
      const before = shapes.map(({ coords }) => coords.slice());
      for (const { coords } of shapes) coords.fill(0);
      expect((await all(model)).map(({ shape }) => shape.coords)).toEqual(before);
      await model.close();
    }
  });

  test('the bounds option opens a part', async () => {
    expect((await all(openShp(fixture('countries.shp'), { bounds: box(134, -26, 135, -25) }))).map(String)).toEqual([
      'Australia',
    ]);
  });
});

describe('the CRS', () => {
  const { shp } = layer('one');
  const epsg = async (files, options) => (await open({ shp, ...files }, options)).crs?.epsg;

  test('is the option, else the resolver, else the .prj, else the default', async () => {
    expect(await epsg({})).toBeUndefined();
    expect(await epsg({}, { defaultCrs: 28992 })).toBe(28992);
    expect(await epsg({ prj }, { defaultCrs: 28992 })).toBe(4326);
    expect(await epsg({ prj: 'ours' }, { resolveCrs: (text) => (text === 'ours' ? 2056 : undefined) })).toBe(2056);
    expect(await epsg({ prj }, { resolveCrs: () => 2056, crs: 'EPSG:3857' })).toBe(3857);
  });

  test('is read from a .prj however it was saved', async () => {
    const wkt = (await parseCrs(31370)).toWkt('esri');
    for (const saved of [
      `\ufeff${wkt}\r\n`,
      Buffer.from(`\ufeff${wkt}`, 'utf16le'),
      `\n${wkt.replaceAll(',', ',\r')}\x1a`,
      wkt.toLowerCase(),
    ]) {
      expect(await epsg({ prj: saved }, { strict: true })).toBe(31370);
    }
  });

  test('that is not understood is a warning, and the file still reads', async () => {
    const log = warningLog();
    const model = await open({ shp, prj: 'PROJCS["cut' }, log);
    expect([model.crs.kind, (await all(model)).length]).toEqual(['unknown', 1]);
    expect(log.warnings).toMatchObject([{ code: 'unknown-crs', file: 'a.prj' }]);
  });
});
