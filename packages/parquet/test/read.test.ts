import { brotliCompressSync, gzipSync } from 'node:zlib';
import { parseCrs, toProjJson } from '@geo/core/plugin';
import { openGeoParquet } from '@geo/parquet';
import { expect, test } from 'vitest';
import { all, box, failure, line, point, polygon, square, warningLog } from '#testing';
import { fileOf, geoOf, listOf, wkb } from './support.js';

const SHAPES = [{ name: 'g', type: 'BYTE_ARRAY' }, [wkb(point(1, 2)), null]];
const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };
const valuesOf = async (file, name = 'v') => (await all(openGeoParquet(file))).map((feature) => feature.get(name));
const stamp = (unit, isAdjustedToUTC) => ({
  type: 'INT64',
  logical_type: { type: 'TIMESTAMP', unit, isAdjustedToUTC },
});

test.each([
  ['integer', { type: 'INT64' }, [5n, 2n ** 60n, null], [5, 2n ** 60n, null]],
  ['integer', { type: 'INT32', converted_type: 'UINT_32' }, [2 ** 32 - 1], [2 ** 32 - 1]],
  [
    'number',
    { type: 'FIXED_LEN_BYTE_ARRAY', type_length: 9, converted_type: 'DECIMAL', scale: 2, precision: 20 },
    [-12345n],
    [-123.45],
  ],
  [
    'integer',
    { type: 'INT64', converted_type: 'DECIMAL', scale: 0, precision: 18 },
    [2n ** 55n + 1n],
    [2n ** 55n + 1n],
  ],
  ['date', { type: 'INT32', converted_type: 'DATE' }, [-1, 19860], ['1969-12-31', '2024-05-17']],
  ['time', { type: 'INT32', converted_type: 'TIME_MILLIS' }, [3_723_500], ['01:02:03.500']],
  ['time', { type: 'INT32', converted_type: 'TIME_MILLIS' }, [86_400_000, -3_600_500], ['24:00:00', '-01:00:00.500']],
  ['dateTime', stamp('NANOS', true), [-1n], ['1969-12-31T23:59:59.999999999Z']],
  ['dateTime', stamp('MICROS', false), [1_000_000n], ['1970-01-01T00:00:01']],
  ['string', TEXT, ['é', '', 'a\0b', '\ufeffc', null], ['é', '', 'a\0b', '\ufeffc', null]],
  [
    'boolean',
    { type: 'BOOLEAN' },
    Array(20).fill([true, null, false]).flat(),
    Array(20).fill([true, null, false]).flat(),
  ],
  ['bytes', { type: 'BYTE_ARRAY' }, [Uint8Array.of(255, 0)], [Uint8Array.of(255, 0)]],
])('%s from %j', async (type, element, stored, values) => {
  const file = fileOf([[{ name: 'v', ...element }, stored]]);
  const { descriptor, crs } = await openGeoParquet(file);
  expect([descriptor.dataType.properties[0].type.name, descriptor.geometry?.kinds, crs]).toEqual([type, [], undefined]);
  expect(await valuesOf(file)).toEqual(values);
});

test.each([
  [9999999999999999n, ['rounded-value']],
  [-9999999999999999n, ['rounded-value']],
  [1234567890123456n, []],
  [-999999999999999n, []],
  [150000000000000000n, []],
])('the decimal of %s hundredths warns of %j', async (stored, codes) => {
  const log = warningLog();
  const file = fileOf([[{ name: 'v', type: 'INT64', converted_type: 'DECIMAL', scale: 2, precision: 18 }, [stored]]]);
  for (const feature of await all(openGeoParquet(file, log))) feature.get('v');
  expect(log.codes()).toEqual(codes);
});

