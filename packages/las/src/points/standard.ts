import { F32, F64, type Field, field, I8, I16, I32, U8, U16 } from './field.js';

/** The names of the standard properties. A cloud has those that its point format has. */
export const lasProperties = {
  /** z in metres. */
  height: 'height',
  intensity: 'intensity',
  returnNumber: 'returnNumber',
  numberOfReturns: 'numberOfReturns',
  classification: 'classification',
  /** The sum of 1 (synthetic), 2 (key point), 4 (withheld) and 8 (overlap). */
  classificationFlags: 'classificationFlags',
  scannerChannel: 'scannerChannel',
  scanDirection: 'scanDirection',
  edgeOfFlightLine: 'edgeOfFlightLine',
  userData: 'userData',
  /** In degrees. */
  scanAngle: 'scanAngle',
  pointSourceId: 'pointSourceId',
  gpsTime: 'gpsTime',
  /** As stored, like `green` and `blue`: up to 255 in some files, up to 65535 in others. */
  red: 'red',
  green: 'green',
  blue: 'blue',
  /** `#rrggbb`, for display. */
  color: 'color',
  infrared: 'infrared',
  returnPointWaveformLocation: 'returnPointWaveformLocation',
  xt: 'xt',
  yt: 'yt',
  zt: 'zt',
  /** All bytes that follow the standard fields, described or not. */
  extraBytes: 'extraBytes',
} as const;

/** The name of a standard property. */
type LasProperty = keyof typeof lasProperties;

/** A property of the points, and where its values lie in a record. */
export type Dimension<Name extends string = string> = { readonly name: Name } & (
  | { readonly kind: 'number' | 'flag'; readonly field: Field }
  | { readonly kind: 'list'; readonly fields: readonly Field[] }
  | { readonly kind: 'bytes'; readonly at: number; readonly size: number }
  | { readonly kind: 'color'; readonly at: number; readonly size: 6 }
);

/** The size of a format's record, and where the parts lie that not all formats have. */
interface PointFormat {
  readonly size: number;
  readonly gpsTime?: number;
  readonly color?: number;
  readonly infrared?: number;
  readonly waveform?: number;
}

export const POINT_FORMATS: readonly PointFormat[] = [
  { size: 20 },
  { size: 28, gpsTime: 20 },
  { size: 26, color: 20 },
  { size: 34, gpsTime: 20, color: 28 },
  { size: 57, gpsTime: 20, waveform: 28 },
  { size: 63, gpsTime: 20, color: 28, waveform: 34 },
  { size: 30, gpsTime: 22 },
  { size: 36, gpsTime: 22, color: 30 },
  { size: 38, gpsTime: 22, color: 30, infrared: 36 },
  { size: 59, gpsTime: 22, waveform: 30 },
  { size: 67, gpsTime: 22, color: 30, infrared: 36, waveform: 38 },
];

export const WAVEFORM_BYTES = 29;

/** Whether a format is one of those that came with LAS 1.4. */
export const isExtended = (format: number): boolean => format >= 6;

type Standard = Dimension<LasProperty>;

const number = (name: LasProperty, ...place: Parameters<typeof field>): Standard => ({
  name,
  kind: 'number',
  field: field(...place),
});
const bits = (name: LasProperty, at: number, shift: number, width: number): Standard => ({
  name,
  kind: width === 1 ? 'flag' : 'number',
  field: field(at, U8, { shift, mask: 2 ** width - 1 }),
});

const legacyCore = (): Standard[] => [
  bits('returnNumber', 14, 0, 3),
  bits('numberOfReturns', 14, 3, 3),
  bits('classification', 15, 0, 5),
  bits('classificationFlags', 15, 5, 3),
  bits('scanDirection', 14, 6, 1),
  bits('edgeOfFlightLine', 14, 7, 1),
  number('userData', 17, U8),
  number('scanAngle', 16, I8),
  number('pointSourceId', 18, U16),
];

const extendedCore = (): Standard[] => [
  bits('returnNumber', 14, 0, 4),
  bits('numberOfReturns', 14, 4, 4),
  number('classification', 16, U8),
  bits('classificationFlags', 15, 0, 4),
  bits('scannerChannel', 15, 4, 2),
  bits('scanDirection', 15, 6, 1),
  bits('edgeOfFlightLine', 15, 7, 1),
  number('userData', 17, U8),
  number('scanAngle', 18, I16, { scale: 0.006 }),
  number('pointSourceId', 20, U16),
];

/** The standard properties of a format. `height` has the scale and offset that turn a stored z into metres. */
export function standardDimensions(
  format: number,
  recordLength: number,
  height: Pick<Field, 'scale' | 'offset'> = { scale: 1, offset: 0 },
): Standard[] {
  const { size, gpsTime, color, infrared, waveform } = POINT_FORMATS[format];
  const dimensions = [
    number('height', 8, I32, height),
    number('intensity', 12, U16),
    ...(isExtended(format) ? extendedCore() : legacyCore()),
  ];
  if (gpsTime) dimensions.push(number('gpsTime', gpsTime, F64));
  if (color) {
    dimensions.push(number('red', color, U16), number('green', color + 2, U16), number('blue', color + 4, U16));
    dimensions.push({ name: 'color', kind: 'color', at: color, size: 6 });
  }
  if (infrared) dimensions.push(number('infrared', infrared, U16));
  if (waveform) {
    const names = ['returnPointWaveformLocation', 'xt', 'yt', 'zt'] as const;
    dimensions.push(...names.map((name, k) => number(name, waveform + 13 + 4 * k, F32)));
  }
  if (recordLength > size) dimensions.push({ name: 'extraBytes', kind: 'bytes', at: size, size: recordLength - size });
  return dimensions;
}
