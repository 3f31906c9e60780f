import { toJson } from '@geo/core/plugin';

/** One line of a legend. The label is plain text from the data. */
export interface LegendEntry {
  readonly label: string;
  /** As `#rrggbb`. */
  readonly color: string;
}

/** Colours for the values of a property. */
export interface ColorScale {
  /** As `#rrggbb`. Any value has one, also a value that the scale was not made from. */
  colorOf(value: unknown): string;
  /** Empty where values are too many to list, as names are: colours then only tell neighbours apart. */
  readonly legend: readonly LegendEntry[];
}

const CATEGORIES =
  '#4f86b8 #eb9a47 #62a86b #d4605a #9279ba #e3c550 #5dbcb8 #e090b5 #9a7057 #a9c45f #31507c #8c3a62'.split(' ');
const PASTELS = '#9cc3dc #f3c48e #a9d1a2 #eba9a0 #c3b3dc #eedf94 #97d3c9 #eebfd5 #e3d2b4 #cfdd9a #a9b4dd #bccbc4'.split(
  ' ',
);
/** From light to dark, so that the order also shows in grey and to the colour-blind. */
const RAMP = [0xf2dc6b, 0xa5d06f, 0x52b788, 0x2a9598, 0x2f6c9e, 0x3d4088, 0x3a1c56];
const OTHER: LegendEntry = { label: 'other', color: '#9aa1a8' };
const MISSING: LegendEntry = { label: 'no value', color: '#d5d8db' };
const CLASSES = 7;
const MILLION = 1e6;
const LARGE_NUMBERS = ['million', 'billion', 'trillion'];
const SAMPLE_SIZE = 10_000;
const LABEL_LENGTH = 200;

type Key = number | string;

/**
 * The scale that `colorBy` uses, for any number of values. Numbers get a ramp in classes of about equal count;
 * anything else gets a colour for each common value.
 */
export function colorScale(values: Iterable<unknown>): ColorScale {
  const tally = new Tally();
  for (const value of values) tally.add(value);
  return tally.toScale();
}

/** The colour of a category by its number from 0, as `#rrggbb`. After twelve they repeat. */
export function categoryColor(number: number): string {
  return CATEGORIES[number % CATEGORIES.length];
}

/** What a scale needs to know of the values, in constant memory. */
export class Tally {
  #count = 0;
  #hasMissing = false;
  #hasText = false;
  #min = Infinity;
  #max = -Infinity;
  /** All distinct values, until they are more than there are colours. */
  readonly #distinct = new Set<Key>();
  readonly #sample: Key[] = [];
  #random = 1;

