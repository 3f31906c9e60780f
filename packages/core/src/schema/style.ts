/** A colour as `#rrggbb`. */
export type Color = string;

/**
 * An entry in the source format's own catalogue of patterns or symbols, such as `mapinfo-pen-14`. The members beside
 * it come as near to it as they can, so only a writer of that format needs it.
 */
export type Preset = string;

/** How lines and outlines are drawn. */
export interface Stroke {
  readonly color?: Color;
  /** In `widthUnit`. */
  readonly width?: number;
  /** Screen pixels by default. */
  readonly widthUnit?: 'px' | 'pt';
  /** Solid by default. */
  readonly pattern?: 'none' | 'solid' | 'dashed';
  /** For a dashed line, the lengths of dash, gap, dash, gap and so on, as multiples of the width. */
  readonly dashes?: readonly number[];
  readonly preset?: Preset;
}

/** The lines or dots of a hatched fill. `rising` is `/`, `falling` is `\`, `cross` is `+` and `diagonalCross` is `×`. */
export type Hatch = 'horizontal' | 'vertical' | 'rising' | 'falling' | 'cross' | 'diagonalCross' | 'dots';

/** How areas are filled. */
export interface Fill {
  /** Of a solid fill, or of the lines or dots of a hatch. */
  readonly color?: Color;
  /** Solid by default. */
  readonly pattern?: 'none' | 'solid' | 'hatched';
  readonly hatch?: Hatch;
  /** What lies between the lines of a hatch; without it, the map shows through. Other fills ignore it. */
  readonly background?: Color;
  readonly preset?: Preset;
}

/** The outline of a marker. `cross` is `+`; `none` draws nothing. */
export type MarkerShape =
  'none' | 'circle' | 'square' | 'diamond' | 'triangle' | 'triangleDown' | 'star' | 'cross' | 'x' | 'asterisk';

/** What sets a marker or text off from the map. */
export interface Effects {
  /** The colour of a rim around it. */
  readonly halo?: Color;
  /** It casts a drop shadow. */
  readonly shadow?: boolean;
}

/** How points are drawn: as a shape, a character or an image. */
export interface Marker extends Effects {
  readonly color?: Color;
  /** Its height in points. */
  readonly size?: number;
  /** With a `glyph` or an `image`, what to draw where those are not at hand. */
  readonly shape?: MarkerShape;
  /** Only the outline of the shape is drawn. */
  readonly hollow?: boolean;
  /** Degrees, counter-clockwise. */
  readonly rotation?: number;
  /** A character, most often of a symbol font that the viewer may lack. */
  readonly glyph?: { readonly character: string; readonly family: string; readonly bold?: boolean };
  /** A picture. Its name comes from the data, and is not an address to be fetched. */
  readonly image?: {
    readonly name: string;
    /** Its background is drawn too. */
    readonly opaque?: boolean;
    /** It is drawn in the marker's colour. */
    readonly tinted?: boolean;
  };
  readonly preset?: Preset;
}

/** How text is set. */
export interface Font extends Effects {
  readonly family?: string;
  readonly color?: Color;
  /** In points. The height of a text shape, where it has one, goes before it. */
  readonly size?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  /** Only the outlines of the letters are drawn. */
  readonly hollow?: boolean;
  /** It is shown in capitals. */
  readonly uppercase?: boolean;
  /** The letters are spaced out. */
  readonly expanded?: boolean;
  /** The colour of a box behind the text. */
  readonly background?: Color;
  /** Where the lines lie in the text's box; left by default. */
  readonly align?: 'left' | 'center' | 'right';
  /** The distance between lines, as a multiple of the usual one. */
  readonly lineSpacing?: number;
  readonly preset?: Preset;
}

/** A line from a text to the place that it names, in the model's CRS. It is drawn with the style's stroke. */
export interface LabelLine {
  readonly x: number;
  readonly y: number;
  /** It ends in an arrowhead. */
  readonly arrow?: boolean;
}

/**
 * How a feature looks, in no format's own terms. Whatever is left out is up to the one who draws.
 * Features may share a style, so replace it rather than change it.
 */
export interface Style {
  readonly stroke?: Stroke;
  readonly fill?: Fill;
  readonly marker?: Marker;
  readonly font?: Font;
  /** Lines are drawn as curves through their vertices. */
  readonly smooth?: boolean;
  /** Where an area's label belongs, in the model's CRS. */
  readonly labelPoint?: { readonly x: number; readonly y: number };
  readonly labelLine?: LabelLine;
  /** For a collection whose members differ: the style of each, in order. What one leaves out is taken from this style. */
  readonly members?: readonly (Style | undefined)[];
}
