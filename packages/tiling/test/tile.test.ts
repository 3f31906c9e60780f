import { readdirSync, readFileSync } from 'node:fs';
import { boundsContain, createModel, select } from '@geo/core';
import { openShp, writeShp } from '@geo/shp';
import { openTiles, tile } from '@geo/tiling';
import { describe, expect, test } from 'vitest';
import {
  all,
  box,
  failure,
  fc,
  fixture,
  gdalTest,
  line,
  modelOf,
  point,
  polygon,
  readWithGdal,
  scratch,
  square,
} from '#testing';
import { lattice, lines, numbered, numbersOf, points, polygons, random, WatchedStorage, windows } from './helpers.ts';

const plain = (features) =>
  features.map(({ shape, properties }) => ({ shape, properties })).sort((a, b) => keyOf(a).localeCompare(keyOf(b)));
const keyOf = ({ properties }) => JSON.stringify(properties);
const codes = ({ warnings }) => warnings.map(({ code }) => code).sort();
const shapefiles = (storage) => storage.names.filter((name) => /^t_.*shp$/.test(name)).sort();

async function tiled(features, options = {}, crs = undefined) {
  const storage = new WatchedStorage();
  const report = await tile(await modelOf(features, crs), 't.shp', { storage, ...options });
  return { storage, report, read: (query) => all(openTiles('t.summary', { storage }), query) };
}

async function summaryOf(storage) {
  const values = Object.fromEntries((await storage.text('t.summary')).split('\n').map((entry) => entry.split('=')));
  return Array.from({ length: Number(values.tileCount) }, (_, k) => {
    const [x, y, width, height] = values[`tile.${k}.bounds`].split(',').map(Number);
    const name = values[`tile.${k}.source`];
    return { name, bounds: box(x, y, x + width, y + height), count: Number(values[`tile.${k}.elements`]) };
  });
}

describe('the quadtree', () => {
  const oneKind = fc.oneof(
    ...[points, lines, polygons].map((kind) => fc.array(fc.option(kind), { maxLength: 40, size: 'max' })),
  );

  test('holds exactly the features of the source, and answers queries as it does', () =>
    fc.assert(
      fc.asyncProperty(oneKind, fc.integer({ min: 150, max: 1500 }), windows, async (shapes, maxBytes, bounds) => {
        const storage = new WatchedStorage();
        await writeShp(await modelOf(numbered(shapes)), 's.shp', { storage });
        const source = await openShp('s.shp', { storage });
        expect((await tile(source, 't.shp', { storage, maxBytes })).count).toBe(shapes.length);
        const tiles = await openTiles('t.summary', { storage });
        expect(tiles.count).toBe(shapes.length);
        for (const query of [{}, { bounds }, { bounds, exact: true }, { bounds, minSize: 1 }])
          expect(plain(await all(tiles, query))).toEqual(plain(await all(source, query)));
      }),
      { numRuns: 50 },
    ));

  test('keeps a feature in the smallest tile that contains it, and splits no more than it must', () =>
    fc.assert(
      fc.asyncProperty(oneKind, fc.integer({ min: 150, max: 1500 }), async (shapes, maxBytes) => {
        const { storage } = await tiled(numbered(shapes), { maxBytes });
        const tiles = await summaryOf(storage);
        const placeOf = (name) => name.match(/\d+/g).map(Number);
        const bytesWithin = (level, row, column) =>
          tiles.reduce((sum, { name }) => {
            const [l, r, c] = placeOf(name);
            const isWithin = l >= level && r >> (l - level) === row && c >> (l - level) === column;
            return isWithin ? sum + storage.blob(name).size - 100 : sum;
          }, 100);
        for (const { name, bounds, count } of tiles) {
          const [level, row, column] = placeOf(name);
          const features = await all(openShp(name, { storage }));
          expect(features).toHaveLength(count);
          expect(features.map((feature) => feature.get('n'))).toEqual(numbersOf(features));
          if (level) expect(bytesWithin(level - 1, row >> 1, column >> 1)).toBeGreaterThan(maxBytes);
          const isSplit = level < 24 && bytesWithin(level, row, column) > maxBytes;
          const [midX, midY] = [(bounds.minX + bounds.maxX) / 2, (bounds.minY + bounds.maxY) / 2];
          for (const { bounds: own } of features) {
            expect(own ? boundsContain(bounds, own) : level === 0).toBe(true);
            const crosses = own && ((own.minX <= midX && own.maxX >= midX) || (own.minY <= midY && own.maxY >= midY));
            if (own && isSplit) expect(crosses).toBe(true);
          }
        }
      }),
      { numRuns: 50 },
    ));

  test('names tiles by level, row from the bottom and column, and writes no empty one', async () => {
    const shapes = [point(0, 0), point(8, 1), point(8, 4), null];
    const { storage, report } = await tiled(numbered(shapes), { maxBytes: 130 }, 4326);
    expect(await storage.text('t.summary')).toBe(
      [
        'tileCount=4',
        ...['tile.0.source=t_0_0_0.shp', 'tile.0.bounds=0,0,8,4', 'tile.0.elements=1'],
        ...['tile.1.source=t_1_0_0.shp', 'tile.1.bounds=0,0,4,2', 'tile.1.elements=1'],
        ...['tile.2.source=t_1_0_1.shp', 'tile.2.bounds=4,0,4,2', 'tile.2.elements=1'],
        ...['tile.3.source=t_1_1_1.shp', 'tile.3.bounds=4,2,4,2', 'tile.3.elements=1'],
        '',
      ].join('\n'),
    );
    expect(report.files.slice(0, 6)).toEqual([
      't.summary',
      ...['cpg', 'dbf', 'prj', 'shp', 'shx'].map((extension) => `t_0_0_0.${extension}`),
    ]);
    expect(storage.names).toHaveLength(21);
  });

  test('ends a pile of identical points at the depth limit, with a warning', async () => {
    const { storage, report, read } = await tiled(numbered([point(0, 0), ...Array(50).fill(point(1, 1))]), {
      maxBytes: 200,
    });
    expect(shapefiles(storage)).toEqual(['t_1_0_0.shp', 't_24_16777215_16777215.shp']);
    expect(codes(report)).toEqual(['depth-limit']);
    expect(await read({ bounds: box(1, 1, 1, 1) })).toHaveLength(50);
  });

  test('of nothing is an empty summary', async () => {
    const { storage, read } = await tiled([]);
    expect(storage.names).toEqual(['t.summary']);
    expect(await read()).toEqual([]);
  });

  test('groups more than fits one sorted run', async () => {
    const next = random(1);
    const long = () => {
      const [x, y] = [next() * 100, next() * 100];
      return line(Array.from({ length: 2000 }, (_, k) => (k % 2 ? y : x) + k / 4000));
    };
    const features = numbered(Array.from({ length: 1200 }, long));
    const { read, storage } = await tiled(features, { maxBytes: 3_000_000 });
    const tiles = (await read()).sort((a, b) => a.get('n') - b.get('n'));
    expect(tiles.map(({ shape }) => shape.coords[1999])).toEqual(features.map(({ shape }) => shape.coords[1999]));
    expect(shapefiles(storage).length).toBeGreaterThan(8);
  });
});

