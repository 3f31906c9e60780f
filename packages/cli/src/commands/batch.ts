import type { Command } from '../command.js';
import { BATCH_FLAGS } from '../flags.js';

export const batch: Command = {
  name: 'batch',
  operands: ['SOURCE...'],
  summary: 'Convert each dataset among files, folders and patterns. Run again, it does only what is left.',
  flags: BATCH_FLAGS,
  examples: [
    'geo batch counties --out web --to geojson --report report.jsonl',
    'geo batch "scans/**/*.las" --out packed --to copc.laz --queue redis://queue.example:6379',
  ],
  run: async (session, sources) => (await import('../batch/command.js')).runBatchCommand(session, sources),
};

export const worker: Command = {
  name: 'worker',
  operands: [],
  summary: 'Do the jobs that "geo batch --queue" puts on a queue.',
  flags: ['queue', 'jobs', 'root'],
  examples: ['geo worker --queue redis://queue.example:6379 --root /data'],
  run: async (session) => (await import('../batch/on-queue.js')).work(session),
};
