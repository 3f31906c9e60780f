// Runs the examples in the manual against the built packages: every `js` block, named `ts` block, and the commands in `console` blocks.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { fixture, root, scratch } from '#testing';

const packages = readdirSync(join(root, 'packages'));
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
  ...packages.map((name) => `packages/${name}/README.md`),
].filter((page) => existsSync(join(root, page)));

const installed = process.env.GEO_INSTALLED ?? join(root, 'packages');

/** The promised lines from the first that wasn't printed, as a whole line, after the one before it. */
function unmet(promised, printed) {
  const lines = printed.split('\n').map((line) => line.trimEnd());
  let at = -1;
  const first = promised.findIndex((line) => {
    at = lines.indexOf(line, at + 1);
    return at < 0;
  });
  return first < 0 ? [] : promised.slice(first);
}

test('values that are swapped, repeated too seldom or only parts of a line are noticed', () => {
  expect([unmet(['1', '2'], '1\nx\n2\n'), unmet(['1', '2'], '2\n1\n')]).toEqual([[], ['2']]);
  expect([unmet(['1', '1'], '1\n'), unmet(['17'], '177\n')]).toEqual([['1'], ['17']]);
});

const TYPE_CHECK = '--noEmit --strict --skipLibCheck --target es2023 --module nodenext'.split(' ');

/** A folder with the fixtures, the packages, `geo`, and the blocks of the page that start with a file's name. */
function workplace(blocks) {
  const path = scratch();
  cpSync(fixture(''), path(), { recursive: true });
  mkdirSync(path('node_modules/.bin'), { recursive: true });
  symlinkSync(installed, path('node_modules/@geo'));
  symlinkSync(join(installed, 'cli/bin/geo.js'), path('node_modules/.bin/geo'));
  writeFileSync(path('package.json'), '{"type": "module"}');
  for (const { code } of blocks) {
    const name = /^\/\/ (\S+\.mjs)\n/.exec(code)?.[1];
    if (name) writeFileSync(path(name), code);
    const typed = /^\/\/ (\S+)\.mts\n/.exec(code)?.[1];
    if (typed) writeFileSync(path(`${typed}.mts`), code);
    if (typed) writeFileSync(path(`${typed}.mjs`), transformSync(code, { loader: 'ts' }).code);
  }
  const env = { ...process.env, PATH: `${path('node_modules/.bin')}:${process.env.PATH}` };
  return (program, ...args) => spawnSync(program, args, { cwd: path(), env, encoding: 'utf8' });
}

describe.each(pages)('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = [...text.matchAll(/^```(js|console|ts(?=\n\/\/ \S+\.mts))\n(.*?)^```/gms)].map(
    ([, language, code]) => ({ language, code }),
  );

  test.each(blocks)('example %# runs and prints what it says', ({ language, code }) => {
    const run = workplace(blocks);
    if (language === 'ts') {
      const name = code.slice(3, code.indexOf('\n'));
      const checked = run(join(root, 'node_modules/.bin/tsc'), ...TYPE_CHECK, name);
      expect(checked.status, checked.stdout).toBe(0);
    }
    const commands = code.match(/(?<=^\$ ).*/gm) ?? [];
    const script = language === 'ts' ? transformSync(code, { loader: 'ts' }).code : code;
    const { status, stdout, stderr } =
      language === 'console'
        ? run('bash', '-ec', ['exec 2>&1', ...commands].join('\n'))
        : run('node', '--input-type=module', '-e', script);
    expect(status, stdout + stderr).toBe(0);
    const promised =
      language !== 'console'
        ? (code.match(/(?<=\/\/ → ).*/g) ?? [])
        : code.split('\n').filter((line) => !/^(\$ |\.\.\.|$)/.test(line));
    expect(unmet(promised, stdout), stdout).toEqual([]);
  });

  test('links lead somewhere', () => {
    const targets = [...text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) =>
      join(root, dirname(page), target),
    );
    expect(targets.filter((target) => !existsSync(target))).toEqual([]);
  });
});
