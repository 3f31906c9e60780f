import { type OutputFile, Spool, utf8, viewOf } from '@geo/core/plugin';
import { gzip } from '../gzip/gzip.js';
import { sameBytes } from '../same-bytes.js';
import { Compression } from './compression.js';
import { type Entry, encodeDirectory } from './directory.js';
import { encodeHeader, HEADER_BYTES, type Header, MVT, type Section } from './header.js';
import type { TileBlock, TileStore } from './tile-store.js';

/** Readers fetch this much at first, and expect the header and the root directory in it. */
const FIRST_BYTES = 16384;
const LEAF_ENTRIES = 4096;
/** An entry for a leaf takes at most 15 bytes, so this many always fit into the root. */
const MOST_LEAVES = 1000;
/** Tiles that repeat are nearly always small. Up to this size they are remembered, within the room given. */
const REMEMBERED_TILE_BYTES = 1 << 16;
const REMEMBERED_BYTES = 8 << 20;
const BYTES_TO_REMEMBER = 256;
const COPIED_BYTES = 1 << 20;

/**
 * Writes a clustered archive of the tiles in some blocks, whose ids rise throughout. They are read twice, first for
 * the directories, so that the file is written from start to end and can be a stream.
 */
export async function writeArchive(
  file: OutputFile,
  store: TileStore,
  blocks: readonly TileBlock[],
  view: Pick<Header, 'minZoom' | 'maxZoom' | 'bounds' | 'center'>,
  metadata: object,
): Promise<void> {
  const leaves = new Spool();
  try {
    const { root, dataBytes, ...counts } = await buildDirectories(store, blocks, leaves);
    const json = gzip(utf8.encode(JSON.stringify(metadata)));
    let end = HEADER_BYTES;
    const next = (length: number): Section => {
      end += length;
      return { offset: end - length, length };
    };
    const sections = {
      root: next(root.length),
      metadata: next(json.length),
      leaves: next(leaves.size),
      data: next(dataBytes),
    };
    const packing = { internalCompression: Compression.gzip, tileCompression: Compression.gzip };
    file.append(encodeHeader({ ...view, ...sections, ...counts, ...packing, tileType: MVT, isClustered: true }));
    file.append(root);
    file.append(json);
    for (let at = 0; at < leaves.size; at += COPIED_BYTES) {
      file.append(await leaves.read(at, Math.min(COPIED_BYTES, leaves.size - at)));
      await file.drain();
    }
    const layout = new DataLayout();
    for await (const runs of store.read(blocks)) {
      for (const { bytes } of runs) {
        const dataEnd = layout.size;
        if (layout.place(bytes) === dataEnd) file.append(bytes);
      }
      await file.drain();
    }
  } finally {
    await leaves.close();
  }
}

async function buildDirectories(
  store: TileStore,
  blocks: readonly TileBlock[],
  leaves: Spool,
): Promise<Pick<Header, 'addressedTiles' | 'tileEntries' | 'tileContents'> & { root: Uint8Array; dataBytes: number }> {
  const tileEntries = blocks.reduce((sum, { runs }) => sum + runs, 0);
  const leafEntries = Math.max(LEAF_ENTRIES, Math.ceil(tileEntries / MOST_LEAVES));
  const layout = new DataLayout();
  const rootEntries: Entry[] = [];
  let entries: Entry[] = [];
  let addressedTiles = 0;
  const endLeaf = async (): Promise<void> => {
    const leaf = gzip(encodeDirectory(entries));
    rootEntries.push({ id: entries[0].id, runLength: 0, offset: leaves.size, length: leaf.length });
    await leaves.write(leaf);
    entries = [];
  };
  for await (const runs of store.read(blocks)) {
    for (const { id, runLength, bytes } of runs) {
      if (entries.length === leafEntries) await endLeaf();
      entries.push({ id, runLength, offset: layout.place(bytes), length: bytes.length });
      addressedTiles += runLength;
    }
  }
  let root = rootEntries.length ? undefined : gzip(encodeDirectory(entries));
  if (!root || HEADER_BYTES + root.length > FIRST_BYTES) {
    await endLeaf();
    root = gzip(encodeDirectory(rootEntries));
  }
  return { root, dataBytes: layout.size, addressedTiles, tileEntries, tileContents: layout.contents };
}

/** Gives each tile its offset in the data: the end, or that of an equal tile before it. */
class DataLayout {
  size = 0;
  contents = 0;
  /** By the checksum in their gzip trailer, the least recently used first. */
  readonly #known = new Map<number, { readonly offset: number; readonly bytes: Uint8Array }>();
  #knownBytes = 0;

  place(bytes: Uint8Array): number {
    const checksum = viewOf(bytes).getInt32(bytes.length - 8, true);
    const known = this.#known.get(checksum);
    if (known && sameBytes(known.bytes, bytes)) {
      this.#known.delete(checksum);
      this.#known.set(checksum, known);
      return known.offset;
    }
    const offset = this.size;
    this.size += bytes.length;
    this.contents++;
    if (!known && bytes.length <= REMEMBERED_TILE_BYTES) this.#remember(checksum, offset, bytes);
    return offset;
  }

  #remember(checksum: number, offset: number, bytes: Uint8Array): void {
    this.#known.set(checksum, { offset, bytes: new Uint8Array(bytes) });
    this.#knownBytes += bytes.length + BYTES_TO_REMEMBER;
    if (this.#knownBytes <= REMEMBERED_BYTES) return;
    for (const [oldest, tile] of this.#known) {
      if (this.#knownBytes <= REMEMBERED_BYTES / 2) break;
      this.#known.delete(oldest);
      this.#knownBytes -= tile.bytes.length + BYTES_TO_REMEMBER;
    }
  }
}
