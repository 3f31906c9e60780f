import type { Position } from '../diagnostics/error.js';
import type { Reporter } from '../diagnostics/reporter.js';
import { flatten } from '../geometry/flatten.js';
import type { Shape, SimpleShape } from '../geometry/shape.js';

/** `flatten` for writers: it also reports the curves that are approximated and the text that is lost. */
export function simpleShapes(shape: Shape, reporter: Reporter, where?: Position): SimpleShape[] {
  if (shape.kind === 'collection') return shape.shapes.flatMap((member) => simpleShapes(member, reporter, where));
  const simple = flatten(shape);
  if (shape.kind === 'text') {
    reporter.warn('text-as-point', 'the format has no text shapes, so only the anchor point is written', where);
  } else if (simple[0] !== shape && (shape.kind !== 'rect' || shape.cornerRadius)) {
    reporter.warn(
      'approximated',
      `the format has no curves, so this ${shape.kind} is written as straight lines`,
      where,
    );
  }
  return simple;
}
