import { FIELDS, type FieldName } from './fields.js';

/** Whose habits a file has. */
export type GdfVariant = 'standard' | 'navtech' | 'multinet';

/** A field's place in a record. */
export interface Slot {
  /** As the file calls it. */
  readonly name: string;
  /** Undefined for a field that only the file knows. */
  readonly field: FieldName | undefined;
  readonly width: number;
  /** Whether it may not be blank. */
  readonly isFilled?: boolean;
  /** Whether a record definition may leave it out. */
  readonly isOptional?: boolean;
  /** For a count, the fields that follow that many times. */
  readonly group?: readonly Slot[];
}

export type Layout = readonly Slot[];

/**
 * Layouts are lists of field names. `COUNT( ... )` repeats, `:n` is another width, `!` marks a field that may not be
 * blank, and `?` one that a file's record definition may leave out.
 */
export interface RecordType extends Partial<Record<GdfVariant, string>> {
  readonly name: string;
  readonly standard: string;
  /** Tried when the others fail. */
  readonly fallbacks?: readonly string[];
  /**
   * `guessed`: no published source gives the layout. `defined`: read only as the file defines it.
   * `loose`: it holds labels and nothing that moves data, so any of its layouts will do for any record.
   * `fixed`: as loose, but it comes before the definitions or is one of them.
   */
  readonly trust?: 'guessed' | 'defined' | 'loose' | 'fixed';
}

const ATTRIBUTES = 'NUM_ATT( SATT_ID )';
const PAIRS = 'NUM_ATT( ATT_TYPE! DESC_ID? ATT_VAL )';
const VOLUME = 'SUPPLIER STANDARD VERSION';

/** No source gives the layout of a record definition, so each of these is tried against the names that it yields. */
const RECORD_DEFINITIONS = ['REC_SUB REC_NAME', 'REC_NAME', 'REC_SUB', ''].flatMap((label) =>
  [2, 3, 5].map((width) => `REC_TYPE! ${label} NUM_FIELD:${width}!( FLD_NAME ) REMARK`),
);

