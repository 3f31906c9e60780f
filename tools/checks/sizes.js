// Holds what an application loads up front, gzipped, to a budget. What loads on demand is shown but not limited.
// usage: node tools/checks/sizes.js      after a build
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** The import, its package, and its budget in kB. */
const BUDGETS = [
  ['openShp', 'shp', 33],
  ['openGeoJson', 'geojson', 39],
  ['writeGeoJson', 'geojson', 33],
  ['openMif', 'mif', 49],
  ['openLas', 'las', 49],
  ['openGdf', 'gdf', 55],
  ['writeSvg', 'svg', 44],
];

for (const [name, from, budget] of BUDGETS) {
  const { outputFiles, metafile, warnings } = await build({
    stdin: {
      contents: `export { ${name} } from '@geo/${from}';`,
      resolveDir: fileURLToPath(new URL('../../packages/cli', import.meta.url)),
    },
    outdir: 'bundle',
    bundle: true,
    splitting: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const upFront = new Set(['bundle/stdin.js']);
  for (const path of upFront) {
    for (const { kind, path: imported } of metafile.outputs[path].imports)
      if (kind === 'import-statement') upFront.add(imported);
  }
  const kilobytes = (files) => files.reduce((sum, file) => sum + gzipSync(file.contents).length, 0) / 1000;
  const size = kilobytes(
    outputFiles.filter((file) => [...upFront].some((path) => file.path.replaceAll('\\', '/').endsWith(path))),
  );
  const holds = size < budget && !warnings.length;
  console.log(
    `${holds ? 'ok  ' : 'OVER'} ${name}: ${size.toFixed(1)} kB up front (budget ${budget}), ${(kilobytes(outputFiles) - size).toFixed(0)} kB on demand`,
  );
  if (!holds) process.exitCode = 1;
}
