import type { ByteBuffer, ColumnKind, Reporter, StagedRow } from '@geo/core/plugin';
import { FeatureField } from '../layout.js';
import { FlatWriter } from './flat-writer.js';
import { GeometryEncoder } from './geometry.js';
import type { HeaderPlan } from './header.js';

/** Turns staged rows into features. */
export class FeatureEncoder {
  readonly #plan: HeaderPlan;
  readonly #reporter: Reporter;
  readonly #flat: FlatWriter;
  readonly #shapes: GeometryEncoder;

  constructor(out: ByteBuffer, plan: HeaderPlan, reporter: Reporter) {
    this.#plan = plan;
    this.#reporter = reporter;
    this.#flat = new FlatWriter(out);
    this.#shapes = new GeometryEncoder(this.#flat, plan, reporter);
  }

  /** Adds the row that was loaded from these bytes. */
  write(row: StagedRow, view: DataView): void {
    const flat = this.#flat;
    const { columns } = this.#plan;
    const fields = columns.length ? 1 << FeatureField.properties : 0;
    const feature = this.#beginWithShape(row, view, fields) ?? flat.table(flat.begin(), fields);
    if (columns.length) {
      const start = flat.vector(feature, FeatureField.properties, 0, 1);
      for (let k = 0; k < columns.length; k++) if (row.nextCell()) this.#value(row, k, columns[k].kind);
      flat.endBytes(start);
    }
    flat.end();
  }

  /** Adds the feature's table and its geometry, and returns the table. Adds nothing if the row has no vertices. */
  #beginWithShape({ wkbStart, wkbEnd }: StagedRow, view: DataView, fields: number): number | undefined {
    if (wkbStart === wkbEnd) return undefined;
    const flat = this.#flat;
    const start = flat.out.length;
    const feature = flat.table(flat.begin(), fields | (1 << FeatureField.geometry));
    const slot = flat.slot(feature, FeatureField.geometry);
    if (this.#shapes.write(slot, view, wkbStart, this.#plan.geometryType)) return feature;
    this.#reporter.warn('empty-as-null', 'an empty shape is written as none');
    flat.out.length = start;
    return undefined;
  }

  #value(row: StagedRow, column: number, kind: ColumnKind): void {
    const { out } = this.#flat;
    out.reserve(10);
    const { view } = out;
    const at = out.length + 2;
    view.setUint16(out.length, column, true);
    switch (kind) {
      case 'boolean':
        view.setUint8(at, row.number() as number);
        out.length = at + 1;
        break;
      case 'int32':
        view.setInt32(at, row.number() as number, true);
        out.length = at + 4;
        break;
      case 'int64':
        setInt64(view, at, row.number());
        out.length = at + 8;
        break;
      case 'double':
        view.setFloat64(at, row.number() as number, true);
        out.length = at + 8;
        break;
      default:
        out.length = at + 4;
        if (kind === 'bytes') row.copyBytes(out);
        else row.copyText(out);
        this.#flat.endBytes(at + 4);
    }
  }
}

/** Making a `bigint` of each number would take several times as long. */
function setInt64(view: DataView, at: number, value: number | bigint): void {
  if (typeof value === 'bigint') {
    view.setBigInt64(at, value, true);
  } else {
    view.setUint32(at, value, true);
    view.setInt32(at + 4, Math.floor(value / 2 ** 32), true);
  }
}
