// A .prj or .csvt counts for every file of its name, so writing one table must not change how another is read.
import {
  type Destination,
  diskStorage,
  GeoError,
  type Output,
  openInput,
  parseCrs,
  readText,
  type Storage,
  splitPath,
  wgs84,
} from '@geo/core/plugin';
import { typesInCsvt } from '../csvt.js';

const TABLES = ['csv', 'tsv'];

const fold = (name: string): string => name.normalize().toLowerCase();

/** The types in a .csvt without their sizes, which don't change how a table is read. */
function kindsIn(csvt: string): string {
  return String(typesInCsvt(csvt).map((type) => type.replace(/64|\([\d.,]*\)/g, '')));
}

function unlessUnreadable(error: unknown): undefined {
  if (!(error instanceof GeoError)) throw error;
}

/** Writes the files beside a table. */
export class Sidecars {
  readonly #output: Output;
  readonly #storage: Storage | undefined;
  readonly #packing: string | undefined;
  /** The other files that have the table's name, in any letter case. */
  readonly #namesakes: readonly string[];

  private constructor(output: Output, storage: Storage | undefined, packing: string | undefined, names: string[]) {
    const { folder, stem } = splitPath(output.name);
    const own = fold(output.name + (packing ? `.${packing}` : ''));
    this.#output = output;
    this.#storage = storage;
    this.#packing = packing;
    this.#namesakes = names
      .map((name) => folder + name)
      .filter((name) => fold(splitPath(name).stem) === fold(stem) && fold(name) !== own)
      .filter((name) => splitPath(name).packing !== 'zip');
  }

  /** Other files are found by listing, never by opening: in a batch, to look for a file is to claim it for the result. */
  static async beside(output: Output, destination: Destination, storage: Storage | undefined): Promise<Sidecars> {
    const isNamed = typeof destination === 'string' || destination instanceof URL;
    const packing = isNamed ? splitPath(String(destination)).packing : undefined;
    const place = isNamed && packing !== 'zip' ? (storage ?? diskStorage()) : undefined;
    const names = await Promise.resolve(place?.list?.(splitPath(output.name).folder)).catch(() => undefined);
    return new Sidecars(output, storage, packing, names ?? []);
  }

  /** Writes a .prj unless the CRS is WGS 84. */
  async writePrj(): Promise<void> {
    const { model, reporter, isStream } = this.#output;
    const { crs } = model;
    const isNeeded = crs !== undefined && !crs.equals(wgs84);
    const suits = async (text: string): Promise<boolean> =>
      crs?.equals(await parseCrs(text).catch(unlessUnreadable)) === true;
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
    const isShared = this.#withExtension(TABLES).length > 0;
    const suits = async (text: string): Promise<boolean> => isShared && kindsIn(text) === kindsIn(await ownText());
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
    const found = this.#withExtension([kind]);
    const sharer = this.#withExtension(sharers).at(0);
    const isPackedAlike = (name: string): boolean => splitPath(name).packing === this.#packing;
    let allSuit = true;
    for (const name of found) {
      if (await suits((await this.#read(name)) ?? '')) continue;
      allSuit = false;
      if (!sharer && isPackedAlike(name)) continue;
      const owner = sharer ? `belongs to ${sharer}, and ` : '';
      throw reporter.error('refused', `${name} ${owner}would wrongly count for this file; choose another name`);
    }
    if (sharer && isNeeded && !found.length)
      reporter.warn('shared-sidecar', `the new .${kind} will count for ${sharer} too`);
    return allSuit && found.some(isPackedAlike);
  }

  #withExtension(extensions: readonly string[]): string[] {
    return this.#namesakes.filter((name) => extensions.includes(splitPath(name).extension));
  }

  #read(name: string): Promise<string | undefined> {
    return openInput(name, { storage: this.#storage }, [splitPath(name).extension], ({ file, reporter, close }) =>
      readText(file, reporter).finally(close),
    ).catch(unlessUnreadable);
  }
}
