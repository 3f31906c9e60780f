import { loadCharset, openInput, readText } from '@geo/core';
import { expect, test } from 'vitest';

const CHUNK = 1 << 18;

test.each(['shift_jis', 'gbk'])(
  '%s: a character whose second byte is ASCII survives a chunk boundary',
  async (name) => {
    const charset = await loadCharset(name);
    const text = `${'1'.repeat(2 * CHUNK - 1)}${name === 'gbk' ? '乗' : '表'}${'2'.repeat(2 * CHUNK)}日本`;
    const bytes = charset.encode(text);
    expect(bytes[2 * CHUNK]).toBe(0x5c);
    const read = await openInput(bytes, {}, ['txt'], ({ file, reporter }) => readText(file, reporter, name));
    expect(read === text).toBe(true);
  },
);
