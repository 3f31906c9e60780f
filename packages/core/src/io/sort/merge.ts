import type { ByteSource } from '../storage.js';
import { BATCH_BYTES, Batch, type RecordSink, type SortedRecords } from './batch.js';
import { type Run, readBlock } from './run.js';

/** A place in a run. A block is held only from when its first record is due until its last is gone. */
interface Cursor {
  readonly run: Run;
  block: number;
  records: SortedRecords | undefined;
  next: number;
}

/** Finds the run with the least key, and of equal ones the first. Each inner node holds the winner of its two children. */
class Tournament {
  readonly keys: Float64Array;
  readonly #winners: Uint32Array;

  constructor(count: number) {
    const size = 2 ** Math.ceil(Math.log2(count));
    this.keys = new Float64Array(size).fill(Infinity);
    this.#winners = new Uint32Array(2 * size);
    for (let node = 2 * size - 1; node > 0; node--)
      this.#winners[node] = node < size ? this.#winners[2 * node] : node - size;
  }

  get winner(): number {
    return this.#winners[1];
  }

  set(run: number, key: number): void {
    const { keys } = this;
    const winners = this.#winners;
    if (keys[run] === key) return;
    keys[run] = key;
    for (let node = (keys.length + run) >> 1; node > 0; node >>= 1)
      winners[node] = winners[2 * node + Number(keys[winners[2 * node + 1]] < keys[winners[2 * node]])];
  }
}

/** The records of all runs in the order of their keys; of equal keys, those of the earlier run come first. */
export async function* mergeRuns(
  source: ByteSource,
  runs: readonly Run[],
  batchBytes: number = BATCH_BYTES,
): AsyncGenerator<SortedRecords> {
  if (runs.length === 1) {
    for (const block of runs[0].counts.keys()) yield await readBlock(source, runs[0], block);
    return;
  }
  const batch = new Batch(batchBytes);
  for await (const _ of mergeInto(batch, source, runs)) if (batch.count) yield batch.take();
}

/** Gives a sink the records in the same order. It pauses whenever the sink is full, and at the end. */
export async function* mergeInto(sink: RecordSink, source: ByteSource, runs: readonly Run[]): AsyncGenerator<void> {
  const cursors = runs.map((run): Cursor => ({ run, block: 0, records: undefined, next: 0 }));
  const tournament = new Tournament(runs.length);
  for (const [k, run] of runs.entries()) tournament.set(k, run.firstKeys[0] ?? Infinity);
  while (tournament.keys[tournament.winner] < Infinity) {
    const cursor = cursors[tournament.winner];
    cursor.records ??= await readBlock(source, cursor.run, cursor.block);
    if (fill(sink, cursors, tournament)) yield;
  }
  yield;
}

/** Moves records until a block must be read, or until the sink is full, which gives true. */
function fill(sink: RecordSink, cursors: readonly Cursor[], tournament: Tournament): boolean {
  for (;;) {
    const { winner } = tournament;
    const cursor = cursors[winner];
    const { records, next: first } = cursor;
    if (!records) return false;
    const { keys, count } = records;
    let end = first + 1;
    while (end < count && keys[end] === keys[first]) end++;
    cursor.next = sink.add(records, first, end);
    if (cursor.next < end) return true;
    if (end === count) {
      cursor.records = undefined;
      cursor.next = 0;
    }
    tournament.set(winner, end < count ? keys[end] : (cursor.run.firstKeys[++cursor.block] ?? Infinity));
  }
}
