import {
  createFeature,
  DataModelBuilder,
  geometryProperty,
  loadCharset,
  MemoryStorage,
  primaryKey,
  types,
} from '@geo/core';
import { encodeGeoJson, toGeoJson, writeGeoJson } from '@geo/geojson';
import { describe, expect, test } from 'vitest';
import { failure, gdalTest, line, modelOf, point, polygon, readWithGdal, scratch, square } from '#testing';

async function write(features, options = {}, crs = undefined, name = 'a.geojson') {
  const storage = new MemoryStorage();
  const report = await writeGeoJson(await modelOf(features, crs), name, { storage, ...options });
  return {
    ...report,
    blob: storage.blob(name),
    text: await storage.blob(name).text(),
    codes: report.warnings.map(({ code }) => code),
  };
}
const two = [{ id: 1, shape: point(0.1 + 0.2, -2, { z: 3 }), properties: { a: 'é"\n' } }, { properties: { b: null } }];
const LINES = [
  '{"type":"Feature","id":1,"properties":{"a":"é\\"\\n"},"geometry":{"type":"Point","coordinates":[0.30000000000000004,-2,3]}}',
  '{"type":"Feature","properties":{"b":null},"geometry":null}',
];

describe('layout', () => {
  test('a feature a line, with every digit', async () => {
    expect((await write(two)).text).toBe(`{"type":"FeatureCollection","features":[\n${LINES.join(',\n')}\n]}\n`);
  });

  test('sequences, by extension', async () => {
    expect((await write(two, {}, undefined, 'a.geojsonl')).text).toBe(`${LINES.join('\n')}\n`);
    expect((await write(two, {}, undefined, 'a.geojsons')).text).toBe(LINES.map((text) => `\x1e${text}\n`).join(''));
  });

  test('pretty is the same JSON, indented', async () => {
    const tricky = [...two, { properties: { 'a:[': '{,\\', list: [1, [], {}, ['x,y']] } }];
    const { text } = await write(tricky, { pretty: true });
    expect(JSON.parse(text)).toEqual(JSON.parse((await write(tricky)).text));
    expect(text).toContain(
      '\n      "geometry": {\n        "type": "Point",\n        "coordinates": [0.30000000000000004, -2, 3]\n',
    );
    expect(JSON.parse((await write([], { pretty: true })).text).features).toEqual([]);
  });

  test('another encoding escapes what it lacks', async () => {
    const { blob } = await write([{ properties: { a: 'é東😀' } }], { encoding: 'latin1' });
    expect((await loadCharset('latin1')).decode(new Uint8Array(await blob.arrayBuffer()))).toContain(
      '"é\\u6771\\ud83d\\ude00"',
    );
  });
});

describe('the CRS', () => {
  const utm = [{ shape: point(500_000, 0) }];

  test('is WGS 84 unless kept', async () => {
    const moved = JSON.parse((await write(utm, { decimals: 7 }, 32632)).text);
    expect([moved.crs, moved.features[0].geometry.coordinates]).toEqual([undefined, [9, 0]]);
    const kept = JSON.parse((await write(utm, { crs: 'keep' }, 32632)).text);
    expect([kept.crs.properties.name, kept.features[0].geometry.coordinates]).toEqual([
      'urn:ogc:def:crs:EPSG::32632',
      [500_000, 0],
    ]);
    expect(JSON.parse((await write(utm, { crs: 'keep', formatCrs: (crs) => crs.epsg }, 32632)).text).crs).toBe(32632);
  });

  test("that is missing gives a warning only if the coordinates can't be degrees", async () => {
    expect([(await write(utm)).codes, (await write(two)).codes]).toEqual([['not-degrees'], []]);
  });
});

