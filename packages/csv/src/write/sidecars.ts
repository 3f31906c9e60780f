// A .prj or .csvt counts for every file of its name, so writing one table must not change how another is read.
import {
  type Crs,
  type Destination,
  GeoError,
  type Input,
  type Output,
  openInput,
  parseCrs,
  readText,
  type Storage,
  splitPath,
  wgs84,
} from '@geo/core/plugin';

const TABLES = ['csv', 'tsv'];

/** Writes the files beside a table. */
export class Sidecars {
  readonly #output: Output;
  readonly #storage: Storage | undefined;
  /** What the names of the written files end in. Undefined in a zip or a stream, where no other files lie. */
  readonly #ending: string | undefined;

  constructor(output: Output, destination: Destination, storage: Storage | undefined) {
    const isNamed = typeof destination === 'string' || destination instanceof URL;
    const packing = isNamed ? splitPath(String(destination)).packing : 'zip';
    this.#output = output;
    this.#storage = storage;
    this.#ending = packing === 'zip' ? undefined : packing ? '.gz' : '';
  }

  /** Writes a .prj unless the CRS is WGS 84. One that is there stays if it says the same. */
  async writePrj(): Promise<void> {
    const { model, reporter, isStream } = this.#output;
    const { crs } = model;
    const found = await this.#find(['prj']);
    const stated = await Promise.all(found.map((name) => this.#open(name, crsIn)));
    if (found.length && stated.every((other) => crs?.equals(other))) return;
    const isNeeded = crs !== undefined && !crs.equals(wgs84);
    await this.#checkShared('prj', found, isNeeded, ['shp', ...TABLES]);
    if (!isNeeded) this.#output.supersede('.prj');
    else if (isStream) reporter.warn('lost-crs', `a stream has no room for a .prj to say that it is in ${crs}`);
    else await this.#output.writeText('prj', crs.toWkt('esri'));
  }

  /** Without a text, an older .csvt is removed. */
  async writeCsvt(text: string | undefined): Promise<void> {
    if (!this.#output.isSaving) await this.#checkShared('csvt', await this.#find(['csvt']), text !== undefined, TABLES);
    this.#output.supersede('.csvt');
    if (text !== undefined) await this.#output.writeText('csvt', text);
  }

  /** Refuses to replace what another file depends on, and warns if a new sidecar will count for that file too. */
  async #checkShared(kind: string, found: string[], isNeeded: boolean, sharers: readonly string[]): Promise<void> {
    const output = this.#output;
    const { reporter } = output;
    if (!found.length && !isNeeded) return;
    const isOthers = (own: string) => (name: string) => name.toLowerCase() !== `${own}${this.#ending}`.toLowerCase();
    const sharer = (await this.#find(sharers, isOthers(output.name))).at(0);
    const staying = sharer ? found.at(0) : found.find(isOthers(output.nameOf(kind)));
    if (staying) {
      const owner = sharer ? `belongs to ${sharer}, and ` : '';
      throw reporter.error('refused', `${staying} ${owner}would wrongly count for this file; choose another name`);
    }
    if (sharer) reporter.warn('shared-sidecar', `the new .${kind} will count for ${sharer} too`);
  }

  /** The files beside the destination that have one of the extensions, gzipped or not. */
  async #find(extensions: readonly string[], isWanted = (_: string): boolean => true): Promise<string[]> {
    if (this.#ending === undefined) return [];
    const { folder, stem } = splitPath(this.#output.name);
    const names = extensions
      .flatMap((extension) => [extension, extension.toUpperCase()])
      .flatMap((extension) => [`${folder}${stem}.${extension}`, `${folder}${stem}.${extension}.gz`])
      .filter(isWanted);
    const found: string[] = [];
    for (const name of names) if (await this.#open(name, async () => true)) found.push(name);
    return found;
  }

  /** Undefined if the file is missing, empty or makes no sense. */
  #open<T>(name: string, read: (input: Input) => Promise<T>): Promise<T | undefined> {
    return openInput(name, { storage: this.#storage }, [splitPath(name).extension], (input) =>
      read(input).finally(input.close),
    ).catch((error) => {
      if (error instanceof GeoError) return undefined;
      throw error;
    });
  }
}

async function crsIn({ file, reporter }: Input): Promise<Crs> {
  return parseCrs(await readText(file, reporter));
}
