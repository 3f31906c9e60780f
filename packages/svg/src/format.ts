import type { Format } from '@geo/core/plugin';
import { WRITE_OPTIONS } from './options.js';
import { writeSvg } from './write.js';

/** SVG pictures, for a registry. They can only be written. */
export const svg: Format = {
  name: 'SVG',
  extensions: ['svg'],
  write: writeSvg,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    write: {
      width: 'in pixels; by default the map fits into 1000 by 1000',
      decimals: 'of coordinates, which are pixels; 1 by default',
      tolerance: 'drop detail below this many pixels; 1 by default',
      bounds: 'the window to show, as {"minX":…,"minY":…,"maxX":…,"maxY":…}',
      style: 'for all features, such as {"fill":{"color":"red"}}',
      colorBy: 'the property that colours the features',
      background: 'a colour, or false; white by default',
      header: 'markup to put before the shapes',
      footer: 'markup to put after the shapes and the legend',
      legend: 'false leaves out the legend of colorBy',
      ref: 'false writes no .ref, the file that places the picture',
      styled: 'false writes bare geometry, for a style sheet of your own',
      trueSvg: 'leave out points and arc bands, which SVG has no element for',
    },
  },
};
