const DASH = 0x2d;

/** A day as ISO 8601 text; undefined if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  if (!isDay(year, month, day)) return undefined;
  return `${String(year).padStart(4, '0')}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

function isDay(year: number, month: number, day: number): boolean {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  return year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= days;
}

const SLOT_BITS = 14;
/** For each slot, the two halves of the text that it was last filled from. */
const rememberedTexts = /* @__PURE__ */ new Int32Array(2 << SLOT_BITS);
const rememberedDates = /* @__PURE__ */ new Array<string | undefined>(1 << SLOT_BITS);

/** The day that the eight bytes `YYYYMMDD` name; undefined if they name none. Tables repeat few days, so each is made once. */
export function scanDate(view: DataView, start: number): string | undefined {
  const year = view.getInt32(start);
  const rest = view.getInt32(start + 4);
  // Forty years of days fall into distinct slots.
  const slot = (twoDigits(year) * 384 + twoDigits(rest >> 16) * 32 + twoDigits(rest)) & ((1 << SLOT_BITS) - 1);
  if (rememberedTexts[2 * slot] !== year || rememberedTexts[2 * slot + 1] !== rest) {
    rememberedTexts[2 * slot] = year;
    rememberedTexts[2 * slot + 1] = rest;
    rememberedDates[slot] = spellDate(year, rest);
  }
  return rememberedDates[slot];
}

function spellDate(year: number, rest: number): string | undefined {
  if (!areDigits(year) || !areDigits(rest)) return undefined;
  if (!isDay(100 * twoDigits(year >> 16) + twoDigits(year), twoDigits(rest >> 16), twoDigits(rest))) return undefined;
  // biome-ignore format: a row for each part
  return String.fromCharCode(
    year >> 24, (year >> 16) & 255, (year >> 8) & 255, year & 255, DASH,
    rest >> 24, (rest >> 16) & 255, DASH,
    (rest >> 8) & 255, rest & 255,
  );
}

function areDigits(word: number): boolean {
  const values = word ^ 0x30303030;
  return (((values + 0x76767676) | values) & 0x80808080) === 0;
}

/** The number in the last two bytes of a word; the low half of each is its digit. */
function twoDigits(word: number): number {
  return ((word >> 8) & 15) * 10 + (word & 15);
}
