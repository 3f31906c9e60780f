import { existsSync, statSync, writeFileSync } from 'node:fs';
import { concat, createDataType, createModel, fromFeatures, ModelTree, parseCrs, types, wgs84 } from '@geo/core';
import { openGeoPackage, writeGeoPackage } from '@geo/gpkg';
import { expect, test } from 'vitest';
import {
  all,
  box,
  failure,
  fixture,
  gdal,
  gdalTest,
  geo,
  line,
  point,
  polygon,
  scratch,
  square,
  warningLog,
} from '#testing';
import { expectSound, query, validate } from './sqlite.js';

const plain = (features) => features.map((feature) => feature.toJSON());
async function written(features, options = {}, modelOptions = {}) {
  const path = scratch()('a.gpkg');
  await writeGeoPackage(fromFeatures(features, { crs: wgs84, displayName: 't', ...modelOptions }), path, options);
  return path;
}

gdalTest('names, types, values and ids survive', async () => {
  const kinds = {
    fid: 'string',
    geom: 'integer',
    'a "b"': 'boolean',
    größe: 'number',
    day: 'date',
    at: 'dateTime',
    raw: 'bytes',
  };
  const dataType = createDataType(
    't',
    Object.entries(kinds).map(([name, kind]) => ({ name, type: types[kind] })),
  );
  const values = ['\ufeffx\0', -(2n ** 63n), false, 2, '2024-02-29', '2024-02-29T01:02:03.000Z', Uint8Array.of(0, 1)];
  const features = [values, values.map(() => null)].map((row, k) => ({
    id: 2 ** 40 * k,
    shape: k ? null : point(1, 2, { z: 3, m: 4 }),
    properties: Object.fromEntries(Object.keys(kinds).map((name, column) => [name, row[column]])),
  }));
  const path = await written(features, { strict: true }, { dataType });
  expectSound(path);
  validate(path);
  await using model = await openGeoPackage(path);
  expect(plain(await all(model))).toEqual(features);
  expect(model.descriptor.dataType.properties.map(({ type }) => type.name)).toEqual(Object.values(kinds));
  expect(model.descriptor).toMatchObject({ version: '1.3', keyColumn: 'fid_2', geometryColumn: 'geom_2' });
});

test.each([[['b', 'a']], [[5, 3]], [[-1, 2n ** 60n]], [[1, undefined]]])(
  "ids %s that can't be keys survive",
  async (ids) => {
    const path = await written(ids.map((id) => ({ id, shape: point(0, 0), properties: { id: 'own' } })));
    const features = await all(openGeoPackage(path));
    expect(features.map(({ id, properties }) => [id, properties])).toEqual(ids.map((id) => [id, { id: 'own' }]));
  },
);

gdalTest('columns come from all features, and mixed ones become text', async () => {
  const log = warningLog();
  const rows = [
    { a: 1, mixed: true, A: [1] },
    { a: 1.5, mixed: 7, late: 'x' },
    { a: Number.NaN, mixed: 'y' },
  ];
  const path = await written(
    rows.map((properties) => ({ properties })),
    log,
    { crs: undefined },
  );
  expectSound(path);
  validate(path);
  expect(query(path, 'select a, mixed, A_2, late from t')).toEqual([
    [1, 'true', '[1]', null],
    [1.5, '7', null, 'x'],
    [null, 'y', null, null],
  ]);
  expect(query(path, 'select data_type from gpkg_contents')).toEqual([['attributes']]);
  expect(log.codes().sort()).toEqual(['mixed-types', 'nested-as-json', 'not-finite', 'renamed']);
});