describe('geometry', () => {
  const clockwise = [0, 0, 0, 9, 9, 9, 9, 0, 0, 0];
  const flat = (geometry) => geometry.coordinates.flat(9);

  test('rings are sorted and wound by the right hand, unless that is turned off', () => {
    const shape = polygon(square(1, 1, 1), square(20, 0, 1), clockwise);
    const strict = toGeoJson(shape);
    expect([strict.type, strict.coordinates.map((rings) => rings.length)]).toEqual(['MultiPolygon', [1, 2]]);
    expect(flat(strict)).toEqual([...square(20, 0, 1), ...square(0, 0, 9), 1, 1, 1, 2, 2, 2, 2, 1, 1, 1]);
    const given = toGeoJson(shape, { strictPolygons: false });
    expect([given.type, flat(given)]).toEqual(['Polygon', [...shape.coords]]);
  });

  test.each([
    [[point(1, 2), point(3, 4)], false, 'MultiPoint'],
    [[line([0, 0, 1, 1])], false, 'MultiLineString'],
    [[point(1, 2), point(3, 4)], true, 'GeometryCollection'],
    [[point(1, 2), line([0, 0, 1, 1])], false, 'GeometryCollection'],
  ])('collection %#', (shapes, distinct, type) => {
    expect(toGeoJson({ kind: 'collection', shapes, distinct }).type).toBe(type);
  });

  test('dimensions and decimals', async () => {
    const shape = point(1.005_01, -0.001, { z: 3.456, m: 4 });
    expect([2, 3, 4].map((dimensions) => toGeoJson(shape, { dimensions, decimals: 2 }).coordinates)).toEqual([
      [1.01, 0],
      [1.01, 0, 3.46],
      [1.01, 0, 3.46, 4],
    ]);
    expect((await write([{ shape }])).codes).toEqual(['lost-measures']);
    expect((await failure(() => encodeGeoJson(shape, { decimals: -1 }))).code).toBe('invalid-argument');
  });

  test('curves and text are flattened, with warnings', async () => {
    const { text, codes } = await write([
      { shape: { kind: 'circle', x: 0, y: 0, radius: 1 } },
      { shape: { kind: 'text', text: 'a', x: 1, y: 2 } },
    ]);
    expect([JSON.parse(text).features.map(({ geometry }) => geometry.type), codes]).toEqual([
      ['Polygon', 'Point'],
      ['approximated', 'text-as-point'],
    ]);
  });

  test.each([point(Number.NaN, 0), line([0, 0, Infinity, 0]), { kind: 'blob' }])(
    '%j is an error, or skipped',
    async (shape) => {
      expect(await failure(write([two[1], { shape }]))).toMatchObject({ code: 'unsupported', record: 2 });
      const { text, count, codes } = await write([{ shape }, two[1]], { skipUnsupported: true });
      expect([JSON.parse(text).features.length, count, codes]).toEqual([1, 1, ['skipped-feature']]);
    },
  );
});

test('hooks choose id, geometry and properties', () => {
  const options = {
    id: (feature) => feature.get('a'),
    geometry: () => point(7, 8),
    properties: (feature) => ({ was: feature.id }),
  };
  expect(toGeoJson(createFeature(two[0]), options)).toEqual({
    type: 'Feature',
    id: 'é"\n',
    properties: { was: 1 },
    geometry: { type: 'Point', coordinates: [7, 8] },
  });
});

test('a data model gives the id, the geometry and nested values', () => {
  const builder = new DataModelBuilder('M');
  const [stop, owner] = [builder.type('Stop'), builder.type('Owner')];
  owner.addProperty('full name', types.string);
  stop.addProperty('key', types.integer).annotate(primaryKey, true);
  stop.addProperty('place', types.shape).annotate(geometryProperty, true);
  stop.addProperty('owner', owner);
  for (const collection of ['list', 'set', 'map']) stop.addProperty(collection, types.integer, { collection });
  const [Stop, Owner] = builder.build().declaredTypes;
  const feature = Stop.create({
    key: 2n ** 60n,
    place: point(1, 2),
    owner: Owner.create({ full_name: 'City' }),
    list: [1],
    set: new Set([2]),
    map: new Map([['k', 3]]),
  });
  expect(toGeoJson(feature)).toEqual({
    type: 'Feature',
    id: 2n ** 60n,
    properties: { owner: { 'full name': 'City' }, list: [1], set: [2], map: { k: 3 } },
    geometry: { type: 'Point', coordinates: [1, 2] },
  });
});

gdalTest('GDAL reads what is written', async () => {
  const path = scratch();
  for (const name of ['a.geojson', 'a.geojsonl', 'a.geojsons']) {
    await writeGeoJson(await modelOf(two), path(name));
    expect(readWithGdal(path(name)).features).toMatchObject([
      { properties: two[0].properties, geometry: { coordinates: [expect.closeTo(0.3, 12), -2, 3] } },
      { geometry: null },
    ]);
  }
});
