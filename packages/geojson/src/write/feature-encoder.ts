import {
  type ByteBuffer,
  type DataType,
  type Feature,
  geometryProperty,
  Literal,
  primaryKey,
  type Reporter,
  type Rows,
  toCheckedJson,
  types,
} from '@geo/core/plugin';
import { GeometryEncoder } from './geometry-encoder.js';
import type { GeoJsonEncodeOptions } from './options.js';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const COMMA = 0x2c;
const CLOSE_OBJECT = 0x7d;

const [FEATURE, ID, PROPERTIES, GEOMETRY, NULL] = [
  '{"type":"Feature"',
  ',"id":',
  ',"properties":',
  ',"geometry":',
  'null',
].map((text) => new Literal(text));
const QUOTED = new Map<DataType | undefined, boolean>([
  [types.string, true],
  [types.date, true],
  [types.number, false],
  [types.integer, false],
]);
const OWN_MEMBERS = ['type', 'id', 'properties', 'geometry'];

/** How the features of one type are written. */
interface Plan {
  readonly type: DataType;
  readonly keyIndex: number | undefined;
  /** Each key starts with a comma, which for the first is overwritten. */
  readonly members: readonly Member[];
}

interface Member {
  readonly index: number;
  readonly key: Literal;
  /** Undefined unless its values are all numbers or all text. */
  readonly isQuoted: boolean | undefined;
}

/** Writes features as compact JSON, straight into a buffer. */
export class FeatureEncoder {
  readonly geometry: GeometryEncoder;
  /** How many values were NaN or infinite, and are written as null. */
  nonFinite = 0;
  readonly #out: ByteBuffer;
  readonly #options: GeoJsonEncodeOptions;
  readonly #plans = new WeakMap<DataType, Plan>();
  #plan: Plan | undefined;

  constructor(out: ByteBuffer, options: GeoJsonEncodeOptions, reporter: Reporter) {
    this.geometry = new GeometryEncoder(out, options, reporter);
    this.#out = out;
    this.#options = options;
  }

  encode(feature: Feature): void {
    const out = this.#out;
    const hooks = this.#options;
    const plan = this.#plan?.type === feature.type ? this.#plan : this.#planFor(feature.type);
    const id = hooks.id
      ? hooks.id(feature)
      : ((plan.keyIndex === undefined ? undefined : feature.valueAt(plan.keyIndex)) ?? feature.id ?? feature.extra?.id);
    out.literal(FEATURE);
    if (id !== undefined && id !== null) {
      out.literal(ID);
      this.#value(id);
    }
    out.literal(PROPERTIES);
    if (hooks.properties) out.text(this.#json(hooks.properties(feature)));
    else this.#properties(feature, plan);
    out.literal(GEOMETRY);
    const shape = hooks.geometry ? hooks.geometry(feature) : feature.shape;
    if (shape) this.geometry.encode(shape);
    else out.literal(NULL);
    if (feature.extra) this.#foreignMembers(feature.extra);
    out.byte(CLOSE_OBJECT);
  }

  #planFor(type: DataType): Plan {
    let plan = this.#plans.get(type);
    if (!plan) {
      const key = type.markedProperty(primaryKey);
      // With an id of the caller's choosing, the key would be lost unless it stays a property.
      const keyIndex = this.#options.id ? undefined : key?.index;
      const written = type.properties.filter(
        ({ index, annotations }) => index !== keyIndex && !annotations.get(geometryProperty),
      );
      plan = {
        type,
        keyIndex,
        members: written.map(({ index, sourceName, type: valueType }) => ({
          index,
          isQuoted: QUOTED.get(valueType.builtIn),
          key: new Literal(`,${JSON.stringify(sourceName)}:`),
        })),
      };
      this.#plans.set(type, plan);
    }
    this.#plan = plan;
    return plan;
  }

  #properties(feature: Feature, { members }: Plan): void {
    const out = this.#out;
    const start = out.length;
    const { rows, row } = feature;
    for (let k = 0; k < members.length; k++) {
      if (rows?.print && this.#print(rows, row, members[k])) continue;
      const value = feature.valueAt(members[k].index);
      if (value === undefined) continue;
      out.literal(members[k].key);
      this.#value(value);
    }
    if (out.length === start) out.byte(COMMA);
    out.bytes[start] = 0x7b;
    out.byte(CLOSE_OBJECT);
  }

  /** Says whether the rows could write the member without making its value. */
  #print(rows: Rows, row: number, { index, key, isQuoted }: Member): boolean {
    if (isQuoted === undefined) return false;
    const out = this.#out;
    const before = out.length;
    out.literal(key);
    if (isQuoted) out.byte(QUOTE);
    const printed = rows.print?.(row, index, out);
    if (printed && isQuoted) out.byte(QUOTE);
    if (printed) return true;
    out.length = printed === null ? before + key.length : before;
    if (printed === null) out.literal(NULL);
    return printed === null;
  }

  #foreignMembers(members: Record<string, unknown>): void {
    for (const [name, value] of Object.entries(members)) {
      if (value !== undefined && !OWN_MEMBERS.includes(name))
        this.#out.text(`,${JSON.stringify(name)}:${this.#json(value)}`);
    }
  }

  #value(value: unknown): void {
    const out = this.#out;
    if (typeof value === 'string') {
      this.#string(value);
    } else if (typeof value === 'number' && Number.isFinite(value)) {
      out.number(value);
    } else if (value === null || typeof value === 'number') {
      if (value !== null) this.nonFinite++;
      out.literal(NULL);
    } else {
      out.text(this.#json(value));
    }
  }

  #json(value: unknown): string {
    return toCheckedJson(value, () => this.nonFinite++);
  }

  #string(text: string): void {
    const out = this.#out;
    out.reserve(3 * text.length + 2);
    const { bytes } = out;
    let at = out.length;
    bytes[at++] = QUOTE;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code < 0x80 && code >= 0x20 && code !== QUOTE && code !== BACKSLASH) {
        bytes[at++] = code;
      } else if (code >= 0x80 && code < 0x800) {
        bytes[at++] = 0xc0 | (code >> 6);
        bytes[at++] = 0x80 | (code & 63);
      } else {
        out.text(JSON.stringify(text));
        return;
      }
    }
    bytes[at++] = QUOTE;
    out.length = at;
  }
}
