import { GeoError, quote } from '../diagnostics/error.js';

const TOKEN = /"(?:[^"]|"")*"|[^\s,[\]()"]+|\S/g;
const MAX_DEPTH = 32;

/** One `KEYWORD[...]` of well-known text. */
export class WktNode {
  readonly keyword: string;
  /** Its texts, numbers and bare words, in order. */
  readonly values: string[] = [];
  readonly children: WktNode[] = [];

  constructor(keyword: string) {
    this.keyword = keyword.toUpperCase();
  }

  get name(): string {
    return this.values[0] ?? '';
  }

  number(index: number): number {
    const value = Number(this.values[index] || Number.NaN);
    if (!Number.isFinite(value)) throw new GeoError('crs', `${this.keyword} ${quote(this.name)} lacks a number`);
    return value;
  }

  /** The children with any of the keywords, which are separated by spaces. */
  all(keywords: string): WktNode[] {
    return this.children.filter((child) => keywords.split(' ').includes(child.keyword));
  }

  first(keywords: string): WktNode | undefined {
    return this.all(keywords)[0];
  }

  required(keywords: string): WktNode {
    const child = this.first(keywords);
    if (!child) throw new GeoError('crs', `${this.keyword} ${quote(this.name)} has no ${keywords.split(' ')[0]}`);
    return child;
  }

  get epsg(): number | undefined {
    const code = this.all('AUTHORITY ID').find((id) => id.name.toUpperCase() === 'EPSG')?.values[1];
    return Number(code) > 0 ? Number(code) : undefined;
  }
}

/** The nodes at the top of a text; ESRI puts a vertical CRS beside the horizontal one. */
export function parseWktTree(text: string): WktNode[] {
  const tokens = text.match(TOKEN) ?? [];
  const root = new WktNode('');
  const open = [root];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const parent = open[open.length - 1];
    if (/^[[(]$/.test(tokens[at + 1] ?? '')) {
      if (open.length > MAX_DEPTH) throw new GeoError('crs', 'the WKT is nested too deeply');
      parent.children.push(new WktNode(token));
      open.push(parent.children[parent.children.length - 1]);
      at++;
    } else if (token === ']' || token === ')') {
      if (parent !== root) open.pop();
    } else if (token !== ',') {
      parent.values.push(token[0] === '"' ? token.slice(1, -1).replaceAll('""', '"') : token);
    }
  }
  if (open.length > 1) throw new GeoError('crs', `the WKT is cut off inside ${open[open.length - 1].keyword}`);
  return root.children;
}
