import type { CrsInput } from '../crs/crs.js';
import { parseCrs } from '../crs/parse.js';
import { GeoError } from '../diagnostics/error.js';
import { Reporter, type ReportOptions } from '../diagnostics/reporter.js';
import { checkModel, type Model } from '../model/model.js';
import type { TypedFeature } from '../schema/feature.js';

/** How shapes are moved into another CRS. */
export interface ReprojectOptions extends ReportOptions {
  /** Files of datum shifts, NTv2 or GeoTIFF. A point takes the first that holds it. */
  readonly grids?: readonly (string | URL | Uint8Array)[];
  /** Adds vertices until every edge is within this many of the target's units of its true course. */
  readonly densify?: number;
  /** Leaves out, with a warning, features with a vertex that has no place. By default they are an error. */
  readonly skipUnsupported?: boolean;
}

/**
 * A lazy view of a model in another CRS; the model itself if it is in that CRS already. Shapes are cut to what the
 * CRS can show, curves become lines and polygons, and heights change their unit. Closing the view closes the model.
 */
export function reproject<Properties>(
  model: Model<TypedFeature<Properties>>,
  crs: CrsInput,
  options?: ReprojectOptions,
): Promise<Model<TypedFeature<Properties>>>;
/** The same for a model of any features. */
export function reproject(model: Model, crs: CrsInput, options?: ReprojectOptions): Promise<Model>;
export function reproject(model: Model, crs: CrsInput, options: ReprojectOptions = {}): Promise<Model> {
  return reprojectWith(model, crs, options, new Reporter(undefined, options));
}

export async function reprojectWith(
  model: Model,
  crs: CrsInput,
  options: ReprojectOptions,
  reporter: Reporter,
  inMetres = false,
): Promise<Model> {
  checkModel(model);
  if (!((options.densify ?? 1) > 0)) throw new GeoError('invalid-argument', 'densify must be a distance above 0');
  const target = await parseCrs(crs);
  const source = model.crs;
  const file = model.descriptor.sourceName;
  if (!source && model.layers?.some((layer) => layer.crs))
    return (await import('./reprojected-layers.js')).reprojectedLayers(model, (layer) =>
      reprojectWith(layer, target, options, reporter, inMetres),
    );
  if (!source)
    throw new GeoError(
      'crs',
      "it has no CRS, so it can't be reprojected; name one with the crs option (--source-crs)",
      { file },
    );
  const keepsHeights = !target.vertical && !(inMetres && source.vertical);
  if (source === target ? !inMetres || keepsHeights : keepsHeights && source.equals(target)) return model;
  const { reprojectedModel } = await import('./reprojected-model.js');
  try {
    return await reprojectedModel(model, { source, target, inMetres, options, reporter });
  } catch (error) {
    if (!(error instanceof GeoError) || error.code !== 'crs' || error.file) throw error;
    const advice = 'keep the coordinates (--crs keep) or name the CRS (--source-crs)';
    throw new GeoError('crs', `can't reproject from ${source.name} to ${target.name}: ${error.reason}; ${advice}`, {
      file,
    });
  }
}
