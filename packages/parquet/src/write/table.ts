import { type Output, quote, type Reporter, type WriteOptions } from '@geo/core/plugin';
import type { Compress } from './chunk.js';
import { crsMember } from './geo-metadata.js';
import { type FileSettings, ParquetFile } from './parquet-file.js';
import { pourRows } from './part.js';
import { RowMaker } from './rows.js';
import { writeSorted } from './sort.js';
import type { GeoParquetWriteOptions } from './write.js';

export async function writeTable(output: Output, options: GeoParquetWriteOptions): Promise<void> {
  const { reporter } = output;
  const settings = await settingsOf(options, reporter);
  const crs = await crsMember(output.model.crs);
  const maker = new RowMaker(output.model.descriptor, reporter);
  const open = async (): Promise<ParquetFile> => new ParquetFile(await output.create(), maker, settings);
  const file = await (options.sort ? writeSorted : writeInOrder)(output, maker, open, options);
  await file.finish(crs);
  maker.warnOfLosses();
}

async function settingsOf(options: GeoParquetWriteOptions, reporter: Reporter): Promise<FileSettings> {
  const { rowGroupBytes = 4 << 20, rowGroupRows = 50_000, compression = 'snappy' } = options;
  for (const [name, value] of Object.entries({ rowGroupBytes, rowGroupRows }))
    if (!(value >= 1)) throw reporter.error('invalid-argument', `${name} must be a number from 1 up, not ${value}`);
  if (compression !== 'snappy' && compression !== 'none')
    throw reporter.error('invalid-argument', `compression must be snappy or none, not ${quote(String(compression))}`);
  return { rowGroupBytes, rowGroupRows, compress: compression === 'snappy' ? await loadSnappy() : undefined };
}

/** WebAssembly is the faster, but a page's content security policy may forbid it. */
async function loadSnappy(): Promise<Compress> {
  try {
    return (await import('hysnappy')).snappyCompressor();
  } catch {
    return (await import('hyparquet-writer/src/snappy.js')).snappyCompress;
  }
}

/**
 * The first row group nearly always shows what the columns hold. If a later value doesn't fit, the rest of that pass
 * only learns the types, and the file is begun again. A stream can't be begun again, so its types are found first.
 */
async function writeInOrder(
  output: Output,
  maker: RowMaker,
  open: () => Promise<ParquetFile>,
  { signal, threads }: WriteOptions,
): Promise<ParquetFile> {
  await output.prepareRereading();
  if (output.isStream)
    for await (const batch of output.model.batches({ signal })) for (const feature of batch) maker.survey(feature);
  const file = await open();
  if (await writePass(output, maker, file, threads)) return file;
  if (!output.isStream) {
    await (await output.withdraw(file.out)).close();
    maker.rewind();
    const again = await open();
    if (await writePass(output, maker, again, threads)) return again;
  }
  throw output.reporter.error('schema', 'the source gave other values when it was read again');
}

/** Tells whether all rows fitted. */
async function writePass(
  output: Output,
  maker: RowMaker,
  file: ParquetFile,
  threads: number | undefined,
): Promise<boolean> {
  let fits = true;
  await pourRows(output, maker, threads, {
    add: (row) => fits && file.add(row),
    async drain() {
      fits = !file.isOutgrown;
      if (fits) await file.writeGroup();
    },
  });
  return !file.isOutgrown;
}