  add(value: unknown): void {
    const key = keyOf(value);
    if (key === undefined) {
      this.#hasMissing = true;
      return;
    }
    if (typeof key === 'string') {
      this.#hasText = true;
    } else {
      this.#min = Math.min(this.#min, key);
      this.#max = Math.max(this.#max, key);
    }
    if (this.#distinct.size <= CATEGORIES.length) this.#distinct.add(key);
    // A reservoir sample with a fixed seed: the same data always gives the same picture.
    this.#random = (Math.imul(this.#random, 1_664_525) + 1_013_904_223) | 0;
    const seen = this.#count++;
    const slot = seen < SAMPLE_SIZE ? seen : Math.floor(((this.#random >>> 0) / 2 ** 32) * this.#count);
    if (slot < SAMPLE_SIZE) this.#sample[slot] = key;
  }

  toScale(): ColorScale {
    const { legend, colorOf } = this.#hasText ? this.#categories() : this.#classes();
    return {
      legend: this.#hasMissing && (legend.length || !this.#count) ? [...legend, MISSING] : legend,
      colorOf(value) {
        const key = keyOf(value);
        return key === undefined ? MISSING.color : colorOf(key);
      },
    };
  }

  get #isFew(): boolean {
    return this.#distinct.size <= CATEGORIES.length;
  }

  #categories(): { legend: LegendEntry[]; colorOf(key: Key): string } {
    const counts = new Map([...this.#distinct].map((key) => [key, 0]));
    for (const key of this.#sample) counts.set(key, (counts.get(key) ?? 0) + 1);
    const ranked = [...counts].sort(([a, m], [b, n]) => n - m || (String(a) < String(b) ? -1 : 1));
    const common = ranked.slice(0, this.#isFew ? undefined : CATEGORIES.length - 1);
    const covered = common.reduce((sum, [, count]) => sum + count, 0);
    if (!this.#isFew && (covered < this.#sample.length / 2 || common[0][1] === 1)) {
      return { legend: [], colorOf: (key) => PASTELS[hash(String(key)) % PASTELS.length] };
    }
    const entries = new Map(common.map(([key], k) => [key, { label: String(key), color: CATEGORIES[k] }]));
    return {
      legend: [...entries.values(), ...(this.#isFew ? [] : [OTHER])],
      colorOf: (key) => (entries.get(key) ?? OTHER).color,
    };
  }

  #classes(): { legend: LegendEntry[]; colorOf(key: Key): string } {
    const starts = this.#isFew
      ? [...Float64Array.from(this.#distinct as Set<number>).sort()]
      : [this.#min, ...breaks(Float64Array.from(this.#sample as number[]).sort(), this.#min)];
    const labels = this.#isFew ? starts.map(print) : rangeLabels(starts, this.#max);
    const legend = labels.map((label, k) => ({
      label,
      color: rampAt(labels.length > 1 ? k / (labels.length - 1) : 0.5),
    }));
    return {
      legend,
      colorOf(key) {
        if (typeof key === 'string' || !legend.length) return OTHER.color;
        let k = starts.length - 1;
        while (k > 0 && key < starts[k]) k--;
        return legend[k].color;
      },
    };
  }
}

function keyOf(value: unknown): Key | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined;
  if (typeof value === 'bigint') return Number(value);
  if (value === null || value === undefined || value === '') return undefined;
  return (typeof value === 'object' ? toJson(value) : String(value)).slice(0, LABEL_LENGTH);
}

/** Where the classes after the first start: round numbers near the quantiles. A value that many share gets a class. */
function breaks(sorted: Float64Array, min: number): number[] {
  const quantiles: number[] = [];
  for (let from = 0, left = CLASSES; left > 1; left--) {
    let to = from + Math.max(1, Math.round((sorted.length - from) / left));
    while (to < sorted.length && sorted[to] === sorted[to - 1]) to++;
    if (to >= sorted.length) break;
    quantiles.push(sorted[to]);
    from = to;
  }
  return quantiles.map((value, k) => {
    const room = Math.min(value - (quantiles[k - 1] ?? min), (quantiles[k + 1] ?? sorted[sorted.length - 1]) - value);
    for (let digits = 1; digits < 17; digits++) {
      const round = Number(value.toPrecision(digits));
      if (Math.abs(round - value) <= room / 10) return round;
    }
    return value;
  });
}

/** The outer ends are rounded outwards, to a small part of their classes. */
function rangeLabels(starts: readonly number[], max: number): string[] {
  const outwards = (value: number, inner: number, round: (steps: number) => number): number => {
    const isLarge = Math.abs(value) >= MILLION;
    if ((Number.isInteger(value) && !isLarge) || value === inner) return value;
    const step = Math.min(isLarge ? Infinity : 1, 10 ** Math.floor(Math.log10(Math.abs(value - inner)) - 1));
    return step ? round(value / step) * step : value;
  };
  const [min, ...inner] = starts;
  const ends = [outwards(min, inner[0] ?? max, Math.floor), ...inner, outwards(max, inner.at(-1) ?? min, Math.ceil)];
  return starts.map((_, k) => [...new Set([print(ends[k]), print(ends[k + 1])])].join(' – '));
}

/**
 * As 2024, 192,453 or 1.4 billion. It is the same in every locale, and only drops the noise that arithmetic leaves in
 * the last digits.
 */
function print(value: number): string {
  const text = String(Number.isSafeInteger(value) ? value : Number(value.toPrecision(14)));
  const [, sign, whole, fraction] = /^(-?)(\d{6,})(\.\d+|)$/.exec(text) ?? [];
  if (!whole) return text;
  const groups = Math.floor((whole.length - 1) / 3);
  const word = !fraction && /^\d{4}0*$/.test(whole) && LARGE_NUMBERS[groups - 2];
  if (word) return `${Number(text) / 1000 ** groups} ${word}`;
  return sign + whole.replace(/\B(?=(\d{3})+$)/g, ',') + fraction;
}

function rampAt(share: number): string {
  const position = share * (RAMP.length - 1);
  const [from, to] = [RAMP[Math.floor(position)], RAMP[Math.ceil(position)]];
  const channels = [16, 8, 0].map((shift) => {
    const [a, b] = [(from >> shift) & 255, (to >> shift) & 255];
    return Math.round(a + (b - a) * (position % 1));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** FNV-1a. */
function hash(text: string): number {
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return sum >>> 0;
}
