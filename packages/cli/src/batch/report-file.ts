import { GeoError } from '@geo/core/plugin';
import type { BatchResult } from './result.js';

const fs = process.getBuiltinModule('node:fs');

const LINE_START = '{"source":';

/** Takes a JSON line for each source as it ends, so that a batch that is cut short has its report too. */
export class ReportFile {
  readonly #name: string;
  #descriptor: number | undefined;

  /** An earlier report is replaced, and any other file only with `overwrite`. */
  constructor(name: string, overwrite: boolean) {
    this.#name = name;
    if (!overwrite && !this.#attempt(() => isFree(name)))
      throw new GeoError('exists', 'the file exists and is no report; replace it with --overwrite', { file: name });
  }

  add(result: BatchResult): void {
    this.#attempt(() => {
      if (this.#descriptor === undefined) {
        fs.mkdirSync(process.getBuiltinModule('node:path').dirname(this.#name), { recursive: true });
        this.#descriptor = fs.openSync(this.#name, 'w');
      }
      fs.writeFileSync(this.#descriptor, `${JSON.stringify(result)}\n`);
    });
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
  }

  #attempt<T>(work: () => T): T {
    try {
      return work();
    } catch (cause) {
      throw new GeoError('io', `can't write the report: ${(cause as Error).message}`, { file: this.#name, cause });
    }
  }
}

function isFree(name: string): boolean {
  if (!fs.statSync(name, { throwIfNoEntry: false })?.size) return true;
  const head = Buffer.alloc(4096);
  const descriptor = fs.openSync(name, 'r');
  try {
    const text = head.toString('utf8', 0, fs.readSync(descriptor, head));
    return text.startsWith(LINE_START) && /,"status":"(converted|unchanged|failed)"/.test(text);
  } finally {
    fs.closeSync(descriptor);
  }
}
