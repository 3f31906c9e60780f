import { openTiles, tile } from '@geo/tiling';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { all, box, failure, modelOf, warningLog } from '#testing';
import { lattice, numbersOf, random, WatchedStorage } from './helpers.ts';

/** Sixteen tiles of sixteen points. */
async function tiled() {
  const storage = new WatchedStorage();
  await tile(await modelOf(lattice(16), 4326), 't.shp', { storage, maxBytes: 600 });
  storage.mostOpen = 0;
  return storage;
}
const tilesOpened = (storage) => storage.opened.splice(0).filter((name) => name.endsWith('.shp'));
const tick = () => new Promise((resolve) => setImmediate(resolve));

test('a query opens only the tiles that it touches, and finds them open the next time', async () => {
  const storage = await tiled();
  const model = await openTiles('t.summary', { storage });
  expect(model).toMatchObject({ count: 256, bounds: box(0, 0, 15, 15), crs: { epsg: 4326 } });
  expect(model.descriptor).toMatchObject({ format: 'Tiles', displayName: 't', tileCount: 16 });
  expect(tilesOpened(storage)).toHaveLength(1);
  const query = { bounds: box(14, 3, 15, 4), where: 'n > 62' };
  expect(numbersOf(await all(model, query))).toEqual([63, 78, 79]);
  expect(tilesOpened(storage)).toEqual(['t_2_0_3.shp', 't_2_1_3.shp']);
  await all(model, query);
  expect(tilesOpened(storage)).toEqual([]);
  await model.close();
  expect(storage.openNow).toBe(0);
  expect((await failure(all(model))).message).toContain('closed');
});

test('no more than maxOpenTiles stay open, also when loops are left early', async () => {
  const storage = await tiled();
  await using model = await openTiles('t.summary', { storage, maxOpenTiles: 2 });
  for (let limit = 1; limit < 300; limit += 37) await all(model, { limit });
  // The summary, and five files for each tile.
  expect(storage.mostOpen).toBe(11);
});

test('concurrent queries are right while others are cancelled and tiles are pushed out', async () => {
  const storage = await tiled();
  const source = await modelOf(lattice(16));
  const model = await openTiles('t.summary', { storage, maxOpenTiles: 1 });
  const next = random(7);
  storage.before = async () => next() < 0.5 && tick();
  const outcomes = await Promise.all(
    Array.from({ length: 60 }, async (_, k) => {
      for (let wait = next() * 60; wait > 0; wait--) await tick();
      const [x, y] = [next() * 12, next() * 12];
      const stop = new AbortController();
      const bounds = box(x, y, x + 6, y + 6);
      const outcome = all(model, { bounds, signal: stop.signal }).then(numbersOf, ({ code }) => code);
      for (let wait = next() * 20; wait > 0; wait--) await tick();
      if (k % 2) stop.abort();
      if (!(k % 2) || (await outcome) !== 'aborted')
        expect(await outcome).toEqual(numbersOf(source.search({ bounds })));
      return outcome;
    }),
  );
  expect(outcomes.filter((outcome) => outcome === 'aborted').length).toBeGreaterThan(10);
  await model.close();
  expect(storage.openNow).toBe(0);
});

test('a cancelled query does not wait for a slow tile, which still serves the other query', async () => {
  const storage = await tiled();
  await using model = await openTiles('t.summary', { storage });
  let proceed = () => undefined;
  const gate = new Promise((resolve) => {
    proceed = resolve;
  });
  storage.before = () => gate;
  const stop = new AbortController();
  const bounds = box(15, 15, 15, 15);
  const [first, second] = [failure(all(model, { bounds, signal: stop.signal })), all(model, { bounds })];
  await tick();
  stop.abort();
  expect((await first).code).toBe('aborted');
  proceed();
  expect(numbersOf(await second)).toEqual([255]);
});

test('the signal of the opening has no hold on later queries', async () => {
  const stop = new AbortController();
  await using model = await openTiles('t.summary', { storage: await tiled(), signal: stop.signal });
  stop.abort();
  expect(await all(model)).toHaveLength(256);
});

