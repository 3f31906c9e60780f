import { foldName, type SqlValue } from '../layout.js';
import { narrowed } from './values.js';

/** A column as its table's CREATE statement has it. */
export interface SqlColumn {
  readonly name: string;
  /** In capitals, without a size. */
  readonly type: string;
  /** The n of `TEXT(n)`. */
  readonly size: number | undefined;
  /** Its default, which is the value in rows that were stored before the column was added. */
  readonly fallback: SqlValue;
  /** The comment that ends its definition, with its marks. */
  readonly comment: string | undefined;
}

/** What a CREATE TABLE statement says. */
export interface SqlTable {
  /** Those that are stored, in the order of a record. */
  readonly columns: readonly SqlColumn[];
  /** The column that is another name for the row's key, and null in the record; -1 if there is none. */
  readonly keyIndex: number;
  /** The names of the columns that SQLite computes when they are read. */
  readonly computed: readonly string[];
  /** Whether it has rules besides its key: defaults, checks, references, computed or unique columns, or NOT NULL. */
  readonly hasRules: boolean;
  readonly isWithoutRowid: boolean;
}

const TOKEN =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|[xX]?'[^']*(?:''[^']*)*'?|"[^"]*(?:""[^"]*)*"?|`[^`]*(?:``[^`]*)*`?|\[[^\]]*\]?|(?:\d+\.?\d*|\.\d+)[eE][+-]?\d+|\d*\.\d+|[\w$\u0080-\uffff]+|\S/g;
const TABLE_CONSTRAINT = /^(constraint|primary|unique|check|foreign)$/i;
const COLUMN_CONSTRAINT = /^(constraint|primary|not|null|unique|check|default|collate|references|generated|as|\(.*)$/is;
const RULE = /^(not|unique|check|default|collate|references|as)$/i;

/** Undefined if the statement has no list of columns. */
export function parseCreateTable(sql: string): SqlTable | undefined {
  const tokens: string[] = sql.match(TOKEN) ?? [];
  const open = tokens.indexOf('(');
  const list = open < 0 ? undefined : splitList(tokens, open);
  if (!list) return undefined;
  const columns: SqlColumn[] = [];
  const computed: string[] = [];
  let key: string | undefined;
  const ruled: string[] = [];
  for (const definition of list.items) {
    const words = definition.filter((token) => !isComment(token));
    const folded = words.map(foldName);
    const primary = folded.indexOf('primary');
    if (!words.length) return undefined;
    if (words.some((word) => RULE.test(word))) ruled.push(unquote(words[0]));
    if (TABLE_CONSTRAINT.test(words[0])) {
      const members = primary < 0 ? undefined : splitList(words[primary + 2]?.match(TOKEN) ?? [], 0)?.items;
      if (members?.length === 1) key = unquote(members[0][0] ?? '');
    } else if (folded.includes('as') && !folded.includes('stored', 1)) {
      computed.push(unquote(words[0]));
    } else {
      // By an old quirk of SQLite, DESC in this place makes it an ordinary column.
      if (primary > 0 && folded[primary + 2] !== 'desc') key = unquote(words[0]);
      columns.push(columnOf(words, definition.slice(-1).find(isComment)));
    }
  }
  const hasRules = ruled.some((name) => foldName(name) !== foldName(key ?? ''));
  const keyIndex = columns.findIndex(
    ({ name, type, size }) => key !== undefined && foldName(name) === foldName(key) && type === 'INTEGER' && !size,
  );
  return {
    columns,
    keyIndex,
    computed,
    hasRules,
    isWithoutRowid: tokens.slice(list.end).map(foldName).includes('without'),
  };
}

/** The items in the brackets that open at `open`. What lies in further brackets becomes one token. */
function splitList(tokens: readonly string[], open: number): { items: string[][]; end: number } | undefined {
  const items: string[][] = [[]];
  for (let at = open + 1, depth = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const item = items[items.length - 1];
    if (depth) item[item.length - 1] += isComment(token) ? '' : ` ${token}`;
    else if (token === ')') return { items, end: at };
    else if (token === ',') items.push([]);
    else item.push(token);
    depth += Number(token === '(') - Number(token === ')');
  }
  return undefined;
}

function columnOf([name, ...words]: readonly string[], comment: string | undefined): SqlColumn {
  const found = words.findIndex((word) => COLUMN_CONSTRAINT.test(word));
  const typeEnd = found < 0 ? words.length : found;
  const type = words.slice(0, typeEnd).map(unquote).join(' ').toUpperCase();
  const size = /^\( (\d+) \)$/.exec(words[typeEnd] ?? '');
  // A foreign key's ON DELETE SET DEFAULT names no value.
  const clause = words.findIndex((word, k) => /^default$/i.test(word) && !/^set$/i.test(words[k - 1] ?? ''));
  return {
    name: unquote(name),
    type,
    size: size ? Number(size[1]) : undefined,
    fallback: clause < 0 ? null : withAffinity(literalOf(words.slice(clause + 1).join(' ')), type),
    comment,
  };
}

/** A column that is added later can only have a literal for a default. */
function literalOf(text: string): SqlValue {
  const [first = 'null', second] = (text.match(TOKEN) ?? []).filter((token) => token !== '(' && token !== '+');
  if (first === '-') return numberOf(second ?? '', true) ?? null;
  if (/^x'/i.test(first)) return Uint8Array.from(first.match(/[\da-f]{2}/gi) ?? [], (pair) => Number(`0x${pair}`));
  if (/^(true|false)$/i.test(first)) return Number(/^t/i.test(first));
  return /^(null|current_\w+)$/i.test(first) ? null : (numberOf(first) ?? unquote(first));
}

function numberOf(text: string, isNegative = false): number | bigint | undefined {
  if (/^(\d{1,19}|0x[\da-f]{1,16})$/i.test(text)) return narrowed(isNegative ? -BigInt(text) : BigInt(text));
  return /^[\d.+-]/.test(text) && !Number.isNaN(Number(text)) ? Number(text) * (isNegative ? -1 : 1) : undefined;
}

/** SQLite turns a value into the kind that its column's type suggests, where it can. */
function withAffinity(value: SqlValue, type: string): SqlValue {
  if (value === null || value instanceof Uint8Array || !type || type.includes('BLOB')) return value;
  if (/CHAR|CLOB|TEXT/.test(type)) return String(value);
  return typeof value === 'string' ? (numberOf(value) ?? value) : value;
}

function isComment(token: string): boolean {
  return token.startsWith('--') || token.startsWith('/*');
}

function unquote(token: string): string {
  const [mark] = token;
  if (mark === '[') return token.slice(1, -1);
  return mark === '"' || mark === "'" || mark === '`' ? token.slice(1, -1).replaceAll(mark + mark, mark) : token;
}
