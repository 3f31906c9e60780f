// A table that is saved over its own file should change as little as it can.
import { createModel, type Feature, type Model, type Reporter, WkbType } from '@geo/core/plugin';
import { GEOMETRY_TYPE_NAMES } from '../layout.js';
import type { GeoPackageDescriptor } from '../open.js';
import { type UsedKeys, usedKeys } from '../used-keys.js';
import type { TablePlan } from './plan.js';

function keysOf({ descriptor }: Model): UsedKeys {
  return descriptor.annotations?.get(usedKeys) ?? { highest: 0, given: new WeakMap() };
}

/** Gives a feature that was added without an id a key that no row has had, and the same one at each later save. */
export function withNewKeys(model: Model): Model {
  const keys = keysOf(model);
  return createModel({
    descriptor: model.descriptor,
    crs: model.crs,
    async *scan({ signal }) {
      let previous = 0;
      const keyed = (feature: Feature): Feature => {
        const { id } = feature;
        // After an id that is no number the ids can't be keys, so none is made up any more.
        if (id !== undefined) previous = typeof id === 'number' ? Math.max(previous, id) : Number.NaN;
        if (previous > keys.highest && Number.isSafeInteger(previous)) keys.highest = previous;
        if (id !== undefined || !Number.isSafeInteger(Math.max(previous, keys.highest) + 1)) return feature;
        const former = keys.given.get(feature);
        previous = former !== undefined && former > previous ? former : ++keys.highest;
        keys.given.set(feature, previous);
        const copy = feature.withShape(feature.shape);
        copy.id = previous;
        return copy;
      };
      for await (const batch of model.batches({ signal })) yield batch.map(keyed);
    },
  });
}

/** The plan with the title, the highest key and the type of geometry that the table had, where that type still holds its shapes. */
export function asDeclared(plan: TablePlan, model: Model, reporter: Reporter): TablePlan {
  const { title = plan.name, geometryType = '' } = model.descriptor as GeoPackageDescriptor;
  const { geometry, bounds, keyIndex, columns } = plan;
  const ids = keyIndex < 0 && columns.find(({ isId }) => isId);
  if (ids)
    reporter.warn(
      'renumbered',
      `the ids are not ascending whole numbers, so they go to ${ids.name} and the keys are new`,
    );
  const type = GEOMETRY_TYPE_NAMES.indexOf(geometryType);
  const holds = type === WkbType.Geometry || (!bounds && type > 0 && type <= WkbType.GeometryCollection);
  const lastKey = Math.max(plan.lastKey, keysOf(model).highest);
  return { ...plan, title, lastKey, geometry: geometry && holds ? { ...geometry, type } : geometry };
}
