import {
  createModel,
  type Feature,
  type Input,
  type Model,
  ModelTree,
  type Part,
  passDown,
  type ScanQuery,
  type Split,
} from '@geo/core/plugin';
import type { GeoPackageDescriptor } from '../open.js';
import { ORIGIN } from '../origin.js';

/** A part of the layer at an index. */
interface LayerRange {
  readonly layer: number;
  readonly range: unknown;
}

/** The layers of a file as one model, which threads can share for as long as no layer is added or removed. */
export class LayerTree extends ModelTree<GeoPackageDescriptor> {
  readonly #stored: readonly Model[];
  readonly #split: Split | undefined;

  constructor(layers: readonly Model[], descriptor: Partial<GeoPackageDescriptor>, input: Input) {
    super(
      layers.map((layer) => [layer.descriptor.displayName, layer] as const),
      { descriptor, close: input.close },
    );
    this.#stored = layers;
    this.#split = input.split({ ...ORIGIN, ranges: () => rangesOf(layers) });
  }

  get split(): Split | undefined {
    const { layers } = this;
    const isUnchanged = layers.length === this.#stored.length && layers.every((layer, k) => layer === this.#stored[k]);
    return isUnchanged ? this.#split : undefined;
  }

  override batches(query: ScanQuery = {}): AsyncIterable<readonly Feature[]> {
    const { part } = query;
    if (!part) return super.batches(query);
    // A model of the part applies whatever the layers ignore of the query.
    return createModel({ descriptor: this.descriptor, scan: (hints) => this.#scanPart(part, hints) }).batches(query);
  }

  async *#scanPart(part: Part, hints: ScanQuery): AsyncGenerator<readonly Feature[]> {
    const { layer: first, range } = part.range as LayerRange;
    const queryFor = await passDown(hints, this.descriptor.dataType);
    for (const [k, layer] of this.#stored.slice(first, part.isRest ? undefined : first + 1).entries()) {
      const query: ScanQuery = { ...queryFor(layer), part: k ? undefined : { ...part, range } };
      yield* layer.batches(query);
    }
  }
}

async function* rangesOf(layers: readonly Model[]): AsyncGenerator<LayerRange> {
  for (const [layer, { split }] of layers.entries())
    for await (const range of split?.ranges() ?? []) yield { layer, range };
}
