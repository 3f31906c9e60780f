/// <reference lib="esnext.disposable" preserve="true" />

import type { Crs } from '../crs/crs.js';
import { GeoError } from '../diagnostics/error.js';
import type { Bounds } from '../geometry/bounds.js';
import type { Shape } from '../geometry/shape.js';
import type { Storage } from '../io/storage.js';
import type { Annotations } from '../schema/annotations.js';
import { DataType } from '../schema/data-type.js';
import type { Feature, TypedFeature } from '../schema/feature.js';
import type { Part, Split } from './split.js';

/** Which features to give. All that is said must hold. */
export interface Query<T = Feature> {
  /** In the model's CRS. In degrees, `minX > maxX` crosses the antimeridian. */
  readonly bounds?: Bounds;
  /** Tests the shape itself against `bounds`, not only its box. */
  readonly exact?: boolean;
  /** Model units per pixel. Picks a level of detail where there are several; 0 is the finest. */
  readonly precision?: number;
  /** Leaves out shapes whose box is smaller than this both in width and in height. */
  readonly minSize?: number | { readonly x: number; readonly y: number };
  /** Whether shapes without any extent pass `minSize`. False by default. */
  readonly includePoints?: boolean;
  /** A condition in a subset of CQL2 text, such as `lanes >= 2 AND name LIKE 'A%'`. */
  readonly where?: string;
  readonly filter?: (feature: T) => boolean;
  /** Gives features with only these properties. `where` and `filter` still see all. */
  readonly properties?: readonly string[];
  readonly limit?: number;
  readonly signal?: AbortSignal;
}

/** Which points to give as columns. */
export interface PointQuery extends Query {
  /** Gives at most this many of the points that match, spread evenly over them. */
  readonly maxPoints?: number;
}

/** What a scan is asked. */
export interface ScanQuery extends Query {
  /** Only for a model with a `split`, whose scan must then give just this part. */
  readonly part?: Part;
}

/** The values of one property for many points. */
export type ChunkColumn =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Float32Array
  | Float64Array;

/** Some thousands of points as columns. The arrays are the caller's to keep, change or transfer. */
export interface Chunk {
  readonly count: number;
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly z: Float64Array;
  /** By property name. A property with several values for each point, such as a colour, has them side by side. */
  readonly columns: Readonly<Record<string, ChunkColumn>>;
}

/** The shapes that a file's header announces. */
export interface GeometryInfo {
  readonly kinds: readonly Shape['kind'][];
  readonly hasZ: boolean;
  /** Whether shapes may have measures. */
  readonly hasM: boolean;
}

/** What a model is and where it came from. Formats extend it with details of their own. */
export interface ModelDescriptor {
  /** The name of the `Format` that read it. */
  readonly format: string;
  readonly displayName: string;
  /** The path or URL that it was read from. */
  readonly sourceName?: string;
  readonly dataType: DataType;
  /** Where a header says so. */
  readonly geometry?: GeometryInfo;
  /** Marks a layer that is only a piece of the one above it, as a section of a road network is. */
  readonly isPiece?: boolean;
  /** The character set that text was read in. */
  readonly encoding?: string;
  /** The caller's storage that `sourceName` lies in. */
  readonly storage?: Storage;
  /** Why saving the model over its source would lose something, if it would. */
  readonly readOnly?: string;
  /** What a reader leaves for the writer of its format, under a key that only they know. Views and copies pass it on. */
  readonly annotations?: Annotations;
}

/** Features that can be queried, wherever they lie. */
export interface Model<T = Feature> extends AsyncDisposable {
  readonly descriptor: ModelDescriptor;
  readonly crs: Crs | undefined;
  readonly bounds: Bounds | undefined;
  /** Undefined where it would take a full read. */
  readonly count: number | undefined;
  /** A box that holds all features, though perhaps much more. A selection has that of its source. */
  readonly extent?: Bounds | undefined;
  /** The layers, named by their `displayName`. The model's own features are theirs, in this order. */
  readonly layers?: readonly Model[] | undefined;
  /**
   * The precisions at which the detail changes, descending: each level serves from its own down to the next.
   * A `MultilevelModel` has the levels themselves here; `levelsOf` gives the numbers for any model.
   */
  readonly levels?: readonly number[] | readonly Model[] | undefined;
  /** Points as columns, without an object for each. */
  chunks?(query?: PointQuery): AsyncIterable<Chunk>;
  /** Whether a query can be asked again, for the same features. If not, a writer that reads twice makes a copy. */
  readonly repeatable?: boolean;
  /** Says that other threads can read it in parts. Never copy it to a model with other features. */
  readonly split?: Split | undefined;
  /** The features in arrays of some thousands: the fast way. They stay valid after their batch. */
  batches(query?: Query<T>): AsyncIterable<readonly T[]>;
  features(query?: Query<T>): AsyncIterable<T>;
  /** Closes the files that it holds open. */
  close(): Promise<void>;
}

/** A reader's model whose features have the given properties. */
export type Typed<M, Properties> = keyof Properties extends never
  ? M
  : Omit<M, 'batches' | 'features'> & Pick<Model<TypedFeature<Properties>>, 'batches' | 'features'>;

/** The precisions at which a model's detail changes, descending; undefined if it has one level. */
export function levelsOf(model: Pick<Model, 'levels'>): readonly number[] | undefined {
  return (
    (model as { ranges?: readonly number[] }).ranges?.slice(0, -1) ?? (model.levels as readonly number[] | undefined)
  );
}

/** Whether a model was made with another copy of core. */
export function isForeign(model: Model): boolean {
  const type: unknown = model?.descriptor?.dataType;
  return type !== undefined && !(type instanceof DataType);
}

/** A code or text in place of a `Crs` would fail only later, inside a writer. */
export function checkedCrs(crs: Crs | undefined): Crs | undefined {
  if (crs && !crs.equals) throw new GeoError('invalid-argument', 'crs must come from await parseCrs()');
  return crs ?? undefined;
}

/** Says what went wrong where something else was passed as a model. */
export function checkModel(model: Model): void {
  if (typeof model?.batches === 'function') return;
  const advice = model instanceof Promise ? 'await it first' : 'open one, or put features into a VectorModel';
  throw new GeoError('invalid-argument', `the first argument must be a model; ${advice}`);
}

/** Gives a model the members that follow from `batches` and `close`. */
export abstract class BaseModel<T = Feature> implements Model<T> {
  abstract readonly descriptor: ModelDescriptor;
  abstract readonly crs: Crs | undefined;
  abstract readonly bounds: Bounds | undefined;
  abstract readonly count: number | undefined;
  abstract batches(query?: Query<T>): AsyncIterable<readonly T[]>;
  abstract close(): Promise<void>;

  async *features(query?: Query<T>): AsyncIterable<T> {
    for await (const batch of this.batches(query)) for (const feature of batch) yield feature;
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Whether a model declares that it has no shapes, and so needs no CRS. */
export function isTable({ crs, descriptor }: Model): boolean {
  return !crs && descriptor.geometry?.kinds.length === 0;
}
