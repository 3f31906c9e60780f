import {
  appendFileSync,
  copyFileSync,
  existsSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { batch } from '@geo/cli';
import { describe, expect, test, vi } from 'vitest';
import { box, fixture, geo } from '#testing';
import { filesIn, reportIn, startGeo, workplace } from './batch-support.js';

const POINT = '{"type":"Point","coordinates":[1,2]}';
const run = (path, words, env) => startGeo(path, `batch ${words}`, env).ended;
const statuses = (path) => reportIn(path('r.jsonl')).map(({ status }) => status);

describe('finding sources', () => {
  const files = {
    'in/a.shp': '',
    'in/a.csv': 'about\nmetadata',
    'in/notes.txt': '',
    'in/package.json': '{}',
    'in/north/b (1).geojson': POINT,
    'in/north/._b.geojson': 'left by macOS',
    'in/tables/c.csv': 'lon,lat\n1,2',
  };

  test('a folder is mirrored; sidecars belong to their dataset, and other files are counted', async () => {
    const path = workplace(files);
    symlinkSync(path('in'), path('in/north/loop'));
    const { status, stderr } = await run(path, 'in --out out --to fgb');
    expect([status, filesIn(path('out'))]).toEqual([0, ['a.fgb', 'north/b (1).fgb', 'tables/c.fgb']]);
    expect(stderr).toContain('Converted 3 sources with 179 features into out; 2 other files passed over');
    expect(stderr).toContain('in/package.json: passed over as metadata');
  });

  test.each([
    ['in/**/*.{geojson,SHP}', ['a.fgb', 'north/b (1).fgb']],
    ['in/n*', ['north/b (1).fgb']],
    ['in/*/*.csv in/tables/c.csv', ['tables/c.fgb']],
    ['in/a.shp in/a.dbf in/a.shx in/a.prj', ['a.fgb']],
    ['in --from shp', ['a.fgb']],
  ])('%s', async (operands, made) => {
    const path = workplace(files);
    expect([(await run(path, `${operands} --out out --to fgb`)).status, filesIn(path('out'))]).toEqual([0, made]);
  });

  test.each([
    ['in --to fgb', 2, /in\/A\.geojson and in\/a\.shp would both become out\/a\.fgb/],
    ['in/a.shp --to nothing', 2, /no such format/],
    ['in/a.shp --to fgb --where a==', 2, /condition/],
    ['in/a.shp --to fgb --write colour=red', 2, /no option "colour"/],
    ['in/a.shp --to fgb --jobs 0', 2, /--jobs/],
    ['in/*.las --to fgb', 1, /no file matches/],
    ['in/a.shp in/b.shp --to fgb', 1, /in\/b\.shp: no such file/],
    ['in/a.shp --to fgb --report act.mjs', 1, /is no report/],
  ])('%s is refused at the start', async (words, code, message) => {
    const path = workplace({ 'in/a.shp': '', 'in/A.geojson': POINT });
    const { status, stderr } = await run(path, `${words} --out out`);
    expect([status, stderr, existsSync(path('out'))]).toEqual([code, expect.stringMatching(message), false]);
  });

  test.each(['in', 'in/out'])('results in %s are no sources for the next run', async (out) => {
    const path = workplace({ 'in/a.shp': '' });
    await run(path, `in --out ${out} --to mif`);
    const { status, stderr } = await run(path, `in --out ${out} --to mif`);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/Converted 0 sources.*; 1 unchanged\n$/)]);
    expect((await run(path, 'in/a.shp --out in --to shp --overwrite')).stderr).toMatch(/would replace the source/);
  });
});

test('the results are those of convert, with all its flags', async () => {
  const path = workplace({ 'in/a.shp': '' });
  const flags =
    '--bounds 0,40,20,60 --clip --select name --rename name=land --crs EPSG:3035 --limit 9 --write encoding=cp850';
  await run(path, `in --out out --to shp ${flags}`);
  geo(`convert in/a.shp alone/a.shp ${flags}`.split(' '), { cwd: path() });
  const contents = (folder) => filesIn(path(folder)).map((name) => [name, readFileSync(path(`${folder}/${name}`))]);
  expect(contents('out')).toEqual(contents('alone'));
  expect(filesIn(path('out'))).toHaveLength(5);
  for (const to of ['shp.zip', 'geojson.gz', 'FlatGeobuf', 'mlm']) await run(path, `in --out more --to ${to}`);
  for (const name of ['a.shp.zip', 'a.geojson.gz', 'a.fgb', 'a.mlm'])
    expect(JSON.parse(geo(['info', path(`more/${name}`), '--json']).stdout).count).toBe(177);
});

