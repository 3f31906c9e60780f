// Files on the disk and in the storages of plugins, by one kind of name.
import { diskStorage, GeoError, InputFile, type Storage } from '@geo/core/plugin';

const fs = process.getBuiltinModule('node:fs');
const path = process.getBuiltinModule('node:path');

/** A storage tells no times, so this much of each end of a file stands for it. */
const STAMPED_BYTES = 4096;

export const isUrl = (name: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(name);
export const absolute = (name: string): string => (isUrl(name) ? name : path.resolve(name));
export const inFolder = (folder: string, name: string): string =>
  folder === '' || /[/\\]$/.test(folder) ? folder + name : `${folder}/${name}`;

export function digest(...parts: readonly (string | Uint8Array)[]): string {
  const hash = process.getBuiltinModule('node:crypto').createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex').slice(0, 32);
}

/** Whether a name is a folder or lies in it, with links followed. */
export function isWithin(folder: string, name: string): boolean {
  if (isUrl(folder) || isUrl(name))
    return inFolder(name, '').startsWith(inFolder(folder, '')) && !/(^|[/\\])(\.|%2e){2}([/\\]|$)/i.test(name);
  // The system goes up from where a link leads, which differs from what the name says.
  if (name.split(/[/\\]/).includes('..') && path.isAbsolute(name)) return false;
  const way = path.relative(realPath(folder), realPath(name));
  return way.split(path.sep)[0] !== '..' && !path.isAbsolute(way);
}

/** Also for a file that is yet to be made. */
function realPath(name: string): string {
  const whole = path.resolve(name);
  if (fs.existsSync(whole)) return fs.realpathSync.native(whole);
  return path.dirname(whole) === whole ? whole : path.join(realPath(path.dirname(whole)), path.basename(whole));
}

export class Places {
  readonly #pluginStorageOf: (name: string) => Storage | undefined;

  constructor(pluginStorageOf: (name: string) => Storage | undefined) {
    this.#pluginStorageOf = pluginStorageOf;
  }

  storageOf(name: string): Storage {
    const storage = isUrl(name) ? this.#pluginStorageOf(name) : diskStorage();
    // The rest of a URL may hold a password.
    if (!storage) throw new GeoError('unsupported', `no plugin has a storage for ${name.split('//')[0]}// addresses`);
    return storage;
  }

  writable(name: string): Required<Storage> {
    const storage = this.storageOf(name);
    if (storage.create && storage.rename && storage.remove && storage.list) return storage as Required<Storage>;
    throw new GeoError('unsupported', 'a storage needs list, create, rename and remove to take a batch', {
      file: name,
    });
  }

  /** A text that starts with a file's size, and changes when the file does. Undefined if there is no such file. */
  async stamp(name: string): Promise<string | undefined> {
    if (isUrl(name)) return this.read(name, stampOfEnds);
    const status = fs.existsSync(name) ? fs.statSync(name, { throwIfNoEntry: false }) : undefined;
    return status && `${status.size} ${status.mtimeMs}`;
  }

  async read<T>(name: string, use: (file: InputFile) => Promise<T>): Promise<T | undefined> {
    const source = await this.storageOf(name).open(name);
    if (!source) return undefined;
    const file = await InputFile.from(name, source);
    return use(file).finally(() => file.close());
  }
}

async function stampOfEnds(file: InputFile): Promise<string> {
  const length = Math.min(STAMPED_BYTES, file.size);
  return `${file.size} ${digest(await file.read(0, length), await file.read(file.size - length, length))}`;
}
