import {
  appendRange,
  type Bounds,
  ByteBuffer,
  hilbertKeyOfBox,
  RecordSorter,
  type SortedRecords,
  type ViewedBytes,
} from '@geo/core/plugin';
import { NODE_CELL_BYTES, NODE_HEADER_BYTES, ROOT_NODE } from '../layout.js';
import { Serial } from '../sqlite/layout.js';
import type { PageFile } from '../sqlite/write/page-file.js';
import { RecordBuilder } from '../sqlite/write/record.js';
import type { Schema } from '../sqlite/write/schema.js';
import { TableTree } from '../sqlite/write/table-tree.js';

/** SQLite expects nodes of this many cells in a file with pages of 4 kB. */
const NODE_CELLS = 51;
const NODE_BYTES = NODE_HEADER_BYTES + NODE_CELLS * NODE_CELL_BYTES;

const LEAST_FLOAT = 2 ** -149;
const LARGEST_FLOAT = 3.4e38;

/** The root pages of the three tables that hold an R-tree. */
export interface RTreeRoots {
  readonly node: number;
  readonly rowid: number;
  readonly parent: number;
}

export function addRTreeTables(schema: Schema, name: string): RTreeRoots {
  schema.addVirtualTable(name, 'rtree(id, minx, maxx, miny, maxy)');
  return {
    rowid: schema.addTable(`${name}_rowid`, 'rowid INTEGER PRIMARY KEY,nodeno'),
    node: schema.addTable(`${name}_node`, 'nodeno INTEGER PRIMARY KEY,data'),
    parent: schema.addTable(`${name}_parent`, 'nodeno INTEGER PRIMARY KEY,parentnode'),
  };
}

/** Packs an R-tree along the Hilbert curve, out of core. Its three tables each need an order of their own. */
export class RTreeWriter {
  readonly #extent: Bounds | undefined;
  readonly #cells: RecordSorter;
  readonly #nodes: RecordSorter;
  readonly #rowids: RecordSorter;
  readonly #parents: RecordSorter;

