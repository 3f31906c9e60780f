import { PAGE_ROWS, type RowPage } from '../protocol.js';
import { element, find } from './dom.js';

const ROW_PIXELS = 26;
/** Browsers draw nothing much higher. Beyond it, a pixel of the scroll bar stands for more than a pixel of rows. */
const MAX_PIXELS = 8_000_000;
const KEPT_PAGES = 50;
const RECOUNT_MS = 300;
const [NARROWEST, WIDEST] = [4, 32];

/** Where a grid gets its rows, and whom it tells. */
export interface GridSource {
  fetch(page: number, signal: AbortSignal): Promise<RowPage>;
  onCount(count: number, isCounted: boolean): void;
  onPick(row: number): void;
  onError(error: Error): void;
}

/** Scrolls through any number of rows, of which only those in sight are elements. */
export class Grid {
  readonly #frame = find('#grid');
  readonly #pages = new Map<number, RowPage['rows']>();
  readonly #requests = new Map<number, AbortController>();
  #source: GridSource | undefined;
  #columns: readonly string[] = [];
  /** In characters. */
  #widths: readonly number[] = [];
  #count = 0;
  /** The uppermost row in sight, and the one that the keyboard is on. */
  #first = 0;
  #current = -1;
  #ownScroll = 0;
  #recount: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    const frame = this.#frame;
    frame.onscroll = () => {
      if (frame.scrollTop === this.#ownScroll) return;
      this.#ownScroll = frame.scrollTop;
      this.#first = Math.round((frame.scrollTop / (frame.scrollHeight - frame.clientHeight)) * this.#lastFirst);
      this.#draw();
    };
    frame.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    frame.onkeydown = (event) => this.#onKey(event);
    new ResizeObserver(() => this.#scrollTo(this.#first)).observe(frame);
  }

  /** Starts anew, with the first page at hand. Without a source it only stops asking. */
  show(source?: GridSource, first?: RowPage): void {
    for (const request of this.#requests.values()) request.abort();
    clearTimeout(this.#recount);
    this.#pages.clear();
    this.#source = source;
    this.#columns = [];
    this.#widths = [];
    this.#first = 0;
    this.#current = -1;
    find('#grid thead').replaceChildren();
    if (first) this.#take(0, first);
  }

  /** Marks a row, and brings it into sight. */
  goTo(row: number): void {
    this.#count = Math.max(this.#count, row + 1);
    this.#current = row;
    const isFar = row < this.#first - 1 || row > this.#first + this.#inSight;
    const near = Math.min(row, Math.max(this.#first, row - this.#inSight + 1));
    this.#scrollTo(isFar ? row - (this.#inSight >> 1) : near);
  }

  get #inSight(): number {
    return Math.max(1, Math.floor(this.#frame.clientHeight / ROW_PIXELS) - 1);
  }

  get #lastFirst(): number {
    return Math.max(0, this.#count - this.#inSight);
  }

  #onWheel(event: WheelEvent): void {
    // Where the scroll bar is to scale, the browser does this better.
    if (this.#count * ROW_PIXELS < MAX_PIXELS || event.shiftKey || Math.abs(event.deltaX) > Math.abs(event.deltaY))
      return;
    event.preventDefault();
    const rows = event.deltaMode === event.DOM_DELTA_PIXEL ? event.deltaY / ROW_PIXELS : event.deltaY;
    this.#scrollTo(this.#first + Math.sign(rows) * Math.ceil(Math.abs(rows)));
  }

  #onKey(event: KeyboardEvent): void {
    const step = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -this.#inSight,
      PageDown: this.#inSight,
      Home: -Infinity,
      End: Infinity,
    }[event.key];
    if (step && this.#count) this.goTo(Math.max(0, Math.min(this.#count - 1, this.#current + step)));
    else if ((event.key === 'Enter' || event.key === ' ') && this.#current >= 0) this.#source?.onPick(this.#current);
    else return;
    event.preventDefault();
  }

  #scrollTo(first: number): void {
    const frame = this.#frame;
    const reach = Math.min(MAX_PIXELS, this.#lastFirst * ROW_PIXELS);
    this.#first = Math.max(0, Math.min(this.#lastFirst, first));
    find('#grid > div').style.height = `${frame.clientHeight + reach}px`;
    frame.scrollTop = (this.#first / (this.#lastFirst || 1)) * reach;
    this.#ownScroll = frame.scrollTop;
    this.#draw();
  }

  #draw(): void {
    if (!this.#source) return;
    const length = Math.max(0, Math.min(this.#inSight, this.#count - this.#first));
    const numbers = Array.from({ length }, (_, k) => this.#first + k);
    const pages = new Set(numbers.map((row) => Math.floor(row / PAGE_ROWS)));
    // Dragging the scroll bar passes many pages that nobody waits for.
    for (const [page, request] of this.#requests) if (page > 0 && !pages.has(page)) request.abort();
    for (const page of pages) if (!this.#pages.has(page)) void this.#fetch(page);
    find('#grid tbody').replaceChildren(...numbers.map((row) => this.#rowElement(row)));
    find('#grid table').ariaRowCount = String(this.#count + 1);
    find('#grid table').setAttribute(
      'aria-activedescendant',
      numbers.includes(this.#current) ? `row-${this.#current}` : '',
    );
  }

  #rowElement(row: number): HTMLElement {
    const values = this.#pages.get(Math.floor(row / PAGE_ROWS))?.[row % PAGE_ROWS];
    const cells = this.#columns.map((_, k) => {
      const text = values ? (values[k] ?? '') : '…';
      return element('td', { title: text, className: text && Number.isFinite(Number(text)) ? 'number' : '' }, text);
    });
    const onclick = (): void => {
      this.goTo(row);
      this.#source?.onPick(row);
    };
    const state = { id: `row-${row}`, ariaRowIndex: String(row + 2), ariaSelected: String(row === this.#current) };
    return element(
      'tr',
      { ...state, onclick },
      element('th', {}, (row + 1).toLocaleString('en')),
      ...cells,
      element('td'),
    );
  }

  async #fetch(page: number): Promise<void> {
    const source = this.#source;
    if (!source || this.#requests.get(page)?.signal.aborted === false) return;
    const request = new AbortController();
    this.#requests.set(page, request);
    try {
      this.#take(page, await source.fetch(page, request.signal));
    } catch (error) {
      if (!request.signal.aborted) source.onError(error as Error);
    } finally {
      if (this.#requests.get(page) === request) this.#requests.delete(page);
    }
  }

  #take(page: number, { columns, rows, count, isCounted }: RowPage): void {
    this.#pages.delete(page);
    this.#pages.set(page, rows);
    if (this.#pages.size > KEPT_PAGES) this.#pages.delete(this.#pages.keys().next().value as number);
    this.#count = count;
    this.#setColumns(columns, rows);
    this.#source?.onCount(count, isCounted);
    this.#scrollTo(this.#first);
    clearTimeout(this.#recount);
    if (!isCounted) this.#recount = setTimeout(() => this.#fetch(0), RECOUNT_MS);
  }

  /** Columns only ever widen, so that they soon stop moving while the rows scroll. */
  #setColumns(columns: readonly string[], rows: RowPage['rows']): void {
    const header = (text: string, characters: number): HTMLElement => {
      const cell = element('th', { title: text }, text);
      cell.style.width = `${characters + 2}ch`;
      return cell;
    };
    if (columns.length > this.#columns.length) this.#columns = columns;
    this.#widths = this.#columns.map((name, k) => {
      const longest = Math.max(1.15 * name.length, ...rows.map((row) => row[k]?.length ?? 0));
      return Math.min(WIDEST, Math.max(this.#widths[k] ?? NARROWEST, longest));
    });
    const headers = this.#columns.map((name, k) => header(name, this.#widths[k]));
    const numbers = header('', Math.max(this.#count > 999 ? 9 : 3, this.#count.toLocaleString('en').length));
    find('#grid thead').replaceChildren(element('tr', { ariaRowIndex: '1' }, numbers, ...headers, element('td')));
  }
}
