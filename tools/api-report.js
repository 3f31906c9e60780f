// Compares each package's exports with the report in its api.md, and fails on a difference or a missing doc comment.
// usage: node tools/api-report.js [--update]      after a build
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const packages = fileURLToPath(new URL('../packages', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'geo-api-'));
const silent = { default: { logLevel: 'none' } };

function extract(name) {
  const projectFolder = join(packages, name);
  const entry = join(projectFolder, 'dist/index.d.ts');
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
      if (message.messageId === 'ae-forgotten-export' || message.logLevel === 'error') faults.push(message.text);
    },
  });
  const report = readFileSync(join(scratch, `${name}.api.md`), 'utf8');
  for (const [, declaration] of report.matchAll(/^\/\/ @public.*\(undocumented\)\n(.*)/gm))
    faults.push(`no doc comment: ${declaration}`);
  const declarations = /```ts\n(.*)```/s
    .exec(report)[1]
    .replace(/^\s*\/\/.*\n/gm, '')
    .replace(/\n(?=export)/g, '\n\n')
    .trim();
  return {
    faults,
    text: `# The exports of @geo/${name}\n\nMade by \`npm run api\`.\n\n\`\`\`ts\n${declarations}\n\`\`\`\n`,
  };
}

try {
  for (const name of readdirSync(packages)) {
    const { faults, text } = extract(name);
    const path = join(packages, name, 'api.md');
    if (process.argv.includes('--update')) writeFileSync(path, text);
    if (!existsSync(path) || readFileSync(path, 'utf8') !== text)
      faults.push('the exports differ from api.md; if that is meant, run "npm run api"');
    console.log(`${faults.length ? 'FAIL' : 'ok  '} @geo/${name}${faults.map((fault) => `\n     ${fault}`).join('')}`);
    if (faults.length) process.exitCode = 1;
  }
} finally {
  rmSync(scratch, { recursive: true });
}
