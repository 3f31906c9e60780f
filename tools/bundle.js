// Joins the modules of the package in the current folder into a few files for Node, which takes about a millisecond
// to load each. What the source imports on demand stays a file of its own. Bundlers get the separate modules instead,
// of which they can leave out more.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';

const { node, default: plain } = JSON.parse(readFileSync('package.json', 'utf8')).exports['.'];
const outdir = dirname(node ?? plain);
const bundled = () =>
  readdirSync(outdir)
    .filter((name) => /\.js(\.map)?$/.test(name))
    .map((name) => join(outdir, name));

mkdirSync(outdir, { recursive: true });
for (const path of bundled()) rmSync(path);
await build({
  entryPoints: ['src/index.ts'],
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  packages: 'external',
  plugins: [
    {
      name: 'subpath imports',
      setup: ({ onResolve }) =>
        onResolve({ filter: /^#/ }, ({ path }) =>
          path === '#platform' ? { path: resolve('src/io/node.ts') } : { external: true },
        ),
    },
  ],
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});

// esbuild also imports chunks for their side effects alone. They have none, so loading them would only cost time.
for (const path of bundled())
  writeFileSync(path, readFileSync(path, 'utf8').replace(/^import "\.\/chunk-\w+\.js";$/gm, ''));
