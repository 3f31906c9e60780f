// A LAZ encoder, just enough to make test files: up to five returns, one scanner channel, and no thrift with GPS times.
import { RangeEncoder } from './range-encoder.js';

/** LAZ's running estimate of the median of the last five steps. */
class Median {
  #values = [0, 0, 0, 0, 0];
  #dropsHighest = true;

  get value() {
    return this.#values[2];
  }

  add(step) {
    const kept = this.#dropsHighest ? this.#values.slice(0, 4) : this.#values.slice(1);
    this.#dropsHighest = this.#dropsHighest ? step < this.value : step <= this.value;
    this.#values = [...kept, step].sort((a, b) => a - b);
  }
}

/** Each `...Writer` makes a function that takes a record and the one before it. */
function positionWriter(plane, heights, firstZ) {
  const medians = {};
  const lastZ = {};
  return (now, last, context, returnNumber, returns) => {
    if (!(returnNumber >= 1 && returnNumber <= returns && returns <= 5)) throw new Error('returns out of range');
    const single = Number(returns === 1);
    const step = (at, extra) => {
      medians[`${at} ${context}`] ??= new Median();
      const median = medians[`${at} ${context}`];
      const difference = (now.readInt32LE(at) - last.readInt32LE(at)) | 0;
      plane.integer(`axis ${at}`, 32, median.value, difference, single + extra);
      median.add(difference);
      return plane.lastWidth;
    };
    const widthX = step(0, 0);
    const widthY = step(4, Math.min(widthX & ~1, 20));
    const level = returns - returnNumber;
    const z = now.readInt32LE(8);
    heights.integer('z', 32, lastZ[level] ?? firstZ, z, single + Math.min(((widthX + widthY) >> 1) & ~1, 18));
    lastZ[level] = z;
  };
}

const differs = (now, last, at, size = 1) => now.compare(last, at, at + size, at, at + size) !== 0;
const packBits = (...bits) => bits.reduce((sum, bit) => 2 * sum + Number(bit), 0);

function legacyCoreWriter(out) {
  const position = positionWriter(out, out, 0);
  const intensities = {};
  return (now, last) => {
    const [returnNumber, returns] = [now[14] & 7, (now[14] >> 3) & 7];
    const context = (returns * (returns - 1)) / 2 + returnNumber - 1;
    const [intensity, lastIntensity] = [now.readUInt16LE(12), intensities[context] ?? 0];
    const [bits, kind, angle, user] = [14, 15, 16, 17].map((at) => differs(now, last, at));
    const source = differs(now, last, 18, 2);
    out.symbol('changes', 64, packBits(bits, intensity !== lastIntensity, kind, angle, user, source));
    if (bits) out.symbol(`bits ${last[14]}`, 256, now[14]);
    if (intensity !== lastIntensity) out.integer('intensity', 16, lastIntensity, intensity, Math.min(context, 3));
    intensities[context] = intensity;
    if (kind) out.symbol(`class ${last[15]}`, 256, now[15]);
    if (angle) out.symbol(`angle ${now[14] & 64}`, 256, (now[16] - last[16]) & 255);
    if (user) out.symbol(`user ${last[17]}`, 256, now[17]);
    if (source) out.integer('source', 16, last.readUInt16LE(18), now.readUInt16LE(18));
    position(now, last, context, returnNumber, returns);
  };
}

