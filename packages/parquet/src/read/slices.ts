import { viewOf } from '@geo/core/plugin';

/** The bytes of a value within its page. Making a `Uint8Array` for each would take several times as long. */
export class Slice {
  declare readonly view: DataView;
  declare readonly start: number;
  declare readonly end: number;

  constructor(view: DataView, start: number, end: number) {
    this.view = view;
    this.start = start;
    this.end = end;
  }

  get bytes(): Uint8Array {
    return new Uint8Array(this.view.buffer, this.view.byteOffset + this.start, this.end - this.start);
  }
}

/** Reads values in the plain encoding, some at a time: each after its length, unless all have the same. */
export function sliceReader(bytes: Uint8Array, fixedLength: number | undefined): (count: number) => Slice[] {
  const view = viewOf(bytes);
  let done = 0;
  return (count) => {
    const slices: Slice[] = [];
    let end = done;
    for (let k = 0; k < count; k++) {
      const start = fixedLength === undefined ? end + 4 : end;
      end = start + (fixedLength ?? view.getUint32(end, true));
      if (!(end >= start && end <= bytes.length)) throw new Error('a value is longer than its page');
      slices.push(new Slice(view, start, end));
    }
    done = end;
    return slices;
  };
}

export function sliceOf(bytes: Uint8Array): Slice {
  return new Slice(viewOf(bytes), 0, bytes.length);
}
