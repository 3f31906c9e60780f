export { mlm, tiles } from './formats.js';
export { type MlmModel, openMlm } from './mlm/open-mlm.js';
export type { MlmDescriptor, MlmOptions, TileDecoder, TileProvider, TileRequest } from './mlm/options.js';
export { buildPyramid, type PyramidOptions } from './pyramid/build-pyramid.js';
export { openTiles, type TilesDescriptor, type TilesModel } from './quadtree/open-tiles.js';
export { type TileOptions, tile } from './quadtree/tile.js';
export type { TilesOptions } from './read/tile-store.js';
