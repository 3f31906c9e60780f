// The packages together, as an application uses them.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createFeature, createRegistry, IndexedModel, load, MemoryStorage, reproject, select } from '@geo/core';
import { geojson, openGeoJson, writeGeoJson } from '@geo/geojson';
import { openShp, shp, writeShp } from '@geo/shp';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fixture, modelOf, point, scratch } from '#testing';

const registry = createRegistry([shp, geojson]);
const bounds = box(134, -26, 135, -25);

test('open a zip, query it, write it and load it', async () => {
  const path = scratch();
  const countries = await openShp(fixture('countries.shp'));
  await writeShp(countries, path('countries.zip'));
  await countries.close();

  const zipped = await openShp(path('countries.zip'));
  const names = [];
  for await (const country of zipped.features({ bounds })) names.push(country.get('name'));
  await writeGeoJson(zipped, path('countries.geojson'));
  const indexed = await load(zipped);
  await zipped.close();
  expect([names, indexed.search({ bounds }).map(String)]).toEqual([['Australia'], ['Australia']]);
  expect(JSON.parse(readFileSync(path('countries.geojson'), 'utf8')).features).toHaveLength(177);
});

test('a model that is built in memory can be written', async () => {
  const model = new IndexedModel();
  model.add(createFeature({ shape: point(1, 2), properties: { name: 'a' } }));
  const storage = new MemoryStorage();
  await registry.write(model, 'a.shp', { storage });
  expect((await all(registry.open('a.shp', { storage })))[0].properties).toEqual({ name: 'a' });
});

describe('the registry picks a format', () => {
  const json = '{"type":"Point","coordinates":[1,2]}';

  test('by extension, by what a zip holds, and else by first bytes', async () => {
    const storage = new MemoryStorage({
      'a.JSON': 'anything',
      'b.txt': json,
      c: readFileSync(fixture('countries.shp')),
      'd.txt': 'plain',
    });
    await registry.write(await modelOf([{}]), 'e.geojson.zip', { storage });
    const found = await Promise.all(storage.names.map((name) => registry.readerFor(name, { storage })));
    expect(found).toEqual([geojson, geojson, shp, undefined, geojson]);
    expect((await failure(registry.open('d.txt', { storage }))).message).toMatch(
      /^d\.txt: unknown format; these can be read: shp/,
    );
    expect(['a.zip', 'a.geojsonl.gz', 'a.xyz'].map((name) => registry.writerFor(name))).toEqual([
      shp,
      geojson,
      undefined,
    ]);
  });

  test('by first bytes among those that share an extension', async () => {
    const topo = {
      name: 'Topo',
      extensions: ['json'],
      detect: (head) => Buffer.from(head).includes('Topology'),
      open: openGeoJson,
    };
    const both = createRegistry([topo, geojson]);
    expect(await both.readerFor(new File([json], 'a.json'))).toBe(geojson);
    expect(await both.readerFor(new File(['{"type":"Topology"}'], 'a.json'))).toBe(topo);
  });
});

describe('saving', () => {
  test.each(['a.shp', 'a.geojson', 'a.geojsonl.gz'])('%s keeps its encoding and CRS', async (name) => {
    const path = scratch()(name);
    const options = { encoding: 'windows-1251' };
    await registry.write(
      await modelOf([{ shape: point(7_400_000, 6_200_000), properties: { name: 'Москва' } }], 28407),
      path,
      { ...options, crs: 'keep' },
    );
    const source = await registry.open(path, name === 'a.shp' ? {} : options);
    const model = await load(source);
    model.at(0).set('name', 'Тверь');
    model.add(model.descriptor.dataType.create({ name: 'Тула' }));
    expect(registry.canSave(model)).toBe(true);
    await registry.save(model);
    await source.close();
    const saved = await registry.open(path, name === 'a.shp' ? {} : options);
    expect([saved.descriptor.encoding, saved.crs.epsg, (await all(saved)).map(String)]).toEqual([
      'windows-1251',
      28407,
      ['Тверь', 'Тула'],
    ]);
    await saved.close();
  });

  test('a part of a file is never saved over the whole', async () => {
    const path = scratch();
    cpSync(fixture(''), path(), { recursive: true });
    const whole = await openShp(path('countries.shp'));
    await writeShp(whole, path('packed.zip'));
    writeFileSync(path('lines.geojson'), '{"type":"Feature","properties":{"a":1},"geometry":null}');
    const parts = [
      select(whole, { limit: 1 }),
      await load(whole, { bounds }),
      await reproject(whole, 3857),
      await openShp(path('countries.shp'), { fields: ['name'] }),
      await openShp(path('packed.zip')),
      await openGeoJson(path('lines.geojson'), { attributes: false }),
      await openShp(readFileSync(path('countries.shp'))),
      new IndexedModel(),
    ];
    for (const part of parts)
      expect([registry.canSave(part), (await failure(registry.save(part))).code]).toEqual([false, 'refused']);
    for (const part of parts) await part.close();
  });
});
