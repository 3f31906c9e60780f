import { readdirSync } from 'node:fs';
import { concat, createFeature, fromFeatures, ModelTree, wgs84 } from '@geo/core';
import { conformanceChecks } from '@geo/core/conformance';
import { openPmtiles, pmtiles, writePmtiles } from '@geo/pmtiles';
import { openShp } from '@geo/shp';
import { describe, expect, test } from 'vitest';
import { all, failure, fixture, line, modelOf, point, polygon, scratch, square } from '#testing';
import { random, WORLD, written } from './helpers.ts';

for (const { name, run } of conformanceChecks(pmtiles, { tolerance: 1e-4, reorders: true })) test(name, run);

const idsOf = (features) => new Set(features.map(({ id }) => id));
const named = (displayName, features) => fromFeatures(features, { crs: wgs84, displayName });
const pathsOf = (feature) => feature.loadGeometry().map((path) => path.flatMap(({ x, y }) => [x, y]));

describe('the archive', () => {
  test('has the zooms, bounds, centre and layers of its data', async () => {
    const places = [
      { shape: point(4, 50), properties: { name: 'a', rank: 1, open: true, mixed: 1, none: null } },
      { shape: point(6, 52), properties: { mixed: 'b' } },
    ];
    const { header, metadata } = await written(places, { minZoom: 2, maxZoom: 7, layer: 'towns', attribution: '© us' });
    expect(header).toMatchObject({ minZoom: 2, maxZoom: 7, tileType: 1, clustered: true, centerZoom: 7 });
    const { minLon, minLat, maxLon, maxLat, centerLon, centerLat } = header;
    expect([minLon, minLat, maxLon, maxLat, centerLon, centerLat].map((value) => value.toFixed(1)).join()).toBe(
      '4.0,50.0,6.0,52.0,5.0,51.0',
    );
    expect(metadata.attribution).toBe('© us');
    expect(metadata.vector_layers).toEqual([
      {
        id: 'towns',
        minzoom: 2,
        maxzoom: 7,
        fields: { name: 'String', rank: 'Number', open: 'Boolean', mixed: 'Mixed' },
      },
    ]);
  });

  test('is clustered, stores equal tiles once, and has leaves when it needs them', async () => {
    const next = random(1);
    const towns = Array.from({ length: 6000 }, (_, id) => ({ id, shape: point(-170 + 100 * next(), 70 * next()) }));
    const { header, entries, archive } = await written([...towns, { shape: polygon(square(0, 0, 60)) }], {
      minZoom: 10,
      maxZoom: 11,
    });
    let end = 0;
    const offsets = new Set();
    for (const { offset, length } of entries) {
      if (offsets.has(offset)) continue;
      expect(offset).toBe(end);
      offsets.add(offset);
      end += length;
    }
    const addressed = entries.reduce((sum, { runLength }) => sum + runLength, 0);
    expect(header).toMatchObject({
      tileDataLength: end,
      numTileContents: offsets.size,
      numTileEntries: entries.length,
      numAddressedTiles: addressed,
    });
    expect(addressed).toBeGreaterThan(180_000);
    expect(offsets.size).toBeLessThan(13_000);
    expect(header.leafDirectoryLength).toBeGreaterThan(0);
    expect((await archive.getZxy(11, 1200, 900)).data.byteLength).toBeGreaterThan(0);
  });

  test('of nothing opens, with a warning', async () => {
    const { bytes, codes, report, entries } = await written([{ shape: null }]);
    expect([codes, report.count, entries.length]).toEqual([['no-place', 'empty'], 0, 1]);
    expect(await all(openPmtiles(bytes))).toEqual([]);
  });

  test('reports progress that only rises, and leaves nothing if it is cancelled midway', async () => {
    await using countries = await openShp(fixture('countries.shp'));
    const steps = [];
    await written(countries, { maxZoom: 3, onProgress: ({ done, total }) => steps.push(done / total) });
    expect([steps, steps.at(-1), new Set(steps).size > 5]).toEqual([steps.toSorted(), 1, true]);
    const [path, stop] = [scratch(), new AbortController()];
    const options = { signal: stop.signal, onProgress: ({ done }) => done > 100 && stop.abort() };
    expect((await failure(writePmtiles(countries, path('a.pmtiles'), options))).code).toBe('aborted');
    expect(readdirSync(path())).toEqual([]);
  });

  test.each([
    [{ maxZoom: 23 }, 'maxZoom must be a whole number from 0 to 22'],
    [{ minZoom: 5, maxZoom: 4 }, 'maxZoom must be a whole number from 5'],
    [{ margin: 0.5 }, 'margin must be'],
    [{ maxTileBytes: 500 }, 'maxTileBytes must be'],
    [{ layer: '' }, 'layer must be'],
    [{ priority: 'size' }, 'no property "size" to take the priority from; the properties are n'],
    [{ crs: 4326 }, 'always in Web Mercator'],
  ])('is refused with %j', async (options, message) => {
    expect((await failure(written([{ shape: point(1, 1), properties: { n: 1 } }], options))).message).toContain(
      message,
    );
  });

  test('needs a CRS', async () => {
    expect((await failure(written(modelOf([{ shape: point(1, 1) }])))).code).toBe('crs');
  });
});

