// The stored form of a pyramid's tiles, which docs/tiling.md sets out. Numbers here may be added to, never changed.

export const TILE_EXTENSION = 'geotile';
/** Starts and ends a tile. At the start the version follows, in one byte. */
export const MAGIC = 'GEOTILE';
export const VERSION = 1;
export const HEAD_BYTES = MAGIC.length + 1;
/** The length of the directory, and the magic. */
export const TAIL_BYTES = 4 + MAGIC.length;
/** The directory's numbers for each block: minX, minY, maxX, maxY and its length in bytes. */
export const BLOCK_NUMBERS = 5;

// A record is its length, its place in the source, the length of its shape, the shape, and the attributes.
export const ORDINAL_AT = 4;
export const ORDINAL_BYTES = 6;
export const SHAPE_LENGTH_AT = ORDINAL_AT + ORDINAL_BYTES;
export const SHAPE_AT = SHAPE_LENGTH_AT + 4;

/** The first byte of a shape. */
export const Form = {
  none: 0,
  /** Followed by x, y and, where the two lowest bits say so, z and m. */
  point: 4,
  withZ: 1,
  withM: 2,
  /** Followed by the box and by the shape as a value. */
  figure: 8,
  /** As `figure`, for shapes that are only points, which are thinned and not dropped. */
  points: 9,
} as const;

/** The first byte of a value. */
export const Tag = {
  /** Followed by how many values in a row are absent. */
  absent: 0,
  null: 1,
  false: 2,
  true: 3,
  whole: 4,
  negative: 5,
  double: 6,
  text: 7,
  /** For text with half a surrogate pair, which UTF-8 can't hold. */
  utf16: 8,
  bigint: 9,
  list: 10,
  set: 11,
  object: 12,
  map: 13,
  doubles: 14,
  bytes: 15,
  date: 16,
  /** This and the following stand for `WORDS`. */
  word: 128,
} as const;

/** Texts that nearly every shape has. */
export const WORDS: readonly string[] = [
  'kind',
  'coords',
  'ends',
  'polygonEnds',
  'z',
  'm',
  'multi',
  'multipoint',
  'line',
  'polygon',
];
