import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { createRegistry, MultilevelModel, parseCrs } from '@geo/core';
import { writeGeoJson } from '@geo/geojson';
import { openShp, writeShp } from '@geo/shp';
import { mlm, openMlm } from '@geo/tiling';
import { describe, expect, onTestFinished, test } from 'vitest';
import { all, box, failure, modelOf, point, scratch } from '#testing';
import { WatchedStorage } from './helpers.ts';

const PREFIX = 'TLcdMultilevelRegularTiledModelDecoder.';
const FILES = { world: [2, 1], sw: [1, 0.5], ne: [3, 1.5] };

/** One tile, and below it two by two with gaps. `base` is what everything is counted from. */
function keys(base = 0, changes = {}) {
  const level = (number, range, size, files) => {
    const own = {
      llx: 0,
      lly: 0,
      modelWidth: '4.0',
      modelHeight: '2.0E0',
      range,
      noOfTileRows: size,
      noOfTileColumns: size,
    };
    const named = files.map((file, k) => [`fileName.${base + k}.${base + k}`, `${file}.shp`]);
    return [...Object.entries(own), ...named].map(([key, value]) => [`level${base + number}.${key}`, value]);
  };
  const general = { displayName: 'Demo', sourceName: 'survey', typeName: 'Roads', noLevels: 2 };
  const levels = Object.fromEntries([...level(0, 100, 1, ['world']), ...level(1, 10, 2, ['sw', 'ne'])]);
  const entries = Object.entries({ ...general, ...levels, ...changes }).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [PREFIX + key, value]));
}
const textOf = (values) =>
  Object.entries(values)
    .map(([key, value]) => `${key} = ${value}\n`)
    .join('');
const tileOf = (name, crs) => modelOf([{ shape: point(...FILES[name]), properties: { name } }], crs);

async function stored(values, { folder = 'data/', crs = undefined } = {}) {
  const storage = new WatchedStorage({ 'data/a.mlm': textOf(values) });
  for (const name of Object.keys(FILES)) await writeShp(await tileOf(name, crs), `${folder}${name}.shp`, { storage });
  return storage;
}
const open = async (values, options = {}, where = {}) =>
  openMlm('data/a.mlm', { storage: await stored(values, where), ...options });
const names = async (model, query) => (await all(model, query)).map(String);

describe('levels and grids', () => {
  test.each([0, 1])('counted from %i', async (base) => {
    const storage = await stored(keys(base));
    await using model = await openMlm('data/a.mlm', { storage, strict: true });
    expect(model).toBeInstanceOf(MultilevelModel);
    expect(model).toMatchObject({ ranges: [100, 10, 0], cumulative: false, bounds: box(0, 0, 4, 2), count: undefined });
    expect(model.descriptor).toMatchObject({
      format: 'MLM',
      displayName: 'Demo',
      typeName: 'Roads',
      madeFrom: 'survey',
    });
    expect(await names(model, { precision: 101 })).toEqual([]);
    expect(await names(model, { precision: 100 })).toEqual(['world']);
    expect(await names(model, { precision: 10, bounds: box(0, 0, 1.9, 2) })).toEqual(['sw']);
    expect(storage.opened).not.toContain('data/ne.shp');
    expect(await names(model, { bounds: box(3, 1.5, 3, 1.5), where: "name = 'ne'" })).toEqual(['ne']);
  });

  test('a tile is found whichever way it is counted, where nothing tells', async () => {
    const lone = {
      'level0.noOfTileRows': 2,
      'level0.noOfTileColumns': 2,
      'level0.fileName.0.0': undefined,
      noLevels: 1,
    };
    const gone = { 'level1.fileName.0.0': undefined, 'level1.fileName.1.1': undefined };
    for (const name of ['sw', 'ne']) {
      const model = open(keys(0, { ...lone, ...gone, 'level0.fileName.1.1': `${name}.shp` }));
      expect(await names(model, { bounds: box(...FILES[name], ...FILES[name]) })).toEqual([name]);
    }
  });

  test('cumulative, overall bounds and the extremes of range', async () => {
    const overall = { llx: -1, lly: -2, modelWidth: 9, modelHeight: 9 };
    await using model = await open(
      keys(0, { cumulative: 'TRUE', 'level0.range': 'Infinity', 'level1.range': 0, ...overall }),
    );
    expect(model.bounds).toEqual(box(-1, -2, 8, 7));
    expect(await names(model, { precision: 0 })).toEqual(['world', 'sw', 'ne']);
    expect(await names(model, { precision: 1e-9 })).toEqual(['world']);
  });

  test.each([
    ...['noLevels', 'level0.llx', 'level1.modelHeight', 'level1.range', 'level0.noOfTileRows'].map((key) => [
      { [key]: undefined },
      `${PREFIX}${key} is missing`,
    ]),
    [
      { noLevels: 0 },
      'line 4: the key TLcdMultilevelRegularTiledModelDecoder.noLevels is "0", not a whole number of 1',
    ],
    [{ noLevels: 3 }, 'level2.llx is missing'],
    [{ noLevels: 65 }, 'levels limit'],
    [{ llx: 1 }, 'Decoder.lly is missing'],
    [{ 'level0.lly': '1,5' }, 'is "1,5", not a number'],
    [{ 'level1.range': 100 }, 'not a precision below 100'],
    [{ cumulative: 'perhaps' }, 'not true or false'],
    [{ 'level1.fileName.2.0': 'sw.shp' }, 'level1.fileName.2.0 is outside a grid of 2 rows'],
    [{ 'level1.fileName.x': 'sw.shp' }, 'does not end in .ROW.COLUMN'],
    [{ pyramidVersion: 2 }, 'needs a newer'],
  ])('%o is an error', async (changes, message) => {
    expect((await failure(open(keys(0, changes)))).message).toContain(message);
  });

  test('limits hold for tiles, and a missing tile is named', async () => {
    expect((await failure(open(keys(), { limits: { tiles: 2 } }))).code).toBe('limit');
    const error = await failure(all(open(keys(0, { 'level1.fileName.1.1': 'gone.shp' }))));
    expect(error).toMatchObject({ code: 'not-found', file: 'data/gone.shp' });
  });
});

