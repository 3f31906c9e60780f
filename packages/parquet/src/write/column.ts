import { type DataType, isoDate, type MappedColumn, toCheckedJson, toJson, types, utf8 } from '@geo/core/plugin';
import { MILLIS_PER_DAY } from '../conventions.js';
import type { Stored, ValueType } from './parquet-types.js';

/** A list or an object, as text. */
export interface JsonText {
  readonly json: string;
}

/** A value as it waits to be written. It is plain data, which other threads can send. */
export type Cell = null | string | number | bigint | boolean | Uint8Array | JsonText;

/** What a column is written as. An `instant` is a date and time with a zone, and a `local` one has none. */
type Kind = 'boolean' | 'integer' | 'number' | 'text' | 'date' | 'time' | 'local' | 'instant' | 'bytes' | 'json';

const timestamp = (isAdjustedToUTC: boolean): ValueType => ({
  type: 'INT64',
  logical_type: { type: 'TIMESTAMP', isAdjustedToUTC, unit: 'MICROS' },
});
const ELEMENTS: Record<Kind, ValueType> = {
  boolean: { type: 'BOOLEAN' },
  integer: { type: 'INT64' },
  number: { type: 'DOUBLE' },
  text: { type: 'BYTE_ARRAY', converted_type: 'UTF8', logical_type: { type: 'STRING' } },
  date: { type: 'INT32', converted_type: 'DATE', logical_type: { type: 'DATE' } },
  time: { type: 'INT64', logical_type: { type: 'TIME', isAdjustedToUTC: false, unit: 'MICROS' } },
  local: timestamp(false),
  instant: timestamp(true),
  bytes: { type: 'BYTE_ARRAY' },
  json: { type: 'BYTE_ARRAY', converted_type: 'JSON', logical_type: { type: 'JSON' } },
};
const DECLARED = new Map<DataType | undefined, Kind>([
  [types.boolean, 'boolean'],
  [types.integer, 'integer'],
  [types.number, 'number'],
  [types.date, 'date'],
  [types.time, 'time'],
  [types.dateTime, 'local'],
  [types.bytes, 'bytes'],
]);
const MOMENTS: readonly Kind[] = ['date', 'time', 'local', 'instant'];
const MOMENT =
  /^(?:(\d{4})-(\d\d)-(\d\d))?(?:(?:^|(?<=\d)T)([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d)(?:\.(\d{1,6})0*)?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

export function isJsonText(cell: Cell): cell is JsonText {
  return typeof cell === 'object' && cell !== null && !(cell instanceof Uint8Array);
}

export function cellOf(value: unknown, onNonFinite: () => void): Cell {
  if (typeof value !== 'object') return value === undefined ? null : (value as Cell);
  if (value === null || value instanceof Uint8Array) return value;
  return value instanceof Date ? value.toJSON() : { json: toCheckedJson(value, onNonFinite) };
}

/** A column of properties. Its kind widens to hold every value that it is shown. */
export class PropertyColumn implements MappedColumn {
  readonly name: MappedColumn['name'];
  readonly property: MappedColumn['property'];
  readonly statistics: MappedColumn['statistics'];
  /** Whether numbers, booleans or times are written as text, since no other kind holds all values. */
  isMixed = false;
  readonly #declared: Kind | undefined;
  readonly #isMoment: boolean;
  #met: Kind | undefined;
  #hasBigInt = false;
  /** Tables repeat few days, so each is parsed once. */
  readonly #days = new Map<string, number>();

  constructor({ name, property, statistics }: MappedColumn) {
    this.name = name;
    this.property = property;
    this.statistics = statistics;
    this.#declared = property?.collection ? 'json' : DECLARED.get(property?.type.builtIn);
    this.#isMoment = MOMENTS.some((kind) => kind === this.#declared);
  }

  get kind(): Kind {
    return this.#met ?? this.#declared ?? 'text';
  }

  get element(): ValueType {
    return ELEMENTS[this.kind];
  }

  note(cell: Exclude<Cell, null>): void {
    const kind = this.#kindOf(cell);
    const met = this.#met ?? kind;
    this.#met = kind === met ? kind : this.#widened(met, kind);
    // A double would round the long integers.
    if (this.#hasBigInt && this.#met === 'number') this.#met = 'text';
    if (this.#met === 'text' && (typeof cell !== 'string' || this.#isMoment)) this.isMixed = true;
  }

  #widened(a: Kind, b: Kind): Kind {
    const isNumeric = (kind: Kind): boolean => kind === 'integer' || kind === 'number';
    if (isNumeric(a) && isNumeric(b)) return 'number';
    if (a === 'json' || b === 'json' || a === 'bytes' || b === 'bytes') return 'json';
    this.isMixed ||= a !== 'text';
    return 'text';
  }

  #kindOf(cell: Exclude<Cell, null>): Kind {
    switch (typeof cell) {
      case 'string':
        return this.#isMoment ? this.#momentKind(cell) : 'text';
      case 'number':
        return this.#declared !== 'number' && Number.isSafeInteger(cell) ? 'integer' : 'number';
      case 'bigint':
        this.#hasBigInt ||= BigInt(Number(cell)) !== cell;
        return BigInt.asIntN(64, cell) === cell ? 'integer' : 'text';
      case 'boolean':
        return 'boolean';
      default:
        return isJsonText(cell) ? 'json' : 'bytes';
    }
  }

  #momentKind(text: string): Kind {
    if (this.#days.has(text)) return 'date';
    const [, year, month, day, hour, , , , zone] = MOMENT.exec(text) ?? [];
    if (!year) return hour && !zone ? 'time' : 'text';
    if (!isoDate(Number(year), Number(month), Number(day))) return 'text';
    if (hour) return zone ? 'instant' : 'local';
    this.#days.set(text, Date.parse(text) / MILLIS_PER_DAY);
    return 'date';
  }

  /** Cells that have been noted, as this kind stores them. */
  encode(cells: readonly Cell[]): readonly Stored[] {
    const each = (encodeOne: (cell: Exclude<Cell, null>) => Stored): Stored[] =>
      cells.map((cell) => (cell === null ? null : encodeOne(cell)));
    switch (this.kind) {
      case 'number':
        return each(Number);
      case 'text':
        return each(String);
      case 'json':
        return each((cell) => utf8.encode(isJsonText(cell) ? cell.json : toJson(cell)));
      case 'date':
        return each((cell) => this.#days.get(cell as string) as number);
      case 'boolean':
      case 'integer':
      case 'bytes':
        return cells as Stored[];
      default:
        return each((cell) => microsOf(cell as string));
    }
  }
}

/** Since 1970, or for a time without a date since midnight. */
function microsOf(text: string): bigint {
  const [, year = '1970', month = '01', day = '01', hour, minute, second = '00', fraction = '', zone = 'Z'] =
    MOMENT.exec(text) ?? [];
  const digits = zone.replace(':', '').padEnd(5, '0');
  const offset =
    zone === 'Z' ? 0 : Number(`${digits[0]}1`) * (60 * Number(digits.slice(1, 3)) + Number(digits.slice(3)));
  const millis = Date.parse(`${year}-${month}-${day}T${hour}:${minute}:${second}Z`) - 60_000 * offset;
  return 1000n * BigInt(millis) + BigInt(fraction.padEnd(6, '0'));
}
