import {
  concat,
  createModel,
  didYouMean,
  type Feature,
  GeoError,
  levelsOf,
  type Model,
  type Query,
  uniqueNames,
} from '@geo/core/plugin';
import { type Dataset, findDatasets } from './batch/datasets.js';
import { listFiles } from './batch/list-files.js';
import { absolute, Places } from './batch/places.js';
import type { Session } from './session.js';

/** The files of further layers are open only while they are read, since a process can hold only so many. */
const KEPT_OPEN = 50;

/** Opens the datasets in a folder and below it as the layers of one model, or the one that `--layer` names. */
export async function openFolder(session: Session, folder: string): Promise<Model> {
  const places = new Places((name) => session.storageOf(name));
  const listing = await listFiles(folder, places, () => false);
  if (listing.faults.length) throw listing.faults[0];
  // The result of an earlier run would double the features of this one.
  const isResult = (file: string): boolean => absolute(file) === absolute(session.result ?? folder);
  const { formats } = session.registry;
  const { datasets, tables } = await findDatasets([listing], places, formats, session.sourceFormat(), isResult);
  if (!datasets.length) throw new GeoError('not-found', 'the folder holds no data that can be read', { file: folder });
  const names = uniqueNames(datasets.map(({ name }) => name));
  const wanted = session.args.text('layer');
  if (wanted !== undefined) return openNamed(session, datasets, names, wanted, listing.folder);
  const layers: Model[] = [];
  try {
    for (const [k, { source }] of datasets.entries())
      layers.push(await openLayer(() => session.openFile(source, undefined), names[k], k < KEPT_OPEN));
    const displayName = absolute(folder).split(/[/\\]/).findLast(Boolean) ?? folder;
    const whole = concat(layers, session.commonOptions());
    const model = viewOf(whole, { format: 'Folder', displayName, sourceName: folder }, async () => whole);
    if (tables.length)
      session.warn(model, 'passed-over', `tables beside other data are left out, such as ${tables[0]}`);
    return model;
  } catch (error) {
    for (const layer of layers) await layer.close();
    throw error;
  }
}

/** A dataset goes by its name, with or without its extension, and a layer within it follows after a slash. */
function openNamed(
  session: Session,
  datasets: readonly Dataset[],
  names: readonly string[],
  wanted: string,
  folder: string,
): Promise<Model> {
  const steps = wanted.split('/');
  for (let length = steps.length; length > 0; length--) {
    const name = steps.slice(0, length).join('/');
    const found = datasets.find(({ source }, k) => names[k] === name || source === folder + name);
    if (found) return session.openFile(found.source, steps.slice(length).join('/') || undefined);
  }
  const listed = `${names.slice(0, 20).join(', ')}${names.length > 20 ? ', ...' : ''}`;
  throw new GeoError(
    'not-found',
    `there is no layer "${wanted}"${didYouMean(wanted, names)}; the layers are ${listed}`,
    { file: folder },
  );
}

async function openLayer(open: () => Promise<Model>, displayName: string, staysOpen: boolean): Promise<Model> {
  const model = await open();
  // Its own layers would be closed with it, and the writer of point clouds reads them from the files that it was given.
  if (staysOpen || model.layers || model.chunks) return viewOf(model, { displayName }, async () => model);
  await model.close();
  return viewOf(model, { displayName }, open);
}

/** A model under another description, whose features come from what `open` gives: itself, or its file once more. */
function viewOf(model: Model, changes: Partial<Model['descriptor']>, open: () => Promise<Model>): Model {
  async function* scan(query: Query): AsyncGenerator<readonly Feature[]> {
    const opened = await open();
    try {
      yield* opened.batches(query);
    } finally {
      if (opened !== model) await opened.close();
    }
  }
  const { crs, bounds, extent, count, layers, repeatable } = model;
  return createModel({
    descriptor: { ...model.descriptor, ...changes },
    ...{ crs, bounds, extent, count, layers, repeatable },
    levels: levelsOf(model),
    scan,
    chunks: model.chunks?.bind(model),
    close: () => model.close(),
  });
}
