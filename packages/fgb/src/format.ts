import { type Format, stagePart } from '@geo/core/plugin';
import { isFlatGeobuf } from './layout.js';
import { openFlatGeobuf, READ_OPTIONS } from './open.js';
import { WRITE_OPTIONS, writeFlatGeobuf } from './write.js';

/** FlatGeobuf, for a registry. */
export const fgb: Format = {
  name: 'FlatGeobuf',
  extensions: ['fgb'],
  detect: isFlatGeobuf,
  open: openFlatGeobuf,
  readOptions: READ_OPTIONS,
  write: writeFlatGeobuf,
  writeOptions: WRITE_OPTIONS,
  encodePart: stagePart,
  optionHelp: {
    write: {
      index: 'false leaves out the index, and keeps the order of the features',
    },
  },
};
