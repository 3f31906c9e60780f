import { readFileSync } from 'node:fs';
import { createRegistry, ModelTree } from '@geo/core';
import { GdfFeature, gdf, openGdf } from '@geo/gdf';
import { gzipSync, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fixture, geo, scratch } from '#testing';
import { makeGdf } from '../../../tools/bench/make-gdf.js';
import {
  bytes,
  END,
  file,
  header,
  ROAD,
  read,
  section,
  sheet,
  snapshot,
  TEXT_DEFINITIONS,
  TOPOLOGY,
} from './helpers.js';

const path = fixture('sample.gdf');
const sample = readFileSync(path, 'latin1');
const namesOf = (tree) => [...tree.children.keys()];

describe('the tree', () => {
  test('is dataset, layers, sections, each with its descriptor', async () => {
    const town = await openGdf(path, { strict: true });
    const roads = town.get('Roads and ferries');
    expect(namesOf(town)).toEqual([
      'Administrative areas',
      'Land cover and use',
      'Waterways',
      'Railways',
      'Roads and ferries',
      'Services',
    ]);
    expect(town.descriptor).toMatchObject({
      format: 'GDF',
      level: 'dataset',
      title: 'Alderbridge',
      datasetId: 1,
      supplier: 'geo',
      version: '3.0',
      date: '260101',
    });
    expect(roads.descriptor).toMatchObject({ level: 'layer', displayName: 'Roads and ferries', themes: [41] });
    expect(roads.get('2').descriptor).toMatchObject({ level: 'section', sectionId: 2, region: 'Eastbank' });
    expect([town.count, roads.count, roads.get('2').crs.epsg]).toEqual([125, 106, 4326]);
    expect(town.get('Services').descriptor.dataType.properties.map(String)).toEqual([
      'featureClass',
      'className',
      'ON',
    ]);
    expect((await all(town)).every((feature) => feature instanceof GdfFeature)).toBe(true);
  });

  test('answers windows as a pass over all features would', async () => {
    const town = await openGdf(path);
    const features = await all(town);
    for (const bounds of [
      box(5.396, 52.101, 5.398, 52.103),
      box(5.4, 52.1, 5.41, 52.101),
      box(0, 0, 1, 1),
      box(0, 0, 90, 90),
    ]) {
      const touches = ({ bounds: b }) =>
        b.minX <= bounds.maxX && b.maxX >= bounds.minX && b.minY <= bounds.maxY && b.maxY >= bounds.minY;
      expect((await all(town, { bounds })).map(({ id }) => id)).toEqual(features.filter(touches).map(({ id }) => id));
    }
    expect((await all(town, { where: "ON = 'Café du Pont'" })).map(({ className }) => className)).toEqual([
      'Restaurant',
    ]);
  });

  test('follows a theme map, in which a class beats its theme', async () => {
    const town = await openGdf(path, { themes: { Network: [41, 42], Junctions: [4120], Empty: [99] } });
    expect([...town.children].map(([name, { count }]) => `${name} ${count}`)).toEqual([
      'Network 65',
      'Junctions 42',
      'Other 18',
    ]);
    expect(namesOf(await openGdf(path, { themes: false }))).toEqual(['All features']);
  });

  test.each(['Roads and ferries', 'roads-and-ferries', 'roads', 41])('the layer %s', async (layer) => {
    const roads = await openGdf(path, { layer });
    expect([roads.descriptor.displayName, roads.count]).toEqual(['Roads and ferries', 106]);
  });

  test('a section of a layer, and layers that are not there', async () => {
    expect(namesOf(await openGdf(path, { layer: 'roads/2' }))).toEqual(['2']);
    expect((await failure(openGdf(path, { layer: 'r' }))).code).toBe('ambiguous');
    expect((await failure(openGdf(path, { layer: 'roads/3' }))).code).toBe('not-found');
    expect((await failure(openGdf(path, { layer: 'x' }))).reason).toMatch(/no layer "x"; the layers are Admin/);
  });

  test('has a level more for several datasets', async () => {
    const town = (id) => [`0201${id}`, `0202ENGLand ${id.trim()}`, section(), TOPOLOGY, ROAD];
    const text = bytes(sheet(header(), ...town('       724'), ...town('                 62020260101'), END));
    const volume = await openGdf(text);
    expect([volume.descriptor.level, namesOf(volume), volume.count]).toEqual(['volume', ['724', '620'], 6]);
    expect(volume.get('724').descriptor.title).toBe('Land 724');
    const counts = ['roads', '620', '620/roads/1'].map(async (layer) => (await openGdf(text, { layer })).count);
    expect(await Promise.all(counts)).toEqual([6, 3, 3]);
  });

  test('joins a section that goes on in the next volume of the same file', async () => {
    const start = [header(), '0201       724', section()];
    const { model, get, codes } = await read(sheet(...start, TOPOLOGY, END.replace(/0$/, '1'), ...start, ROAD, END));
    expect([model.descriptor.level, get(3).shape.y, codes]).toEqual(['dataset', 4, []]);
  });

  test('needs no headers, and no features', async () => {
    const { model } = await read(sheet(TOPOLOGY, ROAD, END), { scale: 0.001, strict: true });
    expect(model.get('Roads and ferries/1').bounds).toEqual(box(1, 0.5, 3, 4));
    const empty = (await read(sheet(header(), END))).model;
    expect([empty.count, empty.bounds, empty instanceof ModelTree]).toEqual([0, undefined, true]);
  });
});

