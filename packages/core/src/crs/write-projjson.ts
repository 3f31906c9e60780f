import { GeoError } from '../diagnostics/error.js';
import { type Crs, wgs84 } from './crs.js';
import { type Datum, DEGREE, isNear, MERIDIANS, METRE, type Projection, type Unit } from './definition.js';
import type { KnownProjected } from './epsg-projected.js';
import { pointsDown } from './heights.js';
import { isLength } from './methods.js';
import { parseCrs } from './parse.js';
import { epsgConversion } from './projjson-methods.js';

type Json = Record<string, unknown>;

const SCHEMA = 'https://proj.org/schemas/v0.7/projjson.schema.json';
const ARC_SECOND = { type: 'AngularUnit', name: 'arc-second', conversion_factor: Math.PI / 648_000 };
const PER_MILLION = { type: 'ScaleUnit', name: 'parts per million', conversion_factor: 1e-6 };

const idOf = (code: number | undefined): Json => (code ? { id: { authority: 'EPSG', code } } : {});
const lengthUnit = ({ name, size }: Unit): unknown =>
  size === 1 ? 'metre' : { type: 'LinearUnit', name, conversion_factor: size };
const angleUnit = ({ name, size }: Unit): unknown =>
  size === 1 ? 'degree' : { type: 'AngularUnit', name, conversion_factor: (size * Math.PI) / 180 };

type Axis = [name: string, abbreviation: string, direction: string, meridian?: number];

function axes(subtype: string, unit: unknown, ...given: Axis[]): Json {
  const axis = given.map(([name, abbreviation, direction, longitude]) => ({
    name,
    abbreviation,
    direction,
    ...(longitude !== undefined && { meridian: { longitude } }),
    unit,
  }));
  return { coordinate_system: { subtype, axis } };
}

/** The PROJJSON that a CRS was read from. Even one that wasn't understood can be passed on. */
function originalOf({ source, problem }: Crs): Json | undefined {
  if (!source || (source.notation !== 'projjson' && !problem)) return undefined;
  try {
    const parsed = JSON.parse(source.text);
    return !problem || typeof parsed?.type === 'string' ? parsed : undefined;
  } catch {
    return undefined;
  }
}

export async function writeProjJson(crs: Crs): Promise<Json> {
  const { vertical, datum } = crs;
  const original = originalOf(crs);
  if (original) return original;
  if (crs.affine || crs.problem) throw unwritable(crs, crs.problem ?? 'it has an affine transformation');
  const plain = await horizontalOf(crs);
  const horizontal = datum?.toWgs84 ? boundTo(plain, datum.toWgs84) : plain;
  if (!vertical || !datum) return { $schema: SCHEMA, ...horizontal };
  const heights = {
    type: 'VerticalCRS',
    name: vertical.name,
    datum: { type: 'VerticalReferenceFrame', name: vertical.datumName ?? vertical.name },
    ...axes(
      'vertical',
      lengthUnit(vertical.unit ?? METRE),
      pointsDown(vertical) ? ['Depth', 'D', 'down'] : ['Gravity-related height', 'H', 'up'],
    ),
    ...idOf(vertical.epsg),
  };
  return {
    $schema: SCHEMA,
    type: 'CompoundCRS',
    name: `${crs.name} + ${vertical.name}`,
    components: [horizontal, heights],
  };
}

function unwritable(crs: Crs, reason: string): GeoError {
  return new GeoError('crs', `${crs.name} can't be written as PROJJSON: ${reason}; choose another CRS (--crs)`);
}

async function horizontalOf(crs: Crs): Promise<Json> {
  const { name, datum, projection, unit } = crs;
  if (datum && !projection) return geographicOf(name, datum, unit, crs.epsg);
  const known = crs.epsg ? (await import('./epsg-projected.js')).findProjected(crs.epsg) : undefined;
  const plane = planeOf(crs, known);
  if (!datum || !projection) return { type: 'EngineeringCRS', name, datum: { name }, ...plane };
  const base = datum.epsg ? await parseCrs(datum.epsg).catch(() => undefined) : undefined;
  return {
    type: 'ProjectedCRS',
    name,
    base_crs: geographicOf(base?.name ?? datum.name, datum, base?.unit ?? DEGREE, datum.epsg),
    conversion: conversionOf(crs, known?.isNorthParallelFirst ? withParallelsSwapped(projection) : projection),
    ...plane,
    ...idOf(crs.epsg),
  };
}

