import { Feature, type InputFile, type Shape, type TableOptions } from '@geo/core/plugin';
import { FeatureField } from '../layout.js';
import { type Block, endOfFeature, type Layer } from './blocks.js';
import { FlatReader } from './flat-reader.js';
import { GeometryDecoder } from './geometry.js';
import { readColumns } from './header.js';
import { PropertyRows, type Table, tableOf } from './properties.js';

const BATCH_CELLS = 1 << 18;
const REMEMBERED_TABLES = 256;

/** Makes features of blocks. */
export class FeatureDecoder {
  readonly #file: InputFile;
  readonly #geometryType: number;
  readonly #table: Table;
  readonly #options: TableOptions;
  readonly #flat: FlatReader;
  readonly #shapes: GeometryDecoder;
  /** For features that have columns of their own. */
  readonly #ownTables = new Map<string, Table>();

  constructor({ file, header, reporter }: Layer, table: Table, options: TableOptions) {
    this.#file = file;
    this.#geometryType = header.geometryType;
    this.#table = table;
    this.#options = options;
    this.#flat = new FlatReader(reporter, 'feature');
    this.#shapes = new GeometryDecoder(this.#flat);
  }

  *batches(block: Block): Generator<Feature[]> {
    this.#shapes.consumes = this.#file.isCopy(block.bytes);
    // Many columns and few values would otherwise take far more memory than the block.
    const step = Math.ceil(BATCH_CELLS / (this.#table.properties.length + 1));
    for (let first = 0; first < block.starts.length; first += step)
      yield this.#batch(block, first, Math.min(step, block.starts.length - first));
  }

  #batch({ bytes, starts, records }: Block, first: number, count: number): Feature[] {
    const flat = this.#flat;
    const rows = new PropertyRows(bytes, count, this.#table, flat);
    const features: Feature[] = [];
    for (let row = 0; row < count; row++) {
      const start = starts[first + row];
      flat.record = records[first + row];
      try {
        features.push(this.#feature(flat.open(rows.view, start + 4, endOfFeature(rows.view, start)), rows, row));
      } catch (error) {
        flat.reporter.recover(error);
      }
    }
    return features;
  }

  #feature(table: number, shared: PropertyRows, place: number): Feature {
    const flat = this.#flat;
    const isOwn = flat.vector(table, FeatureField.columns, 4) > 0 && flat.count > 0;
    const rows = isOwn ? new PropertyRows(shared.bytes, 1, this.#ownTable(table), flat) : shared;
    const row = isOwn ? 0 : place;
    const start = flat.vector(table, FeatureField.properties, 1);
    const id = rows.note(row, start, start + flat.count);
    const feature = new Feature(rows.table.dataType, this.#shape(table), rows, row);
    if (id !== undefined) feature.id = id;
    return feature;
  }

  #shape(feature: number): Shape | null {
    try {
      const geometry = this.#flat.table(feature, FeatureField.geometry);
      return geometry ? this.#shapes.read(geometry, this.#geometryType) : null;
    } catch (error) {
      this.#flat.reporter.recover(error, 'the shape is left out');
      return null;
    }
  }

  #ownTable(feature: number): Table {
    const columns = readColumns(this.#flat, feature, FeatureField.columns);
    const key = JSON.stringify(columns);
    let table = this.#ownTables.get(key);
    if (!table) {
      if (this.#ownTables.size === REMEMBERED_TABLES) this.#ownTables.clear();
      const { attributes } = this.#options;
      const fields = this.#options.fields?.filter((field) => columns.some(({ name }) => name === field));
      table = tableOf(this.#table.dataType.name, columns, { attributes, fields });
      this.#ownTables.set(key, table);
    }
    return table;
  }
}
