/** The type of each column in lower case, as GDAL and QGIS note them in a .csvt. */
export function typesInCsvt(text: string): string[] {
  const line = text.trim().toLowerCase();
  return line ? line.split(/[,;\t|](?![^(]*\))/).map((type) => type.replaceAll('"', '').trim()) : [];
}
