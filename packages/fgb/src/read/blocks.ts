import { type InputFile, type Reporter, viewOf } from '@geo/core/plugin';
import type { Header } from './header.js';

export const BLOCK_BYTES = 1 << 18;

/** Features as they are stored. Each starts with its size, and lies wholly in `bytes`. */
export interface Block {
  readonly bytes: Uint8Array;
  readonly starts: readonly number[];
  /** Their places in the file, from 1. */
  readonly records: readonly number[];
}

/** An open file. */
export interface Layer {
  readonly file: InputFile;
  readonly header: Header;
  readonly reporter: Reporter;
}

/** The features from byte `start` up to `end`, which are those from number `first` up to `next`, counted from 0. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly first: number;
  /** Infinite if the span reaches the end of the file. */
  readonly next: number;
}

/** All features in the order of the file, or those of a span. */
export async function* allBlocks(layer: Layer, signal: AbortSignal | undefined, span?: Span): AsyncGenerator<Block> {
  const { file, header, reporter } = layer;
  const { start = header.featuresAt, end: spanEnd = file.size, next = Infinity } = span ?? {};
  let count = span?.first ?? 0;
  let offset = start;
  try {
    while (offset < spanEnd) {
      let bytes = await file.read(offset, Math.min(BLOCK_BYTES, spanEnd - offset), signal);
      if (endOfFeature(viewOf(bytes), 0) > bytes.length) bytes = await readFeature(layer, offset, count + 1, signal);
      const view = viewOf(bytes);
      const starts: number[] = [];
      const records: number[] = [];
      let at = 0;
      for (let end = endOfFeature(view, at); end <= bytes.length; end = endOfFeature(view, at)) {
        starts.push(at);
        records.push(++count);
        at = end;
      }
      offset += at;
      yield { bytes, starts, records };
    }
    if (next < Infinity) {
      if (offset === spanEnd && count === next) return;
      throw reporter.error('malformed', 'the features are not in the order of the index');
    }
    if (count < (header.count ?? 0))
      throw reporter.error('truncated', `the file is cut off: it has ${count} of its ${header.count} features`);
  } catch (error) {
    reporter.recover(error, 'kept what came before');
  }
  if (count > (header.count ?? Infinity))
    reporter.warn('wrong-count', `the file is said to have ${header.count} features, but has ${count}`);
}

/** Where the feature that starts at `at` ends. Infinite if its size is cut off, or too small for any feature. */
export function endOfFeature(view: DataView, at: number): number {
  const size = at + 4 <= view.byteLength ? view.getUint32(at, true) : 0;
  return size < 8 ? Infinity : at + 4 + size;
}

/** One feature of any size. */
export async function readFeature(
  { file, reporter }: Layer,
  offset: number,
  record: number,
  signal: AbortSignal | undefined,
): Promise<Uint8Array> {
  const length = endOfFeature(viewOf(await file.read(offset, 4, signal)), 0);
  if (length === Infinity) throw reporter.error('malformed', 'the feature has no size', { record, offset });
  if (offset + length <= file.size) reporter.checkLimit('recordBytes', length, { record, offset });
  return file.read(offset, length, signal);
}
