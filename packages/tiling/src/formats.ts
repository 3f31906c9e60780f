import { type Format, leadingText } from '@geo/core';
import { MLM } from './mlm/levels.js';
import { openMlm } from './mlm/open-mlm.js';
import { buildPyramid } from './pyramid/build-pyramid.js';
import { openTiles } from './quadtree/open-tiles.js';
import { SUMMARY } from './quadtree/summary.js';
import { tile } from './quadtree/tile.js';

/** Quadtrees of shapefiles, by their `.summary`, for a registry. */
export const tiles: Format = {
  name: 'Tiles',
  extensions: ['summary'],
  detect: (head) => SUMMARY.telltale.test(leadingText(head)),
  open: openTiles,
  write: tile,
};

/** Multilevel grids of tiles, by their `.mlm`, for a registry. */
export const mlm: Format = {
  name: 'MLM',
  extensions: ['mlm'],
  detect: (head) => MLM.telltale.test(leadingText(head)),
  open: openMlm,
  write: buildPyramid,
};
