import type { Model } from '@geo/core/plugin';
import { type ColorScale, colorScale } from '@geo/svg';
import { DotGrid, packColor } from './dots.js';
import type { View } from './figures.js';
import type { Layer } from './layers.js';
import type { Scene } from './protocol.js';
import { scaleOf } from './scene.js';

const MAX_POINTS = 700_000;
const SCALE_POINTS = 100_000;

/** The usual colours of the standard classes, by number. */
const CLASS_COLORS =
  '#b4b9be #9aa1a8 #b08d5b #a8d08d #6fb35f #2f7d3d #d4605a #e090b5 #9279ba #4f86b8 #5d4a3a #4a4f55 #e3c550 #eb9a47 #eb9a47 #8c3a62 #eb9a47 #31507c #e090b5'.split(
    ' ',
  );

/** What there is to see of a point cloud in a view. */
export async function cloudScene(
  layer: Layer,
  view: View,
  colorBy: string | undefined,
  signal: AbortSignal,
): Promise<Scene> {
  const cloud = layer.model;
  const isOwnColor = colorBy === 'color';
  const scale =
    colorBy === undefined || isOwnColor ? undefined : await scaleOf(layer, colorBy, () => cloudScale(cloud, colorBy));
  const dots = new DotGrid(view);
  let count = 0;
  const query = { ...view, signal, maxPoints: MAX_POINTS, properties: colorBy ? [colorBy] : [] };
  for await (const { x, y, z, columns } of cloud.chunks?.(query) ?? []) {
    const values = columns[colorBy ?? ''];
    for (let i = 0; i < x.length; i++) {
      const color = isOwnColor ? packBytes(values as Uint8Array, 3 * i) : packColor(scale?.colorOf(values[i]));
      dots.add(x[i], y[i], color, z[i]);
    }
    count += x.length;
  }
  // Thinning aims at the limit and stays under it.
  const isSample = count > 0.9 * MAX_POINTS && count !== cloud.count;
  return { figures: [], styles: [], dots: dots.encode(colorBy !== undefined), count, isSample, legend: scale?.legend };
}

const packBytes = (rgb: Uint8Array, at: number): number => (rgb[at] << 16) | (rgb[at + 1] << 8) | rgb[at + 2];

async function cloudScale(cloud: Model, name: string): Promise<ColorScale> {
  const values: number[] = [];
  for await (const { columns } of cloud.chunks?.({ properties: [name], maxPoints: SCALE_POINTS }) ?? []) {
    for (const value of columns[name]) values.push(Number(value));
  }
  const property = cloud.descriptor.dataType.getProperty(name);
  if (name !== 'classification' || !property) return colorScale(values);
  const colorOf = (value: unknown): string => CLASS_COLORS[Number(value) % CLASS_COLORS.length];
  const classes = [...new Set(values)].sort((a, b) => a - b);
  return { colorOf, legend: classes.map((value) => ({ label: property.displayValue(value), color: colorOf(value) })) };
}
