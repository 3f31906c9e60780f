import type { Format } from '@geo/core';

export const las: Format = { name: 'LAS', extensions: ['las', 'laz'] };
