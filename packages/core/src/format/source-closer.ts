import { realName } from '../io/disk.js';
import { sourceFiles } from '../io/open-files.js';
import type { Storage } from '../io/storage.js';
import type { Release } from '../io/transaction.js';
import type { Model } from '../model/model.js';

/** Closes a model whose own file is about to be replaced, since Windows can't rename over an open file. */
export function sourceCloser(model: Model, storage: Storage): Release {
  return async (replaced, isStuck) => {
    // A storage that ignores letter case finds a file by other spellings than the listed one.
    const spell = (name: string): string => (isStuck ? realName(storage, name).toLowerCase() : realName(storage, name));
    const targets = new Set(replaced.map(spell));
    for (const files of model.descriptor.annotations?.get(sourceFiles) ?? []) {
      if (!files.namesIn(storage).some((name) => targets.has(spell(name)))) continue;
      await model.close();
      // Closing a copy in memory leaves its source open, which is the caller's to close unless it is in the way.
      if (isStuck) await files.close();
    }
  };
}
