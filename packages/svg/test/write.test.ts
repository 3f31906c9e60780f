import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { failure, fixture, geo, line, modelOf, point, scratch } from '#testing';
import { svg, writeSvg } from '../src/index.js';
import { draw, parse } from './picture.js';

const road = line([0, 0, 4, 8, 9, 0]);

test('the picture comes with its sidecar, which goes when it is switched off', async () => {
  const file = scratch();
  const model = await modelOf([{ shape: road }, { shape: null }], 4326);
  const report = await svg.write(model, file('map.svg'));
  expect(report).toEqual({ count: 1, files: [file('map.svg'), file('map.ref')], warnings: [] });
  expect(JSON.parse(readFileSync(file('map.ref'), 'utf8')).crs.wkt).toMatch(/^GEOGCS/);
  expect((await failure(writeSvg(model, file('map.svg')))).code).toBe('exists');
  await writeSvg(model, file('map.svg'), { ref: false, overwrite: true });
  expect(readdirSync(file())).toEqual(['map.svg']);
});

test('a failure leaves no file', async () => {
  const file = scratch();
  const model = await modelOf([{ shape: point(1, 1) }]);
  expect((await failure(writeSvg(model, file('a.svg'), { trueSvg: true }))).code).toBe('unsupported');
  expect((await failure(writeSvg(model, file('a.svg'), { signal: AbortSignal.abort() }))).code).toBe('aborted');
  expect(readdirSync(file())).toEqual([]);
});

test('a stream gets the picture alone', async () => {
  const { readable, writable } = new TransformStream();
  const [markup] = await Promise.all([
    new Response(readable).text(),
    writeSvg(await modelOf([{ shape: road }]), writable),
  ]);
  expect(markup).toBe((await draw([road])).markup);
});

test("the sidecar's encoder can be replaced", async () => {
  expect((await draw([road], { ref: ({ crs, width }) => `${crs.epsg} ${width}` }, 3857)).ref).toBe('3857 1000');
  expect((await draw([road], { ref: () => Uint8Array.of(65) })).ref).toBe('A');
});

test('a shape writer replaces, wraps, keeps or leaves out the markup of a feature', async () => {
  const features = ['<own>', 'wrapped', 'kept', 'gone'].map((name) => ({ shape: point(2, 2), properties: { name } }));
  const { shapes, report } = await draw(features, {
    shapeWriter(feature, picture, standard) {
      const name = feature.get('name');
      if (name === 'wrapped') return `<a>${standard()}</a>`;
      if (name === '<own>') return `<text x="${picture.x(2)}" y="${picture.y(2)}">${picture.escape(name)}</text>`;
      return name === 'gone' ? '' : undefined;
    },
  });
  expect(shapes.map(({ tag }) => tag)).toEqual(['text', 'a', 'circle', 'circle']);
  expect(shapes[0]).toMatchObject({ text: '<own>', own: { x: shapes[2].own.cx, y: shapes[2].own.cy } });
  expect(report.count).toBe(3);
});

test('a header and a footer are added as text, or replaced by functions', async () => {
  const added = await draw([road], { header: '<title>Roads</title>', footer: '<desc>End</desc>', background: false });
  expect(added.elements.map(({ tag }) => tag)).toEqual(['svg', 'title', 'g', 'polyline', 'desc']);
  const { elements } = await draw([road], {
    styled: false,
    header: ({ width }) => `<svg id="w${width}"><a>`,
    footer: (_, standard) => `</a>${standard()}`,
  });
  expect(elements.map(({ tag, own }) => own.id ?? tag)).toEqual(['w1000', 'a', 'polyline']);
});

test.each([
  { width: 0 },
  { width: '500px' },
  { tolerance: -1 },
  { decimals: 1.5 },
  { colorBy: 5 },
  { styled: 'no' },
  { styled: false, style: {} },
  { background: 'url(x)' },
  { background: true },
  { bounds: '0,0,1,1' },
  { bounds: null },
  { bounds: { minX: 0, minY: 2, maxX: 1, maxY: 1 } },
  { ref: 'map.ref' },
])('a bad option is refused: %j', async (options) => {
  expect((await failure(draw([road], options))).code).toBe('invalid-argument');
});

test('the command line draws the sample', () => {
  const flags = ['--to', 'svg', '--write', 'width=600', '--write', 'style.fill.color=tan'];
  const { status, stdout } = geo(['convert', fixture('countries.shp'), '-', ...flags]);
  const elements = parse(stdout);
  expect([status, elements[0].own.width]).toEqual([0, '600']);
  expect(elements.filter(({ own }) => own.fill === 'tan').length).toBeGreaterThan(177);
});
