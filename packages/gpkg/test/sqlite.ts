// The real SQLite and GDAL's validator, as judges and as writers.
import { expect } from 'vitest';
import { gdal, PYTHON } from '#testing';

/** Runs Python with `db` open on a file, and gives what it prints as JSON. */
export function sqlite(path, script, input = undefined) {
  const start = `import json, os, sqlite3, struct, sys
db = sqlite3.connect(sys.argv[1], isolation_level=None)
given = json.loads(sys.stdin.read())
def point(x, y): return b'GP\\0\\1' + struct.pack('<ibIdd', 4326, 1, 1, x, y)
`;
  return JSON.parse(gdal(PYTHON, ['-c', start + script, path], JSON.stringify(input ?? null)) || 'null');
}

export const query = (path, sql) => sqlite(path, 'print(json.dumps(db.execute(given).fetchall()))', sql);

export function expectSound(path) {
  const verdicts = sqlite(
    path,
    `found = db.execute('pragma integrity_check').fetchall() + db.execute('pragma foreign_key_check').fetchall()
for name, in db.execute("select name from sqlite_master where sql like 'CREATE VIRTUAL%'").fetchall():
  found += db.execute('select rtreecheck(?)', [name]).fetchall()
print(json.dumps(list(set(found))))`,
  );
  expect(verdicts).toEqual([['ok']]);
}

export const validate = (path) => gdal(PYTHON, ['-m', 'osgeo_utils.samples.validate_gpkg', path]);

/** The least that makes a table `t` with a column `geom` a layer. */
export const SYSTEM_TABLES = `db.executescript('''
create table gpkg_spatial_ref_sys (srs_name, srs_id integer primary key, organization, organization_coordsys_id, definition);
insert into gpkg_spatial_ref_sys values ('WGS 84', 4326, 'epsg', 4326, 'undefined');
create table gpkg_contents (table_name text primary key, data_type);
insert into gpkg_contents values ('t', 'features');
create table gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m);
insert into gpkg_geometry_columns values ('t', 'GEOM', 'POINT', 4326, 0, 0);
''')
`;
