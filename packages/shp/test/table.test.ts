import { loadCharset } from '@geo/core';
import { describe, expect, test } from 'vitest';
import { all, failure, point, warningLog } from '#testing';
import { doubles, ints, nullRecord, open, pointRecord, shapes, table } from './build.js';

async function column(field, cells, { driver, ...options } = {}, more = {}) {
  const dbf = table(
    [['v', ...field]],
    cells.map((cell) => [cell]),
    { driver },
  );
  return (await all(open({ dbf, ...more }, options))).map((feature) => feature.get('v'));
}

describe('fields', () => {
  test.each([
    ['text', ['C', 8], [' a b ', '', 'x\0junk', '**'], ['a b', null, 'x', '**']],
    ['long text', ['C', 300], ['x'.repeat(300)], ['x'.repeat(300)]],
    [
      'integers',
      ['N', 20],
      ['  -12', '12.0', '', '****', '9007199254740993', '-9007199254740993.0'],
      [-12, 12, null, null, 9007199254740993n, -9007199254740993n],
    ],
    [
      'decimals',
      ['N', 12, 3],
      ['1.5', '1,25', '.5', '1e3', '1.5D2', '\0\0\0', 'NaN', '7\0'],
      [1.5, 1.25, 0.5, 1000, 150, null, null, 7],
    ],
    ['floats', ['F', 19, 11], ['1.23450000000e+002'], [123.45]],
    ['dates', ['D', 8], ['20240229', '00000000', '', '2024 1 2'], ['2024-02-29', null, null, '2024-01-02']],
    ['dates with separators', ['D', 10], ['04/25/1989', '25/04/1989', '1989-04-25'], Array(3).fill('1989-04-25')],
    ['logicals', ['L', 1], [...'TtYyFfNn? '], [true, true, true, true, false, false, false, false, null, null]],
    ['binary integers', ['I', 4], [ints(-7), ints(0)], [-7, 0]],
    ['binary doubles', ['B', 8], [doubles(0.1)], [0.1]],
    ['money', ['Y', 8], [ints(12_345, 0)], [1.2345]],
    ['moments', ['T', 8], [ints(2_451_545, 43_200_000), ints(0, 0)], ['2000-01-01T12:00:00', null]],
  ])('%s', async (_, field, cells, values) => {
    expect(await column(field, cells, { strict: true })).toEqual(values);
  });

  test.each([
    [['N', 8], '12 km', null, 'invalid-value'],
    [['D', 8], '20230229', null, 'invalid-value'],
    [['D', 10], '03/04/1989', '1989-03-04', 'guessed-date'],
    [['D', 10], '03.04.1989', '1989-04-03', 'guessed-date'],
    [['M', 10], '1', null, 'unsupported-field'],
  ])('%s "%s" comes with a warning', async (field, cell, value, code) => {
    const log = warningLog();
    expect(await column(field, [cell], log)).toEqual([value]);
    expect(log.codes()).toEqual([code]);
  });

  test('trim can be turned off', async () => {
    expect(await column(['C', 4], [' a'], { trim: false })).toEqual([' a  ']);
  });

  test('repeated and dangerous names are ordinary properties', async () => {
    const fields = ['a', 'a', 'a_2', '__proto__', 'constructor'].map((name) => [name, 'N', 1]);
    const [{ properties }] = await all(open({ dbf: table(fields, [[...'12345']]) }));
    expect(Object.entries(properties)).toEqual([
      ['a', 1],
      ['a_3', 2],
      ['a_2', 3],
      ['__proto__', 4],
      ['constructor', 5],
    ]);
  });

  test('a column is decoded only when it is asked for', async () => {
    const [feature] = await all(
      open(
        {
          dbf: table(
            [
              ['good', 'N', 1],
              ['bad', 'N', 1],
            ],
            [['1', 'x']],
          ),
        },
        { strict: true },
      ),
    );
    expect(feature.get('good')).toBe(1);
    expect((await failure(() => feature.get('bad'))).message).toMatch(
      /^a\.dbf, record 1: "x" is no value for field bad/,
    );
  });
});

