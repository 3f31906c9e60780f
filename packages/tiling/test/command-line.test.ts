import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fixture, geo, scratch } from '#testing';

const countries = fixture('countries.shp');
const info = (...args) => JSON.parse(geo(['info', '--json', ...args]).stdout);
const lines = (...args) =>
  geo(['convert', ...args, '-', '--to', 'geojsonl'])
    .stdout.split('\n')
    .sort();

test('geo tile writes tiles that other commands read as the source', () => {
  const path = scratch();
  const { status, stderr } = geo(['tile', countries, path('out/c.shp'), '--max-bytes', '50000']);
  expect([status, stderr]).toEqual([0, expect.stringContaining('Wrote 177 features')]);
  expect(lines(path('out/c.summary'))).toEqual(lines(countries));
  expect(geo(['tile', countries, path('out/c.shp')]).status).toBe(1);
  const narrow = ['--bounds', '0,40,20,55', '--where', "name LIKE 'B%'"];
  expect(geo(['tile', countries, path('out/c.shp'), '--overwrite', ...narrow]).status).toBe(0);
  expect(info(path('out/c.summary'))).toMatchObject({ count: 2, details: { tileCount: 1 } });
  expect(existsSync(path('out/c_1_1_1.dbf'))).toBe(false);
});

test('geo pyramid writes levels that --precision picks from', () => {
  const path = scratch();
  expect(geo(['pyramid', countries, path('c.mlm'), '--levels', '4']).status).toBe(0);
  expect(info(path('c.mlm')).details.levels).toHaveLength(4);
  expect(lines(path('c.mlm'))).toEqual(lines(countries));
  geo(['convert', path('c.mlm'), path('coarse.shp'), '--precision', '5']);
  expect(statSync(path('coarse.shp')).size).toBeLessThan(statSync(countries).size / 3);
});

test('a picture takes the level that suits its size', () => {
  const path = scratch();
  geo(['pyramid', countries, path('c.mlm')]);
  const drawn = (width) => geo(['convert', path('c.mlm'), path(`${width}.svg`), '--write', `width=${width}`]).stderr;
  // Luxembourg is smaller than a pixel of the first.
  expect([drawn(200), drawn(4000)]).toEqual([expect.stringContaining(' 176 '), expect.stringContaining(' 177 ')]);
});

test('tiles of a plugin open', () => {
  const path = scratch();
  const core = new URL('../../core/dist/node/index.js', import.meta.url);
  writeFileSync(
    path('xy.mjs'),
    `import { readFileSync } from 'node:fs';
    import { createFeature, VectorModel } from '${core}';
    export default { name: 'XY', extensions: ['xy'], async open(name) {
      const [x, y] = readFileSync(name, 'utf8').split(' ').map(Number);
      return new VectorModel({ elements: [createFeature({ shape: { kind: 'point', x, y } })] });
    } };`,
  );
  writeFileSync(path('a.xy'), '3 4');
  writeFileSync(path('a.summary'), 'tileCount=1\ntile.0.source=a.xy\ntile.0.bounds=0,0,9,9\ntile.0.elements=1');
  expect(geo(['convert', path('a.summary'), path('a.json'), '--plugin', path('xy.mjs'), '--quiet']).stderr).toBe('');
  expect(JSON.parse(readFileSync(path('a.json'), 'utf8')).features[0].geometry.coordinates).toEqual([3, 4]);
});

test.each([
  ['tile', 'c.shp', '--max-bytes', '0'],
  ['tile', 'c.geojson'],
  ['pyramid', 'c.mlm', '--levels', '0'],
])('geo %s to %s %s is bad usage', (command, name, ...flags) => {
  expect(geo([command, countries, scratch()(name), ...flags]).status).toBe(2);
});
