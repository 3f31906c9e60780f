import type { Bounds } from '../../geometry/bounds.js';
import { recordsOf } from '../../io/sort/batch.js';
import type { RecordSorter } from '../../io/sort/record-sorter.js';
import type { Output } from '../output.js';
import type { PartJoiner, PartToEncode } from '../parts.js';
import { StagedRow } from './row.js';
import { type StageSummary, TableStage } from './table-stage.js';

interface StagedPart {
  readonly summary: StageSummary;
  /** Where each row starts, and where the last ends. */
  readonly starts: Uint32Array;
}

/** How `stageRows` keeps the rows. */
export interface StageOptions extends Pick<PartJoiner, 'module' | 'format'> {
  readonly sorter: RecordSorter;
  /** The key to sort a row by, given the box of its shape. A missing or empty shape has none. */
  keyOf(box: Bounds | undefined): number;
}

/** Stages all features of an output, on several threads if it may. The format's `encodePart` must be `stagePart`. */
export async function stageRows(output: Output, { sorter, keyOf, module, format }: StageOptions): Promise<TableStage> {
  const stage = new TableStage(output.model.descriptor, output.reporter);
  const { buffer } = sorter;
  const row = new StagedRow();
  const joiner: PartJoiner<true, StagedPart> = {
    module,
    format,
    state: () => true,
    async join({ summary, starts }, [bytes]) {
      if (!stage.merge(summary)) return false;
      const base = buffer.length;
      const records = recordsOf(bytes, new Float64Array(0), starts);
      buffer.append(bytes);
      for (let k = 0; k < summary.count; k++) {
        row.load(records, k);
        sorter.add(keyOf(row.box.minX <= row.box.maxX ? row.box : undefined), base + starts[k + 1]);
      }
      await sorter.drain();
      return true;
    },
  };
  for await (const batch of output.batches({}, joiner)) {
    for (const feature of batch) sorter.add(keyOf(stage.add(buffer, feature)));
    await sorter.drain();
  }
  stage.warnOfLosses();
  return stage;
}

/** The `encodePart` of a format that writes through `stageRows`. */
export async function stagePart({ model, batches, reporter, buffer }: PartToEncode): Promise<unknown> {
  const stage = new TableStage(model.descriptor, reporter);
  const out = buffer();
  const starts = [0];
  for await (const batch of batches) {
    for (const feature of batch) {
      stage.add(out, feature);
      starts.push(out.length);
    }
  }
  return { summary: stage.summary(), starts: Uint32Array.from(starts) } satisfies StagedPart;
}
