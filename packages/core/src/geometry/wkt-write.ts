import { type ByteBuffer, Literal, type VertexLayout } from '../bytes/byte-buffer.js';
import { type PolygonShape, partEnds, polygonEnds, type Vertices } from './shape.js';
import { baseTypeOf, HAS_M, HAS_Z, type WkbShape, WkbType, wkbTypeOf } from './wkb-type.js';

const SPACE = 0x20;
const OPEN = 0x28;
const CLOSE = 0x29;
const COMMA = 0x2c;
/** Indexed by the bits for Z and M. */
const TAGS = ['', 'Z ', 'M ', 'ZM '];
const LAYOUT: VertexLayout = { between: SPACE, after: /* @__PURE__ */ new Literal(','), decimals: undefined };
const keywords: Literal[] = [];

/** Adds a shape as ISO well-known text, with every digit. A height or measure that a vertex lacks is `NaN`. */
export function writeWktShape(out: ByteBuffer, shape: WkbShape): void {
  writeGeometry(out, shape, (wkbTypeOf(shape) / 1000) | 0);
}

function keywordOf(type: number, dimensions: number): Literal {
  keywords[4 * type + dimensions] ??= new Literal(`${Object.keys(WkbType)[type].toUpperCase()} ${TAGS[dimensions]}`);
  return keywords[4 * type + dimensions];
}

function writeGeometry(out: ByteBuffer, shape: WkbShape, dimensions: number): void {
  const type = baseTypeOf(shape);
  out.literal(keywordOf(type, dimensions));
  if (shape.kind === 'point') {
    out.byte(OPEN);
    writeVertex(out, shape.x, shape.y, shape.z, shape.m, dimensions);
    out.byte(CLOSE);
  } else if (shape.kind === 'collection') {
    writeList(out, 0, shape.shapes.length, (k) => writeGeometry(out, shape.shapes[k] as WkbShape, dimensions));
  } else if (shape.kind === 'polygon') {
    writePolygons(out, shape, type === WkbType.MultiPolygon, dimensions);
  } else if (shape.kind === 'multipoint') {
    writeList(out, 0, shape.coords.length / 2, (i) => writePath(out, shape, i, i + 1, dimensions));
  } else if (type === WkbType.LineString) {
    writePath(out, shape, 0, shape.coords.length / 2, dimensions);
  } else {
    const ends = partEnds(shape);
    writeList(out, 0, ends.length, (k) => writePath(out, shape, k ? ends[k - 1] : 0, ends[k], dimensions));
  }
}

function writePolygons(out: ByteBuffer, shape: PolygonShape, isMulti: boolean, dimensions: number): void {
  const ends = partEnds(shape);
  const writeRing = (k: number): void => writePath(out, shape, k ? ends[k - 1] : 0, ends[k], dimensions);
  const polygons = polygonEnds(shape);
  if (isMulti)
    writeList(out, 0, polygons.length, (k) => writeList(out, k ? polygons[k - 1] : 0, polygons[k], writeRing));
  else writeList(out, 0, ends.length, writeRing);
}

function writeList(out: ByteBuffer, start: number, end: number, writeItem: (index: number) => void): void {
  for (let k = start; k < end; k++) {
    out.byte(k === start ? OPEN : COMMA);
    writeItem(k);
  }
  if (end > start) out.byte(CLOSE);
  else out.text('EMPTY');
}

function writePath(out: ByteBuffer, { coords, z, m }: Vertices, start: number, end: number, dimensions: number): void {
  if (dimensions || end === start) {
    writeList(out, start, end, (i) => writeVertex(out, coords[2 * i], coords[2 * i + 1], z?.[i], m?.[i], dimensions));
    return;
  }
  out.byte(OPEN);
  out.vertices(coords, start, end, LAYOUT);
  // The bracket takes the place of the last comma.
  out.bytes[out.length - 1] = CLOSE;
}

function writeVertex(
  out: ByteBuffer,
  x: number,
  y: number,
  z: number | undefined,
  m: number | undefined,
  dimensions: number,
): void {
  out.number(x);
  writeOrdinate(out, y);
  if (dimensions & HAS_Z) writeOrdinate(out, z);
  if (dimensions & HAS_M) writeOrdinate(out, m);
}

function writeOrdinate(out: ByteBuffer, value = Number.NaN): void {
  out.byte(SPACE);
  out.number(value);
}
