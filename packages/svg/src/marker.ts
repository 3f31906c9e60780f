import type { Marker, Style } from '@geo/core/plugin';
import { escapeXml, type Geometry, type Layer, short, turn } from './markup.js';
import { PAPER, type Paint, SHADOW } from './paint.js';
import { PIXELS_PER_POINT, sizeFrom } from './style.js';
import { type MarkerOutline, markerOutline } from './symbols.js';
import { fontFamily } from './text.js';

/** How far a marker of a stated size reaches from its point, in pixels. */
export function markerReach(marker: Marker | undefined): number {
  return marker ? 1.25 * (radiusOf(marker) ?? 0) : 0;
}

function radiusOf(marker: Marker): number | undefined {
  return sizeFrom(marker.size, PIXELS_PER_POINT / 2);
}

/** A marker at x, y in pixels. */
export function markerLayers(x: number, y: number, style: Style | undefined, paint: Paint): Layer[] {
  const marker = style?.marker ?? {};
  if (marker.shape === 'none') return [];
  const radius = radiusOf(marker) ?? paint.markerRadius;
  const color = paint.markerColor(style);
  const halo = paint.color(marker.halo);
  const transform = Number.isFinite(marker.rotation) ? turn(marker.rotation ?? 0, x, y) : undefined;
  const filter = marker.shadow ? SHADOW : undefined;
  const solid = { fill: color, 'fill-opacity': 1, filter };
  // A symbol font that the viewer lacks would show as a stray letter, so a shape goes first.
  if (marker.glyph && !marker.shape) {
    const { character, family, bold } = marker.glyph;
    const font = { 'font-family': fontFamily(family), 'font-weight': bold ? 'bold' : undefined };
    const place = { x, y, dy: '.35em', 'font-size': short(2 * radius), 'text-anchor': 'middle', transform };
    const rim = { stroke: halo ?? 'none', 'stroke-width': 2, 'paint-order': 'stroke' };
    return [[['text', place], { ...font, ...solid, ...rim }, escapeXml(character)]];
  }
  const outline = markerOutline(marker.shape);
  const geometry = markerGeometry(x, y, radius, outline, transform);
  if (!marker.hollow && !outline?.isOpen) {
    // A thin light rim keeps markers apart where they overlap.
    const rim = halo ? 1.2 : radius >= 2 ? Math.min(radius / 4, 0.8) : 0;
    return [
      [geometry, { ...solid, ...(rim ? { stroke: halo ?? PAPER, 'stroke-width': short(rim) } : { stroke: 'none' }) }],
    ];
  }
  const width = short(Math.max(1, radius / 5));
  const lines = { fill: 'none', stroke: color, 'stroke-width': width };
  if (!halo) return [[geometry, { ...lines, filter }]];
  return [
    [geometry, { fill: 'none', stroke: halo, 'stroke-width': short(width + 2), filter }],
    [geometry, lines],
  ];
}

function markerGeometry(x: number, y: number, radius: number, outline?: MarkerOutline, transform?: string): Geometry {
  if (!outline) return ['circle', { cx: x, cy: y, r: short(radius) }];
  const points = outline.corners.map(([dx, dy]) => `${short(x + radius * dx)},${short(y + radius * dy)}`);
  if (outline.isOpen) return ['path', { d: points.map((point) => `M${x},${y} ${point}`).join(''), transform }];
  return ['polygon', { points: points.join(' '), transform }];
}
