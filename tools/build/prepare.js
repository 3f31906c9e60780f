// npm runs this when it installs the repository from git. It joins the command with all the packages into dist/,
// since npm can't install workspace dependencies.
import { execSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';

execSync('npm run -s build', { stdio: 'inherit' });
const { build } = await import('esbuild');
rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: { geo: 'packages/cli/bin/geo.js', worker: 'packages/cli/dist/worker.js' },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  // Some dependencies are CommonJS, and look for these.
  banner: {
    js: 'const require = process.getBuiltinModule("node:module").createRequire(import.meta.url), __dirname = import.meta.dirname, __filename = import.meta.filename;',
  },
  logLevel: 'warning',
});
cpSync('packages/cli/dist/viewer', 'dist/viewer', { recursive: true });
