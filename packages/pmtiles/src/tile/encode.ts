import { appendRange, type ByteBuffer } from '@geo/core/plugin';
import { addGeometry, type Path } from '../mvt/geometry.js';
import { EXTENT, FeatureTag, GeometryType, LayerTag, TileTag } from '../mvt/tags.js';
import { addVarint, beginSized, endSized, putVarint, VARINT_BYTES } from '../mvt/varint.js';
import type { PieceList } from './piece-list.js';
import { scratch, scratchBuffer } from './scratch.js';
import { ValueTable } from './value-table.js';

/** What is needed to make sense of pieces. */
export interface TileSchema {
  readonly layers: readonly { readonly name: string; readonly keys: readonly string[] }[];
  readonly hasPriority: boolean;
}

/** By piece, the rings that it gets in place of its own. */
export type StandIns = ReadonlyMap<number, readonly Path[]>;

// Encoding never waits, so all tiles can share these.
let out: ByteBuffer;
const table = /* @__PURE__ */ new ValueTable();
/** For each feature the number of its tags, and then each tag's key and value number. */
let tags: Int32Array;

/**
 * A vector tile of the chosen pieces, in that order, which must keep each layer's together. It is not yet packed, and
 * lies in a scratch array.
 */
export function encodeTile(
  pieces: PieceList,
  chosen: Uint32Array,
  schema: TileSchema,
  standIns?: StandIns,
): Uint8Array {
  const pieceBytes = pieces.sizeOfAll(chosen);
  // A tile is seldom much larger than its pieces.
  out = scratchBuffer(pieceBytes + (pieceBytes >> 2) + 1024);
  for (let first = 0, end = 0; first < chosen.length; first = end) {
    end = layerEnd(pieces, chosen, first);
    addLayer(pieces, chosen.subarray(first, end), schema, standIns);
  }
  return out.content;
}

/** Where the chosen pieces of one layer end. */
function layerEnd(pieces: PieceList, chosen: Uint32Array, first: number): number {
  const layer = pieces.layer(chosen[first]);
  if (pieces.layer(chosen[chosen.length - 1]) === layer) return chosen.length;
  let end = first + 1;
  while (pieces.layer(chosen[end]) === layer) end++;
  return end;
}

// Each loop over the features is a function of its own. In one function, V8 compiled them seven times over.
function addLayer(pieces: PieceList, chosen: Uint32Array, schema: TileSchema, standIns: StandIns | undefined): void {
  const { name, keys } = schema.layers[pieces.layer(chosen[0])];
  const idOffset = schema.hasPriority ? 8 : 0;
  // A tag takes at least 4 bytes, and a feature has each key at most once.
  const mostTags = Math.min(attributeBytesOf(pieces, chosen) >> 2, chosen.length * keys.length);
  table.reset(pieces.view, mostTags);
  tags = scratch(Int32Array, 2 * mostTags + chosen.length);
  const usedKeys = collectTags(pieces, chosen, idOffset, keys.length);
  out.byte(TileTag.layer);
  const start = beginSized(out);
  addNumber(LayerTag.version, 2);
  addText(LayerTag.name, name);
  addNumber(LayerTag.extent, EXTENT);
  for (const key of usedKeys) addText(LayerTag.key, keys[key]);
  table.write(out, usedKeys.length);
  addFeatures(pieces, chosen, idOffset, standIns);
  endSized(out, start);
}

function attributeBytesOf(pieces: PieceList, chosen: Uint32Array): number {
  let sum = 0;
  for (let k = 0; k < chosen.length; k++) sum += pieces.geometryAt(chosen[k]) - pieces.attributesAt(chosen[k]);
  return sum;
}

function addNumber(tag: number, value: number): void {
  out.byte(tag);
  addVarint(out, value);
}

function addText(tag: number, text: string): void {
  out.byte(tag);
  const start = beginSized(out);
  out.text(text);
  endSized(out, start);
}