describe('from a shapefile', () => {
  const countries = fixture('countries.shp');

  test('one tile has the bytes of the source', async () => {
    const path = scratch();
    await using source = await openShp(countries);
    await tile(source, path('new/folder/c.shp'));
    for (const extension of ['shp', 'shx', 'dbf', 'prj', 'cpg']) {
      const copy = readFileSync(path(`new/folder/c_0_0_0.${extension}`));
      expect(copy.equals(readFileSync(fixture(`countries.${extension}`)))).toBe(true);
    }
  });

  test.each([
    ['a window', { bounds: box(0, 40, 20, 55) }],
    ['a window across the antimeridian', { bounds: box(170, -50, -170, 0) }],
  ])('%s keeps the features that touch it, whole', async (_name, options) => {
    const storage = new WatchedStorage();
    await using source = await openShp(countries);
    await tile(source, 't.shp', { storage, maxBytes: 5000, ...options });
    expect(plain(await all(openTiles('t.summary', { storage })))).toEqual(plain(await all(source, options)));
  });

  test('a selection and another CRS are not copied as bytes', async () => {
    const storage = new WatchedStorage();
    await using source = await openShp(countries);
    const selection = select(source, { where: "name LIKE 'Bel%'", properties: ['name'] });
    await tile(selection, 't.shp', { storage });
    expect(plain(await all(openTiles('t.summary', { storage })))).toEqual(plain(await all(selection)));
    await tile(source, 'u.shp', { storage, crs: 'EPSG:3857', bounds: box(4.3, 50.8, 4.4, 50.9) });
    await using moved = await openTiles('u.summary', { storage });
    expect(moved.crs.epsg).toBe(3857);
    expect((await all(moved)).find((feature) => feature.get('name') === 'Belgium').bounds.minY).toBeGreaterThan(6e6);
  });

  test('the encoding stays, deleted rows go, and a stale header box does no harm', async () => {
    const storage = new WatchedStorage();
    const features = ['Київ', 'Львів', 'Одеса'].map((name, k) => ({
      shape: point(k, k, { z: k + 5 }),
      properties: { name },
    }));
    await writeShp(await modelOf(features), 's.shp', { storage, encoding: 'windows-1251' });
    const [shp, dbf] = [await storage.bytes('s.shp'), await storage.bytes('s.dbf')];
    dbf[65 + 6] = 0x2a;
    storage.set('s.shp', shp.fill(0, 36, 100));
    storage.set('s.dbf', dbf);
    await tile(await openShp('s.shp', { storage }), 't.shp', { storage });
    expect(await storage.text('t_0_0_0.cpg')).toBe('1251');
    const found = await all(openTiles('t.summary', { storage }), { bounds: box(0, 0, 9, 9) });
    expect(found.map(String)).toEqual(['Київ', 'Одеса']);
    const header = new Float64Array((await storage.bytes('t_0_0_0.shp')).slice(36, 84).buffer);
    expect([...header]).toEqual([0, 0, 2, 2, 5, 7]);
  });

  test('a broken record is an error that names it, and is left out when salvaging', async () => {
    const storage = new WatchedStorage();
    await writeShp(await modelOf(numbered([line([0, 0, 1, 1]), line([2, 2, 3, 3])])), 's.shp', { storage });
    const shp = await storage.bytes('s.shp');
    shp[100 + 88 + 8 + 40] = 99;
    storage.set('s.shp', shp);
    const error = await failure(tile(await openShp('s.shp', { storage }), 't.shp', { storage }));
    expect(error).toMatchObject({ code: 'malformed', file: 's.shp', record: 2 });
    await tile(await openShp('s.shp', { storage, salvage: true }), 't.shp', { storage });
    expect((await all(openTiles('t.summary', { storage }))).map(({ shape }) => shape?.kind)).toEqual([
      'line',
      undefined,
    ]);
  });

  gdalTest('GDAL reads every tile, and finds the source in them', async () => {
    const path = scratch();
    await using source = await openShp(countries);
    await tile(source, path('c.shp'), { maxBytes: 60_000 });
    const names = readdirSync(path()).filter((name) => name.endsWith('.shp'));
    expect(names.length).toBeGreaterThan(4);
    const sorted = (features) => features.map((feature) => JSON.stringify(feature)).sort();
    expect(sorted(names.flatMap((name) => readWithGdal(path(name)).features))).toEqual(
      sorted(readWithGdal(countries).features),
    );
  });
});

