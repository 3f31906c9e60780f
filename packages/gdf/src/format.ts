import type { Format } from '@geo/core/plugin';
import { GDF_FILES, openGdf } from './open.js';
import { READ_OPTIONS } from './options.js';
import { isGdf } from './records/framing.js';

/** GDF, for a registry. It is only read. */
export const gdf: Format = {
  name: 'GDF',
  ...GDF_FILES,
  detect: isGdf,
  open: openGdf,
  readOptions: READ_OPTIONS,
  optionHelp: {
    read: {
      attributes: 'false leaves attributes, texts and time domains unread',
      complexFeatures: 'false leaves complex features unread',
      relationships: 'false leaves relationships unread',
      z: 'give shapes their heights, which in many files are only levels',
      variant: "standard, navtech or multinet; by default the supplier's name tells",
      themes: 'the layers with their themes, as {"Roads":[41]}; false gives one layer',
      textTypeCodes: 'the attributes whose values are ids of texts',
      timeDomainTypeCodes: 'the attributes whose values are ids of time domains; VP,OP by default',
      scale: 'degrees for each stored unit of x and y, whatever the file says',
      scaleZ: 'the same for heights',
      offsetX: 'degrees to add to x, whatever the file says',
      offsetY: 'the same for y',
      offsetZ: 'the same for heights',
      swapAxes: 'the file has latitudes first',
    },
  },
};
