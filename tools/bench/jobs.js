import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openShp } from '../../packages/shp/dist/node/index.js';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
export const GEO = here('../../packages/cli/bin/geo.js');
/** The one that Debian's GDAL bindings are for. */
const PYTHON = process.env.PYTHON ?? '/usr/bin/python3';

async function writeWindows(file) {
  if (existsSync(`${file}.windows`)) return;
  const model = await openShp(file);
  const windows = [];
  for await (const { bounds } of model.features({ limit: 1000 })) {
    windows.push([bounds.minX - 0.015, bounds.minY - 0.015, bounds.minX + 0.015, bounds.minY + 0.015]);
  }
  await model.close();
  writeFileSync(`${file}.windows`, JSON.stringify(windows));
}

/**
 * Each job has an input and the commands to race.
 * `differs` says that the other command is only a yardstick and gives another result.
 */
export function createJobs(peers, out) {
  const geo = (...args) => ['node', GEO, ...args];
  const ogr = (...args) => ['ogr2ogr', ...args];
  const mapshaper = (...args) => [
    'node',
    '--max-old-space-size=16000',
    join(peers, 'node_modules/mapshaper/bin/mapshaper'),
    ...args,
  ];
  const reader = (name, file) => ['node', here('readers.js'), name, file, peers];
  const [json, shp, mif, mlm, parquet] = ['geojson', 'shp', 'mif', 'mlm', 'parquet'].map((extension) =>
    join(out, `x.${extension}`),
  );

  const read =
    (...others) =>
    (file) =>
      Object.fromEntries(['geo', ...others].map((name) => [name, reader(name, file)]));
  const readShp = read('loaders.gl', 'shapefile');
  const toGeoJson = (file) => ({
    geo: geo('convert', file, json, '--crs', 'keep'),
    ogr2ogr: ogr(json, file),
    mapshaper: mapshaper(file, '-o', json),
  });
  const toShp = (file) => ({
    geo: geo('convert', file, shp),
    ogr2ogr: ogr(shp, file),
    ...(!file.endsWith('mif') && { mapshaper: mapshaper(file, '-o', shp) }),
  });
  const toMif = (file) => ({
    geo: geo('convert', file, mif),
    ogr2ogr: ogr('-f', 'MapInfo File', '-dsco', 'FORMAT=MIF', mif, file),
  });
  const reprojected = (file) => ({
    geo: geo('convert', file, json, '--decimals', '7'),
    ogr2ogr: ogr('-lco', 'RFC7946=YES', json, file),
    mapshaper: mapshaper(file, '-proj', 'wgs84', '-o', 'precision=0.0000001', json),
  });
  const to =
    (extension, ...options) =>
    (file) => ({
      geo: geo('convert', file, join(out, `x.${extension}`)),
      ogr2ogr: ogr(...options, join(out, `x.${extension}`), file),
    });
  const real = (stem, readers = readShp) => [
    { name: `${stem}-read`, input: `${stem}.shp`, commands: readers },
    { name: `${stem}-to-geojson`, input: `${stem}.shp`, commands: toGeoJson },
    { name: `${stem}-from-geojson`, input: `${stem}.geojson`, commands: toShp },
    { name: `${stem}-to-mif`, input: `${stem}.shp`, commands: toMif },
    { name: `${stem}-from-mif`, input: `${stem}.mif`, commands: toShp },
  ];
  return [
    { name: 'read-lines', input: 'roads.shp', commands: readShp },
    { name: 'read-polygons', input: 'parcels.shp', commands: readShp },
    { name: 'read-points', input: 'places.shp', commands: readShp },
    { name: 'read-las', input: 'cloud.las', commands: read('loaders.gl') },
    { name: 'read-laz', input: 'cloud.laz', commands: read('loaders.gl') },
    { name: 'geojson-lines', input: 'roads.shp', commands: toGeoJson },
    { name: 'geojson-points', input: 'places.shp', commands: toGeoJson },
    { name: 'geojson-17-digits', input: 'parcels.shp', commands: toGeoJson },
    { name: 'geojson-reprojected', input: 'parcels.shp', commands: reprojected },
    { name: 'shp-from-geojson', input: 'roads.geojson', commands: toShp },
    { name: 'shp-from-mif', input: 'roads.mif', commands: toShp },
    { name: 'shp-from-shp', input: 'roads.shp', commands: toShp },
    { name: 'mif-from-shp', input: 'roads.shp', commands: toMif },
    { name: 'gpkg-write', input: 'roads.shp', commands: to('gpkg') },
    { name: 'gpkg-read', input: 'roads.gpkg', commands: to('shp') },
    { name: 'fgb-write', input: 'roads.shp', commands: to('fgb') },
    { name: 'fgb-read', input: 'roads.fgb', commands: to('shp') },
    { name: 'csv-write', input: 'roads.shp', commands: to('csv', '-lco', 'GEOMETRY=AS_WKT') },
    {
      name: 'csv-read',
      input: 'roads.csv',
      commands: to('shp', '-oo', 'KEEP_GEOM_COLUMNS=NO', '-oo', 'AUTODETECT_TYPE=YES'),
    },
    {
      name: 'parquet-write',
      input: 'roads.shp',
      commands: (file) => ({
        geo: geo('convert', file, parquet),
        mapshaper: mapshaper(file, '-o', 'format=geoparquet', parquet),
      }),
    },
    {
      name: 'parquet-read',
      input: 'roads.parquet',
      commands: (file) => ({ geo: geo('convert', file, shp), mapshaper: mapshaper(file, '-o', shp) }),
    },
    {
      name: 'tile',
      input: 'parcels.shp',
      commands: (file) => ({ geo: geo('tile', file, shp, '--max-bytes', '1000000'), 'ogr2ogr copy': ogr(shp, file) }),
    },
    {
      name: 'pyramid',
      input: 'parcels.shp',
      differs: true,
      commands: (file) => ({ geo: geo('pyramid', file, mlm), 'ogr2ogr copy': ogr(shp, file) }),
    },
    {
      name: 'windows',
      input: 'indexed.shp',
      runs: 15,
      prepare: writeWindows,
      commands: (file) => ({ geo: reader('windows', file), GDAL: [PYTHON, here('windows.py'), file] }),
    },
    {
      name: 'open-gdf',
      input: 'network.gdf',
      differs: true,
      memoryPerByte: 3,
      commands: (file) => ({ geo: reader('geo', file), 'finding line ends': reader('lines', file) }),
    },
    {
      name: 'info',
      input: 'counties.shp',
      differs: true,
      runs: 21,
      commands: (file) => ({ geo: geo('info', file), 'bare Node': ['node', '-e', ''] }),
    },
    // loaders.gl gives only a part of this file's vertices.
    ...real('counties', read('shapefile')),
    ...real('land'),
    // One country here is 24 MB of coordinates, and a feature is held whole.
    {
      name: 'world-from-geojson',
      input: 'world.geojson',
      memoryPerByte: 3,
      commands: (file) => ({ geo: geo('convert', file, shp), mapshaper: mapshaper(file, '-o', shp) }),
    },
  ];
}
