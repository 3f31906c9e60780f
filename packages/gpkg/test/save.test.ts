import { writeFileSync } from 'node:fs';
import { createFeature, createRegistry, load } from '@geo/core';
import { gpkg, writeGeoPackage } from '@geo/gpkg';
import { expect } from 'vitest';
import { failure, gdal, gdalTest, modelOf, point, scratch, warningLog } from '#testing';
import { expectSound, query, sqlite } from './sqlite.js';

const registry = createRegistry([gpkg]);

/** A table with the keys 10 and 20, after SQLite has run a script on it. */
async function prepared(script = '') {
  const path = scratch()('a.gpkg');
  const features = [10, 20].map((id) => ({ id, shape: point(1, 2) }));
  await writeGeoPackage(await modelOf(features, 4326), path, { table: 't', index: false });
  sqlite(path, 'db.executescript(given)', script);
  return { path, model: await load(await registry.open(path)) };
}

gdalTest('new features get the next keys, and the others keep theirs', async () => {
  const { path, model } = await prepared();
  for (const x of [3, 4]) model.add(createFeature({ shape: point(x, 0) }));
  expect((await registry.save(model)).warnings).toEqual([]);
  expectSound(path);
  expect(query(path, 'select fid from t').flat()).toEqual([10, 20, 21, 22]);
  expect(query(path, "select name from pragma_table_info('t')").flat()).toEqual(['fid', 'geom']);
});

gdalTest('the key of a removed row is never given again', async () => {
  const { path, model } = await prepared('delete from t where fid = 20');
  const [first, second, third] = [3, 4, 5].map((x) => createFeature({ shape: point(x, 0) }));
  const saved = async () => {
    await registry.save(model);
    return ['fid from t', 'seq from sqlite_sequence'].map((what) => query(path, `select ${what}`).flat());
  };
  expect(await saved()).toEqual([[10], [20]]);
  model.addAll([first, second]);
  expect(await saved()).toEqual([[10, 21, 22], [22]]);
  model.remove(first);
  expect(await saved()).toEqual([[10, 22], [22]]);
  model.remove(second);
  model.add(third);
  expect(await saved()).toEqual([[10, 23], [23]]);
  expectSound(path);
});

gdalTest("ids that can't stay keys give a warning", async () => {
  const { model } = await prepared();
  model.add(createFeature({ id: 15, shape: point(3, 0) }));
  expect((await registry.save(model)).warnings).toMatchObject([{ code: 'renumbered' }]);
});

gdalTest('the title, the type of geometry and widths in characters stay', async () => {
  const { path, model } = await prepared(`alter table t add name TEXT(5); update t set name = 'Kölné';
update gpkg_contents set identifier = 'Nice title'; update gpkg_geometry_columns set geometry_type_name = 'GEOMETRY'`);
  await registry.save(model);
  const sql = `select identifier, geometry_type_name, type
from gpkg_contents, gpkg_geometry_columns, pragma_table_info('t') where name = 'name'`;
  expect(query(path, sql)).toEqual([['Nice title', 'GEOMETRY', 'TEXT(5)']]);
});

gdalTest('a table whose rules would be lost is not saved', async () => {
  for (const rule of ["default 'x'", 'check (a > 0)', 'as (fid + 1)']) {
    const { model } = await prepared(`alter table t add a INTEGER ${rule}`);
    expect((await failure(registry.save(model))).message).toMatch(/defaults, constraints or computed columns/);
  }
});

for (const wkt of ['CIRCULARSTRING (0 0,1 1,2 0)', 'TIN (((0 0,1 0,1 1,0 0)))'])
  gdalTest(`a table of mixed geometry with a ${wkt.split(' ')[0]} is not saved`, async () => {
    const path = scratch();
    writeFileSync(path('a.csv'), `WKT,a\n"${wkt}",1\nPOINT (1 2),2\n`);
    gdal('ogr2ogr', ['-select', 'a', path('a.gpkg'), path('a.csv')]);
    const model = await load(await registry.open(path('a.gpkg'), warningLog()));
    expect((await failure(registry.save(model))).message).toMatch(/curves or surfaces/);
  });
