import { type Bounds, boundsIntersect, type ConditionNode, type Operand, types } from '@geo/core/plugin';
import { HIGH_CHARACTERS } from '../conventions.js';
import type { Field } from './fields.js';
import { keyOf, type RowGroup } from './footer.js';
import type { GeometryColumn } from './geo-metadata.js';

type Value = string | number | bigint | boolean;

const MIRRORED: Record<string, string> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** False only if the statistics rule out that a shape in the row group touches the window. */
export function mayTouch({ chunks }: RowGroup, { field, boxKeys }: GeometryColumn, window: Bounds): boolean {
  const native = chunks.get(keyOf(field.path))?.geospatial_statistics?.bbox;
  const covering = boxKeys?.map((key, edge) => {
    const { min_value, min, max_value, max } = chunks.get(key)?.statistics ?? {};
    return edge < 2 ? (min_value ?? min) : (max_value ?? max);
  });
  return [native && [native.xmin, native.ymin, native.xmax, native.ymax], covering].every((edges) => {
    if (!edges?.every((edge) => typeof edge === 'number' && !Number.isNaN(edge))) return true;
    const [minX, minY, maxX, maxY] = edges as number[];
    // A box across the antimeridian says nothing of the plane boxes of its shapes.
    return boundsIntersect(
      window,
      minX > maxX ? { minX: -Infinity, minY, maxX: Infinity, maxY } : { minX, minY, maxX, maxY },
    );
  });
}

/** False only if the statistics rule out that a row in the group meets the condition. */
export function mayMatch(group: RowGroup, test: ConditionNode, fields: readonly Field[]): boolean {
  if ('tests' in test) {
    if (test.operator === 'AND') return test.tests.every((inner) => mayMatch(group, inner, fields));
    if (test.operator === 'OR') return test.tests.some((inner) => mayMatch(group, inner, fields));
    const [inner] = test.tests;
    if (inner.operator !== 'NULL') return true;
    return statisticsOf(group, inner.operands[0], fields)?.nulls !== group.count;
  }
  const isMirrored = !('property' in test.operands[0]);
  const [subject, literal] = isMirrored ? test.operands.toReversed() : test.operands;
  const statistics = statisticsOf(group, subject, fields);
  if (!statistics) return true;
  // A date that can't be spelled is read as null, though it is stored as a value.
  if (test.operator === 'NULL') return statistics.nulls !== 0 || statistics.isTime;
  if (statistics.nulls === group.count) return false;
  const { min, max, isTime } = statistics;
  const value = 'value' in literal ? comparable(literal, isTime) : undefined;
  if (value === undefined || !isAlike(min, value) || !isAlike(max, value)) return true;
  // Statistics of times are cut to milliseconds.
  const [low, high] = isTime ? [Number(min) - 1, Number(max) + 1] : [min, max];
  switch ((isMirrored && MIRRORED[test.operator]) || test.operator) {
    case '=':
      return low <= value && value <= high;
    case '<':
      return low < value;
    case '<=':
      return low <= value;
    case '>':
      return high > value;
    case '>=':
      return high >= value;
    default:
      return true;
  }
}

interface Statistics {
  readonly min: unknown;
  readonly max: unknown;
  readonly nulls: number;
  readonly isTime: boolean;
}

function statisticsOf({ chunks }: RowGroup, operand: Operand, fields: readonly Field[]): Statistics | undefined {
  const field = 'property' in operand ? fields.find(({ name }) => name === operand.property) : undefined;
  const stated = field?.hasStatistics ? chunks.get(keyOf(field.tree.path))?.statistics : undefined;
  if (!field || !stated) return undefined;
  // The deprecated `min` and `max` order text and unsigned integers wrongly, so they count only for plain types.
  const { converted_type, logical_type } = field.tree.element;
  const old = converted_type || logical_type ? {} : stated;
  return {
    min: stated.min_value ?? old.min,
    max: stated.max_value ?? old.max,
    nulls: Number(stated.null_count),
    isTime: field.type === types.date || field.type === types.dateTime,
  };
}

/** A literal in the terms of the statistics; undefined where those don't order as the condition does. */
function comparable({ value, isInstant }: Extract<Operand, { value: Value }>, isTime: boolean): Value | undefined {
  if (!isTime) return isInstant ? undefined : value;
  const text = String(value);
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return Date.parse(text);
  return isInstant ? Date.parse(/(Z|[+-]\d\d:\d\d)$/.test(text) ? text : `${text}Z`) : undefined;
}

function isAlike(edge: unknown, value: Value): edge is Value {
  if (typeof edge === 'string') return typeof value === 'string' && !HIGH_CHARACTERS.test(edge + value);
  if (typeof edge === 'boolean') return typeof value === 'boolean';
  return [edge, value].every((one) => typeof one === 'bigint' || (typeof one === 'number' && !Number.isNaN(one)));
}
