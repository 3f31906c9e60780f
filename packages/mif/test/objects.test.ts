import { flatten, ringArea } from '@geo/core';
import { openMif } from '@geo/mif';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fc, fixture, line, point, polygon, square } from '#testing';
import { BARE, files, read, readObjects } from './helpers.js';

const ring = (coords) => `${coords.length / 2}\n${coords.join(' ')}\n`;

describe('objects', () => {
  test.each([
    ['None', null],
    ['Point 1.5 -2E3', point(1.5, -2000)],
    ['Point 1, 2', point(1, 2)],
    ['Line 0 1 2 3', line([0, 1, 2, 3])],
    ['Pline 3 0 1 2 3 4 5', line([0, 1, 2, 3, 4, 5])],
    ['Pline Multiple 2 2 0 1 2 3 2 4 5 6 7', line([0, 1, 2, 3], [4, 5, 6, 7])],
    ['Region 1 3 0 0 1 0 1 1', polygon([0, 0, 1, 0, 1, 1, 0, 0])],
    ['Rect 2 3 0 1', { kind: 'rect', ...box(0, 1, 2, 3) }],
    ['Roundrect 0 1 2 3 1', { kind: 'rect', ...box(0, 1, 2, 3), cornerRadius: 0.5 }],
    ['Ellipse 0 0 4 2', { kind: 'ellipse', x: 2, y: 1, radiusX: 2, radiusY: 1 }],
    ['Arc 0 0 4 2 300 60', { kind: 'arc', x: 2, y: 1, radiusX: 2, radiusY: 1, startAngle: 300, sweepAngle: 120 }],
    ['Text "a" 1 2 4 3', { kind: 'text', text: 'a', x: 1, y: 2, width: 3, height: 1 }],
    ['Multipoint 2 0 1 2 3', { kind: 'multipoint', coords: Float64Array.of(0, 1, 2, 3) }],
    ['Collection 2 Line 0 1 2 3 Point 4 5', { kind: 'collection', shapes: [line([0, 1, 2, 3]), point(4, 5)] }],
  ])('%s', async (text, shape) => {
    for (const form of [
      text,
      text.toUpperCase().replace('"A"', '"a"'),
      text.replaceAll(' ', '\r'),
      text.replaceAll(' ', '\r\n\r\n\t'),
    ]) {
      const { shapes, codes } = await readObjects(`${form}\nPoint 9 9`);
      expect(shapes).toEqual([shape, point(9, 9)]);
      expect(codes).toEqual([]);
    }
  });

  test('rings are sorted into shells and holes by nesting', async () => {
    const { shapes } = await readObjects(
      `Region 3\n${ring(square(1, 1, 1))}${ring(square(9, 9, 1))}${ring(square(0, 0, 4))}`,
    );
    expect(shapes).toEqual([{ ...polygon(square(9, 9, 1), square(0, 0, 4), square(1, 1, 1)), polygonEnds: [1, 3] }]);
  });

  test.each([
    [String.raw`"two\nlines, \"quoted\", a \\"`, 'two\nlines, "quoted", a \\'],
    ['"say ""Point"" 1"', 'say "Point" 1'],
    ['"C:\\dir\\"', 'C:\\dir\\'],
    ['""', ''],
    ['"real\r\nbreak"', 'real\nbreak'],
  ])('the text %s', async (given, text) => {
    expect((await readObjects(`Text\n${given}\n0 0 1 1`)).shapes[0].text).toBe(text);
  });

  test('text turns about the upper left corner of its box', async () => {
    const [{ x, y, rotation }] = (await readObjects('Text "a" 0 0 10 2 Angle 90')).shapes;
    expect([x, y, rotation]).toEqual([2, expect.closeTo(2), 90]);
  });

  test('Transform moves everything, and mirrors arcs', async () => {
    const objects = 'Point 1 1 Region 1 3 0 0 1 0 1 1 Center 1 0 Arc -1 -1 1 1 0 90';
    const { shapes, styles } = await read(`Version 300\nTransform -2, 0, 10, 5\nColumns 0\nData\n${objects}`);
    expect(shapes.slice(0, 2)).toEqual([point(8, 6), polygon([10, 5, 8, 5, 8, 6, 10, 5])]);
    expect(styles[1].labelPoint).toEqual({ x: 8, y: 5 });
    expect(shapes[2]).toMatchObject({ x: 10, radiusX: 2, startAngle: 90, sweepAngle: 90 });
  });

  test('degenerate objects warn, and their rows stay with them', async () => {
    const objects = `Pline 1 5 6\nRegion 2 0 ${ring(square(0, 0, 1))}Region 1 2 0 0 1 1\nPline 0\nMultipoint 0\nPoint 1 2`;
    const { shapes, rows, warnings } = await read(
      `Version 300\nColumns 1\nn Integer\nData\n${objects}`,
      '1\n2\n3\n4\n5\n6\n',
    );
    expect(shapes).toMatchObject([line([5, 6, 5, 6]), polygon(square(0, 0, 1)), null, null, null, point(1, 2)]);
    expect(rows.map(({ n }) => n)).toEqual([1, 2, 3, 4, 5, 6]);
    expect(warnings.map(({ code, record }) => [code, record])).toEqual(
      [1, 2, 3, 4, 5].map((n) => ['degenerate-shape', n]),
    );
  });

  test('a chunk may end anywhere in an object', async () => {
    const objects =
      'Pline 1\r\n1.25 2\r\nPen (1,\r\n2,3)\r\nSmooth\r\nText "é \\" b"\r\n0 0 1 1\r\nLabel Line Arrow 1 2\r\nPline 1 3 4';
    const expected = await readObjects(objects);
    for (let cut = 0; cut <= objects.length; cut++) {
      const { shapes, styles, warnings } = await readObjects(' '.repeat((1 << 18) - BARE.length - cut) + objects);
      expect([shapes, styles, warnings]).toEqual([expected.shapes, expected.styles, expected.warnings]);
    }
  });

  test('an object may be larger than a chunk', async () => {
    const coords = Array.from({ length: 300_000 }, (_, i) => i / 4);
    const { shapes } = await readObjects(`Pline ${ring(coords)}None`);
    expect([shapes.length, shapes[0].coords.every((value, i) => value === coords[i]), shapes[0].coords.length]).toEqual(
      [2, true, 300_000],
    );
  });

  test('the sample has every kind of shape that MIF has', async () => {
    const kinds = new Set(
      (await all(openMif(fixture('sample.mif'), { strict: true }))).map(({ shape }) => shape?.kind),
    );
    expect([...kinds].sort()).toEqual([
      'arc',
      'collection',
      'ellipse',
      'line',
      'multipoint',
      'point',
      'polygon',
      'rect',
      'text',
      undefined,
    ]);
  });
});

