import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { fixture, geoBin, root, scratch } from '#testing';

/**
 * A format whose files say what a job is to do while its result is half written, and a storage in a folder.
 * Each attempt adds a line to the file `SOURCE.log` one folder up.
 */
const PLUGIN = `import fs from 'node:fs';
import { dirname, basename } from 'node:path';
import { createFeature, createModel, diskStorage, GeoError } from '${pathToFileURL(`${root}/packages/core/dist/node/plugin.js`)}';
export default {
  name: 'Act',
  extensions: ['act'],
  open: async (source) => createModel({
    descriptor: { format: 'Act', displayName: 'act' },
    async *scan() {
      const [act, number] = fs.readFileSync(source, 'utf8').split(' ');
      const log = dirname(source) + '/../' + basename(source) + '.log';
      fs.appendFileSync(log, Date.now() + '\\n');
      fs.appendFileSync(dirname(source) + '/../order.log', basename(source) + ' ');
      const attempt = fs.readFileSync(log, 'utf8').split('\\n').length - 1;
      yield [createFeature({ shape: null, properties: {} })];
      if (act === 'block' || (act === 'block-once' && attempt === 1))
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Number(number));
      if (act === 'hoard') for (const all = []; ; ) all.push({ at: all.length });
      if (act === 'exit') process.exit(3);
      if (act === 'bad') throw new GeoError('malformed', 'it makes no sense', { file: source });
      if (act === 'flaky' && attempt <= number) throw new GeoError('io', 'the share is gone', { file: source });
    },
  }),
};
const disk = diskStorage();
const real = (name) => name.replace('shelf://', process.env.SHELF);
export const storages = {
  shelf: {
    open: (name) => disk.open(real(name)),
    list: async (folder) => (await disk.list(real(folder))).filter((name) => fs.statSync(real(folder + name)).isFile()),
    create: (name) => disk.create(real(name)),
    rename: async (from, to) => {
      fs.mkdirSync(dirname(real(to)), { recursive: true });
      await disk.rename(real(from), real(to));
    },
    remove: (name) => disk.remove(real(name)),
  },
};`;

/** A folder with `act.mjs` and the given files. One named .shp is the countries, with its sidecars. */
export function workplace(files) {
  const path = scratch();
  writeFileSync(path('act.mjs'), PLUGIN);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(path(name)), { recursive: true });
    if (!name.endsWith('.shp')) writeFileSync(path(name), content);
    else
      for (const kind of ['shp', 'shx', 'dbf', 'prj'])
        copyFileSync(fixture(`countries.${kind}`), path(name.replace(/shp$/, kind)));
  }
  return path;
}

/** All files below a folder but the notes of a batch. */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => !/^\.geo-batch\/\w+\.json$/.test(name) && statSync(`${folder}/${name}`).isFile())
    .sort();

export const reportIn = (name) =>
  readFileSync(name, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
    .sort((a, b) => a.source.localeCompare(b.source));

/** Starts a program, which is killed when the test ends. */
export function start(program, args, options) {
  const child = spawn(program, args, options);
  const run = { said: '', kill: (signal) => child.kill(signal) };
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (run.said += text));
  onTestFinished(() => void child.kill('SIGKILL'));
  return Object.assign(run, { ended: once(child, 'close').then(([status]) => ({ status, stderr: run.said })) });
}

export const startGeo = (path, words, env = {}) =>
  start(process.execPath, [geoBin, ...words.split(' ')], { cwd: path(), env: { ...process.env, ...env } });
