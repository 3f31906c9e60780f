import { createFeature, IndexedModel, reproject, wgs84 } from '@geo/core';
import { expect, test } from 'vitest';

test('label points and label lines move with the shape', async () => {
  const place = { x: 10, y: 50 };
  const style = { labelPoint: place, members: [undefined, { labelLine: { ...place, arrow: true } }] };
  const model = new IndexedModel({ crs: wgs84 });
  model.add(createFeature({ shape: { kind: 'point', ...place }, style }));
  const { value } = await (await reproject(model, 3857)).features()[Symbol.asyncIterator]().next();
  const { x, y } = value.shape;
  expect(x).toBeCloseTo(1113194.908, 2);
  expect(value.style).toEqual({ labelPoint: { x, y }, members: [undefined, { labelLine: { x, y, arrow: true } }] });
});
