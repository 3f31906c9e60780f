import { parseCrs, toProjJson } from '@geo/core/plugin';
import { expect, test } from 'vitest';
import { failure, gdal, gdalTest } from '#testing';

/** One of each method and variant, with feet, grads and other meridians among them. */
const CODES = [
  4326, 4258, 4807, 3857, 32631, 28992, 31370, 2263, 27572, 5070, 3035, 3395, 3994, 3031, 5041, 2056, 3375, 29873, 5514,
  2065, 2053, 27200, 6933, 4087, 8857, 3068, 5880, 8441, 6247,
];
/** Without the codes of CRSs, so that only the definition counts. */
const withoutIds = (json) =>
  JSON.stringify(json, (_, value) => (value?.coordinate_system ? { ...value, id: undefined } : value));

test.each(CODES)('EPSG:%i comes back from its definition', async (code) => {
  const crs = await parseCrs(code);
  const json = await toProjJson(crs);
  expect(json.id).toEqual({ authority: 'EPSG', code });
  expect((await parseCrs(withoutIds(json))).equals(crs)).toBe(true);
});

test('heights, shifts and local planes are kept', async () => {
  const again = async (input) => parseCrs(JSON.stringify(await toProjJson(await parseCrs(input))));
  expect(await again('EPSG:28992+5709')).toMatchObject({ epsg: 28992, vertical: { epsg: 5709 } });
  const { datum } = await again('+proj=tmerc +lon_0=7 +ellps=bessel +towgs84=1,2,3,0.4,0.5,0.6,7');
  expect(datum.toWgs84).toEqual([1, 2, 3, 0.4, 0.5, 0.6, 7].map((value) => expect.closeTo(value, 8)));
  expect(await again('LOCAL_CS["site",UNIT["foot",0.3048]]')).toMatchObject({ kind: 'local', unit: { size: 0.3048 } });
});

test('an id alone will do', async () => {
  expect((await parseCrs('{"id":{"authority":"OGC","code":"CRS84"}}')).epsg).toBe(4326);
});

test.each([
  '{',
  '{}',
  '{"type":"ProjectedCRS"}',
  '{"type":"GeographicCRS","datum":{"ellipsoid":{}}}',
  '{"type":"CompoundCRS","components":3}',
])('%s is refused', async (text) => expect((await failure(parseCrs(text))).code).toBe('crs'));

gdalTest("PROJ's PROJJSON is read, and PROJ reads ours", async () => {
  for (const code of [4326, 28992, 2263, 27572, 3031, 2056, 5514]) {
    const crs = await parseCrs(code);
    const theirs = await parseCrs(withoutIds(JSON.parse(gdal('gdalsrsinfo', ['-o', 'projjson', `EPSG:${code}`]))));
    const ours = await parseCrs(gdal('gdalsrsinfo', ['-o', 'wkt2', withoutIds(await toProjJson(crs))]));
    expect([code, theirs.equals(crs), ours.equals(crs)]).toEqual([code, true, true]);
  }
});

gdalTest('PROJ takes it for the registered CRS, with its order of axes and parallels', async () => {
  for (const code of [3035, 31467, 2193, 3413, 3031, 32661, 3577]) {
    const json = JSON.stringify(await toProjJson(await parseCrs(code)));
    expect(gdal('gdalsrsinfo', ['-o', 'epsg', json]).trim()).toBe(`EPSG:${code}`);
  }
});

test('polar axes name their meridians', async () => {
  const axesOf = async (code) => (await toProjJson(await parseCrs(code))).coordinate_system.axis;
  const along = (direction, ...longitudes) => longitudes.map((longitude) => ({ direction, meridian: { longitude } }));
  expect(await axesOf(3413)).toMatchObject(along('south', 45, 135));
  expect(await axesOf(3031)).toMatchObject(along('north', 90, 0));
});
