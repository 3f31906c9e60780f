import type { FormatOptions, Model, WriteOptions, WriteReport } from '@geo/core/plugin';
import { clip, concat, didYouMean, renameProperties, select, splitPath } from '@geo/core/plugin';
import { usageError } from './arguments.js';
import { loadFormat } from './formats.js';
import type { Session } from './session.js';

/** Writes sources as one. `more` has the last word among the writer's options. */
export type Conversion = (models: readonly Model[], more?: WriteOptions) => Promise<WriteReport>;

/** Checks the flags of a conversion before any source is opened. Without a `format`, the destination's name picks one. */
export async function planConversion(session: Session, destination: string, format?: string): Promise<Conversion> {
  const { args, registry } = session;
  const names = parseRenames(args.all('rename'));
  const query = session.query();
  if (args.has('clip') && !query?.bounds) throw usageError('--clip needs --bounds');
  if (format === 'zip' && !/\.zip$/i.test(destination)) throw usageError('a zip needs a destination that ends in .zip');
  const standIn = registry.writerFor(destination, { format });
  if (!standIn) {
    const known = registry.formats.filter(({ write }) => write).map(({ extensions }) => extensions[0]);
    throw usageError(
      `${format ?? destination}: no such format can be written${didYouMean(format ?? splitPath(destination).extension, known)}; use an extension or --to with ${known.join(', ')}`,
    );
  }
  const writer = await loadFormat(standIn);
  const options: WriteOptions & FormatOptions = {
    ...(format && { format }),
    ...(await session.writeOptions(standIn, destination)),
  };
  // A writer that takes a window, as a picture does, is cut to it, or one large feature would widen its frame.
  if (query?.bounds && writer?.writeOptions?.bounds && (options.crs ?? 'keep') === 'keep')
    Object.assign(options, { bounds: options.bounds ?? query.bounds });
  return (models, more) => {
    let model = models.length > 1 ? concat(models, session.commonOptions()) : models[0];
    if (query?.bounds && args.has('clip')) model = clip(model, query.bounds);
    if (query) model = select(model, query);
    if (names) model = renameProperties(model, names);
    const threads = session.threadsFor(models, writer);
    return registry.write(model, session.destination(destination), { threads, ...options, ...more });
  };
}

function parseRenames(pairs: readonly string[]): Record<string, string> | undefined {
  const entries = pairs.map((pair) => {
    const [, old, name] = /^([^=]+)=(.+)$/s.exec(pair) ?? [];
    if (!old) throw usageError(`--rename takes old=new, not "${pair}"`);
    return [old, name];
  });
  return entries.length ? Object.fromEntries(entries) : undefined;
}
