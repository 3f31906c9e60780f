// Follows docs/guides/show-on-a-map.md: its module, its libraries and its two pages, in Chromium.
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { fixture, root, scratch } from '#testing';
import { browserTest, copiedBy, serveSite } from './browser.ts';

const guide = readFileSync(join(root, 'docs/guides/show-on-a-map.md'), 'utf8');
const blocks = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))].map(([, code]) => code);

browserTest("the guide's pages draw a shapefile with Leaflet and with MapLibre", async (page) => {
  const path = scratch();
  cpSync(fixture(''), path(), { recursive: true });
  mkdirSync(path('node_modules'));
  symlinkSync(process.env.GEO_INSTALLED ?? join(root, 'packages'), path('node_modules/@geo'));
  writeFileSync(path('features.mjs'), blocks('js')[0]);
  await build({
    entryPoints: [path('features.mjs')],
    bundle: true,
    splitting: true,
    format: 'esm',
    outdir: path('lib'),
  });
  for (const file of copiedBy(guide)) {
    const installed = [join(root, file), join(root, 'packages/pmtiles', file)].find(existsSync);
    cpSync(installed, path(`lib/${basename(file)}`));
  }
  for (const [k, name] of ['leaflet', 'maplibre'].entries()) writeFileSync(path(`${name}.html`), blocks('html')[k]);
  const { url } = await serveSite(path);

  await page.goto(`${url}/leaflet.html`);
  await expect.poll(() => page.locator('path.leaflet-interactive').count(), { timeout: 30_000 }).toBe(177);
  await page.locator('path.leaflet-interactive').nth(1).dispatchEvent('click', { clientX: 500, clientY: 300 });
  expect(await page.textContent('.leaflet-popup-content')).toBe('Tanzania');

  await page.goto(`${url}/maplibre.html`);
  await page.waitForFunction(() => window.map?.loaded?.());
  const drawn = () =>
    page.evaluate(() => new Set(window.map.queryRenderedFeatures().map(({ properties }) => properties.name)).size);
  await expect.poll(drawn, { timeout: 30_000 }).toBeGreaterThan(170);
});
