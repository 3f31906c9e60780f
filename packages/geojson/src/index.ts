export { geojson } from './format.js';
export { type GeoJsonOptions, openGeoJson } from './read/open.js';
export { decodeFeature, decodeShape, encodeGeoJson, toGeoJson } from './single.js';
export type { GeoJsonEncodeOptions, GeoJsonWriteOptions } from './write/options.js';
export { writeGeoJson } from './write/write.js';
