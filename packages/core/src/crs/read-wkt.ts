import { GeoError } from '../diagnostics/error.js';
import {
  type CrsDefinition,
  type Datum,
  DEGREE,
  isNear,
  MERIDIANS,
  METRE,
  nameKey,
  type Projection,
  type Unit,
  type VerticalCrs,
  WGS84_DATUM,
} from './definition.js';
import { findMethod, isLength, normalized, parameterKey, projectionOf } from './methods.js';
import { parseWktTree, type WktNode } from './wkt-tree.js';

const GEOGRAPHIC = 'GEOGCS GEOGCRS GEODCRS GEOGRAPHICCRS GEODETICCRS BASEGEOGCRS BASEGEODCRS';
const PROJECTED = 'PROJCS PROJCRS PROJECTEDCRS';
const LOCAL = 'LOCAL_CS ENGCRS ENGINEERINGCRS';
const VERTICAL = 'VERT_CS VERTCS VERTCRS VERTICALCRS';
const UNIT = 'UNIT LENGTHUNIT ANGLEUNIT';

const is = (node: WktNode, keywords: string): boolean => keywords.split(' ').includes(node.keyword);

/** Reads WKT 1 (OGC's and ESRI's) and WKT 2, compound and bound CRSs included. */
export function readWkt(text: string): CrsDefinition & { readonly geographicName?: string } {
  const top = parseWktTree(text);
  const unwrap = (node: WktNode): WktNode[] => {
    if (is(node, 'COMPD_CS COMPOUNDCRS')) return node.children.flatMap(unwrap);
    return node.keyword === 'BOUNDCRS'
      ? [...node.required('SOURCECRS').children.flatMap(unwrap), ...node.all('ABRIDGEDTRANSFORMATION')]
      : [node];
  };
  const parts = top.flatMap(unwrap);
  const node = parts.find((part) => is(part, `${PROJECTED} ${GEOGRAPHIC} ${LOCAL}`));
  if (!node) throw new GeoError('crs', `${top[0]?.keyword ?? 'this'} is not a horizontal CRS`);
  const heights = [...parts, ...node.children].find((part) => is(part, VERTICAL));
  const notation = /CRS$/.test(top[0].keyword) ? 'wkt2' : /DATUM\s*\[\s*"D_/i.test(text) ? 'esri' : 'ogc';
  const common = {
    name: node.name,
    epsg: node.epsg,
    vertical: heights && readVertical(heights),
    source: { notation, text },
  };
  if (is(node, LOCAL)) return { ...common, unit: unitOf(node) };
  if (node.first('CS')?.name.toLowerCase() === 'cartesian' && !is(node, PROJECTED)) {
    throw new GeoError('crs', 'geocentric coordinates are not supported');
  }
  const base = is(node, PROJECTED) ? node.required(GEOGRAPHIC) : node;
  const angle = inDegrees(unitOf(base));
  const shift = parts.find((part) => part.keyword === 'ABRIDGEDTRANSFORMATION');
  const datum = readDatum(base, angle, shift);
  const geographic = { ...common, datum, geographicName: base.name };
  if (base === node) return { ...geographic, unit: angle };
  const unit = unitOf(node) ?? METRE;
  const projection = readProjection(node, unit, angle, notation === 'esri');
  if (!isWebMercator(node, projection, datum))
    return { ...geographic, unit, projection, ...turnOfAxes(node, projection) };
  // Older spellings make up a datum for the sphere, though the coordinates are those of WGS 84.
  const own = isWebSphere(datum) && { datum: WGS84_DATUM, epsg: undefined };
  return { ...geographic, ...own, unit, projection: { ...projection, method: 'webmerc' } };
}

/** For axes that point west or south where the method doesn't say so itself. Both axes of a polar map point alike. */
function turnOfAxes(crs: WktNode, { method }: Projection): Pick<CrsDefinition, 'affine'> {
  const rows: Record<string, number[]> = { east: [1, 0, 0], west: [-1, 0, 0], north: [0, 1, 0], south: [0, -1, 0] };
  const [first, second] = crs.all('AXIS').map((axis) => rows[axis.values[1]?.toLowerCase()]);
  if (!first || !second || !first[0] === !second[0] || method.endsWith('_south') || !findMethod(method)) return {};
  const affine = [...first, ...second];
  return affine.includes(-1) ? { affine } : {};
}

function unitOf(node: WktNode): Unit | undefined {
  const unit = node.first(UNIT) ?? node.first('AXIS')?.first(UNIT);
  if (unit && !(unit.number(1) > 0)) throw new GeoError('crs', `unit "${unit.name}" has no size`);
  return unit && { name: unit.name, size: unit.number(1) };
}

/** WKT gives angular units in radians, to however many digits. */
function inDegrees(unit: Unit | undefined): Unit {
  const size = ((unit?.size ?? 0) * 180) / Math.PI;
  return !unit || isNear(size, 1, 1e-5) ? DEGREE : { name: unit.name, size: isNear(size, 0.9, 1e-5) ? 0.9 : size };
}

function readVertical(node: WktNode): VerticalCrs {
  const esriDirection = node.all('PARAMETER').find(({ name }) => /^direction$/i.test(name));
  const isDepth = /^down$/i.test(node.first('AXIS')?.values[1] ?? '') || Number(esriDirection?.values[1]) < 0;
  const datumName = node.first('VERT_DATUM VDATUM VERTICALDATUM VRF ENSEMBLE')?.name;
  return {
    name: node.name,
    epsg: node.epsg,
    unit: unitOf(node),
    ...(datumName && { datumName }),
    ...(isDepth && { isDepth }),
  };
}

function readDatum(crs: WktNode, angle: Unit, shift: WktNode | undefined): Datum {
  const datum = crs.required('DATUM ENSEMBLE GEODETICDATUM TRF');
  const figure = datum.required('SPHEROID ELLIPSOID');
  const stated = datum.first('TOWGS84');
  return {
    name: datum.name,
    epsg: crs.epsg,
    ellipsoid: {
      name: figure.name,
      semiMajor: figure.number(1) * (unitOf(figure)?.size ?? 1),
      inverseFlattening: figure.number(2),
    },
    primeMeridian: readMeridian(crs, angle),
    toWgs84: stated ? stated.values.map((_, k) => stated.number(k)) : shift && readShift(shift),
  };
}

function readMeridian(crs: WktNode, angle: Unit): number {
  const meridian = crs.first('PRIMEM PRIMEMERIDIAN');
  if (!meridian?.number(1)) return 0;
  // Writers disagree on whether Paris is given in degrees or in the CRS's grads.
  if (nameKey(meridian.name) === 'paris') return MERIDIANS.paris;
  const unit = unitOf(meridian);
  return meridian.number(1) * (unit ? inDegrees(unit) : crs.keyword === 'GEOGCS' ? DEGREE : angle).size;
}

function readShift(node: WktNode): number[] | undefined {
  const method = node.first('METHOD')?.name ?? '';
  if (!/translation|position vector|coordinate frame/i.test(method)) return undefined;
  const turn = /coordinate frame/i.test(method) ? -1 : 1;
  // The scale is a ratio here, not parts per million.
  return node
    .all('PARAMETER')
    .map((value, k) => (k < 3 ? value.number(1) : k < 6 ? turn * value.number(1) : (value.number(1) - 1) * 1e6));
}

function readProjection(crs: WktNode, length: Unit, angle: Unit, isEsri: boolean): Projection {
  const conversion = crs.first('CONVERSION') ?? crs;
  const parameters: Record<string, number> = {};
  let facesSouth = crs.first('AXIS')?.values[1]?.toLowerCase() === 'south';
  for (const parameter of conversion.all('PARAMETER')) {
    const key = parameterKey(parameter.name);
    // ESRI tells Krovak's two orientations apart by a mirrored x.
    if (nameKey(parameter.name) === 'xscale') facesSouth = parameter.number(1) > 0;
    if (!key) continue;
    const own = unitOf(parameter);
    const scale = key === 'k_0' ? 1 : isLength(key) ? (own ?? length).size : (own ? inDegrees(own) : angle).size;
    parameters[key] = parameter.number(1) * scale;
  }
  const { name } = conversion.required('PROJECTION METHOD');
  const isOtherSphere = conversion
    .all('PARAMETER')
    .some((parameter) => nameKey(parameter.name) === 'auxiliaryspheretype' && parameter.number(1) !== 0);
  // ESRI draws its orthographic map on a sphere. That of the ellipsoid it calls local, and may scale and turn it.
  if (isEsri && nameKey(name) === 'orthographic') return normalized({ method: 'ortho_sphere', parameters });
  if (nameKey(name) === 'local' && (parameters.alpha || (parameters.k_0 ?? 1) !== 1))
    return { method: name, parameters };
  return projectionOf(isOtherSphere ? `${name} on another sphere` : name, parameters, facesSouth);
}

const isWebSphere = ({ ellipsoid, primeMeridian }: Datum): boolean =>
  ellipsoid.semiMajor === 6378137 && ellipsoid.inverseFlattening === 0 && !primeMeridian;

/** WKT 1 has no name for Web Mercator, so it goes as plain Mercator with a tell-tale sphere, name or proj string. */
function isWebMercator(crs: WktNode, { method, parameters }: Projection, datum: Datum): boolean {
  if (method !== 'merc' || parameters.lat_ts || parameters.k_0) return method === 'webmerc';
  return (
    isWebSphere(datum) ||
    /pseudo.?mercator|web.?mercator|google|popular/i.test(crs.name) ||
    /\+b=6378137\b/.test(crs.first('EXTENSION')?.values[1] ?? '')
  );
}
