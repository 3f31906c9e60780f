// What holds for every writer, whatever the model and the destination.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, lstatSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import {
  createFeature,
  createModel,
  createRegistry,
  fromFeatures,
  load,
  MemoryStorage,
  parseCrs,
  reproject,
  select,
} from '@geo/core';
import { geojson, openGeoJson, writeGeoJson } from '@geo/geojson';
import { las, openLas, writeLas } from '@geo/las';
import { mif, openMif, writeMif } from '@geo/mif';
import { openShp, shp, writeShp } from '@geo/shp';
import { svg } from '@geo/svg';
import { mlm, tiles } from '@geo/tiling';
import { describe, expect, test } from 'vitest';
import { all, failure, fixture, geo, geoBin, modelOf, point, polygon, scratch, serve, square } from '#testing';

const registry = createRegistry([shp, geojson, mif, las, svg, tiles, mlm]);
const extensions = ['shp', 'geojson', 'mif', 'las', 'svg', 'summary', 'mlm'];
const pointAt = (k) =>
  createFeature({ shape: point(-100 + k / 100, 40 + (k % 7), { z: k }), properties: { height: k } });

describe.each(extensions)('.%s', (extension) => {
  test.each([
    ['one iterator', (batches) => () => batches],
    [
      'a drained queue',
      (batches) =>
        async function* () {
          yield* batches;
        },
    ],
  ])('is written whole from %s, also when reprojected', async (_, scanOf) => {
    const batches = (async function* () {
      for (let k = 0; k < 200; k++) yield [pointAt(k)];
    })();
    const model = createModel({
      descriptor: { format: 'x', displayName: 'x' },
      crs: await parseCrs(4267),
      scan: scanOf(batches),
    });
    const { count } = await registry.write(model, `a.${extension}`, { storage: new MemoryStorage(), crs: 3857 });
    expect(count).toBe(200);
  });

  test('asks a filter once for each feature', async () => {
    let calls = 0;
    const model = select(
      await modelOf(
        Array.from({ length: 9 }, (_, k) => pointAt(k)),
        4269,
      ),
      { filter: () => calls++ % 2 === 0 },
    );
    const { count } = await registry.write(await reproject(model, 4326), `a.${extension}`, {
      storage: new MemoryStorage(),
    });
    expect([count, calls]).toEqual([5, 9]);
  });
});

test('a second read of a used iterator is an error', async () => {
  const batches = (async function* () {
    yield [pointAt(1)];
  })();
  const model = createModel({ descriptor: { format: 'x', displayName: 'x' }, scan: () => batches });
  await all(model);
  expect((await failure(all(model))).message).toContain('only once');
});

test('MIF leaves out the rings that rounding collapses', async () => {
  const storage = new MemoryStorage();
  const shapes = [polygon(square(0, 0, 0.01)), polygon(square(0, 0, 1), square(0.5, 0.5, 0.01))];
  const { warnings } = await writeMif(await modelOf(shapes.map((shape) => ({ shape }))), 'a.mif', {
    storage,
    decimals: 1,
  });
  expect((await all(openMif('a.mif', { storage }))).map(({ shape }) => shape)).toEqual([
    null,
    polygon(square(0, 0, 1)),
  ]);
  expect(warnings).toMatchObject([{ code: 'collapsed-ring', count: 2 }]);
});

test.each([
  [3e8, 'standard'],
  [-5, 'standard'],
  [4000, 'week'],
])('LAS by way of a shapefile keeps its standard properties, and %d as %s time', async (gpsTime, kind) => {
  const storage = new MemoryStorage();
  const properties = {
    classification: 6,
    classificationFlags: 2,
    returnNumber: 2,
    numberOfReturns: 3,
    pointSourceId: 9,
    edgeOfFlightLine: true,
    gpsTime,
  };
  await writeShp(await modelOf([{ shape: point(1, 2, { z: 3 }), properties }]), 'a.shp', { storage });
  await writeLas(await openShp('a.shp', { storage }), 'a.las', { storage });
  const cloud = await openLas('a.las', { storage });
  expect((await all(cloud))[0].properties).toMatchObject(properties);
  expect(cloud.descriptor).toMatchObject({ gpsTimeType: kind, recordLength: 30 });
});

