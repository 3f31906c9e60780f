import { didYouMean, type GeoError, printable } from '@geo/core/plugin';
import { Arguments, usageError } from './arguments.js';
import { type Command, commandHelp, flagsOf, generalHelp, usage } from './command.js';
import { batch, worker } from './commands/batch.js';
import { convert } from './commands/convert.js';
import { formats } from './commands/formats.js';
import { info } from './commands/info.js';
import { pyramid } from './commands/pyramid.js';
import { tile } from './commands/tile.js';
import { view } from './commands/view.js';
import { FLAGS, type FlagName } from './flags.js';
import { Session } from './session.js';
import { print } from './stdout.js';
import { complain } from './terminal.js';

const COMMANDS: readonly Command[] = [info, convert, batch, worker, tile, pyramid, view, formats];
const EXIT = { success: 0, failure: 1, usage: 2 };
/** By signal, the exit code that shells expect. */
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };
/** The first signal lets the command clean up, and a later one ends it. One this soon is npm passing on the first. */
const ECHO_MS = 500;

/** Runs the `geo` command with the words after its name, and gives its exit code. */
export async function main(words: readonly string[]): Promise<number> {
  const interruption = new AbortController();
  let firstAt = Infinity;
  const interrupt = (code: number): void => {
    if (performance.now() - firstAt > ECHO_MS) process.exit(code);
    firstAt = Math.min(firstAt, performance.now());
    interruption.abort(code);
  };
  const listeners = Object.entries(SIGNALS).map(([name, code]) => [name, () => interrupt(code)] as const);
  for (const [name, listener] of listeners) process.on(name, listener);
  try {
    await run(words, interruption.signal);
    return EXIT.success;
  } catch (error) {
    return interruption.signal.aborted ? interruption.signal.reason : fail(error, words.includes('--debug'));
  } finally {
    for (const [name, listener] of listeners) process.off(name, listener);
  }
}

async function run(words: readonly string[], signal: AbortSignal): Promise<void> {
  if (words[0] === '--version' || words[0] === '-V') return print(version());
  // Options may stand before the command's name, so all are allowed until that is found.
  const early = new Arguments(words, Object.keys(FLAGS) as FlagName[]);
  const wantsHelp = early.has('help') || early.operands[0] === 'help';
  const [name, ...operands] = early.operands.slice(early.operands[0] === 'help' ? 1 : 0);
  if (name === undefined && wantsHelp) return print(generalHelp(COMMANDS));
  if (name === undefined) complain(`${generalHelp(COMMANDS)}\n`);
  const command = COMMANDS.find((candidate) => candidate.name === name);
  const names = COMMANDS.map((known) => known.name);
  if (!command)
    throw usageError(
      `${name === undefined ? 'no command given' : `unknown command "${name}"${didYouMean(name, names)}`}; the commands are ${names.join(', ')}`,
    );
  if (wantsHelp) return print(commandHelp(command));
  const args = new Arguments(words, flagsOf(command));
  const most = command.operands.some((operand) => operand.includes('...')) ? Infinity : command.operands.length;
  const least = command.operands.filter((operand) => !operand.startsWith('[')).length;
  if (operands.length < least || operands.length > most)
    throw usageError(`usage: ${usage(command)} [options]; see "geo ${name} --help"`);
  const session = new Session(args, signal);
  try {
    await session.start();
    await command.run(session, operands);
  } finally {
    await session.close();
  }
}

function fail(error: unknown, showsStack: boolean): number {
  const { code, cause, message } = (error ?? {}) as Partial<GeoError>;
  // The reader at the other end of the pipe has all that it wants.
  if ([code, (cause as NodeJS.ErrnoException | undefined)?.code].includes('EPIPE')) return EXIT.success;
  if (showsStack) console.error(error);
  else complain(`geo: ${printable(message ?? String(error))}`);
  return code === 'invalid-argument' ? EXIT.usage : EXIT.failure;
}

function version(): string {
  const manifest = process
    .getBuiltinModule('node:fs')
    .readFileSync(new URL('../package.json', import.meta.url), 'utf8');
  return JSON.parse(manifest).version;
}
