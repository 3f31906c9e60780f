import type { PartJoiner } from '@geo/core/plugin';
import {
  type Charset,
  type Destination,
  type Feature,
  loadCharset,
  type Model,
  mergeShapes,
  type OptionKinds,
  type Output,
  openInput,
  type SimpleShape,
  simpleShapes,
  splitPath,
  type WriteOptions,
  type WriteReport,
  writeModel,
} from '@geo/core/plugin';
import type { ShpOrigin } from '../origin.js';
import { ORIGIN, shpOrigin } from '../origin.js';
import { HEADER_BYTES, NULL, typeCode } from '../shapes/header.js';
import { ENTRY_BYTES } from '../shapes/records.js';
import { kindOf, typeFor } from './encode-shape.js';
import type { PartSummary, SetState } from './part.js';
import { ShapeWriter } from './shape-writer.js';
import { warnOfSharedPrj } from './shared-prj.js';
import { copyableTable, TableCopier } from './table-copier.js';
import { TableWriter } from './table-writer.js';

/** Options of `writeShp`. */
export interface ShpWriteOptions extends WriteOptions {
  /** Of the table; UTF-8 by default. Text that it can't hold is an error. */
  readonly encoding?: string;
  /** The most bytes that the .shp or the .dbf may have; by default the format's 2 GB. */
  readonly maxFileBytes?: number;
}

export const WRITE_OPTIONS: OptionKinds<ShpWriteOptions, WriteOptions> = { encoding: 'text', maxFileBytes: 'number' };

/** Not .ind: it may be a MapInfo table's, and GDAL's counts for nothing without the .idm. */
const FILES = ['shp', 'shx', 'dbf', 'prj', 'cpg', 'cst', 'qpj', 'qix', 'sbn', 'sbx', 'fbn', 'fbx', 'ain', 'aih', 'idm'];
export const FORMAT_LIMIT = 2 ** 31 - 1;

/** The files of one kind of geometry. */
interface FileSet {
  kind: string | undefined;
  readonly shapes: ShapeWriter | undefined;
  readonly table: TableWriter | TableCopier;
}

/**
 * Writes a model as a shapefile (.shp, .shx, .dbf, .prj and .cpg), as one `.zip` of those, or as a lone `.dbf`.
 * Mixed geometry goes to `name_point.shp`, `name_line.shp` and so on.
 */
export async function writeShp(
  model: Model,
  destination: Destination,
  options: ShpWriteOptions = {},
): Promise<WriteReport> {
  const charset = await loadCharset(options.encoding ?? 'utf-8');
  return writeModel(model, destination, options, { extension: 'shp' }, async (output) => {
    output.reporter.checkOptions(options, WRITE_OPTIONS);
    const writer = new ShapefileWriter(output, charset, options.maxFileBytes ?? FORMAT_LIMIT);
    try {
      await writer.write();
      if (options.overwrite && /\.dbf$/i.test(String(destination)))
        await checkShapesBeside(output, output.count, options);
    } finally {
      await writer.close();
    }
  });
}

/** Rows belong to shapes by their order, so a table of another length would give them the wrong attributes. */
async function checkShapesBeside(output: Output, rows: number, { storage }: ShpWriteOptions): Promise<void> {
  const shapes = await openInput(output.nameOf('.shx'), { storage }, ['shx'], async ({ file, close }) => {
    await close();
    return (file.size - HEADER_BYTES) / ENTRY_BYTES;
  }).catch(() => rows);
  if (shapes === rows) return;
  throw output.reporter.error(
    'refused',
    `it is the table of ${shapes} shapes, and can't be replaced by one of ${rows} rows`,
  );
}

class ShapefileWriter {
  readonly #output: Output;
  readonly #charset: Charset;
  readonly #maxBytes: number;
  readonly #source: Partial<ShpOrigin>;
  readonly #isTable: boolean;
  readonly #sets: FileSet[] = [];
  readonly #lost = { style: 0, extra: 0, shape: 0 };

  constructor(output: Output, charset: Charset, maxBytes: number) {
    const { descriptor } = output.model;
    this.#output = output;
    this.#charset = charset;
    this.#maxBytes = maxBytes;
    const origin = descriptor.annotations?.get(shpOrigin);
    // Shapes that were computed from a shapefile's need not be of its type, but an edited copy of it keeps that.
    const keepsType = descriptor.geometry !== undefined || descriptor.readOnly === undefined;
    this.#source = { fields: origin?.fields, shapeType: keepsType ? origin?.shapeType : undefined };
    this.#isTable = splitPath(output.name).extension === 'dbf';
  }

