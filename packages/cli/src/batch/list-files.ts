import type { Dirent } from 'node:fs';
import { GeoError, splitPath } from '@geo/core/plugin';
import { inFolder, isUrl, type Places } from './places.js';

const fs = process.getBuiltinModule('node:fs');

/** What the system or an archiver leaves, and the notes of a batch. */
const HIDDEN = /(^|\/)(\.|__MACOSX(\/|$))/;

/** The files that one operand stands for. */
export interface Listing {
  /** Empty, or ends in a separator. */
  readonly folder: string;
  /** From that folder on, with `/`. */
  readonly names: readonly string[];
  /** Whether they were asked for by name or by extension, and not just found. */
  readonly areNamed: boolean;
  /** Of the folders that could not be listed. */
  readonly faults: readonly GeoError[];
}

/** Expands a file, a folder or a pattern. `skips` says which folders within it are not to be entered. */
export async function listFiles(operand: string, places: Places, skips: (folder: string) => boolean): Promise<Listing> {
  const faults: GeoError[] = [];
  const walk = async (folder: string, depth: number): Promise<string[]> =>
    isUrl(folder)
      ? ((await places.storageOf(folder).list?.(folder)) ?? []).filter((name) => !HIDDEN.test(name)).sort()
      : [...filesBelow({ root: folder, skips, faults }, '', depth, [])];
  if (isFolder(operand)) {
    const folder = inFolder(operand, '');
    return { folder, names: await walk(folder, Infinity), areNamed: false, faults };
  }
  if (await places.stamp(operand)) {
    const { folder } = splitPath(operand);
    return { folder, names: [operand.slice(folder.length)], areNamed: true, faults };
  }
  const { default: picomatch } = await import('picomatch');
  const pattern = process.platform === 'win32' ? operand.replaceAll('\\', '/') : operand;
  const folder = splitPath(pattern.slice(0, pattern.search(/[*?[{]|$/))).folder;
  const glob = pattern.slice(folder.length);
  // A name such as "roads (1)" is no group.
  const matches = picomatch(glob.replace(/[()]/g, '\\$&'), { nocase: true, nonegate: true });
  const isMeant = (name: string): boolean =>
    name.split('/').some((_, k, steps) => matches(steps.slice(0, k + 1).join('/')));
  const areNamed = /\.(\w+|\{[\w,.]+\})$/.test(glob);
  const depth = areNamed && !glob.includes('**') ? glob.split('/').length : Infinity;
  const isPattern = /[*?[{]/.test(glob) && (isUrl(folder) || isFolder(folder || '.'));
  const names = isPattern ? (await walk(folder, depth)).filter(isMeant) : [];
  if (names.length) return { folder, names, areNamed, faults };
  throw (
    faults[0] ?? new GeoError('not-found', isPattern ? 'no file matches' : 'no such file or folder', { file: operand })
  );
}

/** In a storage, a folder is written with a slash at its end. */
export function isFolder(name: string): boolean {
  return isUrl(name) ? name.endsWith('/') : fs.existsSync(name) && fs.statSync(name).isDirectory();
}

interface Walk {
  readonly root: string;
  skips(folder: string): boolean;
  readonly faults: GeoError[];
}

/** `above` are the folders that lead here, so that a link back to one of them isn't followed. */
function* filesBelow(walk: Walk, within: string, depth: number, above: readonly string[]): Generator<string> {
  const { root, skips, faults } = walk;
  const real = fs.realpathSync.native(root + within || '.');
  if (above.includes(real)) return;
  for (const entry of entriesOf(root + within || '.', faults)) {
    const name = within + entry.name;
    if (HIDDEN.test(entry.name)) continue;
    if (!entry.isDirectory() && !(entry.isSymbolicLink() && isFolder(root + name))) yield name;
    else if (depth > 1 && !skips(root + name)) yield* filesBelow(walk, `${name}/`, depth - 1, [...above, real]);
  }
}

function entriesOf(folder: string, faults: GeoError[]): Dirent[] {
  try {
    return fs.readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    faults.push(
      new GeoError('io', `can't list the folder: ${code === 'EACCES' ? 'permission denied' : code}`, { file: folder }),
    );
    return [];
  }
}
