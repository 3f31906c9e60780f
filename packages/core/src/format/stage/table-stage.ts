import type { ByteBuffer } from '../../bytes/byte-buffer.js';
import type { Reporter } from '../../diagnostics/reporter.js';
import { type Bounds, emptyBounds, extendBounds, validBounds } from '../../geometry/bounds.js';
import { fillHeights } from '../../geometry/fill-heights.js';
import type { Shape } from '../../geometry/shape.js';
import { shapeBounds } from '../../geometry/shape-bounds.js';
import { HAS_M, HAS_Z, WkbType, wkbTypeOf } from '../../geometry/wkb-type.js';
import { writeWkb } from '../../geometry/wkb-write.js';
import type { ModelDescriptor } from '../../model/model.js';
import { ColumnMapper, type ColumnSummary } from '../../schema/column-mapper.js';
import type { Feature } from '../../schema/feature.js';
import { toWkbShape } from '../wkb-shape.js';
import { CellWriter, type ColumnKind } from './column.js';
import { EMPTY_WKB_BYTES, WKB_AT } from './row.js';

/** A column of a staged table. */
export interface StagedColumn {
  readonly name: string;
  readonly kind: ColumnKind;
  /** The width that a text field had in its source, if all values fit it. */
  readonly width: number | undefined;
  /** The length of its longest text. */
  readonly longestBytes: number;
  /** Whether it holds the features' ids. */
  readonly isId: boolean;
}

/** What the shapes of a staged table have in common. */
export interface StagedGeometry {
  /** A `WkbType` from 0 to 7; the multi type where single and multi shapes are mixed. Undefined if there are no shapes. */
  readonly type: number | undefined;
  /** Which of the shapes have heights, and which measures. */
  readonly z: 'none' | 'some' | 'all';
  readonly m: 'none' | 'some' | 'all';
}

/** What a stage has learnt, as plain data for another thread. */
export interface StageSummary {
  readonly count: number;
  readonly firstId: number | undefined;
  readonly lastId: number | undefined;
  readonly extent: Bounds;
  readonly bits: readonly [types: number, emptyTypes: number, had: number, lacked: number];
  readonly styled: number;
  readonly extended: number;
  readonly columns: readonly ColumnSummary[];
  readonly met: readonly number[];
}

const NOWHERE = /* @__PURE__ */ emptyBounds();
const ANNOUNCED: Partial<Record<Shape['kind'], number>> = {
  point: WkbType.Point,
  multipoint: WkbType.MultiPoint,
  line: WkbType.MultiLineString,
  polygon: WkbType.MultiPolygon,
};

/**
 * For formats whose columns have fixed types. It turns features into rows of bytes in one pass, and learns the types
 * meanwhile. `stageRows` does that for a whole output; a `StagedRow` reads the rows back.
 */
export class TableStage {
  count = 0;
  /** The last id, while all ids are ascending whole numbers from 0 up, and so can be a table's keys. Else undefined. */
  lastId: number | undefined = -1;
  readonly #descriptor: ModelDescriptor;
  readonly #reporter: Reporter;
  readonly #mapper: ColumnMapper<CellWriter>;
  readonly #extent = emptyBounds();
  /** A bit for each WKB type that was met, and the same for empty shapes. */
  #types = 0;
  #emptyTypes = 0;
  #firstId: number | undefined;
  #styled = 0;
  #extended = 0;
  /** The dimensions that any shape had, and those that any lacked. */
  #had = 0;
  #lacked = 0;

  constructor(descriptor: ModelDescriptor, reporter: Reporter) {
    this.#descriptor = descriptor;
    this.#reporter = reporter;
    this.#mapper = new ColumnMapper(descriptor.dataType, (column) => new CellWriter(column), { ids: true });
  }

