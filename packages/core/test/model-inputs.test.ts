import { createDataType, createFeature, createModel, IndexedModel, types, VectorModel } from '@geo/core';
import { expect, test } from 'vitest';
import { all, box, fc, point } from '#testing';

const descriptor = { format: 'Test', displayName: 'Test' };
const feature = (properties = {}) => createFeature({ shape: point(1, 2), properties });

test('a scan that gives no arrays of features is an error, not an empty model', async () => {
  for (const given of [feature(), [{ shape: point(1, 2), properties: {} }], undefined]) {
    await expect(all(createModel({ descriptor, scan: () => [given] }))).rejects.toThrow(/arrays of features/);
  }
  expect(await all(createModel({ descriptor, scan: async () => [[], [feature()]] }))).toHaveLength(1);
});

test('null means absent, and other wrong members are refused at once', () => {
  const model = createModel({ descriptor: { ...descriptor, dataType: null }, crs: null, bounds: null, count: null });
  expect([model.descriptor.dataType.isOpen, model.crs, model.bounds, model.count]).toEqual([
    true,
    undefined,
    undefined,
    undefined,
  ]);
  expect(createFeature({ properties: null }).properties).toEqual({});
  expect(() => createModel({ descriptor, crs: 'EPSG:4326' })).toThrow(/parseCrs/);
  expect(() => new VectorModel({ crs: 4326 })).toThrow(/parseCrs/);
  expect(() => new VectorModel([feature()])).toThrow(/elements/);
  expect(() => createFeature({ shape: { type: 'Point', coordinates: [1, 2] } })).toThrow(/kind/);
});

test('the copy of an untyped feature still takes any property', () => {
  const original = feature({ a: 1 });
  const copy = original.withShape(null);
  copy.set('b', 2);
  expect([original.properties, copy.properties]).toEqual([{ a: 1 }, { a: 1, b: 2 }]);
});

test('a visitor meets neither what it adds nor what it removes', () => {
  const model = new IndexedModel({ elements: [feature(), feature()] });
  expect(model.visit({ limit: 99 }, () => model.add(feature()))).toBe(2);
  expect(model.visit({ bounds: box(0, 0, 9, 9) }, () => model.clear())).toBe(1);
});

test('places follow any run of edits', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.nat(), { freq: 2 }), { size: 'large', maxLength: 80 }), (edits) => {
      const list = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((k) => -1 - k);
      const model = new VectorModel({ elements: list });
      for (const [k, edit] of edits.entries()) {
        if (edit !== null && list.length) model.remove(list.splice(edit % list.length, 1)[0]);
        else model.add(list[list.push(k) - 1]);
        expect(list.map((_, place) => model.at(place))).toEqual(list);
        expect(list.map((element) => model.indexOf(element))).toEqual([...list.keys()]);
        expect([model.at(-1), model.at(list.length), model.indexOf(0.5)]).toEqual([list.at(-1), undefined, -1]);
      }
    }),
  );
});

test('removing by place is not quadratic', () => {
  const model = new VectorModel({ elements: Array(200_000).keys() });
  while (model.count) model.remove(model.at(0));
  expect(model.at(0)).toBeUndefined();
});

test('DATE and TIMESTAMP compare instants, however they are spelled', () => {
  const times = ['2020-01-01T08:00:00.000Z', '2020-01-01T10:00:00+02:00', '2020-01-01T08:00:00', '2020-01-01', 'soon'];
  const model = new VectorModel({ elements: times.map((t) => feature({ t })) });
  const found = (where) => model.search({ where }).map((match) => match.get('t'));
  expect(found("t = TIMESTAMP('2020-01-01T08:00:00Z')")).toEqual(times.slice(0, 3));
  expect(found("t >= DATE('2020-01-01')")).toEqual(times.slice(0, 4));
  for (const text of ["'1/2/2020'", "'2020-13-01'", '2020', ''])
    expect(() => found(`t > DATE(${text})`)).toThrow(/ISO/);
});

test('a list is not compared with one value', () => {
  const dataType = createDataType('T', [{ name: 'refs', type: types.string, collection: 'list' }]);
  expect(() => new VectorModel({ descriptor: { dataType } }).search({ where: "refs = 'a'" })).toThrow(/list/);
});

test('a name that no feature of an untyped model has is an error', async () => {
  const model = createModel({ descriptor, scan: () => [[feature({ a: 1 })], [feature({ b: 2 })]] });
  await expect(all(model, { where: 'c = 1' })).rejects.toThrow('no property "c"; the properties are a, b');
  expect(await all(model, { where: 'b = 1' })).toEqual([]);
});
