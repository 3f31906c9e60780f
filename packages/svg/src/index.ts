export { type ColorScale, categoryColor, colorScale, type LegendEntry } from './color-scale.js';
export { svg } from './format.js';
export type { SvgPicture, SvgWriteOptions } from './options.js';
export { hatchPath, type MarkerOutline, markerOutline } from './symbols.js';
export { writeSvg } from './write.js';
