import { expect, test } from 'vitest';
import { box, failure, fc, line, point, polygon, square } from '#testing';
import { draw, numbersIn } from './picture.js';

/** Ten pixels to the unit, with the origin at the lower left. */
const GRID = { bounds: box(0, 0, 10, 10), width: 100, styled: false };
const band = (innerRadius, sweepAngle) => ({
  kind: 'arcBand',
  x: 5,
  y: 5,
  innerRadius,
  outerRadius: 4,
  startAngle: 0,
  sweepAngle,
});
const oval = { x: 5, y: 5, radiusX: 4, radiusY: 2 };

test.each([
  [point(1, 2), '<circle cx="10" cy="80" r="4"/>'],
  [line([1, 1, 9, 2]), '<line x1="10" y1="90" x2="90" y2="80"/>'],
  [line([1, 1, 5, 9, 9, 1]), '<polyline points="10,90 50,10 90,90"/>'],
  [
    line([1, 1, 2, 2], [3, 3, 4, 4]),
    '<g><line x1="10" y1="90" x2="20" y2="80"/><line x1="30" y1="70" x2="40" y2="60"/></g>',
  ],
  [polygon(square(1, 1, 8)), '<polygon points="10,90 90,90 90,10 10,10"/>'],
  [
    polygon(square(1, 1, 8), square(2, 2, 1)),
    '<path d="M10,90 90,90 90,10 10,10ZM20,80 30,80 30,70 20,70Z" fill-rule="evenodd"/>',
  ],
  [
    { ...polygon(square(1, 1, 2), square(2, 2, 2)), polygonEnds: [1, 2] },
    '<g><polygon points="10,90 30,90 30,70 10,70"/><polygon points="20,80 40,80 40,60 20,60"/></g>',
  ],
  [{ kind: 'rect', ...box(1, 2, 4, 8) }, '<rect x="10" y="20" width="30" height="60"/>'],
  [
    { kind: 'rect', ...box(4, 8, 1, 2), cornerRadius: 1 },
    '<rect x="10" y="20" width="30" height="60" rx="10" ry="10"/>',
  ],
  [{ kind: 'circle', x: 5, y: 4, radius: 3 }, '<circle cx="50" cy="60" r="30"/>'],
  [
    { kind: 'ellipse', ...oval, rotation: 30 },
    '<ellipse cx="50" cy="50" rx="40" ry="20" transform="rotate(-30 50 50)"/>',
  ],
  [{ kind: 'arc', ...oval, startAngle: 0, sweepAngle: 180 }, '<path d="M90,50A40,20 0 0 0 50,30A40,20 0 0 0 10,50"/>'],
  [{ kind: 'arc', ...oval, rotation: 90, startAngle: 0, sweepAngle: -90 }, '<path d="M50,10A40,20 -90 0 1 70,50"/>'],
  [band(2, 90), '<path d="M90,50A40,40 0 0 0 50,10L50,30A20,20 0 0 1 70,50Z" fill-rule="evenodd"/>'],
  [band(0, -90), '<path d="M90,50A40,40 0 0 1 50,90L50,50Z" fill-rule="evenodd"/>'],
  [{ kind: 'text', text: 'Oslo', x: 1, y: 1 }, '<text x="10" y="87.1" font-size="12">Oslo</text>'],
  [
    { kind: 'collection', shapes: [point(1, 2), { kind: 'multipoint', coords: Float64Array.of(3, 3) }] },
    '<g><circle cx="10" cy="80" r="4"/><circle cx="30" cy="70" r="4"/></g>',
  ],
])('a shape is its native element: %#', async (shape, expected) => {
  const { markup } = await draw([shape], GRID);
  expect(markup.split('\n').slice(1)).toEqual([expected, '</svg>', '']);
});

test('a whole arc band is two rings', async () => {
  const [{ own }] = (await draw([band(2, 360)], GRID)).shapes;
  expect(own.d).toMatch(/^M90,50(A40,40 [^A]+){4}ZM70,50(A20,20 [^A]+){4}Z$/);
});

