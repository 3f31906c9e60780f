import { GeoError, type Reporter, viewOf } from '@geo/core';
import type { Header } from '../file/header.js';
import type { Segment } from '../file/point-data.js';
import { LazPerf } from './laz-perf.js';
import type { Parameters } from './parameters.js';

/** Holds a usual chunk, so that none of its points is given out before the whole has been checked. */
const RUN_BYTES = 4 << 20;
/** Even a point that repeats the one before it takes more than a thousandth of a byte. */
const MAX_POINTS_PER_BYTE = 10_000;

/** Decodes the chunks of one file. LAZ has no checksum, but damage nearly always changes how many bytes are used. */
export class ChunkDecoder {
  readonly #header: Header;
  readonly #layers: number;
  readonly #reporter: Reporter;

  constructor(header: Header, { layers }: Parameters, reporter: Reporter) {
    this.#header = header;
    this.#layers = layers;
    this.#reporter = reporter;
  }

  /** How much of a layered chunk `measureLayers` needs: a raw record, the count, and the size of each layer. */
  get prefixBytes(): number {
    return this.#header.recordLength + 4 + 4 * this.#layers;
  }

  /** The records of a chunk, in runs of a few megabytes. */
  async *decode(bytes: Uint8Array, { first, count, offset }: Segment): AsyncGenerator<Uint8Array> {
    const { format, recordLength } = this.#header;
    const damaged = (cause?: unknown): GeoError =>
      new GeoError('malformed', `a LAZ chunk of ${count} points is damaged`, {
        file: this.#reporter.file,
        record: first + 1,
        offset,
        cause,
      });
    const stated = this.#layers ? this.measureLayers(bytes) : { count, length: bytes.length };
    if (stated?.count !== count || stated.length !== bytes.length || count > MAX_POINTS_PER_BYTE * bytes.length)
      throw damaged();
    if (count === 1) return yield bytes.subarray(0, recordLength);

    const lazPerf = await this.#take();
    const step = Math.ceil(RUN_BYTES / recordLength);
    for (let done = 0; done < count; done += step) {
      const isLast = done + step >= count;
      let records: Uint8Array;
      try {
        if (!done) lazPerf.open(bytes, format, recordLength);
        records = lazPerf.read(Math.min(step, count - done));
      } catch (cause) {
        throw damaged(cause);
      }
      if (isLast ? lazPerf.position !== bytes.length : lazPerf.position > bytes.length) throw damaged();
      if (isLast) lazPerf.release();
      yield records;
    }
  }

  /** What a layered chunk says about itself; undefined if there are too few bytes to say it. */
  measureLayers(bytes: Uint8Array): Pick<Segment, 'count' | 'length'> | undefined {
    const { prefixBytes } = this;
    if (bytes.length < prefixBytes) return undefined;
    const view = viewOf(bytes);
    const { recordLength } = this.#header;
    let length = prefixBytes;
    for (let at = recordLength + 4; at < prefixBytes; at += 4) length += view.getUint32(at, true);
    return { count: view.getUint32(recordLength, true), length };
  }

  /** Decodes up to `most` points of a chunk without layers, to find how many lie within the bytes and where they end. */
  async measurePoints(bytes: Uint8Array, most: number): Promise<Pick<Segment, 'count' | 'length'>> {
    const lazPerf = await this.#take();
    let [count, length] = [0, 0];
    try {
      for (lazPerf.open(bytes, this.#header.format, this.#header.recordLength); count < most; count++) {
        lazPerf.read(1);
        if (lazPerf.position > bytes.length) return { count, length };
        length = lazPerf.position;
      }
    } catch {
      return { count: 0, length: 0 };
    }
    lazPerf.release();
    return { count, length };
  }

  #take(): Promise<LazPerf> {
    return LazPerf.take().catch((cause) => {
      const reason = `the LAZ decoder, which needs WebAssembly, can't be loaded: ${cause?.message}`;
      throw new GeoError('unsupported', reason, { file: this.#reporter.file, cause });
    });
  }
}
