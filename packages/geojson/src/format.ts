import { type Format, leadingText } from '@geo/core/plugin';
import { GEOJSON_FILES, openGeoJson, READ_OPTIONS } from './read/open.js';
import { encodePart } from './write/feature-list.js';
import { WRITE_OPTIONS } from './write/options.js';
import { writeGeoJson } from './write/write.js';

/** GeoJSON and its sequences, for a registry. */
export const geojson: Format = {
  name: 'GeoJSON',
  ...GEOJSON_FILES,
  detect: (head) =>
    /^[\0- ]*[[{].*"(features|geometry|coordinates|geometries|Feature(Collection)?)"/s.test(leadingText(head)),
  open: openGeoJson,
  readOptions: READ_OPTIONS,
  write: writeGeoJson,
  encodePart,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    write: {
      decimals: 'round coordinates to this many decimals',
      dimensions: '2 drops heights, and 4 adds measures; 3 by default',
      encoding: 'UTF-8 by default; characters that another lacks become escapes',
      sequence: 'lines, rs or false; by default the extension decides',
      pretty: 'indent the text',
      skipUnsupported: "leave out features that GeoJSON can't hold, rather than fail",
      strictPolygons: 'false writes rings as they are, neither sorted nor rewound',
    },
  },
};
