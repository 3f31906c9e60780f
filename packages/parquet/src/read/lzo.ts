import { viewOf } from '@geo/core/plugin';

/** python-lzo, which fastparquet uses, starts a page with one of these bytes and its size. */
const PYTHON_MARKS = [0xf0, 0xf1];
const PYTHON_HEADER_BYTES = 5;
/** A copy from just this far back ends a stream. */
const END_DISTANCE = 0x4000;

/**
 * Unpacks LZO into `page`, which must have the size that the data states. Hadoop's writers cut a page into blocks,
 * each of which has its unpacked size and then streams that follow their own sizes.
 */
export function unpackLzo(packed: Uint8Array, page: Uint8Array): Uint8Array {
  let done = 0;
  if (PYTHON_MARKS.includes(packed[0])) {
    done = unpackStream(packed.subarray(PYTHON_HEADER_BYTES), page);
  } else {
    const view = viewOf(packed);
    for (let at = 0; done < page.length; ) {
      const blockEnd = done + view.getUint32(at);
      for (at += 4; done < blockEnd; ) {
        const end = at + 4 + view.getUint32(at);
        done += unpackStream(packed.subarray(at + 4, end), page.subarray(done, blockEnd));
        at = end;
      }
    }
  }
  if (done !== page.length) throw new Error("a page's LZO data doesn't give its size");
  return page;
}

/** Unpacks one stream of LZO1X, and returns how many bytes that gave. */
function unpackStream(packed: Uint8Array, out: Uint8Array): number {
  let at = 0;
  let done = 0;
  const next = (): number => {
    if (at >= packed.length) throw new Error("a page's LZO data ends early");
    return packed[at++];
  };
  /** A length that is 0 in its bits goes on in further bytes, of which each zero adds 255. */
  const lengthIn = (code: number, mask: number): number => {
    if (code & mask) return code & mask;
    let length = mask;
    for (let byte = next(); ; byte = next()) {
      length += byte || 255;
      if (byte) return length;
    }
  };
  const addLiterals = (count: number): number => {
    if (done + count > out.length) throw new Error("a page's LZO data is longer than its size");
    for (let k = 0; k < count; k++) out[done++] = next();
    return count;
  };
  // What a code below 16 means depends on how many literal bytes came just before it.
  let literals = packed[0] > 17 ? addLiterals(next() - 17) : 0;
  for (;;) {
    const code = next();
    if (code < 16 && !literals) {
      literals = addLiterals(3 + lengthIn(code, 15));
      continue;
    }
    let length: number;
    let back: number;
    /** Its low two bits count the literal bytes after the copy. */
    let tail = code;
    if (code < 16) {
      length = literals < 4 ? 2 : 3;
      back = (literals < 4 ? 1 : 2049) + (code >> 2) + (next() << 2);
    } else if (code >= 64) {
      length = 1 + (code >> 5);
      back = 1 + ((code >> 2) & 7) + (next() << 3);
    } else {
      length = 2 + lengthIn(code, code < 32 ? 7 : 31);
      tail = next() | (next() << 8);
      back = (tail >> 2) + (code < 32 ? END_DISTANCE + ((code & 8) << 11) : 1);
      if (code < 32 && back === END_DISTANCE) return done;
    }
    if (back > done || done + length > out.length) throw new Error("a page's LZO data copies from or to outside it");
    for (const end = done + length; done < end; done++) out[done] = out[done - back];
    literals = addLiterals(tail & 3);
  }
}