  /** The box around the shapes so far. */
  get bounds(): Bounds | undefined {
    return validBounds(this.#extent);
  }

  /** The columns, with the types that hold all rows so far. */
  get columns(): StagedColumn[] {
    return this.#mapper.columns.map((column) => {
      const { kind = 'text', property, statistics, width } = column;
      const { longestBytes, longestCharacters } = statistics;
      const fits = kind === 'text' && column.kind && longestCharacters <= width && width < Infinity;
      return {
        name: this.#mapper.nameOf(column),
        kind,
        width: fits ? width : undefined,
        longestBytes,
        isId: !property,
      };
    });
  }

  /** What the shapes so far have in common. While there are none, it is what the model declares. */
  get geometry(): StagedGeometry {
    const announced = this.#descriptor.geometry;
    if (!this.#types && announced?.kinds.length) {
      const type = commonType(announced.kinds.reduce((bits, kind) => bits | (1 << (ANNOUNCED[kind] ?? 0)), 0));
      return { type, z: announced.hasZ ? 'all' : 'none', m: announced.hasM ? 'some' : 'none' };
    }
    const share = (axis: number): StagedGeometry['z'] =>
      this.#had & axis ? (this.#lacked & axis ? 'some' : 'all') : 'none';
    const met = this.#types || this.#emptyTypes;
    return { type: met ? commonType(met) : undefined, z: share(HAS_Z), m: share(HAS_M) };
  }

  /** Adds a feature's row to a buffer, and returns the box of its shape. A missing or empty shape has none. */
  add(out: ByteBuffer, feature: Feature): Bounds | undefined {
    this.count++;
    const start = out.length;
    out.reserve(WKB_AT);
    out.length += WKB_AT;
    const { shape, id } = feature;
    const box = shape ? this.#addShape(out, shape) : undefined;
    const { minX, minY, maxX, maxY } = box ?? NOWHERE;
    const { view } = out;
    view.setFloat64(start, minX, true);
    view.setFloat64(start + 8, minY, true);
    view.setFloat64(start + 16, maxX, true);
    view.setFloat64(start + 24, maxY, true);
    view.setUint32(start + 32, out.length - start - WKB_AT, true);
    const ascends = typeof id === 'number' && Number.isSafeInteger(id) && id > (this.lastId ?? Infinity);
    this.lastId = ascends ? id : undefined;
    if (this.count === 1) this.#firstId = this.lastId;
    if (feature.style) this.#styled++;
    if (feature.extra) this.#extended++;
    this.#addCells(out, feature);
    return box;
  }

  /** Warns of styles and further members, and of columns whose values were so mixed that they are text. Call it after the last row. */
  warnOfLosses(): void {
    this.#mapper.warnOfLosses(this.#reporter, {}, (column) => !column.kind);
    if (this.#styled) this.#reporter.warn('lost-style', 'styles are left out', {}, this.#styled);
    if (this.#extended)
      this.#reporter.warn(
        'lost-members',
        'members other than id, shape and properties are left out',
        {},
        this.#extended,
      );
  }

  /** @internal */
  summary(): StageSummary {
    return {
      count: this.count,
      firstId: this.#firstId,
      lastId: this.lastId,
      extent: this.#extent,
      bits: [this.#types, this.#emptyTypes, this.#had, this.#lacked],
      styled: this.#styled,
      extended: this.#extended,
      columns: this.#mapper.summary(),
      met: this.#mapper.columns.map(({ met }) => met),
    };
  }

  /** @internal Adds what was learnt of later rows. False, with nothing added, if they have other columns. */
  merge(later: StageSummary): boolean {
    if (!later.count) return true;
    if (!this.#mapper.merge(later.columns)) return false;
    for (const [k, met] of later.met.entries()) this.#mapper.columns[k].met |= met;
    this.count += later.count;
    this.lastId = (later.firstId ?? -1) > (this.lastId ?? Infinity) ? later.lastId : undefined;
    extendBounds(this.#extent, later.extent);
    const [types, emptyTypes, had, lacked] = later.bits;
    this.#types |= types;
    this.#emptyTypes |= emptyTypes;
    this.#had |= had;
    this.#lacked |= lacked;
    this.#styled += later.styled;
    this.#extended += later.extended;
    return true;
  }

  #addShape(out: ByteBuffer, given: Shape): Bounds | undefined {
    const where = { record: this.count };
    const plain = toWkbShape(given, this.#reporter, where);
    const type = wkbTypeOf(plain);
    const dimensions = (type / 1000) | 0;
    const shape = dimensions & HAS_Z ? fillHeights(plain) : plain;
    if (shape !== plain) this.#reporter.warn('missing-z', 'a missing height is written as 0', where);
    const start = out.length;
    writeWkb(out, shape, type);
    if (out.length - start === EMPTY_WKB_BYTES) {
      this.#emptyTypes |= 1 << (type % 1000);
      return undefined;
    }
    this.#types |= 1 << (type % 1000);
    this.#had |= dimensions;
    this.#lacked |= ~dimensions;
    const box = validBounds(shapeBounds(shape));
    extendBounds(this.#extent, box);
    return box;
  }

  #addCells(out: ByteBuffer, feature: Feature): void {
    const mapper = this.#mapper;
    mapper.prepare(feature);
    const { columns } = mapper;
    for (let k = 0; k < columns.length; k++)
      if (!columns[k].copy(out, mapper, feature, k)) columns[k].write(out, mapper.valueOf(feature, k));
  }
}

/** The one WKB type that holds all the types whose bits are set. A multi type holds its single type, which is 3 less. */
function commonType(bits: number): number {
  const highest = 31 - Math.clz32(bits);
  const isMulti = highest >= WkbType.MultiPoint && highest <= WkbType.MultiPolygon;
  const held = (1 << highest) | (isMulti ? 1 << (highest - 3) : 0);
  return bits & ~held ? WkbType.Geometry : highest;
}
