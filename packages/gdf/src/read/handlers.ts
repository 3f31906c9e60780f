import type { GdfOptions } from '../options.js';
import { Column } from '../records/column.js';
import type { Workspace } from '../records/decoder.js';
import { unpack } from '../records/fields.js';
import type { RecordCode } from '../records/layouts.js';
import type { Contents } from './contents.js';
import { AREA, COMPLEX, LINE, POINT } from './tables.js';

/** What is done with the records of one type. */
export interface Handler {
  /** A further test of a layout that the file hasn't defined, where text would otherwise swallow any mistake. */
  readonly isSound?: () => boolean;
  /** Keeps what the fields hold. */
  readonly keep: () => void;
}

/** False for records that the options leave unread. */
export type Handlers = Partial<Record<RecordCode, Handler | false>>;

/** The records of a dataset that name things. */
export function definitionHandlers(contents: Contents, { fields, texts }: Workspace, options: GdfOptions): Handlers {
  const withAttributes = options.attributes !== false;
  const raw = (column: Column): string => texts.raw(column.first).trim();
  const hasCapitalLanguage = (): boolean => !/[a-z]/.test(unpack(fields.LAN_CODE.first));
  return {
    '0202': {
      // The first letters of a title in capitals are no language.
      isSound: () => !fields.LAN_CODE.length || (hasCapitalLanguage() && /^[A-Z][^A-Z ]/.test(raw(fields.REMARK))),
      keep() {
        if (Number.isNaN(contents.dataset.titleText)) contents.dataset.titleText = fields.REMARK.first;
      },
    },
    '05': withAttributes && {
      keep: () =>
        contents.dataset.attributes.set(fields.ATT_TYPE.first, {
          dataType: raw(fields.DATA_TYPE),
          unit: raw(fields.DATA_UNIT),
          unitExponent: fields.UNIT_EXP.first || 0,
          nameText: fields.REMARK.first,
        }),
    },
    '07': {
      isSound: hasCapitalLanguage,
      keep() {
        const { classNameTexts } = contents.dataset;
        const isBetter = !classNameTexts.has(fields.FEAT_CODE.first) || unpack(fields.LAN_CODE.first) === 'ENG';
        if (isBetter) classNameTexts.set(fields.FEAT_CODE.first, fields.FEAT_NAME.first);
      },
    },
    '09': options.relationships !== false && {
      keep: () => contents.dataset.relationshipNameTexts.set(fields.REL_CODE.first, fields.REMARK.first),
    },
    '15': withAttributes && {
      keep() {
        const value = fields.ATT_VAL.first;
        if (!Number.isNaN(value)) contents.dataset.defaults.set(fields.ATT_TYPE.first, value);
      },
    },
    '18': withAttributes && {
      keep() {
        const { valueMeanings } = contents.dataset;
        const meanings = valueMeanings.get(fields.ATT_TYPE.first) ?? [];
        meanings.push({ value: fields.ATT_VAL.first, text: fields.VAL_DESC.first });
        valueMeanings.set(fields.ATT_TYPE.first, meanings);
      },
    },
    '61': {
      keep() {
        contents.dataset.datumText = fields.REMARK.first;
      },
    },
  };
}

/** The records of a section. */
export function sectionHandlers(contents: Contents, { fields, texts }: Workspace, options: GdfOptions): Handlers {
  const withAttributes = options.attributes !== false;
  const withZ = options.z === true;
  const none = new Column();
  const attributeIds = withAttributes ? fields.SATT_ID : none;
  const feature = (category: number, id: Column, elements: Column, tags = none): Handler => ({
    keep() {
      const features = contents.row(contents.section.features, id);
      features.add(category, fields, elements, tags);
      features.attributes.add(attributeIds);
    },
  });
  return {
    '1601': { keep: () => contents.startSection(fields.SECT_ID.first, fields.REMARK.first) },
    '1607': { keep: () => contents.setBorder(fields) },
    '17': { keep: () => contents.startLayer(fields.REMARK.first) },
    '23': { keep: () => contents.row(contents.section.coordinates, fields.XYZ_ID).add(fields, withZ) },
    '24': { keep: () => contents.row(contents.section.edges, fields.EDGE_ID).add(fields) },
    '25': { keep: () => contents.row(contents.section.nodes, fields.KNOT_ID).add(fields) },
    '29': { keep: () => contents.row(contents.section.faces, fields.FACE_ID).edges.add(fields.EDGE_ID, fields.ORIENT) },
    '41': withAttributes && {
      isSound: () => !texts.isIndented(fields.NAME_TEXT.first),
      keep() {
        const names = contents.row(contents.section.names, fields.NAME_ID);
        names.language.push(fields.LAN_CODE.first);
        names.text.push(fields.NAME_TEXT.first);
      },
    },
    '44': withAttributes && { keep: () => contents.row(contents.section.attributes, fields.SATT_ID).add(fields) },
    '45': withAttributes && {
      isSound: () => !texts.isIndented(fields.TIME_DOM.first),
      keep: () => contents.row(contents.section.timeDomains, fields.TIME_ID).text.push(fields.TIME_DOM.first),
    },
    '46': { keep: () => contents.row(contents.section.conversions, fields.FEAT_ID).add(fields) },
    '50': options.relationships !== false && {
      keep() {
        const relationships = contents.row(contents.section.relationships, fields.REL_ID);
        relationships.code.push(fields.REL_CODE.first);
        relationships.members.add(fields.FEAT_ID, fields.FEAT_CAT);
        relationships.attributes.add(attributeIds);
      },
    },
    '51': feature(POINT, fields.POINT_ID, fields.KNOT_ID),
    '52': feature(LINE, fields.LIFE_ID, fields.EDGE_ID, fields.POS_NEG),
    '53': feature(AREA, fields.AREA_ID, fields.FACE_ID),
    '54': options.complexFeatures !== false && feature(COMPLEX, fields.COMF_ID, fields.FEAT_ID, fields.FEAT_CAT),
  };
}
