// One reader goes through one file, touching every x and every attribute, and prints what all readers must agree on.
// usage: node readers.js READER FILE [PEERS]
const [reader, file, peers] = process.argv.slice(2);
const { readFileSync } = process.getBuiltinModule('node:fs');
const peer = (name) => process.getBuiltinModule('node:module').createRequire(`${peers}/`)(name);
const own = (name) => import(`../../packages/${name}/dist/node/index.js`);

const totals = { count: 0, sum: 0 };

function addEvery(values, step) {
  let sum = 0;
  for (let i = 0; i < values.length; i += step) sum += values[i];
  totals.sum += sum;
}

function addRow(row) {
  totals.count++;
  // Readers disagree on what a date is: text, an object or a number.
  for (const name in row) if (typeof row[name] === 'number' && name !== 'updated') totals.sum += row[name];
}

function addNested(coordinates) {
  if (typeof coordinates[0] === 'number') totals.sum += coordinates[0];
  else for (const part of coordinates) addNested(part);
}

/** A thousand windows of about three kilometres, each around a place that has data. */
async function timeWindows(model) {
  const windows = JSON.parse(readFileSync(`${file}.windows`, 'utf8'));
  let started;
  for (const _ of ['cold', 'warm']) {
    totals.count = 0;
    started = performance.now();
    for (const [minX, minY, maxX, maxY] of windows) {
      for await (const batch of model.batches({ bounds: { minX, minY, maxX, maxY }, exact: true })) {
        for (const feature of batch) if (feature.properties) totals.count++;
      }
    }
  }
  console.log(`${totals.count}\nseconds ${(performance.now() - started) / 1000}`);
}

const READERS = {
  async 'geo shp'() {
    for await (const batch of (await (await own('shp')).openShp(file)).batches()) {
      for (const { shape, properties } of batch) {
        if (shape?.kind === 'point') totals.sum += shape.x;
        else if (shape) addEvery(shape.coords, 2);
        addRow(properties);
      }
    }
  },
  async 'shapefile shp'() {
    const source = await peer('shapefile').open(file, undefined, { encoding: 'utf-8' });
    for (let next = await source.read(); !next.done; next = await source.read()) {
      addNested(next.value.geometry?.coordinates ?? []);
      addRow(next.value.properties);
    }
  },
  async 'loaders.gl shp'() {
    const [{ parse }, { SHPLoader, DBFLoader }] = [peer('@loaders.gl/core'), peer('@loaders.gl/shapefile')];
    for (const shape of (await parse(readFileSync(file), SHPLoader, { worker: false })).geometries) {
      if (shape) addEvery(shape.positions.value, shape.positions.size);
    }
    (
      await parse(readFileSync(file.replace(/shp$/, 'dbf')), DBFLoader, { worker: false, dbf: { encoding: 'utf8' } })
    ).forEach(addRow);
  },
  async 'geo cloud'() {
    const cloud = await (await own('las')).openLas(file);
    for await (const { count, x, columns } of cloud.chunks({
      properties: ['intensity', 'classification', 'red', 'green', 'blue'],
    })) {
      totals.count += count;
      for (const column of [x, columns.intensity, columns.classification]) addEvery(column, 1);
    }
    await cloud.close();
  },
  async 'loaders.gl cloud'() {
    const { attributes } = await peer('@loaders.gl/core').parse(readFileSync(file), peer('@loaders.gl/las').LASLoader, {
      worker: false,
      las: { fp64: true },
    });
    totals.count = attributes.intensity.value.length;
    addEvery(attributes.POSITION.value, 3);
    for (const { value } of [attributes.intensity, attributes.classification]) addEvery(value, 1);
  },
  async 'geo gdf'() {
    totals.count = (await (await own('gdf')).openGdf(file)).count;
  },
  async 'lines gdf'() {
    const bytes = readFileSync(file);
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) totals.count++;
  },
};

if (reader === 'windows') {
  await timeWindows(await (await own('shp')).openShp(file));
} else {
  await READERS[`${reader} ${file.slice(-3).replace(/la[sz]/, 'cloud')}`]();
  console.log(totals.count, totals.sum.toPrecision(8));
}
