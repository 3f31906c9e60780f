import {
  type Crs,
  createDataType,
  createModel,
  Feature,
  type FileKinds,
  type Input,
  latin1,
  leadingText,
  type Model,
  type ModelDescriptor,
  openInput,
  openText,
  Reporter,
  readText,
  type Source,
  type TextFile,
  type Typed,
  types,
} from '@geo/core/plugin';
import { typesInCsvt } from '../csvt.js';
import { checkDecimalMark } from '../marks.js';
import { findPairs } from '../names.js';
import { ORIGIN } from '../origin.js';
import { sourceStyle } from '../source-style.js';
import { readBlocks, type Stretch } from './blocks.js';
import { inferType, statedType, warnOfRounding } from './column-types.js';
import { crsOfPoints, crsOfShapes, readPrj } from './crs.js';
import { type NumberStyle, numberStyleOf } from './decimal-marks.js';
import { findColumns, type GeometryColumns, indexesOf, statedColumns, withHeights } from './geometry-columns.js';
import { findReversed } from './hemispheres.js';
import { findLayout, type Layout } from './layout.js';
import { type CsvOptions, READ_OPTIONS } from './options.js';
import { checkingDegrees, pointMaker, reversing, type ShapeMaker, shapeMaker } from './shapes.js';
import { type Survey, surveyTable } from './survey.js';
import { BlockValues, type ValueColumn, type ValuePlan } from './values.js';

/** What was found of a CSV file's layout. */
export interface CsvDescriptor extends ModelDescriptor {
  readonly delimiter: string;
  /** The columns that the shapes come from, which are no properties: x, y and perhaps z, or one, or none. */
  readonly geometryColumns: readonly string[];
}

/** An open CSV file. */
export interface CsvModel extends Model {
  readonly descriptor: CsvDescriptor;
}

const UTF8_MARK = '\xef\xbb\xbf';

/** Beside other data, a .csv is usually its metadata. */
export const CSV_FILES: FileKinds = { extensions: ['csv', 'tsv'], minorExtensions: ['csv', 'tsv'] };

/** Opens delimited text, with the .prj and .csvt beside it. It is read once on opening, to find the columns' types. */
export function openCsv(source: Source, options?: CsvOptions): Promise<CsvModel>;
/** The same, for features whose properties have the given types. */
export function openCsv<Properties>(source: Source, options?: CsvOptions): Promise<Typed<CsvModel, Properties>>;
export async function openCsv(source: Source, options: CsvOptions = {}): Promise<CsvModel> {
  checkDecimalMark(options.decimalMark);
  return openInput(source, options, CSV_FILES, (input) => openTable(input, options));
}

