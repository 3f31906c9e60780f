import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { createDataType, createFeature, createModel, fromFeatures, parseCrs, select, types, wgs84 } from '@geo/core';
import { conformanceChecks } from '@geo/core/conformance';
import { ByteBuffer } from '@geo/core/plugin';
import { fgb, openFlatGeobuf, writeFlatGeobuf } from '@geo/fgb';
import { describe, expect, test } from 'vitest';
import {
  all,
  box,
  failure,
  gdal,
  gdalTest,
  geo,
  line,
  point,
  polygon,
  readWithGdal,
  scratch,
  serve,
  square,
  warningLog,
} from '#testing';
import { FlatWriter } from '../src/write/flat-writer.js';

for (const { name, run } of conformanceChecks(fgb, { reorders: true })) test(name, run);

const plain = (features) => features.map((feature) => feature.toJSON());
const grid = (count) =>
  Array.from({ length: count }, (_, k) => ({ shape: point(k % 200, Math.floor(k / 200)), properties: { k } }));
async function written(features, options = {}, modelOptions = {}) {
  const path = scratch()('a.fgb');
  await writeFlatGeobuf(fromFeatures(features, { crs: wgs84, ...modelOptions }), path, options);
  return path;
}

describe('reading', () => {
  const ring = '(0 0,4 0,0 4,0 0)';
  const coords = (...values) => Float64Array.from(values);
  const TRIANGLE = [0, 0, 4, 0, 0, 4, 0, 0];
  for (const [wkt, wanted] of [
    ['POINT ZM (1 2 3 4)', point(1, 2, { z: 3, m: 4 })],
    ['MULTIPOINT M (1 2 3,4 5 6)', { kind: 'multipoint', coords: coords(1, 2, 4, 5), m: coords(3, 6) }],
    ['MULTILINESTRING ((0 0,1 1),(2 2,3 3))', { ...line([0, 0, 1, 1], [2, 2, 3, 3]), multi: true }],
    [`MULTIPOLYGON ((${ring},${ring}),(${ring}))`, { ends: [4, 8, 12], polygonEnds: [2, 3] }],
    ['GEOMETRYCOLLECTION (POINT (1 2),LINESTRING (0 0,1 1))', { shapes: [point(1, 2), line([0, 0, 1, 1])] }],
    ['COMPOUNDCURVE (CIRCULARSTRING (0 0,1 0,2 0),(2 0,3 3))', line([0, 0, 1, 0, 2, 0, 3, 3])],
    ['MULTICURVE (CIRCULARSTRING (0 0,1 1,2 0),(2 0,3 3))', { kind: 'line', ends: [91, 93] }],
    [`MULTISURFACE (CURVEPOLYGON (${ring}),(${ring}))`, { kind: 'polygon', polygonEnds: [1, 2] }],
    [`POLYHEDRALSURFACE ((${ring}),(${ring}))`, { polygonEnds: [1, 2], surface: true }],
    [`TIN ((${ring}),(${ring}))`, { ends: [4, 8], polygonEnds: [1, 2], surface: true }],
    [`TRIANGLE (${ring})`, polygon(TRIANGLE)],
  ]) {
    gdalTest(`GDAL's ${wkt}`, async () => {
      const file = scratch();
      writeFileSync(file('a.csv'), `WKT,n\n"${wkt}",1\n`);
      gdal('ogr2ogr', ['-nlt', wkt.split(' (')[0].replace(' ', ''), file('a.fgb'), file('a.csv')]);
      expect((await all(openFlatGeobuf(file('a.fgb'))))[0].shape).toMatchObject(wanted);
    });
  }

  test('features with columns of their own, of every number type, without a count', async () => {
    const out = new ByteBuffer();
    const flat = new FlatWriter(out);
    out.text('fgb\x03fgb\x00');
    flat.table(flat.begin(), 0);
    flat.end();
    const sizes = [1, 1, 1, 2, 2, 4, 4, 8, 8, 4];
    for (const [type, size] of sizes.entries()) {
      const feature = flat.table(flat.begin(), 0b110);
      const column = flat.table(flat.vector(feature, 2, 1, 4), 0b11);
      flat.text(column, 0, `c${type}`);
      flat.integer(column, 1, type);
      const at = flat.vector(feature, 1, 2 + size, 1);
      out.bytes.fill(0, at, at + 2).fill(255, at + 2, at + 2 + size);
      flat.end();
    }
    await using model = await openFlatGeobuf(new Blob([out.content]).stream());
    expect([model.count, model.descriptor.dataType.isOpen]).toEqual([undefined, true]);
    const values = [-1, 255, true, -1, 65535, -1, 2 ** 32 - 1, -1, 2n ** 64n - 1n, Number.NaN];
    expect((await all(model)).map(({ properties }) => properties)).toEqual(
      values.map((value, k) => ({ [`c${k}`]: value })),
    );
  });

  test('changing a shape changes neither the bytes that were given nor a later read', async () => {
    const shapes = Array.from({ length: 5000 }, (_, k) => line([k, 1, k, 2]));
    const path = await written(
      shapes.map((shape) => ({ shape })),
      { index: false },
    );
    for (const source of [path, new Uint8Array(readFileSync(path))]) {
      const model = await openFlatGeobuf(source);
      for await (const { shape } of model.features()) shape.coords.fill(-1);
      expect((await all(model)).map(({ shape }) => [...shape.coords])).toEqual(shapes.map(({ coords }) => [...coords]));
    }
  });

  test('from a pipe to a pipe', async () => {
    const input = readFileSync(await written(grid(3)));
    const piped = geo(['convert', '-', '-', '--to', 'fgb'], { input, encoding: 'buffer' }).stdout;
    expect(await all(openFlatGeobuf(piped))).toHaveLength(3);
  });

  test('a small window of a remote file takes a few requests and under 5% of it', async () => {
    const path = await written(grid(60_000));
    const server = await serve(path.slice(0, -5));
    const found = await all(openFlatGeobuf(`${server.url}/a.fgb`), { bounds: box(50, 50, 52, 51) });
    expect(found.map((feature) => feature.get('k')).sort()).toEqual([10050, 10051, 10052, 10250, 10251, 10252]);
    expect(server.sent).toBeLessThan(statSync(path).size / 20);
    expect(server.requests.length).toBeLessThan(8);
  });

  test('a cut-off file is an error wherever the cut is, or gives what came before', async () => {
    const bytes = readFileSync(await written(grid(3), { index: false }));
    for (let end = 8; end < bytes.length; end++)
      expect((await failure(all(openFlatGeobuf(bytes.subarray(0, end))))).code).toBe('truncated');
    expect(await all(openFlatGeobuf(bytes.subarray(0, -1), { salvage: true }))).toHaveLength(2);
  });

  test('a false count of vertices names its feature, and salvage keeps the properties', async () => {
    const bytes = readFileSync(await written([{ shape: line([1.5, 2, 3, 4]), properties: { a: 1 } }]));
    bytes.writeUInt32LE(2 ** 31, bytes.lastIndexOf(Buffer.from(Float64Array.of(1.5).buffer)) - 4);
    expect(await failure(all(openFlatGeobuf(bytes)))).toMatchObject({ code: 'malformed', record: 1 });
    expect(plain(await all(openFlatGeobuf(bytes, { salvage: true })))).toEqual([{ shape: null, properties: { a: 1 } }]);
  });
});

