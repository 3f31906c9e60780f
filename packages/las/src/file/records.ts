import { type InputFile, type Reporter, viewOf } from '@geo/core';
import { type Header, uint64At } from './header.js';
import type { TextReader } from './text.js';

/** A record beside the points, such as the CRS. Its two ids together say what it holds. */
export interface VariableLengthRecord {
  readonly userId: string;
  readonly recordId: number;
  readonly description: string;
  /** Whether it lies after the points. */
  readonly extended: boolean;
  /** Bytes in the payload. */
  readonly length: number;
  /** The payload, which is read when it is asked for, so only while the cloud is open. */
  read(options?: { readonly signal?: AbortSignal }): Promise<Uint8Array>;
}

export interface StoredRecord {
  readonly info: VariableLengthRecord;
  /** Where its header starts. */
  readonly start: number;
  /** Where its payload starts. */
  readonly offset: number;
}

export type RecordKind = readonly [userId: string, recordId: number];

export const GEO_KEYS: RecordKind = ['LASF_Projection', 34735];
export const GEO_DOUBLES: RecordKind = ['LASF_Projection', 34736];
export const GEO_TEXT: RecordKind = ['LASF_Projection', 34737];
export const WKT: RecordKind = ['LASF_Projection', 2112];
export const LIBLAS_WKT: RecordKind = ['liblas', 2112];
export const CLASS_NAMES: RecordKind = ['LASF_Spec', 0];
export const EXTRA_BYTES: RecordKind = ['LASF_Spec', 4];
export const LASZIP: RecordKind = ['laszip encoded', 22204];
export const COPC_INFO: RecordKind = ['copc', 1];

export const RECORD_HEADER_BYTES = 54;
const EXTENDED_HEADER_BYTES = 60;
/** One read brings many records, which counts on a server. */
const WINDOW_BYTES = 1 << 16;

export function isKind({ info }: StoredRecord, [userId, recordId]: RecordKind): boolean {
  return info.recordId === recordId && info.userId === userId;
}

/** The variable-length records of a file. One that is broken is left out, since the points don't depend on it. */
export class Records {
  readonly all: StoredRecord[] = [];
  readonly #file: InputFile;
  readonly #text: TextReader;
  readonly #reporter: Reporter;
  readonly #signal: AbortSignal | undefined;
  #window: { readonly start: number; readonly bytes: Uint8Array };

  constructor(file: InputFile, text: TextReader, reporter: Reporter, signal?: AbortSignal) {
    this.#file = file;
    this.#text = text;
    this.#reporter = reporter;
    this.#signal = signal;
    this.#window = { start: 0, bytes: file.head };
  }

  /** Lists the records between the header and the points. */
  async readLeading({ bytes, recordCount, pointOffset }: Header): Promise<void> {
    await this.#list(bytes.length, pointOffset, recordCount, false);
  }

  /** Lists the records after the points, which end at `pointsEnd`. */
  async readExtended({ extendedOffset, extendedCount, waveformOffset }: Header, pointsEnd: number): Promise<void> {
    const list = async (start: number, count: number): Promise<void> => {
      if (start >= pointsEnd) return this.#list(start, this.#file.size, count, true);
      this.#reporter.warn('bad-record', 'extended records that lie among the points are left out', { offset: start });
    };
    if (extendedCount) await list(extendedOffset, extendedCount);
    // LAS 1.3 has no list of extended records, but can have this one.
    if (waveformOffset && !this.all.some(({ start }) => start === waveformOffset)) await list(waveformOffset, 1);
  }

  find(kind: RecordKind): StoredRecord | undefined {
    return this.all.find((record) => isKind(record, kind));
  }

  /** The payload of the first record of a kind, with its place. */
  async load(kind: RecordKind): Promise<{ bytes: Uint8Array; offset: number } | undefined> {
    const record = this.find(kind);
    return record && { bytes: await record.info.read({ signal: this.#signal }), offset: record.offset };
  }

  async #list(first: number, end: number, count: number, extended: boolean): Promise<void> {
    const size = extended ? EXTENDED_HEADER_BYTES : RECORD_HEADER_BYTES;
    for (let k = 0, start = first; k < count; k++) {
      const offset = start + size;
      const head = offset <= end ? await this.#windowed(start, size, end) : undefined;
      const length = !head ? 0 : extended ? uint64At(viewOf(head), 20) : viewOf(head).getUint16(20, true);
      if (!head || offset + length > end) {
        const [name, edge] = extended ? ['extended', 'end of the file'] : ['variable-length', 'start of the points'];
        const reason = `${name} record ${k + 1} of ${count} lies past the ${edge}; it and any after it are left out`;
        return this.#reporter.warn('bad-record', reason, { offset: Math.min(start, end) });
      }
      // A wrong count could make a record of every few bytes of a huge file.
      this.#reporter.checkLimit('tiles', this.all.length + 1, { offset: start });
      const info: VariableLengthRecord = {
        userId: this.#text(head.subarray(2, 18), start + 2),
        recordId: viewOf(head).getUint16(18, true),
        description: this.#text(head.subarray(size - 32), offset - 32),
        extended,
        length,
        read: this.#payloadReader(offset, length),
      };
      this.all.push({ info, start, offset });
      start = offset + length;
    }
  }

  #payloadReader(offset: number, length: number): VariableLengthRecord['read'] {
    const atHand = this.#inWindow(offset, length)?.slice();
    return async ({ signal } = {}) => {
      this.#reporter.checkLimit('recordBytes', length, { offset });
      return (atHand ?? (await this.#file.read(offset, length, signal))).slice();
    };
  }

  async #windowed(start: number, length: number, end: number): Promise<Uint8Array> {
    const atHand = this.#inWindow(start, length);
    if (atHand) return atHand;
    this.#window = { start, bytes: await this.#file.read(start, Math.min(WINDOW_BYTES, end - start), this.#signal) };
    return this.#window.bytes.subarray(0, length);
  }

  #inWindow(offset: number, length: number): Uint8Array | undefined {
    const at = offset - this.#window.start;
    const { bytes } = this.#window;
    return at >= 0 && at + length <= bytes.length ? bytes.subarray(at, at + length) : undefined;
  }
}