describe('packed files', () => {
  const registry = createRegistry([gdf]);

  test('gzip and zip, in which layer still means a layer of the tree', async () => {
    const packed = [
      new File([gzipSync(bytes(sample))], 'town.gdf.gz'),
      new File([zipSync({ 'town.gdf': bytes(sample) })], 'town.gdf.zip'),
      zipSync({ 'data/TOWN.GDF': bytes(sample), 'readme.txt': bytes('x') }),
      bytes(sample),
    ];
    for (const source of packed) expect((await registry.open(source, { layer: 'services' })).count).toBe(7);
  });

  test('entry picks one of several files', async () => {
    const zip = zipSync({ 'town.gdf': bytes(sample), 'road.gdf': bytes(file(TOPOLOGY, ROAD)) });
    expect((await failure(openGdf(zip))).reason).toMatch(/entry option .*town, road/);
    expect((await failure(openGdf(zip, { entry: 'x' }))).reason).toMatch(/no entry "x"/);
    expect((await openGdf(zip, { entry: 'road', layer: 'roads' })).count).toBe(3);
    expect((await registry.open(zip, { entry: 'road', layer: 'roads' })).count).toBe(3);
  });
});

describe('files as people save them', () => {
  test.each([
    ['CR LF', bytes(sample.replaceAll('\n', '\r\n'))],
    ['CR', bytes(sample.replaceAll('\n', '\r'))],
    ['no line ends', bytes(sample.replaceAll('\n', ''))],
    ['no line ends, in UTF-8', bytes(sample.replaceAll('\n', ''), 'utf8')],
    ['no last line end', bytes(sample.trimEnd())],
    ['blank lines and filler', bytes(`\n${sample.replaceAll('\n', `\n\n${' '.repeat(79)}0\n  \n`)}`)],
    ['trailing spaces', bytes(sample.replaceAll('\n', ' \t\n'))],
    ['Ctrl-Z', bytes(`${sample}\x1a`)],
    ['zeros at the end', bytes(sample + '\0'.repeat(500))],
    ['UTF-8 under the old header', bytes(sample, 'utf8')],
    ['UTF-8 with a mark', bytes(`\ufeff${sample}`, 'utf8')],
    ['UTF-16', bytes(`\ufeff${sample}`, 'utf16le')],
    ['UTF-16 BE without a mark', Buffer.from(sample, 'utf16le').swap16()],
  ])('%s', async (_, content) => {
    expect(snapshot(await read(content, { strict: true }))).toEqual(snapshot(await read(sample)));
  });

  const named = (charset, name) =>
    sheet(
      header('Test', '3.0', charset),
      section(),
      TEXT_DEFINITIONS,
      '51         1     7314    0    1         1',
      '44         1                1ON     1',
      `41         1     ENG${name}`,
      END,
    );

  test('the header names the character set, and the option overrules it', async () => {
    const text = named('ISO-8859-5', '\xbc\xd8\xe0');
    expect(String((await read(text)).get(1))).toBe('Мир');
    const { get, model } = await read(text, { encoding: 'latin1' });
    expect([String(get(1)), model.descriptor.encoding]).toEqual(['¼Øà', 'windows-1252']);
  });

  test('a character set that is not named is guessed', async () => {
    const { get, codes } = await read(named('', 'Caf\xe9'));
    expect([String(get(1)), codes]).toEqual(['Café', ['guessed-encoding']]);
  });

  test('columns may be bytes of UTF-8, with a line end within a character', async () => {
    const { get, codes } = await read(named('UTF-8', `${'x'.repeat(58)}\xc3\n00\xa9!`));
    expect([String(get(1)), codes]).toEqual([`${'x'.repeat(58)}é!`, []]);
  });

  test('columns may be characters, also before further fields', async () => {
    const records =
      '51         1     7314    0    1         1\n44         1                2HN     東京𠀋      NL     3';
    const text = file(records.replace('𠀋', '#'))
      .replace('#', '𠀋')
      .replace('      NL', '       NL')
      .replace(' 0\n99', '0\n99');
    expect((await read(bytes(text, 'utf8'))).get(1).properties).toMatchObject({ HN: '東京𠀋', NL: 3 });
  });
});

test('a generated network of many chunks is read whole, with any line ends', async () => {
  const big = scratch()('big.gdf');
  await makeGdf(big, 3000);
  const text = readFileSync(big, 'latin1');
  for (const lineEnd of ['\n', '\r\n', '']) {
    const { features } = await read(text.replaceAll('\n', lineEnd), { strict: true });
    const roads = features.filter((feature) => feature.featureClass === 4110);
    expect(roads).toHaveLength(3000);
    expect(roads.every((road) => road.shape.coords.at(-1) === road.to.shape.y && road.get('ON'))).toBe(true);
    const cut = await failure(read(text.replaceAll('\n', lineEnd).slice(0, -40)));
    expect(cut.line).toBe(text.length / 81);
  }
});

test('the command line converts all layers or one, and shows the tree', () => {
  const convert = (...flags) => JSON.parse(geo(['convert', path, '-', ...flags]).stdout).features;
  expect(convert()).toHaveLength(125);
  expect(convert('--layer', 'railways')).toMatchObject([
    { id: expect.any(Number), properties: { featureClass: 4210, className: 'Railway element', ON: 'Valley Line' } },
  ]);
  const { layers, details } = JSON.parse(geo(['info', path, '--json']).stdout);
  expect([layers.at(-1).name, layers.at(-1).layers.length, details.coordinates.scale]).toEqual(['Services', 2, 1e-5]);
});
