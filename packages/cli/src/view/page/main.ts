import MousePosition from 'ol/control/MousePosition.js';
import ScaleLine from 'ol/control/ScaleLine.js';
import Zoom from 'ol/control/Zoom.js';
import { buffer, createEmpty, extend, getHeight, getIntersection, getWidth, isEmpty } from 'ol/extent.js';
import { defaults as defaultInteractions } from 'ol/interaction/defaults.js';
import TileLayer from 'ol/layer/Tile.js';
import OlMap from 'ol/Map.js';
import Projection from 'ol/proj/Projection.js';
import XYZ from 'ol/source/XYZ.js';
import View from 'ol/View.js';
import type { Extent, MapInfo } from '../protocol.js';
import { ask, find } from './dom.js';
import { FeatureCard } from './feature-card.js';
import { leavesOf, listItem } from './layer-list.js';
import { MapLayer, type ViewQuery } from './map-layer.js';

/** Fetched beyond each edge, so that markers and wide lines there are whole. */
const MARGIN_PIXELS = 24;
/** Web Mercator goes on without end towards the poles, but its tiles stop here. */
const BASEMAP_EXTENT = [-20_037_508, -20_037_508, 20_037_508, 20_037_508];
const PADDING = [32, 32, 32, 32];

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
    layers: [
      ...(basemap ? [new TileLayer({ source: new XYZ({ url: basemap }) })] : []),
      ...layers.flatMap((layer) => [layer.shapes, layer.dots]),
    ],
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
  const states = new Set(layers.map((layer) => layer.state));
  if (states.has('loading')) return 'Loading…';
  if (states.has('failed')) return 'A layer could not be read. The list says why.';
  if (states.has('shown')) return '';
  if (layers.every((layer) => !layer.info.extent)) return 'There are no shapes to show.';
  return states.has('empty') ? 'There is nothing in this view.' : 'All layers are switched off.';
}

async function start(): Promise<void> {
  const info = await ask<MapInfo>('map');
  const layers = info.layers.flatMap(leavesOf).map((leaf) => new MapLayer(leaf));
  const map = createMap(info, layers);
  const view = map.getView();
  const card = new FeatureCard();
  map.addLayer(card.highlight);

  const viewQuery = (): ViewQuery => {
    const precision = view.getResolution() ?? 1;
    return { bounds: buffer(view.calculateExtent(map.getSize()), MARGIN_PIXELS * precision) as Extent, precision };
  };
  const showStatus = (): void => find('#status').replaceChildren(statusOf(layers));
  const reload = (some: readonly MapLayer[]): void => {
    for (const layer of some) void layer.load(viewQuery()).then(showStatus);
    showStatus();
  };
  const zoomTo = (some: readonly MapLayer[]): void => view.fit(extentOf(some, info), { padding: PADDING });

  document.title = `${info.layers.map((node) => node.name).join(', ')} · geo view`;
  find('#crs').textContent = info.crs;
  find('.layers').append(...info.layers.map((node) => listItem(node, layers, { reload, zoomTo })));
  let shown = '';
  // The first view may or may not count as a move.
  const follow = (): void => {
    const wanted = JSON.stringify(viewQuery());
    if (wanted !== shown) reload(layers);
    shown = wanted;
  };
  map.on('moveend', follow);
  map.on('singleclick', ({ coordinate }) => void card.open(layers, viewQuery(), coordinate));
  find('#map').addEventListener('keydown', ({ key, target }) => {
    if (key === 'Enter' && target === find('#map')) void card.open(layers, viewQuery(), view.getCenter() ?? []);
  });
  zoomTo(layers);
  follow();
}

start().catch((error: Error) => find('#status').replaceChildren(error.message));
