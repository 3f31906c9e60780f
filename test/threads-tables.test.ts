import { readFileSync } from 'node:fs';
import { createRegistry, fromFeatures, ModelTree, select, wgs84 } from '@geo/core';
import { csv } from '@geo/csv';
import { fgb } from '@geo/fgb';
import { gpkg } from '@geo/gpkg';
import { parquet } from '@geo/parquet';
import { expect, test } from 'vitest';
import { box, line, scratch } from '#testing';

const registry = createRegistry([gpkg, fgb, parquet, csv]);

/** About a megabyte for each thousand. */
function lines(count, propertiesOf) {
  const features = Array.from({ length: count }, (_, k) => ({
    shape: k % 500 ? line(Array.from({ length: 120 }, (_, i) => (i % 2 ? (k % 80) + i / 200 : k / 100))) : null,
    properties: propertiesOf(k),
  }));
  return fromFeatures(features, { crs: wgs84 });
}

async function stored(name, model) {
  const path = scratch()(name);
  await registry.write(model, path);
  return path;
}

const layered = () =>
  stored(
    'a.gpkg',
    new ModelTree({
      roads: lines(5000, (k) => ({ k, name: `é${k}` })),
      few: lines(3, (k) => ({ k })),
      rails: lines(4000, (k) => ({ gauge: k / 4, k })),
    }),
  );

async function convert(path, name, options, query) {
  const to = scratch()(name);
  await using model = await registry.open(path);
  const { count, warnings } = await registry.write(query ? select(model, query) : model, to, options);
  return { count, warnings, bytes: readFileSync(to).toString('latin1') };
}

async function expectSameOnThreads(path, name, options, query) {
  const { bytes, ...report } = await convert(path, name, { ...options, threads: 1 }, query);
  const { bytes: shared, ...sharedReport } = await convert(path, name, { ...options, threads: 3 }, query);
  expect(sharedReport).toEqual(report);
  expect([bytes.length > 1e5, shared === bytes]).toEqual([true, true]);
}

test.each([
  [{}, undefined],
  [{ sort: true }, undefined],
  [{ rowGroupRows: 700 }, { bounds: box(10, 10, 100, 60) }],
])('threads write the same Parquet with %j', async (options, query) => {
  // An indexed FlatGeobuf is always read in parts.
  const values = (k) => ({ k, list: [k], name: k % 7 ? `é${k}` : null });
  await expectSameOnThreads(await stored('a.fgb', lines(7000, values)), 'b.parquet', options, query);
});

test.each(['b.gpkg', 'b.csv', 'b.parquet'])('threads turn a GeoPackage of layers into the same %s', async (name) => {
  const path = await layered();
  await expectSameOnThreads(path, name, {}, name === 'b.csv' ? { where: 'gauge > 9 OR k < 3000' } : undefined);
});

test('the parts of a GeoPackage of layers hold each feature once, and the rest starts at a part', async () => {
  await using model = await registry.open(await layered());
  const keysOf = async (query) => {
    const keys = [];
    for await (const { type, id } of model.features({ ...query, where: 'k > 1' })) keys.push(`${type.name} ${id}`);
    return keys;
  };
  const ranges = [];
  for await (const range of model.split.ranges()) ranges.push(range);
  const parts = await Promise.all(ranges.map((range) => keysOf({ part: { range, isRest: false, seen: [] } })));
  expect(parts.length).toBeGreaterThan(8);
  expect(parts.flat()).toEqual(await keysOf({}));
  expect(await keysOf({ part: { range: ranges[2], isRest: true, seen: [] } })).toEqual(parts.slice(2).flat());
  expect(model.layers.every((layer) => layer.split)).toBe(true);
  model.remove('few');
  expect(model.split).toBeUndefined();
});
