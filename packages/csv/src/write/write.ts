import {
  type Destination,
  type Feature,
  type Model,
  type OptionKinds,
  splitPath,
  type WriteOptions,
  type WriteReport,
  writeModel,
} from '@geo/core/plugin';
import { checkDecimalMark, checkedDelimiter, type DecimalMark } from '../marks.js';
import { ORIGIN } from '../origin.js';
import { formerStyle, type SourceStyle } from '../source-style.js';
import type { PartState } from './part.js';
import { csvtOf, hasRivals, headerOf, planTable } from './plan.js';
import { RowEncoder, type Style, type Tally } from './row-encoder.js';
import { Sidecars } from './sidecars.js';

/** Options of `writeCsv`. */
export interface CsvWriteOptions extends WriteOptions {
  /** One character, or its name. By default a comma; a tab for a .tsv; a semicolon with decimal commas. */
  readonly delimiter?: string;
  /** A point by default. WKT always has points. */
  readonly decimalMark?: DecimalMark;
  /** Starts the file with a byte-order mark, without which Excel doesn't take it for UTF-8. */
  readonly bom?: boolean;
  /** False leaves text that a spreadsheet would run as a formula without an apostrophe before it. */
  readonly guardFormulas?: boolean;
  /** Writes points as WKT too. */
  readonly wkt?: boolean;
  /** Whether to write the columns' types in a .csvt. By default only if properties could be taken for the geometry. */
  readonly csvt?: boolean;
}

export const WRITE_OPTIONS: OptionKinds<CsvWriteOptions, WriteOptions> = {
  delimiter: 'text',
  decimalMark: 'text',
  bom: 'switch',
  guardFormulas: 'switch',
  wkt: 'switch',
  csvt: 'switch',
};

/** Writes a model as CSV in UTF-8: points as columns of coordinates, other shapes as WKT, and a .prj unless it is WGS 84. */
export function writeCsv(model: Model, destination: Destination, options: CsvWriteOptions = {}): Promise<WriteReport> {
  return writeModel(model, destination, options, { extension: 'csv' }, async (output) => {
    output.reporter.checkOptions(options, WRITE_OPTIONS);
    const former = formerStyle(output);
    const style = styleOf(output.name, options, former);
    const plan = await planTable(output, options.wkt ?? former?.geometryColumns.length === 1, options.signal);
    const file = await output.create();
    const sidecars = new Sidecars(output);
    if (plan.geometryWidth && !former?.ignoresPrj) await sidecars.writePrj();
    if (options.bom ?? former?.needsMark) file.text('\ufeff');
    let wantsCsvt = options.csvt ?? (former?.hasCsvt || undefined);
    let state: PartState | undefined;
    // The first features show whether there are ids, which get a column.
    const begin = (first: readonly Feature[]): RowEncoder => {
      for (const feature of first) plan.mapper.prepare(feature);
      const header = headerOf(plan, output);
      const started = new RowEncoder(file, plan, style, output.reporter);
      started.header(header);
      wantsCsvt ??= !output.isStream && hasRivals(plan, header, first);
      state = { style, geometryWidth: plan.geometryWidth, names: plan.mapper.columns.map(({ name }) => name) };
      return started;
    };
    let encoder: RowEncoder | undefined;
    const join = async (tally: Tally, parts: readonly Uint8Array[]): Promise<boolean> => {
      for (const bytes of parts) await file.pass(bytes);
      encoder?.addTally(tally);
      return true;
    };
    for await (const batch of output.batches({}, { ...ORIGIN, state: () => state, join })) {
      encoder ??= begin(batch);
      for (const feature of batch) {
        encoder.encode(feature);
        if (file.isFull) await file.drain();
      }
    }
    encoder ??= begin([]);
    encoder.warnOfLosses();
    const late = plan.mapper.columns.splice(state?.names.length ?? 0).map(({ name }) => name);
    if (late.length)
      output.reporter.warn(
        'unsupported-field',
        `the first features lack ${late.join(', ')}, so the header has no place for it`,
      );
    await sidecars.writeCsvt(wantsCsvt === true, async () => csvtOf(plan, await output.findDataType()));
  });
}

function styleOf(name: string, options: CsvWriteOptions, former: SourceStyle | undefined): Style {
  checkDecimalMark(options.decimalMark);
  const { decimalMark = former?.decimalMark ?? '.', guardFormulas = !former } = options;
  const usual = splitPath(name).extension === 'tsv' ? '\t' : decimalMark === ',' ? ';' : ',';
  const delimiter = checkedDelimiter(options.delimiter ?? former?.delimiter ?? usual);
  return { delimiter, decimalMark, guardFormulas, endsInCr: former?.endsInCr === true };
}
