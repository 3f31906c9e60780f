import type { Format } from '@geo/core/plugin';
import { isMif, openMif, READ_OPTIONS } from './read/open.js';
import { encodePart } from './write/features.js';
import { WRITE_OPTIONS, writeMif } from './write/write.js';

/** MapInfo MIF/MID, for a registry. */
export const mif: Format = {
  name: 'MIF',
  extensions: ['mif'],
  detect: isMif,
  open: openMif,
  readOptions: READ_OPTIONS,
  write: writeMif,
  encodePart,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    read: {
      bounds: 'open only the features that touch {"minX":…,"minY":…,"maxX":…,"maxY":…}',
      everyNthVertex: 'keep only every nth vertex of lines and rings',
    },
    write: {
      decimals: 'round coordinates to this many decimals',
      encoding: "by default the first that holds the text: the source's, windows-1252, UTF-8",
      defaultStyle: "the stroke, fill, marker and font for what a feature's style leaves out",
    },
  },
};
