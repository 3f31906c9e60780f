// The files in fixtures/stored stand for those that users keep. Every version must open them, so never make them anew.
import { openShp } from '@geo/shp';
import { openMlm, openTiles } from '@geo/tiling';
import { expect, test } from 'vitest';
import { all, box, fixture } from '#testing';
import { everyKind } from './every-kind.ts';

const strict = true;
const belgium = { bounds: box(4.3, 50.8, 4.4, 50.9), exact: true };
const content = (features) => features.map(({ shape, properties }) => ({ name: properties.name, shape, properties }));
const byName = (features) => content(features).sort((a, b) => (a.name < b.name ? -1 : 1));
const europe = () => all(openShp(fixture('countries.shp')), { bounds: box(-10, 36, 18, 58) });

test('stored tiles open', async () => {
  await using model = await openTiles(fixture('stored/tiles/europe.summary'), { strict });
  expect(model).toMatchObject({ count: 24, crs: { epsg: 4326 }, descriptor: { tileCount: 5 } });
  expect(byName(await all(model))).toEqual(byName(await europe()));
  expect((await all(model, belgium)).map(String)).toEqual(['Belgium']);
});

test('a stored pyramid opens', async () => {
  await using model = await openMlm(fixture('stored/pyramid/europe.mlm'), { strict });
  expect(model).toMatchObject({ crs: { epsg: 4326 }, ranges: [Infinity, 0.703125, 0.3515625, 0] });
  expect(content(await all(model))).toEqual(content(await europe()));
  const vertices = [];
  for (const precision of [9, 0.5, 0]) {
    const [found] = await all(model, { ...belgium, precision });
    expect(found.properties).toEqual({ name: 'Belgium', iso_n3: '056' });
    vertices.push(found.shape.coords.length / 2);
  }
  expect(vertices).toEqual([4, 5, 15]);
});

test('every stored form of shape and value opens', async () => {
  const whole = ({ id, shape, properties, style, extra }) => ({ id, shape, properties, style, extra });
  expect((await all(openMlm(fixture('stored/pyramid/kinds.mlm'), { strict }))).map(whole)).toEqual(
    everyKind.map(whole),
  );
});
