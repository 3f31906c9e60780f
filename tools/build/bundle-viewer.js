// Builds the page of `geo view`, with OpenLayers inside it, into dist/site of the current folder.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const viewer = fileURLToPath(new URL('../../packages/viewer', import.meta.url));
const licence = readFileSync(join(viewer, 'node_modules/ol/LICENSE.md'), 'utf8');
await build({
  entryPoints: ['index.html', 'main.ts', 'main.css'].map((name) => join(viewer, 'src/page', name)),
  outdir: 'dist/site',
  loader: { '.html': 'copy' },
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  footer: { js: `/*! This file includes OpenLayers.\n\n${licence}*/` },
  logLevel: 'warning',
});
