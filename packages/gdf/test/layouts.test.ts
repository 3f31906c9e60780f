import { describe, expect, test } from 'vitest';
import { failure } from '#testing';
import {
  coordsOf,
  definition,
  END,
  field,
  file,
  header,
  ROAD,
  ROAD_COORDS,
  read,
  section,
  sheet,
  TOPOLOGY,
} from './helpers.js';

const from = (supplier, ...records) => sheet(header(supplier), section(), TOPOLOGY, ...records, END);

describe('NavTech', () => {
  const records = `
15DF2
18DF         2Closed against the line
52        20    141100    2        10 1        11 0    1         1
00
52        21    141100    1        10 0    0
44         1    0    0+    1DF    13`;

  test.each([['NavTech Europe'], ['NAVTEQ'], ['Someone', { variant: 'navtech' }]])('%s', async (supplier, options) => {
    const { get, model, codes } = await read(from(supplier, records), options);
    expect([model.descriptor.variant, codes]).toEqual(['navtech', []]);
    expect(coordsOf(get(20))).toEqual(ROAD_COORDS);
    expect(get(21).edges[0].reversed).toBe(true);
    expect(get(20).attributes).toMatchObject([{ code: 'DF', value: 2, raw: '3', direction: 'positive' }]);
    expect(get(21).attributes).toMatchObject([
      { value: 3, raw: '2', meaning: 'Closed against the line', isDefault: true },
    ]);
    expect([get(20).get('DF'), get(21).get('DF')]).toEqual([2, 3]);
  });

  test('its layout under another name is found, with a warning', async () => {
    const { get, codes } = await read(from('Someone', records));
    expect([get(20).get('DF'), codes]).toEqual([3, ['guessed-layout', 'edge-direction']]);
  });
});

describe('MultiNet', () => {
  test.each([
    ['DESC_ID', '52        20          41100    1        10 0    1         1         1         3'],
    ['NUM_EDGE', '52        20     41100         1        10 0    1         1         1         3'],
    ['NUM_ATT', '52        20     41100    1        10 0         1         1         1         3'],
  ])('a line feature with a wider %s', async (name, line) => {
    const records = [
      ROAD.replace(/^52.*/m, line),
      '44         1                1FC     7',
      '18FC7         ENGMinor road',
    ];
    const { get, codes, model } = await read(from('Tele Atlas', ...records));
    expect([model.descriptor.variant, codes, get(20).to.id]).toEqual(['multinet', [], 3]);
    expect(get(20).attributes).toMatchObject([{ value: 7, meaning: 'Minor road' }]);
    const { warnings } = await read(from('Someone', ...records));
    expect(warnings[0].message).toMatch(new RegExp(`record type 52.*${name} 10`));
  });

  test('a file keeps to the layout of its first record', async () => {
    const line = '52        21          41100    1        10 0    0';
    expect((await failure(read(from('TomTom', ROAD, line)))).message).toMatch(/line 18: record type 52.*FEAT_CODE/);
  });
});

