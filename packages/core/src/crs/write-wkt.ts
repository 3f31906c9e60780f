import { GeoError } from '../diagnostics/error.js';
import type { Crs } from './crs.js';
import { type Datum, DEGREE, isNear, MERIDIANS, type Projection, type Unit } from './definition.js';
import { pointsDown } from './heights.js';
import { findMethod, isLength } from './methods.js';

/** What the EPSG tables know about a CRS beyond its definition. */
export interface Registered {
  readonly geographicName?: string;
  readonly esriName?: string;
  readonly esriGeographicName?: string;
  readonly esriDatumName?: string;
  readonly esriEllipsoidName?: string;
  /** Of the geographic CRS. Programs know a CRS again only in its own unit and order of parallels. */
  readonly angleUnit?: Unit;
  readonly isNorthParallelFirst?: boolean;
}

type Dialect = 'ogc' | 'esri';
type Part = string | number | false | undefined;

const OGC_PARAMETERS: Record<string, string> = {
  lat_0: 'latitude_of_origin',
  lon_0: 'central_meridian',
  lat_1: 'standard_parallel_1',
  lat_2: 'standard_parallel_2',
  lat_ts: 'standard_parallel_1',
  k_0: 'scale_factor',
  alpha: 'azimuth',
  gamma: 'rectified_grid_angle',
  h_0: 'height',
  x_0: 'false_easting',
  y_0: 'false_northing',
};
const CENTRE = { lat_0: 'latitude_of_center', lon_0: 'longitude_of_center' };
const WEB_MERCATOR =
  '+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext +no_defs';

function node(keyword: string, name: string, ...parts: Part[]): string {
  const values = parts.filter((part) => part !== false && part !== undefined);
  const tidy = values.map((part) => (typeof part === 'number' ? Number(part.toPrecision(15)) : part));
  return `${keyword}[${[`"${name.replaceAll('"', '""')}"`, ...tidy].join(',')}]`;
}

const underscored = (name: string): string => name.replace(/[^\w+-]+/g, '_').replace(/^_|_$/g, '');

export function writeWkt(crs: Crs, dialect: Dialect, known: Registered): string {
  if (crs.affine || crs.problem) {
    const reason = crs.problem ?? 'it has an affine transformation';
    throw new GeoError('crs', `${crs.name} can't be written as WKT: ${reason}; choose another CRS (--crs)`);
  }
  const isEsri = dialect === 'esri';
  const authority = (code?: number): Part => !isEsri && code !== undefined && `AUTHORITY["EPSG","${code}"]`;
  const length = ({ name, size }: Unit): string => node('UNIT', isEsri ? esriUnitName(name, size) : name, size);
  const { datum, projection, vertical } = crs;
  if (!datum) return node('LOCAL_CS', crs.name, length(crs.unit));
  let horizontal = geographic(
    datum,
    projection ? (known.angleUnit ?? DEGREE) : crs.unit,
    isEsri,
    known,
    authority(projection ? datum.epsg : crs.epsg),
  );
  if (projection) {
    const name = isEsri ? (known.esriName ?? underscored(crs.name)) : crs.name;
    const [method, extras] = conversion(projection, crs.unit, isEsri, known);
    horizontal = node('PROJCS', name, horizontal, ...method, length(crs.unit), ...extras, authority(crs.epsg));
  }
  if (!vertical?.unit) return horizontal;
  const { datumName = vertical.name } = vertical;
  if (isEsri) {
    const surface = node('VDATUM', underscored(datumName));
    const axis = [
      node('PARAMETER', 'Vertical_Shift', 0),
      node('PARAMETER', 'Direction', pointsDown(vertical) ? -1 : 1),
    ];
    return `${horizontal},${node('VERTCS', underscored(vertical.name), surface, ...axis, length(vertical.unit))}`;
  }
  const heights = node(
    'VERT_CS',
    vertical.name,
    node('VERT_DATUM', datumName, 2005),
    length(vertical.unit),
    pointsDown(vertical) && node('AXIS', 'Depth', 'DOWN'),
    authority(vertical.epsg),
  );
  return node('COMPD_CS', `${crs.name} + ${vertical.name}`, horizontal, heights);
}

function esriUnitName(name: string, size: number): string {
  return size === 1
    ? 'Meter'
    : size === 0.3048
      ? 'Foot'
      : isNear(size, 1200 / 3937, 1e-12)
        ? 'Foot_US'
        : underscored(name);
}

function geographic(datum: Datum, unit: Unit, isEsri: boolean, known: Registered, authority: Part): string {
  const { ellipsoid, primeMeridian = 0, toWgs84 } = datum;
  const ellipsoidName = ellipsoid.name ?? 'unknown';
  const figure = node(
    'SPHEROID',
    isEsri ? (known.esriEllipsoidName ?? underscored(ellipsoidName)) : ellipsoidName,
    ellipsoid.semiMajor,
    ellipsoid.inverseFlattening,
  );
  const plain = datum.epsg === 4326 ? 'WGS_1984' : underscored(datum.name).replace(/^D_/, '');
  // ESRI's dialect has no TOWGS84, but without it a datum that has no known name would lose its place.
  const shift = toWgs84 && !(isEsri && datum.epsg) && `TOWGS84[${[0, 1, 2, 3, 4, 5, 6].map((k) => toWgs84[k] ?? 0)}]`;
  const meridian = Object.keys(MERIDIANS).find((name) => isNear(MERIDIANS[name], primeMeridian, 1e-7)) ?? 'reference';
  return node(
    'GEOGCS',
    isEsri ? (known.esriGeographicName ?? `GCS_${plain}`) : (known.geographicName ?? datum.name),
    node('DATUM', isEsri ? (known.esriDatumName ?? `D_${plain}`) : plain, figure, shift),
    node('PRIMEM', meridian[0].toUpperCase() + meridian.slice(1), primeMeridian),
    node(
      'UNIT',
      isEsri ? ({ 1: 'Degree', 0.9: 'Grad' }[unit.size] ?? unit.name) : unit.name,
      (unit.size * Math.PI) / 180,
    ),
    authority,
  );
}

