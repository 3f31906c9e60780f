import {
  type FileKinds,
  type Model,
  type ModelDescriptor,
  type OptionKinds,
  openInput,
  type ReadOptions,
  type Source,
  sharedOptions,
  type TableOptions,
  type Typed,
} from '@geo/core/plugin';

/** Options of `openGeoPackage`. */
export interface GeoPackageOptions extends ReadOptions, TableOptions {}

/** What a GeoPackage says about itself, and about a layer. */
export interface GeoPackageDescriptor extends ModelDescriptor {
  /** Of the standard, such as `1.3`. */
  readonly version: string | undefined;
  /** The table's `identifier`, if that is not just its name. */
  readonly title?: string;
  readonly description?: string;
  /** The column whose values are the features' ids. */
  readonly keyColumn?: string;
  /** Undefined for a table of attributes. */
  readonly geometryColumn?: string;
  /** As it is declared, such as `MULTIPOLYGON`. */
  readonly geometryType?: string;
  /** Whether it has an R-tree. */
  readonly indexed?: boolean;
}

/** An open GeoPackage, or one layer of it. */
export interface GeoPackageModel extends Model {
  readonly descriptor: GeoPackageDescriptor;
}

export const GPKG_FILES: FileKinds = { extensions: ['gpkg'], hasLayers: true };
export const READ_OPTIONS: OptionKinds<GeoPackageOptions, ReadOptions> = sharedOptions.table;

/**
 * Opens the table that the `layer` option names, or the only one, or else a model with all of them as its `layers`.
 * Only the system tables are read until it is queried.
 */
export function openGeoPackage(source: Source, options?: GeoPackageOptions): Promise<GeoPackageModel>;
/** The same, for features whose properties have the given types. */
export function openGeoPackage<Properties>(
  source: Source,
  options?: GeoPackageOptions,
): Promise<Typed<GeoPackageModel, Properties>>;
export function openGeoPackage(source: Source, options: GeoPackageOptions = {}): Promise<GeoPackageModel> {
  return openInput(source, options, GPKG_FILES, async (input) => {
    input.reporter.checkOptions(options, READ_OPTIONS);
    return (await import('./read/package.js')).openPackage(input, options);
  });
}
