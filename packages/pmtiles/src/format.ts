import type { Format } from '@geo/core/plugin';
import { versionOf } from './archive/header.js';
import { openPmtiles, PMTILES_FILES, READ_OPTIONS } from './read/open.js';
import { WRITE_OPTIONS } from './write/options.js';
import { writePmtiles } from './write/write.js';

/** PMTiles archives of vector tiles, for a registry. */
export const pmtiles: Format = {
  name: 'PMTiles',
  ...PMTILES_FILES,
  detect: (head) => versionOf(head) !== undefined,
  open: openPmtiles,
  readOptions: READ_OPTIONS,
  write: writePmtiles,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    write: {
      minZoom: 'the first zoom; 0 by default',
      maxZoom: "the last zoom, up to 22; by default it follows from the data's detail",
      layer: 'put all features into one layer of this name',
      attribution: 'the credit that maps show',
      margin: 'how far a tile reaches into its neighbours, in 4096ths; 64 by default',
      maxTileBytes: 'the packed size that lower zooms are thinned to; 500000 by default',
      priority: 'a property whose lowest values are thinned out first',
    },
  },
};
