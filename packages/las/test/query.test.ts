import { describe, expect, test } from 'vitest';
import { all, box, failure, warningLog } from '#testing';
import { openLas } from '../src/index.js';
import { buildLas } from './support/build.js';
import { columnsOf, gridPoints, openWatched, patched } from './support/clouds.js';

const SIDE = 500;
const points = gridPoints(SIDE);
const bytes = buildLas({ format: 1, points });
const numbersOf = async (cloud, query) => (await columnsOf(cloud, { ...query, properties: ['gpsTime'] })).gpsTime ?? [];
const numbersWhere = (matches) => points.filter(matches).map(({ gpsTime }) => gpsTime);
const window = box(1010, 2100, 1109, 2149);
const isInWindow = ({ X, Y }) => X >= 1000 && X <= 10_900 && Y >= 10_000 && Y <= 14_900;

describe('chunks', () => {
  test('have only the columns that are asked for, in their own widths', async () => {
    const cloud = await openLas(bytes);
    let total = 0;
    for await (const { count, x, columns } of cloud.chunks({ properties: ['intensity', 'classification'] })) {
      expect([x, ...Object.values(columns)].map((column) => [column.constructor, column.length])).toEqual(
        [Float64Array, Uint16Array, Uint8Array].map((type) => [type, count]),
      );
      total += count;
    }
    expect(total).toBe(SIDE * SIDE);
  });

  test('take bounds, edges included, with a condition, a filter and a limit', async () => {
    const cloud = await openLas(bytes);
    const query = {
      bounds: window,
      where: 'classification = 2 AND scanDirection = FALSE',
      filter: (one) => one.shape.z > 1.5,
    };
    const expected = numbersWhere((point) => isInWindow(point) && point.classification === 2 && point.Z > 150);
    expect(await numbersOf(cloud, { bounds: window })).toEqual(numbersWhere(isInWindow));
    expect(await numbersOf(cloud, query)).toEqual(expected);
    expect(await numbersOf(cloud, { ...query, limit: 7 })).toEqual(expected.slice(0, 7));
    expect((await all(cloud, query)).map((feature) => feature.get('gpsTime'))).toEqual(expected);
  });

  test('take a window across the antimeridian', async () => {
    const cloud = await openLas(buildLas({ points: [{ X: 17_950 }, { X: 0 }, { X: -17_950 }], offset: [0, 0, 0] }));
    expect((await columnsOf(cloud, { bounds: box(170, -1, -170, 1) })).x).toEqual([179.5, -179.5]);
  });

  test.each([
    { properties: ['red'] },
    { where: 'red > 1' },
    { maxPoints: 1.5 },
    { maxPoints: -1 },
    { limit: -1 },
    { bounds: box(0, 1, 1, 0) },
  ])('refuse %j', async (query) => {
    expect((await failure(columnsOf(await openLas(bytes), query))).code).toBe('invalid-argument');
  });

  test('stop when cancelled, and refuse a closed cloud', async () => {
    const cloud = await openLas(bytes);
    const stop = new AbortController();
    const error = await failure(async () => {
      for await (const _ of cloud.chunks({ signal: stop.signal })) stop.abort();
    });
    await cloud.close();
    expect([error.code, (await failure(columnsOf(cloud))).reason]).toEqual(['aborted', 'the model is closed']);
  });
});

describe('header bounds', () => {
  test('that are too narrow drop no points', async () => {
    const cloud = await openLas(patched(bytes, (copy) => copy.writeDoubleLE(1001, 179)));
    expect(await numbersOf(cloud, { bounds: window })).toEqual(numbersWhere(isInWindow));
  });

  test('that miss the first point are not passed on', async () => {
    const log = warningLog();
    const cloud = await openLas(
      patched(bytes, (copy) => copy.fill(0, 179, 227)),
      log,
    );
    expect([cloud.bounds, log.codes()]).toEqual([undefined, ['bad-bounds']]);
  });
});

test('after one window, the next reads only the part of the file that is near it', async () => {
  const { cloud, bytesRead } = await openWatched(bytes);
  await numbersOf(cloud, { bounds: box(0, 0, 1, 1) });
  bytesRead();
  expect(await numbersOf(cloud, { bounds: window })).toEqual(numbersWhere(isInWindow));
  expect(bytesRead()).toBeLessThan(bytes.length / 3);
});

