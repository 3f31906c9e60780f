import { copyFileSync, readdirSync, readFileSync } from 'node:fs';
import { createDataType, createFeature, createModel, createRegistry, load, types } from '@geo/core';
import { mif, openMif, writeMif } from '@geo/mif';
import { describe, expect, test } from 'vitest';
import {
  all,
  box,
  failure,
  fc,
  fixture,
  gdalTest,
  line,
  modelOf,
  point,
  polygon,
  readWithGdal,
  scratch,
  square,
} from '#testing';
import { read, readObjects, readTable, write } from './helpers.js';

const ofShapes = (...shapes) =>
  modelOf(
    shapes.map((shape) => ({ shape, properties: { n: 7 } })),
    4326,
  );
const ofRows = (...rows) => modelOf(rows.map((properties) => ({ properties })));
const body = (text) => text.split('Data\n')[1].trim().replace(/\s+/g, ' ');
const columnsOf = (text) =>
  text
    .split(/Columns \d+|\nData\n/)[1]
    .trim()
    .split(/\n\s*/);
const collection = (...shapes) => ({ kind: 'collection', shapes });

describe('MIF to MIF', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const join = (...parts) =>
    fc
      .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
      .map((all) => all.filter((part) => part !== '').join(' '));
  const maybe = (clause) => fc.oneof(fc.constant(''), clause);
  const call = (name, ...values) => fc.tuple(...values).map((all) => `${name} (${all})`);
  const color = whole(0, 0xffffff);
  const name = fc.constantFrom('"Arial"', '"Wing dings, (2)"', '"C:\\é.bmp"');
  const pair = join(
    whole(-1e9, 1e9).map((n) => n / 1000),
    fc.double({ min: -1e7, max: 1e7, noNaN: true }).map((n) => n + 0),
  );
  const corners = fc
    .tuple(whole(-1e9, 1e9), whole(-1e9, 1e9), whole(1, 1e6), whole(1, 1e6))
    .map(([x, y, w, h]) => [x, y, x + w, y + h].map((n) => n / 100).join(' '));
  const path = (minLength) =>
    fc.array(pair, { minLength, maxLength: 5 }).map((pairs) => `${pairs.length} ${pairs.join(' ')}`);
  const pen = maybe(call('Pen', fc.oneof(whole(1, 7), whole(11, 2047)), whole(1, 200), color));
  const brush = maybe(fc.oneof(call('Brush', whole(1, 175), color), call('Brush', whole(1, 9), color, color)));
  const symbol = maybe(
    fc.oneof(
      call('Symbol', whole(31, 67), color, whole(1, 48)),
      call('Symbol', whole(32, 255), color, whole(1, 48), name, whole(0, 511), whole(0, 359)),
      call('Symbol', name, color, whole(1, 48), whole(0, 7)),
    ),
  );
  const font = maybe(
    fc.oneof(
      call('Font', name, whole(0, 255), whole(0, 20), color),
      call('Font', name, whole(0, 2047), whole(0, 20), color, color),
    ),
  );
  const pline = join(
    fc.oneof(join('Pline', path(2)), join('Pline Multiple 1', path(2)), join('Pline Multiple 2', path(2), path(2))),
    pen,
    maybe(fc.constant('Smooth')),
  );
  const rings = whole(1, 3).map(
    (count) =>
      `${count} ${[0, 1, 2]
        .slice(0, count)
        .map((k) => `5 ${square(k, k, 10 - 2 * k).join(' ')}`)
        .join(' ')}`,
  );
  const region = join('Region', rings, pen, brush, maybe(join('Center', pair)));
  const multipoint = join('Multipoint', path(1), symbol);
  const text = fc.string({ unit: fc.constantFrom(...'a"\\\né日') }).map((content) => JSON.stringify(content));
  const object = fc.oneof(
    fc.constant('None'),
    join('Point', pair, symbol),
    join('Line', pair, pair, pen),
    pline,
    region,
    multipoint,
    join('Rect', corners, pen, brush),
    join('Roundrect', corners, whole(0, 99), pen, brush),
    join('Ellipse', corners, pen, brush),
    join(
      'Arc',
      corners,
      whole(0, 3599).map((n) => n / 10),
      whole(1, 359),
      pen,
    ),
    join(
      'Text',
      text,
      corners,
      font,
      maybe(join('Spacing', fc.constantFrom(1, 1.5, 2))),
      maybe(join('Justify', fc.constantFrom('Left', 'Center', 'Right'))),
      maybe(join('Angle', whole(1, 359))),
      maybe(join('Label Line', fc.constantFrom('Simple', 'Arrow'), pair)),
    ),
    join('Collection 3', region, pline, multipoint),
  );

  test('keeps every object and style, token for token', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(object, { minLength: 20, maxLength: 30 }), async (objects) => {
        const { mif, codes } = await write((await readObjects(objects.join('\n'), { crs: 3857 })).model);
        expect([body(mif), codes]).toEqual([objects.join(' '), []]);
      }),
      { numRuns: 40 },
    );
  });

  test('keeps column types and values, also through a model in memory', async () => {
    const columns = [
      'a Char(40)',
      'b SmallInt',
      'c Integer',
      'd LargeInt',
      'e Float',
      'f Decimal(10,2)',
      'g Decimal(5,0)',
      'h Date',
      'i Time',
      'j DateTime',
      'k#1 Logical',
    ];
    const rows =
      '"x ""y""\nz",1,2,9007199254740993,3,4.5,6,20240229,235901500,20220323145600000,T\n"",,,,,,,05/03/2002,,,\n';
    const { model } = await readTable(columns, rows, 2);
    const { mif, mid, codes } = await write(load(model));
    expect([columnsOf(mif), mid, codes]).toEqual([columns, rows, []]);
    expect(mif).toMatch(/^Version 1520\nCharset "Neutral"/);
  });

  test('saves the sample over itself unchanged', async () => {
    const path = scratch();
    for (const name of ['sample.mif', 'sample.mid']) copyFileSync(fixture(name), path(name));
    const registry = createRegistry([mif]);
    await using model = await registry.open(path('sample.mif'));
    await registry.save(await load(model));
    for (const name of ['sample.mif', 'sample.mid'])
      expect(readFileSync(path(name), 'latin1')).toBe(readFileSync(fixture(name), 'latin1'));
  });

  test('goes through a zip', async () => {
    const path = scratch();
    await using model = await openMif(fixture('sample.mif'));
    await writeMif(model, path('a.zip'));
    const summary = (features) => features.map(({ shape, style, properties }) => ({ shape, style, properties }));
    expect(summary(await all(openMif(path('a.zip'))))).toEqual(summary(await all(model)));
  });
});

