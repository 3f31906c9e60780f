import type { Fill, Stroke, Style } from '@geo/core/plugin';
import { type Attributes, element, short } from './markup.js';
import { isArea, type Part } from './parts.js';
import { isColor, PIXELS_PER_POINT, sizeFrom } from './style.js';
import { hatchPath } from './symbols.js';

export const INK = '#26323c';
export const PAPER = '#ffffff';
export const SHADOW = 'drop-shadow(1px 1px 1px #00000080)';
export const FONT_FAMILY = 'Helvetica, Arial, sans-serif';
const AREA = '#8db8d2';
/** Lets areas show that lie under others. */
const AREA_OPACITY = 0.5;
const OUTLINE = '#3f6883';
/** For areas in any other colour. */
const NEUTRAL_OUTLINE = '#5d6b76';
/** Between the fill and the outline, as a tiny area would look. */
const AREA_SPECK = '#5b88a6';
const LINE = '#2b6a99';
const MARKER = '#d9583b';
const DASHES = [4, 3];
const REMEMBERED_COLORS = 256;
const MOST_HATCHES = 10_000;

/** What the default look depends on. */
export interface Crowding {
  readonly symbols: number;
  /** Lines and areas. */
  readonly shapes: number;
  /** Of the middling line or area, in pixels. */
  readonly typicalSize: number;
  /** Of the map. */
  readonly pixels: number;
}

/** Turns styles into presentation attributes, and fills their gaps with a look that gets finer as the map gets fuller. */
export class Paint {
  /** In pixels. */
  readonly markerRadius: number;
  /** How many colours were no colours. */
  invalidColors = 0;
  readonly #lineWidth: number;
  readonly #outlineWidth: number;
  readonly #hatches = new Map<string, string>();
  /** Spares millions of points a test each. */
  readonly #soundColors = new Set<unknown>([undefined]);

  constructor({ symbols, shapes, typicalSize, pixels }: Crowding) {
    const within = (least: number, value: number, most: number): number =>
      Math.round(10 * Math.max(least, Math.min(value, most))) / 10;
    this.markerRadius = radiusFor(symbols, pixels);
    this.#lineWidth = within(0.5, 0.55 * (pixels / shapes) ** 0.125, 1.6);
    this.#outlineWidth = within(0.2, Math.sqrt(typicalSize) / 7, 1);
  }

  /** The patterns that the attributes so far refer to. */
  get definitions(): string {
    return this.#hatches.size ? element('defs', {}, [...this.#hatches.values()].join('')) : '';
  }

  /** The value if it is a colour. */
  color(value: unknown): string | undefined {
    if (this.#soundColors.has(value)) return value as string | undefined;
    if (isColor(value)) {
      if (this.#soundColors.size < REMEMBERED_COLORS) this.#soundColors.add(value);
      return value;
    }
    this.invalidColors++;
    return undefined;
  }

  area(style: Style | undefined): Attributes {
    const isPlain = style?.fill?.color === undefined && style?.fill?.pattern !== 'hatched';
    return {
      fill: this.#fill(style?.fill),
      'fill-opacity': isPlain ? AREA_OPACITY : 1,
      ...this.#stroke(style?.stroke, isPlain ? OUTLINE : NEUTRAL_OUTLINE, this.#outlineWidth),
    };
  }

  line(stroke: Stroke | undefined, color = LINE): Attributes {
    return { fill: 'none', ...this.#stroke(stroke, color, this.#lineWidth) };
  }

  markerColor(style: Style | undefined): string {
    return this.color(style?.marker?.color ?? style?.fill?.color) ?? MARKER;
  }

  /** The one colour of a part that is too small to show more; undefined if it is invisible. */
  speckColor(part: Part, style: Style | undefined): string | undefined {
    if (part.kind === 'point') return style?.marker?.shape === 'none' ? undefined : this.markerColor(style);
    if (part.kind === 'text') return this.color(style?.font?.color) ?? INK;
    if (isArea(part) && style?.fill?.pattern !== 'none') return this.color(style?.fill?.color) ?? AREA_SPECK;
    return style?.stroke?.pattern === 'none' ? undefined : (this.color(style?.stroke?.color) ?? LINE);
  }

  #stroke(stroke: Stroke | undefined, color: string, usualWidth: number): Attributes {
    if (stroke?.pattern === 'none') return { stroke: 'none' };
    const width = sizeFrom(stroke?.width, stroke?.widthUnit === 'pt' ? PIXELS_PER_POINT : 1) ?? usualWidth;
    const solid = { stroke: this.color(stroke?.color) ?? color, 'stroke-width': short(width) };
    if (stroke?.pattern !== 'dashed') return solid;
    const dashes = Array.isArray(stroke.dashes) && stroke.dashes.length ? stroke.dashes : DASHES;
    const lengths = dashes.map((dash) => short(sizeFrom(dash, Math.max(width, 1)) ?? 0));
    return { ...solid, 'stroke-dasharray': lengths.join(' '), 'stroke-linecap': 'butt' };
  }

  #fill(fill: Fill | undefined): string {
    if (fill?.pattern === 'none') return 'none';
    const color = this.color(fill?.color);
    if (fill?.pattern !== 'hatched') return color ?? AREA;
    const hatch = hatchPath(fill.hatch) ? fill.hatch : 'rising';
    const [stroke, background] = [color ?? OUTLINE, this.color(fill.background)];
    // Named by its content, so that pictures in one page can't take each other's patterns.
    const id = [hatch, stroke, background ?? 'clear']
      .join('-')
      .replaceAll('#', '')
      .replace(/[^\w-]/g, '_');
    if (!this.#hatches.has(id)) {
      if (this.#hatches.size === MOST_HATCHES) return background ?? stroke;
      const tile = { width: 8, height: 8 };
      const ground = background ? element('rect', { ...tile, fill: background }) : '';
      const lines = element('path', { d: hatchPath(hatch), stroke, 'stroke-width': hatch === 'dots' ? 1.4 : 1 });
      this.#hatches.set(id, element('pattern', { id, ...tile, patternUnits: 'userSpaceOnUse' }, ground + lines));
    }
    return `url(#${id})`;
  }
}

/** The radius at which that many markers can still be told apart. */
export function radiusFor(count: number, pixels: number): number {
  return Math.round(10 * Math.max(0.5, Math.min(0.5 * (pixels / count) ** 0.28, 4))) / 10;
}
