// Makes fixtures/sample.las, sample.laz and sample.copc.laz: an invented street corner, as if scanned from the air.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseCrs } from '../packages/core/dist/node/index.js';
import { importTypeScript } from './import-typescript.js';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
// The encoder belongs to the tests, and is TypeScript.
const { buildCopc, buildLas, keyRecords, seededRandom, wktRecord } = await importTypeScript(
  new URL('../packages/las/test/support/build.ts', import.meta.url),
);

const [WIDTH, DEPTH, STEP] = [64, 48, 0.6];
const HOUSES = [
  { x: 10, y: 36, color: [190, 84, 58] },
  { x: 24, y: 36, color: [92, 98, 112] },
  { x: 10, y: 12, color: [204, 112, 66] },
  { x: 54, y: 37, color: [176, 72, 60] },
];
/** x, y, radius and height. */
const TREES = [
  [34, 42, 3.5, 11],
  [22, 8, 4, 14],
  [31, 15, 3, 9],
  [28, 4, 2.5, 7],
  [46, 17, 2.5, 8],
  [60, 18, 3, 10],
  [2.5, 44, 2, 6],
];
const random = seededRandom(1);

function groundAt(x, y) {
  const z = 4 + 0.02 * y + 0.3 * Math.sin(x / 9) * Math.cos(y / 7);
  if (Math.hypot((x - 53) / 8, (y - 8) / 5) < 1) return { z: 3.5, classification: 9, color: [62, 116, 158] };
  const isMarking = Math.abs(y - 24) < 0.35 && x % 5 < 3;
  if (Math.abs(y - 24) < 3 || Math.abs(x - 40) < 2.5)
    return { z, classification: 11, color: isMarking ? [230, 230, 222] : [104, 104, 108] };
  return { z, classification: 2, color: [132 + 14 * Math.sin(x / 5 + y / 3), 164, 92] };
}

/** What a pulse hits, from the top down. */
function returnsAt(x, y) {
  const ground = groundAt(x, y);
  const house = HOUSES.find((one) => Math.abs(x - one.x) < 5 && Math.abs(y - one.y) < 4.5);
  if (house) {
    const color = house.color.map((value) => value * (y > house.y ? 0.75 : 1));
    return [{ z: 13 - 0.8 * Math.abs(y - house.y), classification: 6, color }];
  }
  for (const [treeX, treeY, radius, height] of TREES) {
    const dome = Math.sqrt(1 - (Math.hypot(x - treeX, y - treeY) / radius) ** 2);
    if (Number.isNaN(dome)) continue;
    const z = ground.z + height - radius * (1 - dome) - random();
    const crown = { z, classification: 5, color: [38 + 40 * dome, 84 + 52 * dome, 44] };
    return random() < 0.3 ? [crown, { ...ground, color: ground.color.map((value) => 0.6 * value) }] : [crown];
  }
  return [ground];
}

const points = [];
for (let row = 0; row * STEP < DEPTH; row++) {
  const columns = Math.floor(WIDTH / STEP);
  for (let k = 0; k < columns; k++) {
    const [x, y] = [row % 2 ? columns - 1 - k : k, row].map((index) => (index + 0.3 * random()) * STEP);
    const returns = returnsAt(x, y);
    for (const [index, { z, classification, color }] of returns.entries()) {
      const light = 0.94 + 0.12 * random();
      const [red, green, blue] = color.map((value) => 257 * Math.round(value * light));
      points.push({
        ...{ X: Math.round(100 * x), Y: Math.round(100 * y), Z: Math.round(100 * z) },
        ...{ classification, red, green, blue, intensity: green >> 5 },
        returnNumber: index + 1,
        numberOfReturns: returns.length,
        scanDirection: row % 2,
        edgeOfFlightLine: k === columns - 1,
        angle: Math.round((x - WIDTH / 2) / 3),
        gpsTime: 3.9e8 + row / 64 + k / 8192,
        pointSourceId: 7,
      });
    }
  }
}

const common = { points, offset: [155_000, 463_000, 0] };
const legacy = { ...common, format: 3, globalEncoding: 1, records: keyRecords({ 1024: 1, 3072: 28992, 4096: 5709 }) };
writeFileSync(path('../fixtures/sample.las'), buildLas(legacy));
writeFileSync(path('../fixtures/sample.laz'), buildLas({ ...legacy, chunkSize: 5000 }));
writeFileSync(
  path('../fixtures/sample.copc.laz'),
  buildCopc({
    ...common,
    // From format 6 on, angles are in steps of 0.006 degrees.
    points: points.map((point) => ({ ...point, angle: Math.round(point.angle / 0.006) })),
    format: 7,
    cells: 24,
    globalEncoding: 17,
    records: [wktRecord((await parseCrs('EPSG:28992+5709')).toWkt())],
  }),
);
