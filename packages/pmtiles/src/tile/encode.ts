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
    const layer = pieces.layer(chosen[first]);
    let attributeBytes = 0;
    for (; end < chosen.length && pieces.layer(chosen[end]) === layer; end++)
      attributeBytes += pieces.geometryAt(chosen[end]) - pieces.attributesAt(chosen[end]);
    const { name, keys } = schema.layers[layer];
    const idOffset = schema.hasPriority ? 8 : 0;
    // A tag takes at least 4 bytes, and a feature has each key at most once.
    const mostTags = Math.min(attributeBytes >> 2, (end - first) * keys.length);
    table.reset(pieces, mostTags);
    tags = scratch(Int32Array, 2 * mostTags + end - first);
    const keyIndexes = new Array<number>(keys.length).fill(-1);
    const usedKeys: number[] = [];
    for (let k = first, at = 0; k < end; k++) at = collectTags(pieces, chosen[k], idOffset, at, keyIndexes, usedKeys);

    out.byte(TileTag.layer);
    const start = beginSized(out);
    addNumber(LayerTag.version, 2);
    addText(LayerTag.name, name);
    addNumber(LayerTag.extent, EXTENT);
    for (const key of usedKeys) addText(LayerTag.key, keys[key]);
    table.write(out, usedKeys.length);
    for (let k = first, at = 0; k < end; k++)
      at = addFeature(pieces, chosen[k], idOffset, at, standIns?.get(chosen[k]));
    endSized(out, start);
  }
  return out.content;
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

/** Enters a piece's tags from `firstTag` on, and gives where the next one's go. */
function collectTags(
  pieces: PieceList,
  piece: number,
  idOffset: number,
  firstTag: number,
  keyIndexes: number[],
  usedKeys: number[],
): number {
  const { bytes } = pieces;
  const end = pieces.geometryAt(piece);
  let at = pieces.attributesAt(piece) + idOffset;
  let next = firstTag + 1;
  for (at += 1 + bytes[at]; at < end; ) {
    let key = bytes[at] & 127;
    for (let shift = 7; bytes[at++] > 127; shift += 7) key |= (bytes[at] & 127) << shift;
    let length = bytes[at] & 127;
    for (let shift = 7; bytes[at++] > 127; shift += 7) length |= (bytes[at] & 127) << shift;
    if (keyIndexes[key] < 0) keyIndexes[key] = usedKeys.push(key) - 1;
    tags[next++] = keyIndexes[key];
    tags[next++] = table.numberOf(at, at + length, keyIndexes[key]);
    at += length;
  }
  tags[firstTag] = (next - firstTag) >> 1;
  return next;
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
  out.byte(LayerTag.feature);
  const start = beginSized(out);
  out.reserve(VARINT_BYTES * (tags[firstTag] + 3));
  const { bytes } = out;
  if (idBytes) {
    out.byte(FeatureTag.id);
    appendRange(out, pieces, idAt, idAt + idBytes);
  }
  if (lastTag > firstTag) {
    bytes[out.length] = FeatureTag.tags;
    const tagsAt = out.length + 2;
    out.length = putTags(bytes, tagsAt, firstTag + 1, lastTag);
    endSized(out, tagsAt);
  }
  out.byte(FeatureTag.type);
  out.byte(type);
  out.byte(FeatureTag.geometry);
  const geometryAt = beginSized(out);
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
