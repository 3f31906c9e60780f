import { type OptionKinds, type ReadOptions, sharedOptions, type TableOptions } from '@geo/core/plugin';
import type { DecimalMark } from '../marks.js';

/** Options of `openCsv`. Each is found from the file unless it is given. */
export interface CsvOptions extends ReadOptions, TableOptions {
  /** The column of longitudes or eastings. */
  readonly x?: string;
  /** The column of latitudes or northings. */
  readonly y?: string;
  /** The column of heights; false keeps one that is named z as a property. */
  readonly z?: string | false;
  /** The column of WKT, hex WKB or GeoJSON; false reads a table without shapes. */
  readonly geometry?: string | false;
  /** One character, or `comma`, `semicolon`, `tab`, `bar` or `space`. */
  readonly delimiter?: string;
  readonly decimalMark?: DecimalMark;
  /** False reads a quote as part of the value, as in tab-separated exports that never quote. */
  readonly quotes?: boolean;
  /** The line that has the names, counted from 1. With 0 there is none, and they are `field_1`, `field_2` and so on. */
  readonly headerLine?: number;
}

export const READ_OPTIONS: OptionKinds<CsvOptions, ReadOptions> = {
  ...sharedOptions.table,
  x: 'text',
  y: 'text',
  z: 'json',
  geometry: 'json',
  delimiter: 'text',
  decimalMark: 'text',
  quotes: 'switch',
  headerLine: 'number',
};