/** With a code, the axes must be those of the registry, or PROJ takes it for another CRS. */
function planeOf({ projection, unit }: Crs, known: KnownProjected | undefined): Json {
  const length = lengthUnit(unit);
  if (projection?.method === 'krovak_south' || projection?.method === 'cass_south')
    return axes('Cartesian', length, ['Southing', 'X', 'south'], ['Westing', 'Y', 'west']);
  if (projection?.method === 'tmerc_south')
    return axes('Cartesian', length, ['Westing', 'Y', 'west'], ['Southing', 'X', 'south']);
  const pole = known?.polarDirection;
  const meridian = (turn: number): number | undefined =>
    pole && 180 - ((540 - (projection?.parameters.lon_0 ?? 0) - turn) % 360);
  const easting: Axis = ['Easting', 'E', pole ?? 'east', meridian(90)];
  const northing: Axis = ['Northing', 'N', pole ?? 'north', meridian(pole === 'south' ? 180 : 0)];
  return axes('Cartesian', length, ...(known?.isNorthingFirst ? [northing, easting] : [easting, northing]));
}

/** The axes are in EPSG's order. That has no bearing on the order of coordinates in a file. */
function geographicOf(name: string, datum: Datum, unit: Unit, epsg: number | undefined): Json {
  const { name: figure = 'unknown', semiMajor, inverseFlattening } = datum.ellipsoid;
  const size = inverseFlattening
    ? { semi_major_axis: semiMajor, inverse_flattening: inverseFlattening }
    : { radius: semiMajor };
  const longitude = datum.primeMeridian ?? 0;
  const city = Object.keys(MERIDIANS).find((key) => isNear(MERIDIANS[key], longitude, 1e-7)) ?? 'reference';
  return {
    type: 'GeographicCRS',
    name,
    datum: {
      type: 'GeodeticReferenceFrame',
      name: datum.name,
      ellipsoid: { name: figure, ...size },
      ...(longitude && { prime_meridian: { name: city[0].toUpperCase() + city.slice(1), longitude } }),
    },
    ...axes(
      'ellipsoidal',
      angleUnit(unit),
      ['Geodetic latitude', 'Lat', 'north'],
      ['Geodetic longitude', 'Lon', 'east'],
    ),
    ...idOf(epsg),
  };
}

function withParallelsSwapped({ method, parameters }: Projection): Projection {
  return { method, parameters: { ...parameters, lat_1: parameters.lat_2 ?? 0, lat_2: parameters.lat_1 ?? 0 } };
}

function conversionOf(crs: Crs, projection: Projection): Json {
  const conversion = epsgConversion(projection);
  if (!conversion) throw unwritable(crs, `the projection ${projection.method} is not known`);
  const parameters = conversion.parameters.map(({ key, name, code, value }) => ({
    name,
    value: isLength(key) ? Number((value / crs.unit.size).toPrecision(15)) : value,
    unit: isLength(key) ? lengthUnit(crs.unit) : key === 'k_0' ? 'unity' : 'degree',
    ...idOf(code),
  }));
  return { name: crs.name, method: { name: conversion.name, ...idOf(conversion.code) }, parameters };
}

function boundTo(source: Json, shift: readonly number[]): Json {
  const parameters = [0, 1, 2, 3, 4, 5, 6].map((k) => ({
    name: k < 6 ? `${'XYZ'[k % 3]}-axis ${k < 3 ? 'translation' : 'rotation'}` : 'Scale difference',
    value: shift[k] ?? 0,
    unit: k < 3 ? 'metre' : k < 6 ? ARC_SECOND : PER_MILLION,
    ...idOf(8605 + k),
  }));
  return {
    type: 'BoundCRS',
    source_crs: source,
    target_crs: geographicOf(wgs84.name, wgs84.datum as Datum, DEGREE, wgs84.epsg),
    transformation: {
      name: 'Shift to WGS 84',
      method: { name: 'Position Vector transformation (geog2D domain)', ...idOf(9606) },
      parameters,
    },
  };
}