describe("where an open file can't be replaced, as on Windows", () => {
  function lockingStorage(busyRenames) {
    const files = new MemoryStorage({ 'a.geojson': '{"type":"Point","coordinates":[1.25,2]}' });
    let open = 0;
    let busy = busyRenames;
    const storage = {
      async open(name) {
        const source = await files.open(name);
        if (source) open++;
        return source && { ...source, close: async () => void open-- };
      },
      create: (name) => files.create(name),
      remove: (name) => files.remove(name),
      rename: (from, to) =>
        open || busy-- > 0
          ? Promise.reject(Object.assign(new Error('busy'), { code: 'EPERM' }))
          : files.rename(from, to),
    };
    return { files, storage };
  }

  test.each([
    ['a file', (model) => model, 0],
    ['a copy in memory', load, 0],
    ['a file that a scanner holds for a moment', (model) => model, 3],
  ])('%s is written onto itself', async (_, prepare, busyRenames) => {
    const { files, storage } = lockingStorage(busyRenames);
    const model = await prepare(await openGeoJson('a.geojson', { storage }));
    await writeGeoJson(model, 'a.geojson', { storage, overwrite: true, decimals: 0 });
    expect(await files.blob('a.geojson').text()).toContain('[1,2]');
  });
});

test.runIf(process.platform === 'linux')('a pipe, or a link to one or to a descriptor, is never replaced', () => {
  const path = scratch();
  spawnSync('mkfifo', [path('pipe')]);
  symlinkSync(path('pipe'), path('to-pipe'));
  symlinkSync('/proc/self/fd/1', path('to-output'));
  const output = openSync(path('output'), 'w');
  for (const name of ['pipe', 'to-pipe', 'to-output']) {
    const args = ['convert', fixture('countries.shp'), path(name), '--to', 'geojson', '--overwrite'];
    expect([geo(args, { stdio: ['ignore', output, 'pipe'] }).status, lstatSync(path(name)).isFile()]).toEqual([
      1,
      false,
    ]);
  }
  closeSync(output);
});

test('the command goes through the proxy of the environment, except for NO_PROXY', async () => {
  const [origin, proxy] = [await serve(fixture('')), await serve(fixture(''))];
  const run = async (NO_PROXY) => {
    const env = { PATH: process.env.PATH, HTTP_PROXY: proxy.url, NO_PROXY };
    const [status] = await once(
      spawn(process.execPath, [geoBin, 'info', `${origin.url}/countries.shp`], { env, stdio: 'ignore' }),
      'exit',
    );
    return [status, origin.requests.splice(0).length > 0, proxy.requests.splice(0).length > 0];
  };
  expect(await run('')).toEqual([0, false, true]);
  expect(await run('127.0.0.1')).toEqual([0, true, false]);
});

test.each(['gpkg', 'fgb', 'csv'])(
  'a .dbf is the same whether the cells of a .%s are copied or written as values',
  (kind) => {
    const path = scratch();
    const names = ['Straße', 'a "b"', '東京', '😀', 'é'.repeat(127), 'é'.repeat(128), '', null];
    const features = names.map((name, k) => ({
      type: 'Feature',
      geometry: { type: 'Point', coordinates: [1, 2] },
      properties: { name, day: k ? '2024-05-17' : null, time: '2024-05-17T08:30:00Z' },
    }));
    writeFileSync(path('a.geojson'), JSON.stringify({ type: 'FeatureCollection', features }));
    for (const words of [`a.geojson a.${kind}`, `a.${kind} copied.shp`, `a.${kind} b.geojson`, 'b.geojson values.shp'])
      expect(geo(['convert', ...words.split(' '), '--select', 'name,day,time'], { cwd: path() }).status).toBe(0);
    const read = (name) => JSON.parse(geo(['convert', path(name), '-', '--select', 'name,day,time']).stdout).features;
    expect(read('copied.shp')).toEqual(read('values.shp'));
    expect(read('copied.shp').map(({ properties }) => properties.name)).toEqual([
      ...names.slice(0, 5),
      names[4],
      null,
      null,
    ]);
    expect(geo(['info', path('copied.shp')]).stdout).toMatch(/day +date/);
  },
);

test.each(['Straße', 'a "b"', '東京', '😀', 'x'.repeat(254), null])(
  'MIF is the same whether %s is copied from a table or written as a value',
  async (name) => {
    const path = scratch();
    const features = [
      { shape: point(1, 2), properties: { name, day: '2024-05-17' } },
      { shape: point(3, 4), properties: { name: 'é', day: null } },
    ];
    await writeGeoJson(fromFeatures(features), path('a.geojson'));
    await writeShp(await openGeoJson(path('a.geojson')), path('a.shp'));
    const model = await openShp(path('a.shp'));
    await writeMif(model, path('copied.mif'));
    await writeMif(select(model, { filter: (feature) => Boolean(feature.properties) }), path('values.mif'));
    for (const extension of ['mif', 'mid'])
      expect(readFileSync(path(`copied.${extension}`))).toEqual(readFileSync(path(`values.${extension}`)));
    expect((await all(await openMif(path('copied.mif')))).map(({ properties }) => properties)).toEqual(
      features.map(({ properties }) => properties),
    );
  },
);
