import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { failure, fixture, scratch, warningLog } from '#testing';
import { openLas, writeLas } from '../src/index.js';
import { buildLas } from './support/build.js';
import { columnsOf, gridPoints, patched, randomPoints } from './support/clouds.js';

const LASZIP_AT = 375 + 54;
const pointOffsetOf = (bytes) => bytes.readUInt32LE(96);
const tableOf = (bytes) => bytes.readUInt32LE(pointOffsetOf(bytes));
const numbersOf = async (bytes, options = undefined) => (await columnsOf(await openLas(bytes, options))).gpsTime;
const upTo = (count) => Array.from({ length: count }, (_, k) => k);

describe.each([0, 1, 2, 3, 6, 7, 8, 9, 10])('point format %i', (format) => {
  const points = randomPoints(301, format, { extraBytes: 2, compressible: true });
  const file = { minor: 4, format, points, extraBytes: 2 };

  test.each([{ chunkSize: 100 }, { chunkSize: 50_000 }, { chunkCounts: [7, 1, 2, 291] }])(
    'with %j decompresses to the same bytes',
    async (chunks) => {
      const path = scratch()('plain.las');
      const cloud = await openLas(buildLas({ ...file, ...chunks }), { strict: true });
      await writeLas(cloud, path);
      expect(cloud.descriptor.compression).toBe('LAZ');
      expect(readFileSync(path)).toEqual(buildLas(file));
    },
  );

  test('keeps the values of fields that never change', async () => {
    const still = { ...file, points: points.map(({ X, Y }) => ({ ...points[0], X, Y })) };
    expect(await columnsOf(await openLas(buildLas({ ...still, chunkSize: 500 })))).toEqual(
      await columnsOf(await openLas(buildLas(still))),
    );
  });

  test('gives the same values for any few properties', async () => {
    const bytes = buildLas({ ...file, chunkSize: 500 });
    const { x, y, z, ...columns } = await columnsOf(await openLas(buildLas(file)));
    for (const [name, values] of Object.entries(columns))
      expect(await columnsOf(await openLas(bytes), { properties: [name] })).toEqual({ x, y, z, [name]: values });
    const where = 'intensity > 30000 AND classification > 10';
    expect((await columnsOf(await openLas(bytes), { properties: [], where })).x).toEqual(
      x.filter((_, k) => columns.intensity[k] > 30_000 && columns.classification[k] > 10),
    );
  });
});

test('the two samples have the same points', async () => {
  const [plain, packed] = await Promise.all(
    ['sample.las', 'sample.laz'].map((name) => openLas(readFileSync(fixture(name)))),
  );
  expect(await columnsOf(packed)).toEqual(await columnsOf(plain));
  expect(packed.crs.epsg).toBe(28992);
});

test('a table of many chunks is read, also if its offset is at the end of the file', async () => {
  const bytes = buildLas({ format: 1, points: gridPoints(30), chunkSize: 3 });
  const at = pointOffsetOf(bytes);
  const streamed = Buffer.concat([patched(bytes, (copy) => copy.fill(255, at, at + 8)), bytes.subarray(at, at + 8)]);
  expect([await numbersOf(bytes), await numbersOf(streamed)]).toEqual([upTo(900), upTo(900)]);
});

test('a chunk of many megabytes comes in parts, while other queries run', async () => {
  const cloud = await openLas(buildLas({ format: 1, points: gridPoints(70), extraBytes: 1000, chunkSize: 50_000 }));
  const counts = [];
  for await (const { count, columns } of cloud.chunks({ properties: ['gpsTime'] })) {
    expect(columns.gpsTime.at(-1) + 1).toBe(counts.reduce((a, b) => a + b, count));
    counts.push(count);
    expect((await columnsOf(cloud, { properties: ['gpsTime'], limit: 3 })).gpsTime).toEqual([0, 1, 2]);
  }
  expect(counts).toHaveLength(2);
});