describe('encoding', () => {
  const encoded = async (text, name) => Buffer.from((await loadCharset(name)).encode(text));

  test.each([
    ['ANSI 1251', 'Жук', '1251'],
    ['\ufeffcp1251\r\n', 'Жук', '1251'],
    ['88595', 'Жук', 'iso-8859-5'],
    ['OEM 866', 'Жук', '866'],
    ['LDID/201', 'Жук', '1251'],
    ['Big-5', '臺北', 'big5'],
    ['SJIS', '東京', '932'],
    ['65001', 'Zoë', 'utf8'],
    ['ISO-8859-1', 'é€', '1252'],
  ])('the .cpg %j wins over the language driver', async (cpg, text, name) => {
    expect(await column(['C', 9], [await encoded(text, name)], { driver: 0x02, strict: true }, { cpg })).toEqual([
      text,
    ]);
  });

  test('the option wins over the .cpg, and the language driver over a guess', async () => {
    const cells = [await encoded('Жук', '1251')];
    expect(await column(['C', 9], cells, { encoding: 'windows-1251' }, { cpg: 'UTF-8' })).toEqual(['Жук']);
    expect(await column(['C', 9], cells, { driver: 0xc9 })).toEqual(['Жук']);
  });

  test('unstated, it is UTF-8 if the bytes are valid, and else windows-1252 with a warning', async () => {
    expect(await column(['C', 9], [Buffer.from('Zoë')], { strict: true })).toEqual(['Zoë']);
    const log = warningLog();
    const model = await open({ dbf: table([['v', 'C', 4]], [['caf\xe9'], ['\x80 5']]) }, log);
    expect(model.descriptor.encoding).toBe('windows-1252');
    expect((await all(model)).map(String)).toEqual(['café', '€ 5']);
    expect(log.warnings.map(({ message }) => message)).toEqual([expect.stringContaining('--encoding')]);
  });

  test('bytes that are not UTF-8 are noticed however late they come', async () => {
    const log = warningLog();
    const values = await column(['C', 200], [...Array(6000).fill('plain'), 'caf\xe9 noir'], log);
    expect([values.at(-1), log.codes()]).toEqual(['café noir', ['guessed-encoding']]);
  });

  test('half a character at the end of a field is dropped', async () => {
    expect(await column(['C', 5], [Buffer.from('ЖукЖук')], {}, { cpg: 'UTF-8' })).toEqual(['Жу']);
  });

  test('an unknown .cpg is a warning, and an unknown option an error', async () => {
    const log = warningLog();
    await column(['C', 1], ['a'], log, { cpg: 'System' });
    expect(log.codes()).toEqual(['unknown-encoding']);
    expect((await failure(column(['C', 1], ['a'], { encoding: 'nope' }))).code).toBe('invalid-argument');
  });
});

describe('rows and shapes', () => {
  const geometry = shapes(1, [pointRecord(1, 1), nullRecord, pointRecord(3, 3), pointRecord(4, 4)]);
  const numbers = (count, options) =>
    table(
      [['n', 'N', 1]],
      [...'12345'].slice(0, count).map((n) => [n]),
      options,
    );
  const pairs = async (model) => (await all(model)).map((feature) => [feature.get('n'), feature.shape?.x]);

  test('stay aligned past null shapes and deleted rows', async () => {
    const model = await open({ ...geometry, dbf: numbers(4, { deleted: [2] }) });
    expect(model.count).toBe(3);
    expect(await pairs(model)).toEqual([
      [1, 1],
      [2, undefined],
      [4, 4],
    ]);
  });

  test('of unequal number are all kept, with a warning', async () => {
    const log = warningLog();
    expect((await pairs(open({ ...geometry, dbf: numbers(3) }, log))).at(-1)).toEqual([null, 4]);
    expect((await pairs(open({ ...geometry, dbf: numbers(5) }))).at(-1)).toEqual([5, undefined]);
    expect(log.codes()).toEqual(['count-mismatch']);
  });

  test('a table that is cut off is an error, unless salvaged or left unread', async () => {
    const files = { ...geometry, dbf: numbers(4).subarray(0, -3) };
    expect(await failure(open(files))).toMatchObject({ code: 'truncated', file: 'a.dbf', record: 4 });
    expect((await pairs(open(files, { salvage: true }))).at(-1)).toEqual([null, 4]);
    expect((await all(open(files, { attributes: false })))[0]).toMatchObject({ properties: {}, shape: point(1, 1) });
  });
});

describe('options', () => {
  const fields = [
    ['id', 'N', 2],
    ['name', 'C', 5],
  ];
  const dbf = table(fields, [['1', 'Ghent']]);

  test('fields and displayProperty', async () => {
    expect((await all(open({ dbf }))).map(String)).toEqual(['1']);
    expect((await all(open({ dbf }, { displayProperty: 'name' }))).map(String)).toEqual(['Ghent']);
    const model = await open({ dbf }, { fields: ['name'] });
    expect(model.descriptor.fields).toEqual([{ name: 'name', type: 'C', width: 5, decimals: 0 }]);
    expect((await all(model))[0].properties).toEqual({ name: 'Ghent' });
    expect((await failure(open({ dbf }, { fields: ['nom'] }))).message).toBe(
      'a.dbf: no property "nom"; the properties are id, name',
    );
  });

  test('a shared dataType must match', async () => {
    const { dataType } = (await open({ dbf })).descriptor;
    expect((await all(open({ dbf: table(fields, [['2', 'Mons']]) }, { dataType })))[0].type).toBe(dataType);
    const error = await failure(open({ dbf: table([fields[0], ['name', 'N', 5]], []) }, { dataType }));
    expect(error.message).toBe('a.dbf: field 2 is name (integer), but type a has name (string)');
  });
});

test.each([0, 1, 4, 0x8e])('a plain table is read with the version byte %i', async (version) => {
  const dbf = table([['v', 'C', 5]], [['x'], ['y']]).fill(version, 0, 1);
  expect((await all(open({ dbf }))).map((feature) => feature.get('v'))).toEqual(['x', 'y']);
});

test('a lone table with more rows than its header counts says so', async () => {
  const log = warningLog();
  await all(open({ dbf: table([['v', 'C', 5]], [['x'], ['y']]).fill(0, 4, 8) }, log));
  expect(log.codes()).toEqual(['count-mismatch']);
});

test('a memo field of any width is reported', async () => {
  const log = warningLog();
  expect(await column(['M', 8], ['1'], log)).toEqual([null]);
  expect(log.codes()).toEqual(['unsupported-field']);
});