function extendedCoreWriter(layers, first) {
  const [plane, heights, classes, flags, intensity, angles, user, sources, times] = layers;
  const position = positionWriter(plane, heights, first.readInt32LE(8));
  const flagsOf = (record) => ((record[15] >> 6) << 4) | (record[15] & 15);
  const intensities = {};
  let hadTime = false;
  return (now, last) => {
    if ((now[15] ^ last[15]) & 48) throw new Error('the scanner channel changes');
    const [number, returns, lastNumber, lastReturns] = [now[14] & 15, now[14] >> 4, last[14] & 15, last[14] >> 4];
    const [angle, source, time] = [differs(now, last, 18, 2), differs(now, last, 20, 2), differs(now, last, 22, 8)];
    const step = (number - lastNumber) & 15;
    const stepCode = { 0: 0, 1: 1, 15: 2 }[step] ?? 3;
    const changes = 4 * packBits(source, time, angle, returns !== lastReturns) + stepCode;
    plane.symbol(`changes ${packBits(hadTime, lastNumber >= lastReturns, lastNumber === 1)}`, 128, changes);
    if (returns !== lastReturns) plane.symbol(`returns ${lastReturns}`, 16, returns);
    if (stepCode === 3 && time) plane.symbol(`number ${lastNumber}`, 16, number);
    if (stepCode === 3 && !time) plane.symbol('step', 13, step - 2);
    const context = returns < 3 ? returns + number - 2 : number === 1 ? 3 : number < returns ? 4 : 5;
    position(now, last, `${context} ${time}`, number, returns);

    const place = packBits(number === 1, number >= returns);
    classes.symbol(`class ${last[16] & 31} ${place === 3}`, 256, now[16]);
    flags.symbol(`flags ${flagsOf(last)}`, 64, flagsOf(now));
    const lastIntensity = intensities[`${place} ${time}`] ?? first.readUInt16LE(12);
    intensity.integer('intensity', 16, lastIntensity, now.readUInt16LE(12), place);
    intensities[`${place} ${time}`] = now.readUInt16LE(12);
    if (angle) angles.integer('angle', 16, last.readInt16LE(18), now.readInt16LE(18), Number(time));
    user.symbol(`user ${last[17] >> 2}`, 256, now[17]);
    if (source) sources.integer('source', 16, last.readUInt16LE(20), now.readUInt16LE(20));
    if (time) times.symbol('time', 5, 1);
    if (time) writeWholeTime(times, now, last, 22);
    hadTime = time;
  };
}

function writeWholeTime(out, now, last, at) {
  out.integer('time', 32, last.readInt32LE(at + 4), now.readInt32LE(at + 4), 8);
  out.raw(32, now.readUInt32LE(at));
}

const timeWriter = (out, at) => (now, last) => {
  out.symbol('time', 6, differs(now, last, at, 8) ? 2 : 0);
  if (differs(now, last, at, 8)) writeWholeTime(out, now, last, at);
};

const colorWriter = (out, at) => (now, last) => {
  const steps = [0, 1, 2, 3, 4, 5].map((k) => now[at + k] - last[at + k]);
  const isGrey = [2, 4].every((k) => now.readUInt16LE(at + k) === now.readUInt16LE(at));
  const put = (k, predictedStep) => {
    const predicted = Math.max(0, Math.min(255, last[at + k] + predictedStep));
    if (steps[k]) out.symbol(`color ${k}`, 256, (now[at + k] - predicted) & 255);
  };
  out.symbol('color', 128, packBits(!isGrey, ...steps.map(Boolean).reverse()));
  for (const k of [0, 1]) put(k, 0);
  for (const k of isGrey ? [] : [0, 1]) {
    put(k + 2, steps[k]);
    put(k + 4, Math.trunc((steps[k] + steps[k + 2]) / 2));
  }
};

const byteWriter = (out, at) => (now, last) => out.symbol(`byte ${at}`, 256, (now[at] - last[at]) & 255);

const infraredWriter = (out, at) => (now, last) => {
  out.symbol('infrared', 4, packBits(differs(now, last, at + 1), differs(now, last, at)));
  for (const k of [at, at + 1]) if (differs(now, last, k)) byteWriter(out, k)(now, last);
};

