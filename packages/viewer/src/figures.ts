import {
  type Bounds,
  flatten,
  type LineShape,
  type PathShape,
  type PolygonShape,
  partEnds,
  polygonEnds,
  roundTo,
  type Shape,
  type Style,
  simplify,
} from '@geo/core/plugin';
import type { Figure } from './protocol.js';

/** What is on the screen. */
export interface View {
  readonly bounds: Bounds;
  /** Map units per pixel. */
  readonly precision: number;
  /** The condition that features must meet to be shown. */
  readonly where?: string;
}

/** Turns shapes into what the page draws: no more vertices or digits than the view can show. */
export class FigureMaker {
  readonly figures: Figure[] = [];
  readonly styles: Style[] = [];
  readonly #view: View;
  readonly #decimals: number;
  readonly #styleNumbers = new Map<string, number>();

  constructor(view: View) {
    this.#view = view;
    this.#decimals = Math.max(0, Math.min(15, Math.ceil(-Math.log10(view.precision)) + 1));
  }

  add(shape: Shape, color?: string, style?: Style): void {
    if (shape.kind === 'collection') {
      const { members, ...shared } = style ?? {};
      for (const [k, member] of shape.shapes.entries())
        this.add(member, color, style && { ...shared, ...members?.[k] });
      return;
    }
    const look = { color, style: color || !style ? undefined : this.#numberOf(style) };
    if (shape.kind === 'text') {
      const { x, y, text, height, rotation } = shape;
      this.figures.push({ kind: 'text', coords: [x, y], text, height, rotation, ...look });
      if (style?.labelLine)
        this.figures.push({ kind: 'line', coords: [x, y, style.labelLine.x, style.labelLine.y], ends: [4], ...look });
      return;
    }
    const [simple] = flatten(shape);
    if (simple.kind === 'point') this.figures.push({ kind: 'multipoint', coords: [simple.x, simple.y], ...look });
    else if (simple.kind === 'multipoint')
      this.figures.push({ kind: 'multipoint', coords: [...simple.coords], ...look });
    else this.figures.push({ ...this.#path(simplify(simple, this.#view.precision / 3) as typeof simple), ...look });
  }

  #path(shape: LineShape | PolygonShape): Figure {
    const { coords, ends } = this.#visible(shape);
    if (shape.kind === 'line') return { kind: 'line', coords, ends };
    return {
      kind: 'polygon',
      coords,
      polygons: polygonEnds(shape).map((end, k, all) => ends.slice(k ? all[k - 1] : 0, end)),
    };
  }

  /** Drops each vertex that lies, with both its neighbours, beyond the same edge of the view. */
  #visible(shape: PathShape): { coords: number[]; ends: number[] } {
    const { minX, minY, maxX, maxY } = this.#view.bounds;
    const all = shape.coords;
    const sides = (i: number): number => {
      const [x, y] = [all[2 * i], all[2 * i + 1]];
      return Number(x < minX) | (Number(x > maxX) << 1) | (Number(y < minY) << 2) | (Number(y > maxY) << 3);
    };
    const coords: number[] = [];
    const ends = partEnds(shape).map((end, k, parts) => {
      for (let i = k ? parts[k - 1] : 0, keptSides = 0; i < end; i++) {
        if (keptSides && i + 1 < end && keptSides & sides(i) & sides(i + 1)) continue;
        keptSides = sides(i);
        coords.push(roundTo(all[2 * i], this.#decimals), roundTo(all[2 * i + 1], this.#decimals));
      }
      return coords.length;
    });
    return { coords, ends };
  }

  #numberOf({ stroke, fill, marker, font }: Style): number {
    const style = { stroke, fill, marker, font };
    const key = JSON.stringify(style);
    const number = this.#styleNumbers.get(key) ?? this.styles.push(style) - 1;
    this.#styleNumbers.set(key, number);
    return number;
  }
}
