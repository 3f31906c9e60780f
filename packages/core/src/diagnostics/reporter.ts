import { type ErrorCode, GeoError, locate, type Position } from './error.js';
import type { OptionKinds } from './options.js';
import { READ_KINDS, WRITE_KINDS } from './options.js';

/** Something that was repaired, guessed or lost. */
export interface Warning extends Position {
  /** The kind, such as `open-ring`. Stable. */
  readonly code: string;
  /** One line that starts with the position. */
  readonly message: string;
  /** How many cases this stands for. */
  readonly count: number;
}

/** Caps on what a file can make a reader hold. Each is far above real data; `Infinity` lifts one. */
export interface Limits {
  /** Bytes in one record, row, feature, token or manifest. */
  readonly recordBytes: number;
  /** Levels of nesting in values, collections and expressions. */
  readonly depth: number;
  /** Properties in one type. */
  readonly fields: number;
  /** Bytes that one gzip file, zip entry or stream unpacks to. */
  readonly unpackedBytes: number;
  /** Levels in a manifest. */
  readonly levels: number;
  /** Tiles in a manifest. */
  readonly tiles: number;
}

/** The limits that hold unless the `limits` option says otherwise. */
export const defaultLimits: Limits = {
  recordBytes: 268_435_456,
  depth: 100,
  fields: 10_000,
  unpackedBytes: 68_719_476_736,
  levels: 64,
  tiles: 1_000_000,
};

/** How any reader or writer deals with trouble. */
export interface ReportOptions {
  /** Called for every warning. */
  readonly onWarning?: (warning: Warning) => void;
  /** Makes every warning an error. */
  readonly strict?: boolean;
  /** Keeps what can be read of a broken file and reports the rest as `salvaged` warnings. */
  readonly salvage?: boolean;
  readonly limits?: Partial<Limits>;
}

const SALVAGE_ADVICE = '; the salvage option (--salvage) keeps what can be read';

/** Makes the errors and warnings about one file, as the caller's options ask. */
export class Reporter {
  readonly file: string | undefined;
  readonly limits: Limits;
  readonly salvage: boolean;
  /** @internal */
  lossOnSaving: string | undefined;
  readonly #options: ReportOptions;
  readonly #byCode = new Map<string, Warning>();

  constructor(file?: string, options: ReportOptions = {}) {
    this.file = file;
    const given = Object.entries(options.limits ?? {}).filter(([, value]) => value !== undefined);
    this.limits = { ...defaultLimits, ...Object.fromEntries(given) };
    this.salvage = options.salvage ?? false;
    this.#options = options;
  }

  /** The first warning of each kind so far, with the count of its kind. */
  get warnings(): Warning[] {
    return [...this.#byCode.values()];
  }

  /** For a reader that meets something that saving over the file would lose, and that it couldn't know of on opening. */
  forbidSaving(reason: string): void {
    this.lossOnSaving = reason;
  }

  /** An error about this file, to be thrown. */
  error(code: ErrorCode, reason: string, where?: Position): GeoError {
    return new GeoError(code, reason, { file: this.file, ...where });
  }

  /** Reports a repair, a guess or a loss; throws in strict mode. */
  warn(code: string, reason: string, where?: Position, count = 1): void {
    if (this.#options.strict) throw this.error('strict', `${reason} (an error in strict mode)`, where);
    const first = this.#byCode.get(code);
    if (first) this.#byCode.set(code, { ...first, count: first.count + count });
    if (first && !this.#options.onWarning) return;
    const position = { file: this.file, ...where };
    const warning = { code, message: locate(reason, position), count, ...position };
    if (!first) this.#byCode.set(code, warning);
    this.#options.onWarning?.(warning);
  }

  /** Like `warn`, for what concerns the file as a whole: only the first of a kind is reported. */
  warnOnce(code: string, reason: string, where?: Position): void {
    if (!this.#byCode.has(code)) this.warn(code, reason, where);
  }

  /** Throws the error, unless it is about broken data and the caller salvages: then it is a warning. */
  recover(error: unknown, outcome = 'skipped'): void {
    const broken = error instanceof GeoError && (error.code === 'malformed' || error.code === 'truncated');
    if (!broken) throw error;
    const { file, record, line, offset } = error;
    if (!this.salvage && error.reason.endsWith(SALVAGE_ADVICE)) throw error;
    if (!this.salvage) throw new GeoError(error.code, error.reason + SALVAGE_ADVICE, error);
    this.warn('salvaged', `${error.reason}; ${outcome}`, { file, record, line, offset });
  }

  /** Warns of each option that is neither a format's `own` nor one that all readers or writers take. */
  checkOptions(options: object, own: OptionKinds): void {
    // A registry adds the last two.
    const kinds: OptionKinds = {
      ...READ_KINDS,
      ...WRITE_KINDS,
      ...own,
      format: 'text',
      formats: 'code',
    };
    for (const [name, value] of Object.entries(options)) {
      if (kinds[name] === 'switch' && typeof value === 'string')
        throw this.error('invalid-argument', `${name} must be true or false`);
      if (value !== undefined && !Object.hasOwn(kinds, name))
        this.warn('unknown-option', `this format has no option "${name}", so it changes nothing`);
    }
  }

  /** Throws if a value is past its limit. */
  checkLimit(name: keyof Limits, value: number, where?: Position): void {
    if (value <= this.limits[name]) return;
    const advice = `raise limits.${name} (--read limits.${name}=N) if the file is sound`;
    throw this.error('limit', `${value} is past the ${name} limit of ${this.limits[name]}; ${advice}`, where);
  }
}
