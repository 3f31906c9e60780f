import {
  type Bounds,
  boundsIntersect,
  type Feature,
  levelsOf,
  type Model,
  Spool,
  throwIfAborted,
  utf8,
} from '@geo/core/plugin';
import { type Attribute, attributesOf, keyOf } from './attributes.js';
import { type Extent, PAGE_ROWS, type RowPage } from './protocol.js';

/** A table shows only the start of a longer value. The feature's card has all of it. */
const CELL_LENGTH = 200;

/** What there is to know of a feature without its shape. */
export interface Row {
  readonly key: number;
  readonly extent: Extent | undefined;
  readonly attributes: readonly Attribute[];
}

type StoredRow = readonly [extent: Extent | null, cells: readonly (string | null)[]];

export function rowOf(model: Model, feature: Feature): Row {
  const { bounds } = feature;
  const extent: Extent | undefined = bounds && [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY];
  const attributes = attributesOf(feature);
  return { key: keyOf(attributes, levelsOf(model) ? undefined : extent), extent, attributes };
}

export const boxOf = ([minX, minY, maxX, maxY]: Extent): Bounds => ({ minX, minY, maxX, maxY });

/**
 * The rows of a model that meet a condition, by their numbers. A model can be read only from its start, so they are
 * copied to a temporary file, as far as anyone has asked. Memory holds four bytes for each.
 */
export class Table {
  readonly where: string | undefined;
  readonly #model: Model;
  readonly #stop = new AbortController();
  readonly #batches: AsyncIterator<readonly Feature[]>;
  readonly #spool = new Spool();
  /** For each stored page, where it ends in the spool, and the keys of its rows. */
  readonly #pages: { readonly end: number; readonly keys: Uint32Array }[] = [];
  /** Their numbers, by name. */
  readonly #columns = new Map<string, number>();
  #unstored: Row[] = [];
  #stored = 0;
  #count: number | undefined;
  #isDone = false;
  #reading: Promise<void> | undefined;

  /** Without a `count`, all rows are read at once, in order to find it. */
  constructor(model: Model, where: string | undefined, count: number | undefined) {
    this.where = where;
    this.#model = model;
    this.#count = count;
    this.#batches = model.batches({ where, signal: this.#stop.signal })[Symbol.asyncIterator]();
    // A failure is kept, for whoever asks next.
    if (count === undefined) this.#readTo(Infinity, this.#stop.signal).catch(() => undefined);
  }

  async page(number: number, signal: AbortSignal): Promise<RowPage> {
    const rows = await this.#storedRows(number, signal);
    if (this.#count === undefined) await this.#reading;
    return {
      columns: [...this.#columns.keys()],
      rows: rows.map(([, cells]) => cells),
      count: this.#count ?? this.#stored,
      isCounted: this.#count !== undefined,
    };
  }

  async row(number: number, signal: AbortSignal): Promise<Row | undefined> {
    const [page, at] = [Math.floor(number / PAGE_ROWS), number % PAGE_ROWS];
    const [extent, cells] = (await this.#storedRows(page, signal))[at] ?? [];
    if (!cells) return undefined;
    const attributes = [...this.#columns.keys()].map((name, k) => [name, cells[k] ?? ''] as const);
    return { key: this.#pages[page].keys[at], extent: extent ?? undefined, attributes };
  }

  /** The number of the first row with a key whose box touches the given one. */
  async find(key: number, box: Bounds, signal: AbortSignal): Promise<number | undefined> {
    for (let page = 0; await this.#readTo(page, signal); page++) {
      const { keys } = this.#pages[page];
      const rows = keys.includes(key) ? await this.#storedRows(page, signal) : [];
      const at = rows.findIndex(([extent], k) => keys[k] === key && extent && boundsIntersect(box, boxOf(extent)));
      if (at >= 0) return page * PAGE_ROWS + at;
    }
    return undefined;
  }

  async close(): Promise<void> {
    this.#stop.abort();
    await this.#reading?.catch(() => undefined);
    await this.#batches.return?.().catch(() => undefined);
    await this.#spool.close();
  }

  async #storedRows(page: number, signal: AbortSignal): Promise<StoredRow[]> {
    if (!(await this.#readTo(page, signal))) return [];
    const start = this.#pages[page - 1]?.end ?? 0;
    return JSON.parse(utf8.decode(await this.#spool.read(start, this.#pages[page].end - start)));
  }

  /** Says whether there is such a page. */
  async #readTo(page: number, signal: AbortSignal): Promise<boolean> {
    while (page >= this.#pages.length && !this.#isDone) {
      throwIfAborted(signal);
      this.#reading ??= this.#readBatch().then(() => {
        this.#reading = undefined;
      });
      await this.#reading;
    }
    throwIfAborted(this.#stop.signal);
    return this.#pages[page] !== undefined;
  }

  async #readBatch(): Promise<void> {
    // Other requests get their turn, also where the model is in memory.
    await new Promise(setImmediate);
    const { done, value: batch } = await this.#batches.next();
    for (const feature of done ? [] : batch) {
      if (this.#unstored.push(rowOf(this.#model, feature)) === PAGE_ROWS) await this.#store();
    }
    if (!done) return;
    if (this.#unstored.length) await this.#store();
    this.#count = this.#stored;
    this.#isDone = true;
  }

  async #store(): Promise<void> {
    const rows = this.#unstored;
    this.#unstored = [];
    const stored = rows.map(({ extent, attributes }): StoredRow => {
      const cells: string[] = [];
      for (const [name, text] of attributes) {
        if (!this.#columns.has(name)) this.#columns.set(name, this.#columns.size);
        cells[this.#columns.get(name) as number] = text.length > CELL_LENGTH ? `${text.slice(0, CELL_LENGTH)}…` : text;
      }
      return [extent ?? null, cells];
    });
    await this.#spool.write(Buffer.from(JSON.stringify(stored)));
    this.#pages.push({ end: this.#spool.size, keys: Uint32Array.from(rows, ({ key }) => key) });
    this.#stored += rows.length;
  }
}
