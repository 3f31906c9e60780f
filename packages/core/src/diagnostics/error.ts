/** What went wrong. The codes are stable; the messages are for people and may change. */
export type ErrorCode =
  | 'not-found'
  | 'io'
  | 'exists'
  | 'truncated'
  | 'malformed'
  | 'wrong-format'
  | 'unsupported'
  | 'ambiguous'
  | 'limit'
  | 'crs'
  | 'schema'
  | 'invalid-argument'
  | 'refused'
  | 'strict'
  | 'aborted';

/** Where in the data something is. */
export interface Position {
  /** Path or URL, without credentials or query string. */
  readonly file?: string;
  /** Counted from 1. */
  readonly record?: number;
  /** Counted from 1. */
  readonly line?: number;
  /** In bytes, counted from 0. */
  readonly offset?: number;
}

/** Puts the position before the reason: `roads.shp, record 3, byte 412: reason`. */
export function locate(reason: string, { file, record, line, offset }: Position): string {
  const parts = [
    file,
    record !== undefined && `record ${record}`,
    line !== undefined && `line ${line}`,
    offset !== undefined && `byte ${offset}`,
  ].filter(Boolean);
  return printable(parts.length ? `${parts.join(', ')}: ${reason}` : reason);
}

/** Escapes control characters, so that text from a file stays on one line and can't steer a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Quotes the start of a text for a message. */
export function quote(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 57)}...` : text}"`;
}

/** The one error class of all packages. Its message is one line that names the file and the cause. */
export class GeoError extends Error implements Position {
  override readonly name = 'GeoError';
  readonly code: ErrorCode;
  /** The message without the position. */
  readonly reason: string;
  readonly file?: string;
  readonly record?: number;
  readonly line?: number;
  readonly offset?: number;

  constructor(code: ErrorCode, reason: string, where: Position & { readonly cause?: unknown } = {}) {
    super(locate(reason, where), where.cause === undefined ? undefined : { cause: where.cause });
    this.code = code;
    this.reason = reason;
    this.file = where.file;
    this.record = where.record;
    this.line = where.line;
    this.offset = where.offset;
  }
}

/** Throws the `aborted` error if the signal has been cancelled. */
export function throwIfAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new GeoError('aborted', 'cancelled', { cause: signal.reason });
}

export function messageOf(error: unknown): string {
  if (error instanceof GeoError) return error.reason;
  return error instanceof Error ? error.message : String(error);
}
