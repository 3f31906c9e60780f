/** A moment that may recur. Larger units that are left out mean "every"; smaller ones take their lowest value. */
export interface GdfTimePoint {
  readonly year?: number;
  readonly month?: number;
  readonly week?: number;
  /** Of the month. */
  readonly day?: number;
  /** 1 is Sunday, 7 Saturday and 8 a public holiday. */
  readonly weekdays?: readonly number[];
  /** Such as the second Monday of the month. A negative `nth` counts from its end. */
  readonly nthWeekday?: { readonly nth: number; readonly weekday: number };
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  /** A time without a fixed hour: 1 is sunrise and 2 sunset. */
  readonly vague?: number;
}

/** A length of time. Negative numbers run backwards from the start. */
export interface GdfDuration {
  readonly years?: number;
  readonly months?: number;
  readonly weeks?: number;
  readonly days?: number;
  readonly hours?: number;
  readonly minutes?: number;
  readonly seconds?: number;
  readonly vague?: number;
}

/** A period, or several combined. A difference is its first operand without the others. */
export type GdfTimeExpression =
  | {
      readonly kind: 'period';
      readonly start?: GdfTimePoint;
      readonly duration?: GdfDuration;
      readonly end?: GdfTimePoint;
    }
  | { readonly kind: 'union' | 'intersection' | 'difference'; readonly operands: readonly GdfTimeExpression[] };

/** When something holds. */
export interface GdfTimeDomain {
  /** As in the file, such as `[(h7m30){h2}]`. */
  readonly raw: string;
  /** Undefined if the text is not understood. */
  readonly parsed: GdfTimeExpression | undefined;
}

const OPERATORS: Record<string, 'union' | 'intersection' | 'difference'> = {
  '+': 'union',
  '*': 'intersection',
  '-': 'difference',
};
const UNITS: Record<string, string> = {
  y: 'year',
  M: 'month',
  w: 'week',
  d: 'day',
  h: 'hour',
  m: 'minute',
  s: 'second',
  z: 'vague',
};
const HIGHEST: Record<string, number> = { M: 12, w: 53, d: 31, t: 8, h: 24, m: 59, s: 59 };
const PERIOD = /(?:\(([^()]+)\))?(?:(-?)\{([^{}]+)\}|\(([^()]+)\))?/y;

/** `checkDepth` is told how deep brackets nest, and may throw. */
export function parseTimeDomain(raw: string, checkDepth: (depth: number) => void): GdfTimeDomain {
  const text = raw.replace(/\s+/g, '');
  let at = 0;

  /** Operands with any of the given operators between them, taken from the left. */
  function chain(signs: string[], operand: () => GdfTimeExpression | undefined): GdfTimeExpression | undefined {
    let result = operand();
    for (let changes = 1; result && signs.includes(text[at]); changes++) {
      checkDepth(changes);
      const sign = text[at];
      const operands = [result];
      while (text[at] === sign) {
        at++;
        const next = operand();
        if (!next) return undefined;
        operands.push(next);
      }
      result = { kind: OPERATORS[sign], operands };
    }
    return result;
  }

  function expression(depth: number): GdfTimeExpression | undefined {
    checkDepth(depth);
    return chain(['+', '-'], () => chain(['*'], () => (text[at] === '[' ? bracketed(depth) : period())));
  }

  function bracketed(depth: number): GdfTimeExpression | undefined {
    at++;
    const inner = expression(depth + 1);
    return text[at++] === ']' ? inner : undefined;
  }

  function period(): GdfTimeExpression | undefined {
    PERIOD.lastIndex = at;
    const [whole = '', from, minus, length, to] = PERIOD.exec(text) ?? [];
    at += whole.length;
    const start = from && timePoint(from);
    const duration = length && durationOf(length, minus !== '');
    const end = to && timePoint(to);
    if (!whole || (from && !start) || (length && !duration) || (to && !end)) return undefined;
    return { kind: 'period', ...(start && { start }), ...(duration && { duration }), ...(end && { end }) };
  }

  const parsed = expression(0);
  return { raw, parsed: at === text.length ? parsed : undefined };
}

/** The letters and signed numbers of a start or a duration; undefined if there is anything else. */
function termsOf(text: string): [letter: string, value: number][] | undefined {
  const terms = [...text.matchAll(/(-?)([a-zM])(\d+)/gy)];
  if (terms.reduce((length, [term]) => length + term.length, 0) < text.length) return undefined;
  return terms.map(([, minus, letter, digits]) => [letter, minus ? 0 - Number(digits) : Number(digits)]);
}

function timePoint(text: string): GdfTimePoint | undefined {
  const terms = termsOf(text);
  const point: Record<string, unknown> = {};
  const weekdays: number[] = [];
  for (const [letter, value] of terms ?? []) {
    if (value > HIGHEST[letter] || (value < 1 && 'tfl'.includes(letter))) return undefined;
    if (letter === 't') {
      weekdays.push(value);
      point.weekdays = weekdays;
    } else if (/^[fl][1-5][1-7]$/.test(letter + value) && !point.nthWeekday) {
      point.nthWeekday = { nth: Math.floor(value / 10) * (letter === 'f' ? 1 : -1), weekday: value % 10 };
    } else if (UNITS[letter] && !(UNITS[letter] in point)) point[UNITS[letter]] = value;
    else return undefined;
  }
  return terms && point;
}

function durationOf(text: string, isBackward: boolean): GdfDuration | undefined {
  const terms = termsOf(text);
  // A minus before the first term turns the whole duration; a later one takes that term off the others.
  const isTurned = text.startsWith('-');
  const duration: Record<string, number> = {};
  for (const [k, [letter, value]] of (terms ?? []).entries()) {
    const unit = letter === 'z' ? UNITS.z : `${UNITS[letter]}s`;
    if (!UNITS[letter] || unit in duration) return undefined;
    duration[unit] = isBackward !== (isTurned && k > 0 && value > 0) ? 0 - value : value;
  }
  return terms && duration;
}
