import {
  type Bounds,
  type DataType,
  emptyBounds,
  extendBounds,
  type Model,
  type Query,
  select,
  types,
  validBounds,
} from '@geo/core';

/** A flag counts as 0 or 1. Dates and times have a range but no mean; other text has only its nulls. */
export interface Statistics {
  readonly min: number | string | null;
  readonly max: number | string | null;
  readonly mean: number | null;
  readonly nulls: number;
}

export interface Survey {
  readonly count: number;
  readonly bounds: Bounds | undefined;
  readonly stats?: Record<string, Statistics>;
}

class Tally {
  present = 0;
  #numbers = 0;
  #sum = 0;
  #min: number | string | null = null;
  #max: number | string | null = null;
  readonly #isTime: boolean;

  constructor(type: DataType) {
    this.#isTime = [types.date, types.time, types.dateTime].includes(type.builtIn);
  }

  add(value: unknown): void {
    if (value === null || value === undefined || Number.isNaN(value)) return;
    this.present++;
    const isNumeric = typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
    if (!isNumeric && !this.#isTime) return;
    const ordered = isNumeric ? Number(value) : String(value);
    if (this.#min === null || ordered < this.#min) this.#min = ordered;
    if (this.#max === null || ordered > this.#max) this.#max = ordered;
    if (!isNumeric) return;
    this.#sum += Number(value);
    this.#numbers++;
  }

  result(count: number): Statistics {
    return {
      min: this.#min,
      max: this.#max,
      mean: this.#numbers ? this.#sum / this.#numbers : null,
      nulls: count - this.present,
    };
  }
}

/** Count, bounds and perhaps statistics: from the header where that is enough, else from a pass over the features. */
export async function survey(
  source: Model,
  query: Query | undefined,
  withStats: boolean,
  signal: AbortSignal,
): Promise<Survey> {
  const model = query ? select(source, query) : source;
  if (!withStats && model.count !== undefined && (model.bounds || !model.count))
    return { count: model.count, bounds: model.bounds };
  const tallies = new Map(
    model.descriptor.dataType.properties.map(({ sourceName, type }) => [sourceName, new Tally(type)]),
  );
  const bounds = emptyBounds();
  let count = 0;
  for await (const batch of model.batches({ signal })) {
    count += batch.length;
    for (const feature of batch) {
      extendBounds(bounds, feature.bounds);
      for (const { sourceName, type, index } of withStats ? feature.type.properties : []) {
        if (!tallies.has(sourceName)) tallies.set(sourceName, new Tally(type));
        tallies.get(sourceName)?.add(feature.valueAt(index));
      }
    }
  }
  const stats = withStats
    ? Object.fromEntries([...tallies].map(([name, tally]) => [name, tally.result(count)]))
    : undefined;
  return { count, bounds: validBounds(bounds), stats };
}
