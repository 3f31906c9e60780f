import { hilbertKey, hilbertKeyOfBox, RecordSorter, Spool } from '@geo/core/plugin';
import { describe, expect, test } from 'vitest';

function seeded(seed) {
  let state = seed;
  return () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
}

describe('RecordSorter', () => {
  test.each([
    ['nothing', 0, 10, undefined, 20],
    ['in memory', 20_000, 2 ** 53, undefined, 20],
    ['equal keys in memory', 20_000, 1, undefined, 60],
    ['equal keys in storage', 20_000, 1, 300_000, 200],
    ['few keys in several runs', 20_000, 7, 50_000, 200],
    ['wide keys in several runs', 20_000, 2 ** 53, 50_000, 200],
    ['more runs than one merge takes', 3000, 100, 100, 20],
    ['records larger than a block', 40, 5, 1 << 20, 400_000],
  ])('sorts %s, stably and again', async (_, count, keyRange, runBytes, longest) => {
    const random = seeded(count + 1);
    const sorter = new RecordSorter({ runBytes });
    const wanted = [];
    for (let k = 0; k < count; k++) {
      const key = Math.floor(random() * keyRange);
      const text = `${k},`.repeat(longest).slice(0, random() * longest);
      wanted.push([key, text]);
      sorter.buffer.text(text);
      sorter.add(key);
      if (sorter.isFull) await sorter.drain();
    }
    wanted.sort(([a], [b]) => a - b);
    for (let pass = 0; pass < 2; pass++) {
      const found = [];
      for await (const { count, keys, starts, bytes } of sorter.sorted())
        for (let k = 0; k < count; k++) found.push([keys[k], Buffer.from(bytes.subarray(starts[k], starts[k + 1]))]);
      expect(found.join('\n') === wanted.join('\n')).toBe(true);
    }
    const [visited, drained] = [[], []];
    await sorter.visitSorted(
      ({ keys, starts, bytes }, k) => visited.push([keys[k], Buffer.from(bytes.subarray(starts[k], starts[k + 1]))]),
      async () => drained.push(visited.length),
    );
    expect([visited.join('\n') === wanted.join('\n'), drained.at(-1) ?? 0]).toEqual([true, count]);
    expect(sorter.count).toBe(count);
    await sorter.close();
  });

  test.each([-1, 0.5, Number.NaN, 2 ** 54])('refuses the key %d', (key) => {
    expect(() => new RecordSorter().add(key)).toThrow(/whole number/);
  });

  test('stops when cancelled', async () => {
    const sorter = new RecordSorter({ signal: AbortSignal.abort() });
    sorter.add(1);
    await expect(sorter.sorted().next()).rejects.toMatchObject({ code: 'aborted' });
  });
});

test.each([
  ['memory', 200_000],
  ['a file', 5_000_000],
])('a spool in %s fills an array, but not beyond its end', async (_, size) => {
  const spool = new Spool();
  const bytes = Buffer.alloc(size, 'seven..');
  for (let at = 0; at < size; at += 100_000) await spool.write(bytes.subarray(at, at + 100_000));
  const found = Buffer.alloc(size - 3);
  await spool.readInto(found, 3);
  expect(found.equals(bytes.subarray(3))).toBe(true);
  await expect(spool.readInto(found, 4)).rejects.toThrow(/shorter than expected/);
  await spool.close();
});

describe('hilbertKey', () => {
  test('gives the tile ids of PMTiles', () => {
    expect((4 ** 12 - 1) / 3 + hilbertKey(3423, 1763, 12)).toBe(19078479);
    for (let order = 0; order <= 26; order++) expect(hilbertKey(2 ** order - 1, 0, order)).toBe(4 ** order - 1);
  });

  test('visits every cell, each beside the last', () => {
    const cells = [];
    for (let x = 0; x < 32; x++) for (let y = 0; y < 32; y++) cells[hilbertKey(x, y, 5)] = [x, y];
    const steps = cells.slice(1).map(([x, y], k) => Math.abs(x - cells[k][0]) + Math.abs(y - cells[k][1]));
    expect(steps).toEqual(Array(1023).fill(1));
  });

  test('takes boxes outside the extent, and an extent without area', () => {
    const at = (x, y) => ({ minX: x, minY: y, maxX: x, maxY: y });
    expect(hilbertKeyOfBox(at(9, -9), { minX: 0, minY: 0, maxX: 1, maxY: 1 })).toBe(2 ** 32 - 1);
    expect(hilbertKeyOfBox(at(1, 1), at(1, 1))).toBe(0);
  });
});
