import { type Format, splitPath } from '@geo/core/plugin';
import type { Listing } from './list-files.js';
import { absolute, type Places } from './places.js';

const ARCHIVE = /\.(zip|tar|tgz|tar\.gz)$/i;

/** A file that can be opened, with those that belong to it. */
export interface Dataset {
  readonly source: string;
  /** Its path from the folder that was given, without extensions. */
  readonly name: string;
  /** The names of the other files in its folder that are called like it, such as a .dbf. */
  readonly sidecars: readonly string[];
}

export interface Datasets {
  readonly datasets: readonly Dataset[];
  /** The files that are neither data nor sidecars. */
  readonly passedOver: readonly string[];
  /** Those of them that could be read, but lie beside other data and may be its metadata. */
  readonly tables: readonly string[];
}

type Kind = 'main' | 'minor' | 'other';

const stemOf = (file: string): string => splitPath(file.replace(/\.(tar\.gz|tgz)$/i, '.tar')).stem;
const keyOf = (file: string): string => splitPath(file).folder + stemOf(file).normalize().toLowerCase();

/** Sorts files into datasets. `only` is the format that all are said to be of; `ignores` picks files that don't count. */
export async function findDatasets(
  listings: readonly Listing[],
  places: Places,
  formats: readonly Format[],
  only: Format | undefined,
  ignores: (file: string) => boolean = () => false,
): Promise<Datasets> {
  const readers = only ? [only] : formats.filter(({ open }) => open);
  const kindOf = (file: string): Kind => {
    const { extension } = splitPath(file);
    if (ARCHIVE.test(file)) return 'main';
    if (!readers.some(({ extensions }) => extensions.includes(extension))) return 'other';
    return readers.some(({ minorExtensions }) => minorExtensions?.includes(extension)) ? 'minor' : 'main';
  };
  const given = new Map<string, { source: string; name: string; isNamed: boolean; kind: Kind }>();
  for (const { folder, names, areNamed } of listings) {
    for (const name of names) {
      const source = folder + name;
      if (given.has(absolute(source)) || (!areNamed && ignores(source))) continue;
      const kind = kindOf(source);
      given.set(absolute(source), {
        source,
        name: splitPath(name).folder + stemOf(name),
        isNamed: areNamed,
        kind: kind === 'other' && only && areNamed ? 'minor' : kind,
      });
    }
  }
  const files = [...given.values()];
  const mains = files.filter(({ kind }) => kind === 'main');
  const mainKeys = new Set(mains.map(({ source }) => keyOf(source)));
  const mainFolders = new Set(mains.map(({ source }) => splitPath(source).folder));
  const lone = files.filter(({ kind, source }) => kind === 'minor' && !mainKeys.has(keyOf(source)));
  const tables = lone.filter(({ source, isNamed }) => !isNamed && mainFolders.has(splitPath(source).folder));
  const isTable = new Set(tables);
  const chosen = mains.concat(lone.filter((file) => !isTable.has(file)));
  const keys = new Set(chosen.map(({ source }) => keyOf(source)));
  const namesakes = await namesakesOf(new Set(chosen.map(({ source }) => splitPath(source).folder)), places);
  return {
    datasets: chosen.map(({ source, name }) => ({
      source,
      name,
      sidecars: (namesakes.get(keyOf(source)) ?? [])
        .filter((file) => file !== source && kindOf(file) !== 'main' && !ignores(file))
        .map((file) => file.slice(splitPath(file).folder.length)),
    })),
    passedOver: files.map(({ source }) => source).filter((source) => !keys.has(keyOf(source))),
    tables: tables.map(({ source }) => source),
  };
}

/** All files of some folders, by what they are called without extensions. */
async function namesakesOf(folders: Iterable<string>, places: Places): Promise<Map<string, string[]>> {
  const namesakes = new Map<string, string[]>();
  for (const folder of folders) {
    for (const name of ((await places.storageOf(folder).list?.(folder)) ?? []).sort()) {
      const key = keyOf(folder + name);
      namesakes.set(key, [...(namesakes.get(key) ?? []), folder + name]);
    }
  }
  return namesakes;
}
