import { AnnotationKey, type Feature } from '@geo/core/plugin';

/** The keys of a table that can be saved. Each save brings this up to date for the next. */
export interface UsedKeys {
  /** Of all rows that the table has ever had. */
  highest: number;
  /** Those of the features that were added without an id. */
  readonly given: WeakMap<Feature, number>;
}

export const usedKeys: AnnotationKey<UsedKeys> = /* @__PURE__ */ new AnnotationKey('gpkg.usedKeys');
