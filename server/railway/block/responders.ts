import { draw } from '../random';
import type { RandomStream } from '../random';

/** Codes for n trains, two each, from a pool of 2n. They are shuffled, for a code says nothing of head or tail. */
export function drawCodes(trainCount: number, stream: RandomStream): [number, number][] {
  const pool = Array.from({ length: trainCount * 2 }, (_, index) => index + 1);
  const take = (): number => pool.splice(Math.floor(draw(stream) * pool.length), 1)[0] ?? 0;
  return Array.from({ length: trainCount }, () => [take(), take()]);
}
