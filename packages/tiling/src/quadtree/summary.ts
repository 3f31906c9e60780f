import type { Input, OutputFile } from '@geo/core/plugin';
import type { Folder } from '../manifest/folder.js';
import { Manifest, sizeToReach } from '../manifest/manifest.js';
import { printProperties } from '../manifest/properties.js';
import type { Tile } from '../read/tile-store.js';

export const SUMMARY = { prefix: '', telltale: /(^|[\r\n])[ \t\f]*(tileCount|tile\.\d+\.)/i, kind: 'a tile summary' };

export async function readSummary({ file, reporter }: Input, folder: Folder): Promise<Tile[]> {
  const manifest = await Manifest.read(file, SUMMARY, reporter);
  const count = manifest.count('tileCount');
  reporter.checkLimit('tiles', count);
  const tiles: Tile[] = [];
  for (let k = 0; k < count; k++) {
    try {
      tiles.push({
        name: folder.resolve(manifest, `tile.${k}.source`),
        bounds: manifest.box(`tile.${k}.bounds`, 'x,y,width,height'),
        count: manifest.count(`tile.${k}.elements`),
      });
    } catch (error) {
      reporter.recover(error, 'the tile is skipped');
    }
  }
  manifest.warnOfSurplus((key) => Number(/^tile\.(\d+)\./.exec(key)?.[1]) >= count, 'tileCount');
  return tiles;
}

export async function writeSummary(file: OutputFile, tiles: readonly Tile[]): Promise<void> {
  file.text(printProperties([['tileCount', tiles.length]]));
  for (const [k, { name, bounds, count = 0 }] of tiles.entries()) {
    const { minX, minY, maxX, maxY } = bounds;
    file.text(
      printProperties([
        [`tile.${k}.source`, name],
        [`tile.${k}.bounds`, [minX, minY, sizeToReach(minX, maxX), sizeToReach(minY, maxY)].join(',')],
        [`tile.${k}.elements`, count],
      ]),
    );
    if (file.isFull) await file.drain();
  }
}
