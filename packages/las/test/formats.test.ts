import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { all, scratch, warningLog } from '#testing';
import { lasProperties, openLas, writeLas } from '../src/index.js';
import { buildLas, FORMATS, keyRecords } from './support/build.js';
import { columnsOf, patched, randomPoints } from './support/clouds.js';

const LAST_FORMAT = [1, 1, 3, 5, 10];
const CASES = LAST_FORMAT.flatMap((last, minor) =>
  Array.from({ length: last + 1 }, (_, format) => ({ minor, format })),
);

function expectedProperties(point, format) {
  const { time, color, infrared, wave } = FORMATS[format];
  const absent = [
    ...['X', 'Y', 'Z', 'angle', 'samplesAt'],
    ...(format < 6 ? ['scannerChannel'] : []),
    ...(time ? [] : ['gpsTime']),
    ...(color ? [] : ['red', 'green', 'blue', 'color']),
    ...(infrared ? [] : ['infrared']),
    ...(wave ? [] : ['returnPointWaveformLocation', 'xt', 'yt', 'zt']),
  ];
  const values = {
    ...point,
    height: point.Z * 0.01,
    scanAngle: point.angle * (format < 6 ? 1 : 0.006),
    color: `#${Buffer.from([point.red >> 8, point.green >> 8, point.blue >> 8]).toString('hex')}`,
  };
  return Object.fromEntries(Object.entries(values).filter(([name]) => !absent.includes(name)));
}

describe.each(CASES)('LAS 1.$minor, point format $format', ({ minor, format }) => {
  const points = randomPoints(40, format, { extraBytes: 3 });
  const expected = points.map((point) => expectedProperties(point, format));
  const bytes = buildLas({ minor, format, points, extraBytes: 3, records: keyRecords({ 1024: 1, 3072: 28992 }) });

  test('features have exactly the properties of the format', async () => {
    const features = await all(openLas(bytes, { strict: true }));
    expect(features.map(({ properties }) => properties)).toEqual(expected);
    expect(features.map(({ shape }) => shape)).toEqual(
      points.map(({ X, Y, Z }) => ({ kind: 'point', x: X * 0.01 + 1000, y: Y * 0.01 + 2000, z: Z * 0.01 })),
    );
    expect(Object.values(lasProperties)).toEqual(expect.arrayContaining(Object.keys(expected[0])));
  });

  test('columns have the same values', async () => {
    const { x, y, z, color, extraBytes, ...numbers } = await columnsOf(await openLas(bytes));
    expect([x, y, z]).toEqual([
      points.map(({ X }) => X * 0.01 + 1000),
      points.map(({ Y }) => Y * 0.01 + 2000),
      numbers.height,
    ]);
    for (const [name, values] of Object.entries(numbers))
      expect(values).toEqual(expected.map((one) => Number(one[name])));
    expect(extraBytes).toEqual(points.flatMap((point) => [...point.extraBytes]));
    expect(color).toEqual(
      FORMATS[format].color && expected.flatMap((one) => [...Buffer.from(one.color.slice(1), 'hex')]),
    );
  });

  test('it is written back byte for byte', async () => {
    const path = scratch()('copy.las');
    expect(await writeLas(await openLas(bytes), path)).toEqual({ count: 40, files: [path], warnings: [] });
    expect(readFileSync(path)).toEqual(bytes);
  });
});

