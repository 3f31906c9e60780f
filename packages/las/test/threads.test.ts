import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { expect, onTestFinished, test, vi } from 'vitest';
import { failure, scratch } from '#testing';
import { openLas } from '../src/index.js';
import { buildLas } from './support/build.js';
import { gridPoints, patched } from './support/clouds.js';

const COUNT = 510 ** 2;
const bytes = buildLas({ format: 1, points: gridPoints(510), chunkSize: 20_000 });

/** How many points come in the order of their numbers. Chunks are kept until the end, as they are the caller's. */
async function inOrder(source, options = {}) {
  const chunks = [];
  for await (const chunk of (await openLas(source, options)).chunks()) chunks.push(chunk);
  return chunks.flatMap(({ columns }) => [...columns.gpsTime]).filter((number, k) => number === k).length;
}

test.skipIf(availableParallelism() < 2)(
  'a long read uses threads unless told not to, and they end by themselves',
  async () => {
    const workers = [];
    const note = (worker) => workers.push(worker);
    process.on('worker', note);
    onTestFinished(() => process.off('worker', note));
    expect(await inOrder(bytes, { threads: false })).toBe(COUNT);
    expect(workers).toEqual([]);

    const answers = vi.fn();
    process.once('worker', (worker) => worker.on('message', answers));
    expect(await inOrder(bytes)).toBe(COUNT);
    expect(answers).toHaveBeenCalledWith(true);
    await vi.waitFor(() => expect(workers.filter(({ threadId }) => threadId >= 0)).toEqual([]), 20_000);
  },
);

test('a damaged chunk gives the same error with threads as without', async () => {
  const damaged = patched(bytes, (copy) => copy.fill(0xa5, copy.length >> 1, (copy.length >> 1) + 200));
  const error = await failure(inOrder(damaged));
  expect(error.message).toMatch(/a LAZ chunk of 20000 points is damaged/);
  expect(error.message).toBe((await failure(inOrder(damaged, { threads: false }))).message);
});

test.each([
  ['reads to the end', [], '', COUNT],
  ['leaves its loop early', [], 'if (count > 20000) break;', 40_000],
  [
    'may start no threads',
    [
      process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission',
      '--allow-fs-read=*',
    ],
    '',
    COUNT,
  ],
])('a program that %s ends without closing the cloud', (_, flags, step, count) => {
  const path = scratch()('long.laz');
  writeFileSync(path, bytes);
  const program = `import { openLas } from '${new URL('../dist/node/index.js', import.meta.url)}';
    let count = 0;
    for await (const chunk of (await openLas(process.argv[1])).chunks()) { count += chunk.count; ${step} }
    console.log(count);`;
  const { status, stdout } = spawnSync(process.execPath, [...flags, '--input-type=module', '-e', program, path], {
    timeout: 30_000,
  });
  expect([status, Number(stdout)]).toEqual([0, count]);
});
