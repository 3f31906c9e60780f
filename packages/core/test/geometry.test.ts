import {
  createBoxIndex,
  flatten,
  mergeShapes,
  partEnds,
  ringArea,
  shapeBounds,
  shapeIntersects,
  simplify,
  sortRings,
} from '@geo/core';
import { describe, expect, test } from 'vitest';
import { box, fc, line, point, polygon, square } from '#testing';

const at = { x: 0, y: 0 };
const size = fc.integer({ min: 1, max: 50 });
const angle = fc.integer({ min: -400, max: 400 });
const place = { x: fc.integer({ min: -20, max: 20 }), y: fc.integer({ min: -20, max: 20 }) };
const kind = (name, members) => fc.record({ kind: fc.constant(name), ...place, ...members });
const curve = fc.oneof(
  kind('circle', { radius: size }),
  kind('ellipse', { radiusX: size, radiusY: size, rotation: angle }),
  kind('arc', { radiusX: size, radiusY: size, rotation: angle, startAngle: angle, sweepAngle: angle }),
  kind('arcBand', {
    innerRadius: fc.nat(9),
    outerRadius: size.map((radius) => radius + 10),
    startAngle: angle,
    sweepAngle: angle,
  }),
  fc
    .tuple(size, size, fc.nat(30))
    .map(([width, height, cornerRadius]) => ({ kind: 'rect', ...box(-width, -height, width, height), cornerRadius })),
);
const grown = ({ minX, minY, maxX, maxY }, by) => box(minX - by, minY - by, maxX + by, maxY + by);

describe('bounds', () => {
  test.each([
    [{ kind: 'circle', x: 1, y: 2, radius: 3 }, box(-2, -1, 4, 5)],
    [{ kind: 'ellipse', ...at, radiusX: 4, radiusY: 1, rotation: 90 }, box(-1, -4, 1, 4)],
    [{ kind: 'arc', ...at, radiusX: 2, radiusY: 2, startAngle: 0, sweepAngle: -90 }, box(0, -2, 2, 0)],
    [{ kind: 'arcBand', ...at, innerRadius: 1, outerRadius: 2, startAngle: 0, sweepAngle: 180 }, box(-2, 0, 2, 2)],
    [{ kind: 'text', text: 'a', ...at, width: 4, height: 1, rotation: 90 }, box(-1, 0, 0, 4)],
    [{ kind: 'collection', shapes: [point(1, 1), line([2, 0, 3, 5])] }, box(1, 0, 3, 5)],
    [{ kind: 'collection', shapes: [] }, undefined],
  ])('of %j', (shape, expected) => {
    expect(shapeBounds(shape)).toEqual(expected);
  });

  test('of a curve are those of its flattened form, within the flattening', () => {
    fc.assert(
      fc.property(curve, (shape) => {
        const flat = shapeBounds(flatten(shape)[0]);
        for (const [edge, value] of Object.entries(shapeBounds(shape)))
          expect(Math.abs(value - flat[edge])).toBeLessThan(0.02);
      }),
      { numRuns: 300 },
    );
  });
});

describe('the exact test', () => {
  test('agrees with the flattened form, away from the very edge', () => {
    const corner = fc.integer({ min: -70, max: 70 });
    fc.assert(
      fc.property(curve, corner, corner, size, size, (shape, x, y, width, height) => {
        const window = box(x, y, x + width, y + height);
        const [inner, outer] = [-0.05, 0.05].map((by) => shapeIntersects(flatten(shape)[0], grown(window, by)));
        return inner !== outer || shapeIntersects(shape, window) === inner;
      }),
      { numRuns: 3000 },
    );
  });

  test('is finer than flattening', () => {
    const near = (radius) => [Math.cos, Math.sin].map((wave) => radius * wave(Math.PI / 180));
    const touches = (radius) => shapeIntersects({ kind: 'circle', ...at, radius: 1 }, box(...near(radius), 2, 2));
    expect([touches(0.999_999), touches(1.000_001)]).toEqual([true, false]);
  });

  test('knows holes, diagonals, turned text and the antimeridian', () => {
    const ring = polygon(square(0, 0, 10), square(2, 2, 6));
    expect(
      [box(4, 4, 5, 5), box(0.5, 0.5, 1, 1), box(-5, -5, 50, 50)].map((window) => shapeIntersects(ring, window)),
    ).toEqual([false, true, true]);
    expect([box(7, 0, 9, 2), box(4, 5, 6, 5)].map((window) => shapeIntersects(line([0, 0, 9, 9]), window))).toEqual([
      false,
      true,
    ]);
    const text = { kind: 'text', text: 'a', ...at, width: 10, height: 1, rotation: 45 };
    expect([box(5, 0, 6, 1), box(3, 3.5, 3.1, 3.6)].map((window) => shapeIntersects(text, window))).toEqual([
      false,
      true,
    ]);
    expect([175, -175, 0].map((x) => shapeIntersects(point(x, 0), box(170, -1, -170, 1)))).toEqual([true, true, false]);
  });
});

