import type { Reporter } from '../diagnostics/reporter.js';
import type { ModelDescriptor } from '../model/model.js';
import { AnnotationKey } from '../schema/annotations.js';

/** The reporter of the file that a model was read from. */
export const sourceReporter: AnnotationKey<Reporter> = /* @__PURE__ */ new AnnotationKey('sourceReporter');

/** What saving would lose, as far as reading the features has shown. */
export function lossOnSaving({ annotations }: ModelDescriptor): string | undefined {
  return annotations?.get(sourceReporter)?.lossOnSaving;
}
