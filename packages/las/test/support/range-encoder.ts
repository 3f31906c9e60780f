// The writing side of LAZ's arithmetic coding.
import { BitModel, SymbolModel } from '../../src/laz/arithmetic.js';

/** One coded stream. Its models are made on first use and told apart by name. */
export class RangeEncoder {
  /** The width of the last difference, which LAZ uses to choose the next model. */
  lastWidth = 0;
  #bytes = [];
  #base = 0;
  #length = 2 ** 32 - 1;
  #models = new Map();

  symbol(name, size, symbol) {
    const model = this.#model(name, () => new SymbolModel(size));
    const unit = this.#length >>> 15;
    this.#narrow(model.starts[symbol] * unit, symbol + 1 < size ? model.starts[symbol + 1] * unit : this.#length);
    model.learn(symbol);
  }

  raw(width, value) {
    if (width > 19) {
      this.raw(16, value & 0xffff);
      this.raw(width - 16, value >>> 16);
      return;
    }
    const unit = this.#length >>> width;
    this.#narrow(value * unit, (value + 1) * unit);
  }

  /** An integer of 16 or 32 bits, as its difference from a prediction. */
  integer(name, bits, predicted, value, context = 0) {
    const difference = ((value - predicted) << (32 - bits)) >> (32 - bits);
    const width = 32 - Math.clz32(difference > 0 ? difference - 1 : -difference);
    this.lastWidth = width;
    this.symbol(`${name} width ${context}`, bits + 1, width);
    if (width === 0) return this.#bit(`${name} bit`, difference);
    if (width === 32) return;
    const code = difference < 0 ? difference + 2 ** width - 1 : difference - 1;
    const rawWidth = Math.max(0, width - 8);
    this.symbol(`${name} high ${width}`, 2 ** (width - rawWidth), code >>> rawWidth);
    if (rawWidth) this.raw(rawWidth, code % 2 ** rawWidth);
  }

  /** Ends with as many bytes as a decoder will read. */
  finish() {
    const isRoomy = this.#length > 2 ** 25;
    const start = isRoomy ? 2 ** 24 : 2 ** 23;
    this.#narrow(start, start + (isRoomy ? 2 ** 23 : 2 ** 15));
    return Buffer.from([...this.#bytes, 0, 0, ...(isRoomy ? [0] : [])]);
  }

  #bit(name, bit) {
    const model = this.#model(name, () => new BitModel());
    const split = model.zeroShare * (this.#length >>> 13);
    this.#narrow(bit ? split : 0, bit ? this.#length : split);
    model.learn(bit);
  }

  #model(name, create) {
    if (!this.#models.has(name)) this.#models.set(name, create());
    return this.#models.get(name);
  }

  #narrow(start, end) {
    this.#base += start;
    if (this.#base >= 2 ** 32) {
      let at = this.#bytes.length - 1;
      while (this.#bytes[at] === 255) this.#bytes[at--] = 0;
      this.#bytes[at]++;
    }
    for (this.#length = end - start; this.#length < 2 ** 24; this.#length *= 256) {
      this.#bytes.push(this.#base >>> 24);
      this.#base <<= 8;
    }
    this.#base >>>= 0;
  }
}
