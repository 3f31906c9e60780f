import { type Bounds, boundsIntersect, emptyBounds, viewOf } from '@geo/core/plugin';
import { NODE_BYTES } from '../layout.js';
import { BLOCK_BYTES, type Block, endOfFeature, type Layer, readFeature, type Span } from './blocks.js';

/** Features are fetched together across a gap of up to this size, and of up to this share of the file. */
const MAX_GAP_BYTES = 1 << 16;
const GAP_SHARE = 1 / 1000;

/** A node whose box touches the window. */
interface Hit {
  /** Within its level. */
  readonly index: number;
  /** For a leaf, where its feature starts, and where that of the next leaf does. */
  readonly start: number;
  readonly end: number;
}

/** The features whose boxes in the index touch a window, in the order of the index. */
export function blocksIn(
  layer: Layer,
  window: Bounds,
  signal: AbortSignal | undefined,
  span?: Span,
): AsyncGenerator<Block> {
  return new Search(layer, window, signal, span).below([0], 1);
}

class Search {
  readonly #layer: Layer;
  readonly #window: Bounds;
  readonly #span: Span | undefined;
  readonly #signal: AbortSignal | undefined;

  constructor(layer: Layer, window: Bounds, signal: AbortSignal | undefined, span: Span | undefined) {
    this.#span = span;
    this.#layer = layer;
    this.#window = window;
    this.#signal = signal;
  }

  /** The tree is packed, so a node's children follow from its place. Stored links are only checked, so none can loop. */
  async *below(parents: readonly number[], level: number): AsyncGenerator<Block> {
    const { nodeSize, levels } = this.#layer.header;
    const step = Math.ceil(BLOCK_BYTES / (nodeSize * NODE_BYTES));
    for (let first = 0; first < parents.length; first += step) {
      const hits = await this.#children(parents.slice(first, first + step), level);
      const indexes = hits.map(({ index }) => index);
      yield* level === levels.length - 1 ? this.#features(hits) : this.below(indexes, level + 1);
    }
  }

  async #children(parents: readonly number[], level: number): Promise<Hit[]> {
    const { file, header } = this.#layer;
    const { nodeSize, indexAt, featuresAt } = header;
    const { first, count } = header.levels[level];
    // One node more is read, for where the last feature ends.
    const { bytes, starts } = await file.readRanges(
      parents.map((parent) => indexAt + NODE_BYTES * (first + parent * nodeSize)),
      parents.map((parent) => NODE_BYTES * Math.min(nodeSize + 1, count - parent * nodeSize)),
      this.#signal,
    );
    const view = viewOf(bytes);
    const placeAt = (node: number): number =>
      featuresAt + view.getUint32(node + 32, true) + view.getUint32(node + 36, true) * 2 ** 32;
    const lower = header.levels.at(level + 1);
    const box = emptyBounds();
    const leavesEach = nodeSize ** (header.levels.length - 1 - level);
    const { first: firstLeaf = 0, next: nextLeaf = Infinity } = this.#span ?? {};
    const hits: Hit[] = [];
    for (const [k, parent] of parents.entries()) {
      const end = Math.min(count, (parent + 1) * nodeSize);
      for (let index = parent * nodeSize, at = starts[k]; index < end; index++, at += NODE_BYTES) {
        if (index * leavesEach >= nextLeaf || (index + 1) * leavesEach <= firstLeaf) continue;
        box.minX = view.getFloat64(at, true);
        box.minY = view.getFloat64(at + 8, true);
        box.maxX = view.getFloat64(at + 16, true);
        box.maxY = view.getFloat64(at + 24, true);
        const link = placeAt(at) - featuresAt;
        const isBlank = index > 0 && link === 0 && box.minX === 0 && box.maxX === 0;
        const isDamaged = lower ? link !== lower.first + index * nodeSize : isBlank;
        if (isDamaged) this.#reportDamage(first + index);
        // What lies below a damaged node may still be whole.
        if (isDamaged ? lower : boundsIntersect(this.#window, box))
          hits.push({ index, start: placeAt(at), end: index + 1 < count ? placeAt(at + NODE_BYTES) : file.size });
      }
    }
    return hits;
  }

  #reportDamage(node: number): void {
    const { reporter, header } = this.#layer;
    const reason = 'the index is damaged; a read without bounds does not use it';
    const error = reporter.error('malformed', reason, { offset: header.indexAt + NODE_BYTES * node });
    reporter.recover(error, 'features may be missing');
  }

  async *#features(hits: readonly Hit[]): AsyncGenerator<Block> {
    const { size } = this.#layer.file;
    const gap = Math.min(MAX_GAP_BYTES, GAP_SHARE * size);
    let offsets: number[] = [];
    let lengths: number[] = [];
    let total = 0;
    for (const [k, { start, end }] of hits.entries()) {
      const next = hits[k + 1]?.start;
      const reach = next >= end && next - end <= gap ? next : end;
      const length = Math.max(0, Math.min(reach - start, size - start, BLOCK_BYTES));
      offsets.push(Math.min(start, size));
      lengths.push(length);
      total += length;
      if (total < 4 * BLOCK_BYTES && k + 1 < hits.length) continue;
      yield* this.#read(hits.slice(k + 1 - offsets.length, k + 1), offsets, lengths);
      [offsets, lengths, total] = [[], [], 0];
    }
  }

  /** The lengths are guesses. A feature that turns out longer is read by itself. */
  async *#read(hits: readonly Hit[], offsets: number[], lengths: number[]): AsyncGenerator<Block> {
    const { file, reporter } = this.#layer;
    const { bytes, starts } = await file.readRanges(offsets, lengths, this.#signal);
    const view = viewOf(bytes);
    let block = { bytes, starts: [] as number[], records: [] as number[] };
    for (const [k, { index, start }] of hits.entries()) {
      if (endOfFeature(view, starts[k]) <= starts[k] + lengths[k]) {
        block.starts.push(starts[k]);
        block.records.push(index + 1);
        continue;
      }
      yield block;
      block = { bytes, starts: [], records: [] };
      const own = await readFeature(this.#layer, start, index + 1, this.#signal).catch((error) =>
        reporter.recover(error),
      );
      if (own) yield { bytes: own, starts: [0], records: [index + 1] };
    }
    yield block;
  }
}
