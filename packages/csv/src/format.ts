import type { Format } from '@geo/core/plugin';
import { CSV_FILES, openCsv } from './read/open.js';
import { READ_OPTIONS } from './read/options.js';
import { encodePart } from './write/part.js';
import { WRITE_OPTIONS, writeCsv } from './write/write.js';

/** Delimited text, for a registry. */
export const csv: Format = {
  name: 'CSV',
  ...CSV_FILES,
  open: openCsv,
  readOptions: READ_OPTIONS,
  write: writeCsv,
  encodePart,
  writeOptions: WRITE_OPTIONS,
  optionHelp: {
    read: {
      x: 'the column of longitudes or eastings',
      y: 'the column of latitudes or northings',
      z: 'the column of heights; false keeps one named z as a property',
      geometry: 'the column of WKT, hex WKB or GeoJSON; false reads no shapes',
      delimiter: 'one character, or comma, semicolon, tab, bar or space',
      decimalMark: '. or ,',
      quotes: 'false reads a quote as part of the value',
      headerLine: 'the line with the names, from 1; 0 if there is none',
    },
    write: {
      delimiter: 'one character, or its name; by default a comma, or a tab for .tsv',
      decimalMark: '. or ,',
      bom: 'start with a byte-order mark, by which Excel knows UTF-8',
      guardFormulas: 'false leaves text that a spreadsheet would run as it is',
      wkt: 'write points as WKT too',
      csvt: 'write the types of the columns in a .csvt',
    },
  },
};