describe('shapes', () => {
  const oval = { x: 0, y: 0, radiusX: 2, radiusY: 1 };

  test.each([
    [{ kind: 'circle', x: 0.1, y: 0.2, radius: 0.2 }, 'Ellipse -0.1 0 0.3 0.4'],
    [{ kind: 'rect', ...box(0, 1, 2, 3) }, 'Rect 0 1 2 3'],
    [{ kind: 'ellipse', ...oval, rotation: 90 }, 'Ellipse -1 -2 1 2'],
    [{ kind: 'arc', ...oval, startAngle: 30, sweepAngle: -60 }, 'Arc -2 -1 2 1 330 30'],
    [{ kind: 'arc', ...oval, radiusX: 1, startAngle: 0, sweepAngle: 90, rotation: 10 }, 'Arc -1 -1 1 1 10 100'],
    [{ kind: 'line', coords: new Float64Array(0) }, 'None'],
    [collection(), 'None'],
    [
      collection(point(1, 2), collection(line([0, 0, 1, 1]), point(3, 4))),
      'Collection 2 Multipoint 2 1 2 3 4 Pline 2 0 0 1 1',
    ],
  ])('%j', async (shape, text) => {
    const { mif, codes } = await write(ofShapes(shape));
    expect([body(mif), codes]).toEqual([text, []]);
  });

  test.each([
    [{ kind: 'ellipse', ...oval, rotation: 30 }, 'Region', 'approximated'],
    [
      { kind: 'arcBand', x: 0, y: 0, innerRadius: 1, outerRadius: 2, startAngle: 0, sweepAngle: 90 },
      'Region',
      'approximated',
    ],
    [{ kind: 'arc', ...oval, rotation: 30, startAngle: 0, sweepAngle: 90 }, 'Pline', 'approximated'],
    [point(1, 2, { z: 3 }), 'Point', 'lost-heights'],
    [line([1, 2]), 'Pline 2 1 2 1 2', 'degenerate-shape'],
  ])('%j warns', async (shape, start, code) => {
    const { mif, codes } = await write(ofShapes(shape));
    expect([body(mif).slice(0, start.length), codes]).toEqual([start, [code]]);
  });

  test.each([
    [point(1, 2), { kind: 'rect', ...box(0, 1, 2, 3) }],
    [polygon(square(0, 0, 9)), polygon(square(1, 1, 1))],
  ])('a collection that MIF lacks becomes its members, each with the row', async (...members) => {
    const { back, codes } = await write(ofShapes(collection(...members), null));
    expect([back.shapes, back.rows, codes]).toEqual([
      [...members, null],
      [{ n: 7 }, { n: 7 }, { n: 7 }],
      ['split-feature'],
    ]);
  });

  test('decimals round coordinates', async () => {
    expect(body((await write(ofShapes(line([0.126, 1, 2, 3.004])), { decimals: 2 })).mif)).toBe('Line 0.13 1 2 3');
  });

  test('a coordinate that is no number is an error, and leaves no file', async () => {
    const path = scratch();
    expect(await failure(writeMif(await ofShapes(null, point(Number.NaN, 1)), path('a.mif')))).toMatchObject({
      code: 'unsupported',
      record: 2,
    });
    expect(readdirSync(path())).toEqual([]);
  });

  test.each([
    [point(1, 2), 300],
    [line(Array(80_000).fill(1)), 450],
    [{ kind: 'multipoint', coords: Float64Array.of(1, 2) }, 650],
  ])('the version fits what was used', async (shape, version) => {
    expect((await write(ofShapes(shape))).back.model.descriptor.version).toBe(version);
  });

  gdalTest('GDAL reads every object and row of the sample', async () => {
    const { path, back } = await write(openMif(fixture('sample.mif')));
    const { features } = readWithGdal(path);
    expect(features.map(({ properties }) => properties.name)).toEqual(back.rows.map(({ name }) => name));
    expect(features.map(({ geometry }) => geometry !== null)).toEqual(back.shapes.map((shape) => shape !== null));
  });
});

