/** The first warning of a kind, and how many there were of it. */
export interface BatchWarning {
  readonly code: string;
  readonly message: string;
  readonly count: number;
}

/** What became of one source. */
export interface BatchResult {
  readonly source: string;
  readonly destination: string;
  /** `unchanged` says that an earlier run has done it. */
  readonly status: 'converted' | 'unchanged' | 'failed';
  /** Of the features written. */
  readonly count?: number;
  readonly warnings: readonly BatchWarning[];
  /** The code is that of a `GeoError`. */
  readonly error?: { readonly code: string; readonly message: string };
}

/** What a batch did. */
export interface BatchReport {
  /** One for each source, in the order in which they ended. */
  readonly results: readonly BatchResult[];
  /** The files that were found, but are neither data nor sidecars. */
  readonly passedOver: readonly string[];
}
