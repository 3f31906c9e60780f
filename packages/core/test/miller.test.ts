import { reproject } from '@geo/core';
import { expect, test } from 'vitest';
import { all, modelOf, point } from '#testing';

test("Miller's projection uses the sphere of equal area, as GDAL does", async () => {
  const model = await modelOf([{ shape: point(123_456, 434_567) }], '+proj=mill +lon_0=10 +R_A +datum=WGS84');
  const [{ shape }] = await all(await reproject(model, 4326));
  expect([shape.x, shape.y]).toEqual([expect.closeTo(11.11026523, 7), expect.closeTo(3.90621243, 7)]);
});
