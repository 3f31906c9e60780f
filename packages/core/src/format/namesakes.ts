import { GeoError } from '../diagnostics/error.js';
import { foldedName, splitPath } from '../io/path.js';
import type { Storage } from '../io/storage.js';
import { readText } from '../io/text-file.js';
import { openInput } from './input.js';
import type { Output } from './output.js';

/** A file that is there already and has the name of an output, but for its extension. */
export interface Namesake {
  readonly name: string;
  /** Whether it and the output are both gzipped, or both not. Only then can the output replace it. */
  readonly isPackedAlike: boolean;
  /** Empty if it can't be read. */
  text(): Promise<string>;
}

/** A writer asks several times, and a large folder is slow to list. */
const listings = /* @__PURE__ */ new WeakMap<Output, string[] | undefined>();

/**
 * The other files of an output's name that have one of the extensions, for a sidecar such as a .prj that counts for them
 * too. Letter case is ignored if the storage can list them. A stream, a zip and a part of another output have none.
 */
export async function namesakesOf(output: Output, extensions: readonly string[]): Promise<Namesake[]> {
  const destination = output.reporter.file ?? '';
  const storage = output.storage?.surroundings ?? output.storage;
  const { folder, stem, packing } = splitPath(destination);
  if (!destination || !storage || output.nestings.length || packing === 'zip') return [];
  if (!listings.has(output)) listings.set(output, await Promise.resolve(storage.list?.(folder)).catch(() => undefined));
  const listed = listings.get(output);
  const likely = extensions
    .flatMap((extension) => [extension, extension.toUpperCase(), `${extension}.gz`])
    .map((ending) => `${folder}${stem}.${ending}`);
  // The pattern is quick, which counts in a folder of many files.
  const pattern = new RegExp(
    `\\.(${extensions.map((extension) => extension.replace(/\W/g, '\\$&')).join('|')})(\\.gz)?$`,
    'i',
  );
  const names =
    listed?.filter((name) => pattern.test(name)).map((name) => folder + name) ?? (await existing(likely, storage));
  return names
    .filter(
      (name) => foldedName(splitPath(name).stem) === foldedName(stem) && foldedName(name) !== foldedName(destination),
    )
    .map((name) => ({ name, isPackedAlike: splitPath(name).packing === packing, text: () => textOf(name, storage) }));
}

async function existing(names: readonly string[], storage: Storage): Promise<string[]> {
  const found: string[] = [];
  for (const name of names) {
    const source = await storage.open(name, { optional: true }).catch(() => undefined);
    await source?.close?.();
    if (source) found.push(name);
  }
  return found;
}

async function textOf(name: string, storage: Storage): Promise<string> {
  try {
    return await openInput(name, { storage }, [splitPath(name).extension], ({ file, reporter, close }) =>
      readText(file, reporter).finally(close),
    );
  } catch (error) {
    if (error instanceof GeoError) return '';
    throw error;
  }
}
