import { fieldSize, loadCharset } from '@geo/core';
import { openMif } from '@geo/mif';
import { describe, expect, test } from 'vitest';
import { all, box, failure, fixture, point } from '#testing';
import { files, read, readTable } from './helpers.js';

describe('the header', () => {
  const clauses =
    'Version 450 Charset "WindowsLatin1" Delimiter ";" Unique 1 Index 1,2 CoordSys Earth Projection 1, 104 Transform 0,0,0,0 Columns 2 Data Char (9) b Decimal ( 5 , 1 ) Data Point 1 2';

  test.each([' ', '\n', '\r', '\r\n\r\n'])('may be broken by %j', async (gap) => {
    const { model, rows, shapes } = await read(clauses.replaceAll(' ', gap), 'x;1.5');
    expect(model.descriptor).toMatchObject({
      version: 450,
      charset: 'WindowsLatin1',
      delimiter: ';',
      coordSys: 'CoordSys Earth Projection 1, 104',
      columns: [
        { name: 'Data', type: 'Char', width: 9 },
        { name: 'b', type: 'Decimal', width: 5, decimals: 1 },
      ],
    });
    expect([rows, shapes, model.count]).toEqual([[{ Data: 'x', b: 1.5 }], [point(1, 2)], 1]);
    expect(model.descriptor.dataType.getProperty('b').annotations.get(fieldSize)).toEqual({ width: 5, decimals: 1 });
  });

  test('takes odd names, repeats and unknown types', async () => {
    const { features, codes } = await readTable(
      ['due date Date', '__proto__ integer', 'a Float', 'a Money'],
      '20200101,1,2,3',
      1,
    );
    expect(Object.entries(features[0].properties)).toEqual([
      ['due date', '2020-01-01'],
      ['__proto__', 1],
      ['a', 2],
      ['a_2', '3'],
    ]);
    expect(codes).toEqual(['renamed-field', 'unsupported-field']);
  });

  test('may be longer than a chunk', async () => {
    const columns = Array.from({ length: 5000 }, (_, k) => `${'c'.repeat(60)}${k} Integer`);
    const { rows } = await readTable(columns, columns.map((_, k) => k).join(','), 1);
    expect(Object.values(rows[0]).at(-1)).toBe(4999);
  });

  test.each([
    ['Version 300\nColumns 2\na Integer\nData\nNone', 'malformed'],
    ['Version 300\nColumns 1\na Integer\nb Integer\nData\n', 'malformed'],
    ['Version 300\nColumns 1\na Integer\n', 'truncated'],
    ['Version 300\nWhatever\n', 'malformed'],
    [`Version 300\nCoordSys Earth Bounds${' 1'.repeat(3000)}\nData`, 'malformed'],
    ['Version 300\nColumns 99999999\n', 'limit'],
  ])('fault %# is an error with a line', async (text, code) => {
    expect(await failure(read(text))).toMatchObject({ code, file: 'a.mif', line: expect.any(Number) });
  });
});

