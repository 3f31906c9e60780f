// Compares each package's exports with its api.md and its page in docs/api. Fails on a difference or a missing doc comment.
// usage: node tools/checks/api-report.js [--update]      after a build
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { indexOf, NOTICE, sectionsOf } from './api-reference.js';

const packages = fileURLToPath(new URL('../../packages', import.meta.url));
const reference = join(packages, '../docs/api');
const manifestOf = (name) => JSON.parse(readFileSync(join(packages, name, 'package.json'), 'utf8'));
const scratch = mkdtempSync(join(tmpdir(), 'geo-api-'));
const silent = { default: { logLevel: 'none' } };

/** `subpath` and `types` are those of one entry point in the package's `exports`. */
function extract(name, subpath, types, known = '') {
  const projectFolder = join(packages, name);
  const entry = join(projectFolder, types);
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['esnext', 'dom', 'dom.iterable'],
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: join(projectFolder, 'package.json'),
    configObject: {
      projectFolder,
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'temp'),
      },
      docModel: { enabled: true, apiJsonFilePath: join(scratch, 'model.api.json') },
      messages: {
        extractorMessageReporting: { ...silent, 'ae-forgotten-export': { logLevel: 'warning' } },
        tsdocMessageReporting: silent,
      },
    },
  });
  const faults = [];
  Extractor.invoke(config, {
    localBuild: true,
    messageCallback(message) {
      message.handled = true;
      // A further entry point may use the types that the first exports.
      const isForgotten = message.messageId === 'ae-forgotten-export';
      if ((isForgotten && !known.includes(` ${/"(\w+)"/.exec(message.text)[1]} `)) || message.logLevel === 'error')
        faults.push(message.text);
    },
  });
  const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
  for (const [, declaration] of report.matchAll(/^\/\/ @public.*\(undocumented\)\n(.*)/gm))
    faults.push(`no doc comment: ${declaration}`);
  const declarations = /```ts\n(.*)```/s
    .exec(report)[1]
    .replace(/^\s*\/\/.*\n/gm, '')
    // Which of core's entry points a type is taken from is no part of the API.
    .replaceAll("'@geo/core/plugin'", "'@geo/core'")
    .replace(/\n(?=export)/g, '\n\n')
    .trim();
  const [{ members }] = JSON.parse(readFileSync(join(scratch, 'model.api.json'), 'utf8')).members;
  return { faults, title: `@geo/${name}${subpath.slice(1)}`, declarations, members };
}

/** A further entry point is listed by what the first lacks. */
function reportOf(name) {
  const { exports } = manifestOf(name);
  const first = extract(name, '.', exports['.'].types);
  const names = ` ${first.declarations.match(/(?<=^export (?:abstract )?\w+ )\w+/gm).join(' ')} `;
  const further = Object.entries(exports)
    .slice(1)
    .map(([subpath, { types }]) => extract(name, subpath, types, names));
  const split = (declarations) => declarations.split(/\n+(?=export)/);
  const known = new Set(split(first.declarations));
  const fenced = (declarations) => `\`\`\`ts\n${declarations}\n\`\`\`\n`;
  const sections = further.map(({ title, declarations }) => {
    const own = split(declarations).filter((declaration) => !known.has(declaration));
    return `\n## Further exports of ${title}\n\n${fenced(own.join('\n\n'))}`;
  });
  // What has moved to a further entry point is listed there.
  const current = first.members.filter(({ docComment }) => !docComment.includes('@deprecated'));
  const page = [
    `# ${first.title}`,
    `${manifestOf(name).description}. ${NOTICE}`,
    ...sectionsOf(first.title, current),
    ...further.flatMap(({ title, members }) =>
      sectionsOf(
        title,
        members.filter((member) => !current.some((other) => other.name === member.name)),
      ),
    ),
  ];
  return {
    page: `${page.join('\n\n')}\n`,
    faults: [first, ...further].flatMap(({ faults }) => faults),
    text: `# The exports of ${first.title}\n\nMade by \`npm run api\`.\n\n${fenced(first.declarations)}${sections.join('')}`,
  };
}

/** The fault, if a file isn't as it should be. */
function compare(path, text) {
  if (process.argv.includes('--update')) writeFileSync(path, text);
  if (existsSync(path) && readFileSync(path, 'utf8') === text) return [];
  return [`the exports differ from ${relative('.', path)}; if that is meant, run "npm run api"`];
}

try {
  mkdirSync(reference, { recursive: true });
  const index = indexOf(readdirSync(packages).map(manifestOf));
  for (const name of readdirSync(packages)) {
    const { faults, text, page } = reportOf(name);
    faults.push(...compare(join(packages, name, 'api.md'), text), ...compare(join(reference, `${name}.md`), page));
    if (name === 'core') faults.push(...compare(join(reference, 'README.md'), index));
    console.log(`${faults.length ? 'FAIL' : 'ok  '} @geo/${name}${faults.map((fault) => `\n     ${fault}`).join('')}`);
    if (faults.length) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
