import type { Bounds } from '@geo/core/plugin';
import { sizeToReach } from '../manifest/manifest.js';

/** Two coordinates of this many bits make a code that a double holds exactly. */
export const LATTICE_DEPTH = 26;
export const LATTICE_STEPS = 2 ** LATTICE_DEPTH;

/**
 * A square around the data, in which places are pairs of whole numbers. Halved `depth` times it gives both the tiles
 * of a level and the cells that points are thinned to.
 */
export class Lattice {
  readonly minX: number;
  readonly minY: number;
  readonly side: number;

  constructor({ minX, minY, maxX, maxY }: Bounds) {
    this.minX = minX;
    this.minY = minY;
    // Data without any extent still needs a size for its grid and its ranges.
    this.side = Math.max(sizeToReach(minX, maxX), sizeToReach(minY, maxY)) || 1;
  }

  equals(other: Lattice): boolean {
    return this.minX === other.minX && this.minY === other.minY && this.side === other.side;
  }

  cellSize(depth: number): number {
    return this.side / (1 << depth);
  }

  /** The column of the middle between two x; 0 for a shape without a box. */
  column(from: number, to: number): number {
    return this.#step(from, to, this.minX);
  }

  row(from: number, to: number): number {
    return this.#step(from, to, this.minY);
  }

  #step(from: number, to: number, origin: number): number {
    const step = Math.floor(((from - origin + (to - from) / 2) / this.side) * LATTICE_STEPS);
    return step > 0 ? Math.min(step, LATTICE_STEPS - 1) : 0;
  }
}

/** A place's position along the Z-shaped curve that visits each cell, at every depth, in one stretch. */
export function zOrder(column: number, row: number): number {
  const half = LATTICE_DEPTH / 2;
  const low = 2 ** half - 1;
  const upper = spread(column >> half) | (spread(row >> half) << 1);
  return upper * LATTICE_STEPS + (spread(column & low) | (spread(row & low) << 1));
}

/** Puts a zero before each of 16 bits. */
function spread(bits: number): number {
  let wide = (bits | (bits << 8)) & 0x00ff00ff;
  wide = (wide | (wide << 4)) & 0x0f0f0f0f;
  wide = (wide | (wide << 2)) & 0x33333333;
  return (wide | (wide << 1)) & 0x55555555;
}

/** The least depth at which two places lie in different cells, given the XOR of their columns and of their rows. */
export function partingDepth(columns: number, rows: number): number {
  return Math.clz32(columns | rows) - (31 - LATTICE_DEPTH);
}
