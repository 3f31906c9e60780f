import { platform } from '#platform';
import { GeoError } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { attempt } from './io-error.js';
import { MemoryStorage } from './memory.js';
import type { ReadOptions, Source } from './read-options.js';
import type { Storage } from './storage.js';

/** A storage, and the files in it that the caller may mean. */
export interface Place {
  readonly storage: Storage;
  readonly names: readonly string[];
  /** Whether the caller named a file that could be written again. */
  readonly isWritable?: boolean;
  readonly isRemote?: boolean;
}

const NAMELESS = 'input';

/** Node loads its web streams when their name is first used, which a path is thus spared. */
export function isStream(source: Source): source is ReadableStream<Uint8Array> {
  return typeof source !== 'string' && source instanceof ReadableStream;
}

export async function locateSource(source: Source, options: ReadOptions, reporter: Reporter): Promise<Place> {
  if (typeof source === 'string' || source instanceof URL) return locateName(source, options, reporter);
  if (isStream(source)) {
    const { SpooledStream } = await import('./unpack.js');
    const open: Storage['open'] = async (name) =>
      name === NAMELESS
        ? SpooledStream.whole(chunksOf(source, options.signal), name, reporter, options.signal)
        : undefined;
    return { storage: { open }, names: [NAMELESS] };
  }
  const storage = new MemoryStorage();
  if (source instanceof ArrayBuffer) storage.set(NAMELESS, new Uint8Array(source));
  else if (source instanceof Uint8Array) storage.set(NAMELESS, source);
  else if (source instanceof Blob) storage.set((source as File).name ?? NAMELESS, source);
  else for (const file of Array.from(source ?? [])) storage.set(file.webkitRelativePath || file.name, file);
  if (!storage.names.length || !storage.names.every(Boolean)) {
    throw new GeoError(
      'invalid-argument',
      'a source is a path, a URL, a Blob, bytes, a list of Files or a web stream, such as Readable.toWeb gives',
    );
  }
  return { storage, names: storage.names };
}

async function locateName(source: string | URL, options: ReadOptions, reporter: Reporter): Promise<Place> {
  const name = String(source);
  if (options.storage) return { storage: options.storage, names: [name], isWritable: 'create' in options.storage };
  if (platform.disk && !/^https?:\/\//i.test(name)) {
    return { storage: platform.disk, names: [await diskPath(source)], isWritable: true };
  }
  const url = await attempt('read', name.replace(/\?.*/s, ''), () => new URL(name, globalThis.location?.href));
  if (/^(blob|data):/.test(url.protocol)) {
    return locateSource(await attempt('read', url.protocol, async () => (await fetch(url)).blob()), options, reporter);
  }
  const { HttpStorage } = await import('./http/storage.js');
  const storage = new HttpStorage(url, options.http ?? {}, reporter);
  return { storage, names: [storage.name], isRemote: true };
}

export async function diskPath(name: string | URL): Promise<string> {
  const text = String(name);
  if (!/^[a-z][a-z\d+.-]+:\/\//i.test(text)) return text;
  const { pathOf } = platform;
  if (!/^file:/i.test(text) || !pathOf)
    throw new GeoError('unsupported', 'this kind of URL needs a storage', { file: text.replace(/\?.*/s, '') });
  return attempt('read', text, () => pathOf(new URL(text)));
}

async function* chunksOf(stream: ReadableStream<Uint8Array>, signal?: AbortSignal): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  const cancel = (): Promise<void> => reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    signal?.removeEventListener('abort', cancel);
    await cancel();
  }
}
