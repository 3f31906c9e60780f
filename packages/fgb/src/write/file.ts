import {
  appendRange,
  type Bounds,
  hilbertKeyOfBox,
  type Output,
  RecordSorter,
  type SortedRecords,
  StagedRow,
  stageRows,
} from '@geo/core/plugin';
import { formerFileOf } from '../former-file.js';
import { ORIGIN } from '../origin.js';
import type { FlatGeobufWriteOptions } from '../write.js';
import { FeatureEncoder } from './features.js';
import { type HeaderPlan, writeHeader } from './header.js';
import { IndexWriter } from './index-writer.js';
import { planHeader } from './plan.js';
import { isDeclared, writeStreaming } from './stream.js';

/** Above every Hilbert key, so that features without vertices come last. */
const NOWHERE_KEY = 2 ** 32;

/** The rows are staged first, since the header needs their types, extent and count, and the index their order. */
export async function writeFile(output: Output, options: FlatGeobufWriteOptions): Promise<void> {
  const { model } = output;
  const former = formerFileOf(output);
  // An index would change the order of a file that has none.
  const { index = !former || former.header.levels.length > 0 || former.header.count === 0, signal } = options;
  if (!index && output.isStream && isDeclared(model)) return writeStreaming(output);
  const [staged, resorted] = [new RecordSorter({ signal }), new RecordSorter({ signal })];
  try {
    const promised = index ? model.bounds : undefined;
    const stage = await stageRows(output, {
      ...ORIGIN,
      sorter: staged,
      keyOf: (box) => (promised ? keyOf(box, promised) : 0),
    });
    const plan = planHeader(output, stage, index);
    const isSorted = !index || !plan.bounds || (promised && isAlike(promised, plan.bounds));
    if (!isSorted) await sortAgain(staged, resorted, plan.bounds);
    await writeRows(output, plan, isSorted ? staged : resorted);
  } finally {
    await staged.close();
    await resorted.close();
  }
}

function keyOf(box: Bounds | undefined, extent: Bounds): number {
  return box && box.minX <= box.maxX ? hilbertKeyOfBox(box, extent) : NOWHERE_KEY;
}

/** The rows were sorted by a curve over the box that the model stated. This tells whether that was near enough to the truth. */
function isAlike(promised: Bounds, found: Bounds): boolean {
  const slack = Math.max(found.maxX - found.minX, found.maxY - found.minY) / 100;
  return (['minX', 'minY', 'maxX', 'maxY'] as const).every((edge) => Math.abs(promised[edge] - found[edge]) <= slack);
}

async function sortAgain(from: RecordSorter, to: RecordSorter, extent: Bounds): Promise<void> {
  const row = new StagedRow();
  const move = (records: SortedRecords, k: number): void => {
    row.load(records, k);
    appendRange(to.buffer, records, records.starts[k], records.starts[k + 1]);
    to.add(keyOf(row.box, extent));
  };
  await from.visitSorted(move, () => to.drain());
  await from.close();
}

async function writeRows(output: Output, plan: HeaderPlan, rows: RecordSorter): Promise<void> {
  const file = await output.create(undefined, { seekable: plan.hasIndex });
  writeHeader(file, plan);
  const index = plan.hasIndex ? await IndexWriter.reserve(file, plan.count) : undefined;
  const encoder = new FeatureEncoder(file, plan, output.reporter);
  const row = new StagedRow();
  const write = (records: SortedRecords, k: number): void => {
    row.load(records, k);
    index?.add(row.box);
    encoder.write(row, records.view);
  };
  await rows.visitSorted(write, async () => {
    await index?.drain();
    await file.drain();
  });
}
