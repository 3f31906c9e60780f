// What the viewer's server and page say to each other. Coordinates are in the map's CRS.
import type { Style } from '@geo/core/plugin';
import type { LegendEntry } from '@geo/svg';

export type Extent = [minX: number, minY: number, maxX: number, maxY: number];

/** A layer that is drawn, or a group of them. */
export interface LayerNode {
  readonly name: string;
  readonly detail: string;
  readonly children: readonly LayerNode[];
  readonly layer?: LayerInfo;
}

export interface LayerInfo {
  readonly id: number;
  readonly name: string;
  /** As `#rrggbb`. */
  readonly color: string;
  readonly extent: Extent | undefined;
  /** The properties that it can be coloured by. */
  readonly properties: readonly { readonly name: string; readonly label: string }[];
  readonly colorBy: string | undefined;
}

/** `/api/map`, and `/api/open` after files were dropped. */
export interface MapInfo {
  readonly crs: string;
  readonly units: 'degrees' | 'm';
  readonly metersPerUnit: number | undefined;
  readonly basemap: string | undefined;
  readonly layers: readonly LayerNode[];
  /** Those that a selection can be downloaded in. */
  readonly formats: readonly { readonly name: string; readonly extension: string }[];
}

/** A shape in OpenLayers' flat form: `ends`, and those of each of the `polygons`, count numbers and not vertices. */
export type Figure = { readonly color?: string; readonly style?: number } & (
  | { readonly kind: 'multipoint'; readonly coords: number[] }
  | { readonly kind: 'line'; readonly coords: number[]; readonly ends: number[] }
  | { readonly kind: 'polygon'; readonly coords: number[]; readonly polygons: number[][] }
  | {
      readonly kind: 'text';
      readonly coords: number[];
      readonly text: string;
      readonly height?: number;
      readonly rotation?: number;
    }
);

/** Points and shapes too small to draw, as the base64 of a typed array each. */
export interface Dots {
  /** Float32 x, y pairs from the view's lower left corner. */
  readonly offsets: string;
  /** Uint32 `0xRRGGBB`; absent if they have the layer's colour. */
  readonly colors?: string;
}

/** `/api/scene`: one layer, as far as it can be seen in one view. */
export interface Scene {
  readonly figures: readonly Figure[];
  readonly styles: readonly Style[];
  readonly dots?: Dots;
  /** How many features it stands for. */
  readonly count: number;
  /** There is more in the view than this. */
  readonly isSample: boolean;
  readonly legend?: readonly LegendEntry[];
}

/** `/api/identify`: the feature nearest to a click. `/api/row`: that of a table's row. */
export interface Hit {
  readonly title: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly figures: readonly Figure[];
  /** With these two, `/api/find` gives the number of its row. */
  readonly key: number;
  readonly extent: Extent | undefined;
}

export const PAGE_ROWS = 200;

/** `/api/rows`: one page of a table. */
export interface RowPage {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (string | null)[])[];
  /** Of all rows, or of those that were found so far. */
  readonly count: number;
  readonly isCounted: boolean;
}

/** `/api/download`: a file that `/api/file` has ready. */
export interface Download {
  readonly id: string;
  readonly name: string;
  readonly count: number;
  readonly warnings: readonly string[];
}
