// laz-perf's WebAssembly, called directly. Its own JavaScript runs either in Node or in a page or in a worker, looks
// for a file that bundlers leave behind, adds listeners to the process, prints, and makes code from text.

type WasmFunction = (...args: number[]) => number;

interface Exports {
  readonly memory: WebAssembly.Memory;
  readonly __indirect_function_table: WebAssembly.Table;
  readonly malloc: WasmFunction;
  readonly free: WasmFunction;
  readonly emscripten_stack_init: WasmFunction;
  readonly __wasm_call_ctors: WasmFunction;
}

/** The members of the C++ class `ChunkDecoder`. */
type Members = Record<'create' | 'destroy' | 'open' | 'getPoint', WasmFunction>;

const PAGE_BYTES = 1 << 16;
/** A heap never shrinks, so one that has grown past this is not kept. */
const IDLE_HEAP_BYTES = 64 << 20;
/** The decoder may look a few bytes past the end of its input. */
const PADDING_BYTES = 16;

let idle: LazPerf | undefined;

/** An instance with a heap of its own, which decodes one chunk at a time. On bad data its methods may throw anything. */
export class LazPerf {
  readonly #exports: Exports;
  readonly #members: Members;
  #decoder = 0;
  #input = 0;
  #recordLength = 0;

  private constructor(exports: Exports, members: Members) {
    this.#exports = exports;
    this.#members = members;
  }

  /** An instance that nobody else is using. */
  static async take(module: WebAssembly.Module): Promise<LazPerf> {
    const ready = idle;
    idle = undefined;
    if (ready) return ready;
    return new LazPerf(...(await instantiate(module)));
  }

  open(chunk: Uint8Array, format: number, recordLength: number): void {
    this.#input = this.#allocate(chunk.length + PADDING_BYTES);
    const input = this.#heap(this.#input, chunk.length + PADDING_BYTES);
    input.set(chunk);
    input.fill(0, chunk.length);
    this.#recordLength = recordLength;
    this.#decoder = this.#members.create();
    this.#members.open(this.#decoder, format, recordLength, this.#input);
  }

  /** The next records of the open chunk. */
  read(count: number, records: Uint8Array = new Uint8Array(count * this.#recordLength)): Uint8Array {
    const { getPoint } = this.#members;
    const decoder = this.#decoder;
    const step = this.#recordLength;
    const start = this.#allocate(count * step);
    for (let at = start, end = start + count * step; at < end; at += step) getPoint(decoder, at);
    records.set(this.#heap(start, count * step));
    this.#exports.free(start);
    return records;
  }

  /** How many bytes of the open chunk have been used. */
  get position(): number {
    const heap = new DataView(this.#exports.memory.buffer);
    const pointerAt = (at: number): number => heap.getUint32(at, true);
    // ChunkDecoder holds a chunk_decompressor, whose private part has a shared pointer and then the place to read at.
    return pointerAt(pointerAt(pointerAt(this.#decoder)) + 8) - this.#input;
  }

  /** Closes the chunk and leaves the instance to the next taker. One that met bad data is dropped instead. */
  release(): void {
    this.#members.destroy(this.#decoder);
    this.#exports.free(this.#input);
    if (this.#exports.memory.buffer.byteLength <= IDLE_HEAP_BYTES) idle = this;
  }

  #allocate(size: number): number {
    const at = this.#exports.malloc(size);
    if (!at) throw new Error('out of memory');
    return at;
  }

  /** Made anew each time, since growth detaches a view. */
  #heap(at: number, length: number): Uint8Array {
    return new Uint8Array(this.#exports.memory.buffer, at, length);
  }
}

/** Starts the module, and notes where the members of `ChunkDecoder` are as it announces them to Embind. */
async function instantiate(module: WebAssembly.Module): Promise<[Exports, Members]> {
  const members: Record<string, WasmFunction> = {};
  let decoderClass: number | undefined;
  const heap = (): Uint8Array => new Uint8Array(exports.memory.buffer);
  const textAt = (at: number): string => String.fromCharCode(...heap().subarray(at, heap().indexOf(0, at)));
  const words = (): Uint32Array => new Uint32Array(exports.memory.buffer);
  const functionAt = (index: number): WasmFunction => exports.__indirect_function_table.get(index);
  const provided: Record<string, (...args: number[]) => unknown> = {
    _embind_register_class(type, ...args) {
      const [name, , destructor] = args.slice(-3);
      if (textAt(name) !== 'ChunkDecoder') return;
      decoderClass = type;
      members.destroy = functionAt(destructor);
    },
    _embind_register_class_constructor(type, ...args) {
      if (type === decoderClass) members.create = functionAt(args[4]);
    },
    _embind_register_class_function(type, name, ...args) {
      if (type === decoderClass) members[textAt(name)] = functionAt(words()[args[4] / 4]);
    },
    emscripten_memcpy_big: (to, from, length) => heap().copyWithin(to, from, from + length),
    emscripten_resize_heap(size) {
      exports.memory.grow(Math.ceil((1.25 * (size >>> 0) - heap().length) / PAGE_BYTES));
      return 1;
    },
    environ_sizes_get(count, size) {
      words()[count / 4] = 0;
      words()[size / 4] = 0;
    },
    environ_get: () => 0,
  };
  const imports: Record<string, WebAssembly.ModuleImports> = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    // What is left either announces types that aren't used here, or is called only on the way to a failure.
    const fail = (): never => {
      throw new Error(`laz-perf called ${name}`);
    };
    imports[group] ??= {};
    imports[group][name] = provided[name] ?? (name.startsWith('_embind_') ? () => undefined : fail);
  }
  const exports = (await WebAssembly.instantiate(module, imports)).exports as unknown as Exports;
  exports.emscripten_stack_init();
  exports.__wasm_call_ctors();
  return [exports, members as Members];
}
