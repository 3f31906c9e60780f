import { GeoError, Reporter, viewOf } from '@geo/core/plugin';
import { NODE_BYTES } from '../layout.js';
import { allBlocks, endOfFeature, type Layer, type Span } from './blocks.js';

const PART_BYTES = 1 << 20;

/** Where a feature starts, and how many come before it. */
type Place = readonly [offset: number, before: number];

/** Parts of the file for threads. They stop at any damage, which reading the rest then reports. */
export async function* spansOf(layer: Layer): AsyncGenerator<Span> {
  let [start, first] = [layer.header.featuresAt, 0];
  try {
    for await (const [end, next] of layer.header.levels.length ? placesInIndex(layer) : placesInFile(layer)) {
      if (end - start < PART_BYTES / 2 || end >= layer.file.size) continue;
      yield { start, end, first, next };
      [start, first] = [end, next];
    }
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
  }
  yield { start, end: layer.file.size, first, next: Infinity };
}

async function* placesInIndex({ file, header }: Layer): AsyncGenerator<Place> {
  const { indexAt, featuresAt, levels } = header;
  const leaves = levels[levels.length - 1];
  const step = Math.ceil((leaves.count * PART_BYTES) / (file.size - featuresAt + 1));
  for (let leaf = step; leaf < leaves.count; leaf += step) {
    const link = await file.read(indexAt + NODE_BYTES * (leaves.first + leaf + 1) - 8, 8);
    yield [featuresAt + Number(viewOf(link).getBigUint64(0, true)), leaf];
  }
}

async function* placesInFile(layer: Layer): AsyncGenerator<Place> {
  let offset = layer.header.featuresAt;
  // Warnings are dropped here, because reading the parts gives them again.
  const quiet = { ...layer, reporter: new Reporter(undefined, { limits: layer.reporter.limits }) };
  for await (const { bytes, starts, records } of allBlocks(quiet, undefined)) {
    offset += endOfFeature(viewOf(bytes), starts[starts.length - 1]);
    yield [offset, records[records.length - 1]];
  }
}
