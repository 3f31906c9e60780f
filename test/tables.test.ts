// GeoPackage, FlatGeobuf, GeoParquet and CSV, in the command line, the viewer and a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createModel, fromFeatures, parseCrs, wgs84 } from '@geo/core';
import { writeGeoPackage } from '@geo/gpkg';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { fixture, geo, geoBin, point, root, scratch, serve } from '#testing';
import { browserTest } from './browser.js';

const EXTENSIONS = ['gpkg', 'fgb', 'parquet', 'csv'];

test.each(EXTENSIONS)('writing a .%s says that styles and foreign members are lost', (extension) => {
  const file = scratch();
  expect(geo(['convert', fixture('sample.mif'), file(`a.${extension}`)]).stderr).toMatch(/styles/);
  const feature = { type: 'Feature', title: 'x', properties: { a: 1 }, geometry: null };
  writeFileSync(file('b.geojson'), JSON.stringify({ type: 'FeatureCollection', features: [feature] }));
  expect(geo(['convert', file('b.geojson'), file(`b.${extension}`)]).stderr).toMatch(/members other than/);
});

test('geo info counts the layers of a GeoPackage in several CRSs', async () => {
  const layer = (displayName, crs, count) =>
    fromFeatures(
      Array.from({ length: count }, (_, k) => ({ shape: point(k, 50), properties: { k } })),
      { crs, displayName },
    );
  const layers = [layer('degrees', wgs84, 2), layer('metres', await parseCrs('EPSG:3857'), 3)];
  const path = scratch()('a.gpkg');
  const descriptor = { format: 'Test', displayName: 'both' };
  await writeGeoPackage(createModel({ descriptor, layers, async *scan() {} }), path);
  expect(JSON.parse(geo(['info', path, '--json']).stdout)).toMatchObject({
    count: 5,
    bounds: null,
    crs: null,
    layers: [
      { name: 'degrees', count: 2 },
      { name: 'metres', count: 3 },
    ],
  });
  expect(JSON.parse(geo(['info', path, '--json', '--layer', 'metres']).stdout).crs.epsg).toBe(3857);
  expect(geo(['info', path, '--stats']).stderr).toMatch(/different CRSs; pick one with layer/);
});

browserTest('the viewer draws and identifies each of them', async (page) => {
  const file = scratch();
  for (const extension of EXTENSIONS) {
    geo(['convert', fixture('countries.shp'), file(`countries.${extension}`)]);
    const viewer = spawn(process.execPath, [geoBin, 'view', '--quiet', file(`countries.${extension}`)]);
    onTestFinished(() => void viewer.kill());
    const [address] = await once(viewer.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    await page.goto('about:blank');
    const scene = page.waitForEvent('requestfinished', (request) => request.url().includes('api/scene'));
    await page.goto(String(address).trim());
    expect((await (await (await scene).response()).json()).count).toBe(177);
    await page.locator('#status', { hasText: 'Loading' }).waitFor({ state: 'hidden' });
    await page.locator('#map').click({ position: { x: 700, y: 398 } });
    await expect.poll(() => page.locator('#feature').textContent()).toContain('Australia');
  }
});

const APP = `
import { createRegistry, MemoryStorage, select } from '@geo/core';
import { csv } from '@geo/csv';
import { fgb } from '@geo/fgb';
import { gpkg } from '@geo/gpkg';
import { parquet } from '@geo/parquet';

const registry = createRegistry([csv, fgb, gpkg, parquet]);
globalThis.convert = async (from, to) => {
  const storage = new MemoryStorage();
  const remote = await registry.open(new URL(from, location.href));
  await registry.write(select(remote, { bounds: { minX: 134, minY: -26, maxX: 135, maxY: -25 } }), to, { storage });
  const names = [];
  for await (const country of (await registry.open(to, { storage })).features()) names.push(country.get('name'));
  return names;
};`;

browserTest('a browser turns a window of a remote file of each into another of them', async (page) => {
  const file = scratch();
  for (const extension of EXTENSIONS) geo(['convert', fixture('countries.shp'), file(`a.${extension}`)]);
  const stdin = { contents: APP, resolveDir: join(root, 'packages/cli') };
  await build({ stdin, outdir: file(), bundle: true, splitting: true, format: 'esm' });
  writeFileSync(file('index.html'), '<script type="module" src="stdin.js"></script>');
  await page.goto(`${(await serve(file())).url}/index.html`);
  for (const [k, from] of EXTENSIONS.entries())
    expect(await page.evaluate(`convert('a.${from}', 'b.${EXTENSIONS.at(k - 1)}')`)).toEqual(['Australia']);
});
