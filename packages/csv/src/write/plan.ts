import {
  ColumnMapper,
  type DataType,
  type Feature,
  type GeometryInfo,
  type MappedColumn,
  type Output,
  types,
  uniqueNames,
} from '@geo/core/plugin';
import { findPairs, GEOMETRY_PREFIX, isHeightName } from '../names.js';
import { looksLikeShape } from '../read/shape-cells.js';
import { formerStyle } from '../source-style.js';

/** How many columns the shapes take: none, one of WKT, or two or three of coordinates. */
export type GeometryWidth = 0 | 1 | 2 | 3;

/** The columns of the file: those of the geometry, and then those of the mapper. */
export interface Plan {
  readonly mapper: ColumnMapper;
  readonly geometryWidth: GeometryWidth;
}

const CSVT_TYPES = new Map<DataType | undefined, string>([
  [types.string, 'String'],
  [types.integer, 'Integer64'],
  [types.number, 'Real'],
  [types.boolean, 'Integer(Boolean)'],
  [types.date, 'Date'],
  [types.time, 'Time'],
  [types.dateTime, 'DateTime'],
]);

export function createMapper(type: DataType): ColumnMapper {
  return new ColumnMapper(type, (column: MappedColumn) => column, { ids: true });
}

/** The header is written first, so the model is read once beforehand unless it declares its properties and shapes. */
export async function planTable(output: Output, isWkt: boolean, signal: AbortSignal | undefined): Promise<Plan> {
  const { dataType, geometry } = output.model.descriptor;
  const mapper = createMapper(dataType);
  const declared = isWkt ? 1 : geometry && declaredWidth(geometry);
  if (declared !== undefined && !dataType.isOpen) return { mapper, geometryWidth: declared };
  await output.prepareRereading();
  let width: GeometryWidth = declared ?? 0;
  let isEmpty = true;
  for await (const batch of output.model.batches({ signal })) {
    for (const feature of batch) {
      mapper.prepare(feature);
      if (width !== 1) width = widened(width, feature);
      isEmpty = false;
    }
    if (width === 1 && !dataType.isOpen) break;
  }
  return { mapper, geometryWidth: isEmpty && !mapper.columns.length ? 1 : width };
}

function declaredWidth({ kinds, hasZ, hasM }: GeometryInfo): GeometryWidth | undefined {
  if (!kinds.length) return undefined;
  if (!kinds.includes('point')) return 1;
  return kinds.length > 1 || hasM ? undefined : hasZ ? 3 : 2;
}

function widened(width: GeometryWidth, { shape }: Feature): GeometryWidth {
  if (!shape) return width;
  if (shape.kind !== 'point' || shape.m !== undefined) return 1;
  return shape.z === undefined && width < 3 ? 2 : 3;
}

/** The names of all columns. Those of the geometry give way to properties that are called the same. */
export function headerOf({ mapper, geometryWidth }: Plan, output: Output): string[] {
  const { crs } = output.model;
  const former = formerStyle(output)?.geometryColumns;
  const usual = geometryWidth === 1 ? ['WKT'] : crs?.kind === 'geographic' ? ['lon', 'lat', 'z'] : ['x', 'y', 'z'];
  const wanted = former?.length === geometryWidth ? former : usual.slice(0, geometryWidth);
  const own = mapper.columns.map((column) => mapper.nameOf(column));
  const taken = new Set(own.map((name) => name.toLowerCase()));
  const gainsHeights = wanted !== former && geometryWidth === 2 && own.some(isHeightName);
  const isFree = !gainsHeights && wanted.every((name) => !taken.has(name.toLowerCase()));
  const geometry = isFree ? wanted : wanted.map((name) => GEOMETRY_PREFIX + name);
  return [...uniqueNames([...own, ...geometry]).slice(own.length), ...own];
}

/** Whether properties could be taken for the geometry too, by their names or by the values of the first features. */
export function hasRivals(
  { mapper, geometryWidth }: Plan,
  header: readonly string[],
  first: readonly Feature[],
): boolean {
  if (!geometryWidth) return false;
  if (findPairs(header).some(({ x }) => x >= geometryWidth)) return true;
  return first.slice(0, 100).some((feature) => {
    mapper.prepare(feature);
    return mapper.columns.some((_, k) => {
      const value = mapper.valueOf(feature, k);
      return typeof value === 'string' && looksLikeShape(value);
    });
  });
}

/** The line of a .csvt. A column whose type isn't declared is `String`, or takes that of its values if they agree. */
export function csvtOf({ mapper, geometryWidth }: Plan, found: DataType): string {
  const geometry = geometryWidth === 1 ? ['WKT'] : ['CoordX', 'CoordY', 'Real'].slice(0, geometryWidth);
  const own = mapper.columns.map(({ name, property }) => {
    const described = property && found.getProperty(name);
    return (!described?.collection && CSVT_TYPES.get(described?.type.builtIn)) || 'String';
  });
  return `${[...geometry, ...own].join(',')}\n`;
}
