import { appendRange, ByteBuffer, type OutputFile, uniqueNames } from '@geo/core/plugin';
import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { ChunkWriter, type Compress } from './chunk.js';
import { type Cell, isJsonText } from './column.js';
import { EDGES, type GeometryNames, geoMetadata } from './geo-metadata.js';
import type { ColumnChunk, RowGroup, SchemaElement } from './parquet-types.js';
import type { Row, RowMaker } from './rows.js';

/** How a file is cut up and packed. */
export interface FileSettings {
  readonly rowGroupBytes: number;
  readonly rowGroupRows: number;
  readonly compress: Compress | undefined;
}

const MAGIC = 'PAR1';
/** What a cell or the edge of a box is counted as, beside its text or bytes. */
const CELL_BYTES = 8;
const float = new Float32Array(1);
const floatBits = new Int32Array(float.buffer);

/** The nearest 32-bit float that is not on the inner side of an edge. `outwards` is -1 for a minimum and 1 for a maximum. */
function roundedOut(edge: number, outwards: number): number {
  float[0] = edge;
  if ((float[0] - edge) * outwards < 0) floatBits[0] += floatBits[0] < 0 ? -outwards : outwards;
  return float[0];
}

function sizeOf(cell: Cell): number {
  if (typeof cell === 'string' || cell instanceof Uint8Array) return CELL_BYTES + cell.length;
  return isJsonText(cell) ? CELL_BYTES + cell.json.length : CELL_BYTES;
}

/** Gathers rows, and writes them a row group at a time. The first group settles the schema. */
export class ParquetFile {
  readonly out: OutputFile;
  readonly #maker: RowMaker;
  readonly #settings: FileSettings;
  readonly #chunks: ChunkWriter;
  readonly #groups: RowGroup[] = [];
  #signature: string | undefined;
  // The rows of the next group.
  #cells: Cell[][] = [];
  /** Each shape after its length, as a page holds it. */
  readonly #wkb = new ByteBuffer();
  #wkbEnds: number[] = [];
  #edges: (number | null)[][] = EDGES.map(() => []);
  #size = 0;

  constructor(out: OutputFile, maker: RowMaker, settings: FileSettings) {
    this.out = out;
    this.#maker = maker;
    this.#settings = settings;
    this.#chunks = new ChunkWriter(out, settings.compress);
    out.text(MAGIC);
  }

  /** Whether rows have come that the schema of the groups so far can't hold. */
  get isOutgrown(): boolean {
    return this.#signature !== undefined && this.#signature !== this.#maker.signature;
  }

  /** Tells whether the group is full. */
  add({ cells, wkb, box }: Row): boolean {
    const count = this.#wkbEnds.length;
    for (let k = 0; k < this.#maker.mapper.columns.length; k++) {
      const cell = cells[k] ?? null;
      this.#cells[k] ??= new Array<Cell>(count).fill(null);
      this.#cells[k].push(cell);
      this.#size += sizeOf(cell);
    }
    const shapes = this.#wkb;
    if (wkb.length) {
      shapes.reserve(4);
      shapes.view.setUint32(shapes.length, wkb.length, true);
      shapes.length += 4;
      appendRange(shapes, wkb, 0, wkb.length);
    }
    this.#wkbEnds.push(shapes.length);
    const [west, south, east, north] = this.#edges;
    west.push(box ? roundedOut(box.minX, -1) : null);
    south.push(box ? roundedOut(box.minY, -1) : null);
    east.push(box ? roundedOut(box.maxX, 1) : null);
    north.push(box ? roundedOut(box.maxY, 1) : null);
    this.#size += wkb.length + EDGES.length * CELL_BYTES;
    return this.#size >= this.#settings.rowGroupBytes || count + 1 >= this.#settings.rowGroupRows;
  }

  async writeGroup(): Promise<void> {
    const { mapper, hasGeometry, signature } = this.#maker;
    this.#signature = signature;
    const { own, shape, box } = this.#names();
    const columns: ColumnChunk[] = [];
    for (const [k, column] of mapper.columns.entries())
      columns.push(await this.#chunks.write([own[k]], column.element.type, column.encode(this.#cells[k])));
    if (hasGeometry) {
      columns.push(await this.#chunks.writeEncoded([shape], this.#wkb.bytes, this.#wkbEnds));
      for (const [k, edge] of EDGES.entries())
        columns.push(await this.#chunks.write([box, edge], 'FLOAT', this.#edges[k]));
    }
    const total_byte_size = columns.reduce(
      (sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n),
      0n,
    );
    this.#groups.push({ columns, total_byte_size, num_rows: BigInt(this.#wkbEnds.length) });
    this.#cells = [];
    this.#wkbEnds = [];
    this.#edges = EDGES.map(() => []);
    this.#wkb.length = this.#size = 0;
  }

  /** Writes the last group and the footer. `crs` is what `crsMember` gave. */
  async finish(crs: object): Promise<void> {
    if (this.#wkbEnds.length) await this.writeGroup();
    const { mapper, hasGeometry } = this.#maker;
    const names = this.#names();
    const fields = mapper.columns.map(({ element }, k) => optional(names.own[k], element));
    if (hasGeometry)
      fields.push(optional(names.shape, { type: 'BYTE_ARRAY' }), optional(names.box, { num_children: EDGES.length }));
    const edges = EDGES.map((name): SchemaElement => ({ name, type: 'FLOAT', repetition_type: 'REQUIRED' }));
    const footer = new ByteWriter();
    writeMetadata(footer, {
      version: 1,
      created_by: 'geo',
      schema: [{ name: 'schema', num_children: fields.length }, ...fields, ...(hasGeometry ? edges : [])],
      num_rows: this.#groups.reduce((sum, { num_rows }) => sum + num_rows, 0n),
      row_groups: this.#groups,
      metadata_length: 0,
      ...(hasGeometry && { key_value_metadata: [{ key: 'geo', value: geoMetadata(this.#maker.tally, names, crs) }] }),
    });
    this.out.append(footer.getBytes());
    this.out.text(MAGIC);
  }

  /** The geometry and its box get other names if a property has theirs. Query engines ignore letter case, so this does too. */
  #names(): GeometryNames & { readonly own: readonly string[] } {
    const { mapper } = this.#maker;
    const own = mapper.columns.map((column) => mapper.nameOf(column));
    const [shape, box] = uniqueNames([...own.map((name) => name.toLowerCase()), 'geometry', 'bbox']).slice(-2);
    return { own, shape, box };
  }
}

function optional(name: string, element: Partial<SchemaElement>): SchemaElement {
  return { ...element, name, repetition_type: 'OPTIONAL' };
}