const TABLE = {
  '01': {
    name: 'volume header',
    standard: `${VOLUME} CREATED VOL_FACTS CHAR_SET REMARK`,
    fallbacks: [`${VOLUME} CREATED REMARK`],
    trust: 'fixed',
  },
  '0201': {
    name: 'dataset header',
    standard: 'DASET_ID! REMARK?',
    fallbacks: ['RESERVED DASET_ID! REMARK', 'REMARK'],
    trust: 'loose',
  },
  '0202': { name: 'dataset title', standard: 'LAN_CODE? REMARK', fallbacks: ['REMARK'], trust: 'loose' },
  '03': { name: 'field definition', standard: 'FLD_NAME FIELD_SIZE REMARK', trust: 'fixed' },
  '04': {
    name: 'record definition',
    standard: RECORD_DEFINITIONS[0],
    fallbacks: [...RECORD_DEFINITIONS.slice(1), 'REC_TYPE REMARK'],
    trust: 'fixed',
  },
  '05': {
    name: 'attribute definition',
    standard: 'ATT_TYPE! VAL_SIZE? DATA_TYPE? DATA_UNIT? UNIT_EXP? NO_DATA? ATT_MIN? ATT_MAX? REMARK',
    trust: 'loose',
  },
  '07': {
    name: 'feature definition',
    standard: 'FEAT_CODE! FEAT_NAME LAN_CODE? FEAT_ALIAS?',
    fallbacks: ['FEAT_CODE! FEAT_NAME:0'],
    trust: 'loose',
  },
  '09': { name: 'relationship definition', standard: 'REL_CODE! REMARK', fallbacks: ['REMARK'], trust: 'loose' },
  '15': { name: 'default attribute value', standard: 'ATT_TYPE! ATT_VAL' },
  '1601': { name: 'section header', standard: 'SECT_ID REMARK?' },
  '1607': {
    name: 'section border',
    standard: 'XY_FACTOR Z_FACTOR? X_OFFSET Y_OFFSET Z_OFFSET? X_MAX? Y_MAX? X_MIN? Y_MIN?',
  },
  '17': { name: 'layer header', standard: 'REMARK', trust: 'fixed' },
  '18': {
    name: 'attribute value definition',
    standard: 'ATT_TYPE! ATT_VAL VAL_DESC',
    multinet: 'ATT_TYPE! ATT_VAL LAN_CODE? VAL_DESC',
    fallbacks: ['ATT_TYPE! ATT_VAL VAL_DESC:0'],
    trust: 'loose',
  },
  '23': { name: 'coordinates', standard: 'XYZ_ID! G_TYPE? Q_PLAN? DESC_ID? NUM_COORD( X_COORD! Y_COORD! Z_COORD? )' },
  '24': { name: 'edge', standard: 'EDGE_ID! XYZ_ID FKNOT_ID! TKNOT_ID! LFACE_ID? RFACE_ID? STATUS?' },
  '25': { name: 'node', standard: 'KNOT_ID! XYZ_ID! FACE_ID? STATUS?' },
  '29': { name: 'face', standard: 'FACE_ID! NUM_EDGE( EDGE_ID ORIENT? )' },
  '41': {
    name: 'text',
    standard: 'NAME_ID! DESC_ID? LAN_CODE? NAME_TEXT',
    fallbacks: ['NAME_ID! LAN_CODE NAME_TEXT'],
    trust: 'guessed',
  },
  '44': {
    name: 'segmented attribute',
    standard: `SATT_ID! FROM? TO? ABS_REL? ATT_DIR? ${PAIRS}`,
    navtech: `SATT_ID! FROM TO ATT_DIR ${PAIRS}`,
  },
  '45': {
    name: 'time domain',
    standard: 'TIME_ID! DESC_ID? TIME_DOM',
    fallbacks: ['TIME_ID! TIME_DOM'],
    trust: 'guessed',
  },
  '46': { name: 'conversion', standard: 'FEAT_CAT! FEAT_ID! EXT_DASET? EXT_SECT! EXT_ID!', trust: 'defined' },
  '50': { name: 'relationship', standard: `REL_ID! REL_CODE! DESC_ID? NUM_MEMBER( FEAT_CAT FEAT_ID ) ${ATTRIBUTES}` },
  '51': { name: 'point feature', standard: `POINT_ID! DESC_ID? FEAT_CODE! NUM_KNOT( KNOT_ID ) ${ATTRIBUTES}` },
  '52': {
    name: 'line feature',
    standard: `LIFE_ID! DESC_ID? FEAT_CODE! SPLIT_IND? NUM_EDGE( EDGE_ID POS_NEG? ) ${ATTRIBUTES} FROM_ID? TO_ID?`,
  },
  '53': { name: 'area feature', standard: `AREA_ID! DESC_ID? FEAT_CODE! SPLIT_IND? NUM_FACE( FACE_ID ) ${ATTRIBUTES}` },
  '54': {
    name: 'complex feature',
    standard: `COMF_ID! DESC_ID? FEAT_CODE! SPLIT_IND? NUM_PARTS( FEAT_CAT FEAT_ID ) ${ATTRIBUTES} FROM_ID? TO_ID?`,
  },
  '61': { name: 'datum', standard: 'REMARK', trust: 'fixed' },
  '99': { name: 'volume termination', standard: 'REMARK', trust: 'fixed' },
} satisfies Record<string, RecordType>;

/** The two digits that start a record, with those of its subcode if it has one. */
export type RecordCode = keyof typeof TABLE;

export const RECORD_TYPES: Readonly<Record<RecordCode, RecordType>> = TABLE;

/** Records that are known and hold nothing that is used: further headers, sources, comments and the like. */
export const UNUSED_RECORDS = /^(02|10|14|16|66|90)/;

export const hasSubcode = (code: string): boolean => code === '02' || code === '14' || code === '16';

/** A layout from its notation, with the widths that the file defines. */
export function parseLayout(notation: string, widths: ReadonlyMap<string, number>): Layout {
  const layout: Slot[] = [];
  let into = layout;
  for (const [, name, width, mark, opens] of notation.matchAll(/(\w+)(?::(\d+))?([!?])?(\()?|\)/g)) {
    if (!name) {
      into = layout;
      continue;
    }
    const field = name as FieldName;
    const group: Slot[] | undefined = opens ? [] : undefined;
    const usual = width ? Number(width) : FIELDS[field][0];
    into.push({
      name,
      field,
      width: widths.get(name) ?? usual,
      isFilled: mark === '!',
      isOptional: mark === '?',
      group,
    });
    into = group ?? into;
  }
  return layout;
}

export const slotsOf = (layout: Layout): Slot[] => layout.flatMap((slot) => [slot, ...(slot.group ?? [])]);

/** MultiNet has a field of 10 columns where the standard has 5, and it isn't known which: one notation for each. */
export function widened(notation: string): string[] {
  return slotsOf(parseLayout(notation, new Map()))
    .filter(({ width }) => width === 5)
    .map(({ name }) => notation.replace(new RegExp(`\\b${name}\\b`), `${name}:10`));
}
