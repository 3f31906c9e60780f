import type { AddressInfo } from 'node:net';
import {
  type CrsInput,
  createRegistry,
  GeoError,
  type Model,
  type Registry,
  type ReportOptions,
} from '@geo/core/plugin';
import { Layers } from './layers.js';
import { routesOf } from './routes.js';
import { startServer } from './server.js';
import { Transfers } from './transfers.js';

/** What tile servers draw in. */
const WEB_MERCATOR = 3857;

/** Options of `startViewer`. */
export interface ViewerOptions extends ReportOptions {
  /** The formats that dropped files are read in, and that selections can be downloaded in. */
  readonly registry?: Registry;
  /** By default any free one. */
  readonly port?: number;
  /** The CRS of the map; by default that of the first model. */
  readonly crs?: CrsInput;
  /** The address of map tiles to draw underneath, with `{z}`, `{x}` and `{y}`. It puts the map in Web Mercator. */
  readonly basemap?: string;
  /** Cancels the start, which reads each model that doesn't state its bounds. */
  readonly signal?: AbortSignal;
}

/** A viewer that is running. */
export interface Viewer {
  /** The address to open in a browser. */
  readonly url: string;
  /** Stops serving, and removes what was dropped on the page. The models that it was given stay open. */
  close(): Promise<void>;
}

/** Serves a map and attribute tables of models, on 127.0.0.1 only. The models must allow several reads. */
export async function startViewer(models: readonly Model[], options: ViewerOptions = {}): Promise<Viewer> {
  const { registry = createRegistry([]), port = 0, crs, basemap, ...reporting } = options;
  const refuse = (reason: string): GeoError => new GeoError('invalid-argument', reason);
  if (!(Number.isInteger(port) && port >= 0 && port <= 65_535)) throw refuse(`${port} is no port (--port)`);
  if (basemap !== undefined && !/^https?:\/\/.*\{z\}/.test(basemap))
    throw refuse('basemap (--basemap) takes a tile address such as https://example.com/{z}/{x}/{y}.png');
  if (basemap !== undefined && crs !== undefined)
    throw refuse('a basemap is in Web Mercator, so crs (--crs) does not go with basemap (--basemap)');
  const layers = new Layers(basemap ? WEB_MERCATOR : crs, basemap, reporting);
  await layers.add(models);
  const transfers = new Transfers(registry, reporting);
  const server = await startServer(routesOf(layers, transfers), port, basemap !== undefined);
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.closeAllConnections();
      server.close();
      await layers.close();
      await transfers.close();
    },
  };
}
