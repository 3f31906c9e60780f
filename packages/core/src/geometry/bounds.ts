/** An axis-aligned box, edges included. */
export interface Bounds {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

/** A box that holds nothing yet, to be grown with `extendBounds`. */
export function emptyBounds(): Bounds {
  return { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
}

/** The box itself, or undefined if it is inverted, infinite or not made of numbers. */
export function validBounds(box: Bounds | undefined): Bounds | undefined {
  if (!box || !(box.minX <= box.maxX && box.minY <= box.maxY)) return undefined;
  return Number.isFinite(box.maxX - box.minX + (box.maxY - box.minY)) ? box : undefined;
}

export function addPoint(box: Bounds, x: number, y: number): void {
  if (x < box.minX) box.minX = x;
  if (x > box.maxX) box.maxX = x;
  if (y < box.minY) box.minY = y;
  if (y > box.maxY) box.maxY = y;
}

/** Grows a box in place to hold another, and returns it. */
export function extendBounds(box: Bounds, other: Bounds | undefined): Bounds {
  if (other) {
    if (other.minX < box.minX) box.minX = other.minX;
    if (other.maxX > box.maxX) box.maxX = other.maxX;
    if (other.minY < box.minY) box.minY = other.minY;
    if (other.maxY > box.maxY) box.maxY = other.maxY;
  }
  return box;
}

export function unionOf(boxes: Iterable<Bounds | undefined>): Bounds | undefined {
  const union = emptyBounds();
  for (const box of boxes) extendBounds(union, box);
  return validBounds(union);
}

/** Whether a query's window touches a box. A window with `minX > maxX` crosses the antimeridian. */
export function boundsIntersect(window: Bounds, box: Bounds): boolean {
  if (!(box.minY <= window.maxY && box.maxY >= window.minY)) return false;
  return window.minX <= window.maxX
    ? box.minX <= window.maxX && box.maxX >= window.minX
    : box.minX <= window.maxX || box.maxX >= window.minX;
}

/** Whether the outer box holds all of the inner. */
export function boundsContain(outer: Bounds, inner: Bounds): boolean {
  return outer.minX <= inner.minX && outer.maxX >= inner.maxX && outer.minY <= inner.minY && outer.maxY >= inner.maxY;
}

/** A query's window as ordinary boxes: two if it crosses the antimeridian, else itself. */
export function splitWindow(window: Bounds): Bounds[] {
  if (window.minX <= window.maxX) return [window];
  return [
    { ...window, maxX: Number.MAX_VALUE },
    { ...window, minX: -Number.MAX_VALUE },
  ];
}

/** The box of vertices `start` up to `end` of x, y pairs. */
export function boundsOfCoords(coords: Float64Array, start = 0, end = coords.length / 2): Bounds {
  if (end <= start) return emptyBounds();
  let left = 2 * start;
  let right = left;
  let bottom = left + 1;
  let top = bottom;
  // The places of the extremes move by masks, not branches, which a wandering line makes a processor guess wrongly.
  for (let x = left + 2, y = x + 1; x < 2 * end; x += 2, y += 2) {
    left ^= (left ^ x) & (0 - Number(coords[x] < coords[left]));
    right ^= (right ^ x) & (0 - Number(coords[x] > coords[right]));
    bottom ^= (bottom ^ y) & (0 - Number(coords[y] < coords[bottom]));
    top ^= (top ^ y) & (0 - Number(coords[y] > coords[top]));
  }
  return { minX: coords[left], minY: coords[bottom], maxX: coords[right], maxY: coords[top] };
}
