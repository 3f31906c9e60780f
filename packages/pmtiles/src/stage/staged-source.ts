import { type Model, type Reporter, reproject, Spool } from '@geo/core/plugin';
import { readOwn } from '../memory.js';
import { WEB_MERCATOR } from '../mercator.js';
import type { SourceLayer } from '../write/layers.js';
import type { PmtilesWriteOptions } from '../write/options.js';
import { AttributeWriter } from './attributes.js';
import { RecordWriter } from './record-writer.js';
import { Survey } from './survey.js';

/** Some records of one layer. */
export interface StagedChunk {
  readonly layer: number;
  /** Records are numbered through all chunks. */
  readonly firstNumber: number;
  readonly count: number;
  readonly offset: number;
  readonly length: number;
}

/** What tiles and metadata need to know of a layer. */
export interface StagedLayer {
  readonly name: string;
  readonly keys: readonly string[];
  readonly fields: Readonly<Record<string, string>>;
}

const CHUNK_BYTES = 1 << 20;

/** All features, read and projected once, in a temporary file from which each zoom is cut. */
export class StagedSource {
  readonly layers: StagedLayer[] = [];
  readonly chunks: StagedChunk[] = [];
  readonly survey: Survey = new Survey();
  /** How many features were read, how many of them have a place, and how many records those became. */
  read = 0;
  placed = 0;
  records = 0;
  readonly #spool = new Spool();
  readonly #options: PmtilesWriteOptions;
  readonly #reporter: Reporter;

  constructor(options: PmtilesWriteOptions, reporter: Reporter) {
    this.#options = options;
    this.#reporter = reporter;
  }

  async addLayer({ name, models }: SourceLayer, onProgress: () => void): Promise<void> {
    const { priority, signal } = this.#options;
    const attributes = new AttributeWriter(priority, this.#reporter);
    const writer = new RecordWriter(attributes, this.#reporter);
    for (const model of models) {
      for await (const batch of (await this.#projected(model)).batches({ signal })) {
        for (const feature of batch) {
          if (writer.add(feature, ++this.read)) this.placed++;
          if (writer.buffer.length >= CHUNK_BYTES) await this.#store(writer);
        }
        onProgress();
      }
    }
    await this.#store(writer);
    this.layers.push({ name, keys: attributes.keys, fields: attributes.fields });
  }

  /** The bytes of all records. */
  get size(): number {
    return this.#spool.size;
  }

  /** The records of a chunk, in a buffer that the caller may release or hand to another thread. */
  bytesOf({ offset, length }: StagedChunk): Promise<Uint8Array> {
    return readOwn(this.#spool, offset, length);
  }

  close(): Promise<void> {
    return this.#spool.close();
  }

  /** What reprojection warns of goes into the report too. */
  #projected(model: Model): Promise<Model> {
    return reproject(model, WEB_MERCATOR, {
      ...this.#options,
      strict: false,
      onWarning: ({ code, message, count, file, record }) => {
        const reason = message.slice(message.indexOf(': ') + 2);
        this.#reporter.warn(
          code,
          file === undefined && record === undefined ? message : reason,
          { file, record },
          count,
        );
      },
    });
  }

  async #store(writer: RecordWriter): Promise<void> {
    const { buffer, records: count } = writer;
    if (!count) return;
    const { size: offset } = this.#spool;
    this.chunks.push({ layer: this.layers.length, firstNumber: this.records, count, offset, length: buffer.length });
    this.records += count;
    this.survey.add(buffer.content);
    await this.#spool.write(buffer.content);
    buffer.length = writer.records = 0;
  }
}