test.each(['PLAIN', 'RLE_DICTIONARY', 'DELTA_BYTE_ARRAY', 'DELTA_LENGTH_BYTE_ARRAY'])(
  'text in %s, over many pages',
  async (encoding) => {
    const texts = Array.from({ length: 9000 }, (_, k) => (k % 7 ? `road ${k % 600}` : null));
    expect(await valuesOf(fileOf([[{ name: 'v', ...TEXT }, texts, { encoding }]], { pageSize: 500 }))).toEqual(texts);
  },
);

/** These codecs can hold bytes as they are, which is enough to show that the right decoder loads. */
const zstd = (page) =>
  Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0x20, page.length, (page.length << 3) | 1, page.length >> 5, 0, ...page]);
const lz4 = (page) => Buffer.from([0xf0, page.length - 15, ...page]);
const lzo = (page) =>
  Buffer.from([0, 0, 0, page.length, 0, 0, 0, page.length + 4, 17 + page.length, ...page, 17, 0, 0]);

test.each(Object.entries({ GZIP: gzipSync, BROTLI: brotliCompressSync, ZSTD: zstd, LZ4_RAW: lz4, LZO: lzo }))(
  'the codec %s',
  async (codec, pack) => {
    const texts = ['a text of some length', 'and another'];
    expect(
      await valuesOf(fileOf([[{ name: 'v', ...TEXT }, texts]], { codec, compressors: { [codec]: pack } })),
    ).toEqual(texts);
  },
);

test('LZO with near, far and long copies, as liblzo2 packs them', async () => {
  const text = `Ghent, Bruges and Antwerp; ${'ab'.repeat(1100)}Bru-Ghent, Bruges${'-'.repeat(17_000)}Antwerp; to Bruges, to Antwerp`;
  const stream = Buffer.from(
    '2e4768656e742c2042727567657320616e6420416e74776572703b2061622000000000000000e604002075040021ad222d2bd9222d' +
      `${'2000000000000000e60000'.repeat(8)}200000480000176a2c746f15e9092c6801d802110000`,
    'hex',
  );
  const sized = (size, ...bytes) => [0, 0, size >> 8, size & 255, ...bytes];
  // One block of two streams: the length of the value as literal bytes, and then the value.
  const fileWith = (second) => {
    const LZO = (page) =>
      Buffer.from(
        sized(page.length, ...sized(8, 21, ...page.subarray(0, 4), 17, 0, 0), ...sized(second.length, ...second)),
      );
    return fileOf([[{ name: 'v', ...TEXT }, [text], { encoding: 'PLAIN' }]], { codec: 'LZO', compressors: { LZO } });
  };
  expect(await valuesOf(fileWith(stream))).toEqual([text]);
  expect((await failure(valuesOf(fileWith(stream.subarray(0, 60))))).message).toMatch(/LZO data ends early/);
});

test('Snappy with short and long literals and copies, in pages that share their room', async () => {
  const shapes = Array.from({ length: 3000 }, (_, k) =>
    line(Array.from({ length: 4 + 2 * (k % 40) }, (_, i) => (k % 3 ? Math.sqrt(k + i) : i % (1 + (k % 5))))),
  );
  const file = fileOf([[SHAPES[0], shapes.map(wkb), { encoding: 'PLAIN' }]], { geo: geoOf({}), pageSize: 9000 });
  expect((await all(openGeoParquet(file))).map((feature) => feature.shape)).toEqual(shapes);
});

test('lists and groups, over many pages and batches', async () => {
  const item = [{ num_children: 2 }, { name: 'name', ...TEXT }, ...listOf('sizes', [{ type: 'INT32' }])];
  const kinds = (k) => [
    null,
    [],
    [null],
    [
      { name: `n${k}`, sizes: [k, null] },
      { name: null, sizes: null },
    ],
    [{ name: '', sizes: [] }],
  ];
  const rows = Array.from({ length: 9000 }, (_, k) => kinds(k)[k % 5]);
  expect(await valuesOf(fileOf([[listOf('v', item), rows]], { pageSize: 300 }))).toEqual(rows);
});