test.each([
  ['compressor 1', 1, (copy) => copy.writeUInt16LE(1, LASZIP_AT)],
  ['coder 1', 1, (copy) => copy.writeUInt16LE(1, LASZIP_AT + 2)],
  ['item version 1', 1, (copy) => copy.writeUInt16LE(1, LASZIP_AT + 38)],
  ['item version 4', 7, (copy) => copy.writeUInt16LE(4, LASZIP_AT + 44)],
  ['other items', 7, (copy) => copy.writeUInt16LE(1, LASZIP_AT + 32)],
  ['waveforms (point format 4)', 4, () => undefined],
])('LAZ with %s is refused by name, even when salvaging', async (name, format, change) => {
  const bytes = patched(buildLas({ minor: 4, format, points: gridPoints(3), chunkSize: 5 }), change);
  const error = await failure(openLas(bytes, { salvage: true }));
  expect([error.code, error.reason]).toEqual(['unsupported', expect.stringContaining(`LAZ with ${name}`)]);
});

describe.each([1, 6])('a broken file of format %i', (format) => {
  const bytes = buildLas({ minor: 4, format, points: gridPoints(20), chunkSize: 100 });
  const at = pointOffsetOf(bytes);

  async function expectSalvage(broken, code) {
    const log = warningLog();
    const error = await failure(numbersOf(broken));
    expect([error.code, error.offset]).toEqual([code, expect.any(Number)]);
    const numbers = await numbersOf(broken, { salvage: true, ...log });
    expect(log.codes()).toEqual(['salvaged']);
    return numbers;
  }

  test('that is cut off keeps the points before the cut', async () => {
    const numbers = await expectSalvage(bytes.subarray(0, tableOf(bytes) - 40), 'truncated');
    expect(numbers).toEqual(upTo(numbers.length));
    expect(numbers.length).toBeGreaterThanOrEqual(format < 6 ? 380 : 300);
  });

  test('whose writer was stopped before the table and the count keeps all', async () => {
    const unfinished = patched(bytes.subarray(0, tableOf(bytes)), (copy) => {
      copy.fill(0, 107, 111).fill(0, 247, 255).writeUInt32LE(at, at);
    });
    expect(await expectSalvage(unfinished, 'truncated')).toEqual(upTo(400));
  });

  test('with a damaged table keeps all', async () => {
    expect(
      await expectSalvage(
        patched(bytes, (copy) => copy.fill(200, tableOf(bytes) + 8)),
        'malformed',
      ),
    ).toEqual(upTo(400));
  });

  test('with a damaged chunk loses only that, and the next file is read well', async () => {
    const damaged = patched(bytes, (copy) => copy.fill(99, at + 40, at + 90));
    expect(await expectSalvage(damaged, 'malformed')).toEqual(upTo(400).slice(100));
    expect(await numbersOf(bytes)).toEqual(upTo(400));
  });

  test.each([0, 250, 390, 401])('that counts %i of its 400 points is an error', async (count) => {
    const miscounted = patched(bytes, (copy) => copy.fill(0, 107, 111).writeUInt32LE(count, 247));
    expect((await failure(numbersOf(miscounted))).code).toBe('malformed');
  });
});

test('a thousand opens leave no listeners and hold no memory', async () => {
  const bytes = buildLas({ format: 1, points: gridPoints(5), chunkSize: 30 });
  const listeners = () => process.eventNames().map((name) => process.listenerCount(name));
  await numbersOf(bytes);
  const [before, memory] = [listeners(), process.memoryUsage().external];
  for (let k = 0; k < 1000; k++) {
    const cloud = await openLas(bytes);
    await columnsOf(cloud, { limit: k % 2 ? 1 : 25 });
    await cloud.close();
  }
  expect(listeners()).toEqual(before);
  expect(process.memoryUsage().external - memory).toBeLessThan(50e6);
});
