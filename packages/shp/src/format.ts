import type { Format } from '@geo/core/plugin';
import { openShp, READ_OPTIONS, SHP_FILES } from './open.js';
import { isShapefile } from './shapes/header.js';
import { isTable } from './table/header.js';
import { encodePart } from './write/part.js';
import { WRITE_OPTIONS, writeShp } from './write/write.js';

/** Shapefiles, for a registry. */
export const shp: Format = {
  name: 'SHP',
  ...SHP_FILES,
  detect: (head) => isShapefile(head) || (isTable(head) && head[2] >= 1 && head[2] <= 12),
  open: openShp,
  readOptions: READ_OPTIONS,
  write: writeShp,
  encodePart,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    read: {
      bounds: 'open only the features that touch {"minX":…,"minY":…,"maxX":…,"maxY":…}',
      trim: 'false keeps the spaces around text',
    },
    write: {
      encoding: 'of the table; UTF-8 by default',
      maxFileBytes: "the most that the .shp or .dbf may have; the format's 2 GB by default",
    },
  },
};
