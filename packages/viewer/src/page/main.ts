import MousePosition from 'ol/control/MousePosition.js';
import ScaleLine from 'ol/control/ScaleLine.js';
import Zoom from 'ol/control/Zoom.js';
import {
  buffer,
  containsExtent,
  createEmpty,
  extend,
  getCenter,
  getHeight,
  getIntersection,
  getWidth,
  isEmpty,
} from 'ol/extent.js';
import { defaults as defaultInteractions } from 'ol/interaction/defaults.js';
import TileLayer from 'ol/layer/Tile.js';
import OlMap from 'ol/Map.js';
import Projection from 'ol/proj/Projection.js';
import XYZ from 'ol/source/XYZ.js';
import View from 'ol/View.js';
import type { Extent, MapInfo } from '../protocol.js';
import { ask, find } from './dom.js';
import { acceptFiles } from './drop.js';
import { FeatureCard } from './feature-card.js';
import { leavesOf, listItem } from './layer-list.js';
import { MapLayer, type ViewQuery } from './map-layer.js';
import { TablePanel } from './table-panel.js';

/** Fetched beyond each edge, so that markers and wide lines there are whole. */
const MARGIN_PIXELS = 24;
/** Web Mercator goes on without end towards the poles, but its tiles stop here. */
const BASEMAP_EXTENT = [-20_037_508, -20_037_508, 20_037_508, 20_037_508];
const PADDING = [32, 32, 32, 32];
/** The map zooms in on the feature of a row if that would be smaller than this. */
const VISIBLE_PIXELS = 12;

function createMap(info: MapInfo, layers: readonly MapLayer[]): OlMap {
  const { basemap, units, metersPerUnit } = info;
  const isDegrees = units === 'degrees';
  const projection = basemap
    ? 'EPSG:3857'
    : isDegrees
      ? 'EPSG:4326'
      : new Projection({
          code: 'source',
          units,
          metersPerUnit,
          getPointResolution: (size) => size * (metersPerUnit ?? 1),
        });
  const position = new MousePosition({
    coordinateFormat: (place) => place?.map((value) => value.toFixed(isDegrees ? 5 : 1)).join(', ') ?? '',
    placeholder: '',
    wrapX: false,
  });
  const whole = extentOf(layers, info);
  find('#map').tabIndex = 0;
  return new OlMap({
    target: find('#map'),
    controls: [new Zoom(), position, ...(isDegrees || metersPerUnit ? [new ScaleLine()] : [])],
    interactions: defaultInteractions({ onFocusOnly: false, altShiftDragRotate: false, pinchRotate: false }),
    layers: basemap ? [new TileLayer({ source: new XYZ({ url: basemap }) })] : [],
    view: new View({
      projection,
      multiWorld: true,
      maxResolution: Math.max(getWidth(whole), getHeight(whole), isDegrees ? 360 : basemap ? 4e7 : 0) / 32,
      minResolution: isDegrees ? 1e-9 : 1e-4,
    }),
  });
}

/** A lone point, or no data at all, gets some surroundings. */
function extentOf(layers: readonly MapLayer[], { basemap, units }: MapInfo): number[] {
  const data = layers.reduce((all, { info }) => extend(all, info.extent ?? all), createEmpty());
  const whole = basemap ? getIntersection(data, BASEMAP_EXTENT) : data;
  if (isEmpty(whole)) return [-1, -1, 1, 1];
  return getWidth(whole) + getHeight(whole) ? whole : buffer(whole, units === 'degrees' ? 0.01 : 1000);
}

function statusOf(layers: readonly MapLayer[]): string {
  if (!layers.length) return 'Drop files here to see them.';
  const states = new Set(layers.map((layer) => layer.state));
  if (states.has('loading')) return 'Loading…';
  if (states.has('failed')) return 'A layer could not be read. The list says why.';
  if (states.has('shown')) return '';
  if (layers.every((layer) => !layer.info.extent)) return 'There are no shapes to show.';
  return states.has('empty') ? 'There is nothing in this view.' : 'All layers are switched off.';
}

