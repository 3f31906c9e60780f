// Drives Chromium for the tests that need a browser.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished, test } from 'vitest';
import { geoBin, serve } from '#testing';

const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((folder) => join(folder, 'chromium'))
    .find(existsSync);
if (!executablePath && process.env.GEO_REQUIRE_CHROMIUM) throw new Error('Chromium is required, but was not found');

const OFFLINE = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
let browser: ReturnType<typeof chromium.launch> | undefined;
afterAll(async () => (await browser)?.close());

/** A test that gets a fresh page, fails on any error in it, and says so when it is skipped. */
export function browserTest(name, body) {
  test(name, async (context) => {
    if (!executablePath) {
      console.warn(`skipped, as Chromium is not installed: ${name}`);
      context.skip('Chromium is not installed');
    }
    browser ??= chromium.launch({ executablePath, args: OFFLINE });
    const page = await (await browser).newPage({ viewport: { width: 1100, height: 700 } });
    onTestFinished(() => page.close());
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await body(page);
    if (errors.length) throw errors[0];
  }, 180_000);
}

/** The files that a guide's `cp` puts into `lib`, with its braces expanded. */
export function copiedBy(guide) {
  return guide
    .match(/^cp (.*) lib$/m)[1]
    .split(' ')
    .flatMap((word) => {
      const [, stem, endings = ''] = word.match(/^([^{]*)(?:\{(.*)\})?$/);
      return endings.split(',').map((ending) => stem + ending);
    });
}

/** Serves a folder, with the types that a browser insists on for modules and style sheets. */
export function serveSite(path) {
  return serve(path(), ({ url }, response) => {
    const [pathname] = url.split('?');
    const type = { js: 'text/javascript', mjs: 'text/javascript', css: 'text/css' }[pathname.split('.').at(-1)];
    return type && response.setHeader('content-type', type).end(readFileSync(path(pathname)));
  });
}

/** Starts `geo view`, and gives its address. */
export async function view(...args) {
  const child = spawn(process.execPath, [geoBin, 'view', '--quiet', ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const [address] = await once(child.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
  return String(address).trim();
}
