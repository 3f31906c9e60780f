import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createDataType, createModel, createRegistry, Feature, types, wgs84 } from '@geo/core';
import { geojson, openGeoJson } from '@geo/geojson';
import { openShp, shp } from '@geo/shp';
import { tiles } from '@geo/tiling';
import { expect, onTestFinished, test, vi } from 'vitest';
import { all, fixture, geo, point, scratch } from '#testing';
import { titleOf } from '../packages/viewer/src/attributes.js';
import { browserTest, view } from './browser.js';

const soon = (read) => expect.poll(read, { timeout: 30_000 });
const current = (page) => page.locator('#grid [aria-selected=true]').innerText();
const title = (page) => page.locator('#feature:visible h2').textContent();

/** Presses Tab until an element has the focus. */
async function tabTo(page, locator) {
  for (let presses = 0; presses < 40; presses++) {
    if (await locator.evaluate((element) => element === document.activeElement)) return;
    await page.keyboard.press('Tab');
  }
  throw new Error(`Tab doesn't reach ${locator}`);
}

async function download(page, action) {
  const [file] = await Promise.all([page.waitForEvent('download'), action()]);
  const path = scratch()(file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

test.each([
  [{ pop_est: 19_245_344, continent: 'Africa', name: 'Niger' }, 'Niger'],
  [{ featurecla: 'Admin-0 country', NAME_ALT: 'Other', NAME_EN: 'Niger' }, 'Niger'],
  [{ name: null, code: '0815', GEMEINDE_NAME: 'Ulm', kind: 'town' }, 'Ulm'],
  [{ nominal: 'high', NOM_COM: 'Arles' }, 'Arles'],
  [{ area: 5, use: 'wood' }, 'wood'],
  [{ area: 5 }, 'parcels'],
])('the title of %o is %s', async (properties, expected) => {
  const [feature] = await all(openGeoJson({ type: 'Feature', geometry: null, properties }));
  expect(titleOf(feature, 'parcels')).toBe(expected);
});

browserTest('the table is linked to the map both ways, filters it and downloads, all by keyboard', async (page) => {
  await page.goto(await view(fixture('countries.shp'), '--crs', 'EPSG:8857'));
  await tabTo(page, page.getByRole('button', { name: 'Table of countries' }));
  await page.keyboard.press('Enter');
  await soon(() => page.textContent('#count')).toBe('177 rows');
  for (const key of ['End', 'Home', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await soon(() => title(page)).toBe('Tanzania');

  await tabTo(page, page.getByLabel('Condition'));
  await page.keyboard.type("nmae = 'Peru'\n");
  await soon(() => page.getByRole('alert').textContent()).toMatch(/no property "nmae" \(did you mean "name"/);
  expect([await page.textContent('#count'), await page.getAttribute('#where', 'aria-invalid')]).toEqual([
    '177 rows',
    'true',
  ]);
  await page.keyboard.press('Control+A');
  const scene = page.waitForResponse(/api\/scene.*where/);
  await page.keyboard.type("name IN ('Peru', 'Mongolia', 'Fiji')\n");
  await soon(() => page.textContent('#count')).toBe('3 rows');
  expect([(await (await scene).json()).count, await page.getByRole('alert').textContent()]).toEqual([3, '']);

  await tabTo(page, page.getByRole('button', { name: 'Download' }));
  const whole = JSON.parse(readFileSync(await download(page, () => page.keyboard.press('Enter')), 'utf8'));
  expect(whole.features.map(({ properties }) => properties.name)).toEqual(['Fiji', 'Peru', 'Mongolia']);

  // Zoomed in on the middle of the world, the map moves to the row that is picked.
  await tabTo(page, page.locator('#map'));
  for (let steps = 0; steps < 3; steps++)
    await Promise.all([page.waitForResponse(/api\/scene/), page.keyboard.press('+')]);
  await tabTo(page, page.getByRole('grid'));
  await page.keyboard.press('End');
  await Promise.all([page.waitForResponse(/api\/scene/), page.keyboard.press('Enter')]);
  await page.keyboard.press('Home');
  await tabTo(page, page.locator('#map'));
  await page.keyboard.press('Enter');
  await soon(() => current(page)).toMatch(/Mongolia/);

  await page.getByLabel('In view').check();
  await page.selectOption('#format', 'shp');
  const zip = await download(page, () => page.getByRole('button', { name: 'Download' }).click());
  const part = await openShp(zip);
  expect([zip.endsWith('countries.shp.zip'), part.crs.epsg, (await all(part)).map(String)]).toEqual([
    true,
    4326,
    ['Mongolia'],
  ]);
  await page.selectOption('#format', 'las');
  await page.getByRole('button', { name: 'Download' }).click();
  await soon(() => page.locator('#message.error').textContent()).toMatch(/countries\.las.*point/);
  for (const _ of ['card', 'table']) await page.keyboard.press('Escape');
  expect([await page.isHidden('#table'), await page.textContent('.condition')]).toEqual([
    true,
    "name IN ('Peru', 'Mongolia', 'Fiji')",
  ]);
});

/** The built viewer, since its page lies beside it. */
async function serving(models, options) {
  const viewer = await (await import('../packages/viewer/dist/index.js')).startViewer(models, options);
  onTestFinished(() => viewer.close());
  return viewer;
}

browserTest('the table scrolls through more rows than a browser has pixels for', async (page) => {
  const count = 1_400_000;
  const dataType = createDataType('Dot', [{ name: 'name', type: types.string }]);
  const dots = createModel({
    descriptor: { format: 'Test', displayName: 'dots', dataType },
    ...{ crs: wgs84, count, bounds: { minX: 0, minY: 0, maxX: 14, maxY: 1 }, repeatable: true },
    async *scan({ bounds }) {
      for (let first = 0; first < count; first += 2000) {
        if (bounds && first > 0 && first < count - 2000) continue;
        yield Array.from(
          { length: 2000 },
          (_, k) => new Feature(dataType, point((first + k) / 1e5, 0), [`<b>dot ${first + k}`]),
        );
      }
    },
  });
  await page.goto((await serving([dots])).url);
  await page.getByRole('button', { name: 'Table of dots' }).click();
  await soon(() => page.textContent('#count')).toBe('1,400,000 rows');
  const first = async () => Number(/dot (\d+)/.exec(await page.locator('#grid tbody tr').first().innerText())?.[1]);
  await page.locator('#grid').evaluate((grid) => grid.scrollTo(0, grid.scrollHeight / 10));
  await soon(async () => Math.round((await first()) / 1000)).toBe(140);
  const before = await first();
  await page.locator('#grid').hover();
  await page.mouse.wheel(0, 52);
  await soon(first).toBe(before + 2);
  for (const key of ['End', 'Enter']) await page.keyboard.press(key);
  await expect.poll(() => title(page), { timeout: 100_000 }).toBe('<b>dot 1399999');
  await soon(() => current(page)).toMatch(/^1,400,000\s+<b>dot 1399999/);
  expect([(await page.locator('#grid tr').count()) < 20, await page.locator('b').count()]).toEqual([true, 0]);
});

browserTest('opens files that are dropped or chosen, and lists their layers', async (page) => {
  const path = scratch();
  geo(['convert', fixture('sample.gdf'), path('town.gpkg')]);
  writeFileSync(path('notes.txt'), 'nothing to see');
  await page.goto(await view());
  await page.getByText('Drop files here').waitFor();
  const files = ['shp', 'shx', 'dbf', 'prj'].map((kind) => [
    `countries.${kind}`,
    [...readFileSync(fixture(`countries.${kind}`))],
  ]);
  const dataTransfer = await page.evaluateHandle((given) => {
    const transfer = new DataTransfer();
    for (const [name, bytes] of given) transfer.items.add(new File([new Uint8Array(bytes)], name));
    return transfer;
  }, files);
  await page.dispatchEvent('#map', 'drop', { dataTransfer });
  await page.getByText('177 features').waitFor();
  expect([await page.textContent('#crs'), await page.getByRole('checkbox').count()]).toEqual(['WGS 84 (EPSG:4326)', 1]);
  const choose = async (name) => {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByText('Open files…').press('Enter'),
    ]);
    await chooser.setFiles(path(name));
  };
  await choose('notes.txt');
  await soon(() => page.locator('#drop-note.error').textContent()).toMatch(/^notes\.txt: /);
  await choose('town.gpkg');
  await page.getByRole('button', { name: 'Table of Railways' }).click();
  await soon(() => page.textContent('#count')).toMatch(/^\d+ rows?$/);
});

test('no other site can send files, no dropped file can name another, and all go when the viewer ends', async () => {
  const temporary = scratch();
  vi.stubEnv('TMPDIR', temporary());
  onTestFinished(() => void vi.unstubAllEnvs());
  const viewer = await serving([], { registry: createRegistry([shp, geojson, tiles]) });
  const put = (query, body, headers) => fetch(`${viewer.url}api/upload?${query}`, { method: 'PUT', body, headers });
  expect((await put('drop=a&name=a.shp', 'x', { origin: 'https://example.com' })).status).toBe(403);
  for (const query of ['drop=a&name=../a.shp', 'drop=../a&name=a.shp'])
    expect((await put(query, 'x')).status).toBe(400);
  await put(
    'drop=b&name=t.summary',
    `tileCount=1\ntile.0.source=${fixture('countries.shp')}\ntile.0.bounds=0,0,1,1\ntile.0.elements=1`,
  );
  expect(await (await fetch(`${viewer.url}api/open?drop=b`, { method: 'POST' })).text()).toMatch(
    /not dropped with the others/,
  );
  expect(readdirSync(temporary())).toHaveLength(1);
  await viewer.close();
  expect(readdirSync(temporary())).toEqual([]);
});
