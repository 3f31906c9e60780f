import type { Reporter, WriteReport } from '@geo/core/plugin';

/** What one zoom of an archive holds. */
export interface ZoomReport {
  readonly zoom: number;
  readonly tiles: number;
  /** The packed size of the largest tile. */
  readonly largestTileBytes: number;
  /** How many tiles are larger than `maxTileBytes`. */
  readonly oversizedTiles: number;
  /** How many tiles have their shapes on a coarser grid, to fit. */
  readonly coarsenedTiles: number;
  /** How many features were thinned out of at least one tile that they lie in. */
  readonly leftOut: number;
}

/** What `writePmtiles` did. Its `count` is of the features that have a place on the map. */
export interface PmtilesReport extends WriteReport {
  /** From the first zoom to the last. */
  readonly zooms: readonly ZoomReport[];
}

/** Puts what was lost, and what is too large, into warnings. */
export function warnOfLosses(zooms: readonly ZoomReport[], total: number, limit: number, reporter: Reporter): void {
  const listed = (member: keyof ZoomReport): string =>
    zooms.flatMap((report) => (report[member] ? `${report[member]} at zoom ${report.zoom}` : [])).join(', ');
  const [leftOut, coarsened, oversized] = [listed('leftOut'), listed('coarsenedTiles'), listed('oversizedTiles')];
  const purpose = `to keep tiles within ${limit} bytes`;
  if (leftOut) reporter.warn('thinned', `${purpose}, some of the ${total} features are left out: ${leftOut}`);
  if (coarsened) reporter.warn('coarsened', `${purpose}, some have their shapes on a coarser grid: ${coarsened}`);
  if (!oversized) return;
  const largest = Math.max(...zooms.map((report) => report.largestTileBytes));
  const advice = zooms[zooms.length - 1].oversizedTiles
    ? 'the last zoom keeps every feature, so raise maxZoom or write fewer properties'
    : 'each has a single feature that large, so raise minZoom or maxTileBytes';
  reporter.warn('large-tile', `tiles have up to ${largest} bytes, past the limit of ${limit}: ${oversized}; ${advice}`);
}