gdalTest('single shapes among multi shapes are promoted; other mixes, empty and null shapes stay', async () => {
  const two = { ...polygon(square(0, 0, 1), square(5, 5, 1)), polygonEnds: [1, 2] };
  const promoted = await written([{ shape: polygon(square(0, 0, 1)) }, { shape: two }]);
  validate(promoted);
  expect(query(promoted, 'select geometry_type_name from gpkg_geometry_columns')).toEqual([['MULTIPOLYGON']]);
  const collection = { kind: 'collection', shapes: [point(1, 1), line([0, 0, 1, 1])], distinct: true };
  const shapes = [point(1, 2, { z: 3 }), line([]), null, collection, line([0, 0, 1e300, -1e-300])];
  const mixed = await written(shapes.map((shape) => ({ shape })));
  expectSound(mixed);
  expect((await all(openGeoPackage(mixed))).map(({ shape }) => shape)).toEqual(shapes);
  expect(query(mixed, 'select id from rtree_t_geom order by id')).toEqual([[1], [4], [5]]);
});

for (const count of [0, 1, 51, 52, 2602, 140_000]) {
  gdalTest(`the R-tree of ${count} points is sound, and SQLite finds each by it`, async () => {
    const at = (k) => ((k * 7919) % 1000) / 7 - 70;
    const path = await written(Array.from({ length: count }, (_, k) => ({ shape: point(at(k), k / 3001) })));
    expectSound(path);
    const x = at(0);
    const found = query(path, `select count(*) from rtree_t_geom where minx <= ${at(1)} and maxx >= ${at(1)}`);
    expect(found).toEqual([[Math.ceil((count - 1) / 1000) + 0]]);
    expect(await all(openGeoPackage(path), { bounds: box(x, 0, x, 90) })).toHaveLength(Math.ceil(count / 1000));
  });
}

gdalTest('many layers with long names fill several pages of each system table', async () => {
  const path = scratch()('a.gpkg');
  const names = Array.from({ length: 120 }, (_, k) => `${(k * 37) % 120} it's ${'é'.repeat((k * 53) % 700)}`);
  const layers = [...names, 'gpkg_x', 'GPKG_X'].map((name, k) => [
    name,
    fromFeatures([{ shape: point(k, 0) }], { crs: wgs84 }),
  ]);
  expect((await writeGeoPackage(new ModelTree(layers), path)).count).toBe(122);
  expectSound(path);
  await using model = await openGeoPackage(path);
  expect(model.layers.map(({ descriptor }) => descriptor.displayName)).toEqual([...names, '_gpkg_x', '_GPKG_X_2']);
  expect((await all(model)).map(({ shape }) => shape.x)).toEqual([...layers.keys()]);
});

gdalTest("an empty shape takes its column's type, and doesn't change it", async () => {
  const empty = { kind: 'multipoint', coords: new Float64Array(0) };
  for (const [shape, type, wkt] of [
    [point(1, 2, { z: 3 }), 'POINT', 'POINT Z EMPTY'],
    [line([0, 0, 1, 1]), 'LINESTRING', 'LINESTRING EMPTY'],
  ]) {
    const path = await written([{ shape: empty }, { shape }]);
    expect(query(path, 'select geometry_type_name from gpkg_geometry_columns')).toEqual([[type]]);
    expect(gdal('ogrinfo', ['-al', path])).toMatch(wkt);
  }
});

gdalTest('a road network becomes a table for each of its layers', () => {
  const path = scratch()('a.gpkg');
  expect(geo(['convert', fixture('sample.gdf'), path]).status).toBe(0);
  expectSound(path);
  validate(path);
  const { count } = JSON.parse(geo(['info', fixture('sample.gdf'), '--json']).stdout);
  const [[tables, rows]] = query(path, 'select count(*), sum(feature_count) from gpkg_ogr_contents');
  expect([tables > 1, rows]).toEqual([true, count]);
});

