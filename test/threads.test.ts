import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { clip, createRegistry, MemoryStorage, renameProperties, select } from '@geo/core/plugin';
import { geojson } from '@geo/geojson';
import { mif } from '@geo/mif';
import { shp } from '@geo/shp';
import { mlm, tiles } from '@geo/tiling';
import { expect, test } from 'vitest';
import { box, geo, root, scratch } from '#testing';

const COUNT = 5000;
const BREAKS = [1500, 4200];

/** About 12 MB of rings, with `change` applied to two features far into the file. */
function writeSource(path, change = (feature) => feature) {
  const features = Array.from({ length: COUNT }, (_, k) => {
    const ring = Array.from({ length: 60 }, (_, i) => [k / 100 + Math.cos(i / 9.6) / 7, 40 + Math.sin(i / 9.6) / 7]);
    const geometry = { type: 'Polygon', coordinates: [[...ring, ring[0]]] };
    const feature = { type: 'Feature', properties: { n: k, name: `é${'x'.repeat(k / 100)}` }, geometry };
    return JSON.stringify(BREAKS.includes(k) ? change(feature) : feature);
  });
  writeFileSync(path, `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}`);
}

/** All that a user can tell of a conversion, and how many features the writer itself was given. */
async function convert(source, name, threads, { view = (model) => model, ...options } = {}) {
  const folder = scratch();
  const messages = [];
  const onWarning = ({ message }) => messages.push(message.replaceAll(folder(), ''));
  const registry = createRegistry([shp, geojson, mif, tiles, mlm]);
  const model = await registry.open(source, { onWarning });
  const read = model.batches.bind(model);
  let unsplit = 0;
  model.batches = async function* (query) {
    for await (const batch of read(query)) {
      unsplit += batch.length;
      yield batch;
    }
  };
  const count = await registry.write(view(model), folder(name), { threads, onWarning, ...options }).then(
    (report) => report.count,
    (error) => error.message.replaceAll(folder(), ''),
  );
  await model.close();
  const files = readdirSync(folder()).map((file) => [
    file,
    createHash('sha1')
      .update(readFileSync(folder(file)))
      .digest('hex'),
  ]);
  return { result: { count, messages, files }, unsplit };
}

async function expectSame(source, name, options = {}) {
  const [one, three] = [await convert(source, name, 1, options), await convert(source, name, 3, options)];
  expect(three.result).toEqual(one.result);
  return { ...one.result, unsplit: three.unsplit };
}

function sources(change) {
  const path = scratch();
  writeSource(path('a.geojson'), change);
  for (const name of ['a.shp', 'a.mif']) geo(['convert', path('a.geojson'), path(name), '--threads', '1']);
  return path;
}

test('threads change no byte, from and to any format, also through views', { timeout: 120_000 }, async () => {
  const path = sources();
  const view = (model) => renameProperties(select(clip(model, box(1, 39, 45, 40.1)), { where: 'n <> 77' }), { n: 'k' });
  for (const [from, to, options] of [
    ['a.shp', 'b.geojson', { view, crs: 3035, decimals: 2 }],
    ['a.shp', 'b.shp'],
    ['a.geojson', 'b.mif'],
    ['a.mif', 'b.shp', { crs: 3857 }],
    ['a.geojson', 'b.geojsons', { view }],
    ['a.mif', 'b.mlm'],
    ['a.geojson', 'b.summary', { maxBytes: 1e6 }],
  ])
    expect((await expectSame(path(from), to, options)).count).toBeGreaterThan(4000);
  // A guessed part is never read for real, so this shows that parts were joined.
  for (const to of ['b.geojson', 'b.mlm', 'b.summary'])
    expect((await convert(path('a.mif'), to, 2)).unsplit).toBeLessThan(COUNT / 2);
});

test('a disk that fills up while parts are joined leaves no file and no thread', { timeout: 60_000 }, async () => {
  const storage = new MemoryStorage();
  const create = storage.create.bind(storage);
  storage.create = async (name) => {
    const sink = await create(name);
    const write = (bytes, at) => (at > 6e6 ? Promise.reject(new Error('no space left')) : sink.write(bytes, at));
    return { ...sink, write };
  };
  const { result, unsplit } = await convert(sources()('a.mif'), 'b.geojson', 2, { storage });
  expect(result.count).toMatch(/b\.geojson.*no space left/);
  expect(unsplit).toBeLessThan(COUNT / 3);
  expect([storage.names, process.getActiveResourcesInfo().includes('MessagePort')]).toEqual([[], false]);
});

