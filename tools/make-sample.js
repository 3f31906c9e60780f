// Makes fixtures/countries.*: Natural Earth's countries (public domain), from the world-atlas package.
// usage: node tools/make-sample.js      after a build
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { feature } from 'topojson-client';
import { createFeature, VectorModel, wgs84 } from '../packages/core/dist/node/index.js';
import { decodeShape } from '../packages/geojson/dist/node/index.js';
import { writeShp } from '../packages/shp/dist/node/index.js';

const atlas = createRequire(import.meta.url)('world-atlas/countries-110m.json');
const round = ([x, y]) => [Number(x.toFixed(4)), Number(y.toFixed(4))];

/** The atlas draws on a sphere. On a flat map, a ring that crosses the antimeridian is cut in two there. */
function cutRing(ring) {
  const jumps = ring.flatMap(([x], k) => (k && Math.abs(x - ring[k - 1][0]) > 180 ? [k] : []));
  if (!jumps.length) return [ring];
  let turns = 0;
  const unwrapped = ring.map(([x, y], k) => {
    if (jumps.includes(k)) turns += x < ring[k - 1][0] ? 1 : -1;
    return [x + 360 * turns, y];
  });
  // A ring that goes all the way round is Antarctica's, and closes along the pole.
  if (turns) unwrapped.push([unwrapped.at(-1)[0], -90], [unwrapped[0][0], -90], unwrapped[0]);
  return [-360, 0, 360]
    .map((shift) =>
      clip(
        clip(
          unwrapped.map(([x, y]) => [x + shift, y]),
          1,
        ),
        -1,
      ),
    )
    .filter((part) => part.some(([x]) => Math.abs(x) < 179.999));
}

/** The part of a ring where `side * x <= 180`. */
function clip(ring, side) {
  const kept = ring.slice(1).flatMap(([x, y], k) => {
    const [px, py] = ring[k];
    const crossing =
      (side * px - 180) * (side * x - 180) < 0 ? [[180 * side, py + ((y - py) * (180 * side - px)) / (x - px)]] : [];
    return side * x <= 180 ? [...crossing, [x, y]] : crossing;
  });
  return kept.length ? [...kept, kept[0]] : [];
}

const elements = feature(atlas, atlas.objects.countries).features.map(({ id, properties, geometry }) => {
  const rings = geometry.coordinates.flat(geometry.type === 'Polygon' ? 0 : 1);
  const coordinates = rings.flatMap(cutRing).map((ring) => ring.map(round));
  return createFeature({
    shape: decodeShape({ type: 'Polygon', coordinates }),
    properties: { name: properties.name, iso_n3: id ?? null },
  });
});
const destination = fileURLToPath(new URL('../fixtures/countries.shp', import.meta.url));
const { count } = await writeShp(new VectorModel({ elements, crs: wgs84 }), destination, { overwrite: true });
console.log(`Wrote ${count} countries`);
