import { expect, test } from 'vitest';
import { failure, fc, line, point, polygon, square } from '#testing';
import { draw } from './picture.js';

const area = polygon(square(0, 0, 9));
const road = line([0, 0, 4, 8, 9, 0]);
const label = { kind: 'text', text: 'Oslo', x: 1, y: 1, width: 4, height: 2 };
const styled = async (shape, style, options = {}) => (await draw([{ shape, style }], options)).shapes;

test.each([
  [[area, area, road, point(1, 1)]],
  [[road, road, area, point(1, 1)]],
  [[point(1, 1), point(2, 2), point(3, 3), road, area]],
])('each kind has its default look, whichever is the commonest: %#', async (features) => {
  const { shapes } = await draw([...features, label]);
  const look = (name) => shapes.find(({ tag }) => tag === name).inherited;
  expect(look('polygon')).toMatchObject({ fill: '#8db8d2', 'fill-opacity': '0.5', stroke: '#3f6883' });
  expect(look('polyline')).toMatchObject({ fill: 'none', stroke: '#2b6a99' });
  expect(look('circle')).toMatchObject({ fill: '#d9583b', 'fill-opacity': '1', stroke: '#ffffff' });
  expect(look('text')).toMatchObject({ fill: '#26323c', 'fill-opacity': '1', stroke: 'none' });
});

test.each([
  [road, { stroke: { color: '#ff0000', width: 3, widthUnit: 'pt' } }, { stroke: '#ff0000', 'stroke-width': '4' }],
  [road, { stroke: { pattern: 'dashed', width: 2, dashes: [3, 1] } }, { 'stroke-dasharray': '6 2' }],
  [road, { smooth: true }, { d: expect.stringMatching(/^M[^C]+C[^C]+C[^C]+$/) }],
  [
    area,
    { fill: { color: '#00ff00' }, stroke: { pattern: 'none' } },
    { fill: '#00ff00', 'fill-opacity': '1', stroke: 'none' },
  ],
  [area, { fill: { pattern: 'none', color: '#00ff00' } }, { fill: 'none' }],
  [
    point(0, 0),
    { marker: { size: 15, color: '#0000ff', halo: '#000000' } },
    { r: '10', fill: '#0000ff', stroke: '#000000' },
  ],
  [point(0, 0), { marker: { hollow: true, color: '#0000ff' } }, { fill: 'none', stroke: '#0000ff' }],
  [point(0, 0), { marker: { shape: 'star', rotation: 20 } }, { transform: expect.stringContaining('rotate(-20 ') }],
  [point(0, 0), { marker: { glyph: { character: 'A', family: 'Map' }, size: 12 } }, { 'font-size': '16' }],
  [
    label,
    { font: { family: 'Gill Sans', bold: true, italic: true, underline: true, strikethrough: true, align: 'right' } },
    {
      'font-family': expect.stringMatching(/^'Gill Sans', /),
      'font-weight': 'bold',
      'font-style': 'italic',
      'text-decoration': 'underline line-through',
      'text-anchor': 'end',
    },
  ],
  [
    label,
    { font: { halo: '#ffff00', shadow: true } },
    { stroke: '#ffff00', filter: expect.stringContaining('shadow') },
  ],
])("a feature's own style is drawn: %#", async (shape, style, expected) => {
  expect((await styled(shape, style))[0].inherited).toMatchObject(expected);
});

test('every marker shape and hatch looks different, and a hatch is defined once', async () => {
  const names = ['circle', 'square', 'diamond', 'triangle', 'triangleDown', 'star', 'cross', 'x', 'asterisk', 'none'];
  const markers = await draw(names.map((shape) => ({ shape: point(0, 0), style: { marker: { shape } } })));
  expect(new Set(markers.shapes.map(({ own }) => JSON.stringify(own))).size).toBe(9);
  const hatches = ['horizontal', 'vertical', 'rising', 'falling', 'cross', 'diagonalCross', 'dots', 'dots'];
  const { shapes } = await draw(
    hatches.map((hatch) => ({ shape: area, style: { fill: { pattern: 'hatched', hatch } } })),
  );
  const all = (name, read) => shapes.filter(({ tag }) => tag === name).map(({ own }) => read(own));
  expect(all('pattern', ({ id }) => `url(#${id})`)).toEqual(all('polygon', ({ fill }) => fill).slice(0, 7));
  expect(new Set(all('path', ({ d }) => d)).size).toBe(7);
});

test('a label has its line, arrowhead and background, all within the picture', async () => {
  const style = { font: { background: '#eeeeee', uppercase: true }, labelLine: { x: 30, y: 9, arrow: true } };
  const shapes = await styled(label, style);
  expect(shapes.map(({ tag }) => tag)).toEqual(['line', 'polyline', 'rect', 'text']);
  expect([shapes[0].own.x2, shapes[3].text]).toEqual(['984', 'OSLO']);
});

