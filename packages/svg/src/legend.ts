import type { LegendEntry } from './color-scale.js';
import { element, escapeXml, short } from './markup.js';
import { FONT_FAMILY, INK } from './paint.js';
import { measure } from './text.js';

const FONT_SIZE = 12;
const SWATCH = 12;
const GAP = 6;
const SPACING = 16;
const ROW_HEIGHT = 20;
const LONGEST_LABEL = 40;

/** A legend's markup, and how high it is. */
export interface Legend {
  readonly markup: string;
  readonly height: number;
}

/** Sets the entries in rows below the map, where they hide nothing of it. */
export function layOutLegend(title: string, entries: readonly LegendEntry[], width: number, top: number): Legend {
  const margin = Math.min(SPACING, width / 20);
  const items: string[] = [];
  let x = margin;
  let y = top + GAP;
  const add = (label: string, color?: string): void => {
    const indent = color ? SWATCH + GAP : 0;
    const text = shortened(label, (width - 2 * margin - indent) / FONT_SIZE);
    const itemWidth = indent + 1.08 * FONT_SIZE * measure(text);
    if (x > margin && x + itemWidth > width - margin) [x, y] = [margin, y + ROW_HEIGHT];
    if (color) items.push(element('rect', { x: short(x), y, width: SWATCH, height: SWATCH, rx: 2, fill: color }));
    const place = { x: short(x + indent), y: y + SWATCH - 2, 'font-weight': color ? undefined : 'bold' };
    items.push(element('text', place, escapeXml(text)));
    x += Math.ceil(itemWidth) + SPACING;
  };
  add(title);
  for (const { label, color } of entries) add(label, color);
  const look = { class: 'legend', 'font-family': FONT_FAMILY, 'font-size': FONT_SIZE, fill: INK };
  return { markup: `${element('g', look, items.join(''))}\n`, height: y + SWATCH + SPACING - top };
}

function shortened(label: string, ems: number): string {
  const characters = [...label];
  let length = Math.min(characters.length, LONGEST_LABEL);
  while (length > 1 && measure(characters.slice(0, length).join('')) > ems) length--;
  return length < characters.length ? `${characters.slice(0, length - 1).join('')}…` : label;
}
