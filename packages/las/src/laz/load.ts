let compiled: Promise<WebAssembly.Module> | undefined;

/** The decoder, compiled once for all files and threads. */
export function loadLazPerf(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

async function compile(): Promise<WebAssembly.Module> {
  const text = atob((await import('#laz-perf')).wasm);
  const bytes = new Uint8Array(text.length);
  for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
  return WebAssembly.compile(bytes);
}
