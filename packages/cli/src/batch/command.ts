import { GeoError, printable } from '@geo/core/plugin';
import type { Session } from '../session.js';
import { complain } from '../terminal.js';
import { ReportFile } from './report-file.js';
import type { BatchResult } from './result.js';
import { runBatch } from './run-batch.js';

const some = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Runs a batch with a progress bar, a report and a summary. */
export async function runBatchCommand(session: Session, operands: readonly string[]): Promise<void> {
  const { args, terminal } = session;
  const name = args.text('report');
  const report = name === undefined ? undefined : new ReportFile(name, args.has('overwrite'));
  const { results, passedOver } = await runBatch(session, operands, {
    onProgress: terminal.onProgress,
    onNotice: (text) => terminal.say(`geo: ${text}`),
    onResult(result) {
      report?.add(result);
      if (result.status === 'converted') result.warnings.forEach(terminal.onWarning);
    },
  }).finally(() => report?.close());
  terminal.finish();
  const having = (wanted: BatchResult['status']): BatchResult[] => results.filter(({ status }) => status === wanted);
  const [converted, unchanged, failed] = [having('converted'), having('unchanged'), having('failed')];
  const features = converted.reduce((sum, { count = 0 }) => sum + count, 0);
  const parts = [
    `Converted ${some(converted.length, 'source')} with ${some(features, 'feature')} into ${args.text('out')}`,
    unchanged.length && `${unchanged.length} unchanged`,
    passedOver.length && `${some(passedOver.length, 'other file')} passed over`,
  ];
  terminal.say(parts.filter(Boolean).join('; '));
  for (const { source, error } of failed.sort((a, b) => (a.source < b.source ? -1 : 1))) {
    const message = error?.message ?? '';
    complain(`geo: ${printable(message.includes(source) ? message : `${source}: ${message}`)}`);
  }
  if (failed.length) throw new GeoError('malformed', `${failed.length} of ${some(results.length, 'source')} failed`);
}
