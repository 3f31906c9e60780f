import { type PointShape, quote, type Reporter, type Shape } from '@geo/core/plugin';
import type { DecimalMark } from '../marks.js';
import type { NamedPair } from '../names.js';
import type { Cell } from './cell.js';
import { DECIMAL_ADVICE, markOf, type NumberStyle, warnOfGuess } from './decimal-marks.js';
import { ShapeCellReader } from './shape-cells.js';
import { isMissing, readCoordinate } from './spelling.js';
import { type ColumnSurvey, DEGREES, type Survey } from './survey.js';

/** Gives the shape of a row. */
export type ShapeMaker = (cell: Cell, row: number, record: number) => Shape | null;

/** The decimal mark of a column of coordinates. Degrees have no thousands, so in those either mark will do. */
function coordinateMark(
  column: ColumnSurvey,
  inDegrees: boolean,
  style: NumberStyle,
  reporter: Reporter,
): DecimalMark | undefined {
  if (!column.doubtful || inDegrees) return undefined;
  const { mark, isGuess } = markOf(column, style);
  if (mark && isGuess) warnOfGuess(column, mark, 'the coordinates', reporter);
  if (mark) return mark;
  const { text, record } = column.doubtful;
  throw reporter.error('ambiguous', `the coordinate ${quote(text)} may have decimals or thousands; ${DECIMAL_ADVICE}`, {
    record,
  });
}

export function pointMaker(pair: NamedPair, survey: Survey, style: NumberStyle, reporter: Reporter): ShapeMaker {
  const marks = survey.columns.map((column, index) =>
    [pair.x, pair.y, pair.z].includes(index)
      ? coordinateMark(column, pair.inDegrees && index !== pair.z, style, reporter)
      : undefined,
  );
  /** Undefined where the cell is empty, and NaN, with a warning, where it holds something else. */
  const read = (cell: Cell, row: number, column: number, record: number): number | undefined => {
    if (!cell.moveTo(row, column)) return undefined;
    const value = readCoordinate(cell, marks[column]);
    if (Number.isFinite(value)) return value;
    if (isMissing(cell.text)) return undefined;
    reporter.warn('invalid-value', `${quote(cell.text)} is no coordinate, and is left out`, { record });
    return Number.NaN;
  };
  return (cell, row, record) => {
    const x = read(cell, row, pair.x, record);
    const y = read(cell, row, pair.y, record);
    if (x === undefined || y === undefined || Number.isNaN(x + y)) {
      if (!Number.isNaN(x ?? y ?? Number.NaN) && (x === undefined || y === undefined))
        reporter.warn('invalid-value', 'the row has only one of its coordinates, so it has no shape', { record });
      else if (
        x === undefined &&
        y === undefined &&
        pair.z !== undefined &&
        Number.isFinite(read(cell, row, pair.z, record))
      )
        reporter.warn(
          'invalid-value',
          'the row has no x and y, so its z is left out; z=false (--read z=false) keeps it as a property',
          { record },
        );
      return null;
    }
    const point: PointShape = { kind: 'point', x, y };
    const z = pair.z === undefined ? undefined : read(cell, row, pair.z, record);
    if (z !== undefined && !Number.isNaN(z)) point.z = z;
    return point;
  };
}

/** Negates the coordinates from `columns`, but for those whose cell has its own hemisphere. */
export function reversing(makeShape: ShapeMaker, pair: NamedPair, columns: readonly number[]): ShapeMaker {
  const axes = (['x', 'y'] as const).filter((axis) => columns.includes(pair[axis]));
  const isLetter = (byte: number): boolean => ((byte | 32) - 0x61) >>> 0 < 26;
  return (cell, row, record) => {
    const shape = makeShape(cell, row, record);
    if (shape?.kind !== 'point') return shape;
    for (const axis of axes) {
      cell.moveTo(row, pair[axis]);
      if (!isLetter(cell.bytes[cell.start]) && !isLetter(cell.bytes[cell.end - 1])) shape[axis] = 0 - shape[axis];
    }
    return shape;
  };
}

/** `srid` is that of the first shapes, which all must share unless the caller has named the CRS. */
export function shapeMaker(column: number, srid: number | undefined | 'any', reporter: Reporter): ShapeMaker {
  const reader = new ShapeCellReader(reporter);
  return (cell, row, record) => {
    if (!cell.moveTo(row, column)) return null;
    try {
      const shape = reader.read(cell, record);
      if (reader.srid === undefined || reader.srid === srid || srid === 'any') return shape;
      const reason = `this shape has the SRID ${reader.srid}, but the first have ${srid ?? 'none'}`;
      throw reporter.error('malformed', reason, { record });
    } catch (error) {
      reporter.recover(error, 'the row has no shape');
      return null;
    }
  };
}

/** Warns of shapes that contradict the guess that all are in degrees. One vertex of each is enough to notice metres. */
export function checkingDegrees(makeShape: ShapeMaker, reporter: Reporter): ShapeMaker {
  const isBeyond = (x: number, y: number): boolean =>
    x < DEGREES.minX || x > DEGREES.maxX || y < DEGREES.minY || y > DEGREES.maxY;
  const reason = 'the first shapes were taken for WGS 84, but this one is not in degrees; name the CRS (--source-crs)';
  return (cell, row, record) => {
    const shape = makeShape(cell, row, record);
    const contradicts =
      shape?.kind === 'point'
        ? isBeyond(shape.x, shape.y)
        : shape && 'coords' in shape && isBeyond(shape.coords[0], shape.coords[1]);
    if (contradicts) reporter.warn('not-degrees', reason, { record });
    return shape;
  };
}
