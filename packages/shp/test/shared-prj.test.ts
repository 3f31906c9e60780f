import { MemoryStorage, parseCrs } from '@geo/core';
import { writeShp } from '@geo/shp';
import { expect, test } from 'vitest';
import { modelOf, point } from '#testing';

const DUTCH = (await parseCrs(28992)).toWkt('ogc');
const TABLE = { 'a.csv': 'x,y' };

async function warningsOf(name, crs, files) {
  const model = await modelOf([{ shape: point(5, 52) }], crs);
  const { warnings } = await writeShp(model, name, { storage: new MemoryStorage(files), overwrite: true });
  return warnings.filter(({ code }) => code === 'shared-sidecar').map(({ message }) => message);
}

test.each([
  [3857, { ...TABLE, 'a.prj': DUTCH }, /a.prj is replaced, but it also said that a.csv is in .*28992/],
  [4326, { 'A.TSV': 'x\ty', 'a.prj': DUTCH }, /replaced.*A.TSV/],
  [3857, TABLE, /the new .prj will count for a.csv too/],
])("a shapefile in EPSG:%i warns that it changes a table's CRS (%#)", async (crs, files, message) => {
  expect(await warningsOf('a.shp', crs, files)).toEqual([expect.stringMatching(message)]);
});

test.each([
  ['a.shp', 28992, { ...TABLE, 'a.prj': DUTCH }],
  ['a.shp', 4326, TABLE],
  ['a.shp', 3857, { 'b.csv': 'x,y', 'a.prj': DUTCH }],
  ['a.zip', 3857, { ...TABLE, 'a.prj': DUTCH }],
  ['a.dbf', 3857, { ...TABLE, 'a.prj': DUTCH }],
])('%s in EPSG:%i changes nothing for a table (%#)', async (name, crs, files) => {
  expect(await warningsOf(name, crs, files)).toEqual([]);
});
