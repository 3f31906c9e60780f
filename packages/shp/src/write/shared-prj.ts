import { namesakesOf, type Output, parseCrs, wgs84 } from '@geo/core/plugin';

/** A .prj counts for a CSV file of its name too. `prj` is the text of the new one, if one is written. */
export async function warnOfSharedPrj(output: Output, prj: string | undefined): Promise<void> {
  const [table] = await namesakesOf(output, ['csv', 'tsv']);
  if (!table) return;
  const warn = (reason: string): void => output.reporter.warn('shared-sidecar', reason);
  // Without a .prj, a table in degrees is read as WGS 84.
  const crs = (prj && output.model.crs) || wgs84;
  const old = (await namesakesOf(output, ['prj'])).find(({ isPackedAlike }) => isPackedAlike);
  if (!old) return crs.equals(wgs84) ? undefined : warn(`the new .prj will count for ${table.name} too`);
  const text = await old.text();
  const former = await parseCrs(text).catch(() => undefined);
  if (text === prj || former?.equals(crs)) return;
  const change = prj ? 'replaced' : 'removed';
  warn(`${old.name} is ${change}, but it also said that ${table.name} is in ${former ?? 'another CRS'}`);
}
