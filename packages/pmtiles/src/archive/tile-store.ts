import { ByteBuffer, Spool, viewOf } from '@geo/core/plugin';
import { readOwn, release, reserveAmply, shrink } from '../memory.js';
import { sameBytes } from '../same-bytes.js';

/** Tiles with ids in a row and the same bytes. */
export interface TileRun {
  readonly id: number;
  readonly runLength: number;
  readonly bytes: Uint8Array;
}

/** Whole runs of one zoom, as they lie in the temporary file. */
export interface TileBlock {
  readonly offset: number;
  readonly length: number;
  readonly runs: number;
}

/** Where the members of a stored run lie. The id is a double. */
const RunAt = { id: 0, runLength: 8, length: 12, bytes: 16 } as const;
const LONGEST_RUN = 2 ** 32 - 1;
const BLOCK_BYTES = 1 << 20;

/** Holds packed tiles in a temporary file, since the zooms are made in the reverse of the archive's order. */
export class TileStore {
  readonly #spool = new Spool();
  readonly #buffer = new ByteBuffer();
  /** The stored blocks of the zoom that is being added. */
  readonly #blocks: TileBlock[] = [];
  /** How many runs are in the buffer, and where the last of them starts. */
  #runs = 0;
  #lastRun = 0;

  /** Ids must rise within a zoom. */
  add(id: number, bytes: Uint8Array): void {
    if (this.#runs && this.#lengthenRun(id, bytes)) return;
    const buffer = this.#buffer;
    const start = buffer.length;
    reserveAmply(buffer, RunAt.bytes + bytes.length);
    buffer.view.setFloat64(start + RunAt.id, id, true);
    buffer.view.setUint32(start + RunAt.runLength, 1, true);
    buffer.view.setUint32(start + RunAt.length, bytes.length, true);
    buffer.length += RunAt.bytes;
    buffer.append(bytes);
    this.#lastRun = start;
    this.#runs++;
  }

  /** Stores the runs before the last one, which may still get longer, if enough have gathered. */
  async drain(): Promise<void> {
    if (this.#lastRun >= BLOCK_BYTES) await this.#store(this.#lastRun, this.#runs - 1);
  }

  /** Stores the rest of a zoom, and gives all its blocks. */
  async endZoom(): Promise<TileBlock[]> {
    if (this.#runs) await this.#store(this.#buffer.length, this.#runs);
    return this.#blocks.splice(0);
  }

  /** The runs of each block. Their bytes are valid until the next are asked for. */
  async *read(blocks: readonly TileBlock[]): AsyncGenerator<TileRun[]> {
    for (const { offset, length } of blocks) {
      const block = await readOwn(this.#spool, offset, length);
      const view = viewOf(block);
      const runs: TileRun[] = [];
      for (let at = 0; at < length; ) {
        const next = at + RunAt.bytes + view.getUint32(at + RunAt.length, true);
        runs.push({
          id: view.getFloat64(at + RunAt.id, true),
          runLength: view.getUint32(at + RunAt.runLength, true),
          bytes: block.subarray(at + RunAt.bytes, next),
        });
        at = next;
      }
      yield runs;
      release(block);
    }
  }

  /** Discards the tiles. */
  close(): Promise<void> {
    return this.#spool.close();
  }

  /** Adds a tile to the last run, if it follows on from that and has the same bytes. */
  #lengthenRun(id: number, bytes: Uint8Array): boolean {
    const { view, content } = this.#buffer;
    const run = this.#lastRun;
    const runLength = view.getUint32(run + RunAt.runLength, true);
    const follows = id === view.getFloat64(run + RunAt.id, true) + runLength && runLength < LONGEST_RUN;
    if (!follows || !sameBytes(content.subarray(run + RunAt.bytes), bytes)) return false;
    view.setUint32(run + RunAt.runLength, runLength + 1, true);
    return true;
  }

  /** Moves the start of the buffer to the file. */
  async #store(length: number, runs: number): Promise<void> {
    const buffer = this.#buffer;
    this.#blocks.push({ offset: this.#spool.size, length, runs });
    await this.#spool.write(buffer.bytes.subarray(0, length));
    buffer.bytes.copyWithin(0, length, buffer.length);
    buffer.length -= length;
    shrink(buffer);
    this.#runs -= runs;
    this.#lastRun = 0;
  }
}
