import {
  type ByteBuffer,
  copyPlainNumber,
  copyPlainText,
  quote,
  type Reporter,
  type Rows,
  TextBatch,
  types,
} from '@geo/core/plugin';
import { CR, POINT, QUOTE } from '../marks.js';
import type { Block } from './blocks.js';
import type { Cell } from './cell.js';
import type { ColumnType } from './column-types.js';
import { isMissing } from './spelling.js';

/** A column that is read as a property. */
export interface ValueColumn extends ColumnType {
  readonly name: string;
  readonly index: number;
}

/** How the values of a table are decoded. */
export interface ValuePlan {
  /** In the order of the properties. */
  readonly columns: readonly ValueColumn[];
  /** What `""` gives in a column of text. */
  readonly emptyText: '' | null;
  /** Whether line breaks in values are in the style of the file's line ends, and are to become line feeds. */
  readonly endsInCr: boolean;
  readonly reporter: Reporter;
}

const batch = new TextBatch();

/** The values of a block. A column is decoded when the first of its values is asked for. */
export class BlockValues implements Rows {
  readonly #block: Block;
  readonly #plan: ValuePlan;
  readonly #decoded: (readonly unknown[] | undefined)[];

  constructor(block: Block, plan: ValuePlan) {
    this.#block = block;
    this.#plan = plan;
    this.#decoded = new Array(plan.columns.length).fill(undefined);
  }

  /** `row` counts the rows of the block that hold anything. */
  value(row: number, index: number): unknown {
    this.#decoded[index] ??= this.#decode(this.#plan.columns[index]);
    return (this.#decoded[index] as readonly unknown[])[row];
  }

  print(row: number, index: number, out: ByteBuffer): boolean | null {
    const { cell, rows } = this.#block;
    const column = this.#plan.columns[index];
    if (!cell.moveTo(rows[row], column.index, !column.read)) return cell.isQuoted ? false : null;
    const { bytes, start, end } = cell;
    if (!column.read) return copyPlainText(out, cell, start, end) !== false;
    if (column.type !== types.integer && column.type !== types.number) return false;
    // Where a point is not the decimal mark, it stands between thousands.
    if (column.mark !== '.') for (let at = start; at < end; at++) if (bytes[at] === POINT) return false;
    return copyPlainNumber(out, bytes, start, end);
  }

  #decode({ name, index, type, read }: ValueColumn): unknown[] {
    if (!read) return this.#decodeText(index);
    const { cell, rows, firstRecord } = this.#block;
    return rows.map((row) => {
      const value = cell.moveTo(row, index) ? read(cell) : null;
      if (value === undefined && !isMissing(cell.text)) {
        const reason = `${quote(cell.text)} is no value for column ${name} (${type.name}) and gives null`;
        this.#plan.reporter.warn('invalid-value', reason, { record: firstRecord + row });
      }
      return value ?? null;
    });
  }

  #decodeText(index: number): (string | null)[] {
    const { cell, rows } = this.#block;
    const { emptyText, endsInCr } = this.#plan;
    const odd: [number, string | null][] = [];
    for (let k = 0; k < rows.length; k++) {
      if (!cell.moveTo(rows[k], index, true)) odd.push([k, cell.isQuoted ? emptyText : null]);
      else if (!isPlain(cell)) odd.push([k, endsInCr ? cell.text.replace(/\r\n?/g, '\n') : cell.text]);
      batch.add(cell.view, cell.start, cell.end);
    }
    const texts: (string | null)[] = batch.take();
    for (const [k, text] of odd) texts[k] = text;
    return texts;
  }
}

/** Whether a cell's bytes are its text as they stand, and a `TextBatch` can take them. */
function isPlain({ bytes, start, end }: Cell): boolean {
  for (let at = start; at < end; at++) if (bytes[at] <= CR || bytes[at] === QUOTE) return false;
  return true;
}
