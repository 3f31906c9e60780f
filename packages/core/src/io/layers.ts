import { GeoError } from '../diagnostics/error.js';
import { baseName, splitPath } from './path.js';

/** The files in an archive or a dropped set that could be opened, one for each layer. Earlier extensions win. */
function findLayers(names: readonly string[], extensions: readonly string[]): string[] {
  const files = names.filter((name) => !/(^|\/)(__MACOSX\/|\._)/.test(name));
  const layers = new Map<string, string>();
  for (const wanted of extensions) {
    for (const name of files) {
      const { folder, stem, extension } = splitPath(name);
      const key = (folder + stem).toLowerCase();
      if (extension === wanted && !layers.has(key)) layers.set(key, name);
    }
  }
  return layers.size ? [...layers.values()] : files.filter((name) => splitPath(name).packing === 'zip');
}

/** Picks the file to open among several. `container` is the archive that they lie in, if any. */
export function chooseLayer(
  names: readonly string[],
  extensions: readonly string[],
  layer: string | undefined,
  container?: string,
): string {
  const where = { file: container };
  const inner = (name: string): string => (container ? name.slice(container.length + 1) : name);
  const all = findLayers(names, extensions);
  if (!all.length) {
    const content = names.length
      ? `${names.slice(0, 8).map(inner).join(', ')}${names.length > 8 ? ', ...' : ''}`
      : 'nothing';
    throw new GeoError('wrong-format', `found no .${extensions.join(' or .')} file; there is ${content}`, where);
  }
  if (all.length === 1 && splitPath(all[0]).packing === 'zip') return all[0];
  const spellings = (name: string): string[] => {
    const { folder, stem } = splitPath(inner(name));
    return [stem, folder + stem, baseName(name), inner(name)];
  };
  const named = (fold: (text: string) => string): string[] =>
    all.filter((name) =>
      spellings(name).some((spelling) => fold(spelling.normalize()) === fold(layer?.normalize() ?? '')),
    );
  // Tables and plain JSON beside real layers are usually metadata, so they count only when asked for or alone.
  const major = all.filter((name) => !['dbf', 'json'].includes(splitPath(name).extension));
  const choices = layer === undefined ? [major, all] : [named((text) => text), named((text) => text.toLowerCase())];
  const found = choices.find((choice) => choice.length) ?? [];
  if (found.length === 1) return found[0];
  const stems = all.map((name) => spellings(name)[0]);
  const list = all
    .map((name, k) => (stems.indexOf(stems[k]) === stems.lastIndexOf(stems[k]) ? stems[k] : inner(name)))
    .join(', ');
  if (!found.length) throw new GeoError('not-found', `there is no layer "${layer}"; the layers are ${list}`, where);
  throw new GeoError('ambiguous', `there are several layers; pick one with the layer option (--layer): ${list}`, where);
}

/** A file by itself is one layer, which goes by its name. */
export function checkOnlyLayer(file: string, layer: string | undefined): void {
  const { stem } = splitPath(file);
  if (layer === undefined || [stem, baseName(file)].some((name) => name.toLowerCase() === String(layer).toLowerCase()))
    return;
  throw new GeoError('not-found', `there is no layer "${layer}"; the layers are ${stem}`, { file });
}
