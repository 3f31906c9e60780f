const RADIANS = Math.PI / 180;

/**
 * MIF gives a text's box unturned, and turns it about its upper left corner; a text shape turns about its lower left
 * one. This is how far turning moves that lower corner.
 */
export function cornerShift(height: number, rotation: number): [x: number, y: number] {
  return [height * Math.sin(rotation * RADIANS), height * (1 - Math.cos(rotation * RADIANS))];
}
