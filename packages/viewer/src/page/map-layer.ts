import ImageLayer from 'ol/layer/Image.js';
import VectorImageLayer from 'ol/layer/VectorImage.js';
import type ImageCanvas from 'ol/source/ImageCanvas.js';
import VectorSource from 'ol/source/Vector.js';
import type { Extent, LayerInfo, Scene } from '../protocol.js';
import { ask, element, Latest, swatch } from './dom.js';
import { dotSource } from './dot-source.js';
import { toFeatures } from './drawing.js';

/** What the server is told about the view. */
export interface ViewQuery {
  readonly bounds: Extent;
  readonly precision: number;
}

export interface Selection {
  readonly layer: number;
  readonly where: string | undefined;
}

/** One layer: what it draws on the map, and its legend and note in the list. */
export class MapLayer {
  readonly info: LayerInfo;
  readonly color: string;
  readonly shapes = new VectorImageLayer({ source: new VectorSource(), renderOrder: null as never });
  readonly dots = new ImageLayer<ImageCanvas>();
  readonly legend = element('ul', { className: 'legend' });
  readonly note = element('p', { className: 'note' });
  readonly condition = element('p', { className: 'condition' });
  colorBy: string | undefined;
  #where: string | undefined;
  state: 'loading' | 'empty' | 'shown' | 'failed' | 'hidden' = 'loading';
  readonly #requests = new Latest();

  constructor(info: LayerInfo) {
    this.info = info;
    this.color = info.color;
    this.colorBy = info.colorBy;
  }

  /** Which features the server is to give. */
  get selection(): Selection {
    return { layer: this.info.id, where: this.#where };
  }

  setCondition(where: string | undefined): void {
    this.#where = where;
    this.condition.textContent = where ?? '';
  }

  setVisible(isVisible: boolean): void {
    if (isVisible === (this.state !== 'hidden')) return;
    this.#requests.next();
    this.state = isVisible ? 'loading' : 'hidden';
    for (const layer of [this.shapes, this.dots]) layer.setVisible(isVisible);
    for (const part of [this.legend, this.note]) part.hidden = !isVisible;
  }

  /** Fetches a view, and drops the request for any earlier one. */
  async load(view: ViewQuery): Promise<void> {
    if (this.state === 'hidden') return;
    const signal = this.#requests.next();
    this.state = 'loading';
    try {
      const scene = await ask<Scene>('scene', { ...this.selection, colorBy: this.colorBy, ...view }, signal);
      if (!signal.aborted) this.#show(scene, view);
    } catch (error) {
      if (signal.aborted) return;
      this.state = 'failed';
      this.#say((error as Error).message, true);
    }
  }

  #show({ figures, styles, dots, count, isSample, legend }: Scene, view: ViewQuery): void {
    const isCloud = this.info.colorBy !== undefined;
    this.shapes.setSource(
      new VectorSource({ features: toFeatures(figures, styles, this.color), useSpatialIndex: false, wrapX: false }),
    );
    this.dots.setSource(dots ? dotSource(dots, view.bounds, this.color, isCloud) : null);
    this.legend.replaceChildren(...(legend ?? []).map(({ color, label }) => element('li', {}, swatch(color), label)));
    this.state = count ? 'shown' : 'empty';
    const sample = `Showing a sample of ${count.toLocaleString('en')}. Zoom in to see all, or build levels of detail with geo pyramid.`;
    this.#say(isSample ? sample : legend?.length === 0 ? 'The values are too many for a legend.' : '', false);
  }

  #say(text: string, isError: boolean): void {
    this.note.textContent = text;
    this.note.classList.toggle('error', isError);
  }
}
