import { createFeature } from '@geo/core';
import { box, line, point, polygon, square } from '#testing';

const shapes = [
  null,
  point(1, 2),
  point(3, 4, { z: 5, m: 6 }),
  { kind: 'multipoint', coords: Float64Array.of(0, 0, 9, 9), z: Float64Array.of(1, 2) },
  { ...line([0, 0, 1, 1], [2, 2, 3, 3]), m: Float64Array.of(1, 2, Number.NaN, 4) },
  { ...polygon(square(0, 0, 4), square(1, 1, 1)), polygonEnds: [2], multi: true },
  {
    kind: 'collection',
    shapes: [
      { kind: 'rect', ...box(0, 0, 1, 1) },
      { kind: 'circle', x: 5, y: 5, radius: 2 },
    ],
  },
  { kind: 'text', text: 'Hello', x: 1, y: 1, width: 3, height: 1 },
];
const values = [
  [null, true, false, undefined],
  [0, 300, -300, 0.1],
  ['', 'Zürich', '\ud800'],
  2n ** 70n,
  new Set([1]),
  new Map([[1, { a: 'b' }]]),
  Uint8Array.of(0, 255),
  new Date(86_400_000),
];

/** What `fixtures/stored/pyramid/kinds.mlm` was built from: every stored form of shape and value. */
export const everyKind = shapes.map((shape, k) => {
  const feature = createFeature({
    shape,
    id: k % 2 ? k : `f${k}`,
    properties: { [k % 2 ? 'odd' : 'even']: values[k] },
  });
  return k === 1 ? Object.assign(feature, { style: { marker: { size: 3 } }, extra: { title: 'A' } }) : feature;
});
