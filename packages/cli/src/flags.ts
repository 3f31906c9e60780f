export interface Flag {
  /** What its value is called in the help; a flag without one is a switch. */
  readonly value?: string;
  readonly help: string;
  readonly repeats?: boolean;
}

export const FLAGS = {
  json: { help: 'print JSON' },
  stats: { help: 'read all features and give minimum, maximum, mean and nulls' },
  bounds: { value: 'minX,minY,maxX,maxY', help: "only features that touch this box, in the source's CRS" },
  clip: { help: 'cut shapes to --bounds' },
  where: { value: 'CONDITION', help: `only features that match, as in "lanes >= 2 AND name LIKE 'A%'"` },
  select: { value: 'a,b', help: 'only these properties' },
  rename: { value: 'old=new', help: 'give a property another name, after --where and --select', repeats: true },
  limit: { value: 'N', help: 'at most this many features' },
  precision: { value: 'UNITS', help: 'the level of detail, in units per pixel; 0 is the finest' },
  crs: { value: 'EPSG:n|keep', help: 'the CRS of the result or map; WGS 84 for GeoJSON, otherwise keep' },
  grid: { value: 'FILE', help: 'shift the datum by this NTv2 or GeoTIFF grid', repeats: true },
  densify: { value: 'UNITS', help: 'when reprojecting, add vertices until edges are this close to their course' },
  threads: { value: 'N', help: 'how many threads share the work; by default as many as the size and the cores repay' },
  decimals: { value: 'N', help: 'round coordinates to this many decimals' },
  'max-bytes': { value: 'N', help: 'split a tile while its .shp would be larger; 4000000 by default' },
  levels: { value: 'N', help: 'this many levels, the exact one included; by default chosen from the data' },
  port: { value: 'N', help: 'listen on this port; by default on any free one' },
  basemap: { value: 'URL', help: 'draw map tiles underneath, from an address with {z}, {x} and {y}' },
  out: { value: 'FOLDER', help: 'where the results go, in folders like those of the sources' },
  jobs: { value: 'N', help: 'how many sources are converted at a time; by default one for each core' },
  report: { value: 'FILE', help: 'write a JSON line for each source, with its count, warnings or error' },
  queue: { value: 'redis://HOST:PORT', help: 'the queue that batches and workers share; needs @geo/queue' },
  root: { value: 'FOLDER', help: 'refuse jobs that read or write outside this folder' },
  to: { value: 'FORMAT', help: 'the format to write, whatever the extension' },
  write: { value: 'key=value', help: 'any option of the writer', repeats: true },
  overwrite: { help: 'replace existing files' },
  from: { value: 'FORMAT', help: 'the format to read, whatever the extension' },
  layer: { value: 'NAME', help: 'which layer of an archive or a layered file' },
  encoding: { value: 'NAME', help: "the source's character set, such as windows-1251" },
  'source-crs': { value: 'EPSG:n', help: "the source's CRS, whatever it says; also WKT or a proj string" },
  read: { value: 'key=value', help: 'any option of the reader', repeats: true },
  salvage: { help: 'keep what can be read of a broken file, and report the rest' },
  strict: { help: 'make every warning an error' },
  plugin: { value: 'MODULE', help: 'add the formats and storages that a module exports', repeats: true },
  quiet: { help: 'print no warnings, progress or summary' },
  debug: { help: 'print the stack trace of an error' },
  help: { help: 'show this help' },
} satisfies Record<string, Flag>;

export type FlagName = keyof typeof FLAGS;

export const COMMON_FLAGS: readonly FlagName[] = ['plugin', 'quiet', 'debug', 'help'];
export const READ_FLAGS: readonly FlagName[] = ['from', 'layer', 'encoding', 'source-crs', 'read', 'salvage', 'strict'];
export const TILING_FLAGS: readonly FlagName[] = [
  'bounds',
  'where',
  'select',
  'limit',
  'precision',
  'crs',
  'grid',
  'densify',
  'threads',
  'write',
  'overwrite',
  ...READ_FLAGS,
];
export const CONVERT_FLAGS: readonly FlagName[] = ['to', 'decimals', 'clip', 'rename', ...TILING_FLAGS];
export const BATCH_FLAGS: readonly FlagName[] = ['out', 'jobs', 'report', 'queue', ...CONVERT_FLAGS];
