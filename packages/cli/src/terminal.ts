import { type Progress, printable, type Warning } from '@geo/core/plugin';
import type { SingleBar } from 'cli-progress';

/** Short jobs end before a bar could be read. */
const PROGRESS_DELAY_MS = 300;
const SHOWN_OF_A_KIND = 3;

const STDERR = 2;

const fs = process.getBuiltinModule('node:fs');
const ignore = (): void => undefined;
let usesStream: boolean | undefined;

/** Setting up `process.stderr` takes a twentieth of a short command's time, so it is left to what may be a terminal. */
function needsStream(): boolean {
  usesStream ??= fs.fstatSync(STDERR).isCharacterDevice();
  return usesStream;
}

/** Writes a line to standard error, and carries on if nobody reads that. */
export function complain(line: string): void {
  let rest = Buffer.from(`${line}\n`);
  try {
    while (rest.length && !needsStream()) rest = rest.subarray(fs.writeSync(STDERR, rest));
  } catch {
    // The stream waits where a pipe is full. Later lines must follow it there, to stay in order.
    usesStream = true;
  }
  if (rest.length) process.stderr.off('error', ignore).on('error', ignore).write(rest);
}

/** Everything that goes to standard error: warnings, progress and summaries. */
export class Terminal {
  readonly #isQuiet: boolean;
  readonly #started = Date.now();
  readonly #kinds = new Map<string, { shown: Set<string>; hidden: number }>();
  #bar: SingleBar | undefined;
  #wantsBar: boolean;
  #isFinished = false;

  constructor(isQuiet: boolean) {
    this.#isQuiet = isQuiet;
    this.#wantsBar = !isQuiet;
  }

  say(line: string): void {
    if (this.#isQuiet) return;
    complain(`${this.#bar ? '\r\x1b[K' : ''}${printable(line)}`);
  }

  readonly onWarning = ({ code, message, count }: Warning): void => {
    const kind = this.#kinds.get(code) ?? { shown: new Set(), hidden: 0 };
    this.#kinds.set(code, kind);
    if (kind.shown.has(message)) return;
    if (kind.shown.size === SHOWN_OF_A_KIND) {
      kind.hidden += count;
      return;
    }
    kind.shown.add(message);
    this.say(`geo: warning: ${message}${count > 1 ? ` (${count} in all)` : ''}`);
  };

  /** Whether a warning of this kind has come. */
  hasWarned(code: string): boolean {
    return this.#kinds.has(code);
  }

  readonly onProgress = ({ done, total }: Progress): void => {
    this.#bar?.update(done);
    if (!this.#wantsBar || Date.now() - this.#started < PROGRESS_DELAY_MS) return;
    this.#wantsBar = false;
    if (needsStream() && process.stderr.isTTY) void this.#startBar(done, total);
  };

  /** Clears the bar, and sums up the warnings that were held back. */
  finish(): void {
    this.#bar?.stop();
    this.#bar = undefined;
    this.#isFinished = true;
    for (const [code, kind] of this.#kinds) {
      if (kind.hidden) this.say(`geo: warning: ${kind.hidden} more of the kind ${code}`);
      kind.hidden = 0;
    }
  }

  async #startBar(done: number, total: number | undefined): Promise<void> {
    const { SingleBar, Presets } = (await import('cli-progress')).default;
    if (this.#isFinished) return;
    const format = total ? '{bar} {percentage}%  {value} of {total}' : '{value} features';
    this.#bar = new SingleBar({ format, clearOnComplete: true, linewrap: true }, Presets.shades_classic);
    this.#bar.start(total ?? Infinity, done);
  }
}
