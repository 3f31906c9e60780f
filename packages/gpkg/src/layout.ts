// What the GeoPackage standard fixes, beyond SQLite's format.
import { WkbType } from '@geo/core/plugin';

/** A geometry starts with `GP`, a version, flags and the id of its CRS. An envelope may follow, and then WKB. */
export const GEOMETRY_MAGIC = 0x4750;
export const GEOMETRY_HEADER_BYTES = 8;
export const GeometryFlag = { littleEndian: 1, envelopeXy: 2, empty: 16, extended: 32 } as const;

/** A node of an R-tree has its depth and count, and then cells of an id and four floats: minX, maxX, minY, maxY. */
export const NODE_HEADER_BYTES = 4;
export const NODE_CELL_BYTES = 24;
export const ROOT_NODE = 1;

/** The comment that ends the definition of a column that holds the features' ids, where they can't be the table's key. */
export const ID_COMMENT = '/* feature id */';

/** Tables that describe or decorate the data: those of SQLite, the standard, its extensions, GDAL and QGIS. */
const STANDARD_TABLE = /^(sqlite_|gpkg_|gpkgext_|rtree_|(layer_styles|qgis_projects|ogr_empty_table)$)/i;
/** The extensions of the agency NGA are named one by one, since data on Nigeria has the same prefix. */
const NGA_TABLE =
  /^nga_((style|icon)(_.*)?|contents_id|feature_tile_link|(geometry|table)_index|tile_scaling|properties)$/i;

export function isSystemTable(name: string): boolean {
  return STANDARD_TABLE.test(name) || NGA_TABLE.test(name);
}

/** By `WkbType`. */
export const GEOMETRY_TYPE_NAMES: readonly string[] = Object.keys(WkbType).map((name) => name.toUpperCase());

export function rtreeName(table: string, column: string): string {
  return `rtree_${table}_${column}`;
}
