import { GeoError } from '../diagnostics/error.js';
import type { CrsDefinition } from './definition.js';
import { readWkt } from './read-wkt.js';

/** A number in the usual unit, or one with its own. */
type Measure = number | { readonly value: number; readonly unit: JsonUnit };
type JsonUnit = string | { readonly name: string; readonly conversion_factor: number };

/** The members of PROJJSON's objects that are read. Which of them an object has depends on its type. */
interface Node {
  readonly type?: string;
  readonly name?: string;
  readonly id?: { readonly authority: string; readonly code: string | number };
  readonly ids?: readonly NonNullable<Node['id']>[];
  readonly components?: readonly Node[];
  readonly source_crs?: Node;
  readonly target_crs?: Node;
  readonly transformation?: Node;
  readonly base_crs?: Node;
  readonly conversion?: Node;
  readonly method?: Node;
  readonly parameters?: readonly Node[];
  readonly value?: number;
  readonly unit?: JsonUnit;
  readonly datum?: Node;
  readonly datum_ensemble?: Node;
  readonly ellipsoid?: Node;
  readonly semi_major_axis?: Measure;
  readonly semi_minor_axis?: Measure;
  readonly inverse_flattening?: number;
  readonly radius?: Measure;
  readonly prime_meridian?: Node;
  readonly longitude?: Measure;
  readonly coordinate_system?: { readonly subtype?: string; readonly axis?: readonly Node[] };
  readonly direction?: string;
}

const RADIANS_PER_DEGREE = Math.PI / 180;
const MAX_DEPTH = 8;
/** The names of a shift's parameters in the order of `toWgs84`, and the sizes of their usual units. */
const SHIFT_PARAMETERS = [
  ...['x', 'y', 'z'].map((axis) => [`${axis}-axis translation`, 1] as const),
  ...['x', 'y', 'z'].map((axis) => [`${axis}-axis rotation`, RADIANS_PER_DEGREE / 3600] as const),
];

/**
 * Reads PROJJSON, which is WKT 2 in another notation: it is spelled as that, for the one reader to make sense of.
 * An object that holds little but its id gives the text of that code.
 */
export function readProjJson(text: string): ReturnType<typeof readWkt> | string {
  let wkt: string;
  try {
    const top: Node = JSON.parse(text);
    const isDefined = top.datum || top.datum_ensemble || top.base_crs || top.components || top.source_crs;
    const id = top.id ?? top.ids?.[0];
    if (id && !isDefined) return `${id.authority}:${id.code}`;
    wkt = crsOf(top, 0);
  } catch (error) {
    if (error instanceof GeoError) throw error;
    throw new GeoError('crs', 'the text is not PROJJSON', { cause: error });
  }
  const source: CrsDefinition['source'] = { notation: 'projjson', text };
  return { ...readWkt(wkt), source };
}

function node(keyword: string, name: string | undefined, ...parts: (string | number | undefined)[]): string {
  const quoted = `"${(name ?? 'unknown').replaceAll('"', '""')}"`;
  return `${keyword}[${[quoted, ...parts.filter((part) => part !== undefined)].join(',')}]`;
}

function required(parent: Node, member: 'source_crs' | 'base_crs' | 'conversion' | 'method' | 'ellipsoid'): Node {
  const found = parent[member];
  if (!found) throw new GeoError('crs', `the PROJJSON lacks "${member}"`);
  return found;
}

function sizeOf(unit: JsonUnit): number {
  return typeof unit === 'object' ? Number(unit.conversion_factor) : unit === 'degree' ? RADIANS_PER_DEGREE : 1;
}

function unitOf(unit: JsonUnit | undefined): string | undefined {
  return unit && node('UNIT', typeof unit === 'object' ? unit.name : unit, sizeOf(unit));
}

function inBaseUnit(measure: Measure | undefined, usual: JsonUnit): number {
  return typeof measure === 'object' ? measure.value * sizeOf(measure.unit) : Number(measure) * sizeOf(usual);
}

