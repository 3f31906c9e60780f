import { MemoryStorage } from '@geo/core';
import { conformanceChecks } from '@geo/core/conformance';
import { ByteBuffer, utf8 } from '@geo/core/plugin';
import { csv, openCsv } from '@geo/csv';
import { describe, expect, test } from 'vitest';
import { all, failure, fc, line, point, warningLog } from '#testing';

for (const { name, run } of conformanceChecks(csv)) test(name, run);

const open = (content, options = {}, beside = {}) =>
  openCsv('a.csv', { ...options, storage: new MemoryStorage({ 'a.csv': content, ...beside }) });

async function read(content, options = {}, beside = {}) {
  const log = warningLog();
  const model = await open(content, { ...log, ...options }, beside);
  const features = await all(model);
  return {
    shapes: features.map(({ shape }) => shape),
    values: features.map(({ properties }) => properties),
    types: model.descriptor.dataType.properties.map(({ type }) => type.name),
    epsg: model.crs?.epsg,
    codes: log.codes(),
  };
}

/** The type and values of a lone column. */
async function column(cells, options = {}, delimiter = ';') {
  const { values, types, codes } = await read(
    `id${delimiter}v\n${cells.map((cell) => `a${delimiter}${cell}`).join('\n')}`,
    options,
  );
  return [types[1], values.map(({ v }) => v), ...codes];
}

