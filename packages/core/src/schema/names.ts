/** A name with underscores in place of all but letters, digits and the `allowed` signs. */
export function asWord(name: string, allowed = ''): string {
  // Unicode classes take a millisecond to parse, which as a literal would be spent at every start.
  if (new RegExp(`^[\\w${allowed}]*$`).test(name)) return name;
  return name.replace(new RegExp(`[^\\p{L}\\p{M}\\p{Nd}_${allowed}]`, 'gu'), '_');
}

/** Gives each name a form of letters, digits and underscores that is no other's name and not among `taken`. */
export function cleanNames(sourceNames: readonly string[], taken: Iterable<string> = []): string[] {
  const inherited = new Set(taken);
  const used = new Set([...inherited, ...sourceNames]);
  return sourceNames.map((sourceName) => {
    const clean = asWord(sourceName) || '_';
    return clean === sourceName && !inherited.has(clean) ? clean : claim(clean, used);
  });
}

/** Keeps the first of each name and numbers its repeats: `a`, `a_2`, `a_3`. */
export function uniqueNames(names: readonly string[]): string[] {
  const used = new Set(names);
  const seen = new Set<string>();
  return names.map((name) => {
    if (seen.has(name)) return claim(name, used);
    seen.add(name);
    return name;
  });
}

function claim(name: string, used: Set<string>): string {
  let free = name;
  for (let number = 2; used.has(free); number++) free = `${name}_${number}`;
  used.add(free);
  return free;
}