/** Brings a box into sight, at a size that can be seen, and moves the map no more than that needs. */
function reveal(map: OlMap, box: Extent): void {
  const view = map.getView();
  const inSight = view.calculateExtent(map.getSize());
  const size = Math.max(getWidth(box), getHeight(box));
  const isTooLarge = getWidth(box) > getWidth(inSight) || getHeight(box) > getHeight(inSight);
  if (isTooLarge) view.fit(box, { padding: PADDING });
  else if (size && size < VISIBLE_PIXELS * (view.getResolution() ?? 1)) view.fit(buffer(box, size));
  else if (!containsExtent(inSight, box)) view.setCenter(getCenter(box));
}

async function start(): Promise<void> {
  const info = await ask<MapInfo>('map');
  const layers = info.layers.flatMap(leavesOf).map((leaf) => new MapLayer(leaf));
  const map = createMap(info, layers);
  const view = map.getView();
  const card = new FeatureCard();
  map.addLayer(card.highlight);

  const viewQuery = (margin = MARGIN_PIXELS): ViewQuery => {
    const precision = view.getResolution() ?? 1;
    return { bounds: buffer(view.calculateExtent(map.getSize()), margin * precision) as Extent, precision };
  };
  const showStatus = (): void => find('#status').replaceChildren(statusOf(layers));
  const reload = (some: readonly MapLayer[]): void => {
    for (const layer of some) void layer.load(viewQuery()).then(showStatus);
    showStatus();
  };
  const zoomTo = (some: readonly MapLayer[]): void => view.fit(extentOf(some, info), { padding: PADDING });

  const table = new TablePanel(info.formats, {
    bounds: () => viewQuery(0).bounds,
    reload(layer) {
      card.close();
      reload([layer]);
    },
    async pick(layer, row) {
      await card.openRow(layer, row);
      if (card.picked?.hit.extent) reveal(map, card.picked.hit.extent);
    },
  });
  const pickAt = async (place: readonly number[]): Promise<void> => {
    await card.openAt(layers, viewQuery(), place);
    if (card.picked && table.layer) await table.follow(card.picked.layer, card.picked.hit);
  };
  const showTable = async (layer: MapLayer): Promise<void> => {
    await table.open(layer, true);
    if (card.picked?.layer === layer) await table.follow(layer, card.picked.hit);
  };
  const list = (nodes: MapInfo['layers'], added: readonly MapLayer[]): void => {
    for (const layer of added) map.getLayers().extend([layer.shapes, layer.dots]);
    find('.layers').append(...nodes.map((node) => listItem(node, layers, { reload, zoomTo, showTable })));
    zoomTo(added);
  };

  document.title = [info.layers.map((node) => node.name).join(', '), 'geo view'].filter(Boolean).join(' · ');
  find('#crs').textContent = layers.length ? info.crs : '';
  let shown = '';
  // The first view may or may not count as a move.
  const follow = (): void => {
    const wanted = JSON.stringify([viewQuery(), layers.length]);
    if (wanted !== shown) reload(layers);
    shown = wanted;
  };
  map.on('moveend', follow);
  map.on('singleclick', ({ coordinate }) => void pickAt(coordinate));
  find('#map').addEventListener('keydown', ({ key, target }) => {
    if (key === 'Enter' && target === find('#map')) void pickAt(view.getCenter() ?? []);
  });
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') (find('#feature').hidden ? table : card).close();
  });
  acceptFiles((now) => {
    // The first files decide the map's CRS.
    if (!layers.length) return location.reload();
    const nodes = now.layers.slice(find('.layers').childElementCount);
    const added = nodes.flatMap(leavesOf).map((leaf) => new MapLayer(leaf));
    layers.push(...added);
    list(nodes, added);
    follow();
  });
  list(info.layers, layers);
  follow();
}

start().catch((error: Error) => find('#status').replaceChildren(error.message));
