import type { Format } from '@geo/core';

export const gdf: Format = { name: 'GDF', extensions: ['gdf'] };
