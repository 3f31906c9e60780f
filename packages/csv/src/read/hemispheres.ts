import type { Reporter } from '@geo/core/plugin';
import { type NamedPair, namesAxis, wordsOf } from '../names.js';
import type { Survey } from './survey.js';

type Axis = 'x' | 'y';

const NEGATIVE = { x: /^(w|west|ouest|oeste|ovest)$/, y: /^(s|south|sud|sued|sur|sul|zuid)$/ };
const POSITIVE = { x: /^(e|east|est|este|leste|ost|oost)$/, y: /^(n|north|nord|norte|noord)$/ };
const UNIT = /^(deg|degrees?|grad|grados|graus)$/;

/** The columns whose names say that they count degrees west or south. Where a name only may, that is a warning. */
export function findReversed(
  pair: NamedPair,
  names: readonly string[],
  { columns }: Survey,
  reporter: Reporter,
): number[] {
  if (!pair.inDegrees) return [];
  return (['x', 'y'] as const).flatMap((axis) => {
    const index = pair[axis];
    const words = wordsOf(names[index]);
    const word = words.find((one) => NEGATIVE[axis].test(one));
    // A word in both names, as in `s_lon` and `s_lat`, names the point. `E/W` names no side.
    if (!word || wordsOf(names[pair[otherOf(axis)]]).includes(word) || words.some((one) => POSITIVE[axis].test(one)))
      return [];
    const isSure = statesHemisphere(pair, axis, names);
    const { hasNegatives } = columns[index];
    if (isSure && !hasNegatives) return [index];
    const [side, example] = axis === 'x' ? ['west', 'Longitude (°W)'] : ['south', 'Latitude (°S)'];
    const reason = isSure
      ? `counts degrees ${side} but has negative values, so all keep their signs`
      : `may count degrees ${side}, but its values stay positive; if it does, name it "${example}"`;
    if (isSure || !hasNegatives) reporter.warn('ambiguous-hemisphere', `column ${names[index]} ${reason}`);
    return [];
  });
}

function otherOf(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

/** As a unit, `(°W)`, or after both names, `Lat_N` and `Long_W`. A box has such names too, but two for each axis. */
function statesHemisphere(pair: NamedPair, axis: Axis, names: readonly string[]): boolean {
  const name = names[pair[axis]];
  if (!endsInHemisphere(name, axis)) return false;
  if (/[°º]/.test(name) || wordsOf(name).some((word) => UNIT.test(word))) return true;
  if (names.filter((one) => namesAxis(one, axis)).length > 1) return false;
  return /[([]\p{L}+[)\]]$/u.test(name) || endsInHemisphere(names[pair[otherOf(axis)]], otherOf(axis));
}

function endsInHemisphere(name: string, axis: Axis): boolean {
  const [before = '', last = ''] = wordsOf(name)
    .filter((word) => !UNIT.test(word))
    .slice(-2);
  // `(-W)` says that the west is negative, and `W84` is a datum.
  if (/[\s([°º][-−]\p{L}|\p{L}\d+$/u.test(name)) return false;
  return namesAxis(before, axis) && (NEGATIVE[axis].test(last) || POSITIVE[axis].test(last));
}
