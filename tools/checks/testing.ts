// What the tests of all packages share. They import it as '#testing'.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFeature, GeoError, parseCrs, VectorModel } from '@geo/core';
import fc from 'fast-check';
import { onTestFinished, test } from 'vitest';

fc.configureGlobal({ seed: 2026, numRuns: 100 });

export { fc };

export const root = fileURLToPath(new URL('../..', import.meta.url));
export const geoBin = join(root, 'packages/cli/bin/geo.js');
export const fixture = (name) => join(root, 'fixtures', name);

/** A folder that goes when the test ends. Returns a function that names files in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'geo-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return (name = '') => join(folder, name);
}

const hasGdal = spawnSync('ogr2ogr', ['--version']).status === 0;
if (!hasGdal && process.env.GEO_REQUIRE_GDAL) throw new Error('GDAL is required, but ogr2ogr was not found');

/** A test that needs GDAL's programs, and says so when it is skipped. */
export function gdalTest(name, body) {
  test(name, (context) => {
    if (hasGdal) return body();
    console.warn(`skipped, as GDAL is not installed: ${name}`);
    return context.skip('GDAL is not installed');
  });
}

/** The system's own Python is the one that has GDAL's modules. */
export const PYTHON = existsSync('/usr/bin/python3') ? '/usr/bin/python3' : 'python3';

export function gdal(program, args, input = '') {
  return execFileSync(program, args, { input, encoding: 'utf8', stdio: 'pipe', maxBuffer: 1 << 28 });
}

/** A file as GDAL reads it, as a GeoJSON object. */
export function readWithGdal(path, ...args) {
  return JSON.parse(gdal('ogr2ogr', ['-f', 'GeoJSON', '-lco', 'SIGNIFICANT_FIGURES=17', '/vsistdout/', path, ...args]));
}

/** Runs the built command line. */
export function geo(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [geoBin, ...args], {
    encoding: 'utf8',
    maxBuffer: 1 << 28,
    ...options,
  });
  return { status, stdout, stderr };
}

/** All features of a model, or of one that is being opened, which is then closed. */
export async function all(model, query = undefined) {
  const opened = await model;
  const features = [];
  try {
    for await (const feature of opened.features(query)) features.push(feature);
  } finally {
    if (opened !== model) await opened.close();
  }
  return features;
}

/** The `GeoError` that a promise or a function fails with. Anything else fails the test. */
export async function failure(work) {
  try {
    await (typeof work === 'function' ? work() : work);
  } catch (error) {
    if (error instanceof GeoError) return error;
    throw error;
  }
  throw new Error('expected a GeoError, but all went well');
}

/** Options that collect warnings; `codes()` gives their distinct kinds. */
export function warningLog() {
  const warnings = [];
  // Not enumerable, so that they aren't taken for options.
  return Object.defineProperties(
    { onWarning: (warning) => warnings.push(warning) },
    { warnings: { value: warnings }, codes: { value: () => [...new Set(warnings.map(({ code }) => code))] } },
  );
}

export const point = (x, y, more = {}) => ({ kind: 'point', x, y, ...more });

function paths(kind, parts) {
  let end = 0;
  const ends = parts.map((part) => {
    end += part.length / 2;
    return end;
  });
  return { kind, coords: Float64Array.from(parts.flat()), ...(parts.length > 1 && { ends }) };
}

/** Each part or ring is a flat list of x and y. */
export const line = (...parts) => paths('line', parts);
export const polygon = (...rings) => paths('polygon', rings);
/** A closed, counter-clockwise ring. */
export const square = (x, y, size) => [x, y, x + size, y, x + size, y + size, x, y + size, x, y];
export const box = (minX, minY, maxX, maxY) => ({ minX, minY, maxX, maxY });

/** A model in memory of features, or of what `createFeature` takes. */
export async function modelOf(features, crs = undefined) {
  const elements = features.map((feature) => ('get' in feature ? feature : createFeature(feature)));
  return new VectorModel({ elements, crs: crs === undefined ? undefined : await parseCrs(crs) });
}

/**
 * Serves a folder on loopback, with ranges, until the test ends. `intercept` may answer a request itself by
 * returning true. `sent` counts the bytes of files.
 */
export async function serve(folder, intercept = undefined) {
  const state = { url: '', sent: 0, requests: [] };
  const server = createServer((request, response) => {
    state.requests.push(request);
    if (intercept?.(request, response)) return;
    const path = join(folder, decodeURIComponent(new URL(request.url, state.url).pathname));
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return void response.writeHead(404).end();
    const bytes = readFileSync(path);
    const [, first, last] = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? '')?.map(Number) ?? [];
    if (first >= bytes.length) return void response.writeHead(416).end();
    const body = first === undefined ? bytes : bytes.subarray(first, last + 1);
    const type = { '.html': 'text/html', '.js': 'text/javascript', '.wasm': 'application/wasm' }[extname(path)];
    response
      .setHeader('content-type', type ?? 'application/octet-stream')
      .setHeader('etag', `"${statSync(path).mtimeMs}"`);
    if (first !== undefined)
      response.setHeader('content-range', `bytes ${first}-${first + body.length - 1}/${bytes.length}`);
    state.sent += body.length;
    response.writeHead(first === undefined ? 200 : 206).end(body);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  state.url = `http://127.0.0.1:${server.address().port}`;
  return state;
}