  constructor(extent: Bounds | undefined, signal: AbortSignal | undefined) {
    this.#extent = extent;
    // With these sizes, an index of a quarter of a million rows needs no temporary file.
    const sorter = (megabytes: number): RecordSorter => new RecordSorter({ signal, runBytes: megabytes << 20 });
    [this.#cells, this.#nodes, this.#rowids, this.#parents] = [sorter(12), sorter(6), sorter(7), sorter(1)];
  }

  add(key: number, box: Bounds): void {
    const { buffer } = this.#cells;
    const edges = startCell(buffer, key);
    const { view } = buffer;
    view.setFloat32(edges, outward(box.minX, -1));
    view.setFloat32(edges + 4, outward(box.maxX, 1));
    view.setFloat32(edges + 8, outward(box.minY, -1));
    view.setFloat32(edges + 12, outward(box.maxY, 1));
    this.#cells.add(hilbertKeyOfBox(box, this.#extent ?? box));
  }

  drain(): Promise<void> {
    return this.#cells.drain();
  }

  async write(pages: PageFile, roots: RTreeRoots): Promise<void> {
    const levels = this.#levels();
    await this.#cells.visitSorted(
      (cells, k) => levels[0].add(cells, cells.starts[k]),
      async () => {
        for (const sorter of [this.#nodes, this.#rowids, this.#parents]) await sorter.drain();
      },
    );
    for (const level of levels) level.finish();
    await this.#cells.close();
    await writeSorted(pages, roots.node, this.#nodes, (record, records, at) => {
      const start = record.body.length;
      appendRange(record.body, records, at, at + NODE_BYTES);
      record.endValue(Serial.blob, start);
    });
    const addNode: AddValue = (record, { view }, at) => record.integer(view.getUint32(at));
    await writeSorted(pages, roots.rowid, this.#rowids, addNode);
    await writeSorted(pages, roots.parent, this.#parents, addNode);
  }

  async close(): Promise<void> {
    for (const sorter of [this.#cells, this.#nodes, this.#rowids, this.#parents]) await sorter.close();
  }

  /** The leaves first. Nodes are numbered from the root down, so that a search finds the upper ones side by side. */
  #levels(): Level[] {
    const sizes = [Math.ceil(this.#cells.count / NODE_CELLS)];
    while (sizes[0] > 1) sizes.unshift(Math.ceil(sizes[0] / NODE_CELLS));
    const levels: Level[] = [];
    let first = ROOT_NODE;
    for (const [k, size] of sizes.entries()) {
      const height = sizes.length - 1 - k;
      levels.unshift(new Level(first, height, levels[0], this.#nodes, height ? this.#parents : this.#rowids));
      first += size;
    }
    return levels;
  }
}

/** The node that is being filled at one height of the tree. */
class Level {
  readonly #node = new ByteBuffer(NODE_BYTES);
  readonly #cell = new ByteBuffer(NODE_CELL_BYTES);
  readonly #height: number;
  readonly #above: Level | undefined;
  readonly #nodes: RecordSorter;
  /** Takes the number of the node that each cell lies in. */
  readonly #places: RecordSorter;
  #number: number;

  constructor(first: number, height: number, above: Level | undefined, nodes: RecordSorter, places: RecordSorter) {
    this.#number = first;
    this.#height = height;
    this.#above = above;
    this.#nodes = nodes;
    this.#places = places;
    this.#node.length = NODE_HEADER_BYTES;
  }

  /** Ends the node, and gives the one above a cell for it. */
  finish(): void {
    const { bytes, view, length } = this.#node;
    view.setUint16(0, this.#above ? 0 : this.#height);
    view.setUint16(2, (length - NODE_HEADER_BYTES) / NODE_CELL_BYTES);
    this.#nodes.buffer.append(bytes.fill(0, length));
    this.#nodes.add(this.#number);
    const cell = this.#cell;
    cell.length = 0;
    const edges = startCell(cell, this.#number++);
    for (let side = 0; side < 4; side++) {
      const direction = side % 2 ? 1 : -1;
      let farthest = -Infinity;
      for (let at = NODE_HEADER_BYTES + edges + 4 * side; at < length; at += NODE_CELL_BYTES)
        farthest = Math.max(farthest, direction * view.getFloat32(at));
      cell.view.setFloat32(edges + 4 * side, direction * farthest);
    }
    this.#node.length = NODE_HEADER_BYTES;
    this.#above?.add(cell, 0);
  }

  add(from: ViewedBytes, at: number): void {
    if (this.#node.length === NODE_BYTES) this.finish();
    appendRange(this.#node, from, at, at + NODE_CELL_BYTES);
    const { buffer } = this.#places;
    buffer.reserve(4);
    buffer.view.setUint32(buffer.length, this.#number);
    buffer.length += 4;
    this.#places.add(from.view.getUint32(at) * 2 ** 32 + from.view.getUint32(at + 4));
  }
}

/** Adds a cell with its id, and returns where its edges go. */
function startCell(out: ByteBuffer, id: number): number {
  out.reserve(NODE_CELL_BYTES);
  const { view, length } = out;
  view.setUint32(length, id / 2 ** 32);
  view.setUint32(length + 4, id);
  out.length += NODE_CELL_BYTES;
  return length + 8;
}

/** Moves an edge outwards by more than rounding it to a float can take back. */
function outward(edge: number, direction: 1 | -1): number {
  const moved = direction * edge + Math.abs(edge) * 2 ** -23 + (edge === 0 ? 0 : LEAST_FLOAT);
  return direction * Math.max(moved, -LARGEST_FLOAT);
}

type AddValue = (record: RecordBuilder, records: SortedRecords, at: number) => void;

/** Writes a table of a key and one value. */
async function writeSorted(pages: PageFile, root: number, sorter: RecordSorter, addValue: AddValue): Promise<void> {
  const tree = new TableTree(pages, root);
  const record = new RecordBuilder(2);
  const add = (records: SortedRecords, k: number): void => {
    record.begin();
    record.null();
    addValue(record, records, records.starts[k]);
    record.finish();
    // Rounding changes no key, but makes it the small integer that the tree's code was compiled for.
    tree.add(Math.floor(records.keys[k]), record);
  };
  await sorter.visitSorted(add, () => pages.drain());
  tree.finish();
  await sorter.close();
}
