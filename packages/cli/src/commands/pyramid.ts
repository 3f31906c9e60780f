import { select } from '@geo/core/plugin';
import type { Command } from '../command.js';
import { TILING_FLAGS } from '../flags.js';

export const pyramid: Command = {
  name: 'pyramid',
  operands: ['SOURCE', 'DESTINATION.mlm'],
  summary: 'Build levels of detail, for drawing a large file at any scale.',
  flags: ['levels', ...TILING_FLAGS],
  examples: ['geo pyramid coast.shp coast/coast.mlm', 'geo convert coast/coast.mlm map.svg'],
  async run(session, [source, destination]) {
    const query = session.query();
    const { buildPyramid, mlm } = await import('@geo/tiling');
    const options = { levels: session.args.count('levels'), ...(await session.writeOptions(mlm, destination)) };
    const model = await session.open(source);
    const selected = query ? select(model, query) : model;
    const threads = session.threadsFor([model]);
    session.summarize(await buildPyramid(selected, session.destination(destination), { threads, ...options }));
  },
};
