/** A projection as MapInfo numbers it. */
export interface ProjectionType {
  readonly number: number;
  readonly name: string;
  readonly method: string;
  /** The parameters in their order. `range` only says how much of the globe MapInfo shows. */
  readonly keys: readonly string[];
}

export const LONGITUDE_LATITUDE = 1;
export const MERCATOR = 10;
export const BELGIAN_LAMBERT = 19;
/** With `MERCATOR`, the datum that stands for Web Mercator. */
export const WEB_DATUM = 157;

const CONIC = 'lon_0 lat_0 lat_1 lat_2 x_0 y_0';
const SCALED = 'lon_0 lat_0 k_0 x_0 y_0';
const PLAIN = 'lon_0 lat_0 x_0 y_0';
const AZIMUTHAL = 'lon_0 lat_0 range';

/** Of the types that can hold a projection, the first is written. */
const TABLE: readonly (readonly [number, string, string, string])[] = [
  [2, 'Cylindrical Equal-Area', 'cea', 'lon_0 lat_ts'],
  [3, 'Lambert Conformal Conic', 'lcc', CONIC],
  [29, 'Lambert Azimuthal Equal-Area', 'laea', AZIMUTHAL],
  [4, 'Lambert Azimuthal Equal-Area', 'laea', AZIMUTHAL],
  [28, 'Azimuthal Equidistant', 'aeqd', AZIMUTHAL],
  [5, 'Azimuthal Equidistant', 'aeqd', AZIMUTHAL],
  [6, 'Equidistant Conic', 'eqdc', CONIC],
  [7, 'Hotine Oblique Mercator', 'omerc_natural', 'lon_0 lat_0 alpha k_0 x_0 y_0'],
  [8, 'Transverse Mercator', 'tmerc', SCALED],
  [9, 'Albers Equal-Area Conic', 'aea', CONIC],
  [MERCATOR, 'Mercator', 'merc', 'lon_0'],
  [11, 'Miller Cylindrical', 'mill', 'lon_0'],
  [12, 'Robinson', 'robin', 'lon_0'],
  [13, 'Mollweide', 'moll', 'lon_0'],
  [14, 'Eckert IV', 'eck4', 'lon_0'],
  [15, 'Eckert VI', 'eck6', 'lon_0'],
  [16, 'Sinusoidal', 'sinu', 'lon_0'],
  [17, 'Gall', 'gall', 'lon_0'],
  [18, 'New Zealand Map Grid', 'nzmg', PLAIN],
  [BELGIAN_LAMBERT, 'Belgian Lambert', 'lcc', CONIC],
  [20, 'Stereographic', 'stere', SCALED],
  [21, 'System 34 Jylland-Fyn', 'tmerc', SCALED],
  [22, 'System 34 Sjælland', 'tmerc', SCALED],
  [23, 'System 45 Bornholm', 'tmerc', SCALED],
  [24, 'Finnish Transverse Mercator', 'tmerc', SCALED],
  [25, 'Swiss Oblique Mercator', 'somerc', PLAIN],
  [26, 'Regional Mercator', 'merc', 'lon_0 lat_ts'],
  [27, 'Polyconic', 'poly', PLAIN],
  [30, 'Cassini-Soldner', 'cass', PLAIN],
  [31, 'Double Stereographic', 'sterea', SCALED],
  [32, 'Krovak', 'krovak', 'lon_0 lat_0 lat_ts alpha x_0 y_0'],
  [33, 'Equidistant Cylindrical', 'eqc', 'lon_0 lat_ts x_0 y_0'],
  [34, 'Extended Transverse Mercator', 'tmerc', SCALED],
  [35, 'Hotine Oblique Mercator', 'omerc_natural', 'lon_0 lat_0 alpha gamma k_0 x_0 y_0'],
];

export function projectionTypes(): ProjectionType[] {
  return TABLE.map(([number, name, method, keys]) => ({ number, name, method, keys: keys.split(' ') }));
}

export const isLength = (key: string): boolean => key === 'x_0' || key === 'y_0';
