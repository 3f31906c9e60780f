import { AnnotationKey, type Output } from '@geo/core/plugin';
import type { DecimalMark } from './marks.js';

/** How a file was written, so that saving over it changes little. */
export interface SourceStyle {
  readonly delimiter: string;
  readonly decimalMark: DecimalMark | undefined;
  readonly geometryColumns: readonly string[];
  readonly endsInCr: boolean;
  /** Whether the .prj beside it contradicted its coordinates, and so is another file's. */
  readonly ignoresPrj: boolean;
  readonly hasCsvt: boolean;
  /** Whether it had a byte-order mark, or another encoding than UTF-8, which the mark then overrules for every reader. */
  readonly needsMark: boolean;
}

export const sourceStyle: AnnotationKey<SourceStyle> = /* @__PURE__ */ new AnnotationKey('csv.sourceStyle');

/** Undefined unless a model is being saved over its own file. */
export function formerStyle({ isSaving, model }: Output): SourceStyle | undefined {
  return isSaving ? model.descriptor.annotations?.get(sourceStyle) : undefined;
}
