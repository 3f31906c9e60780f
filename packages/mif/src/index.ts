import type { Format } from '@geo/core';

export const mif: Format = { name: 'MIF', extensions: ['mif'] };
