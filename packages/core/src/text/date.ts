/** A day as ISO 8601 text; undefined if the calendar has no such day. */
export function isoDate(year: number, month: number, day: number): string | undefined {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap ? 29 : 28) : 30 + ((month + (month >> 3)) & 1);
  if (!(year >= 0 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= days)) return undefined;
  return `${String(year).padStart(4, '0')}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

const REMEMBERED_DAYS = 16_384;
const rememberedKeys = /* @__PURE__ */ new Int32Array(REMEMBERED_DAYS);
const rememberedDates = /* @__PURE__ */ new Array<string | undefined>(REMEMBERED_DAYS);

/** The day that the eight bytes `YYYYMMDD` name; undefined if they name none. Tables repeat few days, so each is made once. */
export function scanDate(bytes: Uint8Array, start: number): string | undefined {
  let key = 0;
  for (let at = start; at < start + 8; at++) {
    const digit = bytes[at] - 48;
    if (!(digit >= 0 && digit < 10)) return undefined;
    key = (key * 10 + digit) | 0;
  }
  const year = (key / 10_000) | 0;
  const month = ((key / 100) | 0) % 100;
  const day = key % 100;
  const slot = (year * 384 + month * 32 + day) % REMEMBERED_DAYS;
  if (rememberedKeys[slot] !== key) {
    rememberedKeys[slot] = key;
    rememberedDates[slot] = isoDate(year, month, day);
  }
  return rememberedDates[slot];
}
