import {
  type Bounds,
  type Crs,
  type CrsInput,
  type DataProperty,
  emptyBounds,
  extendBounds,
  fromFeatures,
  GeoError,
  type Model,
  parseCrs,
  Reporter,
  type ReportOptions,
  reproject,
  types,
  validBounds,
} from '@geo/core/plugin';
import { type ColorScale, categoryColor } from '@geo/svg';
import type { LayerNode, MapInfo } from './protocol.js';
import type { Table } from './table.js';

/** A model that is drawn by itself. */
export interface Layer {
  readonly name: string;
  /** As it was given. */
  readonly source: Model;
  /** In the map's CRS. */
  readonly model: Model;
  readonly count: number | undefined;
  /** By property, made once so that colours stay the same from view to view. */
  readonly scales: Map<string, Promise<ColorScale>>;
  /** Of the condition that was last asked about. */
  table?: Table;
}

type Options = ReportOptions & { readonly signal?: AbortSignal };

/** A model with more layers than this, or more pieces, is drawn as one. */
const MAX_LAYERS = 100;
const MAX_PIECES = 24;
/** A source in degrees that is wider than this fits no national grid. */
const WORLDWIDE_DEGREES = 60;

/** The layers of all sources, in one CRS. */
export class Layers {
  readonly all: Layer[] = [];
  readonly #nodes: LayerNode[] = [];
  readonly #wantedCrs: CrsInput | undefined;
  readonly #basemap: string | undefined;
  readonly #options: Options;
  #crs: Crs | undefined;

  constructor(crs: CrsInput | undefined, basemap: string | undefined, options: Options) {
    this.#wantedCrs = crs;
    this.#basemap = basemap;
    this.#options = options;
  }

  get info(): Omit<MapInfo, 'formats'> {
    const crs = this.#crs;
    const isGeographic = crs?.kind === 'geographic';
    return {
      crs: crs?.toString() ?? 'No CRS',
      units: isGeographic ? 'degrees' : 'm',
      metersPerUnit: isGeographic ? undefined : crs?.unit.size,
      basemap: this.#basemap,
      layers: this.#nodes,
    };
  }

  /** The first models that there are decide the map's CRS, unless one was asked for. */
  async add(models: readonly Model[]): Promise<void> {
    if (!this.#nodes.length)
      this.#crs = this.#wantedCrs === undefined ? crsFor(models) : await parseCrs(this.#wantedCrs);
    const nodes: LayerNode[] = [];
    for (const model of models) nodes.push(await this.#nodeOf(model, true));
    this.#nodes.push(...nodes);
  }

  /** A box around what a box on the map covers of a layer's source. */
  async inSourceCrs({ source, model }: Layer, box: Bounds): Promise<Bounds> {
    const whole = model.extent ?? model.bounds ?? box;
    if (source === model || !source.crs || source.crs.equals(model.crs as Crs)) return box;
    const [minX, minY] = [Math.max(box.minX, whole.minX), Math.max(box.minY, whole.minY)];
    const [maxX, maxY] = [Math.min(box.maxX, whole.maxX), Math.min(box.maxY, whole.maxY)];
    // Many points, since some may lie off the globe, and edges bend.
    const points = Array.from({ length: 33 * 33 }, (_, k) => ({
      shape: {
        kind: 'point' as const,
        x: minX + ((maxX - minX) * (k % 33)) / 32,
        y: minY + ((maxY - minY) * Math.floor(k / 33)) / 32,
      },
    }));
    const moved = await reproject(fromFeatures(points, { crs: model.crs }), source.crs, { salvage: true });
    const found = minX <= maxX && minY <= maxY ? (await measure(moved, undefined)).bounds : undefined;
    if (!found) throw new GeoError('invalid-argument', 'there is nothing of the layer in this view');
    return found;
  }

  async close(): Promise<void> {
    for (const { table } of this.all) await table?.close();
  }

  async #nodeOf(source: Model, isTop: boolean): Promise<LayerNode> {
    const { displayName: name, format, dataType, sourceName } = source.descriptor;
    const { layers = [] } = source;
    const arePieces = layers.every(({ descriptor }) => descriptor.isPiece);
    const children: LayerNode[] = [];
    if (layers.length && layers.length <= (arePieces ? (isTop ? MAX_PIECES : 0) : MAX_LAYERS)) {
      for (const layer of layers) children.push(await this.#nodeOf(layer, false));
      return { name, detail: format, children };
    }
    if (this.#basemap && !isPlaced(source)) {
      const reason = 'it has no CRS, so it will not line up with the basemap; name one with --source-crs';
      new Reporter(sourceName, this.#options).warn('no-crs', reason);
    }
    const model = this.#crs && isPlaced(source) ? await reproject(source, this.#crs, this.#options) : source;
    const { bounds, count } = model.bounds ? model : await measure(model, this.#options.signal);
    const isCloud = model.chunks !== undefined;
    const properties = dataType.properties.filter(isColorable).map(({ sourceName, displayName }) => ({
      name: sourceName,
      label: isCloud && sourceName === 'color' ? 'RGB' : displayName,
    }));
    const size =
      count === undefined
        ? format
        : `${count.toLocaleString('en')} ${isCloud ? 'point' : 'feature'}${count === 1 ? '' : 's'}`;
    const id = this.all.push({ name, source, model, count, scales: new Map() }) - 1;
    return {
      name,
      detail: this.#crs && bounds && !isPlaced(source) ? `${size}, no CRS` : size,
      children,
      layer: {
        id,
        name,
        color: categoryColor(id),
        extent: bounds && [bounds.minX, bounds.minY, bounds.maxX, bounds.maxY],
        properties,
        colorBy: isCloud ? ['color', 'height'].find((own) => dataType.hasProperty(own)) : undefined,
      },
    };
  }
}

/** That of the first source, unless another reaches far beyond it. */
function crsFor(models: readonly Model[]): Crs | undefined {
  // The layers of a file may each have their own.
  const placed = models.flatMap((model) => (model.crs ? model : (model.layers ?? []))).filter(isPlaced);
  const worldwide = placed.find(
    ({ crs, bounds }) => crs?.kind === 'geographic' && bounds && bounds.maxX - bounds.minX > WORLDWIDE_DEGREES,
  );
  return (worldwide ?? placed[0] ?? models[0])?.crs;
}

async function measure(model: Model, signal: AbortSignal | undefined): Promise<Pick<Model, 'bounds' | 'count'>> {
  const bounds = emptyBounds();
  let count = 0;
  for await (const batch of model.batches({ properties: [], signal })) {
    count += batch.length;
    for (const feature of batch) extendBounds(bounds, feature.bounds);
  }
  return { count, bounds: validBounds(bounds) };
}

function isPlaced({ crs }: Model): boolean {
  return crs !== undefined && crs.kind !== 'local';
}

function isColorable({ type, collection }: DataProperty): boolean {
  return !collection && type.isPrimitive && type !== types.bytes && type !== types.shape;
}
