import { Column } from './column.js';

/** How a field is checked, and which number is kept for it. */
export type FieldKind =
  /** Right-aligned digits, or blank. */
  | 'number'
  /** The same with an optional sign. */
  | 'signed'
  /** 0 to 4, or blank. */
  | 'category'
  /** `+` as 1, `-` as -1, blank as 0. */
  | 'direction'
  /** A few characters, packed into a number. */
  | 'code'
  /** A code of letters, or blank. */
  | 'language'
  /** Kept as its number in `Texts`. */
  | 'text'
  /** A plain whole number as itself, and any other text as -1 minus its number in `Texts`. */
  | 'value'
  /** Not looked at. */
  | 'any';

/** The width of text that runs to the end of its record. */
export const VARIABLE = 0;

type Field = readonly [width: number, kind: FieldKind, otherNames?: RegExp];

/** The fields of GDF 3.0. A file's field definitions (03) replace the widths. */
const TABLE = {
  // Geometry and topology
  XYZ_ID: [10, 'number', /^COORD_ID$/],
  G_TYPE: [1, 'number'],
  Q_PLAN: [2, 'number'],
  DESC_ID: [5, 'number', /^(SRCE?|SOURCE)_ID$/],
  NUM_COORD: [5, 'number'],
  X_COORD: [10, 'signed'],
  Y_COORD: [10, 'signed'],
  Z_COORD: [10, 'signed'],
  KNOT_ID: [10, 'number', /^NODE_ID$/],
  EDGE_ID: [10, 'number'],
  FACE_ID: [10, 'number'],
  FKNOT_ID: [10, 'number', /^(F|FROM)?_?(KNOT|NODE)(_ID)?$/],
  TKNOT_ID: [10, 'number', /^(T|TO)?_?(KNOT|NODE)(_ID)?$/],
  LFACE_ID: [10, 'number', /^(L|LEFT)?_?FACE(_ID)?$/],
  RFACE_ID: [10, 'number', /^(R|RIGHT)?_?FACE(_ID)?$/],
  STATUS: [2, 'number'],
  ORIENT: [2, 'number'],
  // Features and relationships
  POINT_ID: [10, 'number'],
  LIFE_ID: [10, 'number', /^LINE_ID$/],
  AREA_ID: [10, 'number'],
  COMF_ID: [10, 'number'],
  FEAT_CODE: [4, 'number', /^FEAT_CLASS$/],
  SPLIT_IND: [1, 'number'],
  NUM_KNOT: [5, 'number', /^NUM_NODE$/],
  NUM_EDGE: [5, 'number'],
  NUM_FACE: [5, 'number'],
  NUM_PARTS: [5, 'number'],
  POS_NEG: [2, 'number'],
  FEAT_CAT: [2, 'category', /^INT.*CAT/],
  FEAT_ID: [10, 'number', /^(INT|LOC)(?!.*(SEC|SET|LAY|CAT))/],
  FROM_ID: [10, 'number'],
  TO_ID: [10, 'number'],
  REL_ID: [10, 'number'],
  REL_CODE: [4, 'number'],
  NUM_MEMBER: [2, 'number', /^NUM_(PARTS?|FEAT)$/],
  EXT_DASET: [10, 'number', /^(?!INT|LOC).*SET/],
  EXT_SECT: [10, 'number', /^(?!INT|LOC).*SEC/],
  EXT_ID: [10, 'number', /^(EXT|FOR)(?!.*(SEC|SET|LAY|CAT))/],
  // Attributes
  NUM_ATT: [5, 'number'],
  SATT_ID: [10, 'number'],
  FROM: [5, 'number'],
  TO: [5, 'number'],
  ABS_REL: [1, 'number'],
  ATT_DIR: [1, 'direction'],
  ATT_TYPE: [2, 'code'],
  ATT_VAL: [10, 'value', /^ATT_VALUE$/],
  NAME_ID: [10, 'number', /^TE?XT_ID$/],
  LAN_CODE: [3, 'language', /^LANG/],
  NAME_TEXT: [VARIABLE, 'text', /^(NAME|TEXT)$/],
  TIME_ID: [10, 'number'],
  TIME_DOM: [VARIABLE, 'text', /^TEXT$/],
  // Headers
  SUPPLIER: [20, 'text'],
  STANDARD: [10, 'text'],
  VERSION: [4, 'text'],
  CREATED: [6, 'text'],
  VOL_FACTS: [28, 'any'],
  CHAR_SET: [10, 'text'],
  RESERVED: [10, 'any'],
  DASET_ID: [10, 'number', /^SUP.*_ID$/],
  SECT_ID: [10, 'number'],
  XY_FACTOR: [2, 'signed'],
  Z_FACTOR: [2, 'signed'],
  X_OFFSET: [10, 'signed'],
  Y_OFFSET: [10, 'signed'],
  Z_OFFSET: [10, 'signed'],
  X_MAX: [10, 'signed'],
  Y_MAX: [10, 'signed'],
  X_MIN: [10, 'signed'],
  Y_MIN: [10, 'signed'],
  REMARK: [VARIABLE, 'text'],
  // Definitions
  FLD_NAME: [10, 'text'],
  FIELD_SIZE: [2, 'text'],
  REC_TYPE: [2, 'code'],
  REC_SUB: [2, 'number'],
  REC_NAME: [10, 'any'],
  NUM_FIELD: [2, 'number'],
  VAL_SIZE: [2, 'any'],
  DATA_TYPE: [2, 'text'],
  DATA_UNIT: [3, 'text'],
  UNIT_EXP: [2, 'signed'],
  NO_DATA: [6, 'any'],
  ATT_MIN: [12, 'any'],
  ATT_MAX: [12, 'any'],
  FEAT_NAME: [20, 'text'],
  FEAT_ALIAS: [20, 'any'],
  VAL_DESC: [40, 'text'],
} satisfies Record<string, Field>;

export type FieldName = keyof typeof TABLE;

export const FIELDS: Readonly<Record<FieldName, Field>> = TABLE;

export const isFieldName = (name: string): name is FieldName => Object.hasOwn(FIELDS, name);

/** What the record that was read last holds: one value for a field, or one for each round of its group. */
export type Fields = Readonly<Record<FieldName, Column>>;

export function createFields(): Fields {
  return Object.fromEntries(Object.keys(FIELDS).map((name) => [name, new Column()])) as Fields;
}

/** The characters of a `code` or `language` field. */
export function unpack(code: number): string {
  let text = '';
  for (let rest = code; rest > 0; rest = Math.floor(rest / 256)) text = String.fromCharCode(rest % 256) + text;
  return text;
}
