import { copyFileSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { fromFeatures, reproject, wgs84 } from '@geo/core';
import { conformanceChecks } from '@geo/core/conformance';
import { gpkg, openGeoPackage, writeGeoPackage } from '@geo/gpkg';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fc, fixture, gdal, gdalTest, point, scratch, serve, warningLog } from '#testing';
import { SYSTEM_TABLES, sqlite } from './sqlite.js';

for (const { name, run } of conformanceChecks(gpkg)) test(name, run);

const grid = (count) =>
  fromFeatures(
    Array.from({ length: count }, (_, k) => ({ shape: point(k % 200, Math.floor(k / 200)), properties: { k } })),
    { crs: wgs84, displayName: 'grid' },
  );

describe('files that SQLite wrote', () => {
  const row = fc.record({
    key: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
    whole: fc.option(fc.tuple(fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), fc.nat(63)).map(([n, by]) => n >> BigInt(by))),
    real: fc.option(fc.oneof(fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true })).map((n) => n + 0)),
    text: fc.option(fc.tuple(fc.string({ unit: 'grapheme' }), fc.constantFrom(1, 1, 40, 3000))),
    blob: fc.option(fc.uint8Array()),
  });
  const narrow = (n) => (n !== null && Number.isSafeInteger(Number(n)) ? Number(n) : n);

  for (const [pageSize, encoding] of [
    [512, 'UTF-8'],
    [1024, 'UTF-16be'],
    [4096, 'UTF-16le'],
    [65536, 'UTF-8'],
  ]) {
    gdalTest(`random rows in pages of ${pageSize} and ${encoding} read back equal`, async () => {
      const path = scratch()('a.gpkg');
      const sample = fc.sample(row, { seed: pageSize, numRuns: 400 });
      const rows = [...new Map(sample.map((one) => [one.key, one])).values()];
      sqlite(
        path,
        `db.executescript('pragma page_size = ${pageSize}; pragma encoding = "${encoding}"; pragma auto_vacuum = ${pageSize === 1024 ? 1 : 0}')
${SYSTEM_TABLES}
db.execute('create table t (fid integer primary key, whole integer, real real, text text, blob blob, geom point)')
db.execute('begin')
for k, (key, whole, real, text, blob) in enumerate(given):
  values = [int(key), whole and int(whole), real and float(real), text and text[0] * text[1], None if blob is None else bytes(blob), point(k, 0)]
  db.execute('insert into t values (?, ?, ?, ?, ?, ?)', values)
  if k % 5 == 4: db.execute('delete from t where fid = ?', [int(given[k - 4][0])])
db.execute('commit')`,
        rows.map(({ key, whole, real, text, blob }) => [
          `${key}`,
          whole?.toString(),
          real?.toString(),
          text,
          blob && [...blob],
        ]),
      );
      const wanted = rows
        .map(({ key, whole, real, text, blob }, k) => ({
          id: narrow(key),
          properties: { whole: narrow(whole), real, text: text?.[0].repeat(text[1]) ?? null, blob },
          shape: point(k, 0),
        }))
        .filter((_, k) => k % 5 || k + 4 >= rows.length)
        .sort((a, b) => (a.id < b.id ? -1 : 1));
      expect((await all(openGeoPackage(path))).map((feature) => feature.toJSON())).toEqual(wanted);
    });
  }

  gdalTest('a table that was altered, with every way to spell a column', async () => {
    const path = scratch()('a.gpkg');
    sqlite(
      path,
      `${SYSTEM_TABLES}
db.executescript('''
create table t ( -- a comment, with (brackets
  [a b] text(5) check ("a b" not in ('x', ')')), gone int, \`key\` INTEGER, 'it''s' boolean /* , */, "geom" point,
  at datetime, twice as (key * 2), kept real generated always as (2.5) stored, constraint k primary key ("KEY" asc));
insert into t ([a b], key, "it's", at) values ('one' || char(0) || 'é', 7, 1, '2020-01-02 03:04:05');
alter table t drop column gone;
alter table t add column n real default -1.5e3;
alter table t add column s text not null default 'o''k';
alter table t add column yes boolean default true;
alter table t add column big integer default '9007199254740993';
alter table t add column bytes blob default x'00ff';
alter table t add column none date;
alter table t rename column at to moment;
''')`,
    );
    const log = warningLog();
    const [feature] = await all(openGeoPackage(path, log));
    expect(feature.toJSON()).toEqual({
      id: 7,
      shape: null,
      properties: {
        'a b': 'one\0é',
        "it's": true,
        moment: '2020-01-02T03:04:05',
        kept: 2.5,
        n: -1500,
        s: "o'k",
        yes: true,
        big: 9007199254740993n,
        bytes: Uint8Array.of(0, 255),
        none: null,
      },
    });
    expect(log.codes()).toEqual(['skipped-column']);
  });

  gdalTest('committed edits in a -wal file count, and others do not', async () => {
    const path = scratch()('a.gpkg');
    sqlite(
      path,
      `db.executescript('pragma journal_mode = wal; pragma wal_autocheckpoint = 0; pragma cache_size = 1')
${SYSTEM_TABLES}
db.executescript("create table t (fid integer primary key, geom point, v); insert into t (v) values ('old'), ('gone')")
db.execute('pragma wal_checkpoint(truncate)')
db.executescript("update t set v = printf('%.*c', 9000, 'x') where fid = 1; alter table t add column w default 3; delete from t where fid = 2")
db.execute('begin')
for k in range(50): db.execute('insert into t (v) values (zeroblob(9000))')
os._exit(0)`,
    );
    const values = async () => (await all(openGeoPackage(path))).map(({ properties }) => properties);
    expect(statSync(`${path}-wal`).size).toBeGreaterThan(100_000);
    expect(await values()).toEqual([{ v: 'x'.repeat(9000), w: 3 }]);
    const other = scratch();
    symlinkSync(path, other('link.gpkg'));
    for (const name of ['B.GPKG', 'c']) for (const end of ['', '-wal']) copyFileSync(path + end, other(name) + end);
    for (const name of ['link.gpkg', 'B.GPKG', 'c'])
      expect((await all(openGeoPackage(other(name)))).map((feature) => feature.get('w'))).toEqual([3]);
    const wal = readFileSync(`${path}-wal`);
    wal[100] ^= 1;
    writeFileSync(`${path}-wal`, wal);
    expect(await values()).toEqual([{ v: 'old' }, { v: 'gone' }]);
  });

  gdalTest("a user's comments, table names and stray booleans are taken for nothing else", async () => {
    const path = scratch()('a.gpkg');
    sqlite(
      path,
      `${SYSTEM_TABLES}
db.executescript('''create table t (fid integer primary key, -- feature id
name text, /* feature id */ flag boolean, geom point /* feature id */);
insert into t values (10, 'a', 1, null), (20, 'b', -1, null);
create table nga_population (id integer primary key); create table nga_style (id integer primary key);
insert into gpkg_contents values ('nga_population', 'attributes'), ('nga_style', 'attributes');
alter table gpkg_spatial_ref_sys add epoch default 2015.5''')`,
    );
    const log = warningLog();
    await using model = await openGeoPackage(path, log);
    expect(model.layers.map(({ descriptor }) => descriptor.displayName)).toEqual(['t', 'nga_population']);
    expect((await all(model.layers[0])).map(({ id, properties }) => [id, properties])).toEqual([
      [10, { name: 'a', flag: true }],
      [20, { name: 'b', flag: -1 }],
    ]);
    expect(log.codes()).toEqual(['lost-epoch']);
  });

  gdalTest('rasters and views are refused by name, and styles are no layer', async () => {
    const path = scratch()('a.gpkg');
    sqlite(
      path,
      `${SYSTEM_TABLES}
db.executescript('''create table t (fid integer primary key, geom point); create view v as select * from t;
create table layer_styles (id integer primary key); create table photo (id integer primary key);
insert into gpkg_contents values ('v', 'features'), ('photo', 'tiles'), ('layer_styles', 'attributes')''')`,
    );
    const log = warningLog();
    await using model = await openGeoPackage(path, log);
    expect([model.descriptor.displayName, model.layers, log.warnings.length]).toEqual(['t', undefined, 2]);
    expect((await failure(openGeoPackage(path, { layer: 'v' }))).reason).toMatch(/"v" is a view/);
    expect((await failure(openGeoPackage(path, { layer: 'photo' }))).reason).toMatch(/"photo" is a raster/);
    expect((await failure(openGeoPackage(path, { layer: 'x' }))).reason).toMatch(/the layers are t$/);
  });
});

