import { expect, test } from 'vitest';
import { all, warningLog } from '#testing';
import { openLas } from '../src/index.js';
import { buildLas, extraBytesRecord } from './support/build.js';
import { columnsOf } from './support/clouds.js';

const bytesOf = (...arrays) => Buffer.concat(arrays.map(({ buffer }) => Buffer.from(buffer)));

async function open(records, ...rows) {
  const log = warningLog();
  const points = rows.map((extraBytes) => ({ extraBytes }));
  const cloud = await openLas(buildLas({ points, extraBytes: rows[0].length, records: [records].flat() }), log);
  const names = cloud.descriptor.dataType.properties.map(({ sourceName }) => sourceName);
  const values = async (name, query = undefined) => (await all(cloud, query)).map((feature) => feature.get(name));
  return { cloud, log, values, names: names.slice(names.indexOf('extraBytes') + 1) };
}

test.each([
  [1, Uint8Array.of(255)],
  [2, Int8Array.of(-128)],
  [3, Uint16Array.of(65535)],
  [4, Int16Array.of(-32768)],
  [5, Uint32Array.of(2 ** 32 - 1)],
  [6, Int32Array.of(-(2 ** 31))],
  [7, BigUint64Array.of(2n ** 64n - 1n)],
  [8, BigInt64Array.of(-(2n ** 63n))],
  [9, Float32Array.of(0.1)],
  [10, Float64Array.of(0.1)],
])('data type %i keeps its value and its width', async (type, stored) => {
  const { cloud, values } = await open(extraBytesRecord({ name: 'my value', type }), bytesOf(stored));
  expect(await values('my value')).toEqual([...stored]);
  for await (const { columns } of cloud.chunks({ properties: ['my_value'] }))
    expect(columns).toEqual({ 'my value': stored });
});

test('values are scaled, and no-data is null or NaN', async () => {
  const record = extraBytesRecord({ name: 'depth', type: 4, scale: 0.5, offset: 10, noData: -999n });
  const { cloud, values } = await open(record, ...[3, -999, -4].map((value) => bytesOf(Int16Array.of(value))));
  expect(await values('depth')).toEqual([11.5, null, 8]);
  expect(await values('depth', { where: 'depth IS NULL OR depth < 9' })).toEqual([null, 8]);
  expect((await columnsOf(cloud)).depth).toEqual([11.5, Number.NaN, 8]);
  expect(await cloud.propertyRange('depth')).toEqual({ min: 8, max: 11.5 });
});

test.each([
  ['a float that was widened', { type: 9, noData: -9999.9 }, Float32Array.of(-9999.9)],
  ['NaN', { type: 10, noData: Number.NaN }, Float64Array.of(Number.NaN)],
  ['an unsigned value that was widened as -1', { type: 3, noData: -1n }, Uint16Array.of(65535)],
  ['zero', { type: 1, noData: 0n, min: 1n }, Uint8Array.of(0)],
])('no-data can be %s', async (_, descriptor, stored) => {
  const { values } = await open(extraBytesRecord({ name: 'a', ...descriptor }), bytesOf(stored));
  expect(await values('a')).toEqual([null]);
});

test('zero is kept if it is said to be the least value as well as no data', async () => {
  const { values, log } = await open(extraBytesRecord({ name: 'a', type: 1, noData: 0n, min: 0n }), [0]);
  expect([await values('a'), log.codes()]).toEqual([[0], ['bad-extra-bytes']]);
});

test('triples are lists, untyped bytes are bytes, and several records are joined', async () => {
  const records = [
    extraBytesRecord({ name: 'normal', type: 22, scale: [1, 2, 3] }),
    extraBytesRecord({ name: 'tag', type: 0, size: 2 }),
  ];
  const { cloud, values, log } = await open(records, [1, 1, 255, 7, 8], [2, 2, 2, 9, 9]);
  expect(await values('normal')).toEqual([
    [1, 2, -3],
    [2, 4, 6],
  ]);
  expect(await values('tag')).toEqual([Uint8Array.of(7, 8), Uint8Array.of(9, 9)]);
  expect(await columnsOf(cloud)).toMatchObject({ normal: [1, 2, -3, 2, 4, 6], tag: [7, 8, 9, 9] });
  expect([await cloud.propertyRange('normal'), log.codes()]).toEqual([undefined, []]);
});

test('names that are taken get a number, and odd ones are ordinary', async () => {
  const given = ['intensity', 'Intensity', 'z', 'a', 'a', '__proto__'];
  const { cloud, names, log } = await open(
    extraBytesRecord(...given.map((name) => ({ name, type: 1 }))),
    [1, 2, 3, 4, 5, 6],
  );
  expect(names).toEqual(['intensity_2', 'Intensity', 'z_2', 'a', 'a_2', '__proto__']);
  expect(log.codes()).toEqual(['renamed-field']);
  for await (const { columns } of cloud.chunks())
    expect(Object.entries(columns).at(-1)).toEqual(['__proto__', Uint8Array.of(6)]);
});

test.each([
  ['need more bytes than there are', [{ name: 'b', type: 10 }]],
  [
    'have an unknown type',
    [
      { name: 'b', type: 99 },
      { name: 'c', type: 1 },
    ],
  ],
  ['leave bytes over', []],
])('descriptors that %s give a warning, and those before them are kept', async (_, more) => {
  const { names, values, log } = await open(extraBytesRecord({ name: 'a', type: 1 }, ...more), [1, 2, 3]);
  expect([names, await values('extraBytes')]).toEqual([['a'], [Uint8Array.of(1, 2, 3)]]);
  expect(log.warnings).toMatchObject([{ code: 'bad-extra-bytes' }]);
});
