export { type ColorScale, colorScale, type LegendEntry } from './color-scale.js';
export { svg } from './format.js';
export type { SvgPicture, SvgWriteOptions } from './options.js';
export { writeSvg } from './write.js';
