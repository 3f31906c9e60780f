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
};
