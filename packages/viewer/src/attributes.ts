import { type DataProperty, displayProperty, type Feature, toJson } from '@geo/core/plugin';

const NAME = 'name|naam|nom|nombre|nome|namn|navn|nazwa|nazev|nimi|nev|название|имя|名称|名前';
/** What the name of a property that names a feature looks like, the likeliest first. */
const NAME_LIKE = [
  `^(${NAME})$`,
  '^name.?(en|eng|long|full)$|^(full|long|official|display).?name$',
  '^(title|titel|titre|label|bezeichnung)$',
  `^(${NAME})(\\P{L}|$)|^name|name\\d*$|\\P{L}(${NAME})$`,
].map((pattern) => new RegExp(pattern, 'iu'));

export type Attribute = readonly [name: string, value: string];

function textOf(property: DataProperty, value: unknown): string {
  if (value === null) return '';
  if (value instanceof Uint8Array && value.length > 8) return `${value.length} bytes`;
  return typeof value === 'object' ? toJson(value) : property.displayValue(value);
}

/** A feature's id and values as text. Null is empty. */
export function attributesOf(feature: Feature): Attribute[] {
  const attributes: Attribute[] = [];
  if (feature.id !== undefined)
    attributes.push([feature.type.hasProperty('id') ? 'feature id' : 'id', String(feature.id)]);
  for (const property of feature.type.properties) {
    const value = feature.valueAt(property.index);
    // By its source name, as a condition spells it.
    if (value !== undefined) attributes.push([property.sourceName, textOf(property, value)]);
  }
  return attributes;
}

/** The value of the property that the source marks for display, else of one that looks like a name, else of the first text. */
export function titleOf(feature: Feature, fallback: string): string {
  const { type } = feature;
  const texts = type.properties.filter(({ index }) => {
    const value = feature.valueAt(index);
    return typeof value === 'string' && /\p{L}/u.test(value);
  });
  const marked = type.markedProperty(displayProperty);
  if (marked && (feature.valueAt(marked.index) ?? '') !== '') return String(feature);
  const named = NAME_LIKE.flatMap((pattern) => texts.filter(({ sourceName }) => pattern.test(sourceName)));
  const [best] = [...named, ...texts];
  if (best) return textOf(best, feature.valueAt(best.index));
  return feature.id === undefined ? fallback : `${fallback} ${feature.id}`;
}

/**
 * A hash by which a feature from one query is found again in another, since features have no numbers.
 * The box counts only where the shape is the same at every scale.
 */
export function keyOf(attributes: readonly Attribute[], box: readonly number[] | undefined): number {
  let hash = 0x811c9dc5;
  const add = (word: number): void => {
    hash = Math.imul(hash ^ word, 0x01000193);
    hash ^= hash >>> 15;
  };
  for (const [, text] of attributes) {
    for (let i = 0; i < text.length; i++) add(text.charCodeAt(i));
    add(-1);
  }
  if (box) BOX.set(box);
  if (box) for (const word of BOX_WORDS) add(word);
  return hash >>> 0;
}

const BOX = new Float64Array(4);
const BOX_WORDS = new Int32Array(BOX.buffer);