describe('from other models', () => {
  test('each kind of geometry gets tiles of its own, and each loss is reported once', async () => {
    const shapes = [
      point(0, 0),
      line([1, 1, 2, 2]),
      polygon(square(7, 7, 1)),
      { kind: 'circle', x: 1, y: 7, radius: 1 },
    ];
    const features = shapes.map((shape, n) => ({ shape, id: `f${n}`, properties: { n, a_very_long_name: [n] } }));
    const { storage, report, read } = await tiled(features, { maxBytes: 300 });
    expect(shapefiles(storage)).toEqual([
      't_0_0_0_line.shp',
      't_0_0_0_point.shp',
      't_1_1_1_polygon.shp',
      't_2_3_0_polygon.shp',
    ]);
    expect(codes(report)).toEqual(['approximated', 'mixed-geometry', 'nested-as-json', 'renamed-field']);
    expect(report.warnings[0].message).toMatch(/^t\.summary, record 4: the format has no curves/);
    expect((await read({ where: 'n = 2' }))[0].properties).toEqual({ n: 2, a_very_lon: '[2]', id: 'f2' });
  });

  test('all tiles have the same fields, whatever their own values', async () => {
    const features = [1, 2.5, null].map((v, k) => ({ shape: point(k, k), properties: { v } }));
    const { storage } = await tiled(features, { maxBytes: 130 });
    const fields = [];
    for (const name of shapefiles(storage)) fields.push((await openShp(name, { storage })).descriptor.fields);
    expect(fields).toEqual(Array(3).fill([{ name: 'v', type: 'N', width: 3, decimals: 1 }]));
  });

  test('the source is read once', async () => {
    const source = await modelOf(lattice(5));
    let scans = 0;
    const scan = (query) => {
      scans++;
      return source.batches(query);
    };
    await tile(createModel({ descriptor: source.descriptor, scan }), 't.shp', { storage: new WatchedStorage() });
    expect(scans).toBe(1);
  });

  test('strict makes a loss an error', async () => {
    const features = [{ shape: point(0, 0), properties: { a_very_long_name: 1 } }];
    expect((await failure(tiled(features, { strict: true }))).code).toBe('strict');
  });

  test('an odd prefix is escaped in the summary', async () => {
    const storage = new WatchedStorage();
    await tile(await modelOf(lattice(2)), ' é=1.5 #\nx.shp', { storage });
    expect(await storage.text(' é=1.5 #\nx.summary')).toContain('=\\u0020\\u00e9=1.5 #\\u000ax_0_0_0.shp\n');
    expect(await all(openTiles(' é=1.5 #\nx.summary', { storage }))).toHaveLength(4);
  });
});

test.each([
  ['t.shp', { maxBytes: 100 }],
  ['t.shp', { maxBytes: Number.NaN }],
  ['t.shp', { maxDepth: 99 }],
  ['t.shp', { bounds: box(0, 1, 1, 0) }],
  ['t.geojson', {}],
  ['t.zip', {}],
  ['folder/', {}],
])('%s with %o is refused', async (name, options) => {
  const error = await failure(tile(await modelOf([]), name, { storage: new WatchedStorage(), ...options }));
  expect(error.code).toBe('invalid-argument');
});
