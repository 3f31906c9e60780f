import { type Format, stagePart } from '@geo/core/plugin';
import { GPKG_FILES, openGeoPackage, READ_OPTIONS } from './open.js';
import { isSqlite } from './sqlite/layout.js';
import { WRITE_OPTIONS, writeGeoPackage } from './write.js';

/** GeoPackage, for a registry. */
export const gpkg: Format = {
  name: 'GPKG',
  ...GPKG_FILES,
  detect: isSqlite,
  open: openGeoPackage,
  readOptions: READ_OPTIONS,
  write: writeGeoPackage,
  writeOptions: WRITE_OPTIONS,
  encodePart: stagePart,
  optionHelp: {
    write: {
      table: "the table's name; the source's by default",
      index: 'false leaves out the R-tree',
    },
  },
};
