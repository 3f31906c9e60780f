import { expect, test } from 'vitest';
import { failure, modelOf } from '#testing';

const model = await modelOf(
  [
    { name: "O'Hara", n: 1, 'max speed': 50, open: true, day: '2020-01-01', größe: 2n ** 60n },
    { name: '100%', n: 2.5, 'max speed': null, open: false, day: '2021-06-01' },
    { name: null, n: -3, 'max speed': 120 },
  ].map((properties, id) => ({ id, properties })),
);

test.each([
  ['n = 1', [0]],
  ['n <> 1', [1, 2]],
  ['n != 1', [1, 2]],
  ['n>=2.5e0', [1]],
  ['n<-2', [2]],
  ['1 < n', [1]],
  ["name = 'O''Hara'", [0]],
  ['"max speed" > n', [0, 2]],
  ['max_speed is null', [1]],
  ['name IS NOT NULL', [0, 1]],
  ['open IS NULL', [2]],
  ['n IN (1, -3)', [0, 2]],
  ['n NOT IN (1)', [1, 2]],
  ['n BETWEEN 1 AND 2.5', [0, 1]],
  ['n NOT BETWEEN 0 AND 2', [1, 2]],
  ["name LIKE 'O_H%'", [0]],
  ["name LIKE '%\\%'", [1]],
  ["name LIKE 'o%'", []],
  ["name NOT LIKE '%a'", [1]],
  ['open = TRUE', [0]],
  ['open', [0]],
  ['NOT open', [1]],
  ["day > DATE('2020-06-01')", [1]],
  ['größe = 1152921504606846976', [0]],
  ['größe > 1152921504606846976', []],
  ['n = 1 OR n = -3 AND open = FALSE', [0]],
  ['(n = 1 OR n = 2.5) AND open = FALSE', [1]],
  ['NOT "max speed" = 50', [2]],
  ['NOT ("max speed" = 50 AND n = 1)', [1, 2]],
])('%s', (where, ids) => {
  expect(model.search({ where }).map((feature) => feature.id)).toEqual(ids);
});

test.each([
  ['nom = 1', 'no property "nom"; the properties are name, n, max speed, open, day, größe'],
  ["n = 'one'", 'compares n (number) with one (string)'],
  ['n = ', 'has the end where a property or a value should be'],
  ["name = 'open", "has ' at character 8"],
  ['n = 1; process.exit()', 'has ; at character 6'],
  ['n IN (1', 'where ) should be'],
  ['n', 'compares n (number) with true'],
  ['('.repeat(9999), 'nested too deeply'],
])('refuses %#', async (where, message) => {
  expect((await failure(() => model.search({ where }))).message).toContain(message);
});
