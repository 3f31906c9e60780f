import { type Bounds, type Feature, shapeIntersects } from '@geo/core/plugin';
import { titleOf } from './attributes.js';
import { FigureMaker, type View } from './figures.js';
import type { Layer } from './layers.js';
import type { Hit } from './protocol.js';
import { servedPrecision } from './scene.js';
import { boxOf, type Row, rowOf } from './table.js';

/** How far from a click, in pixels, a feature may be; nearer ones win. */
const REACHES = [0, 1, 2, 4, 7];
const MAX_CANDIDATES = 50_000;
/** The outline of a picked feature is true to a pixel while the feature is at most this many wide. */
const OUTLINE_PIXELS = 20_000;

/** The feature that a click means: the nearest, and of those the one drawn last. */
export async function identify(
  layer: Layer,
  view: View,
  x: number,
  y: number,
  signal: AbortSignal,
): Promise<Hit | null> {
  const { model } = layer;
  const windows = REACHES.map((pixels): Bounds => {
    const reach = pixels * view.precision;
    return { minX: x - reach, minY: y - reach, maxX: x + reach, maxY: y + reach };
  });
  const query = {
    bounds: windows.at(-1),
    exact: true,
    where: view.where,
    precision: servedPrecision(model, view.precision),
    limit: MAX_CANDIDATES,
    signal,
  };
  let best: { feature: Feature; rank: number } | undefined;
  for await (const feature of model.features(query)) {
    const { shape } = feature;
    if (!shape) continue;
    const nearness = windows.findIndex((window) => shapeIntersects(shape, window));
    // An area is easy to hit anywhere, so a point or line beside the click goes first.
    const rank = nearness + (['point', 'multipoint', 'line', 'arc', 'text'].includes(shape.kind) ? 0 : REACHES.length);
    if (rank <= (best?.rank ?? Infinity)) best = { feature, rank };
  }
  return best ? describe(layer, best.feature) : null;
}

/** The feature of a table's row, which is looked up by its box. */
export async function hitOfRow(layer: Layer, row: Row, signal: AbortSignal): Promise<Hit> {
  for await (const batch of row.extent ? layer.model.batches({ bounds: boxOf(row.extent), signal }) : []) {
    const feature = batch.find((candidate) => rowOf(layer.model, candidate).key === row.key);
    if (feature) return describe(layer, feature);
  }
  return { ...row, title: layer.name, figures: [] };
}

function describe(layer: Layer, feature: Feature): Hit {
  const { shape, bounds } = feature;
  const size = bounds ? Math.max(bounds.maxX - bounds.minX, bounds.maxY - bounds.minY) : 0;
  const maker = bounds && new FigureMaker({ bounds, precision: size / OUTLINE_PIXELS });
  if (shape) maker?.add(shape);
  return { ...rowOf(layer.model, feature), title: titleOf(feature, layer.name), figures: maker?.figures ?? [] };
}
