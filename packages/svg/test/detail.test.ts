import { createDataType, createModel, Feature, MultilevelModel, reproject, select } from '@geo/core';
import { expect, test } from 'vitest';
import { box, failure, line, modelOf, point, polygon, square } from '#testing';
import { dotColors, draw, numbersIn } from './picture.js';

const type = createDataType('Thing', []);
/** One pixel to the unit. */
const PIXELS = { bounds: box(0, 0, 400, 400), width: 400 };

function generated(count, shapeAt) {
  return createModel({
    descriptor: { format: 'Test', displayName: 'test', dataType: type },
    async *scan() {
      for (let first = 0; first < count; first += 1000) {
        yield Array.from(
          { length: Math.min(1000, count - first) },
          (_, k) => new Feature(type, shapeAt(first + k), []),
        );
      }
    },
  });
}

test('vertices and holes below a pixel are dropped, unless the tolerance is 0', async () => {
  const ripple = line(Array.from({ length: 900 }, (_, k) => [k / 3, 5 + (k % 2) / 10]).flat());
  const features = [ripple, polygon(square(0, 0, 100), square(5, 5, 0.5)), polygon(square(200, 200, 0.25))];
  const coarse = await draw(features, PIXELS);
  expect(coarse.shapes.map(({ tag }) => tag)).toEqual(['line', 'polygon']);
  expect([coarse.report.count, ...dotColors(coarse).keys()]).toEqual([3, '200,199']);
  const exact = await draw(features, { ...PIXELS, tolerance: 0 });
  expect(exact.shapes.map(({ tag }) => tag)).toEqual(['polyline', 'path', 'polygon']);
  expect(numbersIn(exact.shapes[0].own.points)).toHaveLength(1800);
  expect(exact.shapes[2].own.points).toContain('200.25,199.75');
});

test('a mass of points becomes dots, in which the last wins', async () => {
  const model = generated(120_000, (k) => point((k % 200) + 0.5, (Math.floor(k / 200) % 300) + 0.5, { m: k }));
  const style = ({ shape }) => ({ marker: { color: shape.m < 90_000 ? 'red' : 'blue' } });
  const picture = await draw(model, { ...PIXELS, style });
  const colors = dotColors(picture);
  expect([picture.report.count, picture.shapes.length, colors.size]).toEqual([120_000, 0, 60_000]);
  expect(['0,399', '199,100', '200,100'].map((cell) => colors.get(cell))).toEqual(['red', 'blue', undefined]);
  expect(picture.markup.length).toBeLessThan(10_000);
});

test('a point cloud is coloured by height, unless it is flat', async () => {
  const cloud = (z) => draw(generated(12_000, (k) => point(k % 300, k / 300, { z: z(k) })));
  const hilly = await cloud((k) => k % 300);
  expect([hilly.legend[0].text, new Set(hilly.shapes.map(({ inherited }) => inherited.fill)).size]).toEqual(['z', 7]);
  expect((await cloud(() => 0)).legend).toEqual([]);
});

test('of too many shapes, the largest stay elements and the rest still cover their pixels', async () => {
  const large = [polygon(square(0, 0, 400)), line([0, 0, 400, 400])];
  const small = (k) => {
    const [x, y] = [4 * (k % 50), 4 * (Math.floor(k / 50) % 50)];
    return k % 2 ? polygon(square(x, y, 3)) : line([x, y + 0.5, x + 3, y + 0.5]);
  };
  const picture = await draw(
    generated(55_000, (k) => large[k] ?? small(k)),
    PIXELS,
  );
  expect(picture.shapes.map(({ tag }) => tag)).toEqual(['polygon', 'line']);
  expect(dotColors(picture).size).toBe(1250 * 9 + 1250 * 3);
});

test('a line with more vertices than a viewer can take becomes dots', async () => {
  const coords = Float64Array.from({ length: 1_040_000 }, (_, i) => 200 + (20 + (i % 7)) * Math.sin(i * 1.3));
  const picture = await draw([{ kind: 'line', coords }], PIXELS);
  expect(picture.shapes).toEqual([]);
  expect(dotColors(picture).size).toBeGreaterThan(100);
});

test('any number of colours gives few paths', async () => {
  const style = ({ shape }) => ({ marker: { color: `#${(shape.m * 277).toString(16).padStart(6, '0')}` } });
  const model = generated(60_000, (m) => point((m % 300) + 0.5, Math.floor(m / 300) + 0.5, { m }));
  const picture = await draw(model, { ...PIXELS, style });
  expect(picture.dots.length).toBeLessThanOrEqual(1025 + 4096);
  expect(dotColors(picture).size).toBe(60_000);
});

/** Each level has a line 1000 units long, and says its name at the origin. */
async function pyramid(ranges) {
  const level = (text) =>
    modelOf([{ shape: { kind: 'text', text, x: 0, y: 0 } }, { shape: line([0, 0, 1000, 9]) }], 3857);
  return new MultilevelModel(await Promise.all(['coarse', 'middle', 'fine'].map(level)), { ranges });
}

const levelOf = async (model, options = {}) => (await draw(model, options)).shapes[0].text;

test('of several levels, the one that suits the picture is drawn', async () => {
  const model = await pyramid([Infinity, 5, 0.5, 0]);
  expect(await levelOf(model)).toBe('middle');
  expect(await levelOf(model, { width: 100 })).toBe('coarse');
  expect(await levelOf(model, { width: 5000 })).toBe('fine');
  expect(await levelOf(model, { tolerance: 0 })).toBe('fine');
  expect(await levelOf(model, { bounds: box(0, 0, 10, 10) })).toBe('fine');
  expect(await levelOf(select(model, { filter: () => true }))).toBe('middle');
  expect(await levelOf(select(model, { precision: 50 }))).toBe('coarse');
  expect(await levelOf(await reproject(model, 4326))).toBe('middle');
});

test('a picture coarser than all levels gets the coarsest, unless the precision was chosen', async () => {
  const model = await pyramid([0.1, 0.01, 0.001, 0]);
  expect(await levelOf(model)).toBe('coarse');
  expect(await levelOf(select(model, { filter: () => true }))).toBe('coarse');
  expect((await failure(draw(select(model, { precision: 50 })))).message).toMatch(/nothing to draw/);
});

test('bounds that are far too large do not lead to too coarse a level', async () => {
  const levels = await pyramid([Infinity, 5, 0.5, 0]);
  const { descriptor } = levels;
  const model = createModel({ descriptor, bounds: box(0, 0, 1e7, 1e7), scan: (query) => levels.batches(query) });
  expect(await levelOf(model)).toBe('middle');
});