describe('values', () => {
  test.each([
    ['Char(9)', '" a ""b"", c "', ' a "b", c '],
    ['Char(9)', '"one\r\n\r\ntwo"', 'one\n\ntwo'],
    ['Char(9)', ' "C:\\new\\" ', 'C:\\new\\'],
    ['Char(9)', 'bare 5" text\0\0', 'bare 5" text'],
    ['Char(9)', '""', ''],
    ['Char(9)', '', null],
    ['SmallInt', ' -12', -12],
    ['Integer', '"7"', 7],
    ['Integer', '', null],
    ['LargeInt', '9007199254740993', 9007199254740993n],
    ['Float', ' 2.5E-04', 0.00025],
    ['Float', '"2,5"', 2.5],
    ['Decimal(20,0)', '12345678901234567890', 12345678901234567890n],
    ['Date', '20240229', '2024-02-29'],
    ['Date', '25.12.2002', '2002-12-25'],
    ['Date', '12/25/2002', '2002-12-25'],
    ['Date', '00000000', null],
    ['Time', '235901500', '23:59:01.500'],
    ['Time', '000000000', '00:00:00'],
    ['Time', '1:02:03 PM', '13:02:03'],
    ['DateTime', '20220323145600000', '2022-03-23T14:56:00'],
    ['DateTime', '2022-03-23 14:56', '2022-03-23T14:56:00'],
    ['Logical', 'T', true],
    ['Logical', '"false"', false],
  ])('%s %j', async (type, text, value) => {
    const { rows, codes } = await readTable([`v ${type}`, 'n Integer'], `${text},1`, 1);
    expect([rows, codes]).toEqual([[{ v: value, n: 1 }], []]);
  });

  test.each([
    ['Date', '05/03/2002', '05/03/2002', 'ambiguous-date'],
    ['DateTime', '05/03/2002 10:00', '05/03/2002 10:00', 'ambiguous-date'],
    ['Date', '20230229', null, 'invalid-value'],
    ['Integer', '"1,234"', null, 'invalid-value'],
    ['Char(9)', '"a 5" pipe"', 'a 5" pipe', 'stray-quote'],
    ['Integer', '1,2', 1, 'row-length'],
  ])('%s %j warns', async (type, text, value, code) => {
    const { rows, warnings } = await readTable([`v ${type}`], text, 1);
    expect(rows).toEqual([{ v: value }]);
    expect(warnings).toMatchObject([{ code, file: 'a.mid', record: 1 }]);
  });
});

describe('rows', () => {
  const two = ['a Char(9)', 'b Char(9)'];

  test.each(['\t', ' ', '|', '§', '::'])('are split at %j', async (delimiter) => {
    const { rows } = await readTable(two, `${delimiter}"x${delimiter}y"\r\n\r\n"p"${delimiter}q\r\n\x1a`, 2, {
      delimiter,
    });
    expect(rows).toEqual([
      { a: null, b: `x${delimiter}y` },
      { a: 'p', b: 'q' },
    ]);
  });

  test('with one column, a blank line is a row, except after the last object', async () => {
    const { rows, codes } = await readTable(['a Char(9)'], 'x\n\ny\n\n\n\n', 4);
    expect([rows.map(({ a }) => a), codes]).toEqual([['x', null, 'y', null], []]);
  });

  test('may be of any length, and a chunk may end anywhere in one', async () => {
    for (let cut = 0; cut < 16; cut++) {
      const long = 'x'.repeat((1 << 19) - cut);
      const { rows, codes } = await readTable(two, `"${long}","a""b"\r\n"c\r\n",d\r\n`, 2);
      expect([rows[0].a === long, rows[0].b, rows[1], codes]).toEqual([true, 'a"b', { a: 'c\n', b: 'd' }, []]);
    }
  });

  test('stay in step over many batches', async () => {
    const numbers = Array.from({ length: 40_000 }, (_, k) => k);
    const mif = `Version 300\nColumns 2\nn Integer\nt Char(99)\nData\n${numbers.map((k) => `Point ${k} 0\n`).join('')}`;
    const { features } = await read(mif, numbers.map((k) => `${k}\t"${'t'.repeat(k % 99)}"\n`).join(''));
    expect(features.filter((feature, k) => feature.get('n') === k && feature.shape.x === k)).toHaveLength(40_000);
  });

  test.each([1, 3])('%i objects for two rows lose nothing', async (count) => {
    const { rows, codes } = await readTable(['n Integer'], '1\n2\n', count);
    expect([rows.map(({ n }) => n), codes]).toEqual([[1, 2, null].slice(0, Math.max(2, count)), ['count-mismatch']]);
  });

  test('an open quote is an error, unless salvaging', async () => {
    expect(await failure(readTable(two, 'a,b\nc,"d', 2))).toMatchObject({
      code: 'truncated',
      file: 'a.mid',
      record: 2,
      line: 2,
    });
    expect((await readTable(two, 'a,b\nc,"d', 2, { salvage: true })).rows[1]).toEqual({ a: 'c', b: 'd' });
  });

  test('with no .mid there are no attributes', async () => {
    const { rows, codes, model } = await readTable(two, undefined, 1);
    expect([rows, codes, model.descriptor.dataType.properties]).toEqual([[{}], ['missing-attributes'], []]);
  });
});

