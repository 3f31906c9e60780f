import { quote, type Reporter } from '@geo/core/plugin';
import type { DecimalMark } from '../marks.js';
import type { NamedPair } from '../names.js';
import {
  COMMA_GROUPS,
  COMMA_OR_THOUSANDS,
  NOT_NUMBERS,
  POINT_GROUPS,
  POINT_OR_THOUSANDS,
  WITH_COMMA,
  WITH_POINT,
} from './spelling.js';
import type { ColumnSurvey } from './survey.js';

/** What is known of the whole file's way to write numbers. */
export interface NumberStyle {
  /** The `decimalMark` option. */
  readonly given: DecimalMark | undefined;
  /** What the coordinates show, or else what the other columns agree on. */
  readonly found: DecimalMark | undefined;
  /** `slight` rests on one column and `fair` on several. They may hold lists such as `1,2` or months such as `12.2024`. */
  readonly evidence: 'firm' | 'fair' | 'slight' | 'disputed';
  readonly delimiter: string;
}

/** The decimal mark of a column. There is none if its numbers read differently with each, and nothing says which. */
export interface MarkChoice {
  readonly mark: DecimalMark | undefined;
  readonly isGuess?: boolean;
}

export const DECIMAL_ADVICE = 'name the decimal mark with the decimalMark option (--read decimalMark=, or =.)';

const usualMark = (delimiter: string): DecimalMark => (delimiter === ';' ? ',' : '.');
const groupsWith = (mark: DecimalMark): number => (mark === '.' ? COMMA_GROUPS : POINT_GROUPS);

function sureMarkOf(spellings: number): DecimalMark | undefined {
  const sure = spellings & (WITH_POINT | WITH_COMMA);
  return sure === WITH_POINT ? '.' : sure === WITH_COMMA ? ',' : undefined;
}

/** Between commas, a bare `1.234` has decimals: programs that group thousands with points don't write such files. */
function hasBarePoint({ doubtful, spellings }: ColumnSurvey, delimiter: string): boolean {
  return delimiter === ',' && !(spellings & POINT_GROUPS) && doubtful?.isQuoted === false;
}

/** Degrees have no thousands, so in them `13,412` shows the mark as well. In metres, `2.600.000` does. */
function markOfPair({ x, y, inDegrees }: NamedPair, columns: readonly ColumnSurvey[]): DecimalMark | undefined {
  const spellings = columns[x].spellings | columns[y].spellings;
  const areDegrees = inDegrees && !columns[x].beyondLongitude && !columns[y].beyondLatitude;
  const points = WITH_POINT | (areDegrees ? POINT_OR_THOUSANDS : COMMA_GROUPS);
  const commas = WITH_COMMA | (areDegrees ? COMMA_OR_THOUSANDS : POINT_GROUPS);
  return sureMarkOf((spellings & points ? WITH_POINT : 0) | (spellings & commas ? WITH_COMMA : 0));
}

export function numberStyleOf(
  columns: readonly ColumnSurvey[],
  pair: NamedPair | undefined,
  delimiter: string,
  given: DecimalMark | undefined,
): NumberStyle {
  const numbers = columns.filter(({ spellings }) => !(spellings & NOT_NUMBERS));
  const points = numbers.filter((column) => column.spellings & WITH_POINT || hasBarePoint(column, delimiter)).length;
  const commas = numbers.filter(({ spellings }) => spellings & WITH_COMMA).length;
  const ofPair = pair && markOfPair(pair, columns);
  // In a comma-separated file that has decimal points, a quoted `1,2` is a list, not a number.
  if (delimiter === ',' && (ofPair ? ofPair === '.' : points))
    return { given, delimiter, found: '.', evidence: 'firm' };
  if (ofPair)
    return { given, delimiter, found: ofPair, evidence: (ofPair === '.' ? commas : points) ? 'disputed' : 'firm' };
  const found = sureMarkOf((points ? WITH_POINT : 0) | (commas ? WITH_COMMA : 0));
  if (points + commas < 2) return { given, delimiter, found, evidence: 'slight' };
  if (found !== usualMark(delimiter)) return { given, delimiter, found, evidence: 'disputed' };
  const showsThousands = numbers.some(({ spellings }) => spellings & groupsWith(found));
  return { given, delimiter, found, evidence: showsThousands ? 'firm' : 'fair' };
}

export function markOf(column: ColumnSurvey, { given, found, evidence, delimiter }: NumberStyle): MarkChoice {
  const { spellings, doubtful } = column;
  if (given) return { mark: given };
  if (delimiter === ',') {
    if (spellings & WITH_POINT || hasBarePoint(column, delimiter))
      return { mark: '.', isGuess: found === ',' && !(spellings & WITH_POINT) };
    if (found === ',' && evidence === 'slight' && (doubtful || spellings & WITH_COMMA)) return { mark: undefined };
  } else if (sureMarkOf(spellings)) {
    return { mark: sureMarkOf(spellings) };
  }
  if (!doubtful) return { mark: found ?? '.' };
  const fallback = spellings & COMMA_OR_THOUSANDS || delimiter === ';' ? undefined : '.';
  if (!found) return { mark: fallback, isGuess: evidence === 'disputed' };
  if (evidence === 'firm' || spellings & groupsWith(found)) return { mark: found };
  if (evidence === 'disputed') return { mark: found, isGuess: true };
  // To make these numbers a thousand times as large, one other column is too little, and several leave doubt.
  if (spellings & (found === '.' ? COMMA_OR_THOUSANDS : POINT_OR_THOUSANDS))
    return { mark: evidence === 'fair' ? found : fallback, isGuess: true };
  return { mark: found, isGuess: found !== usualMark(delimiter) };
}

export function warnOfGuess({ doubtful }: ColumnSurvey, mark: DecimalMark, subject: string, reporter: Reporter): void {
  const { text = '', record } = doubtful ?? {};
  const reading = text.includes(mark) ? 'decimals' : 'thousands';
  const reason = `${quote(text)} in ${subject} is read as having ${reading}, but the file's other numbers leave doubt`;
  reporter.warn('ambiguous-number', `${reason}; ${DECIMAL_ADVICE}`, { record });
}
