import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { GeoError } from '@geo/core/plugin';

/** All the files that are served, by path. They lie beside the built module. */
const PAGE = new Map([
  ['/', ['index.html', 'text/html']],
  ['/main.js', ['main.js', 'text/javascript']],
  ['/main.css', ['main.css', 'text/css']],
]);
const STATUS_BY_CODE: Record<string, number> = { 'invalid-argument': 400, 'not-found': 404 };

export interface Call {
  readonly query: URLSearchParams;
  /** Cancelled when the page no longer waits for the answer. */
  readonly signal: AbortSignal;
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
}

/** By method and path, as in `GET /api/map`. What one returns is sent as JSON, unless it has answered itself. */
export type Routes = ReadonlyMap<string, (call: Call) => unknown>;

/** Serves the page and what it asks, to this machine alone. */
export async function startServer(routes: Routes, port: number, showsBasemap: boolean): Promise<Server> {
  const policy = `default-src 'self'; img-src 'self' data: ${showsBasemap ? 'http: https:' : ''}; frame-ancestors 'none'`;
  const server = createServer((request, response) => {
    response.setHeader('content-security-policy', policy);
    response.setHeader('x-content-type-options', 'nosniff').setHeader('cache-control', 'no-store');
    answer(routes, request, response).catch(({ code, message }: GeoError) => {
      if (response.headersSent) response.destroy();
      else send(response, STATUS_BY_CODE[code] ?? 500, 'text/plain', message);
    });
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', (cause: NodeJS.ErrnoException) => {
      const reason = cause.code === 'EADDRINUSE' ? 'it is in use; choose another with --port' : cause.message;
      reject(new GeoError('io', `can't listen on port ${port}: ${reason}`, { cause }));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  return server;
}

async function answer(routes: Routes, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { host = '', origin, 'sec-fetch-site': site } = request.headers;
  // Another site's page can reach this port under a name of its own, or have the browser ask for it.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(host))
    return send(response, 403, 'text/plain', 'This server answers only to localhost.');
  const [, path, search] = /^([^?]*)\??(.*)/s.exec(request.url ?? '') ?? [];
  const [file, type] = (request.method === 'GET' && PAGE.get(path)) || [];
  if (file && type) return send(response, 200, type, await readFile(new URL(`./site/${file}`, import.meta.url)));
  if (site === 'cross-site' || site === 'same-site' || (origin !== undefined && origin !== `http://${host}`))
    return send(response, 403, 'text/plain', 'Only the viewer may ask.');
  const route = routes.get(`${request.method} ${path}`);
  if (!route) return send(response, request.method === 'GET' ? 404 : 405, 'text/plain', 'There is nothing here.');
  const stale = new AbortController();
  response.on('close', () => stale.abort());
  const result = await route({ query: new URLSearchParams(search), signal: stale.signal, request, response });
  if (!response.headersSent) send(response, 200, 'application/json', JSON.stringify(result ?? null));
}

function send(response: ServerResponse, status: number, type: string, body: string | Uint8Array): void {
  response.writeHead(status, { 'content-type': `${type}; charset=utf-8` }).end(body);
}
