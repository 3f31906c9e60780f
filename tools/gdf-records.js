// GDF 3.0 records as text, for the sample and the benchmark. Each function gives the lines of one record.

const number = (value, width) => String(value ?? '').padStart(width);
const text = (value, width) => value.padEnd(width);
const id = (value) => number(value, 10);
const ids = (values) => [number(values.length, 5), ...values.map(id)];
const NO_SOURCE = number('', 5);

/** Fields that don't fit their line go to the next; the free text at the end fills lines. */
function record(code, fields, freeText = '') {
  let lines = '';
  let line = code;
  for (const field of [...fields, ...freeText]) {
    if (line.length + field.length > 79) {
      lines += `${line.padEnd(79)}1\n`;
      line = '00';
    }
    line += field;
  }
  return `${lines}${line.padEnd(79)}0\n`;
}

/** Edges are ids, negative for one that is run backwards. */
const directed = (edges) => [
  number(edges.length, 5),
  ...edges.flatMap((edge) => [id(Math.abs(edge)), edge < 0 ? ' 1' : ' 0']),
];
/** Features are pairs of a category and an id. */
const listed = (features) => features.flatMap(([category, feature]) => [number(category, 2), id(feature)]);

const defineField = (name, size, type) => record('03', [text(name, 10), number(size, 2), text(type, 2)]);
const defineRecord = (code, name, fields) =>
  record('04', [code, '  ', text(name, 10), number(fields.length, 2), ...fields.map((field) => text(field, 10))]);

/** The volume and dataset headers, with definitions of the records whose layout a reader would have to guess. */
export function start(title) {
  const volume = [text('geo', 20), text('GDF', 10), text('3.0', 4), '260101', id(), id(1), '   1', '   1'];
  return [
    record('01', [...volume, text('ISO-8859-1', 10), number('', 6), number(0, 2)]),
    record('0201', [id(1)]),
    record('0202', [], title),
    ...['NAME_ID', 'TIME_ID', 'FEAT_ID', 'EXT_DASET', 'EXT_SECT', 'EXT_ID'].map((name) => defineField(name, 10, 'N')),
    defineField('DESC_ID', 5, 'N'),
    defineField('FEAT_CAT', 2, 'N'),
    defineField('LAN_CODE', 3, 'A'),
    defineField('NAME_TEXT', '*', 'G'),
    defineField('TIME_DOM', '*', 'G'),
    defineRecord('41', 'NAMEREC', ['NAME_ID', 'DESC_ID', 'LAN_CODE', 'NAME_TEXT']),
    defineRecord('45', 'TIMEREC', ['TIME_ID', 'DESC_ID', 'TIME_DOM']),
    defineRecord('46', 'CONVERTREC', ['FEAT_CAT', 'FEAT_ID', 'EXT_DASET', 'EXT_SECT', 'EXT_ID']),
  ].join('');
}

export const end = () => record('99', [text('', 76), '0']);

export const defineAttribute = (code, unit, name) =>
  record('05', [code, '10', 'N ', text(unit, 3), '  ', text('<S>', 6), text('', 12), text('', 12)], name);
export const defineValue = (code, value, meaning) => record('18', [code, id(value), text(meaning, 40)]);

/** The header of a section whose coordinates are in units of 0.00001 degree. */
export const section = (sectionId, region) =>
  record('1601', [id(sectionId)], region) + record('1607', ['-5', ' 0', id(0), id(0), id(0), id(), id(), id(), id()]);
export const layer = (layerId) => record('17', [id(layerId)]);

export const coordinates = (xyzId, points) =>
  record('23', [
    ...[id(xyzId), ' ', '  ', NO_SOURCE, number(points.length, 5)],
    ...points.flatMap(([x, y]) => [id(x), id(y), id()]),
  ]);
export const node = (nodeId, xyzId) => record('25', [id(nodeId), id(xyzId), id(), ' 2']);
export const edge = (edgeId, xyzId, from, to) =>
  record('24', [id(edgeId), id(xyzId), id(from), id(to), id(), id(), ' 2']);
export const face = (faceId, edges) => record('29', [id(faceId), ...directed(edges)]);

export const name = (nameId, language, words) => record('41', [id(nameId), NO_SOURCE, language], words);
export const timeDomain = (timeId, domain) => record('45', [id(timeId), NO_SOURCE], domain);
export const attributes = (sattId, values) =>
  record('44', [
    ...[id(sattId), number('', 5), number('', 5), ' ', ' ', number(Object.keys(values).length, 5)],
    ...Object.entries(values).flatMap(([code, value]) => [code, NO_SOURCE, text(String(value), 10)]),
  ]);

const feature = (featureId, code) => [id(featureId), NO_SOURCE, String(code)];
export const point = (pointId, code, nodeId, sattIds = []) =>
  record('51', [...feature(pointId, code), ...ids([nodeId]), ...ids(sattIds)]);
export const line = (lineId, code, edges, sattIds, from, to) =>
  record('52', [...feature(lineId, code), '0', ...directed(edges), ...ids(sattIds), id(from), id(to)]);
export const area = (areaId, code, faces, sattIds = []) =>
  record('53', [...feature(areaId, code), '0', ...ids(faces), ...ids(sattIds)]);
export const complex = (complexId, code, parts, sattIds = []) =>
  record('54', [
    ...feature(complexId, code),
    '0',
    number(parts.length, 5),
    ...listed(parts),
    ...ids(sattIds),
    id(),
    id(),
  ]);

export const relationship = (relId, code, members, sattIds = []) =>
  record('50', [id(relId), String(code), NO_SOURCE, number(members.length, 2), ...listed(members), ...ids(sattIds)]);
export const conversion = (category, featureId, otherSection, otherId) =>
  record('46', [number(category, 2), id(featureId), id(1), id(otherSection), id(otherId)]);
