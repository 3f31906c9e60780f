import { describe, expect, test } from 'vitest';
import { failure } from '#testing';
import { parseTimeDomain } from '../src/time-domain.js';
import {
  definition,
  END,
  field,
  file,
  header,
  ROAD,
  read,
  section,
  sheet,
  TEXT_DEFINITIONS,
  TOPOLOGY,
} from './helpers.js';

const DEFINITIONS = `
05SP 3N KPH 0<S>   0           300         Speed limit
05PS10AN     <S>                           Postal code
074110Wegelement          DUT
074110Road piece          ENGRoad
092103No turn
15NL2
15FC
18DF         2Closed along the line`;

/** Road 21 has the attribute records 1 to 4. */
const RECORDS = `
52        21    141100    1        10 0    4         1         2         3
00         4
44         1    0    00     4DF    12         ON    11         ON    1
002         PS    11234
44         2   10  2500+    2SP    150        VP    11
44         3   25   751-    1SP    130
44         4                3!A     007       MW     2.5       ON
001
41         1    1ENGHigh Street
41         2    1FREGrand-Rue, which is a name so long that it has to go on in 
00the next line
45         1    1[(h7m30){h2}]`;

const text = file(TEXT_DEFINITIONS, DEFINITIONS, TOPOLOGY, ROAD, RECORDS);
const LONG_NAME = 'Grand-Rue, which is a name so long that it has to go on in the next line';

describe('attributes', () => {
  test('come in order, with segment, direction and group, and then the defaults', async () => {
    const { get, codes } = await read(text);
    const { attributes } = get(21);
    expect(codes).toEqual([]);
    expect(attributes.map(({ code }) => code).join(' ')).toBe('DF ON ON PS SP VP SP !A MW ON NL');
    expect(attributes[0]).toEqual({
      code: 'DF',
      value: 2,
      raw: '2',
      meaning: 'Closed along the line',
      direction: 'both',
      group: 1,
      isDefault: false,
    });
    expect(attributes[1]).toMatchObject({ value: 'High Street', raw: '1', language: 'ENG' });
    expect(attributes.slice(4, 7)).toMatchObject([
      {
        name: 'Speed limit',
        value: 50,
        segment: { from: 10, to: 250, relative: false },
        direction: 'positive',
        group: 2,
      },
      { value: '[(h7m30){h2}]', raw: '1', group: 2 },
      { value: 30, segment: { from: 25, to: 75, relative: true }, direction: 'negative' },
    ]);
    expect(attributes.at(-1)).toEqual({ code: 'NL', value: 2, raw: '2', direction: 'both', isDefault: true });
  });

  test('are properties, with a list where there are several values', async () => {
    const { get, model } = await read(text);
    expect(get(21).properties).toEqual({
      featureClass: 4110,
      className: 'Road piece',
      DF: 2,
      ON: ['High Street', LONG_NAME],
      PS: '1234',
      SP: [50, 30],
      VP: '[(h7m30){h2}]',
      '!A': '007',
      MW: 2.5,
      NL: 2,
    });
    expect(get(20).properties).toEqual({ featureClass: 4110, className: 'Road piece', NL: 2 });
    const typeOf = (name) => model.descriptor.dataType.getProperty(name).type.name;
    expect(['DF', 'MW', 'PS', 'SP'].map(typeOf)).toEqual(['integer', 'number', 'string', 'any']);
  });

  test('a value of its own hides the default', async () => {
    const { get } = await read(file('15DF1', TEXT_DEFINITIONS, TOPOLOGY, ROAD, RECORDS));
    expect([get(20).get('DF'), get(21).get('DF')]).toEqual([1, 2]);
    expect(get(21).attributes.filter(({ code }) => code === 'DF')).toHaveLength(1);
  });

  test('give names and time domains', async () => {
    const { get } = await read(text);
    expect(get(21).names.slice(0, 2)).toEqual([
      { code: 'ON', text: 'High Street', language: 'ENG' },
      { code: 'ON', text: LONG_NAME, language: 'FRE' },
    ]);
    expect(get(21).timeDomains).toEqual([
      { raw: '[(h7m30){h2}]', parsed: { kind: 'period', start: { hour: 7, minute: 30 }, duration: { hours: 2 } } },
    ]);
    expect([String(get(21)), String(get(1))]).toEqual(['High Street', 'Junction']);
  });

  test('their definitions are in the descriptor', async () => {
    const { attributeDefinitions, featureDefinitions } = (await read(text)).model.descriptor;
    expect(attributeDefinitions[0]).toMatchObject({ code: 'SP', name: 'Speed limit', unit: 'KPH', unitExponent: 0 });
    expect(attributeDefinitions.find(({ code }) => code === 'DF').values).toEqual({ 2: 'Closed along the line' });
    expect(featureDefinitions).toEqual({ 4110: 'Road piece' });
  });

  test('textTypeCodes and timeDomainTypeCodes say what is resolved', async () => {
    const { get } = await read(text, { textTypeCodes: ['DF'], timeDomainTypeCodes: [] });
    expect(get(21).properties).toMatchObject({ DF: LONG_NAME, ON: [1, 2], VP: 1 });
  });

  test('a usual text code is coded if the file defines its values or calls it so', async () => {
    const records = '51         5     7314    0    1         9\n44         9                1DS     2';
    const value = async (more) => (await read(file(TEXT_DEFINITIONS, more, RECORDS, records))).get(5).get('DS');
    expect(await value('')).toBe(LONG_NAME);
    expect(await value('18DS         2Divided')).toBe(2);
    expect(await value('05DS 1N COD')).toBe(2);
  });

  test('a text that is missing leaves its id', async () => {
    const { get, codes } = await read(
      file('51         5     7314    0    1         9\n44         9                1ON     77'),
    );
    expect([get(5).get('ON'), get(5).names, codes]).toEqual(['77', [], ['dangling-reference']]);
  });

  test('a time domain that is not understood is kept as text', async () => {
    const { get, codes } = await read(text.replace('{h2}]', '{q2}]'));
    expect([get(21).timeDomains, codes]).toEqual([[{ raw: '[(h7m30){q2}]' }], ['unparsed-time-domain']]);
  });

  test('are not even parsed when they are off', async () => {
    const { get, codes } = await read(file(DEFINITIONS, TOPOLOGY, RECORDS, '44 bad\n41 bad\n45 bad'), {
      attributes: false,
    });
    expect([get(21).properties, get(21).attributes, codes]).toEqual([
      { featureClass: 4110, className: 'Road piece' },
      [],
      [],
    ]);
  });

  test('odd codes and values stay data', async () => {
    const records =
      '18__ __proto__Odd\n51         5     7314    0    1         9\n44         9                2__     __proto__ a      toString';
    const { get } = await read(file(records));
    expect(get(5).properties).toMatchObject({ __: '__proto__', a: 'toString' });
    expect(get(5).attributes.map(({ meaning }) => meaning)).toEqual(['Odd', undefined]);
  });

  test('their number is limited', async () => {
    expect((await failure(read(text, { limits: { fields: 5 } }))).code).toBe('limit');
  });
});

