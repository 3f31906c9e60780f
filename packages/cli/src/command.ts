import { COMMON_FLAGS, FLAGS, type Flag, type FlagName } from './flags.js';
import type { Session } from './session.js';

export interface Command {
  readonly name: string;
  /** As in the help. One with `...` may be repeated, and one in brackets left out. */
  readonly operands: readonly string[];
  readonly summary: string;
  readonly flags: readonly FlagName[];
  readonly examples: readonly string[];
  run(session: Session, operands: readonly string[]): Promise<void>;
}

export function flagsOf(command: Command): FlagName[] {
  return [...command.flags, ...COMMON_FLAGS];
}

/** Rows of text in aligned columns. */
export function table(rows: readonly (readonly string[])[], indent = '  '): string {
  const widths = rows[0]?.map((_, k) => rows.reduce((widest, row) => Math.max(widest, row[k].length), 0));
  return rows.map((row) => `${indent}${row.map((cell, k) => cell.padEnd(widths[k])).join('  ')}`.trimEnd()).join('\n');
}

export function usage({ name, operands }: Command): string {
  return ['geo', name, ...operands].join(' ');
}

export function commandHelp(command: Command): string {
  const flags = flagsOf(command).map((name) => {
    const { value = '', help, repeats }: Flag = FLAGS[name];
    return [`--${name} ${value}`, repeats ? `${help}; may be repeated` : help];
  });
  const examples = command.examples.map((example) => `  ${example}`).join('\n');
  return `Usage: ${usage(command)} [options]\n\n${command.summary}\n\nOptions:\n${table(flags)}\n\nExamples:\n${examples}`;
}

export function generalHelp(commands: readonly Command[]): string {
  return [
    'Usage: geo COMMAND [options]',
    'Reads, queries, converts and tiles geospatial files. A source is a path, a zip, a URL, or - for standard input.',
    `Commands:\n${table(commands.map((command) => [usage(command), command.summary]))}`,
    'Run "geo COMMAND --help" for its options, and "geo --version" for the version.',
  ].join('\n\n');
}