describe("the file's own definitions", () => {
  test('a field definition gives a width', async () => {
    const records = `
03X_COORD   11I DEG-7Obl   -1800000000 1800000000  X
1607-7 0
23       1011 0    1    1-1224194155 377749295
25         1       101           2
51         1    14120    1         1    0`;
    const { get, codes } = await read(file(records));
    expect([get(1).shape, codes]).toEqual([{ kind: 'point', x: -122.4194155, y: 37.7749295 }, []]);
  });

  test.each([
    [
      'with subtype and name',
      '0444  DSATREC    7SATT_ID   ATT_DIR   FROM      TO        NUM_ATT   ATT_TYPE\n00ATT_VAL',
    ],
    ['with a name', '0444DSATREC    7SATT_ID   ATT_DIR   FROM      TO        NUM_ATT   ATT_TYPE\n00ATT_VAL'],
    ['with neither', '0444    7SATT_ID   ATT_DIR   FROM      TO        NUM_ATT   ATT_TYPE  ATT_VAL'],
  ])('a record definition %s gives the fields and their order', async (_, defined) => {
    const records = '51         5     7314    0    1         1\n44         1-    5    9    2FC7         NL2';
    const { get, codes } = await read(file(defined, records));
    expect(get(5).attributes).toMatchObject([
      { value: 7, direction: 'negative', segment: { from: 5, to: 9 } },
      { value: 2 },
    ]);
    expect(codes).toEqual([]);
  });

  test('a field of another name is known by its place', async () => {
    const defined = [
      field('START', 4),
      field('FINISH', 4),
      definition('24', 'REC_DESCR EDGE_ID XYZ_ID START FINISH STATUS'),
    ];
    const records = TOPOLOGY.replace(/^24.*/gms, '24        10       110   1   2 2\n24        11             3   2 2');
    const { get, codes } = await read(file(...defined, records, ROAD));
    expect([coordsOf(get(20)), codes]).toEqual([ROAD_COORDS, []]);
  });

  test('one that is not understood leaves the built-in layout, with a warning', async () => {
    for (const defined of [definition('25', 'WHO KNOWS WHAT'), '0425 ???']) {
      const { get, codes } = await read(file(defined, TOPOLOGY, ROAD));
      expect([coordsOf(get(20)), codes]).toEqual([ROAD_COORDS, ['guessed-layout']]);
    }
  });

  test.each([
    ['41         1    1ENGHigh Street', '45         1    1[(h7){h2}]'],
    ['41         1ENGHigh Street', '45         1[(h7){h2}]'],
    ['41         1          ENGHigh Street', '45         1         1[(h7){h2}]'],
  ])('without one, the layout of a text is a guess: %s', async (...texts) => {
    const records = '51         5     7314    0    1         1\n44         1                2ON     1         OP     1';
    const { get, codes } = await read(file(records, ...texts));
    expect([get(5).names[0], get(5).get('OP'), codes]).toEqual([
      { code: 'ON', text: 'High Street', language: 'ENG' },
      '[(h7){h2}]',
      ['guessed-layout'],
    ]);
  });

  test('long class names are kept whole', async () => {
    const { get } = await read(file('074120Junction of two or more roads           ENG', TOPOLOGY, ROAD));
    expect(get(1).className).toBe('Junction of two or more roads');
  });
});

describe('version 4.0', () => {
  const later = (...records) => sheet(header('Test', '4.0'), ...records, END);
  const definitions = [
    ...[field('EXTRA', 3), field('LEVEL', 1), field('NUM_TAG', 1), field('TAG', 2, 'A')],
    definition('1607', 'REC_DESCR REC_CODE XY_FACTOR X_OFFSET Y_OFFSET'),
    definition('1601', 'REC_DESCR REC_CODE SECT_ID'),
    definition('23', 'XYZ_ID NUM_COORD X_COORD Y_COORD LEVEL'),
    definition('25', 'NODE_ID EXTRA XYZ_ID'),
    definition('51', 'POINT_ID FEAT_CLASS NUM_NODE NODE_ID EXTRA NUM_TAG TAG NUM_ATT SATT_ID'),
  ];

  test('is read through its definitions, with unknown fields in and after groups', async () => {
    const records = `
17         1
1601         1
1607-3         0         0
23         1    1      1000      20000
23         2    2      3000      40000      5000      60001
25         1abc         1
25         2abc         2
51         14120    1         1xyz1AA    0
51         24120    2         1         2xyz3AABBCC    0
17         2
1601         1
51         34220    1         2xyz0    0`;
    const { get, model, codes } = await read(later(...definitions, records));
    expect([coordsOf(get(2)), get(3).shape.x, codes]).toEqual([[1, 2, 3, 4], 3, ['unknown-field']]);
    expect([model.descriptor.version, model.get('Railways/1').count]).toEqual(['4.0', 1]);
  });

  test('where it has none, the layouts of 3.0 are tried, with a warning', async () => {
    const { get, codes } = await read(later(section(), TOPOLOGY, ROAD));
    expect([coordsOf(get(20)), codes]).toEqual([ROAD_COORDS, ['guessed-layout']]);
  });

  test.each([
    ['that fits no layout', '25         1abc         1'],
    [
      'whose definition lacks what is needed',
      `${definition('53', 'AREA_ID FEAT_CODE NUM_EDGE EDGE_ID NUM_ATT SATT_ID')}\n53         17120    0    0`,
    ],
  ])('a record %s is unsupported', async (_, records) => {
    const error = await failure(read(later(records)));
    expect([error.code, error.reason]).toEqual([
      'unsupported',
      expect.stringMatching(/^unsupported layout: record type/),
    ]);
  });
});
