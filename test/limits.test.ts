// Files past a limit, and small files with huge counts, must be refused quickly and in little memory.
import { spawnSync } from 'node:child_process';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { MemoryStorage } from '@geo/core';
import { openShp, writeShp } from '@geo/shp';
import { expect, test } from 'vitest';
import { fixture, root, scratch } from '#testing';

const HEAP_MB = 48;
/** Buffers lie outside the heap, so the whole process is measured too. */
const PROCESS_MB = 200;
/** Of processor time, which a busy machine doesn't stretch. */
const SECONDS = 3;
const HUGE = 2 ** 31 - 1;
const GIGABYTE = 2 ** 30;
const LOW = { recordBytes: 1 << 20, unpackedBytes: 1 << 20 };

const CHILD = `
  const [name, opener, file, limits] = process.argv.slice(1);
  const open = (await import('@geo/' + name))[opener];
  let outcome = 'read';
  const onWarning = ({ message }) => (outcome = 'warning: ' + message);
  try {
    const model = await open(file, { limits: JSON.parse(limits), onWarning });
    for await (const feature of model.features()) feature.properties;
  } catch (error) {
    outcome = error.name === 'GeoError' ? error.code + ': ' + error.message : error.stack;
  }
  const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
  console.log(JSON.stringify({ outcome, megabytes: maxRSS / 1024, seconds: (userCPUTime + systemCPUTime) / 1e6 }));`;

const OPENERS = {
  shp: ['shp', 'openShp'],
  dbf: ['shp', 'openShp'],
  zip: ['shp', 'openShp'],
  geojson: ['geojson', 'openGeoJson'],
  gz: ['geojson', 'openGeoJson'],
  mif: ['mif', 'openMif'],
  las: ['las', 'openLas'],
  laz: ['las', 'openLas'],
  gdf: ['gdf', 'openGdf'],
  summary: ['tiling', 'openTiles'],
  mlm: ['tiling', 'openMlm'],
};

const bytesOf = (name) => readFileSync(fixture(name));
const textOf = (name) => readFileSync(fixture(name), 'latin1');
const many = (count, make) => Array.from({ length: count }, (_, k) => make(k));

/** A copy with a 32-bit number replaced. */
function patched(bytes, offset, value = HUGE, order = 'LE') {
  const copy = Buffer.from(bytes);
  copy[`writeUInt32${order}`](value, offset);
  return copy;
}

async function zipped() {
  const storage = new MemoryStorage();
  const model = await openShp(fixture('countries.shp'));
  await writeShp(model, 'a.zip', { storage });
  await model.close();
  return Buffer.from(await storage.blob('a.zip').arrayBuffer());
}

const [shp, shx, dbf] = ['shp', 'shx', 'dbf'].map((extension) => bytesOf(`countries.${extension}`));
const [las, laz, copc] = ['las', 'laz', 'copc.laz'].map((extension) => bytesOf(`sample.${extension}`));
const chunkTable = laz.readUInt32LE(laz.readUInt32LE(96));
const zip = await zipped();
const tile = bytesOf('stored/pyramid/kinds_0_0_0.geotile');
const mlm = textOf('stored/pyramid/kinds.mlm');
const gdf = textOf('sample.gdf').split(/(?<=\n)/);
const gdfField = (k) => `${`03F${k}`.padEnd(12)}10N`.padEnd(79).concat('0\n');
const mif = (data, columns = 1) => `Version 300\nColumns ${columns}\n  a Integer\nData\n${data}\n`;
const properties = (text) => `{"type":"Feature","geometry":null,"properties":{${text}`;
const BROKEN = /^(truncated|malformed|limit): /;
const WARNED = /^warning: /;
const past = (name) => new RegExp(`^limit: .* past the ${name} limit`);

