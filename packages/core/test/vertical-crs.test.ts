import { fromFeatures, parseCrs, reproject } from '@geo/core';
import { toProjJson } from '@geo/core/plugin';
import { expect, test } from 'vitest';
import { all, gdal, gdalTest, point } from '#testing';

const utm = await parseCrs('EPSG:25832');
const chartDatum = (axis) =>
  `COMPD_CS["a",${utm.toWkt()},VERT_CS["Seekartennull",VERT_DATUM["SKN",2005],UNIT["metre",1],AXIS["z",${axis}]]]`;

async function heightIn(crs) {
  const model = fromFeatures([{ shape: point(500_000, 6_000_000, { z: 30 }) }], { crs: await parseCrs(crs) });
  return (await all(reproject(model, 'EPSG:25832+5714', { onWarning: () => undefined })))[0].shape.z;
}

test.each([
  ['UP', 30],
  ['DOWN', -30],
])('an axis that points %s does so in every notation, whatever the name', async (axis, z) => {
  const crs = await parseCrs({ ...(await parseCrs(chartDatum(axis))), source: undefined });
  for (const text of [chartDatum(axis), crs.toWkt(), crs.toWkt('esri'), JSON.stringify(await toProjJson(crs))])
    expect(await heightIn(text)).toBe(z);
});

test("EPSG's depths are written as pointing down", async () => {
  const crs = await parseCrs('EPSG:25832+5715');
  expect(crs.toWkt()).toContain('AXIS["Depth",DOWN]');
  expect(crs.toWkt('esri')).toContain('PARAMETER["Direction",-1]');
  expect((await toProjJson(crs)).components[1].coordinate_system.axis[0].direction).toBe('down');
});

test("a vertical datum's name survives every notation", async () => {
  const crs = await parseCrs({ ...(await parseCrs(chartDatum('UP'))), source: undefined });
  for (const text of [crs.toWkt(), crs.toWkt('esri'), JSON.stringify(await toProjJson(crs))])
    expect((await parseCrs(text)).vertical.datumName).toBe('SKN');
});

gdalTest('GDAL takes a compound CRS that we write for the one in the registry', async () => {
  for (const code of ['EPSG:7415', 'EPSG:7405', 'EPSG:5972']) {
    const crs = await parseCrs(code);
    for (const text of [crs.toWkt(), JSON.stringify(await toProjJson(crs))])
      expect(gdal('gdalsrsinfo', ['-o', 'epsg', text]).trim()).toBe(code);
  }
});
