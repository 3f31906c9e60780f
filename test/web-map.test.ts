// Follows docs/guides/web-map.md: its command, its libraries and its page, in Chromium and without a network.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import { fixture, geo, root, scratch } from '#testing';
import { browserTest, copiedBy, serveSite } from './browser.ts';

const guide = readFileSync(join(root, 'docs/guides/web-map.md'), 'utf8');

async function namesDrawn(page, view) {
  await page.waitForFunction(() => window.map?.loaded?.());
  return page.evaluate(async (camera) => {
    const idle = window.map.once('idle');
    window.map.jumpTo(camera);
    await idle;
    return [...new Set(window.map.queryRenderedFeatures().map(({ properties }) => properties.name))].sort();
  }, view);
}

browserTest("the guide's page draws every country with MapLibre", async (page) => {
  const path = scratch();
  const command = ['convert', fixture('countries.shp'), path('countries.pmtiles')];
  expect(geo([...command, '--write', 'attribution=Natural Earth']).status).toBe(0);
  mkdirSync(path('lib'));
  for (const file of copiedBy(guide)) cpSync(join(root, 'packages/pmtiles', file), path(`lib/${basename(file)}`));
  writeFileSync(path('index.html'), guide.match(/^```html\n(.*?)^```/ms)[1]);
  const server = await serveSite(path);
  const elsewhere = [];
  await page.route(
    (url) => url.protocol !== 'blob:' && url.origin !== server.url,
    (route) => {
      elsewhere.push(route.request().url());
      return route.abort();
    },
  );

  await page.goto(`${server.url}/index.html`);
  expect(await namesDrawn(page, { center: [0, 0], zoom: 0.5 })).toHaveLength(177);
  expect(await namesDrawn(page, { center: [6.05, 49.75], zoom: 8 })).toEqual([
    'Belgium',
    'France',
    'Germany',
    'Luxembourg',
  ]);
  await page.mouse.click(550, 350);
  expect(await page.textContent('.maplibregl-popup-content')).toContain('"name":"Luxembourg"');
  expect(await page.textContent('.maplibregl-ctrl-attrib')).toContain('Natural Earth');
  expect(await namesDrawn(page, { center: [180, -16.5], zoom: 8 })).toEqual(['Fiji']);
  expect(elsewhere).toEqual([]);
});
