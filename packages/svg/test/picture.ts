import { MemoryStorage } from '@geo/core';
import { modelOf } from '#testing';
import { writeSvg } from '../src/index.js';

const VALUE = '(?:[^<&"]|&(?:amp|lt|gt|quot|#\\d+);)*';
const TOKEN = new RegExp(
  `<(/?)([a-zA-Z]+)((?: [\\w:-]+="${VALUE}")*)(/?)>|((?:[^<&]|&(?:amp|lt|gt|quot|#\\d+);)+)`,
  'y',
);
const NAMED = { amp: '&', lt: '<', gt: '>', quot: '"' };

const decode = (text) => text.replace(/&(#?\w+);/g, (_, name) => NAMED[name] ?? String.fromCharCode(name.slice(1)));

/** The elements of a document, in order. Anything that isn't well-formed XML throws. */
export function parse(markup) {
  if (/[^\P{Cc}\n]|[\p{Cs}\ufffe\uffff]/u.test(markup)) throw new Error('a character that XML lacks');
  const elements = [];
  const open = [];
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < markup.length; ) {
    const at = TOKEN.lastIndex;
    const [, closing, tag, list, isEmpty, text] = TOKEN.exec(markup) ?? [];
    const parent = open.at(-1);
    if (text !== undefined) {
      if (parent) parent.text += decode(text);
    } else if (!tag || (closing && open.pop()?.tag !== tag) || (!parent && elements.length)) {
      throw new Error(`not well-formed at ${markup.slice(at, at + 80)}`);
    } else if (!closing) {
      const own = Object.fromEntries([...list.matchAll(/ ([\w:-]+)="([^"]*)"/g)].map(([, k, v]) => [k, decode(v)]));
      elements.push({ tag, own, inherited: { ...parent?.inherited, ...own }, text: '' });
      if (!isEmpty) open.push(elements.at(-1));
    }
  }
  if (open.length) throw new Error(`${open.at(-1).tag} is not closed`);
  return elements;
}

/** Draws a model, or a list of shapes or features, in memory. `shapes` are the elements that the features became. */
export async function draw(source, options = {}, crs = undefined) {
  const inits = Array.isArray(source) && source.map((item) => (item.kind ? { shape: item } : item));
  const model = inits ? await modelOf(inits, crs) : source;
  if (inits) for (const [k, { style }] of inits.entries()) model.at(k).style = style;
  const storage = new MemoryStorage();
  const report = await writeSvg(model, 'map.svg', { storage, ...options });
  const read = async (name) => {
    const file = await storage.open(name);
    return file && new TextDecoder().decode(await file.read(0, file.size));
  };
  const markup = await read('map.svg');
  const elements = parse(markup);
  const within = (name) => elements.filter(({ tag, inherited }) => inherited.class === name && !/^(svg|g)$/.test(tag));
  return {
    report,
    codes: report.warnings.map(({ code }) => code),
    markup,
    ref: await read('map.ref'),
    elements,
    root: elements[0].own,
    shapes: within(undefined),
    dots: within('dots'),
    legend: within('legend'),
  };
}

export const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);

/** The colour of each pixel that a picture's dots cover, by `column,row`. */
export function dotColors({ dots }) {
  const colors = new Map();
  for (const { own, inherited } of dots) {
    let [column, row] = [0, 0];
    for (const run of own.d.split('m').slice(1)) {
      const [right, down, length] = numbersIn(run);
      [column, row] = [column + right, row + down];
      const caps = inherited['stroke-linecap'] === 'round' ? 1 : 0;
      for (let k = 0; k < length + caps; k++) colors.set(`${column + k},${row}`, own.stroke);
      column += length;
    }
  }
  return colors;
}