gdalTest("layers in different CRSs are read one by one, through GDAL's index", async () => {
  const file = scratch();
  const source = fixture('countries.shp');
  gdal('ogr2ogr', [file('a.gpkg'), source, '-nlt', 'MULTIPOLYGON']);
  const custom = '+proj=laea +lat_0=12 +lon_0=34 +datum=WGS84';
  gdal('ogr2ogr', ['-update', file('a.gpkg'), source, '-nln', 'other', '-t_srs', custom, '-limit', '2']);
  await using model = await openGeoPackage(file('a.gpkg'));
  const [countries, other] = model.layers;
  expect([countries.crs.epsg, countries.count, other.crs.projection.parameters.lon_0]).toEqual([4326, 177, 34]);
  expect((await failure(all(model))).code).toBe('ambiguous');
  for (const bounds of [box(0, 45, 15, 55), box(170, -50, -170, 0)]) {
    const inMemory = fromFeatures(await all(countries), { crs: wgs84 });
    expect(String(await all(countries, { bounds }))).toBe(String(await all(inMemory, { bounds })));
  }
});

gdalTest('layers in different CRSs are each reprojected from their own', async () => {
  const file = scratch();
  writeFileSync(file('a.csv'), 'WKT,n\n"POINT (7 9)",1\n');
  for (const [name, ...flags] of [
    ['degrees', '-a_srs', 'EPSG:4326'],
    ['metres', '-update', '-s_srs', 'EPSG:4326', '-t_srs', 'EPSG:3857'],
    ['table', '-update', '-nlt', 'NONE'],
  ])
    gdal('ogr2ogr', [file('a.gpkg'), file('a.csv'), '-nln', name, ...flags]);
  await using moved = await reproject(await openGeoPackage(file('a.gpkg')), wgs84);
  await writeGeoPackage(moved, file('b.gpkg'));
  const place = { kind: 'point', x: expect.closeTo(7, 9), y: expect.closeTo(9, 9) };
  expect((await all(openGeoPackage(file('b.gpkg')))).map(({ shape }) => shape)).toEqual([place, place, null]);
});