describe('sorting rings', () => {
  const areas = (shape) =>
    shape.polygonEnds.map((end, k, all) =>
      partEnds(shape)
        .slice(all[k - 1] ?? 0, end)
        .map((last) => Math.abs(ringArea(shape.coords, last - 5, last))),
    );

  test('gives the same polygons for any order', () => {
    const rings = [
      square(0, 0, 10),
      square(1, 1, 5),
      square(2, 2, 3),
      square(3, 3, 1),
      square(7, 7, 2),
      square(10, 0, 4),
    ];
    fc.assert(
      fc.property(fc.shuffledSubarray(rings, { minLength: 6 }), (order) => {
        const found = areas(sortRings(polygon(...order))).map(([shell, ...holes]) => [
          shell,
          ...holes.sort((a, b) => b - a),
        ]);
        expect(found.sort((a, b) => b[0] - a[0])).toEqual([[100, 25, 4], [16], [9, 1]]);
      }),
    );
  });

  test('keeps a hole that touches its shell, but not an island in a bay', () => {
    expect(sortRings(polygon(square(0, 0, 4), [0, 2, 2, 0, 4, 2, 2, 4, 0, 2])).polygonEnds).toBeUndefined();
    const bay = [0, 0, 9, 0, 9, 9, 8, 9, 8, 1, 1, 1, 1, 9, 0, 9, 0, 0];
    expect(sortRings(polygon(bay, square(4, 4, 1))).polygonEnds).toEqual([1, 2]);
  });

  test('tells many lakes from many islands beside a long coast', () => {
    const [coast] = flatten({ kind: 'circle', ...at, radius: 100 });
    const cells = Array.from({ length: 400 }, (_, k) => [(k % 20) * 10 - 95, Math.floor(k / 20) * 10 - 95]).filter(
      ([x, y]) => Math.abs(Math.hypot(x, y) - 100) > 2,
    );
    const { polygonEnds } = sortRings(polygon([...coast.coords], ...cells.map(([x, y]) => square(x, y, 1))));
    expect(polygonEnds[0] - 1).toBe(cells.filter(([x, y]) => Math.hypot(x, y) < 100).length);
  });
});

test('merging joins each kind and keeps heights in place', () => {
  const [points, areas] = mergeShapes([
    polygon(square(0, 0, 9), square(1, 1, 1)),
    point(1, 2),
    point(3, 4, { z: 5 }),
    polygon(square(9, 9, 1)),
  ]);
  expect([[...points.coords], [...points.z]]).toEqual([
    [1, 2, 3, 4],
    [Number.NaN, 5],
  ]);
  expect(areas).toMatchObject({ ends: [5, 10, 15], polygonEnds: [2, 3] });
});

test('simplifying stays within its tolerance and keeps rings valid', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(size, size), { minLength: 2, maxLength: 40 }), size, (vertices, tolerance) => {
      const simple = simplify(line(vertices.flat()), tolerance);
      return vertices.every(([x, y]) => shapeIntersects(simple, grown(box(x, y, x, y), tolerance + 1e-9)));
    }),
  );
  expect(simplify(polygon(square(0, 0, 100), square(5, 5, 1)), 2)).toMatchObject({ ends: [5], polygonEnds: [1] });
  const speck = simplify(polygon(square(0, 0, 1)), 50);
  expect([speck.coords.length, ringArea(speck.coords, 0, 4)]).toEqual([8, 0.5]);
});

test('a box index finds boxes that 32 bits would round away, and never an item without one', async () => {
  const x = 5_400_000.123;
  const index = await createBoxIndex(3);
  for (const item of [box(x, x, x, x), undefined, box(0, 0, 1, 1)]) index.add(item);
  expect([...index.search(box(x, x, x, x))]).toEqual([0]);
  expect([...index.search(box(-Infinity, -Infinity, Infinity, Infinity))]).toEqual([0, 2]);
});
