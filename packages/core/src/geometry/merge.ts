import { type PathShape, partEnds, polygonEnds, type SimpleShape, type Vertices } from './shape.js';

/** Joins simple shapes into at most one multipoint, one line and one polygon shape, in that order. */
export function mergeShapes(shapes: readonly SimpleShape[]): PathShape[] {
  const paths = shapes.map(asPath);
  return (['multipoint', 'line', 'polygon'] as const).flatMap((kind): PathShape[] => {
    const members = paths.filter((path) => path.kind === kind);
    if (members.length < 2) return members;
    const vertices = joinVertices(members);
    if (kind === 'multipoint') return [{ kind, ...vertices }];
    const ends: number[] = [];
    const polygons: number[] = [];
    for (const member of members) {
      if (member.kind === 'polygon') for (const end of polygonEnds(member)) polygons.push(ends.length + end);
      const before = ends.at(-1) ?? 0;
      for (const end of partEnds(member)) ends.push(before + end);
    }
    return [kind === 'line' ? { kind, ...vertices, ends } : { kind, ...vertices, ends, polygonEnds: polygons }];
  });
}

function asPath(shape: SimpleShape): PathShape {
  if (shape.kind !== 'point') return shape;
  return {
    kind: 'multipoint',
    coords: Float64Array.of(shape.x, shape.y),
    ...(shape.z !== undefined && { z: Float64Array.of(shape.z) }),
    ...(shape.m !== undefined && { m: Float64Array.of(shape.m) }),
  };
}

function joinVertices(members: readonly Vertices[]): Vertices {
  const count = members.reduce((sum, member) => sum + member.coords.length / 2, 0);
  const joined: Vertices = { coords: new Float64Array(2 * count) };
  let at = 0;
  for (const member of members) {
    joined.coords.set(member.coords, 2 * at);
    for (const axis of ['z', 'm'] as const) {
      const values = member[axis];
      if (!values) continue;
      joined[axis] ??= new Float64Array(count).fill(Number.NaN);
      joined[axis].set(values, at);
    }
    at += member.coords.length / 2;
  }
  return joined;
}
