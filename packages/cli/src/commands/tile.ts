import { select } from '@geo/core/plugin';
import type { Command } from '../command.js';
import { TILING_FLAGS } from '../flags.js';

export const tile: Command = {
  name: 'tile',
  operands: ['SOURCE', 'DESTINATION.shp'],
  summary: 'Split a file into a quadtree of shapefiles, listed in a .summary.',
  flags: ['max-bytes', ...TILING_FLAGS],
  examples: ['geo tile roads.shp tiles/roads.shp --max-bytes 1000000', 'geo info tiles/roads.summary'],
  async run(session, [source, destination]) {
    // V8 lets the heap grow fourfold between collections, which with 100,000 tiles costs 70 MB for no gain in time.
    process.getBuiltinModule('node:v8').setFlagsFromString('--heap-growing-percent=25');
    const { bounds, ...rest } = session.query() ?? {};
    const tiling = await import('@geo/tiling');
    const options = {
      maxBytes: session.args.count('max-bytes'),
      bounds,
      ...(await session.writeOptions(tiling.tiles, destination)),
    };
    const model = await session.open(source);
    // A shapefile is copied as bytes unless it is a selection, so bounds alone make none.
    const selected = Object.keys(rest).length ? select(model, { bounds, ...rest }) : model;
    const threads = session.threadsFor([model]);
    session.summarize(await tiling.tile(selected, session.destination(destination), { threads, ...options }));
  },
};
