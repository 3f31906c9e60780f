import { ByteBuffer, type Model, type Output, StagedRow, TableStage, types, WkbType } from '@geo/core/plugin';
import { FeatureEncoder } from './features.js';
import { type HeaderPlan, writeHeader } from './header.js';
import { planHeader } from './plan.js';

/** Whether a model says all that the header needs, so that no feature has to wait for the last. */
export function isDeclared({ descriptor: { dataType, geometry } }: Model): boolean {
  return geometry !== undefined && !dataType.isOpen && dataType.properties.every(({ type }) => type !== types.any);
}

/** Passes each batch on as it comes. The header then has neither count nor envelope, and each feature states its type. */
export async function writeStreaming(output: Output): Promise<void> {
  const { model, reporter } = output;
  const file = await output.create();
  const stage = new TableStage(model.descriptor, reporter);
  const rows = new ByteBuffer();
  const row = new StagedRow();
  let plan: HeaderPlan | undefined;
  let encoder: FeatureEncoder | undefined;
  for await (const batch of output.batches()) {
    const starts = new Uint32Array(batch.length + 1);
    rows.length = 0;
    for (const [k, feature] of batch.entries()) {
      stage.add(rows, feature);
      starts[k + 1] = rows.length;
    }
    const needed = openEnded(output, stage);
    if (!plan) writeHeader(file, needed);
    plan ??= needed;
    if (layoutOf(plan) !== layoutOf(needed))
      throw reporter.error(
        'schema',
        "a feature doesn't fit the header that was sent; write to a file, or with an index",
      );
    encoder ??= new FeatureEncoder(file, plan, reporter);
    const records = { bytes: rows.bytes, view: rows.view, starts };
    for (let k = 0; k < batch.length; k++) {
      row.load(records, k);
      encoder.write(row, rows.view);
    }
    await file.flush();
  }
  if (!plan) writeHeader(file, planHeader(output, stage, false));
  stage.warnOfLosses();
}

/** A header with room for the features that are still to come. */
function openEnded(output: Output, stage: TableStage): HeaderPlan {
  const plan = planHeader(output, stage, false);
  return {
    ...plan,
    columns: plan.columns.map((column) => ({
      ...column,
      kind: column.kind === 'int32' ? 'int64' : column.kind,
      width: undefined,
    })),
    geometryType: WkbType.Geometry,
    hasZ: plan.hasZ || output.model.descriptor.geometry?.hasZ === true,
    bounds: undefined,
    count: 0,
  };
}

function layoutOf({ columns, hasZ, hasM }: HeaderPlan): string {
  return JSON.stringify([columns.map(({ name, kind }) => [name, kind]), hasZ, hasM]);
}
