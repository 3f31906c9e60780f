import { COMPLEX, type IdLists, LINE, POINT, type Table } from '../read/tables.js';
import type { Section } from '../read/volume.js';
import type { Column } from '../records/column.js';
import type { Tally } from '../tally.js';
import { IdIndex, NONE } from './id-index.js';

/** By the values of FEAT_CAT. */
export const CATEGORIES = [undefined, 'point', 'line', 'area', 'complex'] as const;

/** Says where the id at a place in a row is to be found; undefined if nowhere. */
type Target = (row: number, place: number) => IdIndex | undefined;

/** A section's references, turned from ids into rows. Each array runs parallel to the ids that it was made from. */
export class Links {
  /** Not a row but the place of the vertex. */
  readonly nodeVertex: Int32Array;
  readonly edgeCoordinates: Int32Array;
  readonly edgeFrom: Int32Array;
  readonly edgeTo: Int32Array;
  readonly faceEdges: Int32Array;
  readonly elements: Int32Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly featureAttributes: Int32Array;
  readonly members: Int32Array;
  readonly relationshipAttributes: Int32Array;
  readonly converted: Int32Array;
  /** By category, for references from other sections. */
  readonly features: readonly (IdIndex | undefined)[];
  readonly #section: Section;
  readonly #tally: Tally;

  constructor(section: Section, withComplexFeatures: boolean, tally: Tally) {
    this.#section = section;
    this.#tally = tally;
    const { coordinates, nodes, edges, faces, features, attributes, relationships, conversions } = section;
    const [coordinateIndex, nodeIndex, edgeIndex, faceIndex, attributeIndex] = [
      coordinates,
      nodes,
      edges,
      faces,
      attributes,
    ].map((table) => this.index(table));
    const categories = features.category.data;
    const byCategory = CATEGORIES.map((name, category) =>
      name && (category !== COMPLEX || withComplexFeatures)
        ? this.index(features, `${name} feature`, features.rowsOf(category))
        : undefined,
    );
    this.features = byCategory;
    this.nodeVertex = this.#link(nodes, nodes.coordinates, () => coordinateIndex).map((record, node) =>
      this.#vertexOf(record, node),
    );
    this.edgeCoordinates = this.#link(edges, edges.coordinates, () => coordinateIndex);
    this.edgeFrom = this.#link(edges, edges.from, () => nodeIndex);
    this.edgeTo = this.#link(edges, edges.to, () => nodeIndex);
    this.faceEdges = this.#linkLists(faces, faces.edges, () => edgeIndex);
    // By category; the parts of a complex feature each state their own.
    const elementIndexes = [undefined, nodeIndex, edgeIndex, faceIndex, undefined];
    this.elements = this.#linkLists(
      features,
      features.elements,
      (row, place) => elementIndexes[categories[row] | 0] ?? byCategory[features.elements.tags.data[place]],
    );
    const ends: Target = (row) => byCategory[categories[row] === LINE ? POINT : COMPLEX];
    this.from = this.#link(features, features.from, ends);
    this.to = this.#link(features, features.to, ends);
    this.featureAttributes = this.#linkLists(features, features.attributes, () => attributeIndex);
    const { members } = relationships;
    this.members = this.#linkLists(relationships, members, (_, place) => byCategory[members.tags.data[place]]);
    this.relationshipAttributes = this.#linkLists(relationships, relationships.attributes, () => attributeIndex);
    this.converted = this.#link(conversions, conversions.id, (row) => byCategory[conversions.category.data[row]]);
  }

  index(table: Table, name?: string, rows?: Int32Array): IdIndex {
    const index = new IdIndex(table, name, rows);
    for (const row of index.duplicates) {
      const reason = (): string =>
        `${this.describe(table, row)} has the id of an earlier one, which references lead to`;
      this.#tally.add('duplicate-id', reason, table.line.data[row]);
    }
    return index;
  }

  /** The row that a record refers to. A blank id means none, and so does 0 where nothing has it. */
  follow(owner: Table, row: number, id: number, index: IdIndex | undefined): number {
    if (!index || Number.isNaN(id)) return NONE;
    const found = index.find(id, owner.layer.data[row]);
    if (found === NONE && id !== 0) this.#dangle(owner, row, `${index.name} ${id}, which is not in its section`);
    return found;
  }

  /** Such as `line feature 12`. */
  describe(table: Table, row: number): string {
    const { features } = this.#section;
    const category = table === features ? `${CATEGORIES[features.category.data[row]]} ` : '';
    return `${category}${table.name} ${table.id.data[row]}`;
  }

  #dangle(owner: Table, row: number, target: string): void {
    const reason = (): string => `${this.describe(owner, row)} refers to ${target}`;
    this.#tally.add('dangling-reference', reason, owner.line.data[row]);
  }

  #vertexOf(record: number, node: number): number {
    if (record === NONE) return NONE;
    const { coordinates, nodes } = this.#section;
    const start = coordinates.vertices.start(record);
    if (start < coordinates.vertices.end(record)) return start;
    this.#dangle(nodes, node, `${this.describe(coordinates, record)}, which is empty`);
    return NONE;
  }

  #link(owner: Table, { data }: Column, target: Target): Int32Array {
    const rows = new Int32Array(owner.count);
    for (let row = 0; row < rows.length; row++) rows[row] = this.follow(owner, row, data[row], target(row, row));
    return rows;
  }

  #linkLists(owner: Table, { ranges, ids }: IdLists, target: Target): Int32Array {
    const rows = new Int32Array(ids.length);
    for (let row = 0, place = 0; row < owner.count; row++) {
      for (const end = ranges.end(row); place < end; place++)
        rows[place] = this.follow(owner, row, ids.data[place], target(row, place));
    }
    return rows;
  }
}
