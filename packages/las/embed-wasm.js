// Makes a module of laz-perf's WebAssembly. Every bundler carries a module along; none does so for a .wasm file unasked.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { version, homepage } = require('laz-perf/package.json');
const wasm = readFileSync(require.resolve('laz-perf/lib/laz-perf.wasm'), 'base64');
const notice = `/*! laz-perf ${version}, unchanged: ${homepage}, Apache License 2.0 */`;
writeFileSync(new URL('dist/laz-perf.js', import.meta.url), `${notice}\nexport const wasm = '${wasm}';\n`);
