import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root, scratch } from '#testing';

test('a closed file of a write holds on to little memory', () => {
  const script = `
    import { VectorModel, writeModel } from '@geo/core';
    const heap = () => (gc(), process.memoryUsage().heapUsed);
    await writeModel(new VectorModel(), process.argv[1], {}, { extension: 'txt' }, async (output) => {
      for (let k = 0; k < 500; k++) await output.writeText('_a' + k + '.txt', 'a');
      const before = heap();
      for (let k = 0; k < 2000; k++) await output.writeText('_b' + k + '.txt', 'b');
      console.log((heap() - before) / 2000);
    });`;
  const args = ['--expose-gc', '--input-type=module', '-e', script, scratch()('set.txt')];
  const bytesPerFile = Number(execFileSync(process.execPath, args, { cwd: join(root, 'packages/shp') }));
  expect(bytesPerFile).toBeLessThan(1000);
});
