import { GeoError, messageOf } from '../diagnostics/error.js';

const CAUSES: Record<string, string> = {
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EROFS: 'the disk is read-only',
  EMFILE: 'too many files are open',
  EFBIG: 'the file is too large for the disk',
  ENAMETOOLONG: 'the name is too long',
  EEXIST: 'a file stands where a folder should be',
  ENOTDIR: 'a file stands where a folder should be',
};

/** Awaits a storage's work, and turns whatever it throws into an error that names the file. */
export async function attempt<T>(verb: 'read' | 'write', file: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (cause) {
    if (cause instanceof GeoError) throw cause;
    const reason = CAUSES[(cause as { code?: string } | undefined)?.code ?? ''] ?? messageOf(cause);
    throw new GeoError('io', `can't ${verb}: ${reason}`, { file, cause });
  }
}

/** Starts work whose result may never be awaited, so that its failure isn't an unhandled rejection. */
export function inBackground<T>(work: Promise<T>): Promise<T> {
  work.catch(() => undefined);
  return work;
}