describe('maxPoints', () => {
  test.each([0, 1, 999, SIDE * SIDE - 1, SIDE * SIDE + 1])(
    'of %i gives that many distinct points, if there are',
    async (maxPoints) => {
      const numbers = await numbersOf(await openLas(bytes), { maxPoints });
      expect([numbers.length, new Set(numbers).size]).toEqual(Array(2).fill(Math.min(maxPoints, SIDE * SIDE)));
    },
  );

  test('spreads them evenly, even where every nth point would make stripes', async () => {
    const { x, y } = await columnsOf(await openLas(bytes), { maxPoints: 2500 });
    const cells = Array(25).fill(0);
    for (const k of x.keys()) cells[Math.floor((x[k] - 1000) / 100) + 5 * Math.floor((y[k] - 2000) / 100)]++;
    expect(cells.filter((count) => count < 85 || count > 115)).toEqual([]);
    expect(new Set(x).size).toBeGreaterThan(0.9 * SIDE);
  });

  test('counts only the points that match, and a smaller sample is part of a larger one', async () => {
    const cloud = await openLas(bytes);
    const query = { bounds: window, where: 'classification = 1' };
    const matching = numbersWhere((point) => isInWindow(point) && point.classification === 1);
    const [few, more, every] = await Promise.all(
      [10, 400, 9999].map((maxPoints) => numbersOf(cloud, { ...query, maxPoints })),
    );
    expect([few.length, more.length, every]).toEqual([10, 400, matching]);
    expect(more).toEqual(expect.arrayContaining(few));
    expect(matching).toEqual(expect.arrayContaining(more));
  });

  test('serves a wide view of a large cloud from memory, and a close one from the points nearby', async () => {
    // Records this long make the cloud larger than the overview.
    const large = buildLas({ format: 1, points: gridPoints(100), extraBytes: 12_000 });
    const { cloud, bytesRead } = await openWatched(large);
    const wide = { bounds: box(1000, 2000, 1050, 2099), maxPoints: 300 };
    const first = await numbersOf(cloud, wide);
    expect([first.length, bytesRead() > 0.99 * large.length]).toEqual([300, true]);
    expect([await numbersOf(cloud, wide), bytesRead()]).toEqual([first, 0]);
    expect(await numbersOf(cloud, { bounds: box(1010, 2010, 1019, 2019), maxPoints: 90 })).toHaveLength(90);
    expect(bytesRead()).toBeLessThan(large.length / 8);
    const beyondOverview = await numbersOf(cloud, { ...wide, maxPoints: 5000 });
    expect([beyondOverview.length, first.every((number) => beyondOverview.includes(number))]).toEqual([5000, true]);
    expect(await numbersOf(cloud, { maxPoints: 6000 })).toHaveLength(6000);
  });
});

describe('propertyRange', () => {
  test('is exact, and read once', async () => {
    const { cloud, bytesRead } = await openWatched(bytes);
    expect(await cloud.propertyRange('height')).toEqual({ min: 0, max: 9.98 });
    expect(await cloud.propertyRange('scanDirection')).toEqual({ min: 0, max: 0 });
    bytesRead();
    expect([await cloud.propertyRange('height', { estimate: true }), bytesRead()]).toEqual([{ min: 0, max: 9.98 }, 0]);
  });

  test('estimates from the same tenth each time, and that never passes for exact', async () => {
    const long = buildLas({ format: 1, points: gridPoints(100), extraBytes: 4200 });
    const { cloud, bytesRead } = await openWatched(long);
    const estimate = await cloud.propertyRange('gpsTime', { estimate: true });
    expect(bytesRead() / long.length).toBeCloseTo(0.1, 1);
    expect(estimate.max - estimate.min).toBeGreaterThan(6000);
    expect(await (await openLas(long)).propertyRange('gpsTime', { estimate: true })).toEqual(estimate);
    expect(await cloud.propertyRange('gpsTime')).toEqual({ min: 0, max: 9999 });
  });

  test('is nothing for what is absent, not numeric or not a number', async () => {
    const cloud = await openLas(buildLas({ format: 3, points: [{ gpsTime: Number.NaN }], extraBytes: 1 }));
    for (const name of ['infrared', 'color', 'extraBytes', 'gpsTime'])
      expect(await cloud.propertyRange(name)).toBeUndefined();
  });
});
