import { AnnotationKey, type Crs, type Output } from '@geo/core/plugin';
import type { Header } from './read/header.js';

/** What saving a model over its file must know of that file. */
export interface FormerFile {
  readonly header: Header;
  /** The CRS that the header states, unless the caller has named another. */
  readonly crs: Crs | undefined;
}

export const formerFile: AnnotationKey<FormerFile> = /* @__PURE__ */ new AnnotationKey('fgb.formerFile');

/** Undefined unless a model is being saved over its own file. */
export function formerFileOf({ isSaving, model }: Output): FormerFile | undefined {
  return isSaving ? model.descriptor.annotations?.get(formerFile) : undefined;
}