describe('relationships', () => {
  const ties = `
50         12103    1 3 2        20 1         3 2        21    1         2
50         22200    1 4 2        20 0           2        20 3        88    0`;
  const related = file(TEXT_DEFINITIONS, DEFINITIONS, TOPOLOGY, ROAD, RECORDS, ties);

  test('have their members in order, and attributes', async () => {
    const { get, warnings } = await read(related);
    const [turn, crossing, ...others] = get(20).relationships;
    expect([turn.id, turn.code, turn.name, others]).toEqual([1, 2103, 'No turn', []]);
    expect(turn.members.map(({ feature }) => `${feature.category} ${feature.id}`)).toEqual([
      'line 20',
      'point 3',
      'line 21',
    ]);
    expect(turn.attributes.map(({ code }) => code)).toEqual(['SP', 'VP']);
    expect(crossing.name).toBe('Grade-separated crossing');
    expect([crossing.members[1], crossing.members[3]]).toEqual([null, { category: 'area', id: 88 }]);
    expect([get(3).relationships.length, get(1).relationships]).toEqual([1, []]);
    expect(warnings).toMatchObject([{ code: 'dangling-reference', count: 1 }]);
  });

  test('are not even parsed when they are off', async () => {
    const { get, codes } = await read(file(TOPOLOGY, ROAD, ties, '50 bad'), { relationships: false });
    expect([get(20).relationships, codes]).toEqual([[], []]);
  });

  test('lead to features that were filtered out', async () => {
    const featureFilter = (feature) => feature.featureClass === 4110 && feature.get('DF') === 2;
    const { features, model } = await read(related, { featureFilter });
    expect([features.map(({ id }) => id), model.count, model.bounds.maxY]).toEqual([[21], 1, 1]);
    expect(features[0].relationships[0].members[0].feature.to.shape).toEqual({ kind: 'point', x: 3, y: 4 });
  });
});

