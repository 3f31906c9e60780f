import { createFeature, createModel } from '@geo/core';
import { expect, test } from 'vitest';
import { box, line, point, polygon, square } from '#testing';
import { draw, numbersIn } from './picture.js';

const zigzag = (x, y, unit) => [x, y, x + unit, y + 3 * unit, x + 8 * unit, y + unit];

test.each([
  ['degrees', 4326, 10.75, 59.91, 1e-6],
  ['seven-digit metres', 32633, 4_512_345.25, 6_712_345.5, 0.01],
  ['no CRS', undefined, -1e12, 0, 1e9],
])('the .ref maps pixels back: %s', async (_, crs, x, y, unit) => {
  const coords = zigzag(x, y, unit);
  const { shapes, ref, root } = await draw([line(coords)], {}, crs);
  const { toCrs, width, height, crs: named } = JSON.parse(ref);
  const [a, b, c, d, e, f] = toCrs;
  const pixels = numbersIn(shapes[0].own.points);
  expect(root.viewBox).toBe(`0 0 ${width} ${height}`);
  expect(named?.epsg).toBe(crs);
  expect(d).toBeLessThan(0);
  for (let i = 0; i < coords.length; i += 2) {
    const [px, py] = pixels.slice(i);
    expect(px > 0 && px < width && py > 0 && py < height).toBe(true);
    expect(Math.abs(a * px + c * py + e - coords[i])).toBeLessThan(0.06 * a);
    expect(Math.abs(b * px + d * py + f - coords[i + 1])).toBeLessThan(0.06 * -d);
  }
});

test('longitudes are narrowed to their length on the ground, unless that would squeeze a circle', async () => {
  const squeeze = async (...shapes) => {
    const { toCrs } = JSON.parse((await draw(shapes, {}, 4326)).ref);
    return -toCrs[3] / toCrs[0];
  };
  expect(await squeeze(polygon(square(10, 59, 2)))).toBeCloseTo(0.5);
  expect(await squeeze(polygon(square(10, -10, 80)))).toBe(1);
  expect(await squeeze({ kind: 'circle', x: 10, y: 60, radius: 1 })).toBe(1);
});

test.each([
  [line([0, 0, 2, 1]), {}, '0 0 1000 516'],
  [line([0, 0, 1, 2]), {}, '0 0 516 1000'],
  [line([0, 0, 1, 2]), { width: 500 }, '0 0 500 984'],
  [line([0, 0, 0, 2]), { width: 500 }, '0 0 500 2000'],
  [line([0, 0, 2, 0]), {}, '0 0 1000 32'],
  [point(7, 7), {}, '0 0 1000 516'],
])('the view box fits the data: %#', async (shape, options, viewBox) => {
  expect((await draw([shape], options)).root.viewBox).toBe(viewBox);
});

test('the margin has room for large markers', async () => {
  const { shapes } = await draw([{ shape: point(0, 0), style: { marker: { size: 60 } } }, point(9, 1)]);
  expect(Number(shapes[0].own.cx)).toBeGreaterThan(Number(shapes[0].own.r));
});

test.each([undefined, box(0, 0, 0, 0), box(-1e9, -1e9, 1e9, 1e9), box(5, 5, 1, Number.NaN)])(
  "the model's own bounds don't matter: %j",
  async (bounds) => {
    const shape = line(zigzag(100, 100, 1));
    const model = createModel({
      descriptor: { format: 'Test', displayName: 'test' },
      bounds,
      async *scan() {
        yield [createFeature({ shape })];
      },
    });
    expect((await draw(model)).shapes[0].own).toEqual((await draw([shape])).shapes[0].own);
  },
);

test('bounds show a window, and what is far outside it takes no room', async () => {
  const far = Array.from({ length: 500 }, (_, k) => [1000 + (k % 2) * 50, 10 - k / 50]).flat();
  const features = [polygon([5, 0, 5, 10, ...far, 5, 0]), point(500, 500)];
  const { shapes, report, root } = await draw(features, { bounds: box(0, 0, 10, 10), width: 100 });
  expect([root.viewBox, report.count]).toEqual(['0 0 100 100', 1]);
  expect(numbersIn(shapes[0].own.points)).toEqual([50, 100, 50, 0, 10_000, 0, 10_500, 99.8]);
});

test('bounds may cross the antimeridian', async () => {
  const points = [point(175, 0), point(-175, 0), point(0, 0)];
  const { shapes } = await draw(points, { bounds: box(170, -5, -170, 5), width: 200 }, 4326);
  expect(shapes.map(({ own }) => own.cx)).toEqual(['50', '150']);
});

test('the picture can be in another CRS', async () => {
  const { ref } = await draw([line([0, 0, 1, 1])], { crs: 'EPSG:3857' }, 4326);
  expect(JSON.parse(ref)).toMatchObject({ crs: { epsg: 3857 }, bounds: { maxX: expect.closeTo(111_319.49, 1) } });
});
