import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { all, box, warningLog } from '#testing';
import { openLas } from '../src/index.js';
import { buildCopc, buildLas, seededRandom } from './support/build.js';
import { columnsOf, gridPoints, openWatched, patched } from './support/clouds.js';

const points = gridPoints(128);
const bytes = buildCopc({ points, cells: 16 });
const INFO_AT = 429;
const rootPage = bytes.readUInt32LE(INFO_AT + 40);
const corner = box(1000, 2000, 1010, 2010);

const numbersOf = async (cloud, query = undefined) =>
  ((await columnsOf(cloud, { ...query, properties: ['gpsTime'] })).gpsTime ?? []).sort((a, b) => a - b);
const numbersIn = ({ minX, minY, maxX, maxY }) =>
  points
    .filter(
      ({ X, Y }) =>
        X / 100 + 1000 >= minX && X / 100 + 1000 <= maxX && Y / 100 + 2000 >= minY && Y / 100 + 2000 <= maxY,
    )
    .map(({ gpsTime }) => gpsTime);

test('all points are read, and any window gives exactly those in it', async () => {
  const cloud = await openLas(bytes, { strict: true });
  expect(cloud.descriptor.compression).toBe('COPC');
  expect(await numbersOf(cloud)).toEqual(points.map(({ gpsTime }) => gpsTime));
  const random = seededRandom(5);
  for (let k = 0; k < 20; k++) {
    const [x, y] = [990 + 140 * random(), 1990 + 140 * random()];
    const bounds = box(x, y, x + 40 * random(), y + 40 * random());
    expect(await numbersOf(cloud, { bounds })).toEqual(numbersIn(bounds));
  }
});

test('precision picks the levels, for features too', async () => {
  const cloud = await openLas(bytes);
  const counts = await Promise.all([100, 8, 4, 0].map(async (precision) => (await all(cloud, { precision })).length));
  expect(counts).toEqual([16 ** 2, 16 ** 2, 16 ** 2 + 32 ** 2, 128 ** 2]);
});

test('maxPoints takes the upper levels and thins the last, and a second view is not read again', async () => {
  const { cloud, bytesRead } = await openWatched(bytes);
  bytesRead();
  const sample = await numbersOf(cloud, { maxPoints: 600 });
  expect([new Set(sample).size, bytesRead() < bytes.length / 5]).toEqual([600, true]);
  expect(sample).toEqual(expect.arrayContaining(await numbersOf(cloud, { precision: 8 })));
  expect(bytesRead()).toBe(0);
  expect(await numbersOf(cloud, { maxPoints: 50, bounds: corner })).toHaveLength(50);
  expect(await numbersOf(cloud, { maxPoints: 500, bounds: corner })).toEqual(numbersIn(corner));
});

test('over HTTP, a window fetches only its nodes', async () => {
  let sent = 0;
  const server = createServer(({ headers }, response) => {
    const [start, end] = headers.range.match(/\d+/g).map(Number);
    const part = bytes.subarray(start, end + 1);
    sent += part.length;
    response.writeHead(206, { 'content-range': `bytes ${start}-${start + part.length - 1}/${bytes.length}` }).end(part);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const cloud = await openLas(`http://127.0.0.1:${server.address().port}/grid.copc.laz`);
  expect(await numbersOf(cloud, { bounds: corner })).toEqual(numbersIn(corner));
  expect(sent).toBeLessThan(bytes.length / 5);
});

test.each([
  ['a root page past the end', (copy) => copy.writeUInt32LE(bytes.length, INFO_AT + 40)],
  ['a cube that lies elsewhere', (copy) => copy.writeDoubleLE(0, INFO_AT)],
  ['a node that is no chunk', (copy) => copy.writeUInt32LE(999, rootPage + 16)],
  ['a node that is left out', (copy) => copy.writeUInt32LE(0, rootPage + 28)],
  ['a page that leads to itself', (copy) => copy.copy(copy, rootPage + 32 + 16, INFO_AT + 40, INFO_AT + 52)],
])('with %s it is read as plain LAZ', async (_, change) => {
  const log = warningLog();
  const cloud = await openLas(patched(bytes, change), log);
  for (const bounds of [box(0, 0, 9999, 9999), corner])
    expect(await numbersOf(cloud, { bounds })).toEqual(numbersIn(bounds));
  expect(log.warnings).toMatchObject([{ code: 'bad-index' }]);
});

test('COPC records in a file that was compressed anew are ignored', async () => {
  const log = warningLog();
  const records = [{ userId: 'copc', recordId: 1, payload: bytes.subarray(INFO_AT, INFO_AT + 160) }];
  const cloud = await openLas(buildLas({ minor: 4, format: 6, points: gridPoints(9), chunkSize: 50, records }), log);
  expect([cloud.descriptor.compression, log.codes()]).toEqual(['LAZ', ['bad-index']]);
  expect(await numbersOf(cloud, { precision: 1000 })).toHaveLength(81);
});
