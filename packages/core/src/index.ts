export { Crs, type CrsInput, wgs84 } from './crs/crs.js';
export type { CrsDefinition, Datum, Ellipsoid, Projection, Unit, VerticalCrs } from './crs/definition.js';
export { findVerticalCrs, parseCrs, resolveCrs } from './crs/parse.js';
export { findDatumShift, reproject } from './crs/reproject.js';
export { type ErrorCode, GeoError, type Position, printable, quote, throwIfAborted } from './diagnostics/error.js';
export { type OptionKind, type OptionKinds, sharedOptions } from './diagnostics/options.js';
export { defaultLimits, type Limits, Reporter, type ReportOptions, type Warning } from './diagnostics/reporter.js';
export type { Format } from './format/format.js';
export {
  type Destination,
  Output,
  type OutputLayout,
  type Progress,
  type WriteOptions,
  type WriteReport,
  writeModel,
} from './format/output.js';
export { createRegistry, type FormatOptions, type Registry } from './format/registry.js';
export { simpleShapes } from './format/simple-shapes.js';
export {
  type Bounds,
  boundsContain,
  boundsIntersect,
  emptyBounds,
  extendBounds,
  validBounds,
} from './geometry/bounds.js';
export { type BoxIndex, createBoxIndex } from './geometry/box-index.js';
export { closeRings } from './geometry/close-rings.js';
export { CoordinatePool } from './geometry/coordinate-pool.js';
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
  pickVertices,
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
export { ByteBuffer, Literal, type VertexLayout } from './io/byte-buffer.js';
export { ByteWindow } from './io/byte-window.js';
export { findByte, latin1, viewOf } from './io/bytes.js';
export { type Input, openInput } from './io/input.js';
export { type ChunkOptions, InputFile } from './io/input-file.js';
export { MemoryStorage } from './io/memory.js';
export { OutputFile } from './io/output-file.js';
export { type PathParts, splitPath } from './io/path.js';
export { readAhead } from './io/read-ahead.js';
export type { HttpOptions, ReadOptions, Source } from './io/read-options.js';
export { leadingText } from './io/signatures.js';
export { Spool } from './io/spool.js';
export type { ByteSink, ByteSource, OpenHints, Storage } from './io/storage.js';
export { createModel, type ModelInit, select } from './model/create-model.js';
export type { EditOptions, ModelEvent } from './model/events.js';
export { IndexedModel, type LoadOptions, load } from './model/indexed-model.js';
export { BaseModel, type Model, type ModelDescriptor, type Query } from './model/model.js';
export { ModelTree, type ModelTreeOptions } from './model/model-tree.js';
export { MultilevelModel, type MultilevelOptions, type MultilevelSettings } from './model/multilevel-model.js';
export { VectorModel, type VectorModelOptions } from './model/vector-model.js';
export { type Condition, parseWhere } from './model/where.js';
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
export { DataObject, type Rows } from './schema/data-object.js';
export { DataProperty, type PropertyOptions } from './schema/data-property.js';
export { DataType } from './schema/data-type.js';
export { Feature } from './schema/feature.js';
export { mergeTypes, typeOfValue, widen } from './schema/infer.js';
export { uniqueNames } from './schema/names.js';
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
export { type Charset, findCharset, loadCharset, utf8 } from './text/charset.js';
export { isoDate, scanDate } from './text/date.js';
export { checkDecimals, roundTo } from './text/decimal.js';
export { toJson } from './text/json.js';
export { exactNumber, scanNumber } from './text/parse-number.js';
export { TextBatch } from './text/text-batch.js';
export { openText, readText, type TextFile } from './text/text-file.js';
export { characterBoundary, isUtf8, repairUtf8 } from './text/utf8.js';
