export {
  type GdfCategory,
  type GdfCounterpart,
  type GdfEdge,
  GdfFeature,
  type GdfNode,
  type GdfReference,
  type GdfRelationship,
} from './feature.js';
export { gdf } from './format.js';
export type { GdfDescriptor } from './model/descriptor.js';
export type { GdfAttribute } from './network/attributes.js';
export type { GdfAttributeDefinition } from './network/catalog.js';
export { openGdf } from './open.js';
export type { GdfOptions } from './options.js';
export type { GdfCoordinates } from './read/coordinates.js';
export type { GdfVariant } from './records/layouts.js';
export type { GdfDuration, GdfTimeDomain, GdfTimeExpression, GdfTimePoint } from './time-domain.js';
