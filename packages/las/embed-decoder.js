// Makes a module of laz-perf's WebAssembly and the worker's script. Every bundler carries a module along; none does
// so for other files unasked.
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);
const { version, homepage } = require('laz-perf/package.json');
const wasm = readFileSync(require.resolve('laz-perf/lib/laz-perf.wasm'), 'base64');
const { output } = await build({
  input: 'dist/laz/worker.js',
  write: false,
  output: { format: 'iife', name: 'worker', comments: false },
});
const workerScript = `${output[0].code}\nworker.serve(process.getBuiltinModule('node:worker_threads'));`;
writeFileSync(
  'dist/laz-perf.js',
  `/*! laz-perf ${version}, unchanged: ${homepage}, Apache License 2.0 */
export const wasm = '${wasm}';
export const workerScript = ${JSON.stringify(workerScript)};
`,
);
