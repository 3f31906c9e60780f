import Feature from 'ol/Feature.js';
import VectorLayer from 'ol/layer/Vector.js';
import VectorSource from 'ol/source/Vector.js';
import type { Hit } from '../protocol.js';
import { ask, element, find } from './dom.js';
import { geometryOf, HIGHLIGHT } from './drawing.js';
import type { MapLayer, ViewQuery } from './map-layer.js';

/** The attributes of the feature that was clicked, and its outline on the map. */
export class FeatureCard {
  readonly highlight = new VectorLayer({ source: new VectorSource({ wrapX: false }), style: HIGHLIGHT, zIndex: 1 });
  #request = new AbortController();

  constructor() {
    find('#feature button').onclick = () => this.close();
    document.addEventListener('keydown', ({ key }) => key === 'Escape' && this.close());
  }

  /** Shows what lies at a place, in the uppermost layer that has anything there. */
  async open(layers: readonly MapLayer[], view: ViewQuery, at: readonly number[]): Promise<void> {
    this.close();
    const { signal } = this.#request;
    try {
      for (const { info, state } of layers.toReversed()) {
        const hit = state !== 'hidden' && (await ask<Hit | null>('identify', { layer: info.id, at, ...view }, signal));
        if (hit) return this.#show(hit);
      }
    } catch (error) {
      if (!signal.aborted) this.#show({ title: (error as Error).message, attributes: [], figures: [] });
    }
  }

  close(): void {
    this.#request.abort();
    this.#request = new AbortController();
    this.highlight.getSource()?.clear();
    if (find('#feature').contains(document.activeElement)) find('#map').focus();
    find('#feature').hidden = true;
  }

  #show({ title, attributes, figures }: Hit): void {
    find('#feature h2').textContent = title;
    find('#feature dl').replaceChildren(
      ...attributes.flatMap(([name, value]) => [element('dt', {}, name), element('dd', {}, value)]),
    );
    find('#feature').hidden = false;
    this.highlight.getSource()?.addFeatures(figures.map((figure) => new Feature(geometryOf(figure))));
  }
}
