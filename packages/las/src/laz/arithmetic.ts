// LAZ's adaptive arithmetic coding, for what laz-perf leaves to its caller: the chunk table and waveform packets.

const MIN_LENGTH = 2 ** 24;

/** How likely each symbol is, learned from those so far. */
export class SymbolModel {
  /** Where each symbol's share starts, out of 2^15. */
  readonly starts: Uint32Array;
  readonly #counts: Uint32Array;
  #total: number;
  #period: number;
  #left: number;

  constructor(size: number) {
    this.starts = new Uint32Array(size);
    this.#counts = new Uint32Array(size).fill(1);
    this.#total = size;
    this.#period = (size + 6) >> 1;
    this.#left = this.#period;
    this.#divide();
  }

  learn(symbol: number): void {
    const counts = this.#counts;
    counts[symbol]++;
    if (--this.#left) return;
    this.#total += this.#period;
    if (this.#total > 2 ** 15) {
      counts.set(counts.map((count) => (count + 1) >> 1));
      this.#total = counts.reduce((sum, count) => sum + count);
    }
    this.#divide();
    this.#period = Math.min((5 * this.#period) >> 2, 8 * (counts.length + 6));
    this.#left = this.#period;
  }

  #divide(): void {
    const scale = Math.floor(2 ** 31 / this.#total);
    for (let symbol = 0, below = 0; symbol < this.starts.length; below += this.#counts[symbol++])
      this.starts[symbol] = (scale * below) >>> 16;
  }
}

/** How likely a bit is to be 0, learned from those so far. */
export class BitModel {
  /** Out of 2^13. */
  zeroShare = 2 ** 12;
  #zeros = 1;
  #total = 2;
  #period = 4;
  #left = 4;

  learn(bit: number): void {
    if (!bit) this.#zeros++;
    if (--this.#left) return;
    this.#total += this.#period;
    if (this.#total > 2 ** 13) {
      this.#zeros = (this.#zeros + 1) >> 1;
      this.#total = Math.max((this.#total + 1) >> 1, this.#zeros + 1);
    }
    this.zeroShare = (this.#zeros * Math.floor(2 ** 31 / this.#total)) >>> 18;
    this.#period = Math.min((5 * this.#period) >> 2, 64);
    this.#left = this.#period;
  }
}

export class ArithmeticDecoder {
  readonly #bytes: Uint8Array;
  #at = 0;
  #value = 0;
  #length = 2 ** 32 - 1;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    for (let k = 0; k < 4; k++) this.#shiftIn();
  }

  /** How many bytes have been used. Past the end, zeros are read. */
  get position(): number {
    return this.#at;
  }

  symbol(model: SymbolModel): number {
    const { starts } = model;
    const unit = this.#length >>> 15;
    let [symbol, after] = [0, starts.length];
    while (after - symbol > 1) {
      const middle = (symbol + after) >> 1;
      if (starts[middle] * unit > this.#value) after = middle;
      else symbol = middle;
    }
    this.#narrow(starts[symbol] * unit, after < starts.length ? starts[after] * unit : this.#length);
    model.learn(symbol);
    return symbol;
  }

  bit(model: BitModel): number {
    const split = model.zeroShare * (this.#length >>> 13);
    const bit = this.#value < split ? 0 : 1;
    this.#narrow(bit ? split : 0, bit ? this.#length : split);
    model.learn(bit);
    return bit;
  }

  /** Bits that were written without a model. */
  raw(width: number): number {
    if (width > 19) return this.raw(16) + 2 ** 16 * this.raw(width - 16);
    const unit = this.#length >>> width;
    const value = Math.floor(this.#value / unit);
    this.#narrow(value * unit, (value + 1) * unit);
    return value;
  }

  #narrow(start: number, end: number): void {
    this.#value -= start;
    for (this.#length = end - start; this.#length < MIN_LENGTH; this.#length *= 256) this.#shiftIn();
  }

  #shiftIn(): void {
    this.#value = ((this.#value << 8) | (this.#bytes[this.#at++] ?? 0)) >>> 0;
  }
}

/** Reads 32-bit integers, each coded as its difference from a prediction: first its width, then its bits. */
export class IntegerDecoder {
  readonly #source: ArithmeticDecoder;
  readonly #widths: SymbolModel[] = [];
  readonly #highBits: SymbolModel[] = [];
  readonly #small = new BitModel();

  constructor(source: ArithmeticDecoder) {
    this.#source = source;
  }

  /** Signed. Each context learns its own widths. */
  next(predicted: number, context = 0): number {
    const source = this.#source;
    this.#widths[context] ??= new SymbolModel(33);
    const width = source.symbol(this.#widths[context]);
    if (width === 0) return (predicted + source.bit(this.#small)) | 0;
    if (width === 32) return (predicted - 2 ** 31) | 0;
    const rawWidth = Math.max(0, width - 8);
    this.#highBits[width] ??= new SymbolModel(2 ** (width - rawWidth));
    const code = source.symbol(this.#highBits[width]) * 2 ** rawWidth + (rawWidth && source.raw(rawWidth));
    return (predicted + (code >= 2 ** (width - 1) ? code + 1 : code - (2 ** width - 1))) | 0;
  }
}
