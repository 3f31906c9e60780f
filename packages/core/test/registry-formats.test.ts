import { createRegistry, VectorModel } from '@geo/core';
import { expect, test } from 'vitest';

test('a reader is told the formats of its registry, unless the caller names others', async () => {
  const given = [];
  const open = async (_source, { formats }) => {
    given.push(formats);
    return new VectorModel();
  };
  const registry = createRegistry([{ name: 'List', extensions: ['list'], open }]);
  await registry.open('a.list');
  await registry.open('a.list', { formats: [] });
  expect(given).toEqual([registry.formats, []]);
});
