import { GeoError } from '@geo/core';
import { expect, test } from 'vitest';
import { box, failure, fc, warningLog } from '#testing';
import { openLas } from '../src/index.js';
import { buildCopc, buildLas, extraBytesRecord, keyRecords } from './support/build.js';
import { columnsOf, gridPoints, patched } from './support/clouds.js';

const points = gridPoints(6);
const note = { userId: 'me', recordId: 1, payload: Buffer.from('note') };
const bytes = buildLas({ minor: 4, format: 6, points, records: [note], extended: [note] });
const POINTS_AT = 375 + 58;

async function read(source, options = {}) {
  const log = warningLog();
  const cloud = await openLas(source, { ...options, ...log });
  const count = (await columnsOf(cloud)).x?.length ?? 0;
  return { count, records: cloud.descriptor.variableLengthRecords.length, codes: log.codes() };
}

test.each([
  ['a newer version', 'unsupported', 24, (copy) => copy.writeUInt8(5, 25)],
  ['an unknown format', 'unsupported', 104, (copy) => copy.writeUInt8(11, 104)],
  ['a short header', 'malformed', 94, (copy) => copy.writeUInt16LE(100, 94)],
  ['short records', 'malformed', 105, (copy) => copy.writeUInt16LE(29, 105)],
  ['points inside the header', 'malformed', 96, (copy) => copy.writeUInt32LE(300, 96)],
  ['points past the end', 'truncated', bytes.length, (copy) => copy.writeUInt32LE(1e9, 96)],
  ['a scale of 0', 'malformed', 139, (copy) => copy.writeDoubleLE(0, 139)],
  ['an offset that is no number', 'malformed', 131, (copy) => copy.writeDoubleLE(Number.NaN, 155)],
  ['a huge count', 'truncated', POINTS_AT + 36 * 30, (copy) => copy.fill(255, 247, 255)],
  ['compression without its record', 'malformed', 104, (copy) => copy.writeUInt8(134, 104)],
])('%s is an error with its place', async (_, code, offset, change) => {
  const file = new File([patched(bytes, change)], 'bad.las');
  expect(await failure(openLas(file))).toMatchObject({ code, offset, file: 'bad.las' });
});

test('another format is named', async () => {
  expect((await failure(openLas(Buffer.from('{"type": "Point"}')))).reason).toBe(
    'this is JSON text, not a LAS point cloud',
  );
});

test('a file that is cut off is an error at any length, and salvage keeps its whole points', async () => {
  for (let size = 1; size < POINTS_AT + 36 * 30; size += 7)
    expect((await failure(openLas(bytes.subarray(0, size)))).code).toBe(size < 4 ? 'wrong-format' : 'truncated');
  const cut = bytes.subarray(0, POINTS_AT + 10 * 30 + 5);
  expect(await failure(openLas(cut))).toMatchObject({ record: 11 });
  expect(await read(cut, { salvage: true })).toMatchObject({ count: 10, codes: ['salvaged', 'bad-record'] });
});

test('points beyond the count get a warning, and salvage reads them', async () => {
  const uncounted = patched(bytes, (copy) => copy.fill(0, 247, 255));
  expect(await read(uncounted)).toMatchObject({ count: 0, codes: ['count-mismatch'] });
  expect(await read(uncounted, { salvage: true })).toMatchObject({ count: 36, records: 2 });
});

test.each([
  ['an extended record past the end', 1, (copy) => copy.writeUInt32LE(1e9, 235)],
  ['an extended record among the points', 1, (copy) => copy.writeUInt32LE(POINTS_AT + 30, 235)],
  ['too many extended records', 2, (copy) => copy.fill(255, 243, 247)],
  ['too many records', 2, (copy) => copy.fill(255, 100, 104)],
  ['a record that runs into the points', 1, (copy) => copy.writeUInt16LE(500, 375 + 20)],
])('%s costs no points', async (_, records, change) => {
  expect(await read(patched(bytes, change))).toEqual({ count: 36, records, codes: ['bad-record'] });
  expect((await failure(read(patched(bytes, change), { strict: true }))).code).toBe('strict');
});

test('limits hold for chunks, payloads and dimensions', async () => {
  const records = [extraBytesRecord({ name: 'a', type: 1 }, { name: 'b', type: 1 })];
  const described = buildLas({ points, extraBytes: 2, records });
  for (const [source, limits] of [
    [buildLas({ points, chunkSize: 50, format: 1 }), { recordBytes: 100 }],
    [described, { recordBytes: 100 }],
    [described, { fields: 1 }],
  ])
    expect((await failure(read(source, { limits }))).code).toBe('limit');
});

const records = [
  ...keyRecords({ 1024: 1, 2048: 4269, 3075: 1, 3080: [9], 3073: 'Mine' }),
  extraBytesRecord({ name: 'a', type: 3 }),
];

test.each([
  ['LAS', buildLas({ minor: 4, format: 10, points, extraBytes: 2, records, extended: [note] })],
  ['LAZ', buildLas({ format: 3, points, extraBytes: 2, records, chunkSize: 10 })],
  ['COPC', buildCopc({ format: 7, points, cells: 2 })],
])('no change to a %s file gives another error than a GeoError', async (_, whole) => {
  const edits = fc.array(fc.tuple(fc.nat(whole.length - 1), fc.nat(255)), { minLength: 1, maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(edits, fc.boolean(), async (changes, salvage) => {
      const changed = patched(whole, (copy) => {
        for (const [at, value] of changes) copy[at] = value;
      });
      try {
        const cloud = await openLas(changed, { salvage });
        for (const query of [{}, { bounds: box(1000, 2000, 1003, 2003), maxPoints: 5 }]) await columnsOf(cloud, query);
      } catch (error) {
        expect(error).toBeInstanceOf(GeoError);
      }
    }),
  );
});