test('threads change nothing in the archive', async () => {
  const next = random(3);
  const fields = Array.from({ length: 30_000 }, (_, id) => ({
    id,
    shape: polygon(square(9 * next(), 9 * next(), 0.05)),
  }));
  const [alone, shared] = [
    await written(fields, { maxZoom: 6, maxTileBytes: 50_000 }),
    await written(fields, { maxZoom: 6, maxTileBytes: 50_000, threads: 3 }),
  ];
  expect(Buffer.from(shared.bytes).equals(alone.bytes)).toBe(true);
  expect(shared.report.zooms).toEqual(alone.report.zooms);
});

describe('layers', () => {
  const [roads, towns] = [named('roads', [{ shape: line([0, 0, 1, 1]) }]), named('towns', [{ shape: point(1, 1) }])];
  const layersOf = async (model, options) =>
    (await written(model, { maxZoom: 0, ...options })).features().map(({ layer }) => layer);

  test('come from sources and from trees, under names of their own', async () => {
    expect(await layersOf(concat([roads, concat([towns, roads])]))).toEqual(['roads', 'towns', 'roads_2']);
    expect(await layersOf(new ModelTree({ ways: roads, towns }))).toEqual(['ways', 'towns']);
    expect(await layersOf(concat([roads, towns]), { layer: 'all' })).toEqual(['all', 'all']);
  });

  test('that are pieces stay together', async () => {
    const piece = (model) =>
      Object.assign(Object.create(null), model, { descriptor: { ...model.descriptor, isPiece: true } });
    const whole = Object.defineProperty(concat([roads, towns]), 'layers', { value: [piece(roads), piece(towns)] });
    expect(await layersOf(whole)).toEqual(['roads', 'roads']);
  });
});

