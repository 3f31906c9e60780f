const EDGE_INTEGERS = [0, 1, -1, 2, 127, 255, 256, 32_767, 65_535, 2 ** 24, 2 ** 31 - 1, -(2 ** 31)];
const EDGE_DOUBLES = [Number.NaN, Infinity, -Infinity, 0, 1e308, -1e308, 5e-324];
const WORDS = [
  '0',
  '-1',
  '99999999999',
  '1e999',
  '-',
  '.',
  '"',
  '\\',
  '\n',
  '\r',
  '\0',
  '[',
  ']',
  '{',
  '}',
  '(',
  ')',
  ',',
  ':',
  '=',
  'null',
  '[]',
  '{}',
  '""',
  '__proto__',
  '../',
  '\\u',
  '\x1a',
  '\xff',
];

/** A copy of the bytes with one to four faults. Half of them fall near the start, where the headers are. */
export function mutate(original, random) {
  const below = (limit) => Math.floor(random() * limit);
  const pick = (list) => list[below(list.length)];
  let bytes = Buffer.from(original);
  const replace = (at, length, part) => {
    bytes = Buffer.concat([bytes.subarray(0, at), part, bytes.subarray(at + length)]);
  };
  const overwrite = (at, part) => part.copy(bytes, at);
  const faults = [
    (at) => overwrite(at, Buffer.of(bytes[at] ^ (1 << below(8)))),
    (at) => overwrite(at, Buffer.of(below(256))),
    (at) => overwrite(at & ~1, Buffer.from(Int32Array.of(pick(EDGE_INTEGERS)).buffer)),
    (at) => overwrite(at & ~3, Buffer.from(Int32Array.of(pick(EDGE_INTEGERS)).buffer).swap32()),
    (at) => overwrite(at & ~3, Buffer.from(Float64Array.of(pick(EDGE_DOUBLES)).buffer)),
    (at) => overwrite(at, Buffer.from(pick(WORDS), 'latin1')),
    (at) => replace(at, below(40), Buffer.alloc(0)),
    (at) => replace(at, 0, Buffer.from(pick(WORDS).repeat(pick([1, 1, 1, 5000])), 'latin1')),
    (at) => replace(at, 0, bytes.subarray(below(bytes.length)).subarray(0, below(200))),
    (at) => {
      const token = /"[^"]*"|[\w.+-]+/.exec(bytes.toString('latin1', at, at + 200));
      if (token) replace(at + token.index, token[0].length, Buffer.from(pick(WORDS), 'latin1'));
    },
  ];
  for (let left = 1 + below(4); left > 0; left--)
    pick(faults)(below(random() < 0.5 ? Math.min(bytes.length, 400) : bytes.length));
  return bytes;
}
