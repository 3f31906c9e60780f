import { didYouMean, type Format, type OptionKind } from '@geo/core/plugin';
import { usageError } from '../arguments.js';
import { type Command, table } from '../command.js';
import { loadFormat } from '../formats.js';
import { print } from '../stdout.js';

const VALUES: Record<OptionKind, string> = {
  switch: 'true|false',
  number: 'N',
  text: 'TEXT',
  list: 'a,b',
  object: 'JSON',
  json: 'VALUE',
  code: '',
};
/** For the options that all readers of tables have. */
const TABLE_HELP: Record<string, string> = {
  attributes: 'false leaves all properties unread',
  fields: 'the only properties to read',
  displayProperty: 'the property that names a feature',
};

export const formats: Command = {
  name: 'formats',
  operands: ['[FORMAT]'],
  summary: 'List the formats that can be read and written, or the options of one.',
  flags: ['json'],
  examples: ['geo formats csv', 'geo formats --plugin ./csv.mjs'],
  async run({ registry, args }, [wanted]) {
    if (wanted !== undefined) return describe(registry.formats, wanted, args.has('json'));
    const rows = registry.formats.map(({ name, extensions, open, write }) => ({
      name,
      extensions,
      read: Boolean(open),
      write: Boolean(write),
    }));
    if (args.has('json')) return print(JSON.stringify(rows, null, 2));
    const cells = rows.map(({ name, extensions, read, write }) => [
      name,
      read ? 'yes' : 'no',
      write ? 'yes' : 'no',
      extensions.map((extension) => `.${extension}`).join(' '),
    ]);
    await print(table([['Format', 'Read', 'Write', 'Extensions'], ...cells], ''));
  },
};

async function describe(known: readonly Format[], wanted: string, isJson: boolean): Promise<void> {
  const namesOf = ({ name, extensions }: Format): string[] => [name.toLowerCase(), ...extensions];
  const format = await loadFormat(
    known.find((some) => namesOf(some).includes(wanted.toLowerCase().replace(/^\./, ''))),
  );
  if (!format) {
    const choices = known.map(({ name }) => name).join(', ');
    throw usageError(`no format "${wanted}"${didYouMean(wanted, known.flatMap(namesOf))}; the formats are ${choices}`);
  }
  const { name, extensions } = format;
  const [read, write] = [format.open && optionsOf(format, 'read'), format.write && optionsOf(format, 'write')];
  if (isJson) return print(JSON.stringify({ name, extensions, read: read ?? null, write: write ?? null }, null, 2));
  const section = (flag: 'read' | 'write', options: typeof read): string => {
    if (!options) return `It can't be ${flag === 'read' ? 'read' : 'written'}.`;
    if (!options.length) return `It lists no options for --${flag}.`;
    return `Options for --${flag}:\n${table(options.map(({ name, kind, help }) => [`${name}=${VALUES[kind]}`, help]))}`;
  };
  const title = `${name}: ${extensions.map((extension) => `.${extension}`).join(' ')}`;
  await print([title, section('read', read), section('write', write)].join('\n\n'));
}

/** Those that the command line can spell. */
function optionsOf(format: Format, flag: 'read' | 'write'): { name: string; kind: OptionKind; help: string }[] {
  const help = { ...(flag === 'read' && TABLE_HELP), ...format.optionHelp?.[flag] };
  return Object.entries(format[`${flag}Options`] ?? {})
    .filter(([, kind]) => kind !== 'code')
    .map(([name, kind]) => ({ name, kind, help: help[name] ?? '' }));
}