describe('attributes', () => {
  test('keep their types and all their digits', async () => {
    const numbers = { zero: 0, minus: -7, large: 2 ** 53 - 1, low: -(2 ** 53 - 1), real: 0.1, huge: 1e300 };
    const properties = { ...numbers, text: 'Schloß 🏰', empty: '', long: 'x'.repeat(20_000), yes: true, no: false };
    const big = { most: 2n ** 64n - 1n, least: -(2n ** 63n) };
    const { features, bytes, codes } = await written(
      [
        { id: 7, shape: point(1, 1), properties },
        { id: 2n ** 63n + 1n, shape: point(1, 1), properties: big },
      ],
      { maxZoom: 0 },
    );
    const { low: _, ...exact } = properties;
    expect(features()[0]).toMatchObject({ id: 7, properties: exact });
    const back = (await all(openPmtiles(bytes))).map(({ id, properties }) => [id, properties]);
    expect([back, codes]).toEqual([
      [
        [7, properties],
        [2n ** 63n + 1n, big],
      ],
      [],
    ]);
  });

  test('are kept however many there are', async () => {
    const properties = Object.fromEntries(Array.from({ length: 300 }, (_, k) => [`p${k}`, k % 2 ? k : `${k}`]));
    expect({
      ...(await written([{ shape: point(1, 1), properties }], { maxZoom: 0 })).features()[0].properties,
    }).toEqual(properties);
  });

  test("that a tile can't hold are converted, with a warning", async () => {
    const { features, codes } = await written(
      [
        { id: 'way/1', shape: point(1, 1, { z: 5 }), properties: { list: [1, { a: 2 }], vast: 2n ** 70n } },
        { id: -1, shape: { kind: 'collection', shapes: [point(1, 1), line([0, 0, 9, 9])] }, properties: { id: 'own' } },
      ],
      { maxZoom: 0 },
    );
    expect(features().map(({ id, type, properties }) => [id, type, { ...properties }])).toEqual([
      [undefined, 1, { list: '[1,{"a":2}]', vast: '1180591620717411303424', id: 'way/1' }],
      [undefined, 1, { id: 'own', _id: -1 }],
      [undefined, 2, { id: 'own', _id: -1 }],
    ]);
    expect(codes.toSorted()).toEqual(['id-as-property', 'lost-dimension', 'split-collection', 'value-as-text']);
  });

  test('are taken as they were edited', async () => {
    const feature = createFeature({ shape: point(1, 1), properties: { a: 1 } });
    Object.assign(feature.properties, { a: 2, b: 3 });
    expect((await written([feature], { maxZoom: 0 })).features()[0].properties).toEqual({ a: 2, b: 3 });
  });
});

describe('shapes', () => {
  test('are clipped at the margin', async () => {
    const { tiles } = await written([{ shape: line([-90, 40, 90, 40]) }], { minZoom: 1, maxZoom: 1, margin: 10 });
    expect(tiles().map(({ x, y, features }) => [x, y, pathsOf(features[0])])).toEqual([
      [0, 0, [[2048, 3101, 4106, 3101]]],
      [1, 0, [[-10, 3101, 2048, 3101]]],
    ]);
  });

  test('stay however small or flat they are, also on the edge of a tile', async () => {
    const shapes = [0, 33].flatMap((at) => [
      polygon(square(at, at, 1e-7)),
      polygon([at - 5, at, at + 5, at, at, at, at - 5, at]),
      line([at, at, at, at]),
      point(at, at),
      { kind: 'multipoint', coords: Float64Array.of(at, at, at, at) },
      { kind: 'circle', x: at, y: at, radius: 1e-6 },
    ]);
    for (const margin of [0, 64]) {
      const { features } = await written(
        shapes.map((shape, id) => ({ id, shape })),
        { maxZoom: 3, margin },
      );
      for (const zoom of [0, 3]) expect(idsOf(features(zoom)).size).toBe(shapes.length);
    }
  });

  test('of lines are simplified to within a unit or two', async () => {
    const coords = Array.from({ length: 2000 }, (_, k) => [10 + k / 100, 5 + Math.sin(k / 100)]).flat();
    const { features } = await written([{ shape: line(coords) }], { maxZoom: 2 });
    const paths = [0, 2].map((zoom) => features(zoom)[0].toGeoJSON(zoom, zoom / 2, zoom).geometry.coordinates);
    expect(paths[0].length).toBeLessThan(paths[1].length);
    expect(paths[1].length).toBeLessThan(100);
    for (const [k, [x, y]] of paths[1].slice(1).entries()) {
      const [middleX, middleY] = [(x + paths[1][k][0]) / 2, (y + paths[1][k][1]) / 2];
      expect(Math.abs(middleY - 5 - Math.sin(middleX - 10))).toBeLessThan((2 * 360) / 4096 / 4);
    }
  });

  test('at the antimeridian lie in the tiles of both sides, with the centre between them', async () => {
    const zone60 = await modelOf([{ shape: polygon(square(700_000, 8_000_000, 300_000)) }], 32760);
    const { tiles, header } = await written(zone60, { minZoom: 4, maxZoom: 4 });
    expect(
      tiles()
        .map(({ x, y }) => `${x}/${y}`)
        .sort(),
    ).toEqual(['0/8', '15/8']);
    expect(Math.abs(header.centerLon)).toBeGreaterThan(179);
  });

  test('beyond the edge of a map in Mercator come round, and margins reach across it', async () => {
    const shapes = [line([0.45 * WORLD, 5e6, 0.55 * WORLD, 5e6]), point(0.4999 * WORLD, -5e6)];
    const { tiles } = await written(
      modelOf(
        shapes.map((shape) => ({ shape })),
        3857,
      ),
      { minZoom: 1, maxZoom: 1 },
    );
    const spans = tiles().map(({ x, y, features }) => [
      `${x}/${y}`,
      features.flatMap((one) =>
        pathsOf(one)
          .flat()
          .filter((_, k) => k % 2 === 0),
      ),
    ]);
    expect(Object.fromEntries(spans)).toEqual({
      '0/0': [0, 410, -64, 0],
      '1/0': [4096, 4160, 3686, 4096],
      '0/1': [-1],
      '1/1': [4095],
    });
  });

  test('around a pole reach the edge of the map, and what lies beyond it is reported', async () => {
    const shapes = [polygon(square(-2e6, -2e6, 4e6)), point(0, 0)];
    const { tiles, report, codes } = await written(
      modelOf(
        shapes.map((shape) => ({ shape })),
        3031,
      ),
      { maxZoom: 2, margin: 0 },
    );
    const lowest = tiles(2)
      .filter(({ y }) => y === 3)
      .map(({ features }) => features[0].bbox());
    expect(lowest.map(([minX, , maxX, maxY]) => [minX, maxX, maxY])).toEqual(Array(4).fill([0, 4096, 4096]));
    expect([report.count, codes.includes('no-place')]).toEqual([1, true]);
  });
});

