const DIGIT_BITS = 11;
const DIGIT_MASK = 2 ** DIGIT_BITS - 1;

/** The indexes of the keys in ascending order, equal keys as they came. It is a radix sort, lowest digit first. */
export function orderOf(keys: Float64Array): Uint32Array {
  const count = keys.length;
  let order = new Uint32Array(count);
  for (let i = 0; i < count; i++) order[i] = i;
  let spare = new Uint32Array(count);
  const words = new Int32Array(count);
  for (const unit of [1, 2 ** 32]) {
    const varying = takeWords(keys, unit, words);
    for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
      if (!((varying >>> shift) & DIGIT_MASK)) continue;
      distribute(words, shift, placesOfDigits(words, shift), order, spare);
      [order, spare] = [spare, order];
    }
  }
  return order;
}

export function isAscending(keys: Float64Array): boolean {
  for (let i = 1; i < keys.length; i++) if (keys[i] < keys[i - 1]) return false;
  return true;
}

/** Fills in 32 bits of each key, and returns those in which any two differ. */
function takeWords(keys: Float64Array, unit: number, words: Int32Array): number {
  let varying = 0;
  for (let i = 0; i < keys.length; i++) {
    words[i] = keys[i] / unit;
    varying |= words[i] ^ words[0];
  }
  return varying;
}

/** For each digit, where the first word that has it belongs. */
function placesOfDigits(words: Int32Array, shift: number): Uint32Array {
  const places = countDigits(words, shift);
  for (let digit = 0, total = 0; digit <= DIGIT_MASK; digit++) {
    const count = places[digit];
    places[digit] = total;
    total += count;
  }
  return places;
}

function countDigits(words: Int32Array, shift: number): Uint32Array {
  const counts = new Uint32Array(DIGIT_MASK + 1);
  for (let i = 0; i < words.length; i++) counts[(words[i] >>> shift) & DIGIT_MASK]++;
  return counts;
}

function distribute(words: Int32Array, shift: number, places: Uint32Array, from: Uint32Array, to: Uint32Array): void {
  for (let i = 0; i < from.length; i++) to[places[(words[from[i]] >>> shift) & DIGIT_MASK]++] = from[i];
}
