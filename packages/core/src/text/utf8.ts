import { platform } from '#platform';
import { ByteBuffer } from '../io/byte-buffer.js';
import { windows1252Code } from './charset.js';

/** Whether the bytes are valid UTF-8. */
export function isUtf8(bytes: Uint8Array): boolean {
  return platform.isUtf8(bytes);
}

function sequenceLength(lead: number): number {
  return lead < 0xc2 || lead > 0xf4 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** Where UTF-8 text that is cut at `end` has its last whole character end. */
export function characterBoundary(bytes: Uint8Array, end = bytes.length): number {
  let lead = end - 1;
  while (lead > 0 && lead > end - 4 && bytes[lead] >> 6 === 2) lead--;
  return lead >= 0 && lead + sequenceLength(bytes[lead]) > end ? lead : end;
}

/** Valid UTF-8 for bytes that are not: each stray byte is taken for windows-1252, so none is lost. */
export function repairUtf8(bytes: Uint8Array): Uint8Array {
  const repaired = new ByteBuffer(bytes.length + 64);
  for (let at = 0; at < bytes.length; ) {
    const length = sequenceLength(bytes[at]);
    if (bytes[at] < 0x80) {
      repaired.byte(bytes[at++]);
    } else if (length > 1 && bytes[at + 1] >> 6 === 2 && isUtf8(bytes.subarray(at, at + length))) {
      repaired.append(bytes.subarray(at, at + length));
      at += length;
    } else {
      repaired.text(String.fromCharCode(windows1252Code(bytes[at++])));
    }
  }
  return repaired.content;
}
