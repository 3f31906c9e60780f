import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import * as core from '../../packages/core/dist/node/index.js';
import { gdf } from '../../packages/gdf/dist/node/index.js';
import { geojson } from '../../packages/geojson/dist/node/index.js';
import { las } from '../../packages/las/dist/node/index.js';
import { mif } from '../../packages/mif/dist/node/index.js';
import { shp } from '../../packages/shp/dist/node/index.js';
import { mlm, tiles } from '../../packages/tiling/dist/node/index.js';

const registry = core.createRegistry([shp, geojson, mif, las, gdf, tiles, mlm]);
const FIXTURES = new URL('../../fixtures/', import.meta.url);

function fixtures(pattern, folder = '') {
  const names = readdirSync(new URL(folder, FIXTURES), { recursive: true }).filter((name) => pattern.test(name));
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(new URL(folder + name, FIXTURES))]));
}

/** Reads all that a program could of a model: a window, every shape and value, and the reprojection. */
async function exercise(model, options) {
  try {
    let count = 0;
    for await (const feature of model.features()) {
      core.toJson([feature.properties, feature.bounds, String(feature)]);
      count++;
    }
    const { minX = 0, minY = 0, maxX = 1, maxY = 1 } = model.bounds ?? {};
    const bounds = { minX, minY, maxX: minX / 2 + maxX / 2, maxY };
    for await (const _ of model.batches({ bounds, exact: true }));
    if (model.crs) for await (const _ of (await core.reproject(model, 3857, options)).batches({ limit: 5 }));
    return count;
  } finally {
    await model.close();
  }
}

/** `hasEnd` says that the format shows when a file is cut off. */
function source(files, ending, more = {}) {
  const main = Object.keys(files).find((name) => name.endsWith(ending));
  const read = async (mutated, options) =>
    exercise(await registry.open(main, { ...options, storage: new core.MemoryStorage(mutated) }), options);
  return { files, read, hasEnd: true, ...more };
}

/** Texts that are parsed without a file. */
function texts(samples, parse) {
  const files = Object.fromEntries(samples.map((text, k) => [k, Buffer.from(text)]));
  const read = async (mutated) => {
    for (const bytes of Object.values(mutated)) await parse(bytes.toString());
    return 0;
  };
  return { files, read, hasFile: false };
}

async function written(model, name, options) {
  const storage = new core.MemoryStorage();
  await registry.write(model, name, { storage, ...options });
  return Object.fromEntries(
    await Promise.all(storage.names.map(async (file) => [file, Buffer.from(await storage.blob(file).arrayBuffer())])),
  );
}

export async function loadTargets() {
  const open = async (files, name) => core.load(await registry.open(name, { storage: new core.MemoryStorage(files) }));
  const mapInfo = fixtures(/^sample\.mi[fd]$/);
  const park = await open(mapInfo, 'sample.mif');
  const areas = core.select(park, { filter: ({ shape }) => shape?.kind === 'polygon' || shape?.kind === 'rect' });
  const shapefile = await written(areas, 'a.shp');
  const json = await written(core.select(park, { limit: 8 }), 'a.geojson', { decimals: 5, crs: 'keep' });
  const only = (files, pattern) => ({ mutable: Object.keys(files).filter((name) => pattern.test(name)) });
  const [quadtree, pyramid] = ['stored/tiles/', 'stored/pyramid/'].map((folder) => fixtures(/\./, folder));
  const systems = await Promise.all([27572, 2263, 5514, 3375, 7415].map(core.parseCrs));
  const placed = (crs) =>
    new core.VectorModel({ crs, elements: [core.createFeature({ shape: { kind: 'point', x: 1, y: 2 } })] });
  return {
    shp: source(shapefile, '.shp'),
    'shp-without-index': source({ 'a.shp': shapefile['a.shp'] }, '.shp'),
    qix: source(fixtures(/^countries\./), '.shp', { mutable: ['countries.qix'] }),
    zip: source({ 'a.zip': Buffer.from(zipSync(shapefile, { mtime: new Date(2020, 0) })) }, '.zip'),
    gzip: source({ 'a.geojson.gz': gzipSync(json['a.geojson']) }, '.gz'),
    geojson: source(json, '.geojson'),
    sequence: source(await written(core.select(park, { limit: 8 }), 'a.geojsonl', { decimals: 5 }), '.geojsonl', {
      hasEnd: false,
    }),
    mif: source(mapInfo, '.mif'),
    las: source(
      await written(
        core.select(
          await registry.open('a.las', {
            storage: new core.MemoryStorage({ 'a.las': fixtures(/^sample\.las$/)['sample.las'] }),
          }),
          { limit: 200 },
        ),
        'a.las',
      ),
      '.las',
    ),
    laz: source(fixtures(/^sample\.laz$/), '.laz'),
    gdf: source(fixtures(/^sample\.gdf$/), '.gdf'),
    summary: source(quadtree, '.summary', only(quadtree, /\.summary$/)),
    mlm: source(pyramid, '.mlm', only(pyramid, /\.mlm$/)),
    crs: texts(
      [
        ...systems.map((crs, k) => crs.toWkt(k % 2 ? 'ogc' : 'esri')),
        '+proj=lcc +lat_1=44 +lat_2=49 +ellps=GRS80 +towgs84=1,2,3 +units=m',
      ],
      async (text) => {
        const crs = await core.parseCrs(text);
        crs.toWkt();
        await exercise(placed(crs));
      },
    ),
    where: texts(
      [
        `NOT (a >= -1.5e3 OR "b c" LIKE 'x%''_') AND a NOT IN (1, 2) AND a BETWEEN 0 AND 9 OR d > DATE('2020-01-01') OR d IS NULL`,
      ],
      (where) =>
        new core.VectorModel({
          elements: [core.createFeature({ properties: { a: 3, 'b c': 'x', d: '2021-01-01' } })],
        }).search({ where }),
    ),
  };
}
