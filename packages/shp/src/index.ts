export { shp } from './format.js';
export { openShp, type ShpDescriptor, type ShpModel, type ShpOptions } from './open.js';
export { type RawRecords, rawRecords } from './raw/raw-records.js';
export type { ShapeType } from './shapes/header.js';
export type { DbfField } from './table/header.js';
export { type ShpWriteOptions, writeShp } from './write/write.js';