test('text fits its box, turns about its corner and keeps its lines', async () => {
  const text = { kind: 'text', text: 'one\ntwo', x: 1, y: 1, width: 8, height: 2.3, rotation: 45 };
  const [block, first, second] = (await draw([text], GRID)).shapes;
  expect(block.own).toMatchObject({ 'font-size': '10', transform: 'rotate(-45 10 90)' });
  expect([first.text, first.own.y, second.text, second.own.y]).toEqual(['one', '76.1', 'two', '87.6']);
});

test('text that has only a height is not cut off', async () => {
  const { shapes, root } = await draw([{ kind: 'text', text: 'Trondheim', x: 0, y: 0, height: 1e-4 }]);
  expect(4.5 * shapes[0].own['font-size']).toBeLessThan(Number(root.width));
  expect(Number(shapes[0].own['font-size'])).toBeGreaterThan(100);
});

test('trueSvg leaves out points and arc bands, also from the bounds', async () => {
  const { shapes, report, ref } = await draw([point(900, 900), band(1, 90), line([0, 0, 2, 1])], { trueSvg: true });
  expect(shapes.map(({ tag }) => tag)).toEqual(['line']);
  expect(report).toMatchObject({ count: 1, warnings: [{ code: 'lost-shape', count: 2 }] });
  expect(JSON.parse(ref).bounds).toEqual(box(0, 0, 2, 1));
});

test.each([
  [[], {}, /there are no features/],
  [[{ shape: null }, line(), { kind: 'collection', shapes: [] }], {}, /no feature has a shape/],
  [[point(Number.NaN, 1)], {}, /no feature has a shape/],
  [[point(1, 1)], { trueSvg: true }, /trueSvg/],
  [[point(1, 1)], { bounds: box(5, 5, 6, 6) }, /within the bounds/],
  [[point(1, 1)], { shapeWriter: () => '' }, /nothing to draw/],
])('it is an error if nothing can be drawn: %#', async (features, options, message) => {
  expect((await failure(draw(features, options))).message).toMatch(message);
});

test('shapes with unusable numbers are left out, with a warning', async () => {
  const broken = [
    line([0, 0, Number.NaN, 1, 2, 2]),
    point(-Number.MAX_VALUE, 0),
    { ...band(1, 90), startAngle: Infinity },
  ];
  const { shapes, report } = await draw([...broken, line([0, 0, 1, 1])]);
  expect(shapes).toHaveLength(1);
  expect(report).toMatchObject({ count: 1, warnings: [{ code: 'not-finite', count: 3 }] });
});

test('any numbers give a sound picture', async () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 3 }), fc.double());
  const kind = (name, ...members) =>
    fc.record({ kind: fc.constant(name), ...Object.fromEntries(members.map((member) => [member, number])) });
  const paths = fc.array(fc.array(fc.tuple(number, number), { maxLength: 5 }), { maxLength: 3 });
  const shape = fc.oneof(
    paths.map((parts) => line(...parts.map((part) => part.flat()))),
    paths.map((parts) => polygon(...parts.map((part) => part.flat()))),
    kind('point', 'x', 'y'),
    kind('rect', 'minX', 'minY', 'maxX', 'maxY', 'cornerRadius'),
    kind('circle', 'x', 'y', 'radius'),
    kind('ellipse', 'x', 'y', 'radiusX', 'radiusY', 'rotation'),
    kind('arc', 'x', 'y', 'radiusX', 'radiusY', 'startAngle', 'sweepAngle'),
    kind('arcBand', 'x', 'y', 'innerRadius', 'outerRadius', 'startAngle', 'sweepAngle'),
    kind('text', 'x', 'y', 'width', 'height', 'rotation').map((text) => ({ ...text, text: 'a' })),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(shape, { maxLength: 3 }), fc.constantFrom(undefined, 4326), async (shapes, crs) => {
      const { markup, root, ref } = await draw([point(0, 1), ...shapes], {}, crs);
      expect(markup + JSON.parse(ref).toCrs.map(String)).not.toMatch(/NaN|Infinity|undefined|null/);
      expect(Math.max(...numbersIn(root.viewBox))).toBeLessThanOrEqual(1000);
    }),
    { numRuns: 150 },
  );
});
