import type { Format } from '@geo/core/plugin';
import { isParquet } from './read/footer.js';
import { EXTENSIONS, openGeoParquet, READ_OPTIONS } from './read/open.js';
import { WRITE_OPTIONS, writeGeoParquet } from './write/write.js';

/** GeoParquet and plain Parquet, for a registry. */
export const parquet: Format = {
  name: 'GeoParquet',
  extensions: EXTENSIONS,
  detect: isParquet,
  open: openGeoParquet,
  readOptions: READ_OPTIONS,
  write: writeGeoParquet,
  writeOptions: WRITE_OPTIONS,
  encodePart: async (part) => (await import('./write/part.js')).makeRows(part),
  optionHelp: {
    read: {
      geometry: 'the column of WKB that gives the shapes, if not the primary one',
    },
    write: {
      sort: 'order the rows in space, so that readers of a window can skip most',
      rowGroupBytes: 'the size of a row group before packing; 4 MB by default',
      rowGroupRows: 'the most rows in a row group; 50000 by default',
      compression: 'snappy, the default, or none',
    },
  },
};
