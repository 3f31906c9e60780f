// What `tile` and `buildPyramid` both promise about their output.
import { buildPyramid, openMlm, openTiles, tile } from '@geo/tiling';
import { describe, expect, test } from 'vitest';
import { all, failure, modelOf } from '#testing';
import { lattice, WatchedStorage } from './helpers.ts';

describe.each([
  { write: tile, open: openTiles, name: 'out/t.summary', many: { maxBytes: 500 }, few: {} },
  { write: buildPyramid, open: openMlm, name: 'out/t.mlm', many: { levels: 6 }, few: { levels: 1 } },
])('$name', ({ write, open, name, many, few }) => {
  const source = modelOf(lattice(12), 4326);
  const written = async (options) => {
    const storage = new WatchedStorage();
    await write(await source, name, { storage, ...options });
    return storage;
  };

  test('appears last, and few files are open at a time', async () => {
    const storage = new WatchedStorage();
    const renamed = [];
    storage.before = async (verb, file) => verb === 'rename' && renamed.push(file);
    await write(await source, name, { storage, ...many });
    expect(renamed.length).toBeGreaterThan(6);
    expect(renamed.at(-1)).toBe(name);
    expect([storage.mostOpen <= 6, storage.openNow]).toEqual([true, 0]);
  });

  test('is replaced only with overwrite, and then takes its old tiles with it', async () => {
    const storage = await written(many);
    const bystanders = ['out/t_2020_1_15.shp', 'out/t_9_9_9.geotile', 'out/t.shp'];
    for (const file of bystanders) storage.set(file, 'mine');
    expect((await failure(write(await source, name, { storage, ...few }))).code).toBe('exists');
    const { files } = await write(await source, name, { storage, overwrite: true, ...few });
    expect(storage.names.sort()).toEqual([...files, ...bystanders].sort());
  });

  test('can be made from itself', async () => {
    const storage = await written(many);
    await using old = await open(name, { storage });
    await write(old, name, { storage, overwrite: true, ...few });
    expect(await all(open(name, { storage }))).toHaveLength(144);
  });

  test('replaces a manifest that is unreadable, with a warning', async () => {
    const storage = new WatchedStorage({ [name]: 'nonsense' });
    const { warnings } = await write(await source, name, { storage, overwrite: true });
    expect(warnings.map(({ code }) => code)).toEqual(['stale-tiles']);
  });

  test.each(['create', 'rename'])('leaves the old files whole if a %s fails midway', async (failing) => {
    const storage = await written(few);
    const before = storage.names.sort();
    let left = 4;
    storage.before = async (verb) => {
      if (verb === failing && left-- === 0) throw Object.assign(new Error('full'), { code: 'ENOSPC' });
    };
    const error = await failure(write(await source, name, { storage, overwrite: true, ...many }));
    expect(error.message).toContain('the disk is full');
    expect([storage.names.sort(), storage.openNow]).toEqual([before, 0]);
    expect(await all(open(name, { storage }))).toHaveLength(144);
  });

  test('reports progress that only rises, and leaves nothing wherever it is cancelled', async () => {
    const steps = [];
    await written({ ...many, onProgress: (progress) => steps.push(progress) });
    expect(steps.map(({ done }) => done)).toEqual(steps.map(({ done }) => done).sort((a, b) => a - b));
    expect(steps.at(-1)).toEqual({ done: 144, total: 144 });
    for (const last of [1, 2, 3, steps.length - 1, steps.length]) {
      const storage = new WatchedStorage();
      const stop = new AbortController();
      let count = 0;
      const onProgress = () => ++count === last && stop.abort();
      const error = await failure(write(await source, name, { storage, signal: stop.signal, onProgress, ...many }));
      expect([error.code, storage.names, storage.openNow]).toEqual(['aborted', [], 0]);
    }
  });

  test("goes without a CRS that can't be stated, with a warning", async () => {
    const storage = new WatchedStorage();
    const odd = await modelOf(lattice(2), { name: 'Odd', problem: 'it is odd' });
    expect((await write(odd, name, { storage })).warnings.map(({ code }) => code)).toEqual(['lost-crs']);
    expect((await open(name, { storage })).crs).toBeUndefined();
  });

  test("can't go to a stream", async () => {
    expect((await failure(write(await source, new WritableStream()))).code).toBe('unsupported');
  });
});

test.each([{ describe: 'x' }, { defaultDecoder: 'x' }, { formats: 'shp' }])('openMlm refuses %j', async (options) => {
  const storage = new WatchedStorage();
  await buildPyramid(await modelOf(lattice(2)), 't.mlm', { storage });
  expect((await failure(openMlm('t.mlm', { storage, ...options }))).code).toBe('invalid-argument');
});
