// Joins the modules of the package in the current folder into a few files, since Node takes about a millisecond
// to load each. What the source imports on demand stays a file of its own. Arguments are further entry points.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

for (const name of existsSync('dist') ? readdirSync('dist') : []) {
  if (/\.js(\.map)?$/.test(name)) rmSync(`dist/${name}`);
}
await build({
  entryPoints: ['src/index.ts', ...process.argv.slice(2)],
  outbase: 'src',
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'neutral',
  target: 'es2022',
  packages: 'external',
  external: ['#*'],
  sourcemap: true,
  sourcesContent: false,
  logLevel: 'warning',
});

// esbuild also imports chunks for their side effects alone. They have none, and users' bundlers would warn of that.
for (const name of readdirSync('dist').filter((file) => file.endsWith('.js'))) {
  writeFileSync(`dist/${name}`, readFileSync(`dist/${name}`, 'utf8').replace(/^import "\.\/chunk-\w+\.js";$/gm, ''));
}
