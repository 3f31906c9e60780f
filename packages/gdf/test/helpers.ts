import { openGdf } from '@geo/gdf';
import { all, warningLog } from '#testing';

/** Columns 1 to 79 of each line, as written out in the tests. This adds only the padding and the continuation mark. */
export function sheet(...parts) {
  const lines = parts.flatMap((part) => part.split('\n')).filter(Boolean);
  return lines.map((line, k) => `${line.padEnd(79)}${lines[k + 1]?.startsWith('00') ? 1 : 0}\n`).join('');
}

export const bytes = (text, encoding = 'latin1') => new Uint8Array(Buffer.from(text, encoding));

export const header = (supplier = 'Test', version = '3.0', charset = 'ISO-8859-1') => `
01${supplier.padEnd(20)}GDF       ${version} 260101                   1   1   1
00${charset.padEnd(10)}       0`;

/** A section in whole degrees times 1000. */
export const section = (id = 1) => `
1601${String(id).padStart(10)}Town ${id}
1607-3 0         0         0         0     90000     90000         0         0`;

export const END = `99${' '.repeat(76)}0`;

/** A file of one section with these records. */
export const file = (...records) => sheet(header(), section(), ...records, END);

/** Nodes 1, 2 and 3 at (1, 1), (3, 1) and (3, 4); edge 10 from 1 to 2 with two bends; edge 11 from 3 to 2. */
export const TOPOLOGY = `
23       1011 0    1    1      1000      1000        10
23       1021 0    1    1      3000      1000        20
23       1031 0    1    1      3000      4000        30
23       1102 0    1    2      1500       500        12      2500       500
00        14
25         1       101           2
25         2       102           2
25         3       103         7 1
24        10       110         1         2         7         8 2
24        11                   3         2                     3`;

/** Junctions 1 and 3, and road 20 between them. */
export const ROAD = `
51         1    14120    1         1    0
51         3    14120    1         3    0
52        20    141100    2        10 0        11 1    0         1         3`;

export const ROAD_COORDS = [1, 1, 1.5, 0.5, 2.5, 0.5, 3, 1, 3, 4];

/** A field definition. */
export const field = (name, size, type = 'N') => `03${name.padEnd(10)}${String(size).padStart(2)}${type}`;

/** A record definition: type, subtype, name, the number of fields, and their names. */
export function definition(code, names) {
  const list = names.split(' ').map((name) => name.padEnd(10));
  const lines = [`04${code.padEnd(4)}SOMEREC   ${String(list.length).padStart(2)}${list.splice(0, 6).join('')}`];
  while (list.length) lines.push(`00${list.splice(0, 7).join('')}`);
  return lines.join('\n');
}

export const TEXT_DEFINITIONS = [
  definition('41', 'NAME_ID DESC_ID LAN_CODE NAME_TEXT'),
  definition('45', 'TIME_ID DESC_ID TIME_DOM'),
].join('\n');

/** Opens a text or bytes, and makes every shape, so that all warnings have come. */
export async function read(content, options = {}) {
  const log = warningLog();
  const model = await openGdf(typeof content === 'string' ? bytes(content) : content, { ...log, ...options });
  const features = await all(model);
  for (const feature of features) feature.shape;
  const get = (id, category) => features.find((one) => one.id === id && (!category || one.category === category));
  return { model, features, get, warnings: log.warnings, codes: log.codes() };
}

export const coordsOf = (feature) => [...feature.shape.coords];
export const snapshot = ({ features }) => features.map(({ id, shape, properties }) => ({ id, shape, properties }));
