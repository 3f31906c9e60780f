import { Column, Ranges } from '../records/column.js';
import type { Fields } from '../records/fields.js';

/** The values of FEAT_CAT. */
export const POINT = 1;
export const LINE = 2;
export const AREA = 3;
export const COMPLEX = 4;

/** The records of one kind in a section, column by column, with their references still as ids. */
export abstract class Table {
  /** What messages call a record. */
  abstract readonly name: string;
  readonly id = new Column();
  /** The layer header that each came under; ids may start again after one. */
  readonly layer = new Column();
  readonly line = new Column();

  get count(): number {
    return this.id.length;
  }
}

/** A list of ids for each row, with a flag or a category for each id if the record has them. */
export class IdLists {
  readonly ranges = new Ranges();
  readonly ids = new Column();
  readonly tags = new Column();

  add(ids: Column, tags?: Column): void {
    this.ids.append(ids);
    if (tags) this.tags.append(tags, ids.length);
    this.ranges.push(this.ids.length);
  }
}

export class CoordinateTable extends Table {
  readonly name = 'coordinate record';
  readonly vertices = new Ranges();
  readonly x = new Column();
  readonly y = new Column();
  /** Empty unless heights are wanted. */
  readonly z = new Column();

  add(fields: Fields, withZ: boolean): void {
    this.x.append(fields.X_COORD);
    this.y.append(fields.Y_COORD);
    if (withZ) this.z.append(fields.Z_COORD, fields.X_COORD.length);
    this.vertices.push(this.x.length);
  }
}

export class NodeTable extends Table {
  readonly name = 'node';
  readonly coordinates = new Column();
  readonly status = new Column();

  add(fields: Fields): void {
    this.coordinates.push(fields.XYZ_ID.first);
    this.status.push(fields.STATUS.first);
  }
}

export class EdgeTable extends Table {
  readonly name = 'edge';
  readonly coordinates = new Column();
  readonly from = new Column();
  readonly to = new Column();
  readonly leftFace = new Column();
  readonly rightFace = new Column();
  readonly status = new Column();

  add(fields: Fields): void {
    this.coordinates.push(fields.XYZ_ID.first);
    this.from.push(fields.FKNOT_ID.first);
    this.to.push(fields.TKNOT_ID.first);
    this.leftFace.push(fields.LFACE_ID.first);
    this.rightFace.push(fields.RFACE_ID.first);
    this.status.push(fields.STATUS.first);
  }
}

export class FaceTable extends Table {
  readonly name = 'face';
  /** Tagged with ORIENT. */
  readonly edges = new IdLists();
}

/** Features of all four categories, so that they keep the order of the file. */
export class FeatureTable extends Table {
  readonly name = 'feature';
  readonly category = new Column();
  readonly featureClass = new Column();
  readonly split = new Column();
  /** Nodes, edges tagged with POS_NEG, faces, or features tagged with their category. */
  readonly elements = new IdLists();
  readonly attributes = new IdLists();
  readonly from = new Column();
  readonly to = new Column();

  add(category: number, fields: Fields, elements: Column, tags: Column): void {
    const hasEnds = category === LINE || category === COMPLEX;
    this.category.push(category);
    this.featureClass.push(fields.FEAT_CODE.first);
    this.split.push((category !== POINT && fields.SPLIT_IND.first) || 0);
    this.elements.add(elements, tags);
    this.from.push(hasEnds ? fields.FROM_ID.first : Number.NaN);
    this.to.push(hasEnds ? fields.TO_ID.first : Number.NaN);
  }

  rowsOf(category: number): Int32Array {
    const { data, length } = this.category;
    const rows = new Int32Array(length);
    let count = 0;
    for (let row = 0; row < length; row++) if (data[row] === category) rows[count++] = row;
    return rows.subarray(0, count);
  }
}

export class AttributeTable extends Table {
  readonly name = 'attribute record';
  readonly from = new Column();
  readonly to = new Column();
  readonly relative = new Column();
  readonly direction = new Column();
  readonly pairs = new Ranges();
  readonly code = new Column();
  readonly value = new Column();

  add(fields: Fields): void {
    this.from.push(fields.FROM.first);
    this.to.push(fields.TO.first);
    this.relative.push(fields.ABS_REL.first);
    this.direction.push(fields.ATT_DIR.first);
    this.code.append(fields.ATT_TYPE);
    this.value.append(fields.ATT_VAL);
    this.pairs.push(this.code.length);
  }
}

export class TextTable extends Table {
  readonly name = 'text';
  readonly language = new Column();
  readonly text = new Column();
}

export class TimeDomainTable extends Table {
  readonly name = 'time domain';
  readonly text = new Column();
}

export class RelationshipTable extends Table {
  readonly name = 'relationship';
  readonly code = new Column();
  /** Tagged with their category. */
  readonly members = new IdLists();
  readonly attributes = new IdLists();
}

/** The id of a row is that of the feature in this section. */
export class ConversionTable extends Table {
  readonly name = 'conversion record';
  readonly category = new Column();
  readonly otherDataset = new Column();
  readonly otherSection = new Column();
  readonly otherId = new Column();

  add(fields: Fields): void {
    this.category.push(fields.FEAT_CAT.first);
    this.otherDataset.push(fields.EXT_DASET.first);
    this.otherSection.push(fields.EXT_SECT.first);
    this.otherId.push(fields.EXT_ID.first);
  }
}
