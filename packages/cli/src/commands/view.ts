import type { Model } from '@geo/core/plugin';
import type { Command } from '../command.js';
import { READ_FLAGS } from '../flags.js';
import { print } from '../stdout.js';

export const view: Command = {
  name: 'view',
  operands: ['[SOURCE...]'],
  summary: 'Show files on a map and as tables, in the browser.',
  flags: ['port', 'basemap', 'crs', ...READ_FLAGS],
  examples: [
    'geo view roads.zip',
    'geo view parcels.mlm city.laz --port 8080',
    "geo view roads.shp --basemap 'https://example.com/{z}/{x}/{y}.png'",
  ],
  async run(session, sources) {
    const { args, registry, signal, terminal } = session;
    const [port, basemap, crs] = [args.count('port'), args.text('basemap'), args.text('crs')];
    const models: Model[] = [];
    for (const source of sources) models.push(await session.open(source));
    const { startViewer } = await import('@geo/viewer');
    const options = { ...session.commonOptions(), registry, port, basemap, crs: crs === 'keep' ? undefined : crs };
    const viewer = await startViewer(models, options);
    try {
      await print(viewer.url);
      terminal.say('Open that address in a browser. Press Ctrl-C to stop.');
      if (!signal.aborted) await new Promise((resolve) => signal.addEventListener('abort', resolve));
    } finally {
      await viewer.close();
    }
  },
};
