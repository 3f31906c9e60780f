import type { Reporter } from '@geo/core/plugin';
import type { CompressionCodec } from 'hyparquet';
import { unpackSnappy } from './snappy.js';

/** Unpacks a page, whose size is known. A codec that can fill a given array gets one from `allocate`. */
export type Decompress = (packed: Uint8Array, size: number, allocate: (size: number) => Uint8Array) => Uint8Array;

/** All but Snappy are loaded when a file first needs them. */
export async function loadCodec(codec: CompressionCodec, reporter: Reporter): Promise<Decompress> {
  switch (codec) {
    case 'UNCOMPRESSED':
      return (packed) => packed;
    case 'SNAPPY':
      return (packed, size, allocate) => unpackSnappy(packed, allocate(size));
    case 'ZSTD': {
      const { decompress } = await import('fzstd');
      return (packed, size) => decompress(packed, new Uint8Array(size));
    }
    case 'LZO': {
      const { unpackLzo } = await import('./lzo.js');
      return (packed, size, allocate) => unpackLzo(packed, allocate(size));
    }
    case 'GZIP':
    case 'BROTLI':
    case 'LZ4':
    case 'LZ4_RAW':
      return (await import('hyparquet-compressors')).compressors[codec] as Decompress;
    default:
      throw reporter.error(
        'unsupported',
        `the codec ${codec ?? 'of a column'} is not supported; have the file written with Snappy or Zstandard`,
      );
  }
}