describe('styles', () => {
  const styled = (shape, style) => modelOf([{ shape, style }]);

  test('the hook goes before the own style, and defaults fill in', async () => {
    const model = await modelOf(
      [0, 1, 2].map((n) => ({
        shape: line([0, 0, 1, 1]),
        properties: { n },
        style: n ? { stroke: { width: 3 } } : undefined,
      })),
    );
    const { mif } = await write(model, {
      defaultStyle: { stroke: { color: '#0000ff', width: 2, widthUnit: 'pt' } },
      style: (feature) => (feature.get('n') === 2 ? { stroke: { color: '#f00', pattern: 'dashed' } } : undefined),
    });
    expect(mif.match(/Version \d+|Pen .*/g)).toEqual([
      'Version 450',
      'Pen (30,2,255)',
      'Pen (3,2,255)',
      'Pen (30,9,16711680)',
    ]);
  });

  test('a preset gives way to a change', async () => {
    const { mif } = await write(styled(line([0, 0, 1, 1]), { stroke: { preset: 'mapinfo-pen-104', pattern: 'none' } }));
    expect(mif).toContain('Pen (1,1,0)');
  });

  test('no text becomes a clause', async () => {
    const evil = '",0,0,0)\nPoint 1 2\r\\';
    const { back } = await write(
      modelOf([
        {
          shape: { kind: 'text', text: evil, x: 0, y: 0 },
          style: { font: { family: evil, size: evil, align: evil } },
          properties: { [evil]: evil },
        },
      ]),
    );
    expect(back.shapes.map(({ text }) => text)).toEqual([evil.replace('\r', '\n')]);
    expect(Object.values(back.rows[0])).toEqual([evil.replace('\r', '\n')]);
    expect((await failure(write(styled(point(0, 0), { marker: { color: evil } })))).code).toBe('invalid-argument');
  });
});

