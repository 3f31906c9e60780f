import { platform } from '#platform';
import type { Storage } from './storage.js';

/** The disk as a storage, for one of your own that builds on it. Undefined in a browser. */
export function diskStorage(): Storage | undefined {
  return platform.disk;
}

/** On the disk, the name with its links followed. In any other storage, the name itself. */
export function realName(storage: Storage, name: string): string {
  return (storage === platform.disk && platform.realPath?.(name)) || name;
}
