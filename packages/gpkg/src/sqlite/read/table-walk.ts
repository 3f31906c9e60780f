import { appendRange, ByteBuffer, GeoError, type ViewedBytes, viewOf } from '@geo/core/plugin';
import { FILE_HEADER_BYTES, INNER_HEADER_BYTES, LEAF_HEADER_BYTES, localBytes, PageType } from '../layout.js';
import type { Pager } from './pager.js';
import { VarintCursor } from './values.js';

const BLOCK_BYTES = 1 << 18;
const PART_BYTES = 1 << 20;
/** SQLite's own limit. */
const MAX_DEPTH = 20;

/** Rows of a table. Record k lies from `starts[k]` up to `ends[k]` in `bytes`. */
export interface RecordBlock {
  readonly bytes: Uint8Array;
  readonly keys: (number | bigint)[];
  readonly starts: number[];
  readonly ends: number[];
}

/** The keys from `low` to `high`. */
export interface KeyRange {
  readonly low: number;
  readonly high: number;
}

/** Which rows to read. */
export interface WalkOptions {
  /** Only those with these keys, which ascend. */
  readonly keys?: Float64Array;
  /** Only those in this range. */
  readonly range?: KeyRange;
  readonly signal?: AbortSignal;
  /** Passes over damaged pages if the caller salvages. */
  readonly recovers?: boolean;
}

/** A page, and the keys that its parent allows it. */
interface Branch extends KeyRange {
  readonly page: number;
}

/** A record that goes on in a chain of overflow pages. */
interface Overflow {
  readonly page: number;
  readonly length: number;
}

/** The rows of the table with a root page, in the order of their keys. */
export function walkTable(pager: Pager, root: number, options: WalkOptions = {}): AsyncGenerator<RecordBlock> {
  return new TableWalk(pager, options).blocks([{ page: root, low: -Infinity, high: Infinity }], 0);
}

/** Parts of a table for threads. They stop at any damage, which reading the rest then reports. */
export async function* keyRanges(pager: Pager, root: number): AsyncGenerator<KeyRange> {
  let low = -Infinity;
  let bytes = 0;
  try {
    for await (const leaves of new TableWalk(pager, {}).leaves([{ page: root, low, high: Infinity }], 0)) {
      for (const { high } of leaves) {
        bytes += pager.pageSize;
        if (bytes < PART_BYTES || !Number.isSafeInteger(high)) continue;
        yield { low, high };
        [low, bytes] = [high + 1, 0];
      }
    }
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
  }
  yield { low, high: Infinity };
}

class TableWalk {
  readonly #pager: Pager;
  readonly #options: WalkOptions;
  /** A bit for each page. No page belongs to a table twice, so this ends every loop. */
  readonly #seen: Uint8Array;

  constructor(pager: Pager, options: WalkOptions) {
    this.#pager = pager;
    this.#options = options;
    this.#seen = new Uint8Array(Math.floor(pager.lastPage / 8) + 1);
  }

  /** Reads many pages of a level at once, so that a server is asked for few ranges. */
  async *blocks(branches: readonly Branch[], depth: number): AsyncGenerator<RecordBlock> {
    const step = BLOCK_BYTES / this.#pager.pageSize;
    for (let first = 0; first < branches.length; first += step) {
      const group = branches.slice(first, first + step).filter(({ page }) => this.#enter(page, depth));
      const pages = group.map(({ page }) => page);
      const { bytes, starts } = await this.#pager.read(pages, this.#options.signal);
      const block: RecordBlock = { bytes, keys: [], starts: [], ends: [] };
      const overflows = new Map<number, Overflow>();
      const children: Branch[] = [];
      for (const [k, branch] of group.entries()) {
        try {
          this.#readPage(branch, starts[k], block, overflows, children);
        } catch (error) {
          this.#recover(error);
        }
      }
      if (overflows.size) yield* this.#completed(block, overflows);
      else if (block.keys.length) yield block;
      yield* this.blocks(children, depth + 1);
    }
  }

  /** The leaves below some pages, of which only the first of each parent is read. */
  async *leaves(branches: readonly Branch[], depth: number): AsyncGenerator<readonly Branch[]> {
    for (const branch of branches) {
      this.#enter(branch.page, depth);
      const { bytes } = await this.#pager.read([branch.page]);
      if (bytes[0] === PageType.tableLeaf) return yield branches;
      const children: Branch[] = [];
      this.#readPage(branch, 0, { bytes, keys: [], starts: [], ends: [] }, new Map(), children);
      yield* this.leaves(children, depth + 1);
    }
  }

  #enter(page: number, depth: number): boolean {
    try {
      if (depth > MAX_DEPTH) throw this.#damage(page, 'lies too deep in its table');
      this.#claim(page);
      return true;
    } catch (error) {
      this.#recover(error);
      return false;
    }
  }

  #claim(page: number): void {
    const { lastPage, reporter } = this.#pager;
    if (!(page >= 1 && page <= lastPage))
      throw reporter.error('malformed', `a table goes on at page ${page}, but the file has ${lastPage} pages`);
    if (this.#seen[page >>> 3] & (1 << (page & 7))) throw this.#damage(page, 'is reached twice, as in a loop');
    this.#seen[page >>> 3] |= 1 << (page & 7);
  }

