// What a file holds, as it was read. Members called texts are numbers in `Texts`, or NaN.
import type { GdfVariant } from '../records/layouts.js';
import type { Texts } from '../records/texts.js';
import { type GdfCoordinates, rescale } from './coordinates.js';
import {
  AttributeTable,
  ConversionTable,
  CoordinateTable,
  EdgeTable,
  FaceTable,
  FeatureTable,
  NodeTable,
  RelationshipTable,
  TextTable,
  TimeDomainTable,
} from './tables.js';

export class Section {
  id: number | undefined;
  regionText = Number.NaN;
  /** Undefined until a border record is read or the file ends. */
  scaling: GdfCoordinates | undefined;
  readonly layerHeaderTexts = new Set<number>();
  readonly unreadConversionTexts: number[] = [];
  readonly coordinates = new CoordinateTable();
  readonly nodes = new NodeTable();
  readonly edges = new EdgeTable();
  readonly faces = new FaceTable();
  readonly features = new FeatureTable();
  readonly attributes = new AttributeTable();
  readonly names = new TextTable();
  readonly timeDomains = new TimeDomainTable();
  readonly relationships = new RelationshipTable();
  readonly conversions = new ConversionTable();
  #scaled = 0;

  /** Turns the vertices that were read since the last call into coordinates. */
  applyScaling({ scale, offsetX, offsetY, scaleZ, offsetZ, swapAxes }: GdfCoordinates): void {
    const { coordinates } = this;
    const [x, y, z] = [coordinates.x, coordinates.y, coordinates.z].map(({ data, length }) =>
      data.subarray(this.#scaled, length),
    );
    rescale(x, scale, offsetX);
    rescale(y, scale, offsetY);
    rescale(z, scaleZ, offsetZ);
    if (swapAxes) for (let i = 0; i < x.length; i++) [x[i], y[i]] = [y[i], x[i]];
    this.#scaled = coordinates.x.length;
  }
}

/** An attribute definition (05). */
export interface AttributeRecord {
  readonly dataType: string;
  readonly unit: string;
  readonly unitExponent: number;
  readonly nameText: number;
}

export class Dataset {
  id: number | undefined;
  /** The whole header, by which its repetition in a further volume is known. */
  header: string | undefined;
  titleText = Number.NaN;
  datumText = Number.NaN;
  readonly variant: GdfVariant;
  readonly sections = new Map<number | undefined, Section>();
  readonly classNameTexts = new Map<number, number>();
  readonly relationshipNameTexts = new Map<number, number>();
  /** The keys of these three are packed attribute codes, and values are as fields of the kind `value` give them. */
  readonly attributes = new Map<number, AttributeRecord>();
  readonly valueMeanings = new Map<number, { readonly value: number; readonly text: number }[]>();
  readonly defaults = new Map<number, number>();

  constructor(variant: GdfVariant) {
    this.variant = variant;
  }
}

export interface VolumeHeader {
  readonly supplierText: number;
  readonly version: string;
  readonly date: string;
  readonly charset: string;
}

export interface Volume {
  readonly header: VolumeHeader | undefined;
  readonly datasets: readonly Dataset[];
  readonly texts: Texts;
  /** How many records there were of each unknown type. */
  readonly skippedRecords: Readonly<Record<string, number>>;
}
