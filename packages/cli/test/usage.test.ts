import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { fixture, geo, geoBin, root, scratch } from '#testing';

const countries = fixture('countries.shp');

test.each([
  [['--write', 'decimls=2'], /no option "decimls" for GeoJSON; it has decimals,/],
  [['--read', 'everyNthVertex=2'], /no option "everyNthVertex" for SHP/],
  [['--read', 'signal=1'], /no option "signal"/],
  [['--write', 'pretty=maybe'], /pretty takes true or false/],
  [['--write', 'decimals=two'], /decimals takes a number/],
  [['--where', "name = 'Chile'", '--where', "name = 'Peru'"], /--where may be given only once/],
  [['--port', '1'], /--port does not apply/],
  [['--to', 'zip'], /ends in \.zip/],
  [['--source-crs', 'EPSG:3857', '--bounds', '9,0,-9,5'], /minX above maxX/],
  [['--plugin', './none.js'], /none\.js: can't load the plugin: no such file/],
])('%j is bad usage', (flags, message) => {
  const { status, stdout, stderr } = geo(['convert', countries, '-', ...flags]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('a switch that is turned off in any spelling is off', () => {
  const path = scratch()('a.geojson');
  writeFileSync(path, 'old');
  for (const no of ['no', 'False', '0'])
    expect(geo(['convert', countries, path, '--write', `overwrite=${no}`]).status).toBe(1);
  expect(readFileSync(path, 'utf8')).toBe('old');
});

test('a list may be given with commas, and --to counts for more than the extension', () => {
  const path = scratch()('a.geojsonl');
  geo(['convert', countries, path, '--read', 'fields=name', '--to', 'geojson', '--limit', '1']);
  expect(JSON.parse(readFileSync(path, 'utf8')).features[0].properties).toEqual({ name: 'Fiji' });
});

test('a file by itself is the layer of its own name and no other', () => {
  expect(geo(['info', countries, '--layer', 'Countries']).status).toBe(0);
  expect(geo(['info', countries, '--layer', 'roads']).stderr).toMatch(/no layer "roads"; the layers are countries/);
});

test("a shapefile's table is not replaced by one of another length", () => {
  const path = scratch();
  geo(['convert', countries, path('a.shp')]);
  const table = readFileSync(path('a.dbf'));
  expect(geo(['convert', path('a.shp'), path('a.dbf'), '--overwrite', '--limit', '1']).stderr).toMatch(
    /table of 177 shapes/,
  );
  expect(readFileSync(path('a.dbf'))).toEqual(table);
  expect(geo(['convert', path('a.shp'), path('a.dbf'), '--overwrite', '--select', 'name']).status).toBe(0);
});

test('statistics keep every digit of large whole numbers', () => {
  const input = ['1734567890123', '9007199254740993']
    .map((n) => `{"type":"Feature","properties":{"n":${n}},"geometry":null}`)
    .join('\n');
  expect(geo(['info', '-', '--stats'], { input }).stdout).toMatch(/1734567890123 +9007199254740993/);
  expect(JSON.parse(geo(['info', '-', '--stats', '--json'], { input }).stdout).stats.n).toMatchObject({
    min: 1734567890123,
    max: '9007199254740993',
  });
});

test('a closed standard error does not stop a conversion that warns', async () => {
  const path = scratch();
  const child = spawn(process.execPath, [geoBin, 'convert', fixture('sample.mif'), path('a.geojson')]);
  child.stderr.destroy();
  expect((await once(child, 'exit'))[0]).toBe(0);
  expect(readdirSync(path())).toEqual(['a.geojson']);
});

test('a signal ends the command while nobody reads its output', async () => {
  const child = spawn(process.execPath, [geoBin, 'convert', countries, '-', '--write', 'pretty=true']);
  await once(child.stdout, 'readable');
  await setTimeout(50);
  child.kill('SIGTERM');
  expect((await once(child, 'exit'))[0]).toBe(143);
});

describe('a plugin that is a package of ES modules with its own copy of core', () => {
  function run(...words) {
    const path = scratch();
    const put = (name, text) => writeFileSync(path(`node_modules/visits/${name}`), text);
    mkdirSync(path('node_modules/visits'), { recursive: true });
    cpSync(`${root}/packages/core/dist/node`, path('node_modules/visits/core'), { recursive: true });
    put('package.json', '{ "type": "module", "exports": { ".": { "import": "./main.js" } } }');
    put(
      'main.js',
      `import { createDataType, createModel, Feature, parseCrs, types, writeModel } from './core/index.js';
      const dataType = createDataType('Visit', [{ name: 'who', type: types.string }, { name: 'day', type: types.date }]);
      export default { name: 'Visits', extensions: ['visits'],
        open: async () => createModel({
          descriptor: { format: 'Visits', displayName: 'visits', dataType }, crs: await parseCrs(3857),
          async *scan() { yield [new Feature(dataType, { kind: 'point', x: 111319.5, y: 0 }, ['a', '2024-05-17'])]; },
        }),
        write: (model, destination, options) => writeModel(model, destination, options, { extension: 'visits' }, async (output) => {
          const file = await output.create();
          for await (const batch of output.batches()) file.text(batch.join());
        }),
      };`,
    );
    return geo([...words, '--plugin', 'visits'], { cwd: path() });
  }

  test('can be read, selected from and reprojected', () => {
    const { stdout } = run('convert', 'a.visits', '-', '--select', 'day', '--where', "who = 'a'", '--decimals', '3');
    expect(JSON.parse(stdout).features).toEqual([
      { type: 'Feature', properties: { day: '2024-05-17' }, geometry: { type: 'Point', coordinates: [1, 0] } },
    ]);
    expect(run('info', 'a.visits').stdout).toMatch(/EPSG:3857.*day +date/s);
  });

  test('can be written', () => {
    expect(
      run('convert', countries, '-', '--to', 'visits', '--select', 'name', '--limit', '1', '--crs', 'EPSG:3857').stdout,
    ).toBe('Fiji');
  });
});

test('"geo formats FORMAT" has a line of help for every option of every format', () => {
  const described = JSON.parse(geo(['formats', '--json']).stdout).map(({ name }) =>
    JSON.parse(geo(['formats', name, '--json']).stdout),
  );
  const options = described.flatMap(({ name, read, write }) =>
    [read ?? [], write ?? []].flat().map((one) => ({ ...one, of: name })),
  );
  expect([options.length > 80, options.filter(({ help }) => !help)]).toEqual([true, []]);
  expect(geo(['formats', '.tsv']).stdout).toMatch(
    /^CSV: \.csv \.tsv\n\nOptions for --read:.*--write:.*\n {2}bom=true\|false +\w/s,
  );
  expect(geo(['formats', 'svg']).stdout).toContain("It can't be read.");
});

test.each([
  ['covnert countries.shp a.shp', 'convert'],
  ['convert countries.shp - --wehre a', '--where'],
  ['convert countries.shp - --to goejson', 'geojson'],
  ['convert countries.shp - --write prety=true', 'pretty'],
  ['convert countries.shp - --rename nmae=n', 'name'],
  ['info countries.shp --select ISO', 'iso_n3'],
  ['info countries.shp --where NAME=1', 'name'],
  ['info countries.shp --layer countrys', 'countries'],
  ['info sample.gdf --layer Railwasy', 'Railways'],
  ['formats parqet', 'parquet'],
  ['info countries.shp --select population', undefined],
])('geo %s suggests %s', (words, meant) => {
  const { status, stderr } = geo(words.split(' '), { cwd: fixture('') });
  expect([status > 0, /did you mean "(.*?)"/.exec(stderr)?.[1]]).toEqual([true, meant]);
});

test.each(['zip', 'gpkg', 'pmtiles'])('a mistyped layer of a .%s gets the nearest match', (extension) => {
  const path = scratch();
  geo(['convert', fixture('cities.csv'), path(`cities.${extension}`)]);
  expect(geo(['info', path(`cities.${extension}`), '--layer', 'citys']).stderr).toContain('did you mean "cities"');
});
