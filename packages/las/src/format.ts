import type { Format } from '@geo/core';
import { isLas } from './file/header.js';
import { openLas } from './open.js';
import { writeLas } from './write/write.js';

/** LAS, LAZ and COPC point clouds, for a registry. Only LAS can be written. */
export const las: Format = {
  name: 'LAS',
  extensions: ['las', 'laz'],
  detect: isLas,
  open: openLas,
  write: writeLas,
};
