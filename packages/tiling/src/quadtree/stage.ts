import { GeoError, type Output, splitPath, type Warning } from '@geo/core/plugin';
import { openShp, type RawRecords, rawRecords, type ShpWriteOptions, writeShp } from '@geo/shp';
import type { Scratch } from '../write/scratch.js';

/** The features of one kind of geometry. */
export interface Layer {
  /** What the names of its tiles end in: nothing, unless there are several layers. */
  readonly suffix: string;
  readonly records: RawRecords;
}

/**
 * Writes any model as temporary shapefiles, one for each kind of geometry, to be tiled as bytes from there.
 * So all tiles have the same fields, and each loss is reported once.
 */
export async function stage(
  output: Output,
  { encoding, salvage, limits, signal, onProgress, threads }: ShpWriteOptions,
  scratch: Scratch,
): Promise<Layer[]> {
  const { reporter } = output;
  const storage = scratch.storage();
  const onWarning = (warning: Warning): void => {
    if (warning.code === 'mixed-geometry') return;
    reporter.warn(warning.code, reasonOf(warning), { record: warning.record }, warning.count);
  };
  const options = {
    storage,
    encoding,
    salvage,
    limits,
    signal,
    onProgress,
    onWarning,
    threads,
    maxFileBytes: Infinity,
  };
  const { files } = await writeShp(output.model, output.nameOf('.shp'), options);
  const { stem } = splitPath(output.name);
  const layers: Layer[] = [];
  for (const name of files.toSorted()) {
    // The offsets in an index can't pass 8 GB. Without it the records are read in order, however many there are.
    if (splitPath(name).extension === 'shx') await storage.remove?.(name);
  }
  for (const name of files.toSorted().filter((file) => splitPath(file).extension === 'shp')) {
    const model = await openShp(name, { storage, signal, limits: { recordBytes: Infinity } });
    layers.push({ suffix: splitPath(name).stem.slice(stem.length), records: rawRecords(model) as RawRecords });
  }
  if (layers.length > 1) {
    const endings = layers.map(({ suffix }) => `${suffix}.shp`).join(', ');
    reporter.warn('mixed-geometry', `a shapefile holds one kind of geometry, so tiles come in several: ${endings}`);
  }
  return layers;
}

function reasonOf(warning: Warning): string {
  return warning.message.slice(new GeoError('io', '', warning).message.length);
}
