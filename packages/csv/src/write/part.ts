import type { PartToEncode } from '@geo/core/plugin';
import { createMapper, type GeometryWidth } from './plan.js';
import { RowEncoder, type Style, type Tally } from './row-encoder.js';

/** What another thread needs to write rows below the header. */
export interface PartState {
  readonly style: Style;
  readonly geometryWidth: GeometryWidth;
  /** The names of the mapper's columns. */
  readonly names: readonly string[];
}

/** Writes the rows of a part. Undefined if the part's features have other columns than the header. */
export async function encodePart({
  model,
  batches,
  state,
  reporter,
  buffer,
}: PartToEncode): Promise<Tally | undefined> {
  const { style, geometryWidth, names } = state as PartState;
  const mapper = createMapper(model.descriptor.dataType);
  const fits = (): boolean =>
    mapper.columns.length === names.length && mapper.columns.every(({ name }, k) => name === names[k]);
  let encoder: RowEncoder | undefined;
  for await (const batch of batches) {
    if (!encoder) {
      for (const feature of batch) mapper.prepare(feature);
      if (!fits()) return undefined;
      encoder = new RowEncoder(buffer(), { mapper, geometryWidth }, style, reporter);
    }
    for (const feature of batch) encoder.encode(feature);
  }
  if (!encoder) return { count: 0, styled: 0, extended: 0 };
  return fits() ? encoder.tally : undefined;
}
