import { didYouMean, type Model, ModelTree, quote, type Reporter } from '@geo/core/plugin';
import type { GdfDescriptor } from './descriptor.js';
import type { GdfTree } from './tree.js';

type Child = readonly [name: string, model: Model];

const fold = (name: string): string => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The part of a tree that the `layer` option names: `[dataset/]layer[/section]`, or a dataset alone. */
export function chooseLayer(root: GdfTree, wanted: string, reporter: Reporter): GdfTree {
  const isVolume = root.descriptor.level === 'volume';
  const datasets = isVolume ? ([...root.children] as [string, GdfTree][]) : [['', root] as const];
  const names = [...new Set(datasets.flatMap(([, dataset]) => [...dataset.children.keys()]))];
  const [first, ...rest] = wanted.split('/');
  const dataset = isVolume ? (root.children.get(first) as GdfTree | undefined) : undefined;
  if (dataset) return rest.length ? chooseLayer(dataset, rest.join('/'), reporter) : dataset;

  const [name, section] = names.includes(wanted) ? [wanted] : [first, rest.length ? rest.join('/') : undefined];
  const layers = datasets.flatMap(([id, { children }]) =>
    [...children].map(([own, layer]) => ({ id, own, layer: layer as GdfTree })),
  );
  const tests: ((candidate: (typeof layers)[number]) => boolean | undefined)[] = [
    ({ own }) => own === name,
    ({ own }) => fold(own) === fold(name),
    ({ layer }) => layer.descriptor.themes?.includes(Number(name)),
    ({ own }) => fold(name) !== '' && fold(own).startsWith(fold(name)),
  ];
  const found = tests.map((test) => layers.filter(test)).find((some) => some.length) ?? [];
  const matched = [...new Set(found.map(({ own }) => own))];
  if (matched.length > 1)
    throw reporter.error('ambiguous', `${quote(name)} fits several layers: ${matched.join(', ')}`);
  if (!matched.length) {
    const choice = names.length ? `the layers are ${names.join(', ')}` : 'there are none';
    throw reporter.error('not-found', `there is no layer ${quote(name)}${didYouMean(name, names)}; ${choice}`);
  }
  const chosen = found.flatMap(({ id, layer }): Child[] => {
    if (section === undefined) return [[id, layer]];
    const model = layer.children.get(section);
    return model ? [[id, withChildren(layer, [[section, model]])]] : [];
  });
  if (!chosen.length) throw reporter.error('not-found', `layer ${matched[0]} has no section ${quote(String(section))}`);
  return chosen.length === 1 ? (chosen[0][1] as GdfTree) : withChildren(root, chosen);
}

function withChildren({ descriptor, crs }: GdfTree, children: readonly Child[]): GdfTree {
  return new ModelTree<GdfDescriptor>(children, { descriptor: { ...descriptor, dataType: undefined }, crs });
}
