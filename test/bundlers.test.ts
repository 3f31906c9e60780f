import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect } from 'vitest';
import { fixture, geo, root, scratch, serve } from '#testing';
import { read } from './app/read.js';
import { browserTest } from './browser.js';

/** Each as it comes, with no configuration. */
const BUNDLERS = {
  Vite: (path) => execFileSync(join(root, 'node_modules/.bin/vite'), ['build'], { cwd: path(), stdio: 'pipe' }),
  async esbuild(path) {
    const { warnings } = await build({
      entryPoints: [path('main.js'), path('worker.js')],
      outdir: path('dist'),
      bundle: true,
      splitting: true,
      format: 'esm',
    });
    expect(warnings).toEqual([]);
    cpSync(path('index.html'), path('dist/index.html'));
  },
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  browserTest(`bundled by ${name}, a page and a worker read what Node reads`, async (page) => {
    const path = scratch();
    cpSync(join(root, 'test/app'), path(), { recursive: true });
    mkdirSync(path('node_modules'));
    symlinkSync(join(root, 'packages'), path('node_modules/@geo'));
    await bundle(path);
    const data = (file) => path(`dist/data/${file}`);
    cpSync(fixture(''), data(''), { recursive: true });
    geo(['convert', data('countries.shp'), data('countries.zip')]);
    await page.goto(`${(await serve(path('dist'))).url}/index.html`);

    for (const files of [
      ['countries.zip'],
      ['sample.mif', 'sample.mid'],
      ['sample.laz'],
      ['sample.gdf'],
      ['countries.shp', 'countries.dbf', 'countries.prj'],
    ]) {
      const expected = await read(data(files[0]));
      expect(expected.count).toBeGreaterThan(1);
      await page.setInputFiles('input', files.map(data));
      expect(await page.evaluate(() => window.readTwice()), files[0]).toEqual([expected, expected]);
      expect(await page.evaluate((url) => window.readTwice(url), `/data/${files[0]}`), files[0]).toEqual([
        expected,
        expected,
      ]);
    }
  });
}
