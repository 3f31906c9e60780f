/** How many letters must be added, dropped, changed or swapped to make one word of another. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, k) => k)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let k = 1; k <= b.length; k++) {
      const swapped = i > 1 && a[i - 1] === b[k - 2] && a[i - 2] === b[k - 1] ? rows[i - 2][k - 2] : Infinity;
      row[k] = Math.min(above[k - 1] + Number(a[i - 1] !== b[k - 1]), Math.min(above[k], row[k - 1], swapped) + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** ` (did you mean "name"?)`, to follow a word that may be mistyped. Empty if none of the known words is near it. */
export function didYouMean(word: string, known: Iterable<string>): string {
  const typed = word.toLowerCase().slice(0, 100);
  let [nearest, least] = ['', Math.floor((typed.length + 1) / 3) + 1];
  for (const choice of known) {
    const own = choice.toLowerCase().slice(0, 100);
    // A name that was cut short, by the user or by a shapefile, counts as one slip.
    const isCut = Math.min(own.length, typed.length) > 2 && (own.startsWith(typed) || typed.startsWith(own));
    const slips = Math.min(distance(typed, own), isCut ? 1.5 : Infinity);
    if (slips < least) [nearest, least] = [choice, slips];
  }
  return nearest && ` (did you mean "${nearest}"?)`;
}
