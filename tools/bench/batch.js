// Times batches of many small shapefiles: on threads, on a queue, and by ogr2ogr under xargs. Prints a Markdown table.
// usage: node tools/bench/batch.js [--runs N] [--files N]      after a build; needs GDAL and redis-server
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { load, select } from '../../packages/core/dist/node/index.js';
import { openShp, writeShp } from '../../packages/shp/dist/node/index.js';
import { startRedis } from '../checks/redis.js';

const { values: flags } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, files: { type: 'string', default: '1000' } },
});
const [runs, files] = [Number(flags.runs), Number(flags.files)];
const inProject = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
const geo = inProject('packages/cli/bin/geo.js');
const folder = mkdtempSync(join(tmpdir(), 'geo-bench-batch-'));
// Extra certificates slow every start of Node, and no job needs them.
const options = { cwd: folder, env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined } };

/** Each file has the countries in another window of the world. */
async function writeSources() {
  const countries = await load(await openShp(inProject('fixtures/countries.shp')));
  for (let k = 0; k < files; k++) {
    const minX = -100 + (k % 200);
    const bounds = { minX, minY: -40, maxX: minX + 30, maxY: 60 };
    await writeShp(select(countries, { bounds }), join(folder, `in/${k}.shp`));
  }
}

function time(program, ...args) {
  rmSync(join(folder, 'out'), { recursive: true, force: true });
  mkdirSync(join(folder, 'out'));
  const started = performance.now();
  execFileSync(program, args, options);
  const seconds = (performance.now() - started) / 1000;
  assert.equal(readdirSync(join(folder, 'out')).filter((name) => name.endsWith('.geojson')).length, files);
  return seconds;
}

const batch = (...more) => time('node', geo, 'batch', 'in', '--out', 'out', '--to', 'geojson', '--quiet', ...more);
const ogr2ogr = (jobs) => time('sh', '-c', `seq 0 ${files - 1} | xargs -P ${jobs} -I N ogr2ogr out/N.geojson in/N.shp`);

/** The workers are new for each run, as the threads of a batch are, but their start isn't timed. */
async function onQueue({ address }, count) {
  const workers = Array.from({ length: count }, () =>
    spawn('node', [geo, 'worker', '--queue', address, '--jobs', '1'], options),
  );
  try {
    await Promise.all(workers.map(({ stderr }) => once(stderr, 'data')));
    // Nobody reads what they say while the batch runs, and a full pipe would stop them.
    for (const { stderr } of workers) stderr.destroy();
    return batch('--queue', address);
  } finally {
    for (const worker of workers) worker.kill();
    await Promise.all(workers.map((worker) => once(worker, 'exit')));
  }
}

const redis = await startRedis(folder);
try {
  await writeSources();
  const ways = [1, 2].flatMap((jobs) => [
    [`\`ogr2ogr\` under \`xargs -P ${jobs}\``, () => ogr2ogr(jobs)],
    [`\`geo batch --jobs ${jobs}\``, () => batch('--jobs', String(jobs))],
    [`\`geo batch --queue\`, ${jobs} × \`geo worker --jobs 1\``, () => onQueue(redis, jobs)],
  ]);
  const times = ways.map(() => []);
  for (let run = 0; run < runs; run++) for (const [k, [, way]] of ways.entries()) times[k].push(await way());
  const medians = times.map((some) => some.sort((a, b) => a - b)[runs >> 1]);
  console.log(`| ${files} shapefiles to GeoJSON | Time | Files a second | Speed |\n|---|---|---|---|`);
  for (const [k, seconds] of medians.entries()) {
    const speed = (medians[k - (k % 3)] / seconds).toPrecision(2);
    console.log(`| ${ways[k][0]} | ${seconds.toFixed(1)} s | ${Math.round(files / seconds)} | ${speed}× |`);
  }
} finally {
  redis.stop();
  rmSync(folder, { recursive: true });
}
