import { writeShp } from '@geo/shp';
import { expect, test } from 'vitest';
import { modelOf, point, scratch } from '#testing';

test('a CRS that was not understood costs only the .prj', async () => {
  const path = scratch();
  const model = await modelOf([{ shape: point(1, 2) }], { name: 'an unknown CRS', problem: 'the datum 7 is unknown' });
  const { files, warnings } = await writeShp(model, path('a.shp'));
  expect(files).not.toContain(path('a.prj'));
  expect(warnings.map(({ code }) => code)).toEqual(['lost-crs']);
});