/** The PROJECTION and PARAMETER nodes, and those that follow the unit. */
function conversion(projection: Projection, unit: Unit, isEsri: boolean, known: Registered): [string[], string[]] {
  const { name, keys, values, labels, extras = [] } = spelling(projection, isEsri);
  if (known.isNorthParallelFirst) [values.lat_1, values.lat_2] = [values.lat_2, values.lat_1];
  const parameters = [...keys, 'x_0', 'y_0'].map((key) => {
    const label = labels[key] ?? key;
    const value = values[key] ?? (key === 'k_0' ? 1 : 0);
    return node(
      'PARAMETER',
      isEsri ? label.replace(/(^|_)[a-z]/g, (start) => start.toUpperCase()) : label,
      isLength(key) ? value / unit.size : key === 'k_0' ? value : value / (known.angleUnit?.size ?? 1),
    );
  });
  return [[node('PROJECTION', name), ...parameters], extras];
}

interface Spelling {
  name: string;
  keys: readonly string[];
  values: Record<string, number>;
  labels: Record<string, string>;
  extras?: string[];
}

/** The dialects split some methods into variants, each with its own name and parameters. */
function spelling({ method: id, parameters }: Projection, isEsri: boolean): Spelling {
  const method = findMethod(id);
  const values = { ...parameters };
  const hasCentre = method?.hasCentre && (!isEsri || method.keys.includes('alpha') || id === 'somerc');
  const labels: Record<string, string> = {
    ...OGC_PARAMETERS,
    ...(hasCentre && CENTRE),
    ...(isEsri && { gamma: 'XY_Plane_Rotation' }),
  };
  const usual = {
    name: method?.[isEsri ? 'esri' : 'ogc'] ?? id,
    keys: method?.keys ?? Object.keys(values).filter((key) => !/^[xy]_0/.test(key)),
    values,
    labels,
  };
  const variant = (name: string, keys: string, more?: Record<string, number>): Spelling => ({
    ...usual,
    name,
    keys: keys.split(' '),
    values: { ...values, ...more },
  });
  switch (id) {
    case 'lcc':
      if (values.lat_1 === values.lat_2 && values.lat_1 === values.lat_0) {
        return isEsri
          ? variant(usual.name, 'lon_0 lat_1 k_0 lat_0')
          : variant('Lambert_Conformal_Conic_1SP', 'lat_0 lon_0 k_0');
      }
      return values.k_0 ? usual : variant(usual.name, 'lat_0 lon_0 lat_1 lat_2');
    case 'merc':
      if (values.k_0 || (!isEsri && !values.lat_ts)) return variant('Mercator_1SP', 'lon_0 k_0');
      return variant(isEsri ? 'Mercator' : 'Mercator_2SP', 'lon_0 lat_ts');
    case 'webmerc':
      if (isEsri) return variant(usual.name, 'lon_0 lat_ts auxiliary_sphere_type');
      return Object.keys(values).length
        ? usual
        : { ...variant('Mercator_1SP', 'lon_0 k_0'), extras: [node('EXTENSION', 'PROJ4', `"${WEB_MERCATOR}"`)] };
    case 'stere':
      if (isEsri && values.lat_ts)
        return variant(`Stereographic_${values.lat_0 < 0 ? 'South' : 'North'}_Pole`, 'lon_0 lat_ts');
      if (isEsri || Math.abs(values.lat_0) !== 90) return variant('Stereographic', 'lat_0 lon_0 k_0');
      return variant('Polar_Stereographic', 'lat_0 lon_0 k_0', { lat_0: values.lat_ts ?? values.lat_0 });
    case 'somerc':
      return variant('Hotine_Oblique_Mercator_Azimuth_Center', `lat_0 lon_0 alpha ${isEsri ? '' : 'gamma '}k_0`, {
        alpha: 90,
        gamma: 90,
      });
    case 'ortho':
    case 'ortho_sphere':
      if (isEsri) Object.assign(labels, CENTRE);
      return isEsri && id === 'ortho' ? variant(usual.name, 'k_0 alpha lon_0 lat_0') : usual;
    case 'cass_south':
      return { ...usual, extras: [node('AXIS', 'Southing', 'SOUTH'), node('AXIS', 'Westing', 'WEST')] };
    case 'krovak':
    case 'krovak_south': {
      labels.lat_ts = 'pseudo_standard_parallel_1';
      const turn = id === 'krovak' ? { x_scale: -1, y_scale: 1, gamma: 90 } : { x_scale: 1, y_scale: 1, gamma: 0 };
      if (isEsri) return variant('Krovak', `${usual.keys.join(' ')} x_scale y_scale gamma`, turn);
      const axes = id === 'krovak' ? ['Easting EAST', 'Northing NORTH'] : ['Southing SOUTH', 'Westing WEST'];
      return { ...usual, extras: axes.map((axis) => node('AXIS', axis.split(' ')[0], axis.split(' ')[1])) };
    }
    default:
      return usual;
  }
}
