import type { Crs } from '../crs/crs.js';
import { sameUnit } from '../crs/definition.js';
import { heightUnitOf, withHeightUnit } from '../crs/heights.js';
import { GeoError } from '../diagnostics/error.js';
import type { ReportOptions } from '../diagnostics/reporter.js';
import { Reporter } from '../diagnostics/reporter.js';
import { sourceFiles } from '../io/open-files.js';
import { passDown } from '../model/apply-query.js';
import { createModel } from '../model/create-model.js';
import type { Model } from '../model/model.js';
import { checkModel, isTable, levelsOf } from '../model/model.js';
import { boundsOfAll, countOfAll } from '../model/model-tree.js';
import { createView, relabelled } from '../model/view.js';
import { Annotations } from '../schema/annotations.js';
import { mergeTypes } from '../schema/infer.js';
import { reproject } from './reproject.js';

/**
 * A lazy model of the features of several, one after another, with the properties of all and in the first CRS.
 * A model without a CRS is taken to be in that one, with a warning. The sources are its layers, and closing
 * it closes them.
 */
export function concat(models: readonly Model[], options: ReportOptions = {}): Model {
  if (!Array.isArray(models) || !models.length)
    throw new GeoError('invalid-argument', 'concat takes a list of one or more models');
  const sources: readonly Model[] = [...models];
  for (const model of sources) checkModel(model);
  const [{ descriptor: first }] = sources;
  const crs = sources.find((model) => model.crs)?.crs;
  if (crs) for (const model of sources) warnIfUnplaced(model, 'it', crs, options);
  const dataType = mergeTypes(
    first.displayName,
    sources.map(({ descriptor }) => descriptor.dataType),
  );
  const annotations = new Annotations();
  annotations.add(
    sourceFiles,
    sources.flatMap(({ descriptor }) => descriptor.annotations?.get(sourceFiles) ?? []),
  );
  const levels = [...new Set(sources.flatMap((model) => levelsOf(model) ?? []))].sort((a, b) => b - a);
  const placed = sources.map((model) => (crs ? placedIn(model, crs, options) : model));
  return createModel({
    descriptor: {
      format: first.format,
      displayName: first.displayName,
      dataType,
      readOnly: 'it has several sources',
      annotations,
    },
    crs,
    get bounds() {
      return sources.every((model) => isInPlace(model, crs)) ? boundsOfAll(sources) : undefined;
    },
    get count() {
      return countOfAll(sources);
    },
    layers: placed,
    levels: levels.length ? levels : undefined,
    repeatable: sources.every((model) => model.repeatable),
    async *scan(query) {
      const queryFor = await passDown(query, dataType);
      for (const model of placed) {
        // A source whose levels end sooner than another's gives its coarsest.
        const precision = query.precision && Math.min(query.precision, levelsOf(model)?.[0] ?? Infinity);
        yield* model.batches({ ...queryFor(model), precision });
      }
    },
    async close() {
      await Promise.all(sources.map((model) => model.close()));
    },
  });
}

/** A model whose layers are in different CRSs has none of its own. */
function hasAnyCrs({ crs, layers }: Model): boolean {
  return crs !== undefined || layers?.some(hasAnyCrs) === true;
}

function warnIfUnplaced(model: Model, subject: string, crs: Crs, options: ReportOptions): void {
  const reporter = new Reporter(model.descriptor.sourceName, options);
  if (!hasAnyCrs(model)) reporter.warn('no-crs', `${subject} has no CRS, and is taken to be in ${crs.name}`);
  else if (!model.crs)
    for (const layer of model.layers ?? [])
      if (!isTable(layer)) warnIfUnplaced(layer, `the layer ${layer.descriptor.displayName}`, crs, options);
}

function isInPlace(model: Model, crs: Crs | undefined): boolean {
  if (!model.crs || !crs) return !hasAnyCrs(model);
  return model.crs.equals(crs) && sameUnit(heightUnitOf(model.crs), heightUnitOf(crs));
}

function placedIn(model: Model, crs: Crs, options: ReportOptions): Model {
  if (!isInPlace(model, crs)) return inCrs(model, crs, options);
  return model.crs || isTable(model) ? model : relabelled(model, { crs });
}

/** A reprojection that is set up only when it is read, since that has to be awaited. */
function inCrs(model: Model, crs: Crs, options: ReportOptions): Model {
  let moved: Promise<Model> | undefined;
  const ready = (): Promise<Model> => {
    moved ??= reproject(model, model.crs?.vertical ? withHeightUnit(crs) : crs, options);
    return moved;
  };
  return createView(model, {
    descriptor: { readOnly: 'it is reprojected' },
    crs,
    moveBounds: () => undefined,
    levels: () => undefined,
    layer: (layer) => (model.crs && !isTable(layer) ? inCrs(layer, crs, options) : placedIn(layer, crs, options)),
    async *scan(query) {
      const view = await ready();
      yield* view.batches({
        ...query,
        precision: query.precision && Math.min(query.precision, levelsOf(view)?.[0] ?? Infinity),
      });
    },
    async *chunks(_, query) {
      yield* (await ready()).chunks?.(query) ?? [];
    },
  });
}
