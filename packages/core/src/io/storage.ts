/** A file that is open for reading at any place. */
export interface ByteSource {
  readonly size: number;
  /** @internal Whether each read gives new bytes, of which the source keeps nothing. */
  readonly givesCopies?: boolean;
  /** The range always lies within `size`. The bytes are not changed afterwards, by either side. */
  read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array>;
  /** Several ranges end to end, for a source that can do that faster than one by one. */
  readMany?(
    ranges: readonly { readonly start: number; readonly end: number }[],
    signal?: AbortSignal,
  ): Promise<Uint8Array>;
  close?(): Promise<void>;
}

/** A file that is being written. */
export interface ByteSink {
  /** Mostly appends; some formats go back to finish a header. The bytes may be reused once the promise settles. */
  write(bytes: Uint8Array, offset: number): Promise<void>;
  close(): Promise<void>;
}

/** What a storage is told about a file that is being opened. */
export interface OpenHints {
  readonly signal?: AbortSignal;
  /** The file is a sidecar that may well be missing. */
  readonly optional?: boolean;
}

/** A place where files lie. Names are paths with `/`. One that is only read needs nothing but `open`. */
export interface Storage {
  /** Undefined if there is no such file. */
  open(name: string, hints?: OpenHints): Promise<ByteSource | undefined>;
  /** The names of the files in a folder, which is empty or ends in `/`, without the folder. */
  list?(folder: string): Promise<string[]>;
  /** `replaces` names the file that this one will be renamed over, if there is one. */
  create?(name: string, replaces?: string): Promise<ByteSink>;
  rename?(from: string, to: string): Promise<void>;
  /** A missing file is no error. */
  remove?(name: string): Promise<void>;
  /** @internal For a storage that holds files back to publish them later: the other files of the place where they will lie. */
  readonly surroundings?: Storage;
}

/** A nameless file that vanishes when closed. */
export interface ScratchFile extends Pick<ByteSource, 'read'>, ByteSink {
  /** Fills an array from an offset on. Returns how many bytes there were. */
  readInto(bytes: Uint8Array, offset: number): Promise<number>;
}

/** What differs between Node and browsers. */
export interface Platform {
  readonly disk?: Storage;
  createScratch?(): Promise<ScratchFile>;
  pathOf?(url: URL): Promise<string>;
  gunzip(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array>;
  /** Whether `gunzip` goes on after the first member. */
  readonly gunzipsMembers?: boolean;
  /** A deep copy as bytes, and back. Only for temporary files. */
  readonly structured?: { write(value: unknown): Uint8Array; read(bytes: Uint8Array): unknown };
  /** The same text for all paths to one file on the disk. */
  realPath?(name: string): string;
  readonly threads?: {
    start(script: string, workerData: string, youngHeapMb?: number): Thread;
    /** The URL of a package, as the program finds it or else the module at `from`. Undefined if there is none. */
    locate(module: string, from?: string): string | undefined;
    load(url: string): Promise<Record<string, unknown>>;
    /** Waits until messages from other threads have had their turn. */
    listen(): Promise<void>;
  };
}

/** The little that is used of Node's workers. */
export interface Thread {
  on(event: 'message' | 'error' | 'exit', listener: (value: unknown) => void): unknown;
  postMessage(message: unknown, given: readonly ArrayBuffer[]): void;
  ref(): void;
  unref(): void;
  terminate(): Promise<unknown>;
}
