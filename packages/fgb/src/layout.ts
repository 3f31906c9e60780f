// What FlatGeobuf's schema fixes. The fields of a table are numbered in the order in which the schema lists them.

/** The fourth byte is the major version. The last is the patch level, which readers ignore. */
export const MAGIC: readonly number[] = [0x66, 0x67, 0x62, 3, 0x66, 0x67, 0x62, 1];

export const HeaderField = {
  name: 0,
  envelope: 1,
  geometryType: 2,
  hasZ: 3,
  hasM: 4,
  hasT: 5,
  hasTm: 6,
  columns: 7,
  count: 8,
  nodeSize: 9,
  crs: 10,
  title: 11,
  description: 12,
  metadata: 13,
} as const;
export const ColumnField = {
  name: 0,
  type: 1,
  title: 2,
  description: 3,
  width: 4,
  precision: 5,
  scale: 6,
  nullable: 7,
  unique: 8,
  primaryKey: 9,
  metadata: 10,
} as const;
export const CrsField = { organization: 0, code: 1, name: 2, description: 3, wkt: 4, codeText: 5 } as const;
export const FeatureField = { geometry: 0, properties: 1, columns: 2 } as const;
export const GeometryField = { ends: 0, xy: 1, z: 2, m: 3, type: 6, parts: 7 } as const;

/** The texts and numbers of a table, by field. One that is undefined is left out. */
export type Fields = Readonly<Record<number, string | number | undefined>>;

export const ColumnType = {
  byte: 0,
  ubyte: 1,
  bool: 2,
  short: 3,
  ushort: 4,
  int: 5,
  uint: 6,
  long: 7,
  ulong: 8,
  float: 9,
  double: 10,
  string: 11,
  json: 12,
  dateTime: 13,
  binary: 14,
} as const;

/** The format has neither dates nor ids, so a column's metadata says that it holds them. */
export const DATE_METADATA = '{"type":"date"}';
export const ID_METADATA = '{"role":"id"}';

export const DEFAULT_NODE_SIZE = 16;
/** A node of the index is a box of four doubles, and where its first child or its feature lies. */
export const NODE_BYTES = 40;

/** One level of the index, in nodes. */
export interface IndexLevel {
  readonly first: number;
  readonly count: number;
}

/** The root first and the leaves last, as they are stored. Even a single leaf has a root above it. */
export function indexLevels(featureCount: number, nodeSize: number): IndexLevel[] {
  const counts = [featureCount];
  do counts.unshift(Math.ceil(counts[0] / nodeSize));
  while (counts[0] > 1);
  return counts.map((count, k) => ({ first: counts.slice(0, k).reduce((sum, above) => sum + above, 0), count }));
}

export function indexBytes(levels: readonly IndexLevel[]): number {
  return NODE_BYTES * levels.reduce((sum, { count }) => sum + count, 0);
}

export function isFlatGeobuf(head: Uint8Array): boolean {
  return [0, 1, 2, 4, 5, 6].every((k) => head[k] === MAGIC[k]);
}
