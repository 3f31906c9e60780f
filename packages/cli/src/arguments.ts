import { type Bounds, didYouMean, GeoError } from '@geo/core/plugin';
import { FLAGS, type Flag, type FlagName } from './flags.js';

export function usageError(reason: string): GeoError {
  return new GeoError('invalid-argument', reason);
}

/** The words after a command's name. */
export class Arguments {
  readonly operands: readonly string[];
  readonly #values = new Map<string, string[]>();

  constructor(words: readonly string[], allowed: readonly FlagName[]) {
    const options = Object.fromEntries(
      allowed.map((name) => [name, { type: 'value' in FLAGS[name] ? ('string' as const) : ('boolean' as const) }]),
    );
    // Not strict, which would refuse a value that starts with a minus, as western bounds do.
    const { tokens, positionals } = process.getBuiltinModule('node:util').parseArgs({
      args: [...words],
      options: { ...options, help: { type: 'boolean', short: 'h' } },
      strict: false,
      tokens: true,
    });
    this.operands = positionals;
    for (const token of tokens) {
      if (token.kind !== 'option') continue;
      if (!allowed.includes(token.name as FlagName))
        throw usageError(
          Object.hasOwn(FLAGS, token.name)
            ? `${token.rawName} does not apply to this command`
            : `unknown option ${token.rawName}${didYouMean(token.name, allowed).replace('"', '"--')}`,
        );
      const { value, repeats }: Flag = FLAGS[token.name as FlagName];
      const isMissing = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'));
      if (value && isMissing) throw usageError(`${token.rawName} needs a value: ${value}`);
      if (!value && !isMissing) throw usageError(`${token.rawName} takes no value`);
      if (value && !repeats && this.#values.has(token.name))
        throw usageError(`${token.rawName} may be given only once`);
      this.#values.set(token.name, [...this.all(token.name as FlagName), token.value ?? '']);
    }
  }

  has(name: FlagName): boolean {
    return this.#values.has(name);
  }

  all(name: FlagName): string[] {
    return this.#values.get(name) ?? [];
  }

  text(name: FlagName): string | undefined {
    return this.all(name)[0];
  }

  /** A number that isn't negative. */
  number(name: FlagName): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (!text.trim() || !(Number(text) >= 0)) throw usageError(`--${name} takes a number of 0 or more, not "${text}"`);
    return Number(text);
  }

  count(name: FlagName): number | undefined {
    const number = this.number(name);
    if (number !== undefined && !Number.isInteger(number))
      throw usageError(`--${name} takes a whole number, not ${number}`);
    return number;
  }

  bounds(): Bounds | undefined {
    const text = this.text('bounds');
    if (text === undefined) return undefined;
    const numbers = text.split(',').map((part) => (part.trim() ? Number(part) : Number.NaN));
    const [minX, minY, maxX, maxY] = numbers;
    if (numbers.length !== 4 || numbers.some(Number.isNaN) || minY > maxY)
      throw usageError(`--bounds takes minX,minY,maxX,maxY, not "${text}"`);
    return { minX, minY, maxX, maxY };
  }
}
