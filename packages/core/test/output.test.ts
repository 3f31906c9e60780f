import { chmodSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { MemoryStorage, writeModel } from '@geo/core';
import { expect, test } from 'vitest';
import { failure, modelOf, scratch } from '#testing';

const model = await modelOf([{}, {}]);
const CHUNK = 'x'.repeat(300_000);

/** A format of a main file and a sidecar, which may have had a third. */
function write(destination, options, midway) {
  return writeModel(model, destination, options, { extension: 'one', sidecars: ['two', 'three'] }, async (output) => {
    const main = await output.create();
    for await (const batch of output.batches()) {
      for (const _ of batch) {
        main.text(CHUNK);
        await main.drain();
        await midway?.();
      }
    }
    if (!output.isStream) await output.writeText('.two', 'new');
  });
}

const OLD = { 'a.one': 'old 1', 'a.two': 'old 2', 'a.three': 'old 3' };
const contents = async (storage) =>
  Object.fromEntries(await Promise.all(storage.names.map(async (name) => [name, await storage.blob(name).text()])));

/** A storage whose nth change fails as a full disk does, and which shows what a kill before each change would leave. */
function failing(failAt) {
  const files = new MemoryStorage(OLD);
  const states = [];
  const step = async (work) => {
    if (states.push(await contents(files)) === failAt) throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC' });
    return work();
  };
  const storage = {
    open: (name) => files.open(name),
    list: (folder) => files.list(folder),
    remove: (name) => files.remove(name),
    rename: (from, to) => step(() => files.rename(from, to)),
    async create(name) {
      const sink = await step(() => files.create(name));
      return { write: (bytes, offset) => step(() => sink.write(bytes, offset)), close: () => step(() => sink.close()) };
    },
  };
  return { files, states, storage };
}

test('a failure at any step leaves the old files whole and no others', async () => {
  const clean = failing(0);
  expect(await write('a.one', { storage: clean.storage, overwrite: true })).toEqual({
    count: 2,
    files: ['a.one', 'a.two'],
    warnings: [],
  });
  expect(clean.files.names.sort()).toEqual(['a.one', 'a.two']);
  for (let step = 1; step <= clean.states.length; step++) {
    const { files, storage } = failing(step);
    expect((await failure(write('a.one', { storage, overwrite: true }))).message).toMatch(
      /^a\.\w+: can't write: the disk is full$/,
    );
    expect(await contents(files)).toEqual(OLD);
  }
});

test('a kill at any step leaves no main file that is partial or beside the wrong sidecars', async () => {
  const { states, storage } = failing(0);
  await write('a.one', { storage, overwrite: true });
  for (const state of states.filter((files) => 'a.one' in files)) expect(state).toMatchObject(OLD);
});

test('cancelling or an error midway leaves nothing on the disk', async () => {
  const path = scratch();
  const stop = new AbortController();
  expect((await failure(write(path('a.one'), { signal: stop.signal }, () => stop.abort()))).code).toBe('aborted');
  await expect(write(path('a.one'), {}, () => Promise.reject(new Error('midway')))).rejects.toThrow('midway');
  expect(readdirSync(path())).toEqual([]);
});

test('without overwrite, even a stale sidecar is in the way', async () => {
  const storage = new MemoryStorage({ 'a.THREE': 'old' });
  expect(await failure(write('a.one', { storage }))).toMatchObject({ code: 'exists', file: 'a.THREE' });
  expect(storage.names).toEqual(['a.THREE']);
});

test('makes the folder, keeps the permissions of what it replaces, and never replaces a folder', async () => {
  const path = scratch();
  await write(path('new/deep/a.one'), {});
  chmodSync(path('new/deep/a.one'), 0o600);
  await write(path('new/deep/a.one'), { overwrite: true });
  expect(statSync(path('new/deep/a.one')).mode & 0o777).toBe(0o600);
  expect((await failure(write(path('new'), { overwrite: true }))).message).toContain('it is a folder');
  writeFileSync(path('file'), '');
  expect((await failure(write(path('file/a.one'), {}))).code).toBe('io');
});

test('packs into gzip files', async () => {
  const path = scratch();
  expect((await write(path('a.one.gz'), {})).files).toEqual([path('a.one.gz'), path('a.two.gz')]);
  expect(gunzipSync(readFileSync(path('a.one.gz'))).length).toBe(2 * CHUNK.length);
});

test('a slow stream holds the writer back', async () => {
  const order = [];
  const stream = new WritableStream({
    write: () => new Promise((done) => setTimeout(() => done(void order.push('taken')), 5)),
  });
  await write(stream, {}, () => order.push('made'));
  expect(order).toEqual(['made', 'taken', 'made', 'taken']);
});

test('no name from the data leaves the folder', async () => {
  const escaping = writeModel(model, 'a.one', { storage: new MemoryStorage() }, { extension: 'one' }, (output) =>
    output.writeText('/../b', ''),
  );
  expect((await failure(escaping)).code).toBe('refused');
});

test('a nested write reports its own files, whatever runs beside it', async () => {
  const reports = [];
  await writeModel(model, 'a.set', { storage: new MemoryStorage() }, { extension: 'set' }, async (output) => {
    await output.writeText(undefined, 'list');
    reports.push(...(await Promise.all(['_1.one', '_2.one'].map((suffix) => write(output.part(suffix), {})))));
  });
  expect(reports.map(({ files }) => files)).toEqual([
    ['a_1.one', 'a_1.two'],
    ['a_2.one', 'a_2.two'],
  ]);
});

test('permissions that the umask would cut carry over too', async () => {
  const path = scratch()('a.one');
  writeFileSync(path, 'old');
  chmodSync(path, 0o666);
  await write(path, { overwrite: true });
  expect(statSync(path).mode & 0o777).toBe(0o666);
});
