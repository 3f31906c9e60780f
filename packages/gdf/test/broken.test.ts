import { readFileSync } from 'node:fs';
import { GeoError } from '@geo/core';
import { describe, expect, test } from 'vitest';
import { failure, fc, fixture } from '#testing';
import { bytes, END, field, file, header, ROAD, read, section, sheet, TOPOLOGY } from './helpers.js';

const sound = file(TOPOLOGY, ROAD);

describe('a record that is not used up exactly', () => {
  test.each([
    [
      '25         4       1x3           2',
      18,
      /25 \(node\), field XYZ_ID: expected a right-aligned number, found " +1x3"/,
    ],
    ['254                103           2', 18, /25 \(node\), field KNOT_ID: expected a right-aligned/],
    ['25                 103           2', 18, /25 \(node\), field KNOT_ID: it is blank/],
    ['25        -4       103           2', 18, /25 \(node\), field KNOT_ID/],
    ['25         4       103           2 7', 18, /25 \(node\), field STATUS: "7" is left over/],
    ['25         4       103           2\n00', 19, /25 \(node\), field STATUS: a line is left over/],
    ['23         41 0    1    2      1000      1000', 18, /23 \(coordinates\), field X_COORD: it is blank/],
    ['51         4    1412099999         1', 18, /51 \(point feature\), field KNOT_ID: the record ends before it/],
    [
      '23         41 0    1    2         1         1         1         1         1 7\n00         1',
      18,
      /Z_COORD: "7" stands/,
    ],
    ['44         1    0    00x    0', 18, /44 \(segmented attribute\), field ATT_DIR/],
    ['50         12103    1 1 7         1    0', 18, /50 \(relationship\), field FEAT_CAT/],
    ['1607-x', 18, /1607 \(section border\), field XY_FACTOR/],
    ['03KNOT_ID   xx', 18, /03 \(field definition\), field FIELD_SIZE/],
    [`${field('XYZ_ID', '*')}\n25         4       103`, 19, /XYZ_ID: only text can be of variable length/],
    ['00         1', 18, /52 \(line feature\), field TO_ID: a line is left over/],
  ])('%s', async (record, line, reason) => {
    const text = file(TOPOLOGY, ROAD, record, '51         9    14120    1         2    0');
    const error = await failure(read(text));
    expect([error.code, error.line, error.reason]).toEqual(['malformed', line, expect.stringMatching(reason)]);
    const { get, codes } = await read(text, { salvage: true });
    expect([get(9).shape.x, codes]).toEqual([3, ['salvaged']]);
  });
});

describe('broken framing', () => {
  const lines = sound.split('\n');
  const changed = (number, ...others) => lines.toSpliced(number - 1, 1, ...others).join('\n');

  test.each([
    ['a short line', changed(15, lines[14].slice(1)), 15, /79 columns/],
    ['a long line', changed(15, `${lines[14]}0`), 15, /81 columns/],
    ['another mark', changed(15, `${lines[14].slice(0, 79)}x`), 15, /neither 0 nor 1/],
    ['a lost continuation', changed(9), 8, /type 23: its continuation line is missing/],
    ['a lost first line', changed(8), 8, /follows a record that has ended/],
  ])('%s', async (_, text, line, reason) => {
    const error = await failure(read(text));
    expect([error.code, error.line, error.reason]).toEqual(['malformed', line, expect.stringMatching(reason)]);
    const { get, codes } = await read(text, { salvage: true });
    expect([get(3).shape.y, codes[0]]).toEqual([4, 'salvaged']);
  });

  test('a file that is cut off anywhere is an error', async () => {
    for (let length = 40; length < sound.length - 1; length += length % 81 > 2 && length % 81 < 70 ? 9 : 1)
      expect((await failure(read(sound.slice(0, length)))).code).toBe('truncated');
    const { features, codes } = await read(sound.slice(0, 16 * 81 + 30), { salvage: true });
    expect([features.length, codes]).toEqual([2, ['salvaged']]);
  });

  test('a record is limited in size', async () => {
    const text = file(`90${'\n00'.repeat(8000)}`);
    expect((await failure(read(text, { limits: { recordBytes: 10_000 } }))).code).toBe('limit');
  });
});

test('unknown records are counted and skipped with their continuations; known ones of no use pass', async () => {
  const others =
    '77 one\n00 more\n77 two\nXY\n0206 41\n10 x\n1401 1\n1603 x\n66 x\n90A comment\n00that goes on\n99A comment';
  const { model, warnings } = await read(file(others, TOPOLOGY, ROAD));
  expect([model.count, model.descriptor.skippedRecords]).toEqual([3, { 77: 2, XY: 1 }]);
  expect(warnings).toMatchObject([{ code: 'unknown-record', count: 3, line: 5 }]);
});

test('a volume that is not the last of its album is a warning', async () => {
  expect((await read(sheet(header(), section(), END.replace(/0$/, '1')))).codes).toEqual(['more-volumes']);
});

test.each([
  ['{"type": "FeatureCollection"}', /JSON text, not GDF/],
  ['<!DOCTYPE html><html>', /HTML page/],
  ['version https://git-lfs.github.com/spec/v1', /Git LFS/],
  ['nodedef>name VARCHAR,label VARCHAR\ns1,Site 1', /not GDF/],
])('%s is another format', async (text, reason) => {
  const error = await failure(read(text));
  expect([error.code, error.reason]).toEqual(['wrong-format', expect.stringMatching(reason)]);
});

test.each([
  { scale: 0 },
  { offsetX: 'a' },
  { themes: { A: 41 } },
  { textTypeCodes: 'ON' },
  { variant: 'x' },
  { z: 'no' },
  { featureFilter: 'x' },
  { encoding: 'x' },
])('the option %j is refused', async (options) => {
  expect((await failure(read(sound, options))).code).toBe('invalid-argument');
});

test('opening can be cancelled', async () => {
  expect((await failure(read(sound, { signal: AbortSignal.abort() }))).code).toBe('aborted');
});

test('damage gives a result or a GeoError', () => {
  const sample = readFileSync(fixture('sample.gdf'));
  const change = fc.tuple(fc.nat(sample.length - 1), fc.constantFrom(...bytes('0129 -*\n\xe9')));
  return fc.assert(
    fc.asyncProperty(fc.array(change, { maxLength: 30 }), fc.boolean(), async (changes, salvage) => {
      const damaged = new Uint8Array(sample);
      for (const [at, byte] of changes) damaged[at] = byte;
      const outcome = await read(damaged, { salvage }).then(
        ({ features }) =>
          features.flatMap((one) => [one.properties, one.attributes, one.relationships, one.counterparts]),
        (error) => error,
      );
      expect(outcome).toBeInstanceOf(outcome instanceof Error ? GeoError : Array);
    }),
  );
});