describe('the descriptor', () => {
  const points = [{ X: 5, Y: 6 }];
  const describeOf = async (bytes, options = undefined) => (await openLas(bytes, options)).descriptor;

  test('gives the header', async () => {
    expect(await describeOf(buildLas({ minor: 3, format: 1, points, globalEncoding: 1 }))).toMatchObject({
      format: 'LAS',
      version: '1.3',
      pointFormat: 1,
      recordLength: 28,
      compression: 'none',
      sourceId: 7,
      projectId: '12345678-9abc-def0-0123-456789abcdef',
      projectIdParts: [0x12345678, 0x9abc, 0xdef0, '0123456789abcdef'],
      systemIdentifier: 'OTHER',
      generatingSoftware: 'geo',
      creationDate: '2024-02-29',
      pointCount: 1,
      scale: { x: 0.01, y: 0.01, z: 0.01 },
      offset: { x: 1000, y: 2000, z: 0 },
      gpsTimeType: 'standard',
    });
  });

  test.each([
    [0, 0],
    [0, 2017],
    [1, 1],
    [366, 2023],
  ])('has no date for day %i of %i', async (day, year) => {
    const bytes = patched(buildLas({ points }), (copy) => copy.writeUInt32LE(day + 65536 * year, 90));
    expect((await describeOf(bytes)).creationDate).toBeUndefined();
  });

  test('lists all records and reads their payloads', async () => {
    const record = (recordId, size) => ({
      userId: 'me',
      recordId,
      description: 'mine',
      payload: Buffer.alloc(size, recordId),
    });
    const records = Array.from({ length: 200 }, (_, k) => record(k, 10 * k));
    const extended = [record(200, 300_000), record(201, 0)];
    const { variableLengthRecords: found } = await describeOf(
      buildLas({ minor: 4, points, records, extended, gap: [1, 2, 3] }),
    );
    expect(found).toHaveLength(202);
    for (const [k, { payload, ...rest }] of [...records, ...extended].entries()) {
      expect(found[k]).toMatchObject({ ...rest, length: payload.length, extended: k >= 200 });
      expect(payload.equals(await found[k].read())).toBe(true);
    }
  });

  test('cuts text at a NUL, and warns of text that is not UTF-8', async () => {
    const bytes = patched(buildLas({ points }), (copy) => copy.write('G\xe9om\xe8tre  \0left over\xff', 26, 'latin1'));
    const log = warningLog();
    expect((await describeOf(bytes, log)).systemIdentifier).toBe('Géomètre');
    expect(log.codes()).toEqual(['guessed-encoding']);
    expect((await describeOf(bytes, { encoding: 'windows-1251', strict: true })).systemIdentifier).toBe('Gйomиtre');
  });

  test('takes the 64-bit count of LAS 1.4, or the old one if that is all there is', async () => {
    const bytes = buildLas({ minor: 4, points: [{}, {}, {}] });
    expect((await openLas(patched(bytes, (copy) => copy.fill(0, 107, 111)))).count).toBe(3);
    expect((await openLas(patched(bytes, (copy) => copy.fill(0, 247, 255)))).count).toBe(3);
  });

  test('names classes as the standard does, unless the file has its own names', async () => {
    const names = async (file) => {
      const property = (await describeOf(buildLas({ points, minor: 4, ...file }))).dataType.getProperty(
        'classification',
      );
      return [2, 12, 17, 64].map((code) => property.displayValue(code));
    };
    expect(await names({ format: 1 })).toEqual(['Ground', 'Overlap', 'Bridge deck', '64']);
    const records = [{ userId: 'LASF_Spec', recordId: 0, payload: Buffer.from('\x40Hedge'.padEnd(4096, '\0')) }];
    expect(await names({ format: 6, records })).toEqual(['Ground', '12', 'Bridge deck', 'Hedge']);
  });
});

test('a file without points has no bounds and no chunks', async () => {
  for (const chunkSize of [undefined, 10]) {
    const cloud = await openLas(buildLas({ format: 3, points: [], chunkSize }), { strict: true });
    expect([cloud.count, cloud.bounds, await columnsOf(cloud, { maxPoints: 5 })]).toEqual([0, undefined, {}]);
    expect(await cloud.propertyRange('height')).toBeUndefined();
  }
});

describe('color', () => {
  const colors = async (points) => (await all(openLas(buildLas({ format: 2, points })))).map((one) => one.get('color'));

  test('takes values up to 255 for 8 bits', async () => {
    expect(await colors([{ red: 255, green: 128, blue: 1 }])).toEqual(['#ff8001']);
  });

  test('takes them for dark if the file has 16 bits, however late that shows', async () => {
    const found = await colors([...Array(50_000).fill({ red: 255 }), { green: 0xabcd }]);
    expect([found[0], found.at(-1)]).toEqual(['#000000', '#00ab00']);
  });
});

test('fields leaves the other properties out', async () => {
  const bytes = buildLas({ points: [{ intensity: 9, classification: 2 }] });
  const [feature] = await all(openLas(bytes, { fields: ['classification', 'intensity'] }));
  expect(feature.properties).toEqual({ intensity: 9, classification: 2 });
});
