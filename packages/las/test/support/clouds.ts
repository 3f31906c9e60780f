import { openLas } from '../../src/index.js';
import { seededRandom } from './build.js';

/** Points that use the whole range of every field of a format, or as much of it as the test encoder takes. */
export function randomPoints(count, format, { extraBytes = 0, compressible = false } = {}) {
  const random = seededRandom(format + 1);
  const below = (limit) => Math.floor(random() * limit);
  const isExtended = format >= 6;
  const signed = (bits) => below(2 ** bits) - 2 ** (bits - 1);
  return Array.from({ length: count }, () => {
    const numberOfReturns = compressible ? 1 + below(5) : below(isExtended ? 16 : 8);
    return {
      X: signed(32),
      Y: signed(32),
      Z: signed(32),
      angle: signed(isExtended ? 16 : 8),
      samplesAt: [0n, 64n, 128n, 5000n, 2n ** 60n + 1n][below(5)],
      intensity: below(65536),
      returnNumber: compressible ? 1 + below(numberOfReturns) : below(isExtended ? 16 : 8),
      numberOfReturns,
      classification: below(isExtended ? 256 : 32),
      classificationFlags: below(isExtended ? 16 : 8),
      scannerChannel: compressible ? 2 * (format < 9) : below(4),
      scanDirection: random() < 0.5,
      edgeOfFlightLine: random() < 0.5,
      userData: below(256),
      pointSourceId: below(65536),
      gpsTime: random() * 1e9,
      ...Object.fromEntries(['red', 'green', 'blue', 'infrared'].map((name) => [name, below(65536)])),
      ...Object.fromEntries(
        ['returnPointWaveformLocation', 'xt', 'yt', 'zt'].map((name) => [name, Math.fround(random())]),
      ),
      extraBytes: Uint8Array.from({ length: extraBytes }, () => below(256)),
    };
  });
}

/** A square of points a metre apart, row by row from (1000, 2000). `gpsTime` is each point's number. */
export function gridPoints(side) {
  return Array.from({ length: side * side }, (_, k) => {
    const [column, row] = [k % side, Math.floor(k / side)];
    return { X: 100 * column, Y: 100 * row, Z: column + row, gpsTime: k, intensity: row, classification: k % 4 };
  });
}

/** All chunks of a query, joined into a plain array for each column. */
export async function columnsOf(cloud, query = undefined) {
  const joined = {};
  for await (const { x, y, z, columns } of cloud.chunks(query)) {
    for (const [name, values] of Object.entries({ x, y, z, ...columns })) {
      joined[name] ??= [];
      for (const value of values) joined[name].push(value);
    }
  }
  return joined;
}

/** Opens bytes through a storage that notes each range that is read. */
export async function openWatched(bytes, options = {}) {
  const reads = [];
  const read = async (offset, length) => {
    reads.push({ offset, length });
    return bytes.subarray(offset, offset + length);
  };
  const cloud = await openLas('cloud.las', {
    ...options,
    storage: { open: async () => ({ size: bytes.length, read }) },
  });
  /** The bytes that were read since the last call. */
  const bytesRead = () => reads.splice(0).reduce((sum, { length }) => sum + length, 0);
  return { cloud, bytesRead };
}

/** A copy with some bytes changed. */
export function patched(bytes, change) {
  const copy = Buffer.from(bytes);
  change(copy);
  return copy;
}
