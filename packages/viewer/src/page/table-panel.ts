import type { Download, Hit, MapInfo, RowPage } from '../protocol.js';
import { ask, element, find, Latest, some } from './dom.js';
import { Grid } from './grid.js';
import type { MapLayer, ViewQuery } from './map-layer.js';

export interface TableActions {
  /** A layer's condition has changed. */
  reload(layer: MapLayer): void;
  pick(layer: MapLayer, row: number): void;
  /** The box of the map that is in sight. */
  bounds(): ViewQuery['bounds'];
}

/** The attributes of one layer, with its condition and its download. */
export class TablePanel {
  layer: MapLayer | undefined;
  readonly #grid = new Grid();
  readonly #actions: TableActions;
  readonly #where = find<HTMLInputElement>('#where');
  readonly #loads = new Latest();
  readonly #searches = new Latest();
  readonly #downloads = new Latest();
  #opener: Element | null = null;

  constructor(formats: MapInfo['formats'], actions: TableActions) {
    this.#actions = actions;
    const options = formats.map(({ name, extension }) =>
      element('option', { value: extension, selected: extension === 'geojson' }, `${name} (.${extension})`),
    );
    find('#format').append(...options);
    find('#download').hidden = !formats.length;
    const onSubmit = (form: string, act: (layer: MapLayer) => Promise<unknown>): void => {
      find(form).onsubmit = (event) => {
        event.preventDefault();
        if (this.layer) void act(this.layer);
      };
    };
    onSubmit('#filter', (layer) => this.#load(layer, this.#where.value.trim() || undefined));
    onSubmit('#download', (layer) => this.#download(layer));
    find('#table .close').onclick = () => this.close();
  }

  /** `takesFocus` is false where the table only follows the map. */
  async open(layer: MapLayer, takesFocus: boolean): Promise<void> {
    if (takesFocus) this.#opener = document.activeElement;
    find('#table').hidden = false;
    if (takesFocus) find('#grid table').focus({ preventScroll: true });
    if (layer === this.layer) return;
    this.layer = layer;
    this.#grid.show();
    this.#where.value = layer.selection.where ?? '';
    find('#table h2').textContent = layer.info.name;
    find('#grid tbody').replaceChildren();
    await this.#load(layer, layer.selection.where);
  }

  close(): void {
    for (const requests of [this.#loads, this.#searches, this.#downloads]) requests.next();
    this.#grid.show();
    this.layer = undefined;
    if (find('#table').contains(document.activeElement)) (this.#opener as HTMLElement | null)?.focus();
    find('#table').hidden = true;
  }

  /** Goes to the row of a feature that was picked on the map. */
  async follow(layer: MapLayer, { key, extent }: Hit): Promise<void> {
    const signal = this.#searches.next();
    await this.open(layer, false);
    const row = await this.#try(
      ask<number | null>('find', { ...layer.selection, key, bounds: extent }, signal),
      signal,
    );
    if (typeof row === 'number') this.#grid.goTo(row);
  }

  /** A condition that is refused changes nothing but the message. */
  async #load(layer: MapLayer, where: string | undefined): Promise<void> {
    const [signal, selection] = [this.#loads.next(), { ...layer.selection, where }];
    const fetch = (page: number, stop: AbortSignal): Promise<RowPage> => ask('rows', { ...selection, page }, stop);
    this.#say('Reading…');
    const first = await this.#try(fetch(0, signal), signal);
    if (signal.aborted) return;
    this.#where.ariaInvalid = String(!first && where !== undefined);
    if (!first) return;
    this.#say('');
    if (where !== layer.selection.where) {
      layer.setCondition(where);
      this.#actions.reload(layer);
    }
    const onCount = (count: number, isCounted: boolean): void => {
      find('#count').textContent = `${some(count, 'row')}${isCounted ? '' : ' so far'}`;
    };
    const onPick = (row: number): void => this.#actions.pick(layer, row);
    this.#grid.show({ fetch, onCount, onPick, onError: ({ message }) => this.#say(message, true) }, first);
  }

  async #download(layer: MapLayer): Promise<void> {
    const signal = this.#downloads.next();
    const bounds = find<HTMLInputElement>('#in-view').checked ? this.#actions.bounds() : undefined;
    const query = { ...layer.selection, bounds, format: find<HTMLSelectElement>('#format').value };
    this.#say('Writing…');
    const made = await this.#try(ask<Download>('POST download', query, signal), signal);
    if (!made) return;
    element('a', { href: `api/file?id=${made.id}`, download: made.name }).click();
    this.#say([`Wrote ${some(made.count, 'feature')} to ${made.name}`, ...made.warnings].join('\n'));
  }

  async #try<T>(request: Promise<T>, signal: AbortSignal): Promise<T | undefined> {
    return request.catch((error: Error) => void (signal.aborted || this.#say(error.message, true)));
  }

  #say(text: string, isError = false): void {
    find('#message').textContent = text;
    find('#message').classList.toggle('error', isError);
  }
}
