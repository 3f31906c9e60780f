import { once } from 'node:events';
import { truncateSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { createFeature, createModel } from '@geo/core';
import { writeShp } from '@geo/shp';
import { expect, test } from 'vitest';
import { fixture, geo, scratch, serve } from '#testing';
import { browserTest, view } from './browser.js';

const settled = (page) => page.locator('#status', { hasText: 'Loading' }).waitFor({ state: 'hidden' });

/** Does something, and gives the scene that the page then fetches. */
async function sceneAfter(page, action) {
  // A request that the page drops for a newer one has a response too, but no body.
  const finished = page.waitForEvent('requestfinished', (request) => request.url().includes('api/scene'));
  const response = await (await Promise.all([finished, action()]))[0].response();
  const scene = await response.json();
  await settled(page);
  return { ...scene, query: new URL(response.url()).searchParams };
}

/** The share of the map's canvases that has been drawn on. */
const inked = (page) =>
  page.evaluate(() =>
    Math.max(
      0,
      ...[...document.querySelectorAll('#map canvas')].map((canvas) => {
        const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
        return data.filter((value, i) => i % 4 === 3 && value).length / (data.length / 4);
      }),
    ),
  );

browserTest('opens, colours, identifies and hides a layer, by mouse and by keyboard', async (page) => {
  const address = await view(fixture('countries.shp'));
  expect((await sceneAfter(page, () => page.goto(address))).count).toBe(177);
  await expect.poll(() => inked(page)).toBeGreaterThan(0.1);
  await page.locator('#map').click({ position: { x: 700, y: 398 } });
  await expect.poll(() => page.locator('#feature h2').textContent()).toBe('Australia');
  await page.keyboard.press('Escape');
  expect(await page.locator('#feature').isHidden()).toBe(true);

  const { figures } = await sceneAfter(page, () =>
    page.getByLabel('Colour countries by').selectOption('Colour by name'),
  );
  expect(new Set(figures.map(({ color }) => color)).size).toBeGreaterThan(5);
  await page.focus('#map');
  await sceneAfter(page, () => page.keyboard.press('ArrowLeft'));
  await page.keyboard.press('Enter');
  await expect.poll(() => page.locator('#feature:visible h2').textContent()).toBe('Brazil');

  await page.getByRole('checkbox').uncheck();
  expect(await page.locator('#status').textContent()).toBe('All layers are switched off.');
});

browserTest('a zoom on a pyramid brings the finer level', async (page) => {
  const path = scratch();
  // A saw of small teeth: the coarse level draws it straight, and only the exact level has them all.
  const coordinates = Array.from({ length: 20_001 }, (_, k) => [k / 2000, (k % 2) / 1000]);
  writeFileSync(path('saw.geojson'), JSON.stringify({ type: 'LineString', coordinates }));
  expect(geo(['pyramid', path('saw.geojson'), path('saw.mlm'), '--levels', '2']).status).toBe(0);
  const address = await view(path('saw.mlm'));
  const vertices = ({ figures }) => figures[0].coords.length / 2;
  let scene = await sceneAfter(page, () => page.goto(address));
  expect(vertices(scene)).toBeLessThan(9);
  const closeUp = await (
    await fetch(`${address}api/scene?layer=0&bounds=5,-1,5.1,1&precision=${scene.query.get('precision')}`)
  ).json();
  expect(vertices(closeUp)).toBeLessThan(9);
  for (let steps = 0; steps < 6; steps++) scene = await sceneAfter(page, () => page.getByTitle('Zoom in').click());
  expect(vertices(scene)).toBeGreaterThan(200);
});

browserTest('shows a tree, styles and a point cloud, also in a narrow window', async (page) => {
  await page.setViewportSize({ width: 380, height: 700 });
  for (const [name, expected] of [
    ['sample.gdf', /features/],
    ['sample.mif', /features/],
    ['sample.laz', /points/],
  ]) {
    // Or a late scene of the page before could be taken for this one's.
    await page.goto('about:blank');
    const address = await view(fixture(name));
    const scene = await sceneAfter(page, () => page.goto(address));
    await expect.poll(() => inked(page)).toBeGreaterThan(0.01);
    expect(await page.locator('aside').textContent()).toMatch(expected);
    expect([scene.styles.length > 0, (await page.getByRole('checkbox').count()) > 1]).toEqual([
      name === 'sample.mif',
      name === 'sample.gdf',
    ]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(380);
  }
  await sceneAfter(page, () => page.getByRole('combobox').selectOption('Colour by classification'));
  expect(await page.locator('.legend').textContent()).toMatch(/ground/i);
});

browserTest('shows text from data as text', async (page) => {
  const path = scratch();
  const markup = '<img src=x onerror="throw 1">';
  writeFileSync(
    path('a.geojson'),
    JSON.stringify({
      type: 'FeatureCollection',
      name: markup,
      features: [
        { type: 'Feature', properties: { [markup]: markup }, geometry: { type: 'Point', coordinates: [1, 2] } },
      ],
    }),
  );
  const address = await view(path('a.geojson'));
  await sceneAfter(page, () => page.goto(address));
  await sceneAfter(page, () => page.getByRole('combobox').selectOption({ index: 1 }));
  await page.locator('#map').click();
  await expect.poll(() => page.locator('#feature dd').allTextContents()).toEqual([markup]);
  expect([await page.locator('.legend').textContent(), await page.locator('img').count()]).toEqual([markup, 0]);
});

browserTest('says when it shows a sample, nothing, or an error', async (page) => {
  const path = scratch();
  const lines = Array.from({ length: 25_000 }, (_, k) =>
    createFeature({ shape: { kind: 'line', coords: Float64Array.of(k % 200, k / 200, (k % 200) + 2, k / 200) } }),
  );
  await writeShp(
    createModel({
      descriptor: { format: 'Test', displayName: 'many' },
      async *scan() {
        yield lines;
      },
    }),
    path('many.shp'),
  );
  writeFileSync(path('none.geojson'), '{"type":"FeatureCollection","features":[]}');
  await page.goto(await view(path('many.shp')));
  await page.getByText(/Showing a sample.*geo pyramid/).waitFor();
  await page.goto(await view(path('none.geojson')));
  await page.getByText('There are no shapes to show.').waitFor();
  const address = await view(path('many.shp'));
  truncateSync(path('many.shp'), 9999);
  await page.goto(address);
  expect(await page.locator('.note.error').textContent()).toMatch(/many\.shp.*cut off/);
});

browserTest('asks for nothing but its own server, unless it is given a basemap', async (page) => {
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  const address = await view(fixture('countries.shp'), fixture('sample.mif'));
  await page.goto(address);
  await settled(page);
  expect([...origins]).toEqual([new URL(address).origin]);
  const tiles = await serve(scratch()());
  await page.goto(await view(fixture('sample.mif'), '--basemap', `${tiles.url}/{z}/{x}/{y}.png`));
  await expect.poll(() => tiles.requests[0]?.url).toMatch(/^\/\d+\/\d+\/\d+\.png$/);
  expect(await page.locator('#crs').textContent()).toContain('EPSG:3857');
});

browserTest('opens a world map on a basemap at the size of the world, and asks for it once', async (page) => {
  const scenes = [];
  page.on('request', (request) => request.url().includes('api/scene') && scenes.push(new URL(request.url())));
  const tiles = await serve(scratch()());
  await page.goto(await view(fixture('countries.shp'), '--basemap', `${tiles.url}/{z}/{x}/{y}.png`));
  await settled(page);
  expect(scenes).toHaveLength(1);
  expect(Number(scenes[0].searchParams.get('precision')) * page.viewportSize().height).toBeLessThan(6e7);
});

test('the server answers only to its own name, and serves no files', async () => {
  const address = new URL(await view(fixture('countries.shp')));
  const status = async (path, headers) =>
    (await once(get({ host: address.hostname, port: address.port, path, headers }), 'response'))[0].resume().statusCode;
  expect(address.hostname).toBe('127.0.0.1');
  expect([await status('/'), await status('/api/map', { host: `localhost:${address.port}` })]).toEqual([200, 200]);
  for (const headers of [
    { host: 'example.com' },
    { host: 'localhost.example.com' },
    { 'sec-fetch-site': 'cross-site' },
  ])
    expect(await status('/api/map', headers)).toBe(403);
  for (const path of ['/../package.json', '/index.js', '/countries.shp', '/api/scene?layer=9'])
    expect(await status(path)).toBe(404);
  expect(await status('/api/scene?layer=0&bounds=0,0,1&precision=1')).toBe(400);
  expect(geo(['view', fixture('countries.shp'), '--port', address.port])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('in use'),
  });
});
