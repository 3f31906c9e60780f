import type { Model } from '@geo/core/plugin';
import type { Command } from '../command.js';
import { planConversion } from '../conversion.js';
import { CONVERT_FLAGS } from '../flags.js';

export const convert: Command = {
  name: 'convert',
  operands: ['SOURCE...', 'DESTINATION'],
  summary: 'Write files in another format, as one, or a part of them.',
  flags: CONVERT_FLAGS,
  examples: [
    'geo convert roads.zip roads.geojson',
    `geo convert roads.shp main.shp --where "class = 'primary'" --crs EPSG:3857`,
    'geo convert north.shp south.mif all.geojson --rename NAAM=name',
    'geo convert roads.shp - --to geojsonl --limit 10',
  ],
  async run(session, operands) {
    const [sources, destination] = [operands.slice(0, -1), operands[operands.length - 1]];
    const format = session.args.text('to')?.toLowerCase() ?? (destination === '-' ? 'geojson' : undefined);
    const write = await planConversion(session, destination, format);
    const models: Model[] = [];
    for (const source of sources) models.push(await session.open(source));
    session.summarize(await write(models));
  },
};
