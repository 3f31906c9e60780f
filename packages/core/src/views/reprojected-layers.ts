import { isTable, type Model } from '../model/model.js';
import { ModelTree } from '../model/model-tree.js';

/** A tree of a model's layers, each moved from its own CRS. Tables without shapes stay as they are. */
export async function reprojectedLayers(model: Model, move: (layer: Model) => Promise<Model>): Promise<Model> {
  const layers: [string, Model][] = [];
  for (const layer of model.layers ?? [])
    layers.push([layer.descriptor.displayName, isTable(layer) ? layer : await move(layer)]);
  const descriptor = { ...model.descriptor, readOnly: 'it is reprojected' };
  return new ModelTree(layers, { descriptor, close: () => model.close() });
}
