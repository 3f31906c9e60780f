import {
  type Bounds,
  ByteBuffer,
  ColumnMapper,
  emptyBounds,
  extendBounds,
  type Feature,
  type ModelDescriptor,
  Reporter,
  shapeBounds,
  toWkbShape,
  validBounds,
  wkbTypeOf,
  writeWkb,
} from '@geo/core/plugin';
import { type Cell, cellOf, PropertyColumn } from './column.js';

/** A feature on its way into the file. It is valid only until the next is made. */
export interface Row {
  /** By column. Columns that later features add are missing. */
  cells: Cell[];
  /** Empty if there is no shape. */
  readonly wkb: ByteBuffer;
  box: Bounds | undefined;
}

/** What was counted of the features so far, as plain data. */
export interface Tally {
  count: number;
  /** The ISO codes of the types that were written. */
  readonly geometryTypes: Set<number>;
  readonly bounds: Bounds;
  /** How many features had measures, a style, or members that are neither shape nor property. */
  measured: number;
  styled: number;
  extended: number;
  /** How many numbers in lists and objects became null. */
  nonFinite: number;
}

function emptyTally(): Tally {
  return {
    count: 0,
    geometryTypes: new Set(),
    bounds: emptyBounds(),
    measured: 0,
    styled: 0,
    extended: 0,
    nonFinite: 0,
  };
}

/** Turns features into rows, and learns from them what the schema and the metadata must say. */
export class RowMaker {
  readonly mapper: ColumnMapper<PropertyColumn>;
  tally: Tally = emptyTally();
  /** False for a table that has no shapes and declares so. */
  hasGeometry: boolean;
  readonly #row: Row = { cells: [], wkb: new ByteBuffer(), box: undefined };
  readonly #reporter: Reporter;
  /** For what is lost of each shape. */
  #shapeReporter: Reporter;
  readonly #countNonFinite = (): void => void this.tally.nonFinite++;

  constructor({ dataType, geometry }: ModelDescriptor, reporter: Reporter) {
    this.mapper = new ColumnMapper(dataType, (column) => new PropertyColumn(column), { ids: true });
    this.hasGeometry = geometry?.kinds.length !== 0 || !this.mapper.columns.length;
    this.#reporter = this.#shapeReporter = reporter;
  }

  /** Changes whenever the schema does. */
  get signature(): string {
    return `${this.hasGeometry} ${this.mapper.columns.map(({ kind }) => kind)}`;
  }

  /** Only learns from a feature what the schema needs. */
  survey(feature: Feature): void {
    const { mapper } = this;
    const { cells } = this.#row;
    mapper.prepare(feature);
    for (let k = 0; k < mapper.columns.length; k++) cells[k] = cellOf(mapper.valueOf(feature, k), this.#countNonFinite);
    this.#noteCells(cells);
    if (feature.shape) this.hasGeometry = true;
  }

  /** The same for a row that another thread has made. */
  note({ cells, wkb }: Row): void {
    this.#noteCells(cells);
    if (wkb.length) this.hasGeometry = true;
  }

  make(feature: Feature): Row {
    const row = this.#row;
    const { tally } = this;
    tally.count++;
    if (feature.style) tally.styled++;
    if (feature.extra) tally.extended++;
    this.survey(feature);
    row.wkb.length = 0;
    row.box = undefined;
    if (!feature.shape) return row;
    const shape = toWkbShape(feature.shape, this.#shapeReporter, { record: tally.count });
    const own = wkbTypeOf(shape);
    // The thousands 2 and 3 are those with measures, which GeoParquet 1.1 doesn't allow.
    const type = own % 2000;
    if (type !== own) tally.measured++;
    writeWkb(row.wkb, shape, type);
    tally.geometryTypes.add(type);
    row.box = validBounds(shapeBounds(shape));
    extendBounds(tally.bounds, row.box);
    return row;
  }

  /** Prepares for the same features to come again. The types stay, and no warning is repeated. */
  rewind(): void {
    this.tally = emptyTally();
    this.#shapeReporter = new Reporter();
  }

  /** Adds what another thread has counted. */
  addTally(later: Tally): void {
    const { tally } = this;
    for (const counter of ['count', 'measured', 'styled', 'extended', 'nonFinite'] as const)
      tally[counter] += later[counter];
    for (const type of later.geometryTypes) tally.geometryTypes.add(type);
    extendBounds(tally.bounds, later.bounds);
  }

  /** Call it after the last row. */
  warnOfLosses(): void {
    const reporter = this.#reporter;
    const { measured, styled, extended, nonFinite } = this.tally;
    this.mapper.warnOfLosses(reporter, {}, ({ isMixed, kind }) => isMixed && kind === 'text');
    if (nonFinite)
      reporter.warn('not-finite', 'NaN and infinities in lists and objects are written as null', {}, nonFinite);
    if (measured) reporter.warn('lost-measures', 'GeoParquet 1.1 has no measures, so they are left out', {}, measured);
    if (styled) reporter.warn('lost-style', 'GeoParquet has no styles, so they are left out', {}, styled);
    if (extended)
      reporter.warn('lost-members', 'members other than id, shape and properties are left out', {}, extended);
  }

  #noteCells(cells: readonly Cell[]): void {
    for (let k = 0; k < cells.length; k++) {
      const cell = cells[k];
      if (cell !== null) this.mapper.columns[k].note(cell);
    }
  }
}
