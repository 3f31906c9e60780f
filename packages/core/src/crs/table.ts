/** The rows of a table that contain a text, split at `|`. Searching the text spares parsing thousands of rows. */
export function* rowsWith(table: string, text: string): Generator<string[]> {
  for (let at = table.indexOf(text); at >= 0; ) {
    const end = table.indexOf('\n', at + 1);
    yield table.slice(table.lastIndexOf('\n', at) + 1, end).split('|');
    at = table.indexOf(text, end);
  }
}

export function rowOf(table: string, code: number | string): string[] | undefined {
  const [row] = rowsWith(table, `\n${code}|`);
  return row;
}
