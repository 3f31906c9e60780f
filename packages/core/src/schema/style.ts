/** A colour as `#rrggbb`. */
export type Color = string;

/** How lines and outlines are drawn. */
export interface Stroke {
  readonly color?: Color;
  /** In `widthUnit`. */
  readonly width?: number;
  /** Screen pixels by default. */
  readonly widthUnit?: 'px' | 'pt';
  /** Solid by default. */
  readonly pattern?: 'none' | 'solid' | 'dashed';
}

/** How areas are filled. */
export interface Fill {
  readonly color?: Color;
  /** Solid by default. */
  readonly pattern?: 'none' | 'solid' | 'hatched';
}

/** How points are drawn. */
export interface Marker {
  readonly color?: Color;
  /** In points. */
  readonly size?: number;
}

/** How text is set. */
export interface Font {
  readonly family?: string;
  readonly color?: Color;
  readonly bold?: boolean;
  readonly italic?: boolean;
}

/** How a feature looks, in no format's own terms. Whatever is left out is up to the one who draws. */
export interface Style {
  readonly stroke?: Stroke;
  readonly fill?: Fill;
  readonly marker?: Marker;
  readonly font?: Font;
}
