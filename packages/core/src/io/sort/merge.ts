import { ByteBuffer } from '../../bytes/byte-buffer.js';
import type { Spool } from '../spool.js';
import { BATCH_BYTES, Batch, ENTRY_BYTES, type RecordSink, type SortedRecords } from './batch.js';
import { BLOCK_BYTES, type Run, readBlock } from './run.js';

/** A full block, with the key and start of its last record. */
const ROOM_BYTES = BLOCK_BYTES + 2 * ENTRY_BYTES;

/** A place in a run. A block is held only from when its first record is due until its last is gone. */
interface Cursor {
  readonly run: Run;
  block: number;
  records: SortedRecords | undefined;
  /** What `records` lie in. */
  room: ByteBuffer | undefined;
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
  spool: Spool,
  runs: readonly Run[],
  batchBytes: number = BATCH_BYTES,
): AsyncGenerator<SortedRecords> {
  if (runs.length === 1) {
    const room = new ByteBuffer(ROOM_BYTES);
    for (const block of runs[0].counts.keys()) yield await readBlock(spool, runs[0], block, room);
    return;
  }
  const batch = new Batch(batchBytes);
  for await (const _ of mergeInto(batch, spool, runs)) if (batch.count) yield batch.take();
}

/** Gives a sink the records in the same order. It pauses whenever the sink is full, and at the end. */
export async function* mergeInto(sink: RecordSink, spool: Spool, runs: readonly Run[]): AsyncGenerator<void> {
  const cursors = runs.map((run): Cursor => ({ run, block: 0, records: undefined, room: undefined, next: 0 }));
  const tournament = new Tournament(runs.length);
  const spareRooms: ByteBuffer[] = [];
  for (const [k, run] of runs.entries()) tournament.set(k, run.firstKeys[0] ?? Infinity);
  while (tournament.keys[tournament.winner] < Infinity) {
    const cursor = cursors[tournament.winner];
    cursor.room ??= spareRooms.pop() ?? new ByteBuffer(ROOM_BYTES);
    cursor.records ??= await readBlock(spool, cursor.run, cursor.block, cursor.room);
    if (fill(sink, cursors, tournament, spareRooms)) yield;
  }
  yield;
}

/** Moves records until a block must be read, or until the sink is full, which gives true. */
function fill(sink: RecordSink, cursors: readonly Cursor[], tournament: Tournament, spareRooms: ByteBuffer[]): boolean {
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
      // Room that a huge record has grown is let go, or each run might come to hold that much.
      if (cursor.room?.bytes.length === ROOM_BYTES) spareRooms.push(cursor.room);
      cursor.records = cursor.room = undefined;
      cursor.next = 0;
    }
    tournament.set(winner, end < count ? keys[end] : (cursor.run.firstKeys[++cursor.block] ?? Infinity));
  }
}
