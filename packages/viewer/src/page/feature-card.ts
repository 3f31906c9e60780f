import Feature from 'ol/Feature.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import type { Hit } from '../protocol.js';
import { ask, element, find, Latest } from './dom.js';
import { geometryOf, HIGHLIGHT } from './drawing.js';
import type { MapLayer, ViewQuery } from './map-layer.js';

/** The attributes of the feature that was picked, and its outline on the map. */
export class FeatureCard {
  readonly highlight = new VectorLayer({ source: new VectorSource({ wrapX: false }), style: HIGHLIGHT, zIndex: 1 });
  /** What the card shows. */
  picked: { readonly layer: MapLayer; readonly hit: Hit } | undefined;
  readonly #requests = new Latest();

  constructor() {
    find('#feature button').onclick = () => this.close();
  }

  /** Shows what lies at a place, in the uppermost layer that has anything there. */
  async openAt(layers: readonly MapLayer[], view: ViewQuery, at: readonly number[]): Promise<void> {
    this.close();
    const { signal } = this.#requests;
    for (const layer of layers.toReversed())
      if (layer.state !== 'hidden' && !(await this.#open(layer, 'identify', { at, ...view }, signal))) return;
  }

  async openRow(layer: MapLayer, row: number): Promise<void> {
    this.picked = undefined;
    await this.#open(layer, 'row', { row }, this.#requests.next());
  }

  close(): void {
    this.#requests.next();
    this.picked = undefined;
    this.highlight.getSource()?.clear();
    if (find('#feature').contains(document.activeElement)) find('#map').focus();
    find('#feature').hidden = true;
  }

  /** Says whether the layer has nothing to show, so that the next may be asked. */
  async #open(layer: MapLayer, route: string, query: object, signal: AbortSignal): Promise<boolean> {
    try {
      const hit = await ask<Hit | null>(route, { ...layer.selection, ...query }, signal);
      if (!hit) return true;
      this.picked = { layer, hit };
      this.#show(hit);
    } catch (error) {
      if (!signal.aborted) this.#show({ title: (error as Error).message, attributes: [], figures: [] });
    }
    return false;
  }

  #show({ title, attributes, figures }: Pick<Hit, 'title' | 'attributes' | 'figures'>): void {
    find('#feature h2').textContent = title;
    find('#feature dl').replaceChildren(
      ...attributes.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
    );
    find('#feature').hidden = false;
    this.highlight.getSource()?.clear();
    this.highlight.getSource()?.addFeatures(figures.map((figure) => new Feature(geometryOf(figure))));
  }
}
