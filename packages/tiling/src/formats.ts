import { type Format, leadingText } from '@geo/core/plugin';
import { MLM } from './mlm/levels.js';
import { openMlm } from './mlm/open-mlm.js';
import { MLM_OPTIONS } from './mlm/options.js';
import { buildPyramid, PYRAMID_OPTIONS } from './pyramid/build-pyramid.js';
import { encodePart } from './pyramid/sorted-source.js';
import { openTiles } from './quadtree/open-tiles.js';
import { SUMMARY } from './quadtree/summary.js';
import { TILE_OPTIONS, tile } from './quadtree/tile.js';
import { TILES_OPTIONS } from './read/tile-store.js';

/** Quadtrees of shapefiles, by their `.summary`, for a registry. */
export const tiles: Format = {
  name: 'Tiles',
  extensions: ['summary'],
  detect: (head) => SUMMARY.telltale.test(leadingText(head)),
  open: openTiles,
  readOptions: TILES_OPTIONS,
  write: tile,
  writeOptions: TILE_OPTIONS,
  optionHelp: {
    read: {
      maxOpenTiles: 'how many tiles stay open between queries; 16 by default',
    },
    write: {
      bounds: 'keep only the features that touch {"minX":…,"minY":…,"maxX":…,"maxY":…}',
      encoding: "of the tables; by default a shapefile's own, or else UTF-8",
      maxBytes: 'split a tile while its .shp would be larger; 4000000 by default',
      maxDepth: 'the last level, whose tiles are not split; 24 by default',
    },
  },
};

/** Multilevel grids of tiles, by their `.mlm`, for a registry. */
export const mlm: Format = {
  name: 'MLM',
  extensions: ['mlm'],
  detect: (head) => MLM.telltale.test(leadingText(head)),
  open: openMlm,
  readOptions: MLM_OPTIONS,
  write: buildPyramid,
  encodePart,
  writeOptions: PYRAMID_OPTIONS,
  optionHelp: {
    read: {
      maxOpenTiles: 'how many tiles stay open between queries; 16 by default',
      properties: "the manifest's keys and values, in place of the file's",
    },
    write: {
      levels: 'how many to make, the exact one included; by default chosen from the data',
    },
  },
};
