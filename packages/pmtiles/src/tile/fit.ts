import { gzipBriefly } from '../gzip/gzip.js';
import { Cover } from './cover.js';
import { encodeTile, type StandIns, type TileSchema } from './encode.js';
import { PieceFlag, Standing } from './piece.js';
import { everyNth, type PieceList } from './piece-list.js';
import { rankPieces } from './rank.js';
import { scratch, withScratch } from './scratch.js';

/** A packed tile, and what was done to make it fit. Its arrays are valid only as long as scratch arrays are. */
export interface FittedTile {
  readonly packed: Uint8Array;
  /** Whether it has no room for more features. */
  readonly isFull: boolean;
  readonly isCoarsened: boolean;
  /** For the records that didn't fit, pairs of the number and the new standing. */
  readonly demoted?: Uint32Array;
}

/** A tile counts as full from this share of the limit on. */
const FULL = 0.9;
/** Each attempt at thinning aims at this share of the limit. */
const AIM = 0.97;
/** So many times the features that fit are cut again for the next lower zoom, in case that has more room. */
const LEAST_RESERVE = 1.1;
const MOST_RESERVE = 1.5;
/** After this many guesses by proportion, the search halves the range instead. */
const GUESSES = 4;
/** Pieces of up to this many times the limit are packed to see if they fit. For more, a sample is packed first. */
const TRIED_UNSEEN = 2;
/** How much too high an estimate can be: a sample packs worse than the whole, in which more values repeat. */
const SAMPLE_DOUBT = 1.2;
/** The bytes of a sample, as a share of the limit. */
const SAMPLE_SHARE = 1 / 3;

/** A tile within the limit. Detailed shapes first go onto a coarser grid, and only then are features left out. */
export function fitTile(given: PieceList, schema: TileSchema, limit: number): FittedTile {
  let pieces = given;
  for (let step = 2; ; step *= 2) {
    const isCoarsened = pieces !== given;
    const size = pieces.bytes.length;
    let expected = size > TRIED_UNSEEN * limit ? estimate(pieces, schema, limit) : size / TRIED_UNSEEN;
    if (expected <= SAMPLE_DOUBT * limit && eligibleIn(pieces) === pieces.count) {
      const packed = pack(pieces, everyNth(pieces.count, 1), schema);
      if (packed.length <= limit) return { packed, isCoarsened, isFull: packed.length >= FULL * limit };
      expected = packed.length;
    }
    if (expected <= limit || !gainsFromGrid(pieces, step))
      return { ...thin(pieces, schema, limit, expected), isCoarsened };
    pieces = given.coarsened(step);
  }
}

/** A grid of up to a pixel suits shapes of some dozens of vertices. Only those of many hundreds get a coarser one. */
function gainsFromGrid(pieces: PieceList, step: number): boolean {
  return step <= 64 && pieces.geometryBytes > pieces.count * (step <= 8 ? 64 : 1024);
}

/** The result is valid until the next call. */
function pack(pieces: PieceList, chosen: Uint32Array, schema: TileSchema, standIns?: StandIns): Uint8Array {
  return withScratch(() => gzipBriefly(encodeTile(pieces, chosen, schema, standIns)));
}

/** How many pieces may be kept with their own shapes, rather than only as cover. */
function eligibleIn(pieces: PieceList): number {
  let count = 0;
  for (let piece = 0; piece < pieces.count; piece++) if (!(pieces.flags(piece) & PieceFlag.cover)) count++;
  return count;
}

/**
 * The packed size of all pieces, going by a sample. The first pieces of a tile cost more, as little repeats yet, so the
 * rest are priced like the sample's second half. Of a few large pieces no sample says much, so it is all of them.
 */
function estimate(pieces: PieceList, schema: TileSchema, limit: number): number {
  const stride = Math.ceil(Math.min(pieces.bytes.length / (SAMPLE_SHARE * limit), pieces.count / 512));
  const measure = (chosen: Uint32Array): [weight: number, size: number] => [
    pieces.sizeOfAll(chosen),
    pack(pieces, chosen, schema).length,
  ];
  const [weight, size] = measure(everyNth(pieces.count, stride));
  if (stride === 1) return size;
  const [halfWeight, halfSize] = measure(everyNth(pieces.count, 2 * stride));
  return size + ((pieces.bytes.length - weight) * (size - halfSize)) / (weight - halfWeight);
}