async function openTable(input: Input, options: CsvOptions): Promise<CsvModel> {
  const { file, reporter, origin } = input;
  reporter.checkOptions(options, READ_OPTIONS);
  const text = await openPlainText(input, options);
  const known = input.known as { layout: Layout; survey: Survey } | undefined;
  const layout = known?.layout ?? (await findLayout(text, options, reporter));
  const { names, delimiter, endsInCr } = layout;
  const statedTypes = await readCsvt(input, names.length);
  const stated = statedColumns(names, statedTypes, options, reporter);
  const axes = (stated === undefined ? findPairs(names) : stated && 'x' in stated ? [stated] : []).flatMap(indexesOf);
  const survey = known?.survey ?? (await surveyTable(text, layout, axes, reporter, options.signal));
  const found = stated === undefined ? findColumns(names, survey, reporter) : (stated ?? undefined);
  const geometry = found && 'x' in found ? withHeights(found, names, survey, options, reporter) : found;
  const pair = geometry && 'x' in geometry ? geometry : undefined;
  const style = numberStyleOf(survey.columns, pair, delimiter, options.decimalMark);
  const {
    crs,
    ignoresPrj = false,
    makeShape: asWritten,
  } = await prepareShapes(geometry, survey, style, input, options);
  const reversed = pair ? findReversed(pair, names, survey, reporter) : [];
  const makeShape = pair && reversed.length ? reversing(asWritten, pair, reversed) : asWritten;

  const used = indexesOf(geometry);
  const columns = names.flatMap((name, index): ValueColumn[] => {
    const column = survey.columns[index];
    // A delimiter at the end of every line makes a column without name or values.
    if (used.includes(index) || (name === `field_${index + 1}` && !column.spellings)) return [];
    return [
      {
        name,
        index,
        ...(statedType(statedTypes[index] ?? '', column, style) ?? inferType(name, column, style, reporter)),
      },
    ];
  });
  const dataType = createDataType(origin.displayName, columns, { ...options, file: file.name });
  const byName = new Map(columns.map((column) => [column.name, column]));
  const plan: ValuePlan = {
    columns: dataType.properties.map(({ sourceName }) => byName.get(sourceName) as ValueColumn),
    emptyText: survey.hasBareValues || layout.hasBareNames ? '' : null,
    endsInCr,
    reporter,
  };
  for (const { name, index, type } of plan.columns)
    if (type === types.number) warnOfRounding(name, survey.columns[index], reporter);
  const geometryColumns = used.map((index) => names[index]);
  origin.annotations.add(sourceStyle, {
    delimiter,
    decimalMark: style.given ?? style.found,
    // The writer counts east and north, which a name such as `Long_W` would contradict.
    geometryColumns: reversed.length ? [] : geometryColumns,
    endsInCr,
    ignoresPrj,
    hasCsvt: statedTypes.length > 0,
    needsMark: text.encoding !== 'utf-8' || latin1(file.head, 0, 3) === UTF8_MARK,
  });
  // The survey has reported the odd rows already.
  const quiet = new Reporter(file.name, { salvage: true, limits: options.limits });
  const { pauses } = survey;
  const ranges = (): Stretch[] => [undefined, ...pauses].map((from, k) => ({ from, to: pauses[k] }));
  // Offsets in the text are those in the file only if nothing was converted or repaired.
  const isVerbatim = text.encoding === 'utf-8' && !reporter.warnings.some(({ code }) => code === 'guessed-encoding');
  return createModel<CsvDescriptor>({
    descriptor: {
      format: 'CSV',
      ...origin,
      ...(plan.columns.length < columns.length && { readOnly: 'only some of its columns were read' }),
      dataType,
      ...(used.length !== 1 && {
        geometry: { kinds: used.length ? ['point'] : [], hasZ: used.length > 2, hasM: false },
      }),
      encoding: text.encoding,
      delimiter,
      geometryColumns,
    },
    crs,
    count: survey.count,
    repeatable: true,
    split: isVerbatim
      ? input.split({ ...ORIGIN, ranges, known: { layout, survey: { ...survey, pauses: [] } } })
      : undefined,
    async *scan({ signal, part }) {
      const { from, to } = (part?.range ?? {}) as Stretch;
      for await (const block of readBlocks(text, layout, quiet, signal, { from, to: part?.isRest ? undefined : to })) {
        const { cell, rows, firstRecord } = block;
        const values = new BlockValues(block, plan);
        yield rows.map((row, k) => new Feature(dataType, makeShape(cell, row, firstRecord + row), values, k));
      }
    },
    close: () => input.close(),
  });
}

/** Any text is a table of some sort, so what plainly is something else is refused. */
async function openPlainText({ file, reporter }: Input, { encoding }: CsvOptions): Promise<TextFile> {
  const text = await openText(file, reporter, encoding);
  const isBinary =
    !/^utf-(16|32)/.test(text.encoding) && file.head.subarray(0, 256).filter((byte) => byte < 8).length > 3;
  if (isBinary || /^(<[!?a-z][^>]*>|\{\s*"[^"]*"\s*:|\[\s*\{)/i.test(leadingText(file.head)))
    throw file.wrongFormat('a CSV file');
  return text;
}

async function readCsvt({ sibling, reporter }: Input, columns: number): Promise<string[]> {
  const file = await sibling('csvt');
  const stated = file?.size ? typesInCsvt(await readText(file, reporter)) : [];
  if (!stated.length || stated.length === columns) return stated;
  reporter.warn('ignored-sidecar', `the .csvt has ${stated.length} types for ${columns} columns, so it is not used`);
  return [];
}

async function prepareShapes(
  geometry: GeometryColumns | undefined,
  survey: Survey,
  style: NumberStyle,
  input: Input,
  options: CsvOptions,
): Promise<{ crs?: Crs; ignoresPrj?: boolean; makeShape: ShapeMaker }> {
  if (!geometry) return { makeShape: () => null };
  const { reporter } = input;
  const prj = options.crs === undefined ? await readPrj(input) : undefined;
  if ('shape' in geometry) {
    const clues = survey.columns[geometry.shape];
    const makeShape = shapeMaker(geometry.shape, options.crs === undefined ? clues.srid : 'any', reporter);
    const { crs, isGuessed } = await crsOfShapes(clues, prj, options, reporter);
    return { crs, makeShape: isGuessed ? checkingDegrees(makeShape, reporter) : makeShape };
  }
  const { crs, ignoresPrj } = await crsOfPoints(geometry, survey, prj, options, reporter);
  return {
    crs,
    ignoresPrj,
    makeShape: pointMaker({ ...geometry, inDegrees: crs?.kind === 'geographic' }, survey, style, reporter),
  };
}
