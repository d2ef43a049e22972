/** Seeded random streams whose state is plain data. Each thing has its own, so one's luck never moves another's. */
import { unsafeUniformIntDistribution, xoroshiro128plus } from 'pure-rand';

export interface RandomStream {
  words: number[];
}

export function openStream(seed: number, name: string): RandomStream {
  // FNV-1a folds the seed and the name into the 32 bits that the generator starts from.
  let hash = 0x811c9dc5;
  for (const character of `${seed}/${name}`)
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  const generator = xoroshiro128plus(hash);
  // Without the jump, the first draws of streams with similar seeds are alike.
  generator.unsafeJump?.();
  return { words: [...generator.getState()] };
}

const STEPS = 2 ** 30;

/** From 0 up to, but not including, 1. */
export function draw(stream: RandomStream): number {
  const generator = xoroshiro128plus.fromState(stream.words);
  const value = unsafeUniformIntDistribution(0, STEPS - 1, generator);
  stream.words = [...generator.getState()];
  return value / STEPS;
}

/** The wait for the next of a run of independent events. */
export const drawWaitS = (stream: RandomStream, meanS: number): number => -meanS * Math.log(1 - draw(stream));