test('a missing tile fails only the queries that need it, until it is back', async () => {
  const storage = await tiled();
  const lost = storage.blob('t_2_0_0.shp');
  await storage.remove('t_2_0_0.shp');
  await using model = await openTiles('t.summary', { storage });
  expect(await failure(all(model))).toMatchObject({ code: 'not-found', file: 't_2_0_0.shp' });
  expect(await all(model, { bounds: box(9, 9, 9, 9) })).toHaveLength(1);
  const log = warningLog();
  expect(await all(openTiles('t.summary', { storage, salvage: true, ...log }))).toHaveLength(240);
  expect(log.codes()).toEqual(['salvaged']);
  storage.set('t_2_0_0.shp', lost);
  expect(await all(model)).toHaveLength(256);
});

test('a tile in another CRS is an error unless the caller names one', async () => {
  const storage = await tiled();
  await tile(await modelOf(lattice(2), 3857), 'u.shp', { storage });
  storage.set('t_2_3_3.prj', storage.blob('u_0_0_0.prj'));
  expect(await failure(all(openTiles('t.summary', { storage })))).toMatchObject({ code: 'crs', file: 't_2_3_3.shp' });
  expect(await all(openTiles('t.summary', { storage, crs: 4326 }))).toHaveLength(256);
});

test('tiles open from a zip and from a set of files', async () => {
  const storage = await tiled();
  const entries = await Promise.all(storage.names.map(async (name) => [name, await storage.bytes(name)]));
  const zip = zipSync({ folder: Object.fromEntries(entries) });
  expect(await all(openTiles(zip))).toHaveLength(256);
  expect(await all(openTiles(entries.map(([name, bytes]) => new File([bytes], name))))).toHaveLength(256);
});

test.each([
  ['CRLF and a final Ctrl-Z', (text) => `${text.replaceAll('\n', '\r\n')}\x1a`],
  ['CR and no final line end', (text) => text.trim().replaceAll('\n', '\r')],
  ['a byte-order mark and comments', (text) => `\ufeff#Tue May 01\n\n! note\n${text}`],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['spaces, colons and capitals', (text) => text.replace(/^(.*)=(.*)/gm, (_, k, v) => ` ${k.toUpperCase()} : ${v} `)],
  ['another order', (text) => text.split('\n').reverse().join('\n')],
])('a summary with %s reads the same', async (_name, vary) => {
  const storage = await tiled();
  storage.set('t.summary', vary(await storage.text('t.summary')));
  expect(await all(openTiles('t.summary', { storage, strict: true }), { bounds: box(2, 2, 5, 5) })).toHaveLength(16);
});

test.each([
  [/tileCount.*/, '', 'malformed', 't.summary: the key tileCount is missing'],
  [/tile.3.bounds.*/, '', 'malformed', 'the key tile.3.bounds is missing'],
  [/bounds=.*/, 'bounds=1,2,3', 'malformed', 'line 3: the key tile.0.bounds is "1,2,3", not x,y,width,height'],
  [/bounds=.*/, 'bounds=1,2,-3,4', 'malformed', 'line 3'],
  [/Count=16/, 'Count=1e9', 'limit', 'tiles limit'],
  [/Count=16/, 'Count=17', 'malformed', 'tile.16.source is missing'],
  [/.*/s, '{"type": "Feature"}', 'wrong-format', 'this is JSON text, not a tile summary'],
  [/.*/s, '<!DOCTYPE html>', 'wrong-format', 'HTML'],
  [/t_2_\d_\d.shp/g, 't.summary', 'unsupported', 'unknown format'],
])('%s changed to %j is an error', async (pattern, replacement, code, message) => {
  const storage = await tiled();
  storage.set('t.summary', (await storage.text('t.summary')).replace(pattern, replacement));
  const error = await failure(openTiles('t.summary', { storage }));
  expect([error.code, error.message, storage.openNow]).toEqual([code, expect.stringContaining(message), 0]);
});

test.each([
  ['tileCount=16', 'tileCount=1', 'unused-key'],
  ['elements=16', 'elements=15', 'count-mismatch'],
])('%s changed to %s is a warning', async (from, to, code) => {
  const storage = await tiled();
  storage.set('t.summary', (await storage.text('t.summary')).replace(from, to));
  const log = warningLog();
  await all(openTiles('t.summary', { storage, ...log }));
  expect(log.codes()).toEqual([code]);
});