describe('styles', () => {
  test.each([
    ['Pen (2,2,16711680)', { stroke: { color: '#ff0000', width: 2, pattern: 'solid' } }],
    [
      'pen(25, 14, 255)',
      { stroke: { color: '#0000ff', width: 1.5, widthUnit: 'pt', pattern: 'dashed', dashes: [8, 2, 1, 2] } },
    ],
    ['Pen (1,104,0)', { stroke: { color: '#000000', width: 1, pattern: 'solid', preset: 'mapinfo-pen-104' } }],
    ['Brush (1,0,16777215)', { fill: { color: '#000000', pattern: 'none', background: '#ffffff' } }],
    ['Brush (5,255)', { fill: { color: '#0000ff', pattern: 'hatched', hatch: 'rising' } }],
    ['Symbol (41,255,12)', { marker: { color: '#0000ff', size: 12, shape: 'star', hollow: true } }],
    [
      'Symbol (65,0,9,"A (b)",257,30)',
      {
        marker: {
          color: '#000000',
          size: 9,
          glyph: { character: 'A', family: 'A (b)', bold: true },
          halo: '#ffffff',
          rotation: 30,
        },
      },
    ],
    ['Symbol ("pin.bmp",0,9,2)', { marker: { color: '#000000', size: 9, image: { name: 'pin.bmp', tinted: true } } }],
    [
      'Font ("Arial",259,0,0,255)',
      { font: { family: 'Arial', color: '#000000', bold: true, italic: true, halo: '#0000ff' } },
    ],
    [
      'Justify Center Font ("A",0,0,0,255) Spacing 1.5',
      { font: { family: 'A', color: '#000000', background: '#0000ff', align: 'center', lineSpacing: 1.5 } },
    ],
    [
      'Smooth Center 1 2 Label Line Arrow 3 4',
      { smooth: true, labelPoint: { x: 1, y: 2 }, labelLine: { x: 3, y: 4, arrow: true } },
    ],
  ])('%s', async (clauses, style) => {
    expect((await readObjects(`Point 0 0 ${clauses} Point 1 1`)).styles).toEqual([style, undefined]);
  });

  test('the members of a collection keep their own', async () => {
    const { styles } = await readObjects('Collection 2 Line 0 0 1 1 Multipoint 1 0 0 Symbol (34,0,5)');
    expect(styles).toEqual([{ members: [undefined, { marker: { color: '#000000', size: 5, shape: 'circle' } }] }]);
  });

  test('a clause that is not understood costs only itself', async () => {
    const { shapes, codes } = await readObjects('Pen (1,2,0) Point 0 0 Pen (1) Glow (2) Point 1 1');
    expect([shapes, codes]).toEqual([[point(0, 0), point(1, 1)], ['invalid-style']]);
  });
});

