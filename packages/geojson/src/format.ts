import { type Format, leadingText } from '@geo/core';
import { EXTENSIONS, openGeoJson } from './read/open.js';
import { writeGeoJson } from './write/write.js';

/** GeoJSON and its sequences, for a registry. */
export const geojson: Format = {
  name: 'GeoJSON',
  extensions: EXTENSIONS,
  detect: (head) =>
    /^[\0- ]*[[{].*"(features|geometry|coordinates|geometries|Feature(Collection)?)"/s.test(leadingText(head)),
  open: openGeoJson,
  write: writeGeoJson,
};