/** Fills `tags` and the table of values, and gives the keys that occur, in the order of their indexes in the tile. */
function collectTags(pieces: PieceList, chosen: Uint32Array, idOffset: number, keyCount: number): Int32Array {
  const { bytes } = pieces;
  const list = tags;
  const keyIndexes = scratch(Int32Array, keyCount).fill(-1);
  const usedKeys = scratch(Int32Array, keyCount);
  let used = 0;
  for (let k = 0, next = 0; k < chosen.length; k++) {
    const end = pieces.geometryAt(chosen[k]);
    const firstTag = next++;
    let at = pieces.attributesAt(chosen[k]) + idOffset;
    for (at += 1 + bytes[at]; at < end; ) {
      let key = bytes[at] & 127;
      for (let shift = 7; bytes[at++] > 127; shift += 7) key |= (bytes[at] & 127) << shift;
      const start = at;
      let length = bytes[at] & 127;
      for (let shift = 7; bytes[at++] > 127; shift += 7) length |= (bytes[at] & 127) << shift;
      at += length;
      if (keyIndexes[key] < 0) {
        usedKeys[used] = key;
        keyIndexes[key] = used++;
      }
      list[next++] = keyIndexes[key];
      list[next++] = table.numberOf(start, at, keyIndexes[key]);
    }
    list[firstTag] = (next - firstTag) >> 1;
  }
  return usedKeys.subarray(0, used);
}

function addFeatures(pieces: PieceList, chosen: Uint32Array, idOffset: number, standIns: StandIns | undefined): void {
  const shapes = standIns?.size ? standIns : undefined;
  for (let k = 0, at = 0; k < chosen.length; k++)
    at = addFeature(pieces, chosen[k], idOffset, at, shapes?.get(chosen[k]));
}

/** Puts the indexes of some keys and values, and gives the position after them. */
function putTags(bytes: Uint8Array, start: number, first: number, last: number): number {
  const list = tags;
  let at = start;
  for (let k = first; k < last; k += 2)
    at = putVarint(bytes, putVarint(bytes, at, list[k]), table.indexOf(list[k + 1]));
  return at;
}

function addFeature(
  pieces: PieceList,
  piece: number,
  idOffset: number,
  firstTag: number,
  standIn: readonly Path[] | undefined,
): number {
  const type = pieces.type(piece);
  const idAt = pieces.attributesAt(piece) + idOffset + 1;
  const idBytes = pieces.bytes[idAt - 1];
  const lastTag = firstTag + 2 * tags[firstTag];
  out.reserve(VARINT_BYTES * (tags[firstTag] + 3));
  const { bytes } = out;
  bytes[out.length] = LayerTag.feature;
  // The feature, its tags and its shape each start with a byte that `endSized` fills in.
  const start = out.length + 2;
  out.length = start;
  if (idBytes) {
    bytes[out.length++] = FeatureTag.id;
    appendRange(out, pieces, idAt, idAt + idBytes);
  }
  if (lastTag > firstTag) {
    bytes[out.length] = FeatureTag.tags;
    const tagsAt = out.length + 2;
    out.length = putTags(bytes, tagsAt, firstTag + 1, lastTag);
    endSized(out, tagsAt);
  }
  const geometryAt = out.length + 4;
  bytes[geometryAt - 4] = FeatureTag.type;
  bytes[geometryAt - 3] = type;
  bytes[geometryAt - 2] = FeatureTag.geometry;
  out.length = geometryAt;
  if (standIn) addGeometry(out, type, standIn);
  else if (type !== GeometryType.polygon) appendRange(out, pieces, pieces.geometryAt(piece), pieces.endOf(piece));
  else {
    const [from, to] = pieces.repair(piece);
    appendRange(out, pieces.repaired, from, to);
  }
  endSized(out, geometryAt);
  endSized(out, start);
  return lastTag + 1;
}