describe('writing', () => {
  gdalTest('types, values, ids and the CRS survive', async () => {
    const kinds = {
      text: 'string',
      big: 'integer',
      yes: 'boolean',
      real: 'number',
      day: 'date',
      at: 'dateTime',
      raw: 'bytes',
      json: 'any',
    };
    const dataType = createDataType(
      't',
      Object.entries(kinds).map(([name, kind]) => ({ name, type: types[kind] })),
    );
    const values = ['é', -(2n ** 63n), false, 2, '2024-02-29', '2024-02-29T01:02:03Z', Uint8Array.of(0, 1), { a: [1] }];
    const features = [values, values.map(() => null)].map((row, k) => ({
      id: `n${k}`,
      shape: point(k, 2, { z: 3, m: 4 }),
      properties: Object.fromEntries(Object.keys(kinds).map((name, column) => [name, row[column]])),
    }));
    const crs = await parseCrs('+proj=laea +lat_0=12 +lon_0=34 +datum=WGS84');
    const path = await written(features, { index: false, strict: true }, { dataType, crs });
    await using model = await openFlatGeobuf(path);
    expect(plain(await all(model))).toEqual(features);
    expect(model.descriptor.dataType.properties.map(({ type }) => type.name)).toEqual(Object.values(kinds));
    expect(model.crs.equals(crs)).toBe(true);
    expect(readWithGdal(path).features[0].properties).toMatchObject({ text: 'é', yes: false, real: 2, id: 'n0' });
  });

  gdalTest('columns come from all features, and none without a shape is dropped', async () => {
    const log = warningLog();
    const features = [
      { shape: null, properties: { a: 1 } },
      { shape: point(1, 1), properties: { a: 1.5, late: 'x' } },
      { shape: line([]), properties: { late: 2 } },
    ];
    const path = await written(features, log);
    expect(readWithGdal(path).features.map(({ properties }) => properties)).toEqual([
      { a: 1.5, late: 'x' },
      { a: 1 },
      { late: '2' },
    ]);
    expect(await all(openFlatGeobuf(path), { bounds: box(-9, -9, 9, 9) })).toHaveLength(1);
    expect(log.codes()).toEqual(['mixed-types', 'empty-as-null']);
  });

  const two = { ...polygon(square(0, 0, 9), square(1, 1, 1), square(20, 20, 1)), polygonEnds: [2, 3] };
  for (const [types, shapes] of [
    ['MultiLineString,MultiLineString', [line([0, 0, 1, 1]), line([0, 0, 1, 1], [2, 2, 3, 3])]],
    ['MultiPolygon,MultiPolygon', [polygon(square(0, 0, 1)), two]],
    ['MultiPoint,MultiPoint', [point(0, 0), { kind: 'multipoint', coords: [1, 2], z: [3] }]],
    ['Polygon,GeometryCollection', [polygon(square(0, 0, 1)), { kind: 'collection', shapes: [point(1, 1), two] }]],
  ]) {
    gdalTest(`GDAL reads a mix as ${types}`, async () => {
      const { features } = readWithGdal(
        await written(
          shapes.map((shape) => ({ shape })),
          { index: false },
        ),
      );
      expect(features.map(({ geometry }) => geometry.type).join()).toBe(types);
    });
  }

  for (const count of [1, 16, 17, 257, 10_000]) {
    gdalTest(`GDAL searches the index of ${count} points as we do`, async () => {
      const path = await written(grid(count));
      const wanted = grid(count).flatMap(({ shape: { x, y }, properties: { k } }) => (x <= 20 && y <= 30 ? k : []));
      const keys = (features) => features.map(({ properties }) => properties.k).sort((a, b) => a - b);
      expect(keys(readWithGdal(path, '-spat', '0', '0', '20', '30').features)).toEqual(wanted);
      expect(keys(await all(openFlatGeobuf(path), { bounds: box(0, 0, 20, 30) }))).toEqual(wanted);
    });
  }

  gdalTest('a date and time that is too long for GDAL is kept as text', async () => {
    const at = '2020-01-02T10:11:12.1234567+01:00';
    const dataType = createDataType('a', [{ name: 'at', type: types.dateTime }]);
    const path = await written(
      [createFeature({ type: dataType, shape: point(1, 2), properties: { at } })],
      {},
      { dataType },
    );
    expect(gdal('ogrinfo', ['-q', '-al', path])).toContain(`at (String) = ${at}`);
  });

  test('the order is the same whether or not the extent is known, or true', async () => {
    const file = scratch();
    const features = grid(2000).map((init) => createFeature(init));
    const orders = [];
    for (const bounds of [undefined, box(0, 0, 199, 9), box(0, 0, 1, 1)]) {
      const model = createModel({
        descriptor: { format: 'Test', displayName: 'a' },
        bounds,
        async *scan() {
          yield features;
        },
      });
      await writeFlatGeobuf(select(model, {}), file('a.fgb'), { overwrite: true });
      orders.push(String(await all(openFlatGeobuf(file('a.fgb')))));
    }
    expect(new Set([...orders, String(features)]).size).toBe(2);
  });

  test('without an index, features reach a stream before the last is made', async () => {
    const dataType = createDataType('t', [{ name: 'k', type: types.integer }]);
    const chunks = [];
    const sent = [];
    const modelOf = (last) =>
      createModel({
        descriptor: {
          format: 'Test',
          displayName: 'a',
          dataType,
          geometry: { kinds: ['point'], hasZ: false, hasM: false },
        },
        async *scan() {
          for (const shape of [point(1, 1), last]) {
            yield [createFeature({ type: dataType, shape, properties: { k: 1 } })];
            sent.push(chunks.length);
          }
        },
      });
    const stream = () => new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    await writeFlatGeobuf(modelOf(point(2, 2)), stream(), { index: false });
    expect(sent).toEqual([1, 2]);
    expect((await all(openFlatGeobuf(new Blob(chunks)))).map(({ shape }) => shape.x)).toEqual([1, 2]);
    expect((await failure(writeFlatGeobuf(modelOf(point(2, 2, { z: 1 })), stream(), { index: false }))).code).toBe(
      'schema',
    );
  });
});

describe('a window over an index with a run of zeros', () => {
  const bounds = box(0.5, -1, 300, 300);
  /** 4096 points have 1, 16 and 256 inner nodes before their leaves. */
  async function zeroedAt(node) {
    const path = await written(grid(4096));
    const bytes = readFileSync(path);
    const start = 12 + bytes.readUInt32LE(8) + 40 * node;
    writeFileSync(path, bytes.fill(0, start, start + 400));
    return path;
  }

  test.each([2, 100, 1000])('from node %i on is an error', async (node) => {
    const reading = all(openFlatGeobuf(await zeroedAt(node)), { bounds });
    expect((await failure(reading)).message).toMatch(/the index is damaged/);
  });

  test('is whole when salvaged, if the leaves are', async () => {
    const model = openFlatGeobuf(await zeroedAt(100), { salvage: true, ...warningLog() });
    expect(await all(model, { bounds })).toHaveLength(4096 - 21);
  });
});
