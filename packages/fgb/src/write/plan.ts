import { codeAndText, type Output, splitPath, type TableStage, WkbType } from '@geo/core/plugin';
import type { FlatGeobufDescriptor } from '../open.js';
import type { HeaderPlan } from './header.js';

/** A value names its column in 16 bits. */
const MAX_COLUMNS = 2 ** 16;
/** GDAL reads no feature of a file that has a longer date and time. */
const MAX_DATE_TIME_BYTES = 32;

/** The header that suits the rows that were staged so far. */
export function planHeader(
  { model, name, isStream, reporter }: Output,
  stage: TableStage,
  hasIndex: boolean,
): HeaderPlan {
  const { format, displayName, title, description } = model.descriptor as FlatGeobufDescriptor;
  const { columns, geometry, bounds, count } = stage;
  if (columns.length > MAX_COLUMNS)
    throw reporter.error('unsupported', `there are ${columns.length} columns, and the format allows ${MAX_COLUMNS}`);
  return {
    name: isStream ? displayName : splitPath(name).stem,
    title: format === 'FlatGeobuf' ? title : undefined,
    description: typeof description === 'string' ? description : undefined,
    crs: codeAndText(model.crs, reporter),
    columns: columns.map((column) =>
      column.kind === 'dateTime' && column.longestBytes > MAX_DATE_TIME_BYTES ? { ...column, kind: 'text' } : column,
    ),
    geometryType: geometry.type ?? WkbType.Geometry,
    hasZ: geometry.z !== 'none',
    hasM: geometry.m !== 'none',
    bounds,
    count,
    hasIndex: hasIndex && bounds !== undefined,
  };
}
