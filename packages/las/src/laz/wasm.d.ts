/** laz-perf's WebAssembly module in base 64. The build makes this module, with `embed-wasm.js`. */
export declare const wasm: string;
