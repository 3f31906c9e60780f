import type { OptionKinds } from '../diagnostics/options.js';
import type { Source } from '../io/read-options.js';
import type { Model } from '../model/model.js';
import type { Destination, WriteReport } from './output.js';
import type { PartToEncode } from './parts.js';

/** A file format, as a registry and the command line see it. A plugin's default export is one. */
export interface Format {
  /** As in `FileKinds`. */
  readonly minorExtensions?: readonly string[];
  /** As in `FileKinds`. */
  readonly hasLayers?: boolean;
  readonly name: string;
  /** Without the dot, in lower case, the usual one first. */
  readonly extensions: readonly string[];
  /** Whether a file's first bytes are of this format. Asked where the extension doesn't settle it. */
  detect?(head: Uint8Array): boolean | Promise<boolean>;
  open?(source: Source, options?: object): Promise<Model>;
  write?(model: Model, destination: Destination, options?: object): Promise<WriteReport>;
  /** Encodes one part of a model, on any thread. Returns plain data for `PartJoiner.join`, or undefined if it can't. */
  encodePart?(part: PartToEncode): Promise<unknown>;
  /** The reader's own options. Given these, the command line refuses others and knows how to read the values. */
  readonly readOptions?: OptionKinds;
  /** The writer's own options, likewise. */
  readonly writeOptions?: OptionKinds;
  /** For each of those options, the line that `geo formats NAME` shows. */
  readonly optionHelp?: Readonly<Partial<Record<'read' | 'write', Readonly<Record<string, string>>>>>;
}
