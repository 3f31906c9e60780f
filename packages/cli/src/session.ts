import {
  createRegistry,
  type Destination,
  type Format,
  type FormatOptions,
  GeoError,
  type Model,
  parseCrs,
  type Query,
  type ReadOptions,
  type Registry,
  Reporter,
  type ReportOptions,
  Spool,
  type Storage,
  type WriteOptions,
  type WriteReport,
} from '@geo/core/plugin';
import { type Arguments, usageError } from './arguments.js';
import { BUILT_IN_FORMATS, loadFormat } from './formats.js';
import { parseOptions, splitList } from './options.js';
import { proxiedFetch } from './proxy.js';
import { standardOutput } from './stdout.js';
import { Terminal } from './terminal.js';
import { threadsWorthStarting } from './threads.js';

const fs = process.getBuiltinModule('node:fs');

const STANDARD_INPUT = 'stdin';

/** What one run of a command has: its arguments, formats, terminal and open files. */
export class Session {
  readonly args: Arguments;
  readonly terminal: Terminal;
  readonly signal: AbortSignal;
  registry: Registry = createRegistry(BUILT_IN_FORMATS);
  /** The name of what the command is to write, once its options were asked for. */
  result: string | undefined;
  /** Those that plugins bring, by URL scheme. */
  #storages = new Map<string, Storage>();
  readonly #onWarning: ReportOptions['onWarning'];
  readonly #fetch = proxiedFetch();
  readonly #opened: { close(): Promise<void> }[] = [];

  /** Warnings go to the terminal unless there is an `onWarning`. */
  constructor(args: Arguments, signal: AbortSignal, onWarning?: ReportOptions['onWarning']) {
    this.args = args;
    this.signal = signal;
    this.terminal = new Terminal(args.has('quiet'));
    this.#onWarning = onWarning ?? this.terminal.onWarning;
  }

  /** Loads the plugins, and checks the flags that name a CRS, since a fault in one is bad usage and not bad data. */
  async start(): Promise<void> {
    for (const flag of ['crs', 'source-crs'] as const) {
      const text = this.args.text(flag);
      if (text === undefined || (flag === 'crs' && text === 'keep')) continue;
      await parseCrs(text).catch((error: GeoError) => Promise.reject(usageError(`--${flag}: ${error.reason}`)));
    }
    if (!this.args.has('plugin')) return;
    const { loadPlugin } = await import('./plugin.js');
    const warn = (code: string, reason: string): void =>
      new Reporter(undefined, this.commonOptions()).warn(code, reason);
    const plugins = await Promise.all(this.args.all('plugin').map((specifier) => loadPlugin(specifier, warn)));
    this.registry = createRegistry([...plugins.flatMap(({ formats }) => formats), ...BUILT_IN_FORMATS]);
    this.#storages = new Map(plugins.flatMap(({ storages }) => storages).reverse());
  }

  /** Opens a source with the reading flags, and a folder as layers. It is closed when the command ends. */
  async open(source: string, storage = this.storageOf(source)): Promise<Model> {
    const isFolder = storage
      ? source.endsWith('/')
      : source !== '-' && fs.existsSync(source) && fs.statSync(source).isDirectory();
    const model = isFolder
      ? await (await import('./folder.js')).openFolder(this, source)
      : await this.openFile(source, this.args.text('layer'), storage);
    this.#opened.push(model);
    this.#checkQuery(model);
    return model;
  }

  /** The format that `--from` names. */
  sourceFormat(): Format | undefined {
    const name = this.args.text('from')?.toLowerCase();
    const readers = this.registry.formats.filter(({ open }) => open);
    const format = readers.find((some) => some.name.toLowerCase() === name || some.extensions.includes(name ?? ''));
    if (name === undefined || format) return format;
    throw usageError(`no format "${name}" can be read; these can: ${readers.map((some) => some.name).join(', ')}`);
  }

