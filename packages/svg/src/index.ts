import type { Format } from '@geo/core';

export const svg: Format = { name: 'SVG', extensions: ['svg'] };