test('the largest go first, and neither a bad file nor a dead thread stops the others', async () => {
  const path = workplace({ 'in/a.act': 'ok', 'in/b.act': 'hoard     ', 'in/c.act': 'exit  ', 'in/d.act': 'bad' });
  const words = 'in --out out --to geojson --plugin ./act.mjs --jobs 1 --report r.jsonl --quiet';
  const { status, stderr } = await run(path, words, { NODE_OPTIONS: '--max-old-space-size=64' });
  expect([status, filesIn(path('out'))]).toEqual([1, ['a.geojson']]);
  expect(readFileSync(path('order.log'), 'utf8')).toBe('b.act c.act d.act a.act ');
  expect(stderr).toMatch(
    /^geo: in\/b\.act.*memory\n.*c\.act.*exit code 3\n.*d\.act: it makes no sense\n.*3 of 4 sources failed\n$/,
  );
  expect(reportIn(path('r.jsonl'))).toMatchObject([
    { source: 'in/a.act', destination: 'out/a.geojson', status: 'converted', count: 1, warnings: [] },
    { status: 'failed', error: { code: 'limit' } },
    { status: 'failed' },
    { status: 'failed', error: { code: 'malformed', message: 'in/d.act: it makes no sense' } },
  ]);
});

describe('running again', () => {
  const again = (path, more = '') => run(path, `in --out out --to shp --report r.jsonl${more}`);

  test('does only what is missing, or whose source or options have changed', async () => {
    const path = workplace({ 'in/a.shp': '', 'in/b.shp': '', 'in/c.shp': '', 'in/d.geojson': POINT });
    await again(path);
    const stamp = statSync(path('out/a.shp')).mtimeMs;
    rmSync(path('out/b.dbf'));
    rmSync(path('in/c.prj'));
    await again(path, ' --jobs 1 --overwrite');
    expect(statuses(path)).toEqual(['unchanged', 'converted', 'converted', 'unchanged']);
    expect([reportIn(path('r.jsonl'))[0].count, statSync(path('out/a.shp')).mtimeMs]).toEqual([177, stamp]);
    expect([existsSync(path('out/b.dbf')), existsSync(path('out/c.prj'))]).toEqual([true, false]);
    await again(path, ' --limit 1');
    expect(reportIn(path('r.jsonl')).map(({ count }) => count)).toEqual([1, 1, 1, 1]);
  });

  test('keeps the old result of a source that has broken, and reports warnings', async () => {
    const path = workplace({ 'in/a.shp': '' });
    await again(path);
    truncateSync(path('in/a.shp'), 5000);
    expect([(await again(path)).status, statSync(path('out/a.shp')).size > 5000]).toEqual([1, true]);
    expect((await again(path, ' --salvage')).stderr).toMatch(/warning: in\/a\.shp/);
    expect(reportIn(path('r.jsonl'))[0].warnings).toMatchObject([{ code: 'salvaged' }]);
  });

  test("never replaces a file that isn't as it wrote it, without --overwrite", async () => {
    const path = workplace({
      'in/a.shp': '',
      'in/b.shp': '',
      'in/c.shp': '',
      'out/a.dbf': 'mine',
      'other/c.geojson': POINT,
    });
    expect((await again(path)).stderr).toMatch(/out\/a\.dbf: the file exists/);
    appendFileSync(path('out/b.prj'), ' ');
    await again(path);
    expect([statuses(path), readFileSync(path('out/a.dbf'), 'utf8')]).toEqual([
      ['failed', 'failed', 'unchanged'],
      'mine',
    ]);
    expect((await run(path, 'other --out out --to shp')).stderr).toMatch(/out\/c\.shp: the file exists/);
    writeFileSync(path('out/a.qix'), 'an index of the old file');
    expect([(await again(path, ' --overwrite')).status, existsSync(path('out/a.qix'))]).toEqual([0, false]);
  });

  test.each(['SIGINT', 'SIGKILL'])('goes on after %s, and leaves no unfinished file', async (signal) => {
    const path = workplace({ 'in/a.act': `ok${' '.repeat(50)}`, 'in/b.act': 'block-once 50000' });
    const words = 'batch in --out out --to geojson --plugin ./act.mjs --jobs 1 --report r.jsonl';
    const first = startGeo(path, words);
    await vi.waitUntil(() => existsSync(path('b.act.log')), 30_000);
    first.kill(signal);
    expect((await first.ended).status).toBe(signal === 'SIGINT' ? 130 : null);
    expect(filesIn(path('out'))).toHaveLength(signal === 'SIGINT' ? 1 : 2);
    await startGeo(path, words).ended;
    expect([statuses(path), filesIn(path('out'))]).toEqual([
      ['unchanged', 'converted'],
      ['a.geojson', 'b.geojson'],
    ]);
  });

  test("works in a plugin's storage", async () => {
    const path = workplace({ 'in/a.shp': '', 'in/b.geojson': POINT });
    const words = 'shelf://in/ --out shelf://out --to shp --plugin ./act.mjs --report r.jsonl';
    await run(path, words, { SHELF: path('/') });
    writeFileSync(path('in/b.geojson'), POINT.replace('1', '3'));
    await run(path, words, { SHELF: path('/') });
    expect([statuses(path), filesIn(path('out')).length]).toEqual([['unchanged', 'converted'], 10]);
  });
});

