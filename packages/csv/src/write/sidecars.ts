// A .prj or .csvt counts for every file of its name, so writing one table must not change how another is read.
import { type Crs, GeoError, namesakesOf, type Output, parseCrs, wgs84 } from '@geo/core/plugin';
import { typesInCsvt } from '../csvt.js';

const TABLES = ['csv', 'tsv'];

/** The types in a .csvt without their sizes, which don't change how a table is read. */
function kindsIn(csvt: string): string {
  return String(typesInCsvt(csvt).map((type) => type.replace(/64|\([\d.,]*\)/g, '')));
}

function unlessUnreadable(error: unknown): undefined {
  if (!(error instanceof GeoError)) throw error;
}

/** A few CRSs, such as EPSG:4979, don't read back from this as themselves. */
function esriText(crs: Crs): string | undefined {
  try {
    return crs.toWkt('esri');
  } catch (error) {
    return unlessUnreadable(error);
  }
}

/** Writes the files beside a table. */
export class Sidecars {
  readonly #output: Output;

  constructor(output: Output) {
    this.#output = output;
  }

  /** Writes a .prj unless the CRS is WGS 84. */
  async writePrj(): Promise<void> {
    const { model, reporter, isStream } = this.#output;
    const { crs } = model;
    const isNeeded = crs !== undefined && !crs.equals(wgs84);
    const suits = async (text: string): Promise<boolean> =>
      crs !== undefined && (crs.equals(await parseCrs(text).catch(unlessUnreadable)) || text === esriText(crs));
    if (await this.#keeps('prj', ['shp', ...TABLES], isNeeded, suits)) return;
    if (!isNeeded) this.#output.supersede('.prj');
    else if (isStream) reporter.warn('lost-crs', `a stream has no room for a .prj to say that it is in ${crs}`);
    else await this.#output.writeText('prj', crs.toWkt('esri'));
  }

  /** `describe` gives the text, which may take a pass over the model. */
  async writeCsvt(isNeeded: boolean, describe: () => Promise<string>): Promise<void> {
    let own: Promise<string> | undefined;
    const ownText = (): Promise<string> => {
      own ??= describe();
      return own;
    };
    const suits = async (text: string): Promise<boolean> =>
      (await namesakesOf(this.#output, TABLES)).length > 0 && kindsIn(text) === kindsIn(await ownText());
    if (await this.#keeps('csvt', TABLES, isNeeded, suits)) return;
    if (isNeeded) await this.#output.writeText('csvt', await ownText());
    else this.#output.supersede('.csvt');
  }

  /**
   * Whether a sidecar that is there already will do. It refuses to replace one that another file depends on, and warns
   * if a new one will count for that file too.
   */
  async #keeps(
    kind: string,
    sharers: readonly string[],
    isNeeded: boolean,
    suits: (text: string) => Promise<boolean>,
  ): Promise<boolean> {
    const { reporter } = this.#output;
    const found = await namesakesOf(this.#output, [kind]);
    if (!found.length && !isNeeded) return false;
    const sharer = (await namesakesOf(this.#output, sharers)).at(0)?.name;
    let allSuit = true;
    for (const { name, isPackedAlike, text } of found) {
      if (await suits(await text())) continue;
      allSuit = false;
      if (!sharer && isPackedAlike) continue;
      const owner = sharer ? `belongs to ${sharer}, and ` : '';
      throw reporter.error('refused', `${name} ${owner}would wrongly count for this file; choose another name`);
    }
    if (sharer && isNeeded && !found.length)
      reporter.warn('shared-sidecar', `the new .${kind} will count for ${sharer} too`);
    return allSuit && found.some(({ isPackedAlike }) => isPackedAlike);
  }
}