test.each([
  ['an open ring', (feature) => feature.geometry.coordinates[0].pop(), /record 1501: an open ring/],
  [
    'another kind of shape',
    (feature) => Object.assign(feature.geometry, { type: 'Point', coordinates: [1, 2] }),
    /one kind/,
  ],
  [
    'a late height',
    (feature) => feature.geometry.coordinates[0].map((vertex) => vertex.push(1)),
    /heights are missing/,
  ],
  ['a late id', (feature) => Object.assign(feature, { id: 5 }), /^5000/],
  ['a vertex without a place', (feature) => feature.geometry.coordinates[0].splice(3, 1, [0, 99]), /record 1501: 0 99/],
])('%s gives the same files and messages with threads', { timeout: 60_000 }, async (_, change, expected) => {
  const path = scratch()('a.geojson');
  writeSource(path, (feature) => change(feature) && feature);
  const { count, messages } = await expectSame(path, 'b.shp', { crs: 3857 });
  expect([count, ...messages].join()).toMatch(expected);
});

test('a wrong guess at where a part of a MIF file starts is noticed', { timeout: 60_000 }, async () => {
  const path = sources((feature) => ({ ...feature, properties: { n: 0, name: 'a\nb' } }));
  const [objects, rows] = ['a.mif', 'a.mid'].map((name) => readFileSync(path(name), 'latin1'));
  let met = 0;
  writeFileSync(path('a.mid'), rows.replace('a\\nb', 'a\nb'), 'latin1');
  await expectSame(path('a.mif'), 'b.geojson');
  writeFileSync(path('a.mid'), rows, 'latin1');
  writeFileSync(
    path('a.mif'),
    objects.replace(/^Region/gm, (word) => (++met === 2500 ? 'Collection 1\nRegion' : word)),
    'latin1',
  );
  expect((await expectSame(path('a.mif'), 'b.geojson')).count).toBe(COUNT);
  writeFileSync(
    path('a.mif'),
    objects.replace(/^Region/gm, (word) => (++met === COUNT + 4000 ? 'Region x' : word)),
    'latin1',
  );
  expect((await expectSame(path('a.mif'), 'b.geojson')).count).toMatch(/record 4000/);
});

test('a plugin can join in, and a worker that dies or a cancelled write leaves nothing', {
  timeout: 60_000,
}, async () => {
  const path = scratch();
  writeSource(path('a.geojson'));
  mkdirSync(path('out'));
  writeFileSync(
    path('lines.mjs'),
    `import { isMainThread } from 'node:worker_threads';
    import { setTimeout } from 'node:timers/promises';
    import { writeModel } from '${pathToFileURL(`${root}/packages/core/dist/node/plugin.js`)}';
    const add = (out, batch) => batch.forEach((feature) => out.text(feature.get('n') + '\\n'));
    export default {
      name: 'Lines',
      extensions: ['lines'],
      write: (model, destination, options) => writeModel(model, destination, options, { extension: 'lines' }, async (output) => {
        const file = await output.create();
        const join = async (_, [bytes]) => (await file.pass(bytes), true);
        for await (const batch of output.batches({}, { module: import.meta.url, format: 'Lines', state: () => 0, join })) {
          add(file, batch);
          await setTimeout(150);
        }
      }),
      async encodePart({ batches, buffer, options }) {
        if (options.dies && !isMainThread) process.exit(3);
        const out = buffer();
        for await (const batch of batches) add(out, batch);
        return true;
      },
    };`,
  );
  const run = (...more) =>
    geo(['convert', path('a.geojson'), path('out/a.lines'), '--threads', '2', '--plugin', path('lines.mjs'), ...more]);
  expect([run('--write', 'dies=true').stderr, readdirSync(path('out'))]).toEqual([
    expect.stringMatching(/worker thread ended/),
    [],
  ]);
  const stop = new AbortController();
  const cancelled = await convert(path('a.geojson'), 'b.shp', 2, {
    signal: stop.signal,
    onProgress: ({ done }) => done > 2000 && stop.abort(),
  });
  expect([cancelled.result.files, process.getActiveResourcesInfo().includes('MessagePort')]).toEqual([[], false]);
  run();
  expect(readFileSync(path('out/a.lines'), 'utf8')).toBe(Array.from({ length: COUNT }, (_, k) => `${k}\n`).join(''));
});