function crsOf(crs: Node, depth: number, type = crs.type): string {
  if (depth > MAX_DEPTH) throw new GeoError('crs', 'the PROJJSON is nested too deeply');
  const code = [crs.id, ...(crs.ids ?? [])].find((id) => id?.authority === 'EPSG')?.code;
  const { subtype, axis: axes = [] } = crs.coordinate_system ?? {};
  const common = [
    ...axes.map((axis) => node('AXIS', axis.name, /^\w+$/.exec(axis.direction ?? '')?.[0])),
    unitOf(axes[0]?.unit),
    code === undefined ? undefined : node('ID', 'EPSG', Number(code)),
  ];
  switch (type) {
    case 'GeographicCRS':
    case 'GeodeticCRS':
      return node('GEOGCRS', crs.name, ...datumOf(crs), subtype && node('CS', subtype), ...common);
    case 'ProjectedCRS': {
      const base = required(crs, 'base_crs');
      const conversion = conversionOf(required(crs, 'conversion'));
      return node('PROJCRS', crs.name, crsOf(base, depth + 1, base.type ?? 'GeographicCRS'), conversion, ...common);
    }
    case 'VerticalCRS':
      return node('VERTCRS', crs.name, node('VDATUM', (crs.datum ?? crs.datum_ensemble)?.name), ...common);
    case 'EngineeringCRS':
      return node('ENGCRS', crs.name, ...common);
    case 'CompoundCRS':
      return node('COMPOUNDCRS', crs.name, ...(crs.components ?? []).map((part) => crsOf(part, depth + 1)));
    case 'BoundCRS':
      return node('BOUNDCRS', '', node('SOURCECRS', '', crsOf(required(crs, 'source_crs'), depth + 1)), shiftOf(crs));
    default:
      throw new GeoError('crs', `PROJJSON of the type ${type ?? 'that has no name'} is not supported`);
  }
}

function datumOf(crs: Node): (string | undefined)[] {
  const datum = crs.datum ?? crs.datum_ensemble ?? {};
  const figure = required(datum, 'ellipsoid');
  const major = inBaseUnit(figure.semi_major_axis ?? figure.radius, 'metre');
  const minor = inBaseUnit(figure.semi_minor_axis ?? major, 'metre');
  const inverseFlattening = figure.inverse_flattening ?? (minor === major ? 0 : major / (major - minor));
  const meridian = datum.prime_meridian;
  const degrees = inBaseUnit(meridian?.longitude ?? 0, 'degree') / RADIANS_PER_DEGREE;
  return [
    node('DATUM', datum.name, node('ELLIPSOID', figure.name, major, inverseFlattening)),
    meridian && node('PRIMEM', meridian.name, degrees, unitOf('degree')),
  ];
}

function conversionOf(conversion: Node): string {
  const parameters = (conversion.parameters ?? []).map(({ name, value, unit }) =>
    node('PARAMETER', name, Number(value), unitOf(unit)),
  );
  return node('CONVERSION', conversion.name, node('METHOD', required(conversion, 'method').name), ...parameters);
}

/** WKT 2 abridges a shift to metres, arc seconds and a ratio. One to another datum than WGS 84 is of no use here. */
function shiftOf({ transformation, target_crs }: Node): string | undefined {
  if (!transformation?.parameters || !/^WGS ?84/.test(target_crs?.name ?? '')) return undefined;
  const find = (wanted: string): number => {
    const { value = 0, unit = 'unity' } =
      transformation.parameters?.find(({ name }) => name?.toLowerCase() === wanted) ?? {};
    return value * sizeOf(unit);
  };
  const values = [...SHIFT_PARAMETERS.map(([name, size]) => find(name) / size), 1 + find('scale difference')];
  const method = node('METHOD', transformation.method?.name);
  return node('ABRIDGEDTRANSFORMATION', '', method, ...values.map((value) => node('PARAMETER', '', value)));
}
