import type { Storage, WriteReport } from '@geo/core/plugin';
import { type Format, GeoError } from '@geo/core/plugin';

/** What a plugin module brings. */
export interface Plugin {
  readonly formats: readonly Format[];
  readonly storages: readonly (readonly [scheme: string, storage: Storage])[];
}

type Warn = (code: string, reason: string) => void;

/** Loads a plugin by its path, or by its package name as seen from the current folder. */
export async function loadPlugin(specifier: string, warn: Warn): Promise<Plugin> {
  let module: { default?: Partial<Format> & { storages?: object }; storages?: object };
  try {
    module = await import(await locateModule(specifier));
  } catch (cause) {
    const reason = String((cause as Error)?.message).split('\n')[0];
    throw new GeoError('invalid-argument', `can't load the plugin: ${reason}`, { file: specifier, cause });
  }
  const refuse = (reason: string): GeoError => new GeoError('invalid-argument', reason, { file: specifier });
  const storages = Object.entries(module.storages ?? module.default?.storages ?? {});
  if (storages.some(([, storage]) => typeof storage?.open !== 'function'))
    throw refuse('its storages must be an object with a storage for each URL scheme, such as { s3: { open } }');
  const hasOnlyStorages = storages.length > 0 && !Array.isArray(module.default) && !module.default?.extensions;
  const formats = hasOnlyStorages ? [] : [module.default].flat();
  if (!formats.every(isFormat))
    throw refuse('its default export must be a format: name, extensions, and open or write');
  return {
    formats: formats.map((format) => guarded(format, warn)),
    storages: storages.map(([scheme, storage]) => [scheme.toLowerCase().replace(/:\/*$/, ''), storage]),
  };
}

function isFormat(format: Partial<Format> | undefined): format is Format {
  return typeof format?.name === 'string' && Array.isArray(format.extensions) && Boolean(format.open || format.write);
}

/** The format as a plain object, whose writer can't pass over `--decimals` in silence. */
function guarded(format: Format, warn: Warn): Format {
  const { name, extensions, minorExtensions, hasLayers, readOptions, writeOptions } = format;
  const unrounded = (): void => warn('unknown-option', `this format has no option "decimals", so it changes nothing`);
  const write: Format['write'] = async (model, destination, given = {}) => {
    const { decimals, ...others } = given as { decimals?: number };
    const run = (options: object): Promise<WriteReport> =>
      (format as Required<Format>).write(model, destination, options);
    if (decimals === undefined || writeOptions?.decimals) return run(given);
    if (writeOptions) {
      unrounded();
      return run(others);
    }
    // A writer that doesn't list its options shows by reading this one that it knows it.
    let isRead = false;
    const get = (): number => {
      isRead = true;
      return decimals;
    };
    const report = await run(Object.defineProperty(others, 'decimals', { get, enumerable: true }));
    if (!isRead) unrounded();
    return report;
  };
  const [detect, open] = [format.detect?.bind(format), format.open?.bind(format)];
  return {
    name,
    extensions,
    minorExtensions,
    hasLayers,
    readOptions,
    writeOptions,
    detect,
    open,
    write: format.write && write,
  };
}

/** The URL of a file, or of a package that is installed in the current folder or beside the command. */
export async function locateModule(specifier: string): Promise<string> {
  const { pathToFileURL } = process.getBuiltinModule('node:url');
  if (process.getBuiltinModule('node:fs').statSync(specifier, { throwIfNoEntry: false })?.isFile())
    return pathToFileURL(specifier).href;
  if (specifier.startsWith('.')) throw new Error('no such file');
  const { resolve } = await import('import-meta-resolve');
  try {
    return resolve(specifier, pathToFileURL('./').href);
  } catch (error) {
    // A plugin may also be installed beside the command.
    try {
      return resolve(specifier, import.meta.url);
    } catch {
      throw error;
    }
  }
}
