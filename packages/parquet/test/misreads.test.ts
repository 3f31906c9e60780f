// What other programs really write, and what was once read wrongly without a word.
import { openGeoParquet, writeGeoParquet } from '@geo/parquet';
import { expect, test } from 'vitest';
import { all, box, failure, point, scratch, warningLog } from '#testing';
import { fileOf, geoOf, listOf, wkb } from './support.js';

const TEXT = { type: 'BYTE_ARRAY', converted_type: 'UTF8' };
const shapes = (name, shape) => [{ name, type: 'BYTE_ARRAY' }, [wkb(shape)]];

async function read(file, query = {}, options = {}) {
  const log = warningLog();
  await using model = await openGeoParquet(file, { ...log, ...options });
  const values = [];
  for await (const feature of model.features(query)) values.push(feature.get('v'));
  return [values, log.codes()];
}

/** The same file with some of its bytes replaced by as many others. */
function patched(file, from, to) {
  const text = Buffer.from(file).toString('latin1');
  expect([text.includes(from), to.length]).toEqual([true, from.length]);
  return Buffer.from(text.replaceAll(from, to), 'latin1');
}

test("a second geometry column is not judged by the first one's box", async () => {
  const edges = ['xmin', 'ymin', 'xmax', 'ymax'];
  const geo = geoOf({ covering: { bbox: Object.fromEntries(edges.map((edge) => [edge, ['b', edge]])) } });
  const boxes = [
    [{ name: 'b', num_children: 4 }, ...edges.map((name) => ({ name, type: 'DOUBLE' }))],
    [{ xmin: 1, ymin: 1, xmax: 1, ymax: 1 }],
  ];
  const file = fileOf([shapes('g', point(1, 1)), shapes('to', point(50, 50)), boxes, [{ name: 'v', ...TEXT }, ['a']]], {
    geo: { ...geo, columns: { to: geo.columns.g, ...geo.columns } },
  });
  expect(await read(file, { bounds: box(49, 49, 51, 51) }, { geometry: 'to' })).toEqual([['a'], []]);
});

test('a cell that is not JSON costs no other', async () => {
  const file = fileOf([[{ name: 'v', type: 'BYTE_ARRAY', converted_type: 'JSON' }, [[1], [777]]]], {
    codec: 'UNCOMPRESSED',
  });
  expect(await read(patched(file, '[777]', '[NaN]'))).toEqual([[[1], '[NaN]'], ['invalid-value']]);
});

test('text that starts with a byte-order mark is found', async () => {
  const file = fileOf([[{ name: 'v', ...TEXT }, ['\ufeffa', 'z']]]);
  expect((await read(file, { where: "v = 'z'" }))[0]).toEqual(['z']);
});

test("fastparquet's statistics of categories are not believed", async () => {
  const file = fileOf([[{ name: 'v', ...TEXT }, ['aa', 'bb', 'cc'], { encoding: 'RLE_DICTIONARY' }]], {
    codec: 'UNCOMPRESSED',
  });
  // In the footer a text follows its length in one byte, and in a page in four.
  const bytes = patched(file, '\x02cc', '\x02bb');
  const footerAt = bytes.length - 8 - bytes.readUInt32LE(bytes.length - 8);
  const text = bytes.toString('latin1').replace('\x09hyparquet', '\x0bfastparquet');
  const renamed = Buffer.from(text, 'latin1');
  renamed.writeUInt32LE(renamed.length - 8 - footerAt, renamed.length - 8);
  expect((await read(bytes, { where: "v = 'cc'" }))[0]).toEqual([]);
  expect((await read(renamed, { where: "v = 'cc'" }))[0]).toEqual(['cc']);
});

test('members with dots in their names, and maps with groups for keys, lose nothing', async () => {
  const number = (name) => ({ name, type: 'INT32' });
  const dotted = [{ name: 'v', num_children: 2 }, number('a+b'), { name: 'a', num_children: 1 }, number('b')];
  const file = patched(fileOf([[dotted, [{ 'a+b': 1, a: { b: 2 } }]]]), 'a+b', 'a.b');
  expect((await read(file))[0]).toEqual([{ 'a.b': 1, a: { b: 2 } }]);
  const map = [
    { name: 'v', converted_type: 'MAP', num_children: 1 },
    { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
    { name: 'key', repetition_type: 'REQUIRED', num_children: 1 },
    number('x'),
    number('value'),
  ];
  const entries = [1, 2].map((x) => ({ key: { x }, value: 10 * x }));
  expect((await read(fileOf([[map, [entries]]])))[0]).toEqual([{ key_value: entries }]);
});

test('a key or a member named __proto__ is like any other', async () => {
  const group = [
    { name: 'v', num_children: 1 },
    { name: '__PROTO__', num_children: 1 },
    { name: 'x', type: 'INT32' },
  ];
  const map = [
    { name: 'v', converted_type: 'MAP', num_children: 1 },
    { name: 'key_value', repetition_type: 'REPEATED', num_children: 2 },
    { name: 'key', repetition_type: 'REQUIRED', ...TEXT },
    { ...group[1], name: 'value' },
    group[2],
  ];
  for (const schema of [group, map]) {
    const file = patched(fileOf([[schema, [{ __PROTO__: { x: 1 } }]]]), '__PROTO__', '__proto__');
    expect(JSON.stringify((await read(file))[0])).toBe('[{"__proto__":{"x":1}}]');
  }
});

test('a CRS that is not understood is copied', async () => {
  const crs = { type: 'GeodeticCRS', name: 'Earth-centred', coordinate_system: { subtype: 'Cartesian' } };
  const path = scratch()('a.parquet');
  await writeGeoParquet(
    await openGeoParquet(fileOf([shapes('g', point(1, 2))], { geo: geoOf({ crs }) }), warningLog()),
    path,
  );
  await using copy = await openGeoParquet(path, warningLog());
  expect([copy.crs.kind, JSON.parse(copy.crs.source.text)]).toEqual(['unknown', crs]);
});

test.each([
  ['lost-epoch', { geo: geoOf({ epoch: 2021.5 }) }],
  ['no-geometry', { keys: { 'ARROW:schema': btoa('ARROW:extension:name geoarrow.wkb') } }],
])('metadata that is not used gives the warning %s', async (code, options) => {
  expect((await read(fileOf([shapes('g', point(1, 2))], options)))[1]).toEqual([code]);
});

test('a page that is too large is named by its column', async () => {
  const file = fileOf([[listOf('v', [{ type: 'INT32' }]), [Array(5000).fill(1)]]]);
  const { message } = await failure(read(file, {}, { limits: { recordBytes: 10_000 } }));
  expect(message).toMatch(/a page of column v with 5000 values/);
});

test('nanoseconds are kept as text, with a warning', async () => {
  const stamp = { type: 'INT64', logical_type: { type: 'TIMESTAMP', unit: 'NANOS', isAdjustedToUTC: true } };
  const path = scratch()('a.parquet');
  const { warnings } = await writeGeoParquet(await openGeoParquet(fileOf([[{ name: 'v', ...stamp }, [1n]]])), path);
  expect(warnings).toMatchObject([{ code: 'mixed-types' }]);
  expect((await all(openGeoParquet(path)))[0].get('v')).toBe('1970-01-01T00:00:00.000000001Z');
});