const VERTEX = [
  { name: 'g', num_children: 2 },
  { name: 'x', type: 'DOUBLE' },
  { name: 'y', type: 'DOUBLE' },
];
const vertices = (coords) => coords.flatMap((x, k) => (k % 2 ? [] : [{ x, y: coords[k + 1] }]));

test.each([
  ['point', VERTEX, { x: 1, y: 2 }, point(1, 2)],
  ['linestring', listOf('g', VERTEX), vertices([1, 2, 3, 4]), line([1, 2, 3, 4])],
  [
    'multipolygon',
    listOf('g', listOf('g', listOf('g', VERTEX))),
    [[vertices(square(0, 0, 3)), vertices(square(1, 1, 1))], [vertices(square(5, 5, 1))]],
    { ...polygon(square(0, 0, 3), square(1, 1, 1), square(5, 5, 1)), polygonEnds: [2, 3], multi: true },
  ],
])('a GeoArrow %s', async (encoding, elements, value, shape) => {
  const model = await openGeoParquet(fileOf([[elements, [value, null]]], { geo: geoOf({ encoding }) }));
  expect((await all(model)).map((feature) => feature.shape)).toEqual([shape, null]);
  expect(await all(model, { bounds: box(1, 2, 1, 2) })).toHaveLength(1);
});

test('a CRS in each spelling', async () => {
  const rd = await parseCrs(28992);
  const json = { ...(await toProjJson(rd)), id: undefined };
  const epsgOf = async (file) => (await openGeoParquet(file)).crs?.epsg;
  for (const [crs, epsg] of [
    [undefined, 4326],
    [null, undefined],
    [json, 28992],
    [rd.toWkt(), 28992],
    ['EPSG:28992', 28992],
  ])
    expect(await epsgOf(fileOf([SHAPES], { geo: geoOf({ crs }) }))).toBe(epsg);
  for (const [crs, epsg] of [
    [undefined, 4326],
    ['srid:0', undefined],
    ['srid:28992', 28992],
    ['projjson:mine', 28992],
    [JSON.stringify(json), 28992],
  ]) {
    const native = [
      { ...SHAPES[0], logical_type: { type: 'GEOMETRY', crs } },
      [{ type: 'Point', coordinates: [1, 2] }],
    ];
    expect(await epsgOf(fileOf([native], { keys: { mine: JSON.stringify(json) } }))).toBe(epsg);
  }
});

test('further geometry columns are WKT, and any can be chosen', async () => {
  const geo = geoOf({ edges: 'spherical' });
  const file = fileOf([[{ name: 'v', type: 'BYTE_ARRAY' }, [wkb(point(3, 4)), null]], SHAPES], {
    geo: { ...geo, columns: { ...geo.columns, v: { encoding: 'WKB' } } },
  });
  const log = warningLog();
  const [[first], [other]] = [await all(openGeoParquet(file, log)), await all(openGeoParquet(file, { geometry: 'v' }))];
  expect([first.shape, first.properties, log.codes()]).toEqual([
    point(1, 2),
    { v: 'POINT (3 4)' },
    ['spherical-edges'],
  ]);
  expect([other.shape, other.properties]).toEqual([point(3, 4), { g: 'POINT (1 2)' }]);
});

test('broken and oversized files are refused with their cause', async () => {
  const file = new Uint8Array(
    fileOf([[{ name: 'v', type: 'DOUBLE' }, Array.from({ length: 900 }, (_, k) => Math.sqrt(k))]]),
  );
  expect((await failure(openGeoParquet(file.subarray(0, -20)))).code).toBe('truncated');
  expect((await failure(openGeoParquet(Buffer.from('a,b\n1,2')))).code).toBe('wrong-format');
  expect((await failure(all(openGeoParquet(file, { limits: { recordBytes: 2000 } })))).message).toMatch(
    /row group of 900 rows.*recordBytes/,
  );
  expect((await failure(all(openGeoParquet(file.fill(255, 4, 12))))).message).toMatch(/column v is broken/);
});
