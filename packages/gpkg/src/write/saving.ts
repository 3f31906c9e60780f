// A table that is saved over its own file should change as little as it can.
import { createModel, type Feature, type Model, type Reporter, WkbType } from '@geo/core/plugin';
import { GEOMETRY_TYPE_NAMES } from '../layout.js';
import type { GeoPackageDescriptor } from '../open.js';
import type { TablePlan } from './plan.js';

/** Gives a feature that was added without an id the next key, so that the others keep theirs. */
export function withNewKeys(model: Model): Model {
  return createModel({
    descriptor: model.descriptor,
    crs: model.crs,
    async *scan({ signal }) {
      let highest = 0;
      const keyed = (feature: Feature): Feature => {
        const { id } = feature;
        // After an id that is no number the ids can't be keys, so none is made up any more.
        if (id !== undefined) highest = typeof id === 'number' ? Math.max(highest, id) : Number.NaN;
        if (id !== undefined || !Number.isSafeInteger(highest + 1)) return feature;
        const copy = feature.withShape(feature.shape);
        copy.id = ++highest;
        return copy;
      };
      for await (const batch of model.batches({ signal })) yield batch.map(keyed);
    },
  });
}

/** The plan with the title and the type of geometry that the table had, where that type still holds its shapes. */
export function asDeclared(plan: TablePlan, { descriptor }: Model, reporter: Reporter): TablePlan {
  const { title = plan.name, geometryType = '' } = descriptor as GeoPackageDescriptor;
  const { geometry, bounds, keyIndex, columns } = plan;
  const ids = keyIndex < 0 && columns.find(({ isId }) => isId);
  if (ids)
    reporter.warn(
      'renumbered',
      `the ids are not ascending whole numbers, so they go to ${ids.name} and the keys are new`,
    );
  const type = GEOMETRY_TYPE_NAMES.indexOf(geometryType);
  const holds = type === WkbType.Geometry || (!bounds && type > 0 && type <= WkbType.GeometryCollection);
  return { ...plan, title, geometry: geometry && holds ? { ...geometry, type } : geometry };
}