test('a small window of a remote file takes a small part of it', async () => {
  const file = scratch();
  await writeGeoPackage(grid(60_000), file('a.gpkg'));
  const server = await serve(file());
  const found = await all(openGeoPackage(`${server.url}/a.gpkg`), { bounds: box(50, 50, 52, 51) });
  expect(found.map((feature) => feature.get('k'))).toEqual([10050, 10051, 10052, 10250, 10251, 10252]);
  expect(server.sent).toBeLessThan(statSync(file('a.gpkg')).size / 20);
});

describe('damage', () => {
  async function sample() {
    const path = scratch()('a.gpkg');
    await writeGeoPackage(grid(3000), path, { index: false });
    const bytes = readFileSync(path);
    // The table's root is the first inner page after the schema's.
    let root = 4096;
    while (bytes[root] !== 5) root += 4096;
    return { bytes, root };
  }

  test('a cut-off file is an error, or gives its first rows', async () => {
    const { bytes } = await sample();
    const cut = bytes.subarray(0, bytes.length - 30_000);
    expect((await failure(openGeoPackage(cut))).code).toBe('truncated');
    const keys = (await all(openGeoPackage(cut, { salvage: true }))).map((feature) => feature.get('k'));
    expect(keys.length).toBeGreaterThan(2000);
    expect(keys).toEqual([...keys.keys()]);
  });

  test('a loop of pages ends', async () => {
    const { bytes, root } = await sample();
    bytes.writeUInt32BE(root / 4096 + 1, root + 8);
    expect((await failure(all(openGeoPackage(bytes)))).reason).toMatch(/reached twice/);
    expect((await all(openGeoPackage(bytes, { salvage: true }))).length).toBeGreaterThan(2800);
  });

  test('a false count of cells is caught', async () => {
    const { bytes, root } = await sample();
    bytes.writeUInt16BE(60_000, root + 3);
    expect((await failure(all(openGeoPackage(bytes)))).reason).toMatch(/more rows than it can hold/);
  });
});
