// A piece is what one tile has of one feature:
//
//     length (4 bytes) | the record's number (4) | layer (2) | type and flags (1) | length of the attributes (4)
//     | attributes | drawing commands
//
// Polygons are rounded but not yet repaired.

/** Where the members of a piece lie. */
export const PieceAt = { length: 0, number: 4, layer: 8, flags: 10, attributeBytes: 11, attributes: 15 } as const;

export const PieceFlag = {
  /** The bits that hold the geometry's type. */
  type: 3,
  /** The tile has all of the feature. */
  whole: 4,
  /** It lies only in the tile's margin. */
  margin: 8,
  /** A polygon that is to show only as a part of the cover. */
  cover: 16,
} as const;

/**
 * A record's standing is a byte that says how it fared in the deeper zooms, which are made first. A feature that was
 * far from fitting into one isn't cut for the lower ones, which bounds the size of a tile before thinning. To demote a
 * record is to set it aside, or to keep it only as cover. The standing of all others is 0.
 */
export const Standing = {
  /** The bits that say at which zoom it was set aside or became cover. */
  zoom: 31,
  /** It is no longer cut. */
  setAside: 32,
  /** It is still cut, but only to show as a part of the cover. */
  cover: 64,
  /** A tile of the present zoom lacks it. */
  leftOut: 128,
} as const;
