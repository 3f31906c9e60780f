import { type Bounds, type Feature, GeoError, levelsOf, type Model, type Query } from '@geo/core/plugin';
import { type ColorScale, colorScale } from '@geo/svg';
import { DotGrid, packColor } from './dots.js';
import { FigureMaker, type View } from './figures.js';
import type { Layer } from './layers.js';
import type { Scene } from './protocol.js';

/** As many shapes as a browser redraws without stutter. */
const MAX_FIGURES = 20_000;
/** More points than this are drawn as dots, not markers. */
const MAX_MARKERS = 3000;
const DOT_PIXELS = 1.5;
/** A view that holds more than can be drawn is read for this long, before it is sampled instead. */
const PATIENCE_MS = 1000;
const CELLS_ACROSS = 12;
const SCALE_SAMPLE = 100_000;

type Paint = (feature: Feature) => string | undefined;

/** An even share of all that is added, up to a limit. */
class Thinned<T> {
  items: T[] = [];
  seen = 0;
  #stride = 1;
  readonly #limit: number;

  constructor(limit: number) {
    this.#limit = limit;
  }

  get isWhole(): boolean {
    return this.#stride === 1;
  }

  add(make: () => T): void {
    if (this.seen++ % this.#stride) return;
    if (this.items.push(make()) <= this.#limit) return;
    this.items = this.items.filter((_, k) => k % 2 === 0);
    this.#stride *= 2;
  }
}

/** Gathers what is drawn of features, without holding on to them and their batches. */
class Sketch {
  readonly maker: FigureMaker;
  readonly shapes = new Thinned<Scene['figures']>(MAX_FIGURES);
  readonly markers = new Thinned<Scene['figures']>(MAX_MARKERS);
  readonly dots: DotGrid;
  readonly #view: View;
  readonly #paint: Paint;

  constructor(view: View, paint: Paint) {
    this.maker = new FigureMaker(view);
    this.dots = new DotGrid(view);
    this.#view = view;
    this.#paint = paint;
  }

  get count(): number {
    return this.shapes.seen + this.markers.seen;
  }

  add(feature: Feature): void {
    const { shape, bounds, style } = feature;
    if (!shape || !bounds) return;
    const color = this.#paint(feature);
    const figures = (): Scene['figures'] => {
      this.maker.add(shape, color, style);
      return this.maker.figures.splice(0);
    };
    const isSmall = Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) < DOT_PIXELS * this.#view.precision;
    if (isSmall) this.dots.add(bounds.minX, bounds.minY, packColor(color));
    (isSmall ? this.markers : this.shapes).add(figures);
  }
}

/** What there is to see of a layer of features in a view. */
export async function featureScene(
  layer: Layer,
  view: View,
  colorBy: string | undefined,
  signal: AbortSignal,
): Promise<Scene> {
  const scale = colorBy === undefined ? undefined : await scaleOf(layer, colorBy, () => sampledScale(layer, colorBy));
  const paint: Paint = (feature) => scale?.colorOf(feature.get(colorBy ?? ''));
  const query = { ...view, precision: servedPrecision(layer.model, view.precision), signal };
  const deadline = performance.now() + PATIENCE_MS;
  let sketch = new Sketch(view, paint);
  let isCut = false;
  for await (const batch of layer.model.batches(query)) {
    for (const feature of batch) sketch.add(feature);
    isCut = sketch.count > MAX_FIGURES && performance.now() > deadline;
    if (isCut) break;
  }
  if (isCut) {
    // The start of a file is often one corner of the map; an index can give a little of every part instead.
    const spread = new Sketch(view, paint);
    if (await sampleCells(layer.model, query, (feature) => spread.add(feature))) sketch = spread;
  }
  const { shapes, markers, dots, maker } = sketch;
  return {
    figures: [...shapes.items, ...(markers.isWhole ? markers.items : [])].flat(),
    styles: maker.styles,
    dots: markers.isWhole ? undefined : dots.encode(scale !== undefined),
    count: shapes.items.length + markers.seen,
    isSample: isCut || !shapes.isWhole,
    legend: scale?.legend,
  };
}

/** A multilevel model has nothing for a view that is coarser than its coarsest level, but a map should show that level. */
export function servedPrecision(model: Model, precision: number): number {
  return Math.min(precision, levelsOf(model)?.[0] ?? Infinity);
}

/** Takes the first features of each cell of a grid over the query. Says whether that was done in time. */
async function sampleCells(
  model: Model,
  query: Query & { bounds: Bounds; signal: AbortSignal },
  take: (feature: Feature) => void,
): Promise<boolean> {
  const { minX, minY, maxX, maxY } = query.bounds;
  const [width, height] = [(maxX - minX) / CELLS_ACROSS, (maxY - minY) / CELLS_ACROSS];
  const signal = AbortSignal.any([query.signal, AbortSignal.timeout(2 * PATIENCE_MS)]);
  const limit = Math.floor(MAX_FIGURES / CELLS_ACROSS ** 2);
  try {
    for (let cell = 0; cell < CELLS_ACROSS ** 2; cell++) {
      const [x, y] = [minX + (cell % CELLS_ACROSS) * width, minY + Math.floor(cell / CELLS_ACROSS) * height];
      const bounds = { minX: x, minY: y, maxX: x + width, maxY: y + height };
      for await (const batch of model.batches({ ...query, bounds, limit, signal })) batch.forEach(take);
    }
    return true;
  } catch (error) {
    if (error instanceof GeoError && error.code === 'aborted' && !query.signal.aborted) return false;
    throw error;
  }
}

/** Not tied to one request's signal, since later requests share the result. */
export function scaleOf(layer: Layer, property: string, make: () => Promise<ColorScale>): Promise<ColorScale> {
  const scale = layer.scales.get(property) ?? make();
  layer.scales.set(property, scale);
  return scale;
}

async function sampledScale({ model }: Layer, property: string): Promise<ColorScale> {
  const values = new Thinned<unknown>(SCALE_SAMPLE);
  const deadline = performance.now() + PATIENCE_MS;
  for await (const batch of model.batches({ properties: [property] })) {
    for (const feature of batch) values.add(() => feature.get(property));
    if (performance.now() > deadline) break;
  }
  return colorScale(values.items);
}
