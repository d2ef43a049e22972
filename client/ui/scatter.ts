/** Scenery that is the same on every screen and every visit, with nothing stored and no use of the lesson's seed. */

export function seedOf(names: readonly string[]): number {
  let seed = 0x811c9dc5;
  for (const letter of names.join('|')) seed = Math.imul(seed ^ (letter.codePointAt(0) ?? 0), 0x01000193);
  return seed;
}

/** A number from 0 up to 1 for one question about one place. */
export function scatter(seed: number, place: number, question: number): number {
  let bits = seed ^ Math.imul(place, 0x9e3779b1) ^ Math.imul(question + 1, 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 15), 0x846ca68b);
  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}