describe('charsets', () => {
  const mif = (charset, word) =>
    `Version 300\nCharset "${charset}"\nDelimiter "|"\nColumns 1\n${word} Char(20)\nData\nText "${word}" 0 0 1 1`;

  test.each([
    ['WindowsLatin1', '1252', 'œé'],
    ['WindowsLatin2', '1250', 'Łódź'],
    ['WindowsCyrillic', '1251', 'Поле'],
    ['WindowsGreek', '1253', 'Αθήνα'],
    ['WindowsTurkish', '1254', 'İğ'],
    ['WindowsHebrew', '1255', 'שלום'],
    ['WindowsArabic', '1256', 'سلام'],
    ['WindowsBalticRim', '1257', 'Rīga'],
    ['WindowsVietnamese', '1258', 'Đư'],
    ['WindowsThai', '874', 'ไทย'],
    ['WindowsJapanese', '932', 'ポ表'],
    ['WindowsSimpChinese', '936', '北京'],
    ['WindowsKorean', '949', '서울'],
    ['WindowsTradChinese', '950', '四功'],
    ['ISO8859_1', '8859-1', 'é'],
    ['ISO8859_5', '8859-5', 'Поле'],
    ['CodePage437', '437', 'é'],
    ['CodePage869', '869', 'Α'],
    ['PackedEUCJapaese', 'euc-jp', '日本'],
    ['MacRoman', 'mac', 'é'],
    ['UTF-8', 'utf-8', '日é'],
    ['Neutral', 'utf-8', '日é'],
    ['UTF-16', 'utf-16', 'é日'],
  ])('%s', async (name, encoding, word) => {
    const { encode } = await loadCharset(encoding);
    const { rows, shapes, codes } = await read(encode(mif(name, word)), encode(`"a${word}"`));
    expect([rows, shapes[0].text, codes]).toEqual([[{ [word]: `a${word}` }], word, []]);
  });

  test('what is unknown, guessed or doubtful warns, and the option settles it', async () => {
    const { encode } = await loadCharset('1251');
    expect((await read(mif('LICS', 'a'), 'a')).codes).toEqual(['unknown-encoding']);
    expect((await read(mif('WindowsLatin1', 'a'), 'é')).codes).toEqual(['doubtful-encoding']);
    expect((await read(mif('Neutral', 'a'), encode('Поле'))).codes).toEqual(['guessed-encoding']);
    expect((await read(mif('WindowsLatin1', 'a'), encode('Поле'), { encoding: 'cp1251' })).rows).toEqual([
      { a: 'Поле' },
    ]);
  });
});

describe('options', () => {
  const sample = fixture('sample.mif');

  test('attributes, fields, displayProperty and bounds', async () => {
    expect((await all(openMif(sample, { attributes: false })))[0].properties).toEqual({});
    const [first] = await all(openMif(sample, { fields: ['opened', 'kind'], displayProperty: 'opened' }));
    expect([first.properties, String(first)]).toEqual([{ kind: 'park', opened: '1911-05-14' }, '1911-05-14']);
    expect((await all(openMif(sample, { bounds: box(571_450, 5_936_100, 571_460, 5_936_110) }))).map(String)).toEqual([
      'Möwenpark',
      'Running track',
    ]);
  });

  test('a shared dataType must match', async () => {
    const { dataType } = (await readTable(['a Integer'], '1', 1)).model.descriptor;
    expect((await readTable(['a SmallInt'], '2', 1, { dataType })).features[0].type).toBe(dataType);
    expect((await failure(readTable(['b Integer'], '2', 1, { dataType }))).code).toBe('schema');
  });

  test('the .mid may be in another case', async () => {
    const [mif] = files('Version 300\nColumns 1\na Integer\nData\nNone');
    expect((await all(openMif([new File(['5'], 'A.MID'), mif])))[0].get('a')).toBe(5);
  });
});
