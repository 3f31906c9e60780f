// Tries the packages as users get them: packed, and installed outside the checkout. Also installs the last commit from git.
// usage: node tools/checks/packages.js      after a build
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { startRedis } from './redis.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'geo-packages-'));
const names = readdirSync(join(root, 'packages'));
const manifest = (name) => JSON.parse(readFileSync(join(root, 'packages', name, 'package.json'), 'utf8'));
const tarball = (name) => join(scratch, `geo-${name}-${manifest(name).version}.tgz`);
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name, ...args) => run(root, join(root, 'node_modules/.bin', name), ...args);

async function check(title, work) {
  try {
    await work();
    console.log(`ok   ${title}`);
  } catch (error) {
    console.log(`FAIL ${title}\n${error.stdout ?? ''}${error.message}`);
    process.exitCode = 1;
  }
}

/** A package with the siblings that it says it needs, at any depth. */
function withSiblings(name) {
  const { dependencies, peerDependencies } = manifest(name);
  const siblings = Object.keys({ ...dependencies, ...peerDependencies }).filter((other) => other.startsWith('@geo/'));
  return [...new Set([...siblings.flatMap((other) => withSiblings(other.slice(5))), name])];
}

/** A project beside copies of the fixtures. The overrides keep npm from asking the registry about our names. */
function project(title, dependencies) {
  const folder = join(scratch, title);
  mkdirSync(folder);
  cpSync(join(root, 'fixtures'), folder, { recursive: true });
  const overrides = Object.fromEntries(
    Object.keys(dependencies)
      .filter((name) => name.startsWith('@geo/'))
      .map((name) => [name, `$${name}`]),
  );
  writeFileSync(
    join(folder, 'package.json'),
    JSON.stringify({ private: true, type: 'module', dependencies, overrides }),
  );
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline');
  return folder;
}

/** With nothing of Node's, and with the declarations themselves checked. */
function checkTypes(folder, name) {
  writeFileSync(join(folder, 'user.ts'), `export * from '@geo/${name}';`);
  const flags = '--noEmit --strict --target es2023 --module esnext --moduleResolution bundler user.ts';
  run(folder, join(root, 'node_modules/.bin/tsc'), ...flags.split(' '));
}

async function tryCommand(folder) {
  const geo = join(folder, 'node_modules/.bin/geo');
  assert.match(run(folder, geo, '--version'), /^\d+\./);
  assert.ok(JSON.parse(run(folder, geo, 'info', 'sample.laz', '--json', '--stats')).stats.z.max > 0);
  run(folder, geo, 'convert', 'sample.mif', 'park.zip', '--crs', 'EPSG:28992', '--write', 'encoding=cp850');
  run(folder, geo, 'pyramid', 'countries.shp', 'world/world.mlm');
  run(folder, geo, 'batch', 'countries.shp', 'sample.mif', '--out', 'many', '--to', 'fgb');
  assert.equal(JSON.parse(run(folder, geo, 'info', 'many', '--json')).layers.length, 2);
  const { stderr } = spawnSync(geo, ['worker', '--queue', 'none'], { cwd: folder, encoding: 'utf8' });
  assert.match(stderr, /needs the package @geo\/queue/);
  const viewer = spawn(geo, ['view', 'world/world.mlm', 'sample.gdf', '--quiet'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [address] = await once(viewer.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    for (const path of ['', 'main.js', 'api/scene?layer=0&bounds=0,0,50,50&precision=0.1']) {
      assert.equal((await fetch(String(address).trim() + path)).status, 200, path);
    }
  } finally {
    viewer.kill();
  }
}

try {
  run(root, process.execPath, 'tools/build/pack.js', scratch);
  for (const name of names) {
    await check(`@geo/${name} passes publint and attw`, () => {
      tool('publint', 'run', tarball(name), '--strict');
      tool('attw', tarball(name), '--profile', 'esm-only', '--no-definitely-typed');
    });
    await check(`@geo/${name} installs with only what it needs, and runs`, async () => {
      const needed = withSiblings(name);
      const folder = project(
        name,
        Object.fromEntries(needed.map((other) => [`@geo/${other}`, `file:${tarball(other)}`])),
      );
      const installed = Object.keys(JSON.parse(readFileSync(join(folder, 'package-lock.json'), 'utf8')).packages);
      assert.deepEqual(
        installed.filter((path) => path.includes('@geo/')).sort(),
        needed.map((other) => `node_modules/@geo/${other}`).sort(),
      );
      checkTypes(folder, name);
      if (name === 'cli') return tryCommand(folder);
      if (name !== 'tiling') assert.deepEqual(needed, [...new Set(['core', name])]);
      const [, example] = /^```m?js\n(.*?)^```/ms.exec(
        readFileSync(join(folder, `node_modules/@geo/${name}/README.md`), 'utf8'),
      );
      writeFileSync(join(folder, 'example.js'), example);
      const redis = name === 'queue' ? await startRedis(folder) : undefined;
      try {
        execFileSync(process.execPath, ['example.js'], { cwd: folder, env: { ...process.env, QUEUE: redis?.address } });
      } finally {
        redis?.stop();
      }
    });
  }
  await check('the command installs from git, and runs', () =>
    tryCommand(project('git', { geo: `git+${pathToFileURL(root)}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}` })),
  );
} finally {
  rmSync(scratch, { recursive: true });
}