test('a program can run a batch', async () => {
  const path = workplace({ 'in/a.shp': '', 'in/b.geojson': '{', 'in/c.txt': '' });
  const steps = [];
  const options = {
    out: path('out'),
    to: 'csv',
    bounds: box(-25, 63, -13, 67),
    select: ['name'],
    rename: { name: 'n' },
  };
  const { results, passedOver } = await batch(path('in'), {
    ...options,
    jobs: 1,
    write: { delimiter: ';' },
    onProgress: (progress) => steps.push(progress),
  });
  expect(results).toMatchObject([{ status: 'converted' }, { status: 'failed', error: { code: 'truncated' } }]);
  expect([passedOver, steps.at(-1)]).toEqual([[path('in/c.txt')], { done: 2, total: 2 }]);
  expect(readFileSync(path('out/a.csv'), 'utf8')).toMatch(/^(WKT;n|n;WKT)\r?\n.*Iceland/s);
  await expect(batch(path('in'), { ...options, colour: 1 })).rejects.toThrow(/no option "colour"/);
  await expect(batch(path('in'), { ...options, signal: AbortSignal.abort() })).rejects.toMatchObject({
    code: 'aborted',
  });
});

test("a folder that can't be listed is one failure among the results", async () => {
  const path = workplace({ 'in/a.shp': '', 'in/locked/b.shp': '' });
  // Permissions don't hold for the user that CI runs as.
  const fs = process.getBuiltinModule('node:fs');
  const list = fs.readdirSync;
  const spy = vi.spyOn(fs, 'readdirSync').mockImplementation((folder, options) => {
    if (folder.endsWith('locked/')) throw Object.assign(new Error(), { code: 'EACCES' });
    return list(folder, options);
  });
  const { results } = await batch(path('in'), { out: path('out'), to: 'fgb' }).finally(() => spy.mockRestore());
  expect(results).toMatchObject([
    { error: { message: expect.stringMatching(/locked.*permission denied/) } },
    { count: 177 },
  ]);
});

test('info and convert take a folder as layers, however many files it has', () => {
  const points = Array.from({ length: 60 }, (_, k) => [`in/points/p${k}.geojson`, POINT]);
  const path = workplace({ 'in/a.shp': '', 'in/readme.txt': '', ...Object.fromEntries(points) });
  const info = (...words) => JSON.parse(geo(['info', ...words, '--json'], { cwd: path() }).stdout);
  const { name, format, count, layers } = info('in');
  expect([name, format, count, layers.length, layers[1]]).toMatchObject([
    'in',
    'Folder',
    237,
    61,
    { name: 'points/p0', count: 1 },
  ]);
  expect([info('in', '--layer', 'points/p59').count, info('in/', '--layer', 'a.shp').count]).toEqual([1, 177]);
  for (const made of ['all.gpkg', 'in/all.geojson', 'in/all.geojson'])
    expect(geo(['convert', 'in', made, '--overwrite'], { cwd: path() }).status).toBe(0);
  expect([info('all.gpkg').layers.length, info('all.gpkg').count, info('in/all.geojson').count]).toEqual([
    61, 237, 237,
  ]);
  expect(geo(['info', path('in'), '--layer', 'b']).stderr).toMatch(/no layer "b"; the layers are a, all, points\/p0/);
});

