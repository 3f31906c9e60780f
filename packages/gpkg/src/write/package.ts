import { type Output, RecordSorter, type SortedRecords, splitPath, stageRows, writeModel } from '@geo/core/plugin';
import { rtreeName } from '../layout.js';
import { ORIGIN } from '../origin.js';
import { PageFile } from '../sqlite/write/page-file.js';
import { Schema } from '../sqlite/write/schema.js';
import { TableTree } from '../sqlite/write/table-tree.js';
import type { GeoPackageWriteOptions } from '../write.js';
import { columnsSql, planTable, sourcesOf, type TablePlan } from './plan.js';
import { addRTreeTables, type RTreeRoots, RTreeWriter } from './rtree.js';
import { asDeclared, withNewKeys } from './saving.js';
import { ReferenceSystems, systemTables } from './system-tables.js';
import { RowWriter } from './table.js';
import { addCountTriggers, addIndexTriggers } from './triggers.js';

const VERSION = 10_300;
/** The rows come table by table, so there is nothing to sort in memory. */
const IN_ORDER_BYTES = 1 << 18;

/** A table whose root pages are reserved. */
interface DeclaredTable {
  readonly plan: TablePlan;
  readonly srsId: number;
  readonly root: number;
  readonly indexRoots: RTreeRoots | undefined;
}

/**
 * The rows are staged first, since their types, extents and counts are known only afterwards. All that describes them
 * can then lie at the start of the file, where a reader looks first and where it survives a cut.
 */
export async function writePackage(output: Output, options: GeoPackageWriteOptions): Promise<number> {
  const rows = new RecordSorter({ signal: options.signal, runBytes: IN_ORDER_BYTES });
  try {
    const plans = await stageTables(output, rows, options);
    // SQLite would apply the logs of the file that this one replaces.
    for (const log of ['wal', 'shm', 'journal']) output.supersede(`${afterStem(output.name)}-${log}`);
    const pages = new PageFile(await output.create(undefined, { seekable: true }));
    await writeTables(output, pages, declareTables(pages, plans, options.index !== false), rows, options.signal);
    await pages.finish('GPKG', VERSION);
    return rows.count;
  } finally {
    await rows.close();
  }
}

/** The extension as it is spelled, with its dot. */
function afterStem(name: string): string {
  const { folder, stem } = splitPath(name);
  return name.slice(folder.length + stem.length);
}

async function stageTables(output: Output, rows: RecordSorter, options: GeoPackageWriteOptions): Promise<TablePlan[]> {
  const { model, reporter } = output;
  const plans: TablePlan[] = [];
  const { signal, threads } = options;
  const onProgress = (): void => options.onProgress?.({ done: rows.count, total: model.count });
  for (const source of sourcesOf(model, options.table, reporter)) {
    const keyed = output.isSaving ? withNewKeys(source.model) : source.model;
    await writeModel(keyed, output, { signal, threads, onProgress }, { extension: 'gpkg' }, async (layer) => {
      const stage = await stageRows(layer, { ...ORIGIN, sorter: rows, keyOf: () => plans.length });
      const plan = planTable(source, stage, reporter);
      plans.push(output.isSaving ? asDeclared(plan, keyed, reporter) : plan);
    });
  }
  return plans;
}

function declareTables(pages: PageFile, plans: readonly TablePlan[], hasIndex: boolean): DeclaredTable[] {
  const schema = new Schema(pages);
  const systems = new ReferenceSystems();
  for (const table of systemTables(plans, systems, hasIndex)) schema.writeTable(table);
  const tables = plans.map((plan): DeclaredTable => {
    const { name, geometry, keyName, crs } = plan;
    const root = schema.addTable(name, columnsSql(plan));
    addCountTriggers(schema, name);
    const srsId = geometry ? systems.idOf(crs) : 0;
    if (!geometry || !hasIndex) return { plan, srsId, root, indexRoots: undefined };
    const tree = rtreeName(name, geometry.name);
    const indexRoots = addRTreeTables(schema, tree);
    addIndexTriggers(schema, { table: name, key: keyName, geometry: geometry.name, tree });
    return { plan, srsId, root, indexRoots };
  });
  schema.finish();
  return tables;
}

async function writeTables(
  { reporter }: Output,
  pages: PageFile,
  tables: readonly DeclaredTable[],
  rows: RecordSorter,
  signal: AbortSignal | undefined,
): Promise<void> {
  const batches = rows.sorted();
  let records: SortedRecords = (await batches.next()).value;
  let first = 0;
  for (const { plan, srsId, root, indexRoots } of tables) {
    const tree = new TableTree(pages, root);
    const index = indexRoots && new RTreeWriter(plan.bounds, signal);
    const writer = new RowWriter({ plan, srsId, tree, index }, reporter);
    try {
      for (let left = plan.count; left > 0; ) {
        if (first === records.count) [records, first] = [(await batches.next()).value, 0];
        const count = Math.min(left, records.count - first);
        writer.write(records, first, first + count);
        first += count;
        left -= count;
        await pages.drain();
        await index?.drain();
      }
      tree.finish();
      if (indexRoots) await index?.write(pages, indexRoots);
    } finally {
      await index?.close();
    }
  }
}
