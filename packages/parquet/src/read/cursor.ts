import type { Reporter } from '@geo/core/plugin';
import type { SchemaTree } from 'hyparquet';
import { assembleLists, assembleNested } from 'hyparquet/src/assemble.js';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { assemblyPath, forAssembly, isMapKey, PROTO, PROTO_STAND_IN, withProtoKeys } from './assembly.js';
import { dayText, timestampText } from './leaf-types.js';
import { type Chunk, countLevel, type Page, readPages } from './pages.js';

/** Gives the values of one field in a row group, from the first row on. */
export interface Cursor {
  /** `finish` is applied to each value that is not null, while its page is still there. */
  take(count: number, finish?: (value: unknown, row: number) => unknown): ArrayLike<unknown>;
}

/** For the dates and times inside a column of variants. */
const VARIANT_PARSERS = {
  ...DEFAULT_PARSERS,
  dateFromDays: dayText,
  timestampFromMicroseconds: (ticks: bigint): unknown => timestampText(ticks, 6, true),
  timestampFromNanoseconds: (ticks: bigint): unknown => timestampText(ticks, 9, true),
};

const NO_PAGE: Page = { count: 0, valueCount: 0, nextValues: () => [], definitions: undefined, repetitions: undefined };

/** Goes through the pages of one column, of which only one is decoded at a time. */
class PageWalker {
  page = NO_PAGE;
  /** The next entry of the page. */
  entry = 0;
  /** Whether the column holds the keys of a map, and one of them was `__proto__`. */
  metProtoKey = false;
  /** For `nextValue`: all values of the page, and the index of the next. */
  #values: ArrayLike<unknown> | undefined;
  #value = 0;
  readonly #pages: Generator<Page, undefined>;

  constructor(chunk: Chunk, entries: number, reporter: Reporter) {
    this.#pages = readPages(chunk, entries, reporter);
  }

  /** Whether an entry is left, for which it may turn the page. */
  hasMore(): boolean {
    if (this.entry < this.page.count) return true;
    this.page = this.#pages.next().value ?? NO_PAGE;
    this.entry = this.#value = 0;
    this.#values = undefined;
    return this.page !== NO_PAGE;
  }

  nextValue(): unknown {
    this.#values ??= this.page.nextValues(this.page.valueCount);
    return this.#values[this.#value++];
  }
}

/** A field of single values. */
export function flatCursor(chunk: Chunk, rows: number, reporter: Reporter): Cursor {
  const walker = new PageWalker(chunk, rows, reporter);
  return {
    take(count, finish) {
      const taken = new Array<unknown>(count).fill(null);
      for (let row = 0; row < count && walker.hasMore(); ) {
        const { page, entry: first } = walker;
        const { definitions } = page;
        const end = Math.min(page.count, first + count - row);
        const present = definitions ? countLevel(definitions, 1, first, end) : end - first;
        const values = page.nextValues(present);
        walker.entry = end;
        if (present === count && !finish) return values;
        for (let entry = first, value = 0; entry < end; entry++, row++)
          if (!definitions || definitions[entry] === 1)
            taken[row] = finish ? finish(values[value++], row) : values[value++];
      }
      return taken;
    },
  };
}

/** A list, map, group or variant, put together from the columns of its leaves. `entries` has the total of each. */
export function nestedCursor(
  field: SchemaTree,
  chunks: readonly Chunk[],
  entries: readonly number[],
  reporter: Reporter,
): Cursor {
  const walkers = chunks.map((chunk, k) => new PageWalker(chunk, entries[k], reporter));
  const tree = forAssembly(field);
  const hasProtoMember = chunks.some(({ path }) => path.some(({ element }) => element.name === PROTO));
  if (hasVariant(field)) {
    const doubt = 'timestamps may gain a Z, times be microseconds and long decimals be rounded';
    reporter.warnOnce('inexact-variant', `in the variants of column ${field.element.name}, ${doubt}`);
  }
  return {
    take(count, finish) {
      const leaves = new Map(
        chunks.map(({ path }, k) => [
          assemblyPath(path[path.length - 1]).join('.'),
          takeLists(walkers[k], path, count, reporter),
        ]),
      );
      assembleNested(leaves, tree, VARIANT_PARSERS);
      const values = Array.from(leaves.get(tree.path.join('.')) ?? []);
      const hasStandIn = hasProtoMember || walkers.some(({ metProtoKey }) => metProtoKey);
      return (hasStandIn ? values.map(withProtoKeys) : values).map((value, row) =>
        value === null || value === undefined ? null : finish ? finish(value, row) : value,
      );
    },
  };
}

function hasVariant({ element, children }: SchemaTree): boolean {
  return element.logical_type?.type === 'VARIANT' || children.some(hasVariant);
}

/** The next rows of one leaf, as nested lists. A row may run over several pages. */
function takeLists(walker: PageWalker, path: SchemaTree[], count: number, reporter: Reporter): unknown[] {
  const defined = path.filter(({ element }, depth) => depth && element.repetition_type !== 'REQUIRED').length;
  const [values, definitions, repetitions]: [unknown[], number[], number[]] = [[], [], []];
  const holdsKeys = isMapKey(path);
  let rows = 0;
  for (; walker.hasMore(); walker.entry++) {
    const { page, entry } = walker;
    const repetition = page.repetitions?.[entry] ?? 0;
    if (!repetition && rows === count) break;
    if (!repetition) rows++;
    else if (!rows) throw new Error('a list goes on that has not begun');
    const definition = page.definitions?.[entry] ?? 0;
    if (definition === defined) values.push(holdsKeys ? nextKey(walker) : walker.nextValue());
    if (page.definitions) definitions.push(definition);
    if (page.repetitions) repetitions.push(repetition);
    // Each entry takes a place in all three lists.
    if (!entry) reporter.checkLimit('recordBytes', 24 * definitions.length);
  }
  if (rows < count) throw new Error('it has fewer rows than its row group');
  return assembleLists([], definitions, repetitions, values, path) as unknown[];
}

function nextKey(walker: PageWalker): unknown {
  const key = walker.nextValue();
  if (key !== PROTO) return key;
  walker.metProtoKey = true;
  return PROTO_STAND_IN;
}
