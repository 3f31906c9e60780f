import { createRegistry, MemoryStorage, select } from '@geo/core';
import { gdf } from '@geo/gdf';
import { geojson } from '@geo/geojson';
import { las } from '@geo/las';
import { mif } from '@geo/mif';
import { shp } from '@geo/shp';
import { svg } from '@geo/svg';
import { mlm, tiles } from '@geo/tiling';

const registry = createRegistry([shp, geojson, mif, las, gdf, svg, tiles, mlm]);

/** Reads a source, and writes some of it as Blobs: reprojected, zipped, and in a legacy encoding. */
export async function read(source) {
  const model = await registry.open(source);
  let count = 0;
  for await (const batch of model.batches()) count += batch.length;
  const storage = new MemoryStorage();
  const first = select(model, { limit: 1 });
  await registry.write(first, 'a.geojson', { storage, decimals: 6 });
  await registry.write(first, 'a.zip', { storage, encoding: 'gb18030' });
  await registry.write(model, 'a.svg', { storage });
  await model.close();
  const again = await registry.open(storage.blob('a.zip'));
  return {
    count,
    epsg: model.crs.epsg,
    first: JSON.parse(await storage.blob('a.geojson').text()).features[0],
    again: [again.count, again.descriptor.encoding],
    hasPicture: (await storage.blob('a.svg').text()).includes('</svg>'),
  };
}
