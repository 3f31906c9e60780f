import { gzipSync } from 'node:zlib';
import { loadCharset, openInput, openText, readText, utf8 } from '@geo/core';
import { expect, test } from 'vitest';
import { failure, warningLog } from '#testing';

const read = (bytes, options = {}) =>
  openInput(Buffer.from(bytes), options, [], ({ file, reporter }) => readText(file, reporter, options.encoding));
// Long enough for characters to fall across the edges of chunks.
const text = `{a}${'é東😀'.repeat(70_000)}\n`;

test.each([
  ['UTF-8', text],
  ['a byte-order mark', `\ufeff${text}`],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', Buffer.from(text, 'utf16le').swap16()],
  ['a final Ctrl-Z', `${text}\x1a\r\n`],
  ['gzip in two members', Buffer.concat([gzipSync(text.slice(0, 3)), gzipSync(text.slice(3))])],
])('reads %s', async (_, bytes) => {
  expect((await read(bytes, { strict: true })) === text).toBe(true);
});

test('reads a multi-byte legacy encoding', async () => {
  const japanese = `a${'東京'.repeat(99_999)}`;
  expect(
    (await read((await loadCharset('sjis')).encode(japanese), { encoding: 'Shift_JIS', strict: true })) === japanese,
  ).toBe(true);
});

test('takes bytes that are not UTF-8 for windows-1252, and says where', async () => {
  const log = warningLog();
  expect(await read(Buffer.from('ab\x80 caf\xe9', 'latin1'), log)).toBe('ab€ café');
  expect(log.warnings).toMatchObject([{ code: 'guessed-encoding', offset: 2 }]);
});

test('gzip that is cut off or too large is refused, or salvaged', async () => {
  const packed = gzipSync(Array.from({ length: 200_000 }, (_, n) => n).join('\n'));
  expect((await failure(read(packed.subarray(0, -99)))).code).toBe('truncated');
  expect(await read(packed.subarray(0, -99), { salvage: true })).toMatch(/^0\n1\n2\n/);
  expect((await failure(read(packed, { limits: { unpackedBytes: 9999 } }))).code).toBe('limit');
});

test('text that is read twice is repaired twice', async () => {
  const bytes = Buffer.concat([Buffer.from(text), Buffer.from('caf\xe9', 'latin1'), Buffer.from(text)]);
  const readings = await openInput(bytes, {}, [], async ({ file, reporter }) => {
    const opened = await openText(file, reporter);
    const found = ['', ''];
    for (const k of found.keys()) for await (const chunk of opened.chunks()) found[k] += utf8.decode(chunk);
    return found;
  });
  expect(readings.map((reading) => reading === `${text}café${text}`)).toEqual([true, true]);
});