test('a folder of many point clouds becomes one, as if each were named', () => {
  const path = workplace({});
  const names = Array.from({ length: 55 }, (_, k) => `in/${10 + k}.las`);
  geo(['convert', fixture('sample.las'), path(names[0]), '--limit', '20']);
  for (const name of names.slice(1)) copyFileSync(path(names[0]), path(name));
  expect(geo(['convert', 'in', 'folder.laz'], { cwd: path() }).stderr).toContain('Wrote 1100 features');
  geo(['convert', ...names, 'named.laz'], { cwd: path() });
  expect(readFileSync(path('folder.laz'))).toEqual(readFileSync(path('named.laz')));
});

test("a batch of tables shares a shapefile's .prj, and neither removes nor replaces it", async () => {
  const path = workplace({ 'in/a.geojson': POINT });
  const status = async (flags) => (await run(path, `in --out out ${flags}`)).status;
  expect(await status('--to shp --crs EPSG:3857')).toBe(0);
  const prj = readFileSync(path('out/a.prj'), 'utf8');
  expect(await status('--to csv --overwrite')).toBe(1);
  expect(await status('--to csv --crs EPSG:32631 --overwrite')).toBe(1);
  expect(await status('--to csv --crs EPSG:3857')).toBe(0);
  expect(readFileSync(path('out/a.prj'), 'utf8')).toBe(prj);
  expect((await run(path, 'in --out out --to shp --crs EPSG:3857 --write encoding=utf-8')).stderr).toMatch(
    /^Converted 1/,
  );
  expect((await run(path, 'in --out out --to shp')).stderr).toContain('it also said that out/a.csv is in');
  // The table's .prj has changed under it, so the table is no longer done.
  expect(await status('--to csv --crs EPSG:3857')).toBe(1);
});

test("a table's own .prj stays once another file shares it, and is made again if it goes missing", async () => {
  const path = workplace({ 'in/a.geojson': POINT });
  const status = async (flags) => (await run(path, `in --out out ${flags}`)).status;
  for (const format of ['csv', 'tsv']) expect(await status(`--to ${format} --crs EPSG:3857`)).toBe(0);
  expect([await status('--to csv'), existsSync(path('out/a.prj'))]).toEqual([1, true]);
  rmSync(path('out/a.prj'));
  expect([await status('--to tsv --crs EPSG:3857'), existsSync(path('out/a.prj'))]).toEqual([0, true]);
});

test("a batch of tables doesn't remove a .PRJ in capitals", async () => {
  const path = workplace({ 'in/a.geojson': POINT });
  geo('convert in/a.geojson out/a.SHP --crs EPSG:3857'.split(' '), { cwd: path() });
  const { status } = await run(path, 'in --out out --to csv --overwrite');
  expect([status, existsSync(path('out/a.PRJ'))]).toEqual([1, true]);
});

test('a table that is converted again keeps its own .prj', async () => {
  const path = workplace({ 'in/a.geojson': POINT });
  for (const flags of ['', ' --write bom=true']) await run(path, `in --out out --to csv --crs EPSG:3857${flags}`);
  expect(readFileSync(path('out/a.csv'), 'utf8')[0]).toBe('\ufeff');
  expect(filesIn(path('out'))).toEqual(['a.csv', 'a.prj']);
});

test('a batch of tables leaves other files of the same name alone', async () => {
  const path = workplace({ 'in/a.geojson': POINT, 'out/a.shp': 'shapes', 'out/a.tsv': 'mine' });
  expect((await run(path, 'in --out out --to csv --overwrite')).status).toBe(0);
  expect(['csv', 'prj', 'shp', 'tsv'].filter((extension) => !existsSync(path(`out/a.${extension}`)))).toEqual([]);
});
