import { type Input, type InputFile, type Reporter, viewOf } from '@geo/core/plugin';
import { FILE_HEADER_BYTES, Header, isSqlite } from '../layout.js';
import { readWal, type Wal } from './wal.js';

const WAL_VERSION = 2;
/** A rollback journal starts with this while its transaction is unfinished. */
const JOURNAL_MAGIC = 0xd9d505f9;

/** The pages of a database, counted from 1, with the edits in its write-ahead log applied. */
export class Pager {
  readonly reporter: Reporter;
  readonly pageSize: number;
  /** The bytes of a page that hold data. */
  readonly usable: number;
  /** No page that can be read has a higher number. */
  readonly lastPage: number;
  readonly #file: InputFile;
  readonly #wal: Wal | undefined;

  private constructor({ file, reporter }: Input, pageSize: number, wal: Wal | undefined) {
    this.reporter = reporter;
    this.pageSize = pageSize;
    this.usable = pageSize - file.head[Header.reservedBytes];
    const stored = Math.floor(file.size / pageSize);
    this.lastPage = wal ? Math.min(wal.pageCount, stored + Math.floor(wal.file.size / pageSize)) : stored;
    this.#file = file;
    this.#wal = wal;
  }

  static async open(input: Input, signal: AbortSignal | undefined): Promise<Pager> {
    const { file, reporter } = input;
    if (!isSqlite(file.head)) throw file.wrongFormat('a GeoPackage');
    const header = viewOf(await file.read(0, FILE_HEADER_BYTES, signal));
    const stated = header.getUint16(Header.pageSize);
    const pageSize = stated === 1 ? 65_536 : stated;
    if (pageSize & (pageSize - 1) || pageSize - header.getUint8(Header.reservedBytes) < 480)
      throw reporter.error('malformed', `the page size ${pageSize} is impossible`, { offset: Header.pageSize });

    const usesWal = header.getUint8(Header.readVersion) === WAL_VERSION;
    const log = usesWal || !input.isRemote ? await input.sibling(usesWal ? '-wal' : '-journal') : undefined;
    const wal = log && usesWal ? await readWal(log, pageSize, signal) : undefined;
    if (log && log.size >= 4 && viewOf(log.head).getUint32(0) === JOURNAL_MAGIC) {
      const reason = 'the -journal file beside it shows an unfinished edit, which opening it in SQLite would undo';
      reporter.recover(reporter.error('malformed', reason), 'it is read as it is');
    }
    // Old versions of SQLite don't update the page count. It is current only if these two counters agree.
    const isCounted = header.getUint32(Header.changeCounter) === header.getUint32(Header.validFor);
    const pageCount = isCounted ? header.getUint32(Header.pageCount) : Math.ceil(file.size / pageSize);
    if (!wal && pageCount * pageSize > file.size) {
      const reason = `the file is cut off: it has ${file.size} bytes and needs ${pageCount * pageSize}`;
      reporter.recover(reporter.error('truncated', reason), 'kept what came before');
    }
    return new Pager(input, pageSize, wal);
  }

  /** Whether bytes that `read` gave are the caller's to change. */
  isCopy(bytes: Uint8Array): boolean {
    return this.#file.isCopy(bytes);
  }

  /** Page `pages[k]` starts at `starts[k]` in `bytes`. */
  async read(pages: readonly number[], signal?: AbortSignal): Promise<{ bytes: Uint8Array; starts: Uint32Array }> {
    const { pageSize } = this;
    const wal = this.#wal;
    const offsets = pages.map((page) => (page - 1) * pageSize);
    if (!wal || !pages.some((page) => wal.offsets.has(page))) return this.#file.readRanges(offsets, pageSize, signal);
    const bytes = new Uint8Array(pages.length * pageSize);
    for (const [k, page] of pages.entries()) {
      const edited = wal.offsets.get(page);
      bytes.set(await (edited ? wal.file : this.#file).read(edited ?? offsets[k], pageSize, signal), k * pageSize);
    }
    return { bytes, starts: Uint32Array.from(pages, (_, k) => k * pageSize) };
  }
}
