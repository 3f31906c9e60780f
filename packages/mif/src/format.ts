import type { Format } from '@geo/core';
import { isMif, openMif } from './read/open.js';
import { writeMif } from './write/write.js';

/** MapInfo MIF/MID, for a registry. */
export const mif: Format = { name: 'MIF', extensions: ['mif'], detect: isMif, open: openMif, write: writeMif };
