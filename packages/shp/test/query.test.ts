import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { boundsIntersect } from '@geo/core';
import { openShp, writeShp } from '@geo/shp';
import { expect, test } from 'vitest';
import { all, box, fc, gdal, gdalTest, line, modelOf, scratch, serve, warningLog } from '#testing';
import { open, pathRecord, shapes } from './build.js';

/** Short lines in rows across a square of 1000, and a null shape now and then. */
async function grid(path, side) {
  const features = Array.from({ length: side * side }, (_, n) => {
    const [x, y] = [n % side, Math.floor(n / side)].map((step) => (step * 1000) / side);
    return {
      properties: { n, name: `road number ${n}` },
      shape: n % 97 ? line([x, y, x + 1, y + 3, x + (n % 11), y + 2]) : null,
    };
  });
  const model = await modelOf(features);
  await writeShp(model, path, { overwrite: true });
  return model;
}

const numbers = (features) => features.map((feature) => feature.get('n'));

async function expectSameAsBruteForce(path, memory, options = { strict: true }) {
  const model = await openShp(path, options);
  const edge = fc.integer({ min: -10, max: 1000 });
  const windows = fc
    .tuple(edge, edge, fc.integer({ min: -900, max: 200 }), fc.nat(200))
    .map(([x, y, width, height]) => box(x, y, x + width, y + height));
  await fc.assert(
    fc.asyncProperty(windows, async (bounds) => {
      expect(numbers(await all(model, { bounds }))).toEqual(
        numbers([...memory].filter((feature) => feature.bounds && boundsIntersect(bounds, feature.bounds))),
      );
    }),
    { numRuns: 40 },
  );
  await model.close();
}

test('the packed index finds what brute force does', async () => {
  const path = scratch()('a.shp');
  await expectSameAsBruteForce(path, await grid(path, 70));
});

gdalTest('a .qix finds what brute force does, and is passed over if stale or damaged', async () => {
  const path = scratch();
  const memory = await grid(path('a.shp'), 70);
  gdal('ogrinfo', [path('a.shp'), '-sql', 'CREATE SPATIAL INDEX ON a']);
  await expectSameAsBruteForce(path('a.shp'), memory);
  const qix = readFileSync(path('a.qix'));
  for (const [side, bytes] of [
    [70, qix.subarray(0, 999)],
    [60, qix],
  ]) {
    const log = warningLog();
    const current = await grid(path('a.shp'), side);
    writeFileSync(path('a.qix'), bytes);
    await expectSameAsBruteForce(path('a.shp'), current, log);
    expect(log.warnings.map(({ code }) => code)).toEqual(['bad-index']);
  }
});

async function shareSent(path, warmUp) {
  const server = await serve(path());
  const model = await openShp(`${server.url}/a.shp`);
  await warmUp?.(model, server);
  expect((await all(model, { bounds: box(500, 500, 510, 510) })).length).toBeGreaterThan(5);
  return server.sent / ['shp', 'shx', 'dbf'].reduce((sum, extension) => sum + statSync(path(`a.${extension}`)).size, 0);
}

gdalTest('over HTTP, a small window of a file with a .qix takes under 5% of its bytes', async () => {
  const path = scratch();
  await grid(path('a.shp'), 250);
  gdal('ogrinfo', [path('a.shp'), '-sql', 'CREATE SPATIAL INDEX ON a']);
  expect(await shareSent(path)).toBeLessThan(0.05);
});

test('over HTTP without a .qix, every window after the first takes under 5%', async () => {
  const path = scratch();
  await grid(path('a.shp'), 250);
  const share = await shareSent(path, async (model, server) => {
    await all(model, { bounds: box(0, 0, 1, 1) });
    server.sent = 0;
  });
  expect(share).toBeLessThan(0.05);
});

test('a query that waits for the index outlives the cancelling of the one that began it', async () => {
  const path = scratch()('a.shp');
  const memory = await grid(path, 100);
  const model = await openShp(path);
  const stop = new AbortController();
  const bounds = box(0, 0, 20, 20);
  const queries = [
    all(model, { bounds, signal: stop.signal }).catch((error) => error.code),
    all(model, { bounds }).then(numbers),
  ];
  setImmediate(() => stop.abort());
  expect(await Promise.all(queries)).toEqual(['aborted', numbers(memory.search({ bounds }))]);
  await model.close();
});

test.each([3, 8, 13])('a record of type %i is found by its vertices, whatever box it states', async (type) => {
  const records = [10, 50].map((x) =>
    pathRecord(type, [[x, 1, x + 5, 2]], { z: type > 10 ? [0, 0] : undefined }).fill(0, 4, 36),
  );
  const found = await all(open(shapes(type, records)), { bounds: box(52, 0, 60, 5) });
  expect(found.map(({ shape }) => [...shape.coords])).toEqual([[50, 1, 55, 2]]);
});