describe('a file as people save it', () => {
  const clean = 'name,lon,lat,area\nLiège,5.5797,50.6326,69.39\nGhent,3.7174,51.0543,156.18\n';
  const european = clean.replaceAll(',', ';').replaceAll('.', ',');
  test.each([
    ['semicolons and decimal commas', european],
    ['tabs', clean.replaceAll(',', '\t')],
    ['bars', clean.replaceAll(',', '|')],
    ['a sep= line', `sep=:\r\n${clean.replaceAll(',', ':')}`],
    ['a byte-order mark and CRLF', `\ufeff${clean.replaceAll('\n', '\r\n')}`],
    ['CR alone', clean.replaceAll('\n', '\r')],
    ['UTF-16', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['quotes around everything', clean.replace(/[^,\n]+/g, '"$&"')],
    ['decimal commas in quotes', clean.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
    ['spaces around values', clean.replaceAll(',', ' , ')],
    ['empty rows', `\n,,,\n${clean.replace('\nGhent', '\n\n,,,\n,\nGhent')},,,\n\n`],
    ['a delimiter after each line', clean.replaceAll('\n', ',\n')],
    ['no last line end', clean.trim()],
    ['wide digits', clean.replace('69.39', '６９．３９').replace('5.5797', '５．５７９７')],
    ['a code page', Buffer.from(clean, 'latin1'), 'guessed-encoding'],
    ['a title', `Cities, as of 2024\nSource: the census\n\n${clean}`, 'skipped-title'],
    ['a title padded by a spreadsheet', `Cities;;;\n;;;\n${european}`, 'skipped-title'],
  ])('%s', async (_, content, ...codes) => {
    expect(await read(content)).toEqual({
      shapes: [point(5.5797, 50.6326), point(3.7174, 51.0543)],
      values: [
        { name: 'Liège', area: 69.39 },
        { name: 'Ghent', area: 156.18 },
      ],
      types: ['string', 'number'],
      epsg: 4326,
      codes,
    });
  });

  test('a title above a table without geometry, and years as names', async () => {
    expect((await read('Harvest\n\ncrop,2023,2024\nrye,1,2\noats,3,4')).values[1]).toEqual({
      crop: 'oats',
      2023: 3,
      2024: 4,
    });
  });

  test('one column keeps its commas', async () => {
    expect((await read('WKT\nLINESTRING(1 2,3 4)\nLINESTRING(5 6,7 8)')).shapes).toEqual([
      line([1, 2, 3, 4]),
      line([5, 6, 7, 8]),
    ]);
    expect((await read('depth\n1,5\n2,25')).values).toEqual([{ depth: 1.5 }, { depth: 2.25 }]);
  });

  test('rows that span the chunks of a large file', async () => {
    const text = (k) => `${'long "text"\n'.repeat(k % 23)}${k}.`;
    const rows = Array.from(
      { length: 9000 },
      (_, k) => `${k},"${text(k).replaceAll('"', '""').replaceAll('\n', '\r\n')}x"`,
    );
    const { values } = await read(`n,text\r\n${rows.join('\r\n')}`);
    expect(values).toEqual(rows.map((_, n) => ({ n, text: `${text(n)}x` })));
  });

  test.each([
    ['Ghent,3.7,51.0\nLiège,5.5,50.6', 'ambiguous', /line 1: "3.7" looks like a value.*headerLine=0/],
    ['a,b;c\nd,e;f', 'ambiguous', /comma or semicolon.*delimiter/],
    ['name lon lat\nGhent 3.7 51', 'ambiguous', /delimiter=space/],
    ['name,lon,lat\nGhent,3,51\nBrussels, city,4,50', 'malformed', /line 3: the row has 4 fields for 3/],
    ['name,n\n"Ghent,1\nLiège,2', 'truncated', /never closed/],
    ['name,n\n"Big" Ghent,1\n"Liège",2', 'malformed', /run together/],
    ['x;y\n155,000;463,000', 'ambiguous', /"155,000".*decimalMark/],
    ['lon,lat,x,y,shape\n1,2,3,4,POINT(1 2)', 'ambiguous', /x=lon and y=lat; x=x and y=y; geometry=shape/],
    ['<!DOCTYPE html><html>a,b</html>', 'wrong-format', /an HTML page/],
  ])('%j is refused with its cause', async (content, code, message) => {
    expect(await failure(open(content))).toMatchObject({ code, message: expect.stringMatching(message) });
  });

  test('options settle the layout', async () => {
    const bare = await read('Ghent 3.7 51', { delimiter: 'space', headerLine: 0, x: 'field_2', y: 'FIELD_3' });
    expect([bare.shapes, bare.values]).toEqual([[point(3.7, 51)], [{ field_1: 'Ghent' }]]);
    expect(await read('a,b\n1.5,2\n3,4', { headerLine: 2 })).toMatchObject({ values: [{ 1.5: 3, 2: 4 }], codes: [] });
  });

  test('odd rows and names give warnings', async () => {
    expect(await read('a,a,\n1,2,3\n4')).toMatchObject({
      values: [
        { a: 1, a_2: 2, field_3: 3 },
        { a: 4, a_2: null, field_3: null },
      ],
      codes: ['renamed-field', 'row-length'],
    });
    expect((await read('name,n\na,1\nb,2\nTotal,3')).codes).toEqual(['totals-row']);
  });
});

describe('types', () => {
  test.each([
    [['1', '-2', '', 'NA'], 'integer', [1, -2, null, null]],
    [['1', '2.5', '1e-05'], 'number', [1, 2.5, 0.00001]],
    [['12', '007'], 'string', ['12', '007']],
    [['+3293', '12'], 'string', ['+3293', '12']],
    [['12E3', '5'], 'string', ['12E3', '5']],
    [['9007199254740993', '123456789012345678901234'], 'integer', [9007199254740993n, 123456789012345678901234n]],
    [['1.234,5', '2.000', '3'], 'number', [1234.5, 2000, 3]],
    [['1,234.5', '2,000'], 'number', [1234.5, 2000]],
    [['1\u00a0234,5', '0,125'], 'number', [1234.5, 0.125]],
    [['192.168.100.200'], 'string', ['192.168.100.200']],
    [['1.234', '5'], 'string', ['1.234', '5'], 'ambiguous-number'],
    [['1.5', '2,5'], 'string', ['1.5', '2,5'], 'ambiguous-number'],
    [['km', '1', '2'], 'string', ['km', '1', '2'], 'mixed-types'],
    [['TRUE', 'false'], 'boolean', [true, false]],
    [['2024-02-29', ''], 'date', ['2024-02-29', null]],
    [['2023-02-29'], 'string', ['2023-02-29']],
    [['01/02/2024', '2024/01/02'], 'string', ['01/02/2024', '2024/01/02']],
    [['2024-05-17 08:30:00+02', '2024-05-17T08:30Z'], 'dateTime', ['2024-05-17T08:30:00+02:00', '2024-05-17T08:30Z']],
    [['NA', 'BE', '""', '" a "'], 'string', ['NA', 'BE', '', ' a ']],
  ])('%j', async (cells, ...expected) => expect(await column(cells)).toEqual(expected));

  test('the decimal mark settles a doubtful number', async () => {
    expect(await column(['1.234'], { decimalMark: ',' })).toEqual(['integer', [1234]]);
    expect(await column(['1.234'], { decimalMark: '.' })).toEqual(['number', [1.234]]);
    expect(await column(['1.234'], {}, ',')).toEqual(['number', [1.234]]);
    expect((await read('size,ids\n1.5,"1,2"')).values).toEqual([{ size: 1.5, ids: '1,2' }]);
  });

  test('the last of many rows counts', async () => {
    const [type, values] = await column([...Array(100_000).fill('123'), '0123']);
    expect([type, values[0], values.at(-1)]).toEqual(['string', '123', '0123']);
  });

  test('a .csvt gives types and geometry, and a .prj the CRS', async () => {
    const beside = {
      'a.csvt': '"CoordX","CoordY","String(5)","Real(8,2)","Date","Integer(Boolean)"',
      'a.prj': 'EPSG:28992',
    };
    expect(await read('a,b,zip,n,day,ok\n155000,463000,9000,2,2024/05/17,1', {}, beside)).toEqual({
      shapes: [point(155000, 463000)],
      values: [{ zip: '9000', n: 2, day: '2024-05-17', ok: true }],
      types: ['string', 'number', 'date', 'boolean'],
      epsg: 28992,
      codes: [],
    });
  });
});

describe('geometry', () => {
  test.each([
    ' Longitude , LATITUDE ',
    'decimalLongitude,decimalLatitude',
    'stop_lon,stop_lat',
    'Lng (°E),Lat (°N)',
    'Längengrad,Breitengrad',
    'geogr. Länge,geogr. Breite',
    'Долгота,Широта',
    '経度,緯度',
  ])('%s are degrees', async (header) => {
    expect(await read(`${header}\n4.5,51`)).toMatchObject({ shapes: [point(4.5, 51)], values: [{}], epsg: 4326 });
  });

  test.each(['X,Y', 'POINT_X,POINT_Y', 'xcoord,ycoord', 'Easting,Northing'])('%s have no CRS', async (header) => {
    expect(await read(`${header}\n4.5,51`)).toMatchObject({ shapes: [point(4.5, 51)], epsg: undefined });
  });

  test.each(['size_x,size_y', 'Länge,Breite', 'colony,population', 'max,may'])(
    '%s are no coordinates',
    async (header) => {
      expect(await read(`${header}\n4.5,51`)).toMatchObject({
        shapes: [null],
        types: ['number', 'integer'],
        codes: [],
      });
    },
  );

  test('heights, minutes and seconds, and rows without a position', async () => {
    const { shapes, values, codes } = await read("n;x;y;z\n1;1;2;3\n2;4°30'W;51 15 00 N;\n3;;;\n4;?;2;");
    expect(shapes).toEqual([point(1, 2, { z: 3 }), point(-4.5, 51.25), null, null]);
    expect([values.map(({ n }) => n), codes]).toEqual([[1, 2, 3, 4], ['invalid-value']]);
  });

  test('three decimals in degrees are no thousands', async () => {
    expect((await read('lon;lat\n4,123;51,456')).shapes).toEqual([point(4.123, 51.456)]);
  });

  test('what is no degrees is not called WGS 84', async () => {
    expect(await read('lon,lat\n155000,463000')).toMatchObject({ epsg: undefined, codes: ['not-degrees'] });
    expect((await read('WKT\nPOINT (155000 463000)')).epsg).toBeUndefined();
  });

  test.each([
    ['point (1 2)', 4326],
    ['SRID=3857;POINT(1 2)', 3857],
    ['0101000000000000000000F03F0000000000000040', 4326],
    ['\\x0101000020110f0000000000000000f03f0000000000000040', 3857],
    ['00000000013FF00000000000004000000000000000', 4326],
    ['{""coordinates"": [1, 2], ""type"": ""Point""}', 4326],
  ])('a column of %s', async (cell, epsg) => {
    expect(await read(`id,place\n1,\n2,"${cell}"`)).toMatchObject({
      shapes: [null, point(1, 2)],
      values: [{ id: 1 }, { id: 2 }],
      epsg,
    });
  });

  test('a broken shape is an error, or with salvage a row without one', async () => {
    const content = 'id,WKT\n1,POINT (1 2)\n2,POINT (1 2';
    expect((await failure(read(content))).message).toMatch(/a.csv, record 2: the geometry is not WKT/);
    expect(await read(content, { salvage: true })).toMatchObject({ shapes: [point(1, 2), null], codes: ['salvaged'] });
    expect((await failure(read('g\nSRID=4326;POINT(1 2)\nSRID=3857;POINT(1 2)'))).message).toMatch(/SRID 3857/);
  });

  test('options choose among candidates', async () => {
    const content = 'lon,lat,shape\n1,2,POINT(3 4)';
    expect(await read(content, { geometry: 'shape' })).toMatchObject({
      shapes: [point(3, 4)],
      values: [{ lon: 1, lat: 2 }],
    });
    expect((await read(content, { geometry: false })).shapes).toEqual([null]);
    expect((await failure(open(content, { x: 'east', y: 'lat' }))).message).toMatch(
      /no column "east"; the columns are lon/,
    );
  });
});

describe('what would otherwise go unnoticed', () => {
  async function outcome(text, options) {
    const warnings = [];
    const onWarning = ({ code, record }) => warnings.push(record ? `${code} ${record}` : code);
    return { features: await all(openCsv(new Blob([text]), { ...options, onWarning })), warnings };
  }

  test.each(['"Big" tree', '"Big'])(
    'a value such as %s needs the quotes option, which the error names',
    async (name) => {
      const text = `name\tlon\tlat\n${name}\t4\t5\n12" pipe\t5\t6\n""\t1\t2\n`;
      expect((await failure(outcome(text))).message).toContain('--read quotes=false');
      const { features, warnings } = await outcome(text, { quotes: false });
      expect([features.map((feature) => feature.get('name')), warnings]).toEqual([[name, '12" pipe', '""'], []]);
    },
  );

  test.each([
    ['n,geometry\n1,c(1 2)\n', ['no-geometry']],
    ['n,latitude,e\n1,2,3\n', ['no-geometry']],
    ['n,shape\n1,round\n', []],
  ])('the table %j warns of %j', async (text, codes) => expect((await outcome(text)).warnings).toEqual(codes));

  test('a late shape in metres contradicts the guess of WGS 84, but not a stated CRS', async () => {
    const text = `WKT\n${'POINT (1 2)\n'.repeat(20)}"LINESTRING (500000 6000000,1 2)"\n`;
    expect((await outcome(text)).warnings).toEqual(['not-degrees 21']);
    expect((await outcome(text, { crs: 'EPSG:3857' })).warnings).toEqual([]);
  });
});

test('a table of a thousand columns has them all', async () => {
  const names = Array.from({ length: 1000 }, (_, k) => `c${k}`);
  const { values } = await read(`${names.join(';')}\n${[...names.keys()].join(';')}\n`);
  expect(values).toEqual([Object.fromEntries(names.map((name, k) => [name, k]))]);
});

test('quoted values of any length keep their quotes and breaks, and lines are counted through them', async () => {
  const text = fc.string({ unit: fc.constantFrom('"', ',', '\t', '\n', 'é', 'a long stretch of text'), maxLength: 12 });
  const texts = fc.sample(text, 500).map((some) => `a${some}`);
  const content = `id,v\n${texts.map((some) => `x,"${some.replaceAll('"', '""')}"\n`).join('')}`;
  expect((await read(content)).values.map(({ v }) => v)).toEqual(texts);
  expect(await failure(open(`${content}x,y,z\n`))).toMatchObject({ line: content.split('\n').length });
});

test.each([
  ['.', ['0', '-0.50', '12.000', '0.000001', '0.00000012', '1e-05', '"1,234.5"', '123456789.0123456']],
  [',', ['1.000', '12', '-3,50', '1.234.567', '0,25']],
])('numbers with the decimal mark %s are printed for a writer as their values would be', async (decimalMark, cells) => {
  const printed = [];
  for (const { rows, row } of await all(
    open(`id;v\n${cells.map((cell) => `a;${cell}\n`).join('')}`, { decimalMark }),
  )) {
    const [copied, wanted] = [new ByteBuffer(), new ByteBuffer()];
    wanted.number(rows.value(row, 1));
    if (rows.print(row, 1, copied)) printed.push(utf8.decode(copied.content));
    expect(utf8.decode(copied.content)).toBeOneOf(['', utf8.decode(wanted.content)]);
  }
  expect(printed).toEqual(decimalMark === '.' ? ['0', '-0.5', '12', '0.000001'] : ['12']);
});
