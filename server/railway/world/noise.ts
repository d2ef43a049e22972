/** Electrical noise at a train's aerial. It comes in spells, and spoils a burst of bits in each telegram. */
import { toTicks } from '../../../shared/units';
import { draw, drawWaitS } from '../random';
import type { RandomStream } from '../random';

const MEAN_SPELL_S = 8;
const MEAN_LULL_S = 15;
const LONGEST_BURST = 8;

export interface Noise {
  /** A fault. */
  present: boolean;
  inSpell: boolean;
  changeTick: number;
  random: RandomStream;
}

export const createNoise = (random: RandomStream): Noise => ({
  present: false,
  inSpell: false,
  changeTick: 0,
  random,
});

export function garble(noise: Noise, bits: string, tick: number): string {
  if (!noise.present) return bits;
  if (tick >= noise.changeTick) {
    noise.inSpell = !noise.inSpell;
    noise.changeTick = tick + toTicks(drawWaitS(noise.random, noise.inSpell ? MEAN_SPELL_S : MEAN_LULL_S));
  }
  if (!noise.inSpell) return bits;
  const from = Math.floor(draw(noise.random) * bits.length);
  const to = from + 1 + Math.floor(draw(noise.random) * LONGEST_BURST);
  const spoilt = bits.slice(from, to).replace(/./g, (bit) => (bit === '1' ? '0' : '1'));
  return bits.slice(0, from) + spoilt + bits.slice(to);
}
