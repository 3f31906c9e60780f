import type { Segment } from '../file/point-data.js';
import type { PointStore } from '../file/point-store.js';
import { bytesOf } from '../points/layout.js';
import type { Dimension } from '../points/standard.js';

/** The least and the greatest value of a property. A flag counts as 0 or 1. */
export interface PropertyRange {
  readonly min: number;
  readonly max: number;
}

const SAMPLED_SHARE = 0.1;
/** Fewer would say too little about a cloud, and take no time worth saving. */
const LEAST_SEGMENTS = 4;

export async function findRange(
  store: PointStore,
  dimension: Extract<Dimension, { field: unknown }>,
  estimate = false,
  signal?: AbortSignal,
): Promise<PropertyRange | undefined> {
  const range = { min: Infinity, max: -Infinity };
  const segments = estimate ? sampleOf(store.segments) : store.segments;
  for await (const block of store.blocks(segments, { signal, needed: bytesOf([dimension]) }))
    extendRange(range, block.numbers(dimension.field));
  return range.min <= range.max ? Object.freeze(range) : undefined;
}

function extendRange(range: { min: number; max: number }, values: Float64Array): void {
  for (let k = 0; k < values.length; k++) {
    if (values[k] < range.min) range.min = values[k];
    if (values[k] > range.max) range.max = values[k];
  }
}

/** One segment from each group of about ten, picked by a generator with a fixed seed. */
function sampleOf(segments: readonly Segment[]): Segment[] {
  const groups = Math.min(segments.length, Math.max(LEAST_SEGMENTS, Math.ceil(segments.length * SAMPLED_SHARE)));
  const edge = (group: number): number => Math.floor((group * segments.length) / groups);
  let state = 1;
  return Array.from({ length: groups }, (_, group) => {
    state = (state * 48271) % 2147483647;
    return segments[edge(group) + (state % (edge(group + 1) - edge(group)))];
  });
}