/** Files by extension, the main one first. `size` extends that with zeros, which take no room on the disk. */
const CASES = [
  ['SHP: vertices', { shp: patched(shp, 148), shx }, BROKEN],
  ['SHP: parts', { shp: patched(shp, 144), shx }, BROKEN],
  ['SHP: record length', { shp: patched(shp, 104, HUGE, 'BE') }, BROKEN],
  ['SHP: file length', { shp: patched(shp, 24, HUGE, 'BE') }, BROKEN],
  ['SHP: a huge record', { shp, shx: patched(shx, 104, HUGE, 'BE') }, past('recordBytes'), { size: GIGABYTE }],
  [
    'SHP: a huge record without an index',
    { shp: patched(shp, 104, GIGABYTE / 4, 'BE') },
    past('recordBytes'),
    { size: GIGABYTE },
  ],
  ['DBF: rows', { dbf: patched(dbf, 4) }, BROKEN],
  ['DBF: fields', { dbf }, past('fields'), { limits: { fields: 1 } }],
  ['zip: directory length', { zip: patched(zip, zip.length - 10) }, BROKEN],
  ['zip: entry size', { zip: patched(zip, zip.lastIndexOf('PK\x01\x02') + 24) }, BROKEN],
  ['zip: unpacked size', { zip }, past('unpackedBytes'), { limits: { unpackedBytes: 1000 } }],
  [
    'gzip: unpacked size',
    { gz: Buffer.concat(Array(1024).fill(gzipSync(Buffer.alloc(1 << 22, ' ')))) },
    past('unpackedBytes'),
    { limits: LOW },
  ],
  ['GeoJSON: nested values', { geojson: properties(`"a":${'['.repeat(1e6)}`) }, past('depth')],
  [
    'GeoJSON: nested collections',
    { geojson: '{"type":"GeometryCollection","geometries":['.repeat(1e4) },
    past('depth'),
  ],
  ['GeoJSON: keys', { geojson: properties(many(1e5, (k) => `"k${k}":0`).join()) }, past('fields')],
  [
    'GeoJSON: endless text',
    { geojson: properties(`"a":"${'x'.repeat(1 << 23)}`) },
    past('recordBytes'),
    { limits: LOW },
  ],
  ['MIF: vertices', { mif: mif(`Pline ${HUGE}\n0 0`) }, BROKEN],
  ['MIF: rings', { mif: mif(`Region ${HUGE}\n1\n0 0`) }, BROKEN],
  ['MIF: points', { mif: mif(`MultiPoint ${HUGE}\n0 0`) }, BROKEN],
  ['MIF: columns', { mif: mif('', HUGE) }, past('fields')],
  ['MIF: nested collections', { mif: mif('Collection 1\n'.repeat(1e5)), mid: '1\n' }, BROKEN],
  [
    'MID: endless text',
    { mif: mif('Point 0 0'), mid: `"${'x'.repeat(1 << 23)}` },
    past('recordBytes'),
    { limits: LOW },
  ],
  ['LAS: points', { las: patched(patched(las, 107), las[25] >= 4 ? 247 : 107) }, BROKEN],
  ['LAS: variable-length records', { las: patched(las, 100) }, WARNED],
  ['LAZ: points', { laz: patched(patched(laz, 107), laz[25] >= 4 ? 247 : 107) }, BROKEN],
  ['LAZ: chunks', { laz: patched(laz, chunkTable + 4) }, BROKEN],
  ['COPC: extended records', { laz: patched(copc, 243) }, WARNED],
  ['GDF: fields', { gdf: [...gdf.slice(0, 4), ...many(2e4, gdfField), ...gdf.slice(4)].join('') }, past('fields')],
  ['summary: tiles', { summary: `tileCount=${HUGE}\n` }, past('tiles')],
  ['summary: tiles within the limit', { summary: 'tileCount=999999\n' }, BROKEN],
  ['summary: size', { summary: 'tileCount=1\n' }, past('recordBytes'), { size: GIGABYTE }],
  ['MLM: levels', { mlm: mlm.replace('noLevels=1', `noLevels=${HUGE}`) }, past('levels')],
  [
    'pyramid tile: directory length',
    { mlm: mlm.replace('kinds_0_0_0', 'a'), geotile: patched(tile, tile.lastIndexOf(tile.subarray(0, 4)) - 4) },
    BROKEN,
  ],
];

test.each(CASES)('%s', (_, files, expected, { size, limits = {} } = {}) => {
  const path = scratch();
  for (const [extension, content] of Object.entries(files)) writeFileSync(path(`a.${extension}`), content);
  const [main] = Object.keys(files);
  if (size) truncateSync(path(`a.${main}`), size);
  const node = [`--max-old-space-size=${HEAP_MB}`, '--input-type=module', '-e', CHILD];
  const { stdout, stderr, status } = spawnSync(
    process.execPath,
    [...node, ...OPENERS[main], path(`a.${main}`), JSON.stringify(limits)],
    { cwd: join(root, 'packages/cli'), encoding: 'utf8', timeout: 30_000 },
  );
  expect(status, stderr).toBe(0);
  const { outcome, megabytes, seconds } = JSON.parse(stdout);
  expect(outcome).toMatch(expected);
  expect(megabytes).toBeLessThan(PROCESS_MB);
  expect(seconds).toBeLessThan(SECONDS);
});
