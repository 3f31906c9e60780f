import type { Format } from '@geo/core/plugin';
import { isLas } from './file/header.js';
import { openLas, READ_OPTIONS } from './open.js';
import { encodePart } from './write/points.js';
import { WRITE_OPTIONS, writeLas } from './write/write.js';

/** LAS, LAZ and COPC point clouds, for a registry. */
export const las: Format = {
  name: 'LAS',
  extensions: ['las', 'laz'],
  detect: isLas,
  open: openLas,
  readOptions: READ_OPTIONS,
  write: writeLas,
  encodePart,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    read: {
      threads: 'true decodes long reads of LAZ on two threads; false keeps all reading on one',
    },
    write: {
      compression: 'none, LAZ or COPC; by default the extension decides',
      decimals: 'the step of x and y, as a number of decimals',
      scale: 'the step of the coordinates: a number, or any of {"x":…,"y":…,"z":…}',
      offset: 'what is added to the stored coordinates; near their middle by default',
    },
  },
};
