import { createRegistry } from '@geo/core';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { failure, modelOf } from '#testing';

const format = (name) => ({ name, extensions: [name], open: () => modelOf([]) });
const registry = createRegistry([format('aaa'), format('bbb')]);
const zipOf = (...names) => zipSync(Object.fromEntries(names.map((name) => [name, Uint8Array.of(1)])));

test('among several files of one format, the choice is left to that format', async () => {
  const zip = zipOf('one.bbb', 'two.bbb', 'readme.txt');
  expect((await registry.readerFor(zip)).name).toBe('bbb');
  expect((await registry.readerFor(zip, { layer: 'inside' })).name).toBe('bbb');
});

test('among files of several formats, a layer has to be named', async () => {
  const zip = zipOf('one.aaa', 'two.bbb');
  expect((await failure(registry.open(zip))).code).toBe('ambiguous');
  expect((await failure(registry.open(zip, { layer: 'three' }))).code).toBe('not-found');
  expect((await registry.readerFor(zip, { layer: 'two' })).name).toBe('bbb');
});