/** Searches for how many pieces fit, in the order of their rank. One is kept even if it doesn't. */
function thin(pieces: PieceList, schema: TileSchema, limit: number, expected: number): Omit<FittedTile, 'isCoarsened'> {
  const order = rankPieces(pieces, schema.hasPriority);
  const eligible = eligibleIn(pieces);
  const cover = new Cover(pieces, limit);
  const weights = runningSizes(pieces, order.subarray(0, eligible));
  let best: { kept: number; packed: Uint8Array; standIns: StandIns } | undefined;
  // The most pieces that are known to fit, and the fewest that are known not to.
  let [fits, fails] = [0, eligible + 1];
  // The next guess lies on the line through the last two attempts, each a weight and the size that it packed to.
  let [weight, size, weightBefore, sizeBefore] = [pieces.bytes.length, expected, 0, 0];
  for (let attempt = 0; !best || (fails - fits > 1 && best.packed.length < FULL * limit); attempt++) {
    const wanted = weight + ((AIM * limit - size) * (weight - weightBefore)) / (size - sizeBefore);
    const guess = attempt < GUESSES ? weights.findLastIndex((some) => some <= wanted) : (fits + fails) >> 1;
    const kept = Math.min(fails - 1, Math.max(fits + 1, guess));
    const standIns = cover.standIns(order.subarray(kept));
    const packed = pack(pieces, inTileOrder(pieces, order.subarray(0, kept), standIns), schema, standIns);
    if (packed.length <= limit || kept <= 1) {
      best = { kept, packed: scratch(Uint8Array, packed.length), standIns };
      best.packed.set(packed);
      fits = kept;
    } else fails = kept;
    if (attempt) [weightBefore, sizeBefore] = [weight, size];
    [weight, size] = [weights[kept], packed.length];
  }
  const isFull = best.kept < eligible || best.packed.length >= FULL * limit;
  return { packed: best.packed, isFull, demoted: demotions(pieces, order, best.kept, cover, best.standIns) };
}

/** For each count from 0 on, the bytes of so many pieces of an order. */
function runningSizes(pieces: PieceList, order: Uint32Array): Float64Array {
  const sizes = scratch(Float64Array, order.length + 1);
  sizes[0] = 0;
  for (let k = 0; k < order.length; k++) sizes[k + 1] = sizes[k] + pieces.sizeOf(order[k]);
  return sizes;
}

/** Pairs of a record's number and its new standing, for the pieces after the first `kept` of the order. */
function demotions(pieces: PieceList, order: Uint32Array, kept: number, cover: Cover, standIns: StandIns): Uint32Array {
  // Only shapes get smaller from zoom to zoom, so a tile that is mostly attributes needs few in reserve.
  const factor = Math.min(MOST_RESERVE, LEAST_RESERVE + pieces.geometryBytes / pieces.bytes.length);
  const reserve = Math.min(eligibleIn(pieces), Math.ceil(factor * kept));
  const isWhole = (piece: number): boolean => (pieces.flags(piece) & PieceFlag.whole) !== 0;
  const needed = cover.needed(order.subarray(reserve), isWhole);
  const pairs = scratch(Uint32Array, 2 * (order.length - kept));
  let end = 0;
  for (let k = kept; k < order.length; k++) {
    const piece = order[k];
    if (pieces.isInMargin(piece)) continue;
    const lasting = k < reserve || !isWhole(piece) ? 0 : needed.has(piece) ? Standing.cover : Standing.setAside;
    pairs[end++] = pieces.number(piece);
    pairs[end++] = lasting | (standIns.has(piece) ? 0 : Standing.leftOut);
  }
  return pairs.subarray(0, end);
}

/** The source's order, but with each layer's cover first, so that it is drawn beneath the rest. */
function inTileOrder(pieces: PieceList, kept: Uint32Array, standIns: StandIns): Uint32Array {
  const all = scratch(Uint32Array, standIns.size + kept.length);
  all.set([...standIns.keys()]);
  const isKept = scratch(Uint8Array, pieces.count).fill(0);
  for (let k = 0; k < kept.length; k++) isKept[kept[k]] = 1;
  for (let piece = 0, end = standIns.size; end < all.length; end += isKept[piece++]) all[end] = piece;
  return standIns.size ? all.sort((a, b) => pieces.layer(a) - pieces.layer(b)) : all;
}