  /** Opens one file, which is the caller's to close. */
  async openFile(source: string, layer: string | undefined, storage = this.storageOf(source)): Promise<Model> {
    const { args } = this;
    const options: ReadOptions & FormatOptions = {
      ...this.commonOptions(),
      ...given({
        format: args.text('from'),
        layer,
        encoding: args.text('encoding'),
        crs: args.text('source-crs'),
        storage,
      }),
      ...(source === '-' && { storage: await this.#standardInput() }),
    };
    const name = source === '-' ? STANDARD_INPUT : source;
    const pairs = args.all('read');
    const withPairs = (before: ReadOptions, format?: Format): ReadOptions & FormatOptions => {
      const parsed: ReadOptions = parseOptions('read', pairs, format);
      return { ...before, ...parsed, http: { ...parsed.http, fetch: this.#fetch } };
    };
    // Headers and limits may be needed to find the format, which then says how to read the other pairs.
    const { formats } = this.registry;
    const readers = formats.map(({ open, ...format }): Format => {
      if (!open) return format;
      return { ...format, open: async (found, early = {}) => open(found, withPairs(early, await loadFormat(format))) };
    });
    return createRegistry(readers).open(name, { ...withPairs(options), formats });
  }

  /** The query that the flags make up; undefined if they make none. */
  query(): Query | undefined {
    const { args } = this;
    const selected = args.text('select');
    const query = given({
      bounds: args.bounds(),
      where: args.text('where'),
      properties: selected === undefined ? undefined : splitList(selected),
      limit: args.count('limit'),
      precision: args.number('precision'),
    });
    return Object.keys(query).length ? query : undefined;
  }

  async writeOptions(writer: Format, destination: string): Promise<WriteOptions & FormatOptions> {
    const { args } = this;
    this.result = destination;
    return {
      ...this.commonOptions(),
      onProgress: this.terminal.onProgress,
      overwrite: args.has('overwrite'),
      ...given({ crs: args.text('crs'), decimals: args.count('decimals'), storage: this.storageOf(destination) }),
      ...given({ grids: args.has('grid') ? args.all('grid') : undefined, densify: args.number('densify') }),
      ...parseOptions('write', args.all('write'), await loadFormat(writer)),
    };
  }

  /** What `--threads` says, checked. */
  givenThreads(): number | undefined {
    const given = this.args.count('threads');
    if (given === 0) throw usageError('--threads takes a number from 1 up');
    return given;
  }

  /** As many threads as `--threads` says, or as are worth starting for these sources. */
  threadsFor(models: readonly Model[], writer?: Format): number {
    const given = this.givenThreads();
    // A writer that takes no parts either has no use for threads, or starts them only once it has work for them.
    if (writer && !writer.encodePart) return given ?? threadsWorthStarting(Infinity);
    return given ?? threadsWorthStarting(models.reduce((sum, { split }) => sum + (split?.bytes ?? 0), 0));
  }

  destination(name: string): Destination {
    return name === '-' ? standardOutput(this.signal) : name;
  }

  /** Says what was written, and any warnings that the writer kept to its report. */
  summarize({ count, files = [], warnings = [] }: WriteReport): void {
    const { terminal } = this;
    for (const warning of warnings) if (!terminal.hasWarned(warning.code)) terminal.onWarning(warning);
    terminal.finish();
    const names = files.length > 6 ? `${files[0]} and ${files.length - 1} more files` : files.join(', ');
    if (names) terminal.say(`Wrote ${count} feature${count === 1 ? '' : 's'} to ${names}`);
  }

  async close(): Promise<void> {
    this.terminal.finish();
    for (const opened of this.#opened.splice(0).reverse()) await opened.close();
  }

  warn({ descriptor }: Model, code: string, reason: string): void {
    new Reporter(descriptor.sourceName, this.commonOptions()).warn(code, reason);
  }

  /** The storage of a plugin, for a name with its scheme. */
  storageOf(name: string): Storage | undefined {
    return this.#storages.get(/^([a-z][a-z\d+.-]+):\/\//i.exec(name)?.[1].toLowerCase() ?? '');
  }

  /** Some flags are sound or not only for a given source. */
  #checkQuery(model: Model): void {
    const window = this.args.bounds();
    if (window && window.minX > window.maxX && model.crs?.kind === 'projected')
      throw usageError(`--bounds has minX above maxX, which only degrees allow; the source is in ${model.crs.name}`);
    if (this.args.number('precision') && !model.levels)
      this.warn(
        model,
        'one-level',
        'it has one level of detail, so --precision changes nothing; to round, use --decimals',
      );
  }

  /** What readers, writers and reprojection all take from the flags. */
  commonOptions(): ReportOptions & { readonly signal: AbortSignal } {
    const { args, signal } = this;
    return { signal, onWarning: this.#onWarning, strict: args.has('strict'), salvage: args.has('salvage') };
  }

  /** Readers go back and forth in their files, so standard input is taken in first. */
  async #standardInput(): Promise<Storage> {
    const spool = new Spool();
    this.#opened.push(spool);
    this.signal.addEventListener('abort', () => process.stdin.destroy(new GeoError('aborted', 'cancelled')));
    for await (const chunk of process.stdin) await spool.write(chunk);
    const source = { size: spool.size, read: (offset: number, length: number) => spool.read(offset, length) };
    return { open: async (name) => (name === STANDARD_INPUT ? source : undefined) };
  }
}

/** Without the members that are undefined, so that they don't hide a default. */
function given<T extends object>(members: T): Partial<T> {
  return Object.fromEntries(Object.entries(members).filter(([, value]) => value !== undefined)) as Partial<T>;
}
