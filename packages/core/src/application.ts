// What applications use. Both entry points export it.
export { Crs, type CrsInput, wgs84 } from './crs/crs.js';
export type { CrsDefinition, Datum, Ellipsoid, Projection, Unit, VerticalCrs } from './crs/definition.js';
export { parseCrs } from './crs/parse.js';
export { type ErrorCode, GeoError, type Position } from './diagnostics/error.js';
export { defaultLimits, type Limits, type ReportOptions, type Warning } from './diagnostics/reporter.js';
export type { Format } from './format/format.js';
export type { Destination, Progress, WriteOptions, WriteReport } from './format/output.js';
export type { PartJoiner, PartToEncode } from './format/parts.js';
export { createRegistry, type FormatOptions, type Registry } from './format/registry.js';
export {
  type Bounds,
  boundsContain,
  boundsIntersect,
  emptyBounds,
  extendBounds,
  validBounds,
} from './geometry/bounds.js';
export { clipShape } from './geometry/clip.js';
export { closeRings } from './geometry/close-rings.js';
export { flatten } from './geometry/flatten.js';
export { shapeIntersects } from './geometry/intersects.js';
export { mergeShapes } from './geometry/merge.js';
export { ringArea } from './geometry/ring.js';
export {
  type ArcBandShape,
  type ArcShape,
  type CircleShape,
  type CollectionShape,
  type EllipseShape,
  type LineShape,
  type MultiPointShape,
  type PathShape,
  type PointShape,
  type PolygonShape,
  partEnds,
  polygonEnds,
  type RectShape,
  type Shape,
  type SimpleShape,
  type TextShape,
  type Vertices,
} from './geometry/shape.js';
export { shapeBounds } from './geometry/shape-bounds.js';
export { simplify } from './geometry/simplify.js';
export { sortRings } from './geometry/sort-rings.js';
export { MemoryStorage } from './io/memory.js';
export type { FileKinds } from './io/open-files.js';
export type { HttpOptions, ReadOptions, Source } from './io/read-options.js';
export type { ByteSink, ByteSource, OpenHints, Storage } from './io/storage.js';
export { createModel, type ModelInit } from './model/create-model.js';
export type { EditOptions, ModelEvent } from './model/events.js';
export { type FeatureSource, type FromFeaturesOptions, fromFeatures } from './model/from-features.js';
export { IndexedModel } from './model/indexed-model.js';
export type { ScanQuery } from './model/model.js';
export {
  BaseModel,
  type Chunk,
  type ChunkColumn,
  type GeometryInfo,
  levelsOf,
  type Model,
  type ModelDescriptor,
  type PointQuery,
  type Query,
  type Typed,
} from './model/model.js';
export { ModelTree, type ModelTreeOptions } from './model/model-tree.js';
export { MultilevelModel, type MultilevelOptions, type MultilevelSettings } from './model/multilevel-model.js';
export type { Part, Split, SplitInit } from './model/split.js';
export { VectorModel, type VectorModelOptions } from './model/vector-model.js';
export type { Comparison, ConditionNode, Operand } from './model/where-parser.js';
export {
  AnnotationKey,
  Annotations,
  displayProperty,
  type FieldSize,
  fieldSize,
  geometryProperty,
  primaryKey,
} from './schema/annotations.js';
export {
  Builder,
  DataModelBuilder,
  type DataModelOptions,
  DataPropertyBuilder,
  DataTypeBuilder,
  type PropertyBuilderOptions,
  type TypeOptions,
  type TypeReference,
} from './schema/builder.js';
export { createFeature, type FeatureInit } from './schema/create-feature.js';
export { DataModel, type DisplayNameProvider, type InstanceFactory } from './schema/data-model.js';
export { DataObject } from './schema/data-object.js';
export { DataProperty, type PropertyOptions } from './schema/data-property.js';
export { DataType } from './schema/data-type.js';
export type { TypedFeature } from './schema/feature.js';
export { Feature } from './schema/feature.js';
export type {
  Color,
  Effects,
  Fill,
  Font,
  Hatch,
  LabelLine,
  Marker,
  MarkerShape,
  Preset,
  Stroke,
  Style,
} from './schema/style.js';
export { type Column, type CreateDataTypeOptions, createDataType, type TableOptions } from './schema/table-type.js';
export { type BuiltInTypes, types } from './schema/types.js';
export { clip } from './views/clip.js';
export { concat } from './views/concat.js';
export { type LoadOptions, load } from './views/load.js';
export { type FeatureChange, type MapOptions, mapFeatures } from './views/map-features.js';
export { type ReprojectOptions, reproject } from './views/reproject.js';
export { select } from './views/select.js';
