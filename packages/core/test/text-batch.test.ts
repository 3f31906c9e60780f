import { TextBatch, utf8, viewOf } from '@geo/core';
import { expect, test } from 'vitest';
import { fc } from '#testing';

test('a batch gives each text up to its first zero byte, wherever it lies', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab\x01\0é語🌍\ufeff'), maxLength: 9 });
  const batch = new TextBatch();
  fc.assert(
    fc.property(fc.array(text, { maxLength: 400, size: 'max' }), (texts) => {
      const view = viewOf(utf8.encode(texts.join('')));
      let at = 0;
      for (const { length } of texts.map(utf8.encode)) {
        batch.add(view, at, at + length);
        at += length;
      }
      expect(batch.take()).toEqual(texts.map((one) => one.split('\0')[0]));
    }),
  );
});

test('long UTF-8 keeps its byte-order mark, and marks what is invalid', () => {
  const text = `\ufeff${'é語🌍'.repeat(500)}`;
  expect(utf8.decode(utf8.encode(text))).toBe(text);
  expect(utf8.decode(utf8.encode(text).subarray(0, -1))).toBe(`${text.slice(0, -2)}\ufffd`);
});