test("a collection's members have their own styles", async () => {
  const style = { stroke: { color: '#111111', width: 5 }, members: [undefined, { stroke: { color: '#222222' } }] };
  const shapes = await styled({ kind: 'collection', shapes: [road, road] }, style);
  expect(shapes.map(({ own }) => `${own.stroke} ${own['stroke-width']}`)).toEqual(['#111111 5', '#222222 5']);
});

test("the style option goes over colorBy, and that over the feature's own", async () => {
  const style = { stroke: { color: '#111111', width: 3, widthUnit: 'pt' } };
  const features = ['a', 'b'].map((kind) => ({ shape: road, style, properties: { kind } }));
  const { shapes, legend } = await draw(features, {
    colorBy: 'kind',
    style: (feature) => (feature.get('kind') === 'b' ? { stroke: { color: 'red', width: 6 } } : undefined),
  });
  expect(shapes.map(({ own }) => `${own.stroke} ${own['stroke-width']}`)).toEqual([`${legend[1].own.fill} 4`, 'red 6']);
});

test('styled: false writes bare geometry', async () => {
  const features = [{ shape: area, style: { fill: { color: '#ff0000' } } }, road, label, line([1, 1, 1.0001, 1])];
  const { markup, dots } = await draw(features, { styled: false });
  expect(markup).not.toMatch(/fill|stroke|font-family/);
  expect(dots[0].own.d).toMatch(/^m\d+ \d+h1v1h-1z$/);
});

test('colorBy has a legend below the map', async () => {
  const features = ['wood', 'lake', 'wood', null].map((use) => ({ shape: area, properties: { use } }));
  const { shapes, legend, root } = await draw(features, { colorBy: 'use' });
  const [title, ...entries] = legend;
  expect([title.text, ...entries.map(({ text }) => text).filter(Boolean)]).toEqual(['use', 'wood', 'lake', 'no value']);
  expect(shapes.map(({ inherited }) => inherited.fill)).toEqual([0, 2, 0, 4].map((k) => entries[k].own.fill));
  expect(title.own.y > 1000 && title.own.y < Number(root.height)).toBe(true);
  expect((await draw(features, { colorBy: 'use', legend: false })).root.height).toBe('1000');
  expect((await failure(draw(features, { colorBy: 'USE' }))).message).toMatch(/the properties are use/);
});

test('a style that would fetch something, or an image, gives the default and a warning', async () => {
  const { markup, codes } = await draw([
    { shape: area, style: { fill: { color: 'url(other.svg#paint)' } } },
    { shape: point(1, 1), style: { marker: { image: { name: 'other.bmp' } } } },
  ]);
  expect(markup).not.toContain('other');
  expect(codes).toEqual(['lost-style', 'invalid-style']);
});

test('nothing from the data becomes markup', async () => {
  const pieces = [
    '<script>',
    '"',
    "'",
    '&',
    ']]>',
    '" onload="x',
    '\0',
    '\x1b',
    '\ud800',
    '\uffff',
    '\\',
    ';',
    'é',
    '😀',
  ];
  const hostile = fc.array(fc.constantFrom(...pieces), { minLength: 1 }).map((list) => list.join(''));
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const all = (...names) => Object.fromEntries(names.map((name) => [name, text]));
      const style = {
        stroke: { ...all('color', 'width'), pattern: 'dashed', dashes: [text] },
        fill: { ...all('color', 'hatch', 'background'), pattern: 'hatched' },
        marker: { ...all('color', 'size', 'rotation', 'halo'), glyph: all('character', 'family') },
        font: all('family', 'color', 'size', 'halo', 'background', 'align', 'lineSpacing'),
        labelLine: all('x', 'y'),
      };
      const shapes = [area, road, point(1, 1), { ...label, text }];
      const features = shapes.map((shape) => ({ shape, style, properties: { [text]: text } }));
      for (const options of [{}, { colorBy: text }]) {
        const { elements, shapes: drawn, markup } = await draw(features, options);
        expect(markup).not.toMatch(/NaN|undefined/);
        expect(elements.filter(({ tag, own }) => tag === 'script' || own.onload)).toEqual([]);
        const written = drawn.findLast(({ tag }) => tag === 'text');
        expect(written.text).toBe(text.replace(/[\p{Cc}\p{Cs}\uffff]/gu, '\ufffd'));
        expect(written.own['font-family']).toMatch(/^'([\p{L}\d ]|\\[\da-f]+ )+', /u);
      }
    }),
    { numRuns: 40 },
  );
});
