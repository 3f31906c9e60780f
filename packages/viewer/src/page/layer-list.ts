import type { LayerNode } from '../protocol.js';
import { element, swatch } from './dom.js';
import type { MapLayer } from './map-layer.js';

export interface ListActions {
  reload(layers: readonly MapLayer[]): void;
  zoomTo(layers: readonly MapLayer[]): void;
  showTable(layer: MapLayer): void;
}

export function leavesOf(node: LayerNode): NonNullable<LayerNode['layer']>[] {
  return node.layer ? [node.layer] : node.children.flatMap(leavesOf);
}

/** The list item of a layer or a group. */
export function listItem(node: LayerNode, all: readonly MapLayer[], actions: ListActions): HTMLElement {
  const layers = all.filter(({ info }) => leavesOf(node).some(({ id }) => id === info.id));
  const own = node.layer && layers[0];
  const toggle = element('input', { type: 'checkbox', checked: true });
  const button = (text: string, ariaLabel: string, onclick: () => void): HTMLElement =>
    element('button', { type: 'button', ariaLabel, onclick }, text);
  const buttons = [
    ...(own ? [button('Table', `Table of ${node.name}`, () => actions.showTable(own))] : []),
    button('Zoom to', `Zoom to ${node.name}`, () => actions.zoomTo(layers)),
  ];
  const children = element(
    'ul',
    { className: 'children' },
    ...node.children.map((child) => listItem(child, all, actions)),
  );
  const item = element(
    'li',
    {},
    element('label', { className: 'title' }, toggle, ...(own ? [swatch(own.color)] : []), node.name),
    element('p', { className: 'detail' }, element('span', {}, node.detail), ...buttons),
    ...(own ? [own.condition, ...colorChoice(node.name, own, actions), own.legend, own.note] : [children]),
  );
  toggle.onchange = () => {
    for (const layer of layers) layer.setVisible(toggle.checked);
    for (const inner of children.querySelectorAll('input'))
      Object.assign(inner, { checked: toggle.checked, indeterminate: false });
    actions.reload(layers);
  };
  children.onchange = () => {
    const shown = layers.filter((layer) => layer.state !== 'hidden').length;
    Object.assign(toggle, { checked: shown > 0, indeterminate: shown > 0 && shown < layers.length });
  };
  return item;
}

function colorChoice(name: string, layer: MapLayer, actions: ListActions): HTMLElement[] {
  const { properties } = layer.info;
  if (!properties.length) return [];
  const options = properties.map((property) =>
    element('option', { selected: property.name === layer.colorBy }, `Colour by ${property.label}`),
  );
  const choice = element(
    'select',
    { ariaLabel: `Colour ${name} by` },
    element('option', {}, 'Own colours'),
    ...options,
  );
  choice.onchange = () => {
    layer.colorBy = properties[choice.selectedIndex - 1]?.name;
    actions.reload([layer]);
  };
  return [choice];
}