for (const given of ['EPSG:28992', 'EPSG:28992+5709', '+proj=laea +lat_0=12 +lon_0=34 +datum=WGS84']) {
  gdalTest(`the CRS ${given} survives`, async () => {
    const crs = await parseCrs(given);
    const path = await written([{ shape: point(0, 0) }], {}, { crs });
    await using model = await openGeoPackage(path);
    expect([model.crs.equals(crs), model.crs.epsg, model.crs.vertical?.name]).toEqual([
      true,
      crs.epsg,
      crs.vertical?.name,
    ]);
    expect(gdal('gdalsrsinfo', ['-o', 'proj4', path])).toMatch(crs.epsg ? /sterea/ : /laea.*lon_0=34/);
  });
}

test('the log of a replaced file goes with it, and too many columns are refused', async () => {
  const path = await written([{ shape: point(0, 0) }]);
  for (const name of [path, path.replace(/gpkg$/, 'GPKG'), path.replace(/\.gpkg$/, '')]) {
    writeFileSync(`${name}-wal`, 'old');
    await writeGeoPackage(fromFeatures([]), name, { overwrite: true });
    expect(existsSync(`${name}-wal`)).toBe(false);
  }
  const properties = Object.fromEntries(Array.from({ length: 2000 }, (_, k) => [`c${k}`, k]));
  expect((await failure(written([{ properties }]))).reason).toMatch(/SQLite allows 2000/);
});

gdalTest('a file above 1 GiB leaves out the page of the locks', async () => {
  const bytes = new Uint8Array(1 << 20).map((_, k) => k % 251);
  async function* features() {
    for (let k = 0; k < 1030; k++) yield { shape: point(k / 10, 0), properties: { bytes } };
  }
  const path = await written(features);
  expect(statSync(path).size).toBeGreaterThan(2 ** 30);
  expectSound(path);
  const last = await all(openGeoPackage(path), { bounds: box(101, 0, 103, 0) });
  expect(last.map((feature) => Buffer.compare(feature.get('bytes'), bytes))).toEqual(Array(20).fill(0));
});

gdalTest('GDAL keeps the zone of a time that had no seconds', async () => {
  const dataType = createDataType('t', [{ name: 'at', type: types.dateTime }]);
  const path = await written([{ shape: point(0, 0), properties: { at: '2024-05-17T08:30Z' } }], {}, { dataType });
  expect(gdal('ogrinfo', ['-al', path])).toContain('2024/05/17 08:30:00+00');
});

test('joined sources all get the CRS of the first, also one with layers in several, or with none', async () => {
  const path = scratch();
  const at = async (displayName, crs, x, y) =>
    fromFeatures([{ shape: point(x, y) }], { displayName, crs: crs && (await parseCrs(crs)) });
  const dutch = await at('dutch', 28992, 155_000, 463_000);
  const layers = [
    dutch,
    await at('degrees', 4326, 5.3872, 52.1552),
    await at('unknown', undefined, 599_700, 6_828_240),
  ];
  const dataType = createDataType('mixed', []);
  const descriptor = { format: 'Test', displayName: 'mixed', dataType };
  await writeGeoPackage(createModel({ descriptor, layers, async *scan() {} }), path('mixed.gpkg'));
  const log = warningLog();
  const sources = [await at('first', 3857, 599_700, 6_828_240), await openGeoPackage(path('mixed.gpkg'))];
  await using joined = concat([...sources, await at('bare', undefined, 599_700, 6_828_240)], log);
  await writeGeoPackage(joined, path('kept.gpkg'));
  await using kept = await openGeoPackage(path('kept.gpkg'));
  expect(kept.layers.map(({ crs }) => crs.epsg)).toEqual(Array(5).fill(3857));
  expect(log.warnings.map(({ message }) => /(layer \w+|it) has no CRS/.exec(message)?.[1])).toEqual([
    'layer unknown',
    'it',
  ]);
  await writeGeoPackage(joined, path('moved.gpkg'), { crs: 4326 });
  const places = (await all(openGeoPackage(path('moved.gpkg')))).map(({ shape }) => [shape.x, shape.y]);
  expect(places).toEqual(Array(5).fill([expect.closeTo(5.3872, 3), expect.closeTo(52.1552, 3)]));
});
