import { parseCrs, reproject } from '@geo/core';
import { expect, test } from 'vitest';
import { all, modelOf, point } from '#testing';

async function toDegrees(crs, x, y) {
  const codes = [];
  const model = await modelOf([{ shape: point(x, y) }], crs);
  const [{ shape }] = await all(await reproject(model, 4326, { onWarning: ({ code }) => codes.push(code) }));
  return { x: shape.x, y: shape.y, codes };
}
const near = (x, y, codes = []) => ({ x: expect.closeTo(x, 4), y: expect.closeTo(y, 4), codes });
const mercator = (parameter, method = 'Mercator') =>
  `PROJCS["x",GEOGCS["x",DATUM["D_Sphere",SPHEROID["x",6378137,0]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["${method}"],PARAMETER[${parameter}],UNIT["Meter",1]]`;

test("MGI on the Ferro meridian gets Austria's shift in Austria", async () => {
  expect(await toDegrees(4805, 31, 47.5)).toEqual(near(13.332594, 47.499482));
});

test('a withdrawn datum gets the shift of its successor', async () => {
  expect(await toDegrees(31700, 5e5, 5e5)).toEqual(await toDegrees(3844, 5e5, 5e5));
});

test('a shift used outside its area is reported', async () => {
  expect((await toDegrees(4214, 116, 40)).codes).toEqual(['outside-datum']);
  expect((await toDegrees(4267, 260, 40)).codes).toEqual([]);
});

test("Mercator on WGS 84's major sphere is Web Mercator, unless it is scaled", async () => {
  expect((await parseCrs(mercator('"Standard_Parallel_1",0'))).epsg).toBe(3857);
  expect((await toDegrees(mercator('"Standard_Parallel_1",60'), 1e6, 0)).x).toBeCloseTo(17.966306, 5);
  expect((await toDegrees('+proj=merc +R=6378137 +lat_ts=60', 1e6, 0)).x).toBeCloseTo(17.966306, 5);
  const other = mercator('"Auxiliary_Sphere_Type",2', 'Mercator_Auxiliary_Sphere');
  await expect(toDegrees(other, 0, 0)).rejects.toMatchObject({ code: 'crs' });
});

test('spheres are those of PROJ', async () => {
  expect(await toDegrees('+proj=vandg +datum=WGS84', 1e6, 5e6)).toEqual(near(9.590093, 42.301093));
  expect(await toDegrees('+proj=tmerc +lon_0=9 +datum=WGS84 +R=6371000', 1e5, 5e6)).toEqual(
    near(10.270924, 44.959032, ['unknown-datum']),
  );
});

test("Bonne takes WKT 2's name for its parallel, and refuses a point off the map", async () => {
  const bonne = '+proj=bonne +lat_1=60 +datum=WGS84';
  expect((await parseCrs(bonne.replace('lat_1', 'lat_0'))).equals(await parseCrs(bonne))).toBe(true);
  await expect(toDegrees(bonne, 9e7, 9e7)).rejects.toMatchObject({ code: 'crs' });
});
