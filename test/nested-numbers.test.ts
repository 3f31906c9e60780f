import { createRegistry, MemoryStorage } from '@geo/core';
import { csv } from '@geo/csv';
import { geojson } from '@geo/geojson';
import { parquet } from '@geo/parquet';
import { expect, test } from 'vitest';
import { modelOf, point } from '#testing';

const registry = createRegistry([csv, geojson, parquet]);

test.each([
  ['geojson', 'not-finite'],
  ['parquet', 'not-finite'],
  ['csv', 'non-finite'],
])('a .%s warns of NaN and infinities inside lists and objects', async (extension, code) => {
  const warningsOf = async (v) => {
    const model = await modelOf([{ shape: point(1, 2), properties: { v } }], 4326);
    return (await registry.write(model, `a.${extension}`, { storage: new MemoryStorage() })).warnings;
  };
  expect(await warningsOf([1, Number.NaN, { deep: Float64Array.of(Infinity) }])).toMatchObject([{ code, count: 2 }]);
  expect(await warningsOf([1, null])).toEqual([]);
});