describe('the last zoom', () => {
  const lastZoom = async (features, options) => (await written(features, options)).header.maxZoom;
  const zigzag = (step) => [
    { shape: line(Array.from({ length: 40 }, (_, k) => [5 + k * step, 5 + (k % 2) * step]).flat()) },
  ];

  test('follows from the detail', async () => {
    expect(await Promise.all([1, 0.01, 1e-4, 1e-6].map((step) => lastZoom(zigzag(step))))).toEqual([3, 10, 14, 18]);
    expect(await lastZoom(zigzag(1), { minZoom: 6 })).toBe(6);
  });

  test('lies deeper if tiles would be too large, or else is warned of', async () => {
    const next = random(4);
    const town = Array.from({ length: 3000 }, (_, id) => ({ id, shape: point(5 + 0.01 * next(), 5 + 0.01 * next()) }));
    const free = await written(town, { maxTileBytes: 5000 });
    expect([free.header.maxZoom > 14, free.codes]).toEqual([true, ['thinned']]);
    const held = await written(town, { maxTileBytes: 5000, maxZoom: 8 });
    expect([idsOf(held.features(8)).size, held.codes]).toEqual([3000, ['thinned', 'large-tile']]);
    expect(held.report.zooms[8]).toMatchObject({ leftOut: 0, oversizedTiles: 1 });
  });
});

