import { platform } from '#platform';
import type { Storage } from './storage.js';

/** The disk as a storage, for one of your own that builds on it. Undefined in a browser. */
export function diskStorage(): Storage | undefined {
  return platform.disk;
}
