import { type StatedCrs, wgs84 } from '@geo/core/plugin';
import { GEOMETRY_TYPE_NAMES } from '../layout.js';
import type { SqlValue } from '../sqlite/layout.js';
import type { SmallTable } from '../sqlite/write/schema.js';
import type { TablePlan } from './plan.js';

const NO_CRS = -1;
/** Above all of EPSG's codes for CRSs. */
const FIRST_CUSTOM_ID = 100_000;
const RTREE_EXTENSION = ['gpkg_rtree_index', 'http://www.geopackage.org/spec120/#extension_rtree', 'write-only'];
/** Whether heights or measures are prohibited, mandatory or optional. */
const PRESENCE = { none: 0, all: 1, some: 2 };

/** The rows of `gpkg_spatial_ref_sys`, which start with the three that every file must have. */
export class ReferenceSystems {
  readonly rows: SqlValue[][] = [
    ['Undefined Cartesian SRS', NO_CRS, 'NONE', NO_CRS, 'undefined', 'undefined Cartesian coordinate reference system'],
    ['Undefined geographic SRS', 0, 'NONE', 0, 'undefined', 'undefined geographic coordinate reference system'],
  ];
  readonly #ids = new Map<number | string, number>();

  constructor() {
    this.idOf({ name: wgs84.name, epsg: wgs84.epsg, wkt: wgs84.toWkt() });
  }

  idOf(crs: StatedCrs | undefined): number {
    if (!crs) return NO_CRS;
    const { name, epsg, wkt } = crs;
    const known = this.#ids.get(epsg ?? wkt);
    if (known !== undefined) return known;
    const id = epsg ?? FIRST_CUSTOM_ID + this.#ids.size - 1;
    this.#ids.set(epsg ?? wkt, id);
    this.rows.push([name, id, epsg ? 'EPSG' : 'NONE', id, wkt, null]);
    return id;
  }
}

/** The tables that describe the data: the standard's, GDAL's for the counts, and SQLite's for the last keys. */
export function systemTables(plans: readonly TablePlan[], systems: ReferenceSystems, hasIndex: boolean): SmallTable[] {
  const placed = plans.flatMap(({ name, geometry, crs }) =>
    geometry ? { name, geometry, srsId: systems.idOf(crs) } : [],
  );
  // The day without its time, so that writing the same data twice gives the same bytes.
  const today = `${new Date().toISOString().slice(0, 10)}T00:00:00.000Z`;
  return [
    {
      name: 'gpkg_spatial_ref_sys',
      columns: `srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
  organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT`,
      keyIndex: 1,
      rows: systems.rows,
    },
    {
      name: 'gpkg_contents',
      columns: `table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
  description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
  min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER,
  CONSTRAINT fk_gc_r_srs_id FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys(srs_id)`,
      unique: [[0], [2]],
      rows: plans.map(({ name, title, geometry, description, bounds, crs }) => [
        name,
        geometry ? 'features' : 'attributes',
        title,
        description,
        today,
        ...(bounds ? [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY] : [null, null, null, null]),
        geometry ? systems.idOf(crs) : null,
      ]),
    },
    {
      name: 'gpkg_geometry_columns',
      columns: `table_name TEXT NOT NULL, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
  srs_id INTEGER NOT NULL, z TINYINT NOT NULL, m TINYINT NOT NULL,
  CONSTRAINT pk_geom_cols PRIMARY KEY (table_name, column_name), CONSTRAINT uk_gc_table_name UNIQUE (table_name),
  CONSTRAINT fk_gc_tn FOREIGN KEY (table_name) REFERENCES gpkg_contents(table_name),
  CONSTRAINT fk_gc_srs FOREIGN KEY (srs_id) REFERENCES gpkg_spatial_ref_sys (srs_id)`,
      unique: [[0, 1], [0]],
      rows: placed.map(({ name, geometry, srsId }) => [
        name,
        geometry.name,
        GEOMETRY_TYPE_NAMES[geometry.type],
        srsId,
        PRESENCE[geometry.z],
        PRESENCE[geometry.m],
      ]),
    },
    {
      name: 'gpkg_extensions',
      columns: `table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
  scope TEXT NOT NULL, CONSTRAINT ge_tce UNIQUE (table_name, column_name, extension_name)`,
      unique: [[0, 1, 2]],
      rows: hasIndex ? placed.map(({ name, geometry }) => [name, geometry.name, ...RTREE_EXTENSION]) : [],
    },
    {
      name: 'gpkg_ogr_contents',
      columns: 'table_name TEXT NOT NULL PRIMARY KEY, feature_count INTEGER DEFAULT NULL',
      unique: [[0]],
      rows: plans.map(({ name, count }) => [name, count]),
    },
    { name: 'sqlite_sequence', columns: 'name,seq', rows: plans.map(({ name, lastKey }) => [name, lastKey]) },
  ];
}
