import type { Command } from '../command.js';
import { READ_FLAGS } from '../flags.js';

export const view: Command = {
  name: 'view',
  operands: ['SOURCE...'],
  summary: 'Show files on a map in the browser.',
  flags: ['port', 'basemap', 'crs', ...READ_FLAGS],
  examples: [
    'geo view roads.zip',
    'geo view parcels.mlm city.laz --port 8080',
    "geo view roads.shp --basemap 'https://example.com/{z}/{x}/{y}.png'",
  ],
  run: async (session, sources) => (await import('../view/run.js')).runViewer(session, sources),
};
