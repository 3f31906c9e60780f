import { GeoError } from '../diagnostics/error.js';
import { defaultLimits } from '../diagnostics/reporter.js';
import { isDataObject } from './data-object.js';

/**
 * Any property value as JSON text. Big integers keep their digits; sets and typed arrays become arrays, maps and data
 * objects become objects, and NaN and the infinities null. A value that contains itself is an error.
 */
export function toJson(value: unknown): string {
  return encode(value, [], undefined);
}

/** `toJson` for a writer, which is told of each NaN or infinity so that it can warn of the loss. */
export function toCheckedJson(value: unknown, onNonFinite: () => void): string {
  return encode(value, [], onNonFinite);
}

function encode(value: unknown, parents: object[], onNonFinite: (() => void) | undefined): string {
  if (typeof value === 'bigint') return String(value);
  if (typeof value === 'number' && !Number.isFinite(value)) onNonFinite?.();
  if (typeof value !== 'object' || value === null || value instanceof Date) return JSON.stringify(value) ?? 'null';
  if (parents.includes(value) || parents.length > 10 * defaultLimits.depth) {
    throw new GeoError('unsupported', "a value contains itself, or is nested too deeply, so it can't be written");
  }
  parents.push(value);
  const encodeItem = (item: unknown): string => encode(item, parents, onNonFinite);
  let text: string;
  if (Symbol.iterator in value && !(value instanceof Map)) {
    text = `[${Array.from(value as Iterable<unknown>, encodeItem).join(',')}]`;
  } else {
    const entries = value instanceof Map ? [...value] : Object.entries(isDataObject(value) ? value.properties : value);
    const present = entries.filter(([, item]) => item !== undefined);
    text = `{${present.map(([key, item]) => `${JSON.stringify(String(key))}:${encodeItem(item)}`).join(',')}}`;
  }
  parents.pop();
  return text;
}
