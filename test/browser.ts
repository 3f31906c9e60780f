// Drives Chromium for the tests that need a browser.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, onTestFinished, test } from 'vitest';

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
