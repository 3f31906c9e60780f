// Joins the modules of the package in the current folder into a few files for Node, which takes about a millisecond
// to load each. What the source imports on demand stays a file of its own. Bundlers get the separate modules instead,
// of which they can leave out more.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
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

// An index of named exports makes esbuild load up front every module that an application uses at all, even one that
// it uses only on demand. One of `export *` doesn't, so each list of names moves into a small module of its own.
if (node) {
  const index = readFileSync(plain, 'utf8').replace(/^(export \{[^}]*\} from )'(.*)\.js';$/gm, (_, names, path) => {
    writeFileSync(join(dirname(plain), `${path}.exports.js`), `${names}'./${basename(path)}.js';\n`);
    return `export * from '${path}.exports.js';`;
  });
  writeFileSync(plain, index);
}
