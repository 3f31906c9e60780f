import type { Links } from './links.js';

/** An edge with a direction: its row, or the complement `~row` if it is run backwards. */
export type Arc = number;

export const edgeOf = (arc: Arc): number => (arc < 0 ? ~arc : arc);
export const tailOf = (arc: Arc, links: Links): number => (arc < 0 ? links.edgeTo[~arc] : links.edgeFrom[arc]);
export const headOf = (arc: Arc, links: Links): number => tailOf(~arc, links);

/** The outline of some faces: an edge that comes twice lies between two of them, or juts into one. */
export function outline(arcs: Iterable<Arc>): Arc[] {
  const byEdge = new Map<number, Arc>();
  for (const arc of arcs) if (!byEdge.delete(edgeOf(arc))) byEdge.set(edgeOf(arc), arc);
  return [...byEdge.values()];
}

/** Chains arcs, in whatever order they come, into rings that pass no node twice. One that can't be closed stays open. */
export function chainRings(arcs: readonly Arc[], links: Links): Arc[][] {
  const unused = new Set(arcs.map(edgeOf));
  const leaving = new Map<number, Arc[]>();
  // Taken from the end, so listed directions come first: they keep rings that touch from crossing.
  for (const arc of [...arcs.map((listed) => ~listed), ...arcs.toReversed()]) {
    const others = leaving.get(tailOf(arc, links));
    if (others) others.push(arc);
    else leaving.set(tailOf(arc, links), [arc]);
  }
  const successors = new Map(arcs.map((arc, k) => [arc, arcs.at(k + 1)]));
  const next = (last: Arc): Arc | undefined => {
    const node = headOf(last, links);
    let arc = successors.get(last);
    if (arc !== undefined && tailOf(arc, links) === node && unused.delete(edgeOf(arc))) return arc;
    do arc = leaving.get(node)?.pop();
    while (arc !== undefined && !unused.delete(edgeOf(arc)));
    return arc;
  };

  const rings: Arc[][] = [];
  const walk = (path: Arc[], first: Arc | undefined): void => {
    const places = new Map(path.map((arc, k) => [tailOf(arc, links), k]));
    for (let arc = first; arc !== undefined; arc = path.length ? next(arc) : undefined) {
      places.set(tailOf(arc, links), path.length);
      path.push(arc);
      const place = places.get(headOf(arc, links));
      if (place === undefined) continue;
      const ring = path.splice(place);
      for (const member of ring) places.delete(tailOf(member, links));
      rings.push(ring);
    }
  };
  for (const first of arcs) {
    if (!unused.delete(edgeOf(first))) continue;
    const path: Arc[] = [];
    walk(path, first);
    if (!path.length) continue;
    // A dead end: the rest of this ring lies behind its start.
    const back = path.map((arc) => ~arc).reverse();
    walk(back, next(back[back.length - 1]));
    if (back.length) rings.push(back);
  }
  return rings;
}