  /** Adds a leaf's rows to the block, and an inner page's branches to `children`. */
  #readPage(
    branch: Branch,
    base: number,
    block: RecordBlock,
    overflows: Map<number, Overflow>,
    children: Branch[],
  ): void {
    const { page, high } = branch;
    const { bytes } = block;
    const { usable } = this.#pager;
    const header = base + (page === 1 ? FILE_HEADER_BYTES : 0);
    const isLeaf = bytes[header] === PageType.tableLeaf;
    if (!isLeaf && bytes[header] !== PageType.tableInner) throw this.#damage(page, 'is not a page of a table');
    const pointers = header + (isLeaf ? LEAF_HEADER_BYTES : INNER_HEADER_BYTES);
    const cellsAt = pointers + 2 * uint16(bytes, header + 3);
    const end = base + usable;
    if (cellsAt > end) throw this.#damage(page, 'counts more rows than it can hold');
    const cursor = new VarintCursor(bytes);
    let { low } = branch;
    for (let pointer = pointers; pointer < cellsAt; pointer += 2) {
      const cell = base + uint16(bytes, pointer);
      cursor.at = isLeaf ? cell : cell + 4;
      const length = isLeaf ? cursor.next() : 0;
      const exactKey = cursor.nextKey();
      const key = Number(exactKey);
      const local = localBytes(length, usable);
      const { at } = cursor;
      if (cell < cellsAt || at + local + (local < length ? 4 : 0) > end)
        throw this.#damage(page, 'has a row that lies outside it');
      if (key < low || key > high) throw this.#damage(page, 'has rows that are out of order');
      if (!isLeaf) {
        if (this.#wants(low, key)) children.push({ page: uint32(bytes, cell), low, high: key });
      } else if (this.#wants(key, key)) {
        if (local < length) overflows.set(block.keys.length, { page: uint32(bytes, at + local), length });
        block.keys.push(exactKey);
        block.starts.push(at);
        block.ends.push(at + local);
      }
      // Beyond 2^53, neighbouring keys are rounded to one number.
      low = typeof exactKey === 'number' ? key + 1 : key;
    }
    if (!isLeaf && this.#wants(low, high)) children.push({ page: uint32(bytes, header + 8), low, high });
  }

  #wants(low: number, high: number): boolean {
    const { keys, range } = this.#options;
    if (range && (high < range.low || low > range.high)) return false;
    if (!keys) return true;
    let first = 0;
    for (let last = keys.length; first < last; ) {
      const middle = (first + last) >> 1;
      if (keys[middle] < low) first = middle + 1;
      else last = middle;
    }
    return first < keys.length && keys[first] <= high;
  }

  /** Copies of the records, each with what lies in its overflow pages. */
  async *#completed(block: RecordBlock, overflows: ReadonlyMap<number, Overflow>): AsyncGenerator<RecordBlock> {
    const source: ViewedBytes = { bytes: block.bytes, view: viewOf(block.bytes) };
    for (let k = 0; k < block.keys.length; ) {
      const out = new ByteBuffer(Math.min(2 * BLOCK_BYTES, 2 * block.bytes.length));
      const rows: Omit<RecordBlock, 'bytes'> = { keys: [], starts: [], ends: [] };
      for (; k < block.keys.length && out.length < BLOCK_BYTES; k++) {
        const start = out.length;
        appendRange(out, source, block.starts[k], block.ends[k]);
        const overflow = overflows.get(k);
        try {
          if (overflow) await this.#readChain(overflow, start + overflow.length, out);
          rows.keys.push(block.keys[k]);
          rows.starts.push(start);
          rows.ends.push(out.length);
        } catch (error) {
          this.#recover(error);
        }
      }
      yield { bytes: out.content, ...rows };
    }
  }

  /** The pages of a chain mostly follow each other, so they are read together for as long as that holds. */
  async #readChain({ page: first, length }: Overflow, end: number, out: ByteBuffer): Promise<void> {
    const { usable, lastPage, pageSize, reporter } = this.#pager;
    if (length > lastPage * usable) throw reporter.error('malformed', 'a row is said to be larger than the file');
    reporter.checkLimit('recordBytes', length);
    let page = first;
    for (let guess = BLOCK_BYTES / pageSize; out.length < end; ) {
      const from = page;
      this.#claim(from);
      const count = Math.min(guess, Math.ceil((end - out.length) / (usable - 4)), lastPage - from + 1);
      const pages = Array.from({ length: count }, (_, k) => from + k);
      const { bytes, starts } = await this.#pager.read(pages, this.#options.signal);
      let used = 0;
      for (; used < count && page === from + used; used++) {
        if (used) this.#claim(page);
        const at = starts[used];
        out.append(bytes.subarray(at + 4, at + Math.min(usable, 4 + end - out.length)));
        page = uint32(bytes, at);
      }
      guess = Math.min(2 * used, BLOCK_BYTES / pageSize);
    }
  }

  #damage(page: number, fault: string): GeoError {
    const { reporter, pageSize } = this.#pager;
    return reporter.error('malformed', `page ${page} ${fault}`, { offset: (page - 1) * pageSize });
  }

  #recover(error: unknown): void {
    if (!this.#options.recovers) throw error;
    this.#pager.reporter.recover(error);
  }
}

function uint16(bytes: Uint8Array, at: number): number {
  return (bytes[at] << 8) | bytes[at + 1];
}

function uint32(bytes: Uint8Array, at: number): number {
  return uint16(bytes, at) * 65_536 + uint16(bytes, at + 2);
}
