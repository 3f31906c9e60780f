/** Numbers from 0 up to 1 that the seed alone decides: a counter, scrambled by multiplying and shifting. */
export function seededRandom(seed) {
  const scramble = (value) => {
    let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
    return (bits ^ (bits >>> 15)) >>> 0;
  };
  let counter = scramble(seed + 1);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter) / 2 ** 32;
  };
}
