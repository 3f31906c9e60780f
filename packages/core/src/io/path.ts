/** A file's name in parts. `folder` is empty or ends in a separator; `extension` has no dot and is in lower case. */
export interface PathParts {
  readonly folder: string;
  readonly stem: string;
  readonly extension: string;
  /** A final `.gz` or `.zip`, which isn't counted as the extension. */
  readonly packing: 'gz' | 'zip' | undefined;
}

/** Splits `data/roads.shp.gz` into `data/`, `roads`, `shp` and `gz`. */
export function splitPath(name: string): PathParts {
  const folder = name.slice(0, Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  const packing = /.\.(gz|zip)$/i.exec(name.slice(folder.length))?.[1].toLowerCase() as PathParts['packing'];
  const base = name.slice(folder.length, packing && -packing.length - 1);
  const dot = base.lastIndexOf('.');
  if (dot < 1) return { folder, stem: base, extension: '', packing };
  return { folder, stem: base.slice(0, dot), extension: base.slice(dot + 1).toLowerCase(), packing };
}

export function baseName(name: string): string {
  return name.slice(splitPath(name).folder.length);
}

export function namesIn(folder: string, names: Iterable<string>): string[] {
  return [...names].filter((name) => splitPath(name).folder === folder).map(baseName);
}

/** The same text for all spellings of a name that some file system takes for one. */
export function foldedName(name: string): string {
  return name.normalize().toLowerCase();
}
