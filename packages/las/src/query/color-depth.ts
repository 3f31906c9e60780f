import type { Segment } from '../file/point-data.js';
import type { PointStore } from '../file/point-store.js';
import type { PointBlock } from '../points/block.js';
import { lasProperties } from '../points/standard.js';

const PROBES = 8;

/**
 * Whether colours use all 16 bits, as the standard asks; many files have values up to 255. A few segments from all
 * over the file settle it, or the root of an octree, which has points from all over the cloud.
 */
export async function findColorDepth(
  store: PointStore,
  root: readonly Segment[] | undefined,
  signal?: AbortSignal,
): Promise<boolean | undefined> {
  const color = store.layout.find(lasProperties.color);
  if (color?.kind !== 'color') return undefined;
  const segments = root ?? store.segments;
  const probes = Array.from({ length: PROBES }, (_, k) => Math.round((k * (segments.length - 1)) / (PROBES - 1)));
  for (const index of new Set(probes)) {
    let used = 0;
    for await (const block of store.blocks([segments[index]], { signal, cache: true }))
      used |= usedBits(block, color.at);
    // A chunk is costly to decode, and a whole one that is nearly but not quite black is unlikely.
    if (used > 255 || (used && store.isCompressed)) return used > 255;
  }
  return false;
}

function usedBits({ view, count, stride }: PointBlock, at: number): number {
  let used = 0;
  for (let row = 0; row < count; row++, at += stride)
    used |= view.getUint16(at, true) | view.getUint16(at + 2, true) | view.getUint16(at + 4, true);
  return used;
}