describe('columns', () => {
  test('any text and number comes back', async () => {
    const text = fc.oneof(fc.string({ unit: fc.constantFrom(...'", \n\\\x1aé') }), fc.string({ unit: 'grapheme' }));
    const row = fc.record(
      {
        text: fc.option(text),
        number: fc.option(fc.double({ noNaN: true, noDefaultInfinity: true })),
        whole: fc.option(fc.maxSafeInteger()),
        flag: fc.option(fc.boolean()),
      },
      { noNullPrototype: true },
    );
    await fc.assert(
      fc.asyncProperty(fc.array(row, { minLength: 1 }), async (rows) => {
        const { back } = await write(ofRows(...rows));
        expect([back.rows, back.codes]).toEqual([rows, []]);
      }),
    );
  });

  test('types fit the values', async () => {
    const { mif, codes } = await write(
      ofRows({ a: 1, b: 2 ** 40, c: 1.5, d: 'abc', e: true, f: 1 }, { a: 2, b: 1, c: 1, d: '', e: null, f: 'xy' }),
    );
    expect([columnsOf(mif), codes]).toEqual([
      ['a Integer', 'b Decimal(13,0)', 'c Float', 'd Char(3)', 'e Logical', 'f Char(2)'],
      ['mixed-types'],
    ]);
  });

  test('what is not primitive is left out', async () => {
    const { back, codes } = await write(ofRows({ list: [1], a: 'x,"\n', object: {}, b: 1 }));
    expect([back.rows, codes]).toEqual([[{ a: 'x,"\n', b: 1 }], ['lost-property']]);
    const type = createDataType('T', [
      { name: 'refs', type: types.string, collection: 'list' },
      { name: 'at', type: types.dateTime },
    ]);
    const typed = await write(modelOf([{ type, properties: { at: '2020-01-02T03:04:05Z' } }]));
    expect([typed.back.rows, typed.codes]).toEqual([[{ at: '2020-01-02T03:04:05' }], ['lost-property', 'cut-time']]);
  });

  test('names are made legal and distinct', async () => {
    const { back, codes } = await write(ofRows({ 'a b': 1, a_b: 2, A_B: 3, '1st': 4, ['n'.repeat(40)]: 5, größe: 6 }));
    expect([Object.keys(back.rows[0]), codes]).toEqual([
      ['a_b_2', 'a_b', 'A_B_3', '_1st', 'n'.repeat(31), 'größe'],
      ['renamed-field'],
    ]);
  });

  test.each([
    [{ a: 'b' }, undefined, 'Version 300 "WindowsLatin1"'],
    [{ a: 'é' }, undefined, 'Version 300 "WindowsLatin1"'],
    [{ a: 'é', late: 'Поле' }, 5, 'Version 1520 "UTF-8"'],
  ])('the header follows from the last batch too: %j', async (properties, id, start) => {
    const early = Array.from({ length: 30_000 }, (_, k) =>
      createFeature({ shape: point(k / 1000, 0.123456), properties: { a: 'a' } }),
    );
    const last = createFeature({ id, properties, shape: { kind: 'text', text: properties.a, x: 0, y: 0 } });
    const model = createModel({
      descriptor: { format: 'Test', displayName: 'test' },
      async *scan() {
        yield* [early, [last]];
      },
    });
    const { back } = await write(model);
    const { version, charset } = back.model.descriptor;
    expect([`Version ${version} "${charset}"`, back.rows.length, back.codes]).toEqual([start, 30_001, []]);
    expect([back.rows.at(-1), back.shapes.at(-1), back.shapes[0]]).toEqual([
      { ...properties, ...(id && { id }) },
      last.shape,
      early[0].shape,
    ]);
  });

  test('an encoding must hold the text', async () => {
    const { back } = await write(ofRows({ поле: 'Мир' }), { encoding: 'cp1251' });
    expect([back.model.descriptor.charset, back.rows]).toEqual(['WindowsCyrillic', [{ поле: 'Мир' }]]);
    expect((await write(back.model)).back.model.descriptor.charset).toBe('WindowsCyrillic');
    expect((await failure(write(ofRows({ a: '日' }), { encoding: 'WindowsCyrillic' }))).code).toBe('unsupported');
    expect((await failure(write(ofRows({ a: 1 }), { encoding: 'koi8-r' }))).code).toBe('invalid-argument');
  });

  test('an empty model keeps its columns', async () => {
    const { model } = await read('Version 300\nColumns 1\nd Date\nData', '');
    expect(columnsOf((await write(model)).mif)).toEqual(['d Date']);
  });
});

test('a defaultStyle that is no style is refused, not ignored', async () => {
  expect((await failure(write(modelOf([]), { defaultStyle: 'red' }))).code).toBe('invalid-argument');
});
