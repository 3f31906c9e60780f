import { codeAndText, type Output, type StatedCrs, splitPath, type TableStage, WkbType } from '@geo/core/plugin';
import { formerFileOf } from '../former-file.js';
import { ColumnField, CrsField, DATE_METADATA, type Fields, ID_METADATA } from '../layout.js';
import type { FlatGeobufDescriptor } from '../open.js';
import type { HeaderColumn } from '../read/header.js';
import type { HeaderPlan } from './header.js';

/** A value names its column in 16 bits. */
const MAX_COLUMNS = 2 ** 16;
/** GDAL reads no feature of a file that has a longer date and time. */
const MAX_DATE_TIME_BYTES = 32;

/** The header that suits the rows that were staged so far. */
export function planHeader(output: Output, stage: TableStage, hasIndex: boolean): HeaderPlan {
  const { model, name, isStream, reporter } = output;
  const { format, displayName, title, description } = model.descriptor as FlatGeobufDescriptor;
  const { columns, geometry, bounds, count } = stage;
  if (columns.length > MAX_COLUMNS)
    throw reporter.error('unsupported', `there are ${columns.length} columns, and the format allows ${MAX_COLUMNS}`);
  const { header: former, crs: formerCrs } = formerFileOf(output) ?? {};
  const formerColumns = new Map(former?.columns.map((column) => [column.name, column]));
  return {
    name: former?.name ?? (isStream ? displayName : splitPath(name).stem),
    title: format === 'FlatGeobuf' ? title : undefined,
    description: typeof description === 'string' ? description : undefined,
    metadata: former?.metadata,
    crs: formerCrs && formerCrs === model.crs ? former?.crsFields : crsFields(codeAndText(model.crs, reporter)),
    columns: columns.map((column) => ({
      ...column,
      ...(column.kind === 'dateTime' && column.longestBytes > MAX_DATE_TIME_BYTES && { kind: 'text' }),
      details: detailsOf(formerColumns.get(column.name)),
    })),
    geometryType: former?.geometryType === WkbType.Geometry ? WkbType.Geometry : (geometry.type ?? WkbType.Geometry),
    hasZ: geometry.z !== 'none',
    hasM: geometry.m !== 'none',
    bounds,
    count,
    hasIndex: hasIndex && bounds !== undefined,
  };
}

function crsFields(crs: StatedCrs | undefined): Fields | undefined {
  if (!crs) return undefined;
  const code = crs.epsg && { [CrsField.organization]: 'EPSG', [CrsField.code]: crs.epsg };
  return { ...(code || {}), [CrsField.name]: crs.name || undefined, [CrsField.wkt]: crs.wkt };
}

/** Our own metadata follows from the values, so only that of others is kept. */
function detailsOf(former: HeaderColumn | undefined): Fields {
  const isOwn = former?.metadata === DATE_METADATA || former?.metadata === ID_METADATA;
  return { ...former?.details, [ColumnField.metadata]: isOwn ? undefined : former?.metadata };
}