describe('everyNthVertex', () => {
  test('keeps the ends of lines', async () => {
    const { shapes, model } = await readObjects('Pline 6 0 0 1 0 2 0 3 0 4 0 5 0', { everyNthVertex: 3 });
    expect(shapes).toEqual([line([0, 0, 3, 0, 5, 0])]);
    expect(model.descriptor.readOnly).toBeDefined();
  });

  test('keeps rings closed, with an area', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 1, max: 9 }),
        fc.integer({ min: 2, max: 50 }),
        async (side, everyNthVertex) => {
          const steps = Array.from({ length: side }, (_, k) => k);
          const coords = [...steps.flatMap((k) => [k, 0]), side, 0, side, side];
          const [{ coords: kept }] = flatten(
            (await readObjects(`Region 1 ${ring(coords)}`, { everyNthVertex })).shapes[0],
          );
          expect([...kept.slice(0, 2), ...kept.slice(-2)]).toEqual([0, 0, 0, 0]);
          expect(ringArea(kept, 0, kept.length / 2)).toBeGreaterThan(0);
        },
      ),
    );
  });

  test('must be a count', async () => {
    expect((await failure(readObjects('', { everyNthVertex: 0.5 }))).code).toBe('invalid-argument');
  });
});

describe('broken objects', () => {
  test.each([
    ['Point 1', 'truncated', 5],
    ['Point 1,5 2,5', 'malformed', 5],
    ['Point 1e999 2', 'malformed', 5],
    ['Point 1 2 3', 'malformed', 5],
    ['Pline 3\n0 0\n1 1\nPoint 1 2', 'malformed', 8],
    ['Pline 999999999999\r0 0\r', 'truncated', 7],
    ['Region -1', 'malformed', 5],
    ['Text "open 0 0 1 1', 'truncated', 5],
    ['Point 1 2\nPen (1,2\nPoint 1 2\nPen (1,2,3)', 'malformed', 6],
    ['Collection 2 None', 'truncated', 5],
    ['Circle 1 2 3', 'malformed', 5],
    ['Collection 1 '.repeat(200), 'limit', 5],
  ])('%j', async (text, code, line) => {
    expect(await failure(readObjects(`None\n${text}`))).toMatchObject({ code, file: 'a.mif', record: 2, line });
  });

  test('salvaging keeps rows and objects in step', async () => {
    const objects =
      'Circle 1 2\nPline 3 0 0 1 1\nCollection 2 Point x y Point 1 1\nText x Label Line Simple 1 2\nPoint 5 5\nRegion 1 4 0 0';
    const { shapes, rows, warnings } = await read(
      `Version 300\nColumns 1\nn Integer\nData\n${objects}`,
      '1\n2\n3\n4\n5\n6',
      { salvage: true },
    );
    expect(shapes).toEqual([null, null, { kind: 'collection', shapes: [point(1, 1)] }, null, point(5, 5), null]);
    expect(rows).toHaveLength(6);
    expect(warnings.map(({ code, record }) => [code, record])).toEqual([1, 2, 3, 4, 6].map((n) => ['salvaged', n]));
  });

  test('an object past the size limit is refused', async () => {
    const error = await failure(readObjects(`Pline 100 ${'1 2 '.repeat(100)}`, { limits: { recordBytes: 200 } }));
    expect(error).toMatchObject({ code: 'limit', file: 'a.mif' });
    expect((await readObjects('Point 1 2 '.repeat(100), { limits: { recordBytes: 200 } })).shapes).toHaveLength(100);
  });

  test('another format is named', async () => {
    expect((await failure(openMif(files('!table\n!version 300')))).message).toContain('a MapInfo TAB file');
    expect((await failure(openMif(new File(['1,2'], 'a.mid')))).message).toContain('open its .mif');
  });
});
