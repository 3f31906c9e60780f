import { parseCrs } from '@geo/core';
import { expect, test } from 'vitest';
import { all, warningLog } from '#testing';
import { openLas } from '../src/index.js';
import { buildLas, keyRecords, wktRecord } from './support/build.js';

const US_FOOT = 1200 / 3937;
const wktOf = async (code) => wktRecord((await parseCrs(code)).toWkt());

async function open(records, file = {}, options = {}) {
  const log = warningLog();
  const bytes = buildLas({ minor: 4, points: [{ Z: 10_000 }], offset: [5, 50, 0], records, ...file });
  const cloud = await openLas(bytes, { ...options, ...log });
  const [feature] = await all(cloud);
  expect(feature.shape.z).toBe(100);
  return {
    crs: cloud.crs,
    reference: cloud.descriptor.heightReference,
    height: feature.get('height'),
    codes: log.codes(),
  };
}

test.each([
  ['a projected code', { 1024: 1, 2048: 4269, 3072: 26915 }, 26915],
  ['a geographic code', { 1024: 2, 2048: 4326 }, 4326],
  ['a datum', { 1024: 2, 2048: 32767, 2050: 6269 }, 4269],
  ['a UTM zone on a datum', { 1024: 1, 2048: 4326, 3072: 32767, 3074: 16123 }, 32723],
  [
    'the parameters of a projection in feet',
    {
      1024: 1,
      2048: 4152,
      3072: 32767,
      3075: 8,
      3076: 9002,
      3078: [43],
      3079: [45.5],
      3084: [-120.5],
      3085: [41.75],
      3086: [1312335.958],
    },
    2994,
  ],
  ['nothing', { 1024: 1, 3076: 9001 }, undefined],
])('GeoTIFF keys with %s', async (_, keys, epsg) => {
  const { crs, codes } = await open(keyRecords(keys));
  expect([crs?.epsg, codes]).toEqual([epsg, []]);
});

test('keys can define the ellipsoid and its shift', async () => {
  const { crs } = await open(keyRecords({ 1024: 2, 2049: 'Mine', 2057: [6378000], 2059: [300], 2062: [1, 2, 3] }));
  expect(crs.datum).toMatchObject({
    name: 'Mine',
    ellipsoid: { semiMajor: 6378000, inverseFlattening: 300 },
    toWgs84: [1, 2, 3],
  });
});

test.each([
  ['a projected model with only its base', keyRecords({ 1024: 1, 2048: 4326, 3072: 32767 })],
  ['a geocentric model', keyRecords({ 1024: 3, 2048: 4326 })],
  ['an unknown code', keyRecords({ 1024: 1, 3072: 1025 })],
  ['broken WKT', [wktRecord('PROJCS["cut')]],
])('%s is an unknown CRS, never a wrong one', async (_, records) => {
  const { crs, codes } = await open(records);
  expect([crs.kind, codes]).toEqual(['unknown', ['unknown-crs']]);
});

test('the WKT bit chooses between WKT and keys, and each stands in for the other', async () => {
  const [keys, wkt] = [keyRecords({ 1024: 1, 3072: 28992 }), await wktOf(27700)];
  expect((await open([...keys, wkt])).crs.epsg).toBe(28992);
  expect((await open([...keys, wkt], { globalEncoding: 16 })).crs.epsg).toBe(27700);
  expect((await open([], { extended: [wkt] })).crs.epsg).toBe(27700);
  expect(await open([...keys, wktRecord("''")], { globalEncoding: 16 })).toMatchObject({
    crs: { epsg: 28992 },
    codes: [],
  });
});

test('a unit key of feet overrules a code in metres', async () => {
  const { crs, codes } = await open(keyRecords({ 1024: 1, 3072: 26995, 3076: 9003 }));
  expect([crs.epsg, codes]).toEqual([2255, ['crs-mismatch']]);
});

test('coordinates that are no degrees get a warning', async () => {
  expect((await open(keyRecords({ 1024: 2, 2048: 4326 }), { offset: [5e5, 5e6, 0] })).codes).toEqual(['not-degrees']);
});

test.each([
  ['a vertical CRS', { 3072: 26915, 4096: 6360 }, US_FOOT, { kind: 'geoid', epsg: 6360, unitStated: true }],
  ['a unit that overrules it', { 3072: 26915, 4096: 5703, 4099: 9002 }, 0.3048, { name: 'NAVD88 height' }],
  ['a vertical datum', { 3072: 2229, 4096: 5103 }, US_FOOT, { kind: 'geoid', unitStated: false }],
  ['the ellipsoid', { 3072: 2229, 4096: 5030, 4099: 9001 }, 1, { kind: 'ellipsoid' }],
  ['only the horizontal unit', { 3072: 2229 }, US_FOOT, { kind: 'unknown', unitStated: false }],
  ['degrees', { 2048: 4326 }, 1, { kind: 'unknown', unitStated: false }],
])('height is in metres, given %s', async (_, keys, size, expected) => {
  const { height, reference } = await open(keyRecords(keys));
  expect(height).toBeCloseTo(100 * size, 9);
  expect(reference).toMatchObject(expected);
});

test('compound WKT gives the vertical CRS', async () => {
  const { crs, height, reference } = await open([await wktOf('EPSG:2991+6360')]);
  expect([crs.epsg, crs.vertical.epsg, reference.epsg]).toEqual([2991, 6360, 6360]);
  expect(height).toBeCloseTo(100 * US_FOOT, 9);
});

test('a vertical foot that is given the size of a metre is a foot', async () => {
  const wkt = `${(await parseCrs(2903)).toWkt()},VERTCS["NAVD88",UNIT["US survey foot",1.0]]`;
  const { height, codes } = await open([wktRecord(wkt)]);
  expect(height).toBeCloseTo(100 * US_FOOT, 9);
  expect(codes).toEqual(['crs-mismatch']);
});

test('crs overrules the file but keeps its heights, and defaultCrs fills a gap', async () => {
  const keys = keyRecords({ 1024: 3, 4099: 9002 });
  expect(await open(keys, {}, { crs: 28992 })).toMatchObject({
    crs: { epsg: 28992 },
    reference: { unit: { size: 0.3048 } },
    codes: [],
  });
  expect((await open([], {}, { defaultCrs: 28992 })).crs.epsg).toBe(28992);
});