describe('thinning', () => {
  const next = random(9);
  const place = (id, x, y) => ({ id, shape: point(x, y), properties: { people: Math.floor(next() * 1e6) } });
  const crowd = Array.from({ length: 20_000 }, (_, id) => place(id, 5 + (8 * id) / 20_000, 25 + 8 * next()));
  const remote = Array.from({ length: 20 }, (_, k) => place(20_000 + k, -150 + 7 * k, -40));
  const maxTileBytes = 30_000;

  test('goes only as far as the limit demands, evenly, and is reported exactly', async () => {
    const { tiles, features, report } = await written([...crowd, ...remote], { maxZoom: 8, maxTileBytes, margin: 0 });
    expect(report.zooms.map(({ leftOut }) => leftOut)).toEqual(
      report.zooms.map(({ zoom }) => 20_020 - idsOf(features(zoom)).size),
    );
    expect(report.warnings[0].message).toContain(`${report.zooms[0].leftOut} at zoom 0, `);
    expect(report.zooms[8].leftOut).toBe(0);
    expect(Math.max(...tiles().map(({ size }) => size))).toBeLessThanOrEqual(maxTileBytes);
    for (const zoom of [0, 2, 4]) {
      const ids = [...idsOf(features(zoom))];
      expect(report.zooms[zoom].largestTileBytes).toBeGreaterThan(0.9 * maxTileBytes);
      expect(ids.filter((id) => id >= 20_000)).toHaveLength(20);
      const quarters = [0, 1, 2, 3].map((k) => ids.filter((id) => Math.floor(id / 5000) === k).length);
      expect(Math.min(...quarters)).toBeGreaterThan(0.75 * Math.max(...quarters));
    }
  });

  test('takes the least important first', async () => {
    const { features } = await written(crowd, { maxZoom: 8, maxTileBytes, priority: 'people' });
    const kept = features(0).map(({ properties }) => properties.people);
    const largest = crowd.map(({ properties }) => properties.people).sort((a, b) => b - a);
    expect(kept.length).toBeLessThan(5000);
    expect(kept.sort((a, b) => b - a)).toEqual(largest.slice(0, kept.length));
  });

  test('brings features back where a lower zoom has room for them', async () => {
    const wander = () => line(Array.from({ length: 20 }, () => 5 + 0.05 * next()));
    const { report } = await written(
      Array.from({ length: 3000 }, () => ({ shape: wander() })),
      { maxZoom: 11, maxTileBytes: 12_000 },
    );
    expect([report.zooms[9].leftOut > 1500, report.zooms[0].leftOut]).toEqual([true, 0]);
  });
});

test('a polygon that collapses in a margin leaves no speck in that tile', async () => {
  const unit = WORLD / 2 / 4096;
  const sliver = polygon([20, 1000, 25, 1000.1, 30, 1000, 20, 1000].map((units) => units * unit));
  const { tiles } = await written(modelOf([{ shape: sliver }], 3857), { minZoom: 1, maxZoom: 1 });
  const lefts = tiles().map(({ x, features }) => 4096 * x + features[0].bbox()[0]);
  expect(lefts.map((left) => left >= 4116 && left <= 4126)).toEqual([true, true]);
});

test('a tile on a coarser grid that lacks features is full', async () => {
  const next = random(5);
  const wander = (x, y) => line(Array.from({ length: 600 }, (_, k) => (k % 2 ? y : x) + 0.2 * next()));
  const lines = Array.from({ length: 400 }, () => ({ shape: wander(5 + next(), 5 + next()) }));
  const { report } = await written(lines, { maxZoom: 9, maxTileBytes: 20_000 });
  const thinned = report.zooms.filter(({ leftOut }) => leftOut);
  expect(thinned.some(({ coarsenedTiles }) => coarsenedTiles)).toBe(true);
  expect(thinned.filter(({ largestTileBytes }) => largestTileBytes < 18_000)).toEqual([]);
});

test('a tile of many megabytes is whole, and writes at the same time keep apart', async () => {
  const notes = (seed) => {
    const next = random(seed);
    const text = () => Array.from({ length: 400 }, () => next().toString(36)).join('');
    return Array.from({ length: 2000 }, (_, id) => ({
      id,
      shape: point(next(), next()),
      properties: { text: text() },
    }));
  };
  const sources = [notes(1), notes(2)];
  const archives = await Promise.all(sources.map((source) => written(source, { maxZoom: 1, margin: 0 })));
  for (const [k, { features, report }] of archives.entries()) {
    const texts = new Map(features(1).map(({ id, properties }) => [id, properties.text]));
    expect(sources[k].filter(({ id, properties }) => texts.get(id) !== properties.text)).toHaveLength(0);
    expect(report.zooms.map(({ largestTileBytes }) => largestTileBytes > 4e6)).toEqual([false, true]);
  }
});
