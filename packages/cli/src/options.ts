import { didYouMean, type Format, type OptionKind, type OptionKinds, sharedOptions } from '@geo/core/plugin';
import { usageError } from './arguments.js';

/** The `key=value` pairs of a flag as options; dots in a key nest it. A format that doesn't list its options takes any. */
export function parseOptions(
  flag: 'read' | 'write',
  pairs: readonly string[],
  format?: Format,
): Record<string, unknown> {
  const own = format?.[`${flag}Options`];
  const known: OptionKinds = { ...own, ...sharedOptions[flag] };
  const options: Record<string, unknown> = {};
  for (const pair of pairs) {
    const [, key, text] = /^([a-z][\w.-]*)=(.*)$/is.exec(pair) ?? [];
    if (!key || /__proto__/.test(key)) throw usageError(`--${flag} takes key=value, not "${pair}"`);
    const path = key.split('.');
    const kind = Object.hasOwn(known, path[0]) ? known[path[0]] : own ? 'code' : 'json';
    if (kind === 'code' || (path.length > 1 && kind !== 'object' && kind !== 'json')) {
      const choices = Object.keys(known).filter((name) => known[name] !== 'code');
      throw usageError(
        `--${flag} has no option "${key}"${own ? ` for ${format?.name}; it has ${choices.join(', ')}` : ''}${didYouMean(path[0], choices)}`,
      );
    }
    const value = parseValue(text, path.length > 1 ? 'json' : kind);
    if (value === undefined) throw usageError(`--${flag} ${key} takes ${WANTED[kind]}, not "${text}"`);
    let parent = options;
    for (const step of path.slice(0, -1)) {
      if (!Object.hasOwn(parent, step) || typeof parent[step] !== 'object' || !parent[step]) parent[step] = {};
      parent = parent[step] as Record<string, unknown>;
    }
    parent[path[path.length - 1]] = value;
  }
  return options;
}

const WANTED: Partial<Record<OptionKind, string>> = {
  switch: 'true or false',
  number: 'a number',
  object: 'a JSON object',
};

/** Undefined if the text is no value of the kind. */
function parseValue(text: string, kind: OptionKind): unknown {
  const json = parseJson(text);
  switch (kind) {
    case 'switch':
      return /^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined;
    case 'number':
      return text.trim() && !Number.isNaN(Number(text)) ? Number(text) : undefined;
    case 'text':
      return typeof json === 'string' ? json : text;
    case 'list':
      return Array.isArray(json) ? json : splitList(text);
    case 'object':
      return json && typeof json === 'object' && !Array.isArray(json) ? json : undefined;
    default:
      return json;
  }
}

export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseJson(text: string): unknown {
  try {
    return text === 'Infinity' ? Infinity : JSON.parse(text);
  } catch {
    return text;
  }
}