  async write(): Promise<void> {
    const output = this.#output;
    if (output.isStream)
      throw output.reporter.error(
        'unsupported',
        "a shapefile is several files, so it can't go to a stream; write a .zip",
      );
    if (/^utf-?(16|32)/.test(this.#charset.name))
      throw output.reporter.error('invalid-argument', `a .dbf can't be in ${this.#charset.name}`);
    const prj = this.#isTable ? undefined : this.#prj();
    await this.#addSet(undefined);
    const joiner: PartJoiner<SetState, PartSummary> = {
      ...ORIGIN,
      state: () => this.#state(),
      join: (summary, bytes) => this.#join(summary, bytes),
    };
    for await (const batch of output.batches({}, joiner)) {
      await this.#addFrom(batch, 0, output.count);
      await this.#drain();
    }
    this.#reportLosses();
    if (!this.#isTable) await warnOfSharedPrj(output, this.#sets.length === 1 ? prj : undefined);
    for (const extension of this.#isTable ? ['cpg'] : FILES) output.supersede(`.${extension}`);
    for (const set of this.#sets) await this.#finish(set, this.#sets.length > 1 ? `_${set.kind}` : '', prj);
  }

  async #drain(): Promise<void> {
    for (const { shapes, table } of this.#sets) {
      this.#checkSize(shapes?.shp.size ?? 0, 'shp');
      await shapes?.drain();
      await table.drain();
    }
  }

  /** Parts can be joined to one set of files that has had a shape. */
  #state(): SetState | undefined {
    const [{ shapes, table }, other] = this.#sets;
    if (other || !shapes?.hasShapes) return undefined;
    return { type: shapes.type, encoding: this.#charset.name, isCopy: table instanceof TableCopier };
  }

  async #join(summary: PartSummary, [records, rows]: readonly Uint8Array[]): Promise<boolean> {
    const [{ shapes, table }] = this.#sets;
    if (summary.type !== this.#state()?.type || (table instanceof TableWriter && !table.merge(summary))) return false;
    await shapes?.join(records, summary);
    await table.join(rows, summary);
    this.#lost.style += summary.lost.style;
    this.#lost.extra += summary.lost.extra;
    await this.#drain();
    return true;
  }

  async close(): Promise<void> {
    for (const { table } of this.#sets) if (table instanceof TableWriter) await table.close();
  }

  /** A CRS that was not understood can't be reprojected either, so refusing it would leave no way to write the data. */
  #prj(): string | undefined {
    const { model, reporter } = this.#output;
    try {
      return model.crs?.toWkt('esri');
    } catch (error) {
      if (!model.crs?.problem) throw error;
      reporter.warn('lost-crs', `the CRS is not understood (${model.crs.problem}), so there is no .prj`);
      return undefined;
    }
  }

  /** Apart from the asynchronous code, where V8 would compile this loop late and poorly. */
  #addFrom(batch: readonly Feature[], start: number, before: number): Promise<void> | undefined {
    for (let k = start; k < batch.length; k++) {
      const waiting = this.#add(batch[k], this.#shapesOf(batch[k], before + k + 1), before + k + 1);
      if (waiting) return waiting.then(() => this.#addFrom(batch, k + 1, before));
    }
    return undefined;
  }

  /** Returns a promise only if a new set has to be made. */
  #add(feature: Feature, shapes: readonly SimpleShape[], record: number): Promise<void> | undefined {
    const first = this.#sets[0];
    if (!shapes.length) add(first, feature, undefined, record);
    for (let k = 0; k < shapes.length; k++) {
      const kind = kindOf(typeFor(shapes[k]));
      const set = kind === first.kind ? first : this.#setFor(kind);
      if (!set) return this.#addLater(kind, feature, shapes.slice(k), record);
      add(set, feature, shapes[k], record);
    }
    return undefined;
  }

  async #addLater(kind: string, feature: Feature, shapes: readonly SimpleShape[], record: number): Promise<void> {
    await this.#addSet(kind);
    await this.#add(feature, shapes, record);
  }

  /** A feature's geometry as at most one shape of each kind. */
  #shapesOf({ shape, style, extra }: Feature, record: number): SimpleShape[] {
    if (style) this.#lost.style++;
    if (extra) this.#lost.extra++;
    if (shape && this.#isTable) this.#lost.shape++;
    if (!shape || this.#isTable) return [];
    if (shape.kind === 'point' || ('coords' in shape && shape.coords.length)) return [shape];
    const { reporter } = this.#output;
    const simple = simpleShapes(shape, reporter, { record }).filter((one) => one.kind === 'point' || one.coords.length);
    const merged = simple.length > 1 ? mergeShapes(simple) : simple;
    if (merged.length > 1)
      reporter.warn('split-feature', 'a collection of several kinds goes to the file of each, with its row', {
        record,
      });
    return merged;
  }

  /** The first set takes the null shapes, and the first kind that comes. */
  #setFor(kind: string): FileSet | undefined {
    const set = this.#sets.find((candidate) => (candidate.kind ?? kind) === kind);
    if (set && !set.kind) this.#assign(set, kind);
    return set;
  }

  #assign(set: FileSet, kind: string): void {
    const sourceType = typeCode(this.#source.shapeType);
    set.kind = kind;
    if (set.shapes && kindOf(sourceType) === kind) set.shapes.type = sourceType;
  }

  async #addSet(kind: string | undefined): Promise<FileSet> {
    const output = this.#output;
    const shapes = this.#isTable ? undefined : await ShapeWriter.create(output, kind ? `_${kind}` : '');
    const source = copyableTable(output.model, this.#charset);
    const table = source
      ? new TableCopier(source, output, await output.create(kind ? `_${kind}.dbf` : '.dbf', { seekable: true }))
      : new TableWriter(output.model.descriptor.dataType, this.#charset, output.reporter);
    const set = { kind, shapes, table };
    this.#sets.push(set);
    if (kind) this.#assign(set, kind);
    return set;
  }

  async #finish({ shapes, table }: FileSet, suffix: string, prj: string | undefined): Promise<void> {
    const output = this.#output;
    if (shapes) {
      if (shapes.type === NULL) shapes.type = typeCode(this.#source.shapeType);
      const { shp, shx } = await shapes.finish();
      this.#checkSize(shp.size, 'shp');
      output.rename(shp, `${suffix}.shp`);
      output.rename(shx, `${suffix}.shx`);
    }
    const checkSize = (size: number): void => this.#checkSize(size, 'dbf');
    if (table instanceof TableCopier) await table.finish(`${suffix}.dbf`, checkSize);
    else await table.finish(await output.create(`${suffix}.dbf`), this.#source.fields ?? [], checkSize);
    if (prj) await output.writeText(`${suffix}.prj`, prj);
    await output.writeText(`${suffix}.cpg`, codePage(this.#charset));
    if (suffix) for (const extension of FILES) output.supersede(`${suffix}.${extension}`);
  }

  #checkSize(bytes: number, extension: string): void {
    if (bytes <= this.#maxBytes) return;
    throw this.#output.reporter.error(
      'limit',
      `the .${extension} would pass its limit of ${this.#maxBytes} bytes; split the data with "geo tile"`,
    );
  }

  #reportLosses(): void {
    const output = this.#output;
    const { reporter } = output;
    const { style, extra, shape } = this.#lost;
    if (style) reporter.warn('lost-style', 'shapefiles have no styles, so they are left out', {}, style);
    if (extra) reporter.warn('lost-members', 'members other than id, shape and properties are left out', {}, extra);
    if (shape) reporter.warn('lost-shape', 'a lone table has no shapes, so they are left out', {}, shape);
    if (this.#sets.length < 2) return;
    const names = this.#sets.map(({ kind }) => output.nameOf(`_${kind}.shp`));
    reporter.warn(
      'mixed-geometry',
      `a shapefile holds one kind of geometry, so there are several: ${names.join(', ')}`,
    );
  }
}

function add({ shapes, table }: FileSet, feature: Feature, shape: SimpleShape | undefined, record: number): void {
  shapes?.add(shape, record);
  table.add(feature);
}

/** As ArcGIS and GDAL both understand it. */
export function codePage({ name }: Charset): string {
  const numbers: Record<string, string> = { shift_jis: '932', gbk: '936', 'euc-kr': '949', big5: '950' };
  return (
    numbers[name] ??
    name
      .replace(/^(windows-|cp)/, '')
      .replace('iso-8859-', '8859')
      .toUpperCase()
  );
}
