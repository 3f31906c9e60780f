// What newcomers get wrong, and what they are told.
import { createWriteStream } from 'node:fs';
import { inspect } from 'node:util';
import {
  createFeature,
  DataModelBuilder,
  load,
  MemoryStorage,
  parseCrs,
  reproject,
  select,
  VectorModel,
} from '@geo/core';
import { openGdf } from '@geo/gdf';
import { openGeoJson, writeGeoJson } from '@geo/geojson';
import { openLas, writeLas } from '@geo/las';
import { openMif, writeMif } from '@geo/mif';
import { openShp, writeShp } from '@geo/shp';
import { writeSvg } from '@geo/svg';
import { buildPyramid, tile } from '@geo/tiling';
import { expect, test } from 'vitest';
import { all, box, failure, fixture, geo, line, modelOf, point, scratch, warningLog } from '#testing';

const countries = await load(await openShp(fixture('countries.shp')));
const into = (options) => ({ storage: new MemoryStorage(), ...options });
const WRITERS = [
  ['a.shp', writeShp],
  ['a.geojson', writeGeoJson],
  ['a.mif', writeMif],
  ['a.las', writeLas],
  ['a.svg', writeSvg],
  ['a.summary', tile],
  ['a.mlm', buildPyramid],
];

test.each([
  ["name = 'Peru'", /a query must be an object/],
  [() => false, /a query must be an object/],
  [box(0, 0, 1, 1), /no member "minX"; its members are bounds,/],
  [{ were: "name = 'Peru'" }, /no member "were"/],
  [{ where: () => false }, /a function goes in filter/],
  [{ filter: async () => false }, /not async/],
  [{ properties: 'name' }, /list of names/],
])('the query %s is refused rather than matching everything', async (query, message) => {
  const file = await openShp(fixture('countries.shp'));
  expect(() => countries.search(query)).toThrow(message);
  expect(() => select(file, query)).toThrow(message);
  await expect(all(file, query)).rejects.toThrow(message);
  await expect(load(file, query)).rejects.toThrow(message);
  await file.close();
});

test.each([
  [/must be a model; await it first/, () => load(Promise.resolve(countries))],
  [/must be a model; open one/, () => writeShp({ type: 'FeatureCollection' }, 'a.shp', into())],
  [/must be a model/, () => writeGeoJson('a.geojson', countries)],
  [/must be a model/, () => reproject('EPSG:3857', countries)],
  [/await parseCrs/, () => reproject(countries, parseCrs(3857))],
  [
    /Writable\.toWeb/,
    () =>
      writeGeoJson(
        countries,
        createWriteStream(scratch()('a'))
          .on('error', () => undefined)
          .end(),
      ),
  ],
  [/pretty must be true or false/, () => writeGeoJson(countries, 'a.json', into({ pretty: 'no' }))],
  [/fields must be a list/, () => openShp(fixture('countries.shp'), { fields: 'name' })],
  [/no member "features"/, () => new VectorModel({ features: [] })],
  [/no member "geometry"/, () => createFeature({ geometry: point(1, 2) })],
  [
    /one flat list/,
    () =>
      createFeature({
        shape: {
          kind: 'line',
          coords: [
            [0, 0],
            [1, 1],
          ],
        },
      }),
  ],
  [/such as types\.string/, () => new DataModelBuilder('M').type('T').addProperty('n', 'string')],
])('%s', async (message, mistake) => {
  expect(await failure((async () => mistake())())).toMatchObject({
    name: 'GeoError',
    message: expect.stringMatching(message),
  });
});

test.each([
  ['countries.shp', openShp],
  ['sample.mif', openMif],
  ['sample.las', openLas],
  ['sample.gdf', openGdf],
  [Buffer.from('{"type":"Point","coordinates":[1,2]}'), openGeoJson],
])('reader %# warns of an option that it lacks', async (source, open) => {
  const log = warningLog();
  await (
    await open(typeof source === 'string' ? fixture(source) : source, { where: 'n = 1', onWarning: log.onWarning })
  ).close();
  expect(log.warnings[0]).toMatchObject({ code: 'unknown-option', message: expect.stringContaining('"where"') });
});

test.each(WRITERS)('%s warns of an option that it lacks, and names an unknown kind of shape', async (name, write) => {
  const { warnings } = await write(await modelOf([{ shape: point(1, 2) }]), name, into({ decimal: 2 }));
  expect(warnings[0]).toMatchObject({ code: 'unknown-option', message: expect.stringContaining('"decimal"') });
  const odd = await modelOf([{ shape: { kind: 'Point', x: 1, y: 2 } }]);
  expect(await failure(write(odd, name, into()))).toMatchObject({
    code: 'unsupported',
    message: expect.stringContaining('Point'),
  });
});

test('a feature shows its values, and comes back from JSON', () => {
  const feature = createFeature({
    id: 7,
    properties: { name: 'Dijle' },
    shape: { kind: 'collection', shapes: [line([0, 0, 1, 2])] },
  });
  expect(inspect(countries.at(0))).toContain("name: 'Fiji'");
  const again = createFeature(JSON.parse(JSON.stringify(feature)));
  expect([again.id, again.properties, again.shape]).toEqual([7, { name: 'Dijle' }, feature.shape]);
});

test('the command says when --precision or --decimals changes nothing', () => {
  const { status, stderr } = geo([
    'convert',
    fixture('countries.shp'),
    scratch()('a.shp'),
    '--precision',
    '2',
    '--decimals',
    '2',
  ]);
  expect(status).toBe(0);
  expect(stderr).toMatch(/--precision changes nothing.*no option "decimals"/s);
});
