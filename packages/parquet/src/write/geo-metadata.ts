import { type Crs, toProjJson, validBounds, wgs84 } from '@geo/core/plugin';
import { geometryTypeName } from '../geometry-types.js';
import type { Tally } from './rows.js';

/** The names of the two fields that every shape fills. */
export interface GeometryNames {
  readonly shape: string;
  readonly box: string;
}

/** The members of the box, in the order that GeoParquet prescribes. */
export const EDGES: readonly string[] = ['xmin', 'ymin', 'xmax', 'ymax'];

/** Left out, `crs` means longitude and latitude on WGS 84. Null means that it is unknown. */
export async function crsMember(crs: Crs | undefined): Promise<{ crs?: object | null }> {
  if (!crs) return { crs: null };
  return crs.equals(wgs84) && !crs.vertical ? {} : { crs: await toProjJson(crs) };
}

/** The value of the `geo` key. */
export function geoMetadata({ geometryTypes, bounds }: Tally, names: GeometryNames, crs: object): string {
  const box = validBounds(bounds);
  const column = {
    encoding: 'WKB',
    geometry_types: [...geometryTypes].sort((a, b) => a - b).map(geometryTypeName),
    ...crs,
    ...(box && { bbox: [box.minX, box.minY, box.maxX, box.maxY] }),
    covering: { bbox: Object.fromEntries(EDGES.map((edge) => [edge, [names.box, edge]])) },
  };
  return JSON.stringify({ version: '1.1.0', primary_column: names.shape, columns: { [names.shape]: column } });
}
