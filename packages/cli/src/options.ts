// What `--read` and `--write` may say to the built-in formats. The compiler holds these lists to the formats' own types.
import type { ReadOptions, TableOptions, WriteOptions } from '@geo/core';
import type { GdfOptions } from '@geo/gdf';
import type { GeoJsonWriteOptions } from '@geo/geojson';
import type { LasOptions, LasWriteOptions } from '@geo/las';
import type { MifOptions, MifWriteOptions } from '@geo/mif';
import type { ShpOptions, ShpWriteOptions } from '@geo/shp';
import type { SvgWriteOptions } from '@geo/svg';
import type { MlmOptions, PyramidOptions, TileOptions } from '@geo/tiling';
import { usageError } from './arguments.js';

/** How a value is spelled. `json` falls back on text; `code` can be given only by a program. */
type Kind = 'switch' | 'number' | 'text' | 'list' | 'object' | 'json' | 'code';
type Kinds<Options, Shared = unknown> = Record<Exclude<keyof Options, keyof Shared>, Kind>;
type Known = Readonly<Record<string, Kind>>;

const REPORTING = {
  strict: 'switch',
  salvage: 'switch',
  limits: 'object',
  onWarning: 'code',
  signal: 'code',
  storage: 'code',
} as const;
const READING: Kinds<ReadOptions> = {
  ...REPORTING,
  http: 'object',
  layer: 'text',
  encoding: 'text',
  crs: 'json',
  defaultCrs: 'json',
};
const WRITING: Kinds<WriteOptions> = { ...REPORTING, overwrite: 'switch', crs: 'json', onProgress: 'code' };
const TABLE: Kinds<TableOptions> = { attributes: 'switch', fields: 'list', displayProperty: 'text', dataType: 'code' };

const SHP: Kinds<ShpOptions, ReadOptions> = { ...TABLE, bounds: 'object', trim: 'switch', resolveCrs: 'code' };
const MIF: Kinds<MifOptions, ReadOptions> = { ...TABLE, bounds: 'object', everyNthVertex: 'number' };
const LAS: Kinds<LasOptions, ReadOptions> = { ...TABLE, threads: 'switch' };
const GDF: Kinds<GdfOptions, ReadOptions> = {
  attributes: 'switch',
  complexFeatures: 'switch',
  relationships: 'switch',
  z: 'switch',
  entry: 'text',
  variant: 'text',
  themes: 'json',
  textTypeCodes: 'list',
  timeDomainTypeCodes: 'list',
  featureFilter: 'code',
  scale: 'number',
  scaleZ: 'number',
  offsetX: 'number',
  offsetY: 'number',
  offsetZ: 'number',
  swapAxes: 'switch',
};
const MLM: Kinds<MlmOptions, ReadOptions> = {
  maxOpenTiles: 'number',
  properties: 'object',
  formats: 'code',
  decoders: 'code',
  defaultDecoder: 'code',
  describe: 'code',
  tileProviders: 'code',
};

const READERS: Record<string, Known> = { SHP, GeoJSON: TABLE, MIF, LAS, GDF, Tiles: { maxOpenTiles: 'number' }, MLM };

const WRITERS: Record<string, Known> = {
  SHP: { encoding: 'text', maxFileBytes: 'number' } satisfies Kinds<ShpWriteOptions, WriteOptions>,
  GeoJSON: {
    decimals: 'number',
    dimensions: 'number',
    encoding: 'text',
    sequence: 'json',
    pretty: 'switch',
    skipUnsupported: 'switch',
    strictPolygons: 'switch',
    id: 'code',
    properties: 'code',
    geometry: 'code',
    formatCrs: 'code',
  } satisfies Kinds<GeoJsonWriteOptions, WriteOptions>,
  MIF: { decimals: 'number', encoding: 'text', defaultStyle: 'object', style: 'code' } satisfies Kinds<
    MifWriteOptions,
    WriteOptions
  >,
  LAS: { decimals: 'number', scale: 'json', offset: 'object' } satisfies Kinds<LasWriteOptions, WriteOptions>,
  SVG: {
    width: 'number',
    decimals: 'number',
    tolerance: 'number',
    bounds: 'object',
    style: 'object',
    colorBy: 'text',
    background: 'json',
    header: 'text',
    footer: 'text',
    legend: 'switch',
    ref: 'switch',
    styled: 'switch',
    trueSvg: 'switch',
    shapeWriter: 'code',
  } satisfies Kinds<SvgWriteOptions, WriteOptions>,
  Tiles: { bounds: 'object', encoding: 'text', maxBytes: 'number', maxDepth: 'number' } satisfies Kinds<
    TileOptions,
    WriteOptions
  >,
  MLM: { levels: 'number' } satisfies Kinds<PyramidOptions, WriteOptions>,
};

/**
 * The `key=value` pairs of a flag as options; dots in a key nest it. `format` names a built-in format, whose options
 * are all known. A plugin may take any.
 */
export function parseOptions(
  flag: 'read' | 'write',
  pairs: readonly string[],
  format: string | undefined,
): Record<string, unknown> {
  const own = format === undefined ? undefined : (flag === 'read' ? READERS : WRITERS)[format];
  const known: Known = { ...own, ...(flag === 'read' ? READING : WRITING) };
  const options: Record<string, unknown> = {};
  for (const pair of pairs) {
    const [, key, text] = /^([a-z][\w.-]*)=(.*)$/is.exec(pair) ?? [];
    if (!key || /__proto__/.test(key)) throw usageError(`--${flag} takes key=value, not "${pair}"`);
    const path = key.split('.');
    const kind = Object.hasOwn(known, path[0]) ? known[path[0]] : own ? 'code' : 'json';
    if (kind === 'code' || (path.length > 1 && kind !== 'object' && kind !== 'json')) {
      const choices = Object.keys(known).filter((name) => known[name] !== 'code');
      throw usageError(`--${flag} has no option "${key}"${own ? ` for ${format}; it has ${choices.join(', ')}` : ''}`);
    }
    const value = parseValue(text, path.length > 1 ? 'json' : kind);
    if (value === undefined) throw usageError(`--${flag} ${key} takes ${WANTED[kind]}, not "${text}"`);
    let parent = options;
    for (const step of path.slice(0, -1)) {
      if (!Object.hasOwn(parent, step) || typeof parent[step] !== 'object' || !parent[step]) parent[step] = {};
      parent = parent[step] as Record<string, unknown>;
    }
    parent[path[path.length - 1]] = value;
  }
  return options;
}

const WANTED: Partial<Record<Kind, string>> = { switch: 'true or false', number: 'a number', object: 'a JSON object' };

/** Undefined if the text is no value of the kind. */
function parseValue(text: string, kind: Kind): unknown {
  const json = parseJson(text);
  switch (kind) {
    case 'switch':
      return /^(true|yes|on|1)$/i.test(text) ? true : /^(false|no|off|0)$/i.test(text) ? false : undefined;
    case 'number':
      return text.trim() && !Number.isNaN(Number(text)) ? Number(text) : undefined;
    case 'text':
      return typeof json === 'string' ? json : text;
    case 'list':
      return Array.isArray(json) ? json : splitList(text);
    case 'object':
      return json && typeof json === 'object' && !Array.isArray(json) ? json : undefined;
    default:
      return json;
  }
}

export function splitList(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

function parseJson(text: string): unknown {
  try {
    return text === 'Infinity' ? Infinity : JSON.parse(text);
  } catch {
    return text;
  }
}
