import { LINE } from '../read/tables.js';
import type { Section } from '../read/volume.js';
import type { Tally } from '../tally.js';
import { NONE } from './id-index.js';
import type { Links } from './links.js';

/**
 * For each element of a line feature, 1 if the line runs against that edge. Suppliers disagree on what the flag means,
 * so shared nodes decide where they can, and the flag only where they can't, as in a loop.
 */
export function orientLines({ features }: Section, links: Links, backwardFlag: number, tally: Tally): Uint8Array {
  const { elements, edgeFrom, edgeTo } = links;
  const { ranges, tags } = features.elements;
  const reversed = new Uint8Array(elements.length);
  const nodeOf = (point: number): number =>
    point === NONE || ranges.end(point) - ranges.start(point) !== 1 ? NONE : elements[ranges.start(point)];
  const touches = (edge: number, node: number): boolean =>
    edge !== NONE && node !== NONE && (edgeFrom[edge] === node || edgeTo[edge] === node);
  const note = (code: string, row: number, fault: string): void =>
    tally.add(code, () => `${links.describe(features, row)} ${fault}`, features.line.data[row]);

  for (let row = 0; row < features.count; row++) {
    if (features.category.data[row] !== LINE) continue;
    const start = ranges.start(row);
    const end = ranges.end(row);
    let at = nodeOf(links.from[row]);
    for (let place = start; place < end; place++) {
      const edge = elements[place];
      if (edge === NONE) continue;
      const isFlagged = tags.data[place] === backwardFlag;
      const tail = isFlagged ? edgeTo[edge] : edgeFrom[edge];
      const head = isFlagged ? edgeFrom[edge] : edgeTo[edge];
      let isTurned = at !== NONE && tail !== at && head === at;
      if (!touches(edge, at)) {
        if (place > start && at !== NONE && elements[place - 1] !== NONE)
          note('broken-line', row, 'has edges that do not meet, and is cut into parts');
        isTurned =
          place + 1 < end
            ? touches(elements[place + 1], tail) && !touches(elements[place + 1], head)
            : tail !== NONE && tail !== head && tail === nodeOf(links.to[row]);
      }
      if (isTurned && !Number.isNaN(tags.data[place]))
        note('edge-direction', row, 'has an edge whose nodes contradict its direction flag; the nodes count');
      reversed[place] = isFlagged === isTurned ? 0 : 1;
      at = isTurned ? tail : head;
    }
  }
  return reversed;
}