function waveformWriter(out, at) {
  let [lastCode, lastStep] = [0, 0];
  return (now, last) => {
    out.symbol('descriptor', 256, now[at]);
    const step = Number(now.readBigUInt64LE(at + 1) - last.readBigUInt64LE(at + 1));
    const code = step === 0 ? 0 : step === last.readUInt32LE(at + 9) ? 1 : step === (step | 0) ? 2 : 3;
    out.symbol(`offset ${lastCode}`, 4, code);
    if (code === 2) out.integer('step', 32, lastStep, step);
    if (code === 3) for (const k of [1, 5]) out.raw(32, now.readUInt32LE(at + k));
    [lastCode, lastStep] = [code, code === 2 ? step : lastStep];
    for (const [k, name] of ['size', 'location', 'vector', 'vector', 'vector'].entries())
      out.integer(name, 32, last.readInt32LE(at + 9 + 4 * k), now.readInt32LE(at + 9 + 4 * k), Math.max(0, k - 2));
  };
}

export function uint32s(...values) {
  return Buffer.from(Uint32Array.from(values).buffer);
}

/** One chunk of records in a format, whose `parts` say where its time, colour and infrared lie. */
export function compressChunk(records, format, parts) {
  const isLayered = format >= 6;
  const streams = isLayered ? [] : [new RangeEncoder()];
  const stream = () => streams[isLayered ? streams.push(new RangeEncoder()) - 1 : 0];
  const writers = [
    isLayered ? extendedCoreWriter(Array.from({ length: 9 }, stream), records[0]) : legacyCoreWriter(stream()),
  ];
  if (parts.time && !isLayered) writers.push(timeWriter(stream(), parts.time));
  if (parts.color) writers.push(colorWriter(stream(), parts.color));
  if (parts.infrared) writers.push(infraredWriter(stream(), parts.infrared));
  if (parts.wave) writers.push(waveformWriter(stream(), parts.wave));
  for (let at = parts.size; at < records[0].length; at++) writers.push(byteWriter(stream(), at));
  for (let k = 1; k < records.length; k++) for (const write of writers) write(records[k], records[k - 1]);
  // As in LASzip, the layer of a field that never changes is left empty.
  const fields = [
    ...[
      [0, 8],
      [8, 4],
      [16, 1],
      [15, 1],
      [12, 2],
      [18, 2],
      [17, 1],
      [20, 2],
      [22, 8],
    ],
    ...[
      [parts.color, 6],
      [parts.infrared, 2],
      [parts.wave, 29],
    ].filter(([at]) => at),
    ...Array.from({ length: records[0].length - parts.size }, (_, k) => [parts.size + k, 1]),
  ];
  const isUsed = (k) => !isLayered || !k || records.some((record) => differs(record, records[0], ...fields[k]));
  const coded = streams.map((one, k) => (isUsed(k) ? one.finish() : Buffer.alloc(0)));
  const sizes = isLayered ? [uint32s(records.length, ...coded.map(({ length }) => length))] : [];
  return Buffer.concat([records[0], ...sizes, ...coded]);
}

export function chunkTable(chunks, isVariable) {
  const out = new RangeEncoder();
  for (const [k, { count, bytes }] of chunks.entries()) {
    if (isVariable) out.integer('table', 32, chunks[k - 1]?.count ?? 0, count, 0);
    out.integer('table', 32, chunks[k - 1]?.bytes.length ?? 0, bytes.length, 1);
  }
  return Buffer.concat([uint32s(0, chunks.length), out.finish()]);
}

export function laszipPayload(format, parts, extraBytes, chunkSize) {
  const isLayered = format >= 6;
  const items = (
    isLayered
      ? [
          [10, 30],
          parts.infrared ? [12, 8] : parts.color && [11, 6],
          parts.wave && [13, 29],
          extraBytes && [14, extraBytes],
        ]
      : [[6, 20], parts.time && [7, 8], parts.color && [8, 6], extraBytes && [0, extraBytes]]
  ).filter(Boolean);
  const version = isLayered ? 3 : 2;
  const words = [items.length, ...items.flatMap((item) => [...item, version])];
  const start = uint32s(version, 0x0403, 0, chunkSize, -1, -1, -1, -1);
  return Buffer.concat([start, Buffer.from(Uint16Array.from(words).buffer)]);
}
