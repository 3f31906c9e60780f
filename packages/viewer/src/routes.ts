import { type Bounds, GeoError, parseWhere } from '@geo/core/plugin';
import { cloudScene } from './cloud-scene.js';
import type { View } from './figures.js';
import { hitOfRow, identify } from './identify.js';
import type { Layer, Layers } from './layers.js';
import type { MapInfo } from './protocol.js';
import { featureScene } from './scene.js';
import type { Call, Routes } from './server.js';
import { Table } from './table.js';
import type { Transfers } from './transfers.js';

const refuse = (reason: string): GeoError => new GeoError('invalid-argument', reason);

/** What the page can ask. protocol.ts has the answers. */
export function routesOf(layers: Layers, transfers: Transfers): Routes {
  const map = (): MapInfo => ({ ...layers.info, formats: transfers.formats });

  /** The layer that a call is about, and its condition, checked. */
  function selectionOf({ query }: Call): { layer: Layer; where: string | undefined } {
    const layer = layers.all[numbers(query, 'layer', 1)[0]];
    if (!layer) throw new GeoError('not-found', 'there is no such layer');
    const where = query.get('where')?.trim() || undefined;
    if (where) parseWhere(where, layer.model.descriptor.dataType);
    return { layer, where };
  }

  function tableOf(call: Call): Table {
    const { layer, where } = selectionOf(call);
    if (layer.table && layer.table.where === where) return layer.table;
    void layer.table?.close();
    layer.table = new Table(layer.model, where, where ? undefined : layer.count);
    return layer.table;
  }

  function scene(call: Call): unknown {
    const { layer, where } = selectionOf(call);
    const colorBy = call.query.get('colorBy') ?? undefined;
    if (colorBy !== undefined && !layer.model.descriptor.dataType.hasProperty(colorBy))
      throw refuse('colorBy names no property');
    return (layer.model.chunks ? cloudScene : featureScene)(layer, viewOf(call.query, where), colorBy, call.signal);
  }

  function hit(call: Call): unknown {
    const { layer, where } = selectionOf(call);
    const [x, y] = numbers(call.query, 'at', 2);
    return identify(layer, viewOf(call.query, where), x, y, call.signal);
  }

  async function row(call: Call): Promise<unknown> {
    const stored = await tableOf(call).row(numbers(call.query, 'row', 1)[0], call.signal);
    return stored && hitOfRow(selectionOf(call).layer, stored, call.signal);
  }

  async function download(call: Call): Promise<unknown> {
    const { layer, where } = selectionOf(call);
    const bounds = call.query.has('bounds') ? await layers.inSourceCrs(layer, boundsOf(call.query)) : undefined;
    return transfers.write(layer, { where, bounds }, call.query.get('format') ?? '', call.signal);
  }

  async function openDropped({ query }: Call): Promise<MapInfo> {
    await layers.add(await transfers.open(query.get('drop') ?? ''));
    return map();
  }

  return new Map<string, (call: Call) => unknown>([
    ['GET /api/map', map],
    ['GET /api/scene', scene],
    ['GET /api/identify', hit],
    ['GET /api/rows', (call) => tableOf(call).page(numbers(call.query, 'page', 1)[0], call.signal)],
    ['GET /api/row', row],
    [
      'GET /api/find',
      (call) => tableOf(call).find(numbers(call.query, 'key', 1)[0], boundsOf(call.query), call.signal),
    ],
    ['POST /api/download', download],
    ['GET /api/file', ({ query, response }) => transfers.send(query.get('id') ?? '', response)],
    [
      'PUT /api/upload',
      ({ query, request }) => transfers.receive(query.get('drop') ?? '', query.get('name') ?? '', request),
    ],
    ['POST /api/open', openDropped],
  ]);
}

function numbers(query: URLSearchParams, name: string, count: number): number[] {
  const values = query.get(name)?.split(',').map(Number) ?? [];
  if (values.length === count && values.every(Number.isFinite)) return values;
  throw refuse(`${name} must be ${count} number${count > 1 ? 's' : ''}`);
}

function boundsOf(query: URLSearchParams): Bounds {
  const [minX, minY, maxX, maxY] = numbers(query, 'bounds', 4);
  return { minX, minY, maxX, maxY };
}

function viewOf(query: URLSearchParams, where: string | undefined): View {
  const [bounds, [precision]] = [boundsOf(query), numbers(query, 'precision', 1)];
  if (!(bounds.minX < bounds.maxX && bounds.minY < bounds.maxY && precision > 0)) throw refuse('the view is empty');
  return { bounds, precision, where };
}
