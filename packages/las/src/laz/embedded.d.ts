// The build makes this module, with `embed-decoder.js`.

/** laz-perf's WebAssembly module in base 64. */
export declare const wasm: string;
/** `worker.ts` and what it imports, as one script that starts it. */
export declare const workerScript: string;