describe('files', () => {
  test.each([
    [{ directoryPath: 'tiles' }, 'data/tiles/'],
    [{ directoryPath: '..\\\\other\\\\' }, 'other/'],
    [{ directoryPath: '.' }, 'data/'],
    [{ directoryPath: '/top' }, '/top/'],
    [{ directoryPath: 'a', 'level0.directoryPath': 'b', 'level1.directoryPath': './b/' }, 'data/a/b/'],
    [{ directoryPath: 'a', 'level0.directoryPath': 'a/b', 'level1.directoryPath': 'a/b' }, 'data/a/b/'],
  ])('%o leads to %s', async (changes, folder) => {
    expect(await names(open(keys(0, changes), {}, { folder }))).toEqual(['sw', 'ne']);
  });

  test('the manifest is Latin-1, or UTF-8 where it is valid as that', async () => {
    const storage = await stored({});
    for (const encoding of ['latin1', 'utf8']) {
      storage.set('data/a.mlm', Buffer.from(textOf(keys(0, { displayName: 'Zürich \\u20ac' })), encoding));
      await using model = await openMlm('data/a.mlm', { storage, strict: true });
      expect(model.descriptor.displayName).toBe('Zürich €');
    }
  });

  test('tiles are of any registered format', async () => {
    const storage = await stored(keys(0, { 'level1.fileName.0.0': 'sw.geojson', 'level1.fileName.1.1': 'ne.mine' }));
    await writeGeoJson(await tileOf('sw'), 'data/sw.geojson', { storage });
    storage.set('data/ne.mine', 'mine');
    expect((await failure(all(openMlm('data/a.mlm', { storage })))).code).toBe('unsupported');
    const registry = createRegistry([mlm, { name: 'Mine', extensions: ['mine'], open: () => tileOf('ne') }]);
    expect(await names(registry.open('data/a.mlm', { storage }))).toEqual(['sw', 'ne']);
    expect(await names(registry.open('data/a.mlm', { storage, format: 'mlm' }))).toEqual(['sw', 'ne']);
  });

  test('on the disk, by path and by URL', async () => {
    const path = scratch();
    for (const name of Object.keys(FILES)) await writeShp(await tileOf(name), path(`a #1/50% é/${name}.shp`));
    const properties = keys(0, { directoryPath: '50% é' });
    writeFileSync(path('a #1/a.mlm'), textOf(properties));
    for (const source of [path('a #1/a.mlm'), pathToFileURL(path('a #1/a.mlm'))]) {
      expect(await names(openMlm(source))).toEqual(['sw', 'ne']);
      expect(await names(openMlm(source, { properties }))).toEqual(['sw', 'ne']);
    }
  });

  test("a manifest that is given as bytes can't reach the disk", async () => {
    const path = scratch();
    for (const name of Object.keys(FILES)) await writeShp(await tileOf(name), path(`${name}.shp`));
    const bytes = new TextEncoder().encode(textOf(keys(0, { directoryPath: path() })));
    expect((await failure(openMlm(bytes))).code).toBe('not-found');
  });

  test("a remote manifest gets its tiles from its server, and can't name local files", async () => {
    const storage = await stored(keys());
    const server = createServer(async ({ url }, response) => {
      const [name, query] = url.slice(1).split('?');
      if (query === 'key=1' && storage.blob(name)) response.end(await storage.bytes(name));
      else response.writeHead(404).end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => server.close().closeAllConnections());
    const url = `http://127.0.0.1:${server.address().port}/data/a.mlm?key=1`;
    expect(await names(openMlm(url))).toEqual(['sw', 'ne']);
    const local = scratch()('sw.shp');
    for (const name of [local, pathToFileURL(local).href, 'C\\:\\\\sw.shp']) {
      for (const key of ['directoryPath', 'level1.fileName.0.0']) {
        storage.set('data/a.mlm', textOf(keys(0, { [key]: name })));
        expect((await failure(openMlm(url))).code).toBe('refused');
      }
    }
  });
});

describe('the CRS', () => {
  const epsg = async (changes, options, crs) => (await open(keys(0, changes), options, { crs })).crs?.epsg;

  test('is that of the caller, the manifest, the tiles or the default, in that order', async () => {
    expect(await epsg({ crs: 'EPSG:3857' }, { crs: 28992, defaultCrs: 4269 }, 4326)).toBe(28992);
    expect(await epsg({ crs: 'EPSG:3857' }, { defaultCrs: 4269 }, 4326)).toBe(3857);
    expect(await epsg({}, { defaultCrs: 4269 }, 4326)).toBe(4326);
    expect(await epsg({}, { defaultCrs: 4269 })).toBe(4269);
    expect(await epsg({}, {})).toBeUndefined();
  });

  test('may lie beside the manifest', async () => {
    const storage = await stored(keys(), { crs: 4326 });
    storage.set('data/a.prj', (await parseCrs(3857)).toWkt('esri'));
    expect((await openMlm('data/a.mlm', { storage })).crs.epsg).toBe(3857);
  });
});

describe('hooks', () => {
  const fixed = (name) => () => tileOf(name);

  test('a class key selects only what the caller registered', async () => {
    const withClass = (name) => keys(0, { 'ILcdTileDecoder.class': name });
    const decoders = { 'com.example.A': fixed('world') };
    expect(await names(open(withClass('com.example.A'), { decoders, defaultDecoder: fixed('ne') }))).toEqual([
      'world',
      'world',
    ]);
    expect(await names(open(withClass('com.example.B'), { decoders, defaultDecoder: fixed('ne') }))).toEqual([
      'ne',
      'ne',
    ]);
    for (const name of ['constructor', '__proto__', './decoder.js'])
      expect(await names(open(withClass(name), { decoders }))).toEqual(['sw', 'ne']);
    expect(await names(open(keys(), { defaultDecoder: openShp }))).toEqual(['sw', 'ne']);
  });

  test('a provider is asked for the cells that a query touches', async () => {
    const asked = [];
    const provider = (request) => {
      asked.push(request);
      return request.row === request.column ? tileOf(request.row ? 'ne' : 'sw') : undefined;
    };
    const values = keys(1, { 'level2.ILcdTileProvider.class': 'P', 'level2.fileName.1.1': undefined });
    await using model = await open(values, { tileProviders: { P: provider } });
    asked.length = 0;
    expect(await names(model, { bounds: box(3, 0, 3, 2) })).toEqual(['ne']);
    expect(asked).toEqual([
      { level: 1, row: 0, column: 1, bounds: box(2, 0, 4, 1), name: undefined },
      { level: 1, row: 1, column: 1, bounds: box(2, 1, 4, 2), name: 'data/ne.shp' },
    ]);
  });

  test('a level without files needs its provider', async () => {
    const values = keys(0, { 'level0.ILcdTileProvider.class': 'P', 'level0.fileName.0.0': undefined });
    expect((await failure(open(values))).message).toContain('level0.ILcdTileProvider.class selects "P"');
  });

  test('the descriptor can be added to, and the properties given', async () => {
    const storage = await stored({});
    const describe = ({ typeName }, properties) => ({ displayName: typeName, owner: properties[`${PREFIX}owner`] });
    const properties = new Map(Object.entries(keys(0, { owner: 'us' })));
    await using model = await openMlm('data/none.mlm', { storage, properties, describe });
    expect(model.descriptor).toMatchObject({ displayName: 'Roads', owner: 'us' });
    expect(await names(model)).toEqual(['sw', 'ne']);
  });
});
