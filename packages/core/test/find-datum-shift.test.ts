import { findDatumShift, parseCrs } from '@geo/core';
import { expect, test } from 'vitest';
import { box } from '#testing';

test('the shift is the stated one, else the best for the area', async () => {
  expect(await findDatumShift(await parseCrs('+proj=longlat +ellps=intl +towgs84=1,2,3'))).toEqual([1, 2, 3]);
  const nad27 = await parseCrs(4267);
  const [alaska, florida] = [box(-150, 62, -149, 63), box(-82, 27, -81, 28)];
  expect(await findDatumShift(nad27, alaska)).toEqual([-5, 135, 172]);
  expect(await findDatumShift(nad27, florida)).not.toEqual([-5, 135, 172]);
  expect(await findDatumShift(await parseCrs('+proj=longlat +a=6378000 +rf=299'))).toBeUndefined();
});