describe('conversion records', () => {
  const conversions = `
46       276         2 1         1         3
46       620         9 1        55         3`;
  const sections = [section(1), TOPOLOGY, ROAD, conversions, section(2), TOPOLOGY, ROAD, END];

  test('give counterparts, in the layout that the file defines', async () => {
    const fields = ['FOR_DSET', 'FOR_SECT', 'FOR_FEAT', 'INT_FEAT'].map((name) => field(name, 10));
    const defined = definition('46', 'REC_DESCR FOR_DSET FOR_SECT FEAT_CAT FOR_FEAT INT_FEAT');
    const { get, codes } = await read(sheet(header(), '0201       276', ...fields, defined, ...sections));
    const [near, far] = get(3).counterparts;
    expect([near.feature.sectionId, near.feature.id, near.feature.datasetId, codes]).toEqual([2, 1, 276, []]);
    expect(far).toEqual({ category: 'point', id: 55, datasetId: 620, sectionId: 9 });
    expect(get(1).counterparts).toEqual([]);
  });

  test('are otherwise kept as text', async () => {
    const { model, warnings } = await read(sheet(header(), ...sections));
    expect(warnings).toMatchObject([{ code: 'unread-conversion', count: 2 }]);
    expect(model.get('Roads and ferries/1').descriptor.unreadConversions[1]).toBe(
      '       620         9 1        55         3',
    );
  });
});

describe('time domains', () => {
  const parse = (raw) => parseTimeDomain(raw, () => undefined).parsed;
  const hour = (value) => ({ kind: 'period', start: { hour: value } });

  test.each([
    [
      '[(y2026M5d1){y1M2w3d4h5m6s7}]',
      {
        start: { year: 2026, month: 5, day: 1 },
        duration: { years: 1, months: 2, weeks: 3, days: 4, hours: 5, minutes: 6, seconds: 7 },
      },
    ],
    ['(w9t2t8s30){d1}', { start: { week: 9, weekdays: [2, 8], second: 30 }, duration: { days: 1 } }],
    [
      '[(M5f21)(M10l17)]',
      {
        start: { month: 5, nthWeekday: { nth: 2, weekday: 1 } },
        end: { month: 10, nthWeekday: { nth: -1, weekday: 7 } },
      },
    ],
    ['[(z1){-h1m30}]', { start: { vague: 1 }, duration: { hours: -1, minutes: -30 } }],
    ['[ (z2) -{h1} ]', { start: { vague: 2 }, duration: { hours: -1 } }],
    ['[(M1){M3-d3}]', { start: { month: 1 }, duration: { months: 3, days: -3 } }],
  ])('%s', (raw, period) => {
    expect(parse(raw)).toEqual({ kind: 'period', ...period });
  });

  test('intersections bind tighter, and brackets tighter still', () => {
    const of = (kind, ...operands) => ({ kind, operands });
    expect(parse('[(h1)]+[(h2)]*[(h3)]-[(h4)]-[(h5)]')).toEqual(
      of('difference', of('union', hour(1), of('intersection', hour(2), hour(3))), hour(4), hour(5)),
    );
    expect(parse('[[[(h1)]+[(h2)]]*[(h3)]]')).toEqual(of('intersection', of('union', hour(1), hour(2)), hour(3)));
  });

  test.each(['', '[]', '[(h1)', '(h1)]', '(M13)', '(t0)', '(f91)', '(h1h2)', '(h1){t2}', '(h1)+', '(h)'])(
    '%j is not one',
    (raw) => {
      expect(parse(raw)).toBeUndefined();
    },
  );

  test('nest only up to the depth limit', async () => {
    const deep = `45         1    1${'['.repeat(62)}${`\n00${'['.repeat(77)}`.repeat(500)}`;
    expect((await failure(read(file(deep)))).code).toBe('limit');
  });
});
